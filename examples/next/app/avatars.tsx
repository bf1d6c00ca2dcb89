import type { Item } from "../lib/inbox";

/** An SVG path for each type of event that the inbox shows. */
const ICONS: Partial<Record<Item["type"], string>> = {
  assigned: "M5 12h14M13 6l6 6-6 6",
  closed: "M5 13l5 5 9-11",
  commented: "M4 5h16v11h-9l-5 4v-4H4z",
  liked: "M12 20l-7.5-7.5a4.8 4.8 0 0 1 7.5-6 4.8 4.8 0 0 1 7.5 6z",
  pushed: "M12 19V5M6 11l6-6 6 6",
};

/** The parts say who is named. A deleted user is not, and gets a blank. */
export function Avatars({ item }: { item: Item }) {
  const people = item.parts.filter((part) => part.name === "user").slice(0, 2);
  return (
    <span className="avatars" aria-hidden>
      {people.length === 0 && <span className="avatar">?</span>}
      {people.map(({ text, entity }) => (
        <span key={entity?.id} className="avatar" style={{ background: `oklch(0.55 0.13 ${Number(entity?.id) * 83})` }}>
          {[...text][0]}
        </span>
      ))}
      <svg className={item.type} viewBox="0 0 24 24" aria-hidden="true">
        <path d={ICONS[item.type]} />
      </svg>
    </span>
  );
}

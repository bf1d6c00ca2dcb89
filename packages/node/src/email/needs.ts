// What every call of a mail must supply. `safefmt build` writes a mail's types from this.
import { isMarker, type Placeholder, type Reference } from "@safefmt/notifications/internal";

export interface Needs {
  /** The dotted names that are always printed, and the names of the outermost sections. */
  readonly names: string[];
  /** The keys of the messages that are always printed. */
  readonly keys: string[];
}

/** A reference as a list of one dotted name. The list is empty unless the reference is a plain path into the mail's values. */
const dottedName = ({ level, up, position, keys }: Reference): string[] =>
  level !== 0 || up || position || keys.length === 0 || keys.some((key) => key === "" || key.includes("."))
    ? []
    : [keys.join(".")];

function namesOf({ sign, name, exact }: Placeholder): string[] {
  if (!exact) return sign === "@" || name === "." ? [] : [name];
  // In Handlebars, a condition that is false is usually left out of the values.
  if (sign === "?") return [];
  return exact.reference ? dottedName(exact.reference) : (exact.given ?? []).flatMap(([, each]) => dottedName(each));
}

/** The needs of the placeholders from index `start` up to `end`. */
export function needsOf(placeholders: readonly Placeholder[], start = 0, end = placeholders.length): Needs {
  const [names, keys] = [new Set<string>(), new Set<string>()];
  for (let i = start; i < end; i++) {
    let each = placeholders[i] as Placeholder;
    for (const name of namesOf(each)) if (name !== "locale" && name !== "dir") names.add(name);
    // A message that is passed its values does not need them from the caller, under the message's own names.
    if (each.sign === "@" && !each.exact?.given?.length) keys.add(each.name);
    // `each.end` is the condition's next marker. If that marker is an "else", its own `end` is the closing marker.
    const last = each.sign === "?" ? (placeholders[each.end]?.end ?? -1) : -1;
    if (last >= 0) {
      // One branch of a condition is always printed, so every call must supply what both branches use.
      const [first, second] = [needsOf(placeholders, i + 1, each.end), needsOf(placeholders, each.end + 1, last)];
      for (const name of first.names) if (second.names.includes(name)) names.add(name);
      for (const key of first.keys) if (second.keys.includes(key)) keys.add(key);
    }
    while (isMarker(each) && each.end >= 0) {
      i = each.end;
      each = placeholders[i] as Placeholder;
    }
  }
  return { names: [...names], keys: [...keys] };
}

// Shortens a description in stages. A later stage is used only if the earlier ones would leave values too short to read.
//
//   1. The longest values lose their ends: a comment, a cell, a fact.
//   2. The longest blocks lose their ends: the last rows of a table, the last items of a list.
//   3. The body loses its end.
//
// The subject and the buttons are shortened only if they do not fit with a body of just `…`.

import { withIsolates } from "../direction";
import { evenCutter, fit, largest, lengthOf, SHORT_VALUE, withLinksUpTo } from "../fit";
import { ELLIPSIS, fixedRun, joinedText, merge, type Run } from "../runs";
import type { ChatPassage, Described, PlacedRun, Slot } from "./message";

/** A channel's payload, or nothing if it would pass a limit. `body` is the runs that were kept, before isolates. */
export type Draw<Payload> = (passages: readonly ChatPassage[], body: readonly Run[]) => Payload | undefined;

/** Subjects and labels are cut to this length before any button is left out. */
const SHORT_LABEL = 40;

/** A passage's last line break is not sent, but a cut may have put its mark there. */
const isSent = ({ isEnd, text }: PlacedRun): boolean => !isEnd || text !== "\n";

function passageOf(slot: Slot, runs: readonly Run[]): ChatPassage {
  // A divider that was cut through is only a mark now.
  const kind = slot.kind === "divider" && joinedText(runs) !== "---" ? "paragraph" : slot.kind;
  const { index, within, isSpaced, level, isSecondary, src } = slot;
  return { kind, index, within, isSpaced, level, isSecondary, src, spans: merge(withIsolates(runs)) };
}

/** Returns a function that groups runs into passages. A passage that no cut has changed is the same object each time. */
function passageMaker(): (runs: readonly PlacedRun[]) => ChatPassage[] {
  const known = new Map<Slot, { runs: readonly Run[]; passage: ChatPassage }>();
  return (all) => {
    const passages: ChatPassage[] = [];
    let runs: Run[] = [];
    for (let i = 0; i < all.length; i++) {
      const run = all[i] as PlacedRun;
      if (isSent(run)) runs.push(run);
      if (all[i + 1]?.slot === run.slot || runs.length === 0) continue;
      let made = known.get(run.slot);
      if (made?.runs.length !== runs.length || made.runs.some((each, at) => each !== runs[at])) {
        made = { runs, passage: passageOf(run.slot, runs) };
        known.set(run.slot, made);
      }
      passages.push(made.passage);
      runs = [];
    }
    return passages;
  };
}

/** The payload for about the largest length from `low` to `high` that fits. Each try is costly, so it stops within 3%. */
function longest<Payload>(
  low: number,
  high: number,
  attempt: (length: number) => Payload | undefined,
): Payload | undefined {
  let best: Payload | undefined;
  while (high - low > Math.max(1, low / 32)) {
    const middle = Math.floor((low + high) / 2);
    const payload = attempt(middle);
    if (payload) [low, best] = [middle, payload];
    else high = middle;
  }
  return best ?? attempt(low);
}

/** As much of the subject and the buttons as `fits` allows, or undefined if there is no room at all. */
function fitFrame(
  frame: readonly PlacedRun[],
  most: number,
  fits: (frame: readonly PlacedRun[]) => unknown,
): readonly PlacedRun[] | undefined {
  if (fits(frame)) return frame;
  // A button whose URL could never fit keeps only its label.
  const usable = frame.map((run): PlacedRun => {
    const isUsable = run.url === undefined || fits([{ ...run, text: ELLIPSIS }]);
    return isUsable ? run : { ...run, url: undefined };
  });
  const buttons = [...new Set(usable.map(({ slot }) => slot.index).filter((index) => index >= 0))];
  const cut = evenCutter(usable, 1, ({ slot }) => slot);
  const kept = (count: number, length: number): PlacedRun[] =>
    cut(length).filter(({ slot }) => slot.index < (buttons[count] ?? Infinity));
  const count = largest(Math.min(1, buttons.length), buttons.length, (count) => fits(kept(count, SHORT_LABEL)));
  const length = largest(0, most, (length) => length > 0 && fits(kept(count, length)));
  if (length > 0) return kept(count, length);
  return [kept(count, 1).filter(({ slot }) => slot.index >= 0), []].find(fits);
}

/** The payload with as much of a description as fits. More than `most` units of text never do. */
export function fitDescription<Payload>(
  described: Described,
  most: number,
  draw: Draw<Payload>,
  markLength = 1,
): Payload | undefined {
  const passagesOf = passageMaker();
  const attempt = (frame: readonly PlacedRun[], body: readonly PlacedRun[]): Payload | undefined => {
    // Each passage has one unit that is not sent, and at least one that is.
    if (lengthOf(frame) + lengthOf(body) > most * 2) return undefined;
    const passages = passagesOf(frame).concat(passagesOf(body));
    if (passages.reduce((sum, { spans }) => sum + lengthOf(spans), 0) > most) return undefined;
    return draw(
      passages.sort((a, b) => a.index - b.index),
      body,
    );
  };
  const { body } = described;
  const whole = attempt(described.frame, body);
  if (whole) return whole;

  const [first] = body;
  const mark: PlacedRun[] = first
    ? [{ ...first, ...fixedRun(ELLIPSIS), slot: { ...first.slot, kind: "paragraph", within: [] } }]
    : [];
  const frame = fitFrame(described.frame, most, (some) => some.length + mark.length > 0 && attempt(some, mark));
  if (!frame || !first) return frame && attempt(frame, []);
  const withFrame = (some: readonly PlacedRun[]): Payload | undefined => attempt(frame, some);

  // A body of one paragraph is shortened by the same rules as parts.
  if (first.slot === body.at(-1)?.slot) {
    const fitted = fit(body.filter(isSent), most, (_, runs) => withFrame(runs as PlacedRun[]), markLength);
    return fitted ?? withFrame(mark);
  }
  // A very long URL could take the room of everything after it.
  const linked = withLinksUpTo(most / 4, body);
  // The search below stops short of the whole body, which may fit now that buttons or links are gone.
  const uncut = (frame !== described.frame && withFrame(body)) || withFrame(linked);
  if (uncut) return uncut;
  const high = Math.min(most * 2, lengthOf(body)) + 1;
  const stage = (cut: (length: number) => PlacedRun[], floor: number): Payload | undefined =>
    longest(Math.min(floor, high), high, (length) => withFrame(cut(length)));
  const cutValues = evenCutter(linked, markLength);
  const valueFloor = Math.max(SHORT_VALUE, Math.floor(most / 8));
  const byValue = stage(cutValues, valueFloor);
  if (byValue) return byValue;
  const shortened = cutValues(valueFloor);
  return (
    stage(
      evenCutter(shortened, markLength, ({ block }) => block),
      Math.max(SHORT_VALUE, Math.floor(most / 40)),
    ) ??
    stage(
      evenCutter(shortened, markLength, () => "body"),
      1,
    ) ??
    withFrame(mark)
  );
}

import { deepEqual } from "node:assert/strict";
import he from "he";

/** Contenders spell entities in their own ways, but must otherwise print the same. A bare `<` is not an escaped one. */
export const meaning = (result) =>
  [result].flat().map((output) => (typeof output === "string" ? he.decode(output.replaceAll("<", "‹")) : output));

export function checkSameWork({ safefmt, ...others }, inputs) {
  for (const input of inputs) {
    const expected = meaning(safefmt(input));
    for (const [name, action] of Object.entries(others)) {
      deepEqual({ [name]: meaning(action(input)) }, { [name]: expected });
    }
  }
}

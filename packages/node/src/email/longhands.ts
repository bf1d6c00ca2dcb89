// The longhand properties of each CSS shorthand, used to tell whether two declarations set the same property.
const SIDES = ["top", "right", "bottom", "left"];
const LINE = ["width", "style", "color"];

const each = (pattern: string, names: readonly string[]): string[] => names.map((name) => pattern.replace("*", name));

const LONGHANDS: ReadonlyMap<string, readonly string[]> = /* @__PURE__ */ new Map([
  ["margin", each("margin-*", SIDES)],
  ["padding", each("padding-*", SIDES)],
  ["inset", SIDES],
  ["border", SIDES.flatMap((side) => each(`border-${side}-*`, LINE))],
  ...SIDES.map((side) => [`border-${side}`, each(`border-${side}-*`, LINE)] as const),
  ...LINE.map((aspect) => [`border-${aspect}`, each(`border-*-${aspect}`, SIDES)] as const),
  ["border-radius", each("border-*-radius", ["top-left", "top-right", "bottom-left", "bottom-right"])],
  ["outline", each("outline-*", LINE)],
  ["background", each("background-*", ["color", "image", "position", "size", "repeat", "origin", "clip"])],
  ["font", [...each("font-*", ["style", "variant", "weight", "stretch", "size", "family"]), "line-height"]],
  ["text-decoration", each("text-decoration-*", ["line", "style", "color", "thickness"])],
  ["list-style", each("list-style-*", ["type", "position", "image"])],
  ["overflow", each("overflow-*", ["x", "y"])],
  ["flex", each("flex-*", ["grow", "shrink", "basis"])],
  ["gap", each("*-gap", ["row", "column"])],
]);

export const longhandsOf = (name: string): readonly string[] => LONGHANDS.get(name) ?? [name];

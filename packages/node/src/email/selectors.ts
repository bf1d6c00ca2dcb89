// A minimal selector parser: enough to compute specificity and to tell what a match depends on.

/** The simple selectors that one element has to match, and the combinator before them. */
export interface Compound {
  readonly combinator: string;
  readonly simples: readonly string[];
}

export interface Selector {
  readonly text: string;
  readonly compounds: readonly Compound[];
}

const ARGUMENT = String.raw`\((?:[^()]|\((?:[^()]|\([^()]*\))*\))*\)`;
const PIECE = new RegExp(
  String.raw`\[[^\][]*\]|(?:::?|[.#])?(?:[\w-]|\\[\da-f]{1,6} ?|\\.|[^\0-\x7f])+(?:${ARGUMENT})?|\s+|.`,
  "gis",
);

/** Pseudo-classes that depend on an element's position among its siblings. */
export const POSITION = /:(?:(?:first|last|only)-(?:child|of-type)|nth-[a-z-]+\([^()]*\))/gi;
/** Pseudo-classes that depend on user interaction, or that may depend on a placeholder's value. */
export const STATE = /:(?:hover|active|focus|visited|link|any-link|target|checked|lang\(|dir\()/i;
export const PSEUDO_ELEMENT = /::|:(?:before|after|first-l(?:ine|etter))/i;

export function selectorsOf(list: string): Selector[] {
  const selectors: Selector[] = [];
  let compounds: { combinator: string; simples: string[] }[] = [];
  let [start, combinator] = [0, " "];
  for (const { 0: piece, index } of `${list},`.matchAll(PIECE)) {
    if (piece === ",") {
      if (compounds.length > 0) selectors.push({ text: list.slice(start, index).trim(), compounds });
      [compounds, start, combinator] = [[], index + 1, " "];
    } else if (/^[\s>+~]/.test(piece)) combinator = piece.trim() || combinator || " ";
    else {
      if (combinator) compounds.push({ combinator, simples: [] });
      compounds.at(-1)?.simples.push(piece);
      combinator = "";
    }
  }
  return selectors;
}

/** Joins compounds into selector text. `change` can rewrite each simple selector. */
export const selectorText = (compounds: readonly Compound[], change = (simple: string): string => simple): string =>
  compounds
    .map(({ combinator, simples }) => combinator + (simples.map(change).join("") || "*"))
    .join("")
    .trim();

export const [CLASS_WEIGHT, ID_WEIGHT] = [1e3, 1e6];

function weightOf(simple: string): number {
  const inner = /^:(?:not|is|has)\((.*)\)$/is.exec(simple)?.[1];
  if (inner) return selectorsOf(inner).reduce((most, each) => Math.max(most, specificityOf(each)), 0);
  if (simple === "*" || simple.startsWith(":where(")) return 0;
  return simple.startsWith("#") ? ID_WEIGHT : /^[.:[]/.test(simple) ? CLASS_WEIGHT : 1;
}

export const specificityOf = ({ compounds }: Selector): number =>
  compounds.flatMap(({ simples }) => simples).reduce((sum, simple) => sum + weightOf(simple), 0);

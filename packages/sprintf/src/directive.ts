import { Problem } from "@safefmt/base";

const MAX_WIDTH = 1_000_000;
export const NONE = -1;

/** One `%…` of a template. */
export interface Directive {
  readonly start: number;
  end: number;
  /** The conversion: `d`, `f`, `s`… */
  type: string;
  name: string | undefined;
  /** Positions among the arguments, or NONE. */
  argument: number;
  widthArgument: number;
  precisionArgument: number;
  width: number;
  precision: number;
  left: boolean;
  zero: boolean;
  alternate: boolean;
  /** What stands before a number that is not negative. */
  sign: "" | "+" | " ";
  /** A `%s` or `%{name}` with no width or precision: the value, as it is. */
  plain: boolean;
}

/** How a template's directives take their arguments. Ruby allows one way to a template. */
export interface Numbering {
  style: "unnumbered" | "numbered" | "named" | undefined;
  next: number;
}

const TYPES = "bBdiuoxXeEfgGaAcps%";
const PIECE = /[ #+\-0]|[1-9]\d*\$?|\*(?:\d+\$)?|\.(?:\*(?:\d+\$)?|\d*)|<[^>]*>|\{[^}]*\}/y;
const PERCENT_HINT = "For a percent sign, write %%.";

const malformed = (cause: string, remedy = PERCENT_HINT): Problem => new Problem("MALFORMED_FORMAT", cause, remedy);
const misordered = (cause: string): Problem =>
  malformed(cause, `Write flags, width and precision once each and in that order, as in %-8.2f. ${PERCENT_HINT}`);

export function checkWidth(size: number): number {
  if (size <= MAX_WIDTH) return size;
  throw new Problem("TOO_WIDE", "a width or precision is over the limit of 1,000,000.", "Use a smaller one.");
}

function use(numbering: Numbering, style: Numbering["style"]): void {
  numbering.style ??= style;
  if (numbering.style === style) return;
  const cause = `${numbering.style} and ${style} arguments are mixed in one format.`;
  throw new Problem("MIXED_ARGUMENTS", cause, "Use only one of %s, %1$s and %{name}.");
}

/** The position of the argument that `3$` names, or of the next one. */
function position(numbering: Numbering, piece: string): number {
  const digits = /(\d+)\$/.exec(piece)?.[1];
  use(numbering, digits ? "numbered" : "unnumbered");
  if (!digits) return numbering.next++;
  if (Number(digits) === 0) throw malformed("there is no argument 0$.", "Arguments are numbered from 1$.");
  return Number(digits) - 1;
}

export function blankDirective(start: number): Directive {
  return {
    start,
    end: start + 1,
    type: "s",
    name: undefined,
    argument: NONE,
    widthArgument: NONE,
    precisionArgument: NONE,
    width: NONE,
    precision: NONE,
    left: false,
    zero: false,
    alternate: false,
    sign: "",
    plain: false,
  };
}

const hasWidth = (d: Directive): boolean => d.width !== NONE || d.widthArgument !== NONE;
const hasPrecision = (d: Directive): boolean => d.precision !== NONE || d.precisionArgument !== NONE;
const hasFlags = (d: Directive): boolean => d.left || d.zero || d.alternate || d.sign !== "";

function applyPiece(d: Directive, piece: string, numbering: Numbering): void {
  const first = piece.charAt(0);
  if (first === "<" || first === "{") {
    if (d.name !== undefined) throw malformed("a directive has two names.");
    use(numbering, "named");
    d.name = piece.slice(1, -1);
  } else if (first === ".") {
    if (hasPrecision(d)) throw misordered("a precision is given twice.");
    if (piece[1] === "*") d.precisionArgument = position(numbering, piece);
    else d.precision = checkWidth(Number(piece.slice(1)));
  } else if (first !== "*" && piece.endsWith("$")) {
    if (d.argument !== NONE) throw malformed("a directive has two argument numbers.", "Keep one, as in %1$s.");
    d.argument = position(numbering, piece);
  } else if (hasWidth(d) || hasPrecision(d)) {
    throw misordered("a flag or width comes after the width or precision.");
  } else if (first === "*") d.widthArgument = position(numbering, piece);
  else if (first === "-") d.left = true;
  else if (first === "0") d.zero = true;
  else if (first === "#") d.alternate = true;
  else if (first === "+") d.sign = "+";
  else if (first === " ") d.sign ||= " ";
  else d.width = checkWidth(Number(piece));
}

/** Fills `d` from `text`, in which its `%` is at `at`. On a Problem, `d.end` is how far it got. */
export function readDirective(d: Directive, text: string, at: number, numbering: Numbering): void {
  let next = at + 1;
  let braced = false;
  while (!braced) {
    PIECE.lastIndex = next;
    const piece = PIECE.exec(text)?.[0];
    if (piece === undefined) break;
    next += piece.length;
    d.end += piece.length;
    applyPiece(d, piece, numbering);
    braced = piece[0] === "{";
  }
  if (!braced) {
    d.type = text.charAt(next);
    d.end += d.type.length;
    if (d.type === "") throw malformed("the format ends inside a directive.", `End it with a type. ${PERCENT_HINT}`);
    if ("<{".includes(d.type)) throw malformed("a name is not closed.", "Write %{name} or %<name>s.");
    if (!TYPES.includes(d.type)) throw malformed(`${JSON.stringify(d.type)} is not a type of directive.`);
  }
  const sized = hasWidth(d) || hasPrecision(d);
  if (d.type === "%" && (sized || hasFlags(d))) throw malformed("%% takes no flag, width or precision.");
  if (d.name === undefined && d.argument === NONE) d.argument = position(numbering, "");
  d.plain = d.type === "s" && !sized;
}

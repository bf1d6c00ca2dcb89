export { mapArguments } from "./arguments";
export { convert } from "./convert";
export type { Directive } from "./directive";
export { ownString } from "./inspect";
export { parseLenient, parseMessage, type Template } from "./parse";
export { fitText, stringOf } from "./text";
export type { AtLeast, FormatArguments, MessageNames, Printable } from "./types";

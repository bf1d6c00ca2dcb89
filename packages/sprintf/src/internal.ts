export { argumentOf, withSizes } from "./arguments";
export { convert } from "./convert";
export { type Directive, NONE } from "./directive";
export { invalidArgument, locate, Problem } from "./errors";
export { lookUp, missingName } from "./names";
export { parseLenient, parseMessage, type Template } from "./parse";
export { print } from "./sprintf";
export { countCodePoints, firstCodePoints, pad, stringOf } from "./text";
export type { AtLeast, FormatArguments, MessageNames, Printable } from "./types";

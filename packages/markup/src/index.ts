export { looseTags } from "./balance";
export { reviseByDirection } from "./direction";
export { endOfHead, selectorNamesIn } from "./document";
export {
  BLOCK_ELEMENTS,
  type ElementName,
  isElementName,
  RAW_ELEMENTS,
  setOf,
  VOID_ELEMENTS,
  type VoidElement,
} from "./elements";
export { decodeEntities } from "./entities";
export { escapeText, withBreaks } from "./escape";
export { type Break, breakAt, breaksInMarkup } from "./line-breaks";
export {
  afterUnread,
  CLOSED,
  CLOSED_IN_HTML,
  type Ending,
  endingOf,
  isAlike,
  isClosed,
  isInComment,
  isInText,
  KEPT,
  openReference,
  readOn,
  START,
  type State,
  VALUE_START,
} from "./open/ending";
export { isWholeForOutlook, outlookDepth } from "./open/outlook";
export { isInSvg, type Parents, parentsAfter } from "./open/parents";
export { reviseTags } from "./revise-tags";
export { BOLD, CODE, ITALIC, Marks, markOf, STRIKE, UNDERLINE } from "./rich/marks";
export {
  type Container,
  inside,
  joinCells,
  joinSpans,
  type Passage,
  type Placing,
  plainSpan,
  type RichSpan,
  type TableRow,
} from "./rich/passage";
export {
  hasBlock,
  isRich,
  LINE_BREAK,
  needsOwnLines,
  type Prefixes,
  prefixesOf,
  richText,
  withTildes,
  writeSpans,
} from "./rich/plain";
export { readRich } from "./rich/read";
export { cutMarkup, visibleCharacters } from "./text/cut";
export { type InlineRun, inlineText, readInline, startsWithBlock } from "./text/inline-text";
export { PageText } from "./text/page-text";
export { isPhrase, mapLinks } from "./text/phrase";
export type { Stretch } from "./text/text-steps";
export { type Attribute, CONDITION, firstMarkup, type Token, tokenize } from "./tokenize";
export { walk } from "./tree/walk";

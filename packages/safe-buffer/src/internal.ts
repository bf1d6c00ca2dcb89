export { escapeText } from "./escape";
export { isTrusted, markupOf } from "./marks";
export { READABLE_ATTRIBUTES } from "./policy/attribute-tables";
export { isStyleValue } from "./policy/style";
export { BLOCKED_URL, isAllowedUrl, schemeOf } from "./policy/url";
export { inElement } from "./policy/values";
export { BLOCK_ELEMENTS, type ElementName, isElementName } from "./read/elements";
export { graphemeEnds } from "./read/graphemes";
export { inlineText } from "./read/inline-text";
export { type Token, tokenize } from "./read/tokenize";
export { attributeOf } from "./read/walk";
export { safeOf, sourceOf } from "./safe-string";
export { tagsAround } from "./tag";
export { applyDirective } from "./template/format";
export {
  compileForms,
  type Edit,
  type Forms,
  messageNames,
  reword,
  unbalancedTag,
  wordingOf,
} from "./template/message";
export { HOLE } from "./template/outline";
export { Output } from "./template/output";
export { renderPlan } from "./template/plan";
export type { Place } from "./template/scan";
export { reviseMarkup } from "./view/revise";
export { keptLength } from "./view/truncate";

export { escapeText } from "./escape";
export { markupOf } from "./marks";
export { READABLE_ATTRIBUTES } from "./policy/attribute-tables";
export { inElement } from "./policy/values";
export { type ElementName, isElementName } from "./read/elements";
export { inlineText } from "./read/inline-text";
export { sourceOf } from "./safe-string";
export { applyDirective } from "./template/format";
export {
  compileForms,
  type Edit,
  type Forms,
  messageNames,
  reword,
  unbalancedTag,
  type Wording,
  wordingOf,
} from "./template/message";
export { HOLE } from "./template/outline";
export { type Landing, renderPlan } from "./template/plan";
export { keptLength } from "./view/truncate";

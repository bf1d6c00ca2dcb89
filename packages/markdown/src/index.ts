export { markdown } from "./markdown";
export type { MarkdownOptions } from "./print";

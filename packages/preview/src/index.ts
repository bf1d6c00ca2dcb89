export { definePreview, type Preview, type PreviewOptions } from "./define";
export type { PreviewFinding, PreviewReader } from "./run";

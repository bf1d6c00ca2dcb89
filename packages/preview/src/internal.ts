export { answer, headersFor, type Site } from "./answer";
export type { CardData, CatalogPage, RowData } from "./catalog/view";
export { counted } from "./page/controls";
export type { FileProblem, FileProblems } from "./page/problems";
export type { Sample } from "./run";

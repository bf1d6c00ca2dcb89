export { loadCatalog } from "./catalog/load";
export { FileError, type FileWarning } from "./errors";
export { readEvents } from "./events/read";
export { loadEmailTemplate } from "./lazy-email";

export { loadCatalog } from "./catalog/load";
export { loadEmailTemplate } from "./email/load";
export { FileError, type FileWarning } from "./errors";
export { readEvents } from "./events/read";

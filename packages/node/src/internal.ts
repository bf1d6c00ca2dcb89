export { catalogFiles } from "./catalog/files";
export { type LoadedCatalog, readCatalog } from "./catalog/load";
export { LIBRARIES } from "./convert/convert";
export { type FilePlace, placeText } from "./errors";
export type { Found } from "./events/found";
export { readEventBatches } from "./events/read";
export { isTree, type Tree } from "./syntax/tree";
export { nameOf, type Source } from "./text/bytes";
export { encodingName } from "./text/sniff";

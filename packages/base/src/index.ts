export { Cache } from "./cache";
export { CodedError } from "./error";
export { describe, explain, type Span } from "./excerpt";
export { suggest } from "./suggest";

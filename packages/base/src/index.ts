export { Cache } from "./cache";
export { CodedError, CodedTypeError } from "./error";
export { describe, explain, type Span } from "./excerpt";
export { withoutNulls } from "./options";
export { suggest } from "./suggest";
export { allowedUrl, CODE_SCHEMES, schemeOf } from "./url";

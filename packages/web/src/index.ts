export { pickLocale } from "./locale";
export { innerHtml } from "./react";
export { send, toResponse } from "./respond";

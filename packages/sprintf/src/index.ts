export { FormatError } from "./errors";
export { compile, sprintf, sprintf as format } from "./sprintf";

export { FormatError } from "@safefmt/base";
export { compile, sprintf, sprintf as format } from "./sprintf";

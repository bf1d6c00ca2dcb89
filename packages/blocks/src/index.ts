export type { Block } from "./block";
export { avatar, columns } from "./layout";
export { button, image } from "./links";
export { details, table } from "./tables";
export { code, divider, heading, list, paragraph, quote } from "./text";

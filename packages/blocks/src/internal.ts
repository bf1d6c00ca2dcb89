export { type Align, type BlockData, type Body, blocksOf, isBlock, type Row, type Url } from "./block";
export { type Content, contentText } from "./content";
export { EmailError } from "./errors";

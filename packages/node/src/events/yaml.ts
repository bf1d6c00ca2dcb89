import { MAX_TEXT } from "../limits";
import { YamlReader } from "../syntax/yaml";
import type { Collector, Splitter } from "./found";
import { splitLines } from "./lines";

const DOCUMENT_START = /^---(?:\s|$)/;
const ITEM = /^ *-(?=\s|$)/;
const NO_CONTENT = /^(?:\s*(?:#|$)|%|---\s*(?:#|$))/;

/** Splits YAML at each document start and each item of a top-level list. Such lines cannot occur inside a value. */
export function splitYaml(collector: Collector): Splitter {
  const reader = new YamlReader(collector.reading);
  /** The text of the current piece, or undefined once it exceeds the size limit. */
  let piece: string | undefined = "";
  let start = 1;
  let hasContent = false;
  /** If the document is a list, the indentation and dash that start each of its items. */
  let dash: string | undefined;

  const finish = (nextLine: number): void => {
    const text = piece;
    if (text) {
      collector.attempt(text, start, () => {
        for (const { value, place } of reader.read(text, start)) if (value !== null) collector.addAll(value, place);
      });
    }
    [piece, start, hasContent] = ["", nextLine, false];
  };

  const lines = splitLines(collector, (text, line) => {
    const ownDash = ITEM.exec(text)?.[0];
    if (hasContent && (DOCUMENT_START.test(text) || (dash !== undefined && ownDash === dash))) finish(line);
    if (!hasContent && !NO_CONTENT.test(text)) [hasContent, dash] = [true, ownDash];
    if (piece === undefined) return;
    piece = piece.length + text.length > MAX_TEXT ? undefined : `${piece}${text}\n`;
    if (piece === undefined) collector.failTooLong(start);
  });

  return {
    push: lines.push,
    end() {
      lines.end();
      finish(0);
    },
  };
}

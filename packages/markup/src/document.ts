// What the CSS inliner asks about a page.
import { tokenize } from "./tokenize";

/** The tags, `.classes` and `#ids` in markup. */
export function selectorNamesIn(markup: string): Set<string> {
  const names = new Set<string>();
  for (const token of tokenize(markup)) {
    if (token.kind !== "start") continue;
    names.add(token.name);
    // A browser adds it.
    if (token.name === "tr") names.add("tbody");
    if (token.attributes.length === 0) continue;
    for (const name of token.attribute("class")?.match(/\S+/g) ?? []) names.add(`.${name}`);
    names.add(`#${token.attribute("id")}`);
  }
  return names;
}

/** Where a `<style>` has to stand for Gmail to read it, as an offset, and what it needs around it there. */
export function endOfHead(markup: string): [at: number, open: string, close: string] {
  const tokens = [...tokenize(markup)];
  const end = tokens.find(({ kind, name }) => kind === "end" && name === "head");
  if (end) return [end.start, "", ""];
  const first = tokens.find(({ kind, name }) => kind === "start" && !/^(?:html|head|meta|title)$/.test(name));
  const hasHead = tokens.some(({ name }) => name === "head");
  const before = tokens.findLast(
    ({ kind, end }) => kind !== "text" && kind !== "comment" && end <= (first?.start ?? 0),
  );
  return hasHead || first?.name !== "body" ? [before?.end ?? 0, "", ""] : [first.start, "<head>", "</head>"];
}

// Page lookups for the CSS inliner.
import { tokenize } from "./tokenize";

/** The tags, `.classes` and `#ids` in markup. */
export function selectorNamesIn(markup: string): Set<string> {
  const names = new Set<string>();
  for (const token of tokenize(markup)) {
    if (token.kind !== "start") continue;
    names.add(token.name);
    // A browser adds a missing `<tbody>` around rows.
    if (token.name === "tr") names.add("tbody");
    if (token.attributes.length === 0) continue;
    for (const name of token.attribute("class")?.match(/\S+/g) ?? []) names.add(`.${name}`);
    names.add(`#${token.attribute("id")}`);
  }
  return names;
}

/** The offset at which to insert a `<style>` so that Gmail reads it, and the `<head>` tags to add around it, if any. */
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

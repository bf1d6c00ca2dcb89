// A receipt with 30 rows, as HTML and text. RECEIPT_TEMPLATE names another HTML file with one %{#section}.
import { readFileSync } from "node:fs";
import { inputs, pathIn, stored } from "../inputs.mjs";
import { baseUrl, handlebarsSources, namesIn, valuesFor } from "../mail-values.mjs";
import { both } from "../measure.mjs";

export const receipt = {
  peer: "Handlebars",
  target: 0.8,
  async load() {
    const { loadEmailTemplate } = await import("../../dist/node.js");
    const { default: Handlebars } = await import("handlebars");
    const file = pathIn("RECEIPT_TEMPLATE") || new URL("receipt.html", import.meta.url);
    const mail = await loadEmailTemplate(file, { subject: "Your receipt" });
    const source = readFileSync(file, "utf8");
    const [loop, section] = /%\{#(\w+)\}.*?%\{\/\1\}/s.exec(source) ?? [];
    if (!loop) throw new Error(`${file} has no section for the rows.`);
    const valuesOf = (input) => ({
      ...valuesFor(namesIn(source.replace(loop, "")), input),
      [section]: inputs.slice(input.id, input.id + 30).map((row) => valuesFor(namesIn(loop), row)),
    });
    const [htmlSource, textSource] = handlebarsSources(mail, namesIn(source), section);
    const markup = Handlebars.compile(htmlSource, { ignoreStandalone: true });
    const plain = Handlebars.compile(textSource, { ignoreStandalone: true, noEscape: true });
    return {
      inputs: stored(inputs.slice(0, 100).map(valuesOf)),
      safefmt: (values) => both(mail(values, { baseUrl })),
      peer: (values) => [markup(values), plain(values)],
    };
  },
};

// Needs `ruby` with the i18n gem, which the WebAssembly build of Ruby lacks.
import { execFileSync } from "node:child_process";
import { parseFragment } from "parse5";
import { expect, test } from "vitest";
import { caseCount, seeded } from "../../sprintf/test/seeded";
import { converted } from "./converted";
import { fileOf } from "./files";

const ORACLE = `
require "i18n"
require "json"
I18n.load_path << ARGV[0]
calls = JSON.parse($stdin.read.force_encoding("UTF-8"))
puts JSON.generate(calls.map { |key, count| I18n.t(key, locale: ARGV[1], count: count, name: "Ann", x: 2.5, raise: true) })
`;
const WORDS = "word| |100% |%%|&|&copy;|?a=1&copy=2|a < b|<b>x</b>|it's|é😀|%{name}|%<x>.2f|%<x>05d|:a".split("|");

/** A locale file, and the keys that it has. */
function catalogOf(random, locale) {
  const keys = [];
  const string = (start = "") => JSON.stringify(`[${start}${random.join(WORDS, 4)}]`);
  const lines = Array.from({ length: caseCount(200) }, (_, i) => {
    const key = random.pick([`k${i}`, `k${i}_html`, `k${i}html`]);
    const target = random.pick(keys);
    keys.push(`${random.pick(["own", "linked"])}.${key}`);
    if (target && random.chance(0.25)) return `    ${key}: ${random.pick([`:${target}`, `:"${target}"`])}`;
    if (random.chance(0.5)) return `    ${key}: ${string()}`;
    const forms = [...(random.chance(0.5) ? ["zero"] : []), "one", "other"];
    return `    ${key}:\n${forms.map((form) => `      ${form}: ${string(`${form} %{count} `)}`).join("\n")}`;
  });
  return { yaml: `${locale}:\n  linked: :own\n  own:\n${lines.join("\n")}\n`, keys };
}

const textIn = (node) => node.value ?? node.childNodes.map(textIn).join("");

test.each(["en", "lv"])(
  "a seeded catalog gives I18n's text in %s, as markup only under an html key",
  async (locale) => {
    const { yaml, keys } = catalogOf(seeded(), locale);
    const calls = keys.flatMap((key) => [0, 1, 2, 10].map((count) => [key, count]));
    const output = execFileSync("ruby", ["-e", ORACLE, fileOf("all.yml", yaml), locale], {
      input: JSON.stringify(calls),
    });
    const expected = JSON.parse(`${output}`).map((result, i) =>
      calls[i][0].endsWith("_html") ? textIn(parseFragment(result)) : result,
    );
    const { text, html, warnings } = await converted({ "all.yml": yaml }, { from: "rails" });
    const objects = (count) => ({ count, name: "Ann", x: 2.5 });
    expect(calls.map(([key, count]) => text(key, objects(count)))).toEqual(expected);
    expect(calls.map(([key, count]) => textIn(parseFragment(html(key, objects(count)))))).toEqual(expected);
    expect(warnings).toEqual([]);
  },
);

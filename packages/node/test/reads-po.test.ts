import { expect, test } from "vitest";
import { loadCatalog } from "../src";
import { readCatalog } from "../src/internal";
import { converted } from "./converted";
import { fileOf, folderOf, SAVED_AS } from "./files";

const header = (...lines) => `msgid ""\nmsgstr ""\n${lines.map((line) => `"${line}\\n"\n`).join("")}\n`;
const entry = (id, text, above = "") => `${above}msgid "${id}"\nmsgstr "${text}"\n\n`;

const GERMAN = `${header("Language: de")}#: src/app.tsx:4
msgid "Hello {name}"
msgstr "Grüß dich, {name}"

#, fuzzy
#~ msgid "Gone"
#~ msgstr "Weg"

msgctxt "door"
msgid "Open"
msgstr ""
"Auf \\"und\\" "
"zu\\n\\\\"
#, fuzzy, icu-format
#| msgid "Safe"
msgid "Save"
msgstr "Sicher"

msgid "__proto__"
msgstr "x"
`;
const READ = { "Hello {name}": "Grüß dich, %{name}", "door.Open": 'Auf "und" zu\n\\', ["__proto__"]: "x" };

test.each([["UTF-8", (text) => text], ...SAVED_AS])("a PO file saved as %s gives its messages", async (_, save) => {
  const folder = folderOf({ "en.po": entry("Save", "Save"), "MESSAGES.PO": save(GERMAN) });
  expect(Object.entries((await loadCatalog(folder, { from: "icu" })).de)).toEqual(Object.entries(READ));
});

test("an untranslated entry is its msgid in the default language, and falls back in the others", async () => {
  const file = entry("Save", "") + entry("Hi {name}", "", 'msgctxt "mail"\n');
  const id = entry("nav.home", "", "#. js-lingui-explicit-id\n");
  const { locales, text } = await converted({ "en/web.po": file + id, "de/web.po": file }, { from: "icu" });
  expect(locales).toEqual({ de: {}, en: { Save: "Save", "mail.Hi {name}": "Hi %{name}" } });
  expect(text("mail.Hi {name}", { name: "Al" }, "de")).toBe("Hi Al");
});

test("next-intl's ids never become text", async () => {
  const file = header("X-Crowdin-SourceKey: msgstr") + entry("VgH3tb", "") + entry("a", "A", 'msgctxt "Nav.top"\n');
  expect((await converted({ "en.po": file }, { from: "icu" })).locales).toEqual({ en: { "Nav.top.a": "A" } });
});

test("an untranslated entry does not replace another file's translation", async () => {
  const files = { "en.po": entry("Yes", "Yes"), "de/a.po": entry("Yes", "Ja"), "de/b.po": entry("Yes", "") };
  expect(await converted(files)).toMatchObject({ locales: { de: { Yes: "Ja" } }, warnings: [] });
});

test.each([
  [undefined, "Hi %{name}"],
  ["rails", "Hi %{name}"],
  ["i18next", "Hi {{name}}"],
])("a PO file is read with from: %s", async (from, message) => {
  const { text } = await converted({ "en.po": entry("hi", message) }, { from });
  expect(text("hi", { name: "Al" })).toBe("Hi Al");
});

test("a message's place is the line of its msgstr", async () => {
  const catalog = await readCatalog(fileOf("de.po", GERMAN), { from: "icu" });
  expect(["Hello {name}", "door.Open"].map((type) => catalog.placeOf("de", type).line)).toEqual([7, 15]);
});

test("an entry with msgid_plural is left out with a warning", async () => {
  const plural = 'msgid "file"\nmsgid_plural "files"\nmsgstr[0] "a"\nmsgstr[1] "b"\n';
  const { locales, warnings } = await converted({ "en.po": entry("a", "A") + plural });
  expect(locales).toEqual({ en: { a: "A" } });
  expect(warnings).toMatchObject([
    { code: "NOT_CONVERTED", line: 6, message: expect.stringContaining("msgid_plural") },
  ]);
});

test("the header's charset is used if the file is not UTF-8", async () => {
  const start = header("Content-Type: text/plain; charset=ISO-8859-2");
  for (const bytes of [Buffer.from(start + entry("a", "\xb3"), "latin1"), start + entry("a", "ł")]) {
    expect(await loadCatalog(fileOf("pl.po", bytes))).toEqual({ pl: { a: "ł" } });
  }
});

test.each([
  ['msgid "a"\nmsgstr "b', 2, "not closed"],
  ['msgid "a"\nmsgstr "b\\"', 2, "not closed"],
  ['msgid "a"\nmsgstr "b "c" d"', 2, "after the string's closing quote"],
  ['msgid "a"\nmsgstr "\\303\\251"', 2, "backslash"],
  ['msgid "a"\nMSGSTR "b"', 2, "lower case"],
  ['msgid "a"\nmsgid "b"\nmsgstr "c"', 2, "msgid cannot follow msgid"],
  ['msgid "a"\nmsgstr "b"\nmsgstr "c"', 3, "msgstr cannot follow msgstr"],
  ['msgid "a"\nmsgstr "b"\n<<<<<<< HEAD', 3, "not a line of a PO file"],
  ['msgid "a"\nmsgstr "b"\n\nmsgid "c"\n', 4, "ends before"],
])("the malformed file %j is refused with its line", async (text, line, cause) => {
  const error = await loadCatalog(fileOf("en.po", text)).catch((caught) => caught);
  expect(error).toMatchObject({ code: "INVALID_PO", line, message: expect.stringContaining(cause) });
});

test("a PO file is skipped if the JSON file that was made from it is there", async () => {
  const po = (language) => header(`Language: ${language}`) + entry("a", "From PO");
  const folder = folderOf({ "de.json": '{ "a": "From JSON" }', "de.po": po("de"), "fr.po": po("fr") });
  const warnings = [];
  const locales = await loadCatalog(folder, { onWarning: (warning) => warnings.push(warning) });
  expect([locales, warnings]).toEqual([{ de: { a: "From JSON" }, fr: { a: "From PO" } }, []]);
});

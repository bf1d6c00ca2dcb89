import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { PAGES, ROOT, read, SOURCES } from "./checkout";
import { blocksOf } from "./examples-in-docs";

/** In the order of their layers. A name here is a promise: it can be added to, never taken away. */
const EXPORTS = {
  sprintf: "FormatError compile format sprintf",
  "safe-buffer":
    "SafeBuffer SafeString UnsafeTemplateError attributes escapeHtml escapeOnce h highlight html htmlSafe isHtmlSafe jsonScript linkTo safeFormat safeJoin simpleFormat tag toSentence toText truncate trusted",
  notifications:
    "NotificationError currency dateTime defineNotifications excerpt formatEvent formatEventToParts groupEvents number relativeTime toParts",
  blocks: "avatar button code columns details divider heading image list paragraph quote table",
  markdown: "markdown",
  email:
    "EmailError avatar button code columns details divider emailTemplate heading image list paragraph quote renderEmail table",
  web: "innerHtml pickLocale send toResponse",
  react: "Message",
  channels: "toDiscord toPush toSlack toSms toTeams toTelegram",
  preview: "definePreview",
  encoding:
    "Converter ConverterNotFoundError InvalidByteSequenceError UndefinedConversionError decode encode findEncoding isAsciiOnly isValidEncoding scrub transcode",
  node: "FileError loadCatalog loadEmailTemplate readEvents",
};
const LAYERS = ["base", "markup", ...Object.keys(EXPORTS), "cli", "safefmt"];
const namesOf = (...subpaths) => subpaths.flatMap((subpath) => EXPORTS[subpath].split(" ")).sort();
const exported = (specifier) => Object.keys(createRequire(join(ROOT, "package.json"))(specifier)).sort();

test.each(Object.keys(EXPORTS))("safefmt/%s exports exactly its names", (subpath) => {
  expect(exported(`safefmt/${subpath}`)).toEqual(namesOf(subpath));
});

test("safefmt itself is the first three, and there is no other subpath", () => {
  expect(exported("safefmt")).toEqual(namesOf("sprintf", "safe-buffer", "notifications"));
  const subpaths = [".", "./package.json", ...Object.keys(EXPORTS).map((subpath) => `./${subpath}`)];
  expect(Object.keys(JSON.parse(read("package.json")).exports).sort()).toEqual(subpaths.sort());
});

test.each(Object.keys(EXPORTS))("the index of exports lists exactly the values of safefmt/%s", (subpath) => {
  const sections = read("docs/reference/exports.md").split(/^## /m);
  const listedUnder = (path) =>
    sections.find((section) => section.startsWith(`safefmt/${path}\n`)).match(/(?<=^\| `)\w+(?=` \|)/gm);
  // The index lists the blocks once, and says that safefmt/email exports them too.
  const paths = subpath === "email" ? ["email", "blocks"] : [subpath];
  expect(paths.flatMap(listedUnder).sort()).toEqual(namesOf(subpath));
});

test("each public name is used by an example that the tests run", () => {
  const code = PAGES.flatMap((page) => blocksOf(read(page)))
    .join("\n")
    .replace(/^import .*$/gm, "");
  expect(
    namesOf(...Object.keys(EXPORTS)).filter(
      (name) => !new RegExp(`\\b${name}[(.\`\\];]|Element\\(${name},`).test(code),
    ),
  ).toEqual([]);
});

test("a package imports only from those above it, and those above encoding use no Node API", () => {
  const imports = SOURCES.flatMap((file) =>
    [...read(file).matchAll(/(?:from |import\()"([^"]+)"/g)].map(([, specifier]) => ({ file, specifier })),
  );
  const wrong = imports.filter(({ file, specifier }) => {
    const own = file.split("/")[1];
    const layer = LAYERS.indexOf(own);
    if (specifier.startsWith(".")) {
      const target = join(dirname(file), specifier);
      return target !== "package.json" && !target.startsWith(join("packages", own, "src"));
    }
    if (specifier.startsWith("node:")) return layer < LAYERS.indexOf("encoding");
    const other = /^@safefmt\/([\w-]+)(?:\/internal)?$/.exec(specifier)?.[1];
    return specifier.startsWith("@safefmt")
      ? !LAYERS.slice(0, layer).includes(other)
      : ["base", "markup", "sprintf"].includes(own);
  });
  expect(imports.length).toBeGreaterThan(200);
  expect(wrong).toEqual([]);
});

test("within a package, no folder or file imports one that leads back to it", () => {
  /** The entry of a package's `src` that a path is in. */
  const topOf = (path) => path.replace(/\.ts$/, "").split("/").slice(0, 4).join("/");
  const imported = new Map();
  for (const file of SOURCES) {
    const targets = [...read(file).matchAll(/from "(\.[^"]+)"/g)].map(([, path]) => topOf(join(dirname(file), path)));
    const own = topOf(file);
    imported.set(own, new Set([...(imported.get(own) ?? []), ...targets.filter((target) => target !== own)]));
  }
  // Adding to a Set while it is iterated visits the new members too.
  for (const targets of imported.values())
    for (const target of targets) for (const next of imported.get(target) ?? []) targets.add(next);
  expect(imported.get("packages/notifications/src/check")).toContain("packages/notifications/src/values");
  expect([...imported].flatMap(([own, targets]) => (targets.has(own) ? own : []))).toEqual([]);
});

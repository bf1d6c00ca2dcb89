import { CodedError, explain, suggest } from "@safefmt/base";
import { unbalancedTag } from "@safefmt/safe-buffer/internal";
import { placeholdersOf } from "../compile/parse";
import type { Template } from "../compile/template";
import { languageOf } from "../language/language";
import { languagePart } from "../language/locale";
import type { Finding } from "../types";
import { type Catalog, OTHERS } from "./catalog";
import type { Library } from "./library";
import { branchesOf, type Entry, isPluralForm, nodesOf, type Variants } from "./variants";

/** A finding with the keys that lead from its message to its variant. */
export interface PlacedFinding extends Finding {
  readonly path: readonly string[];
}

type Fault = readonly [code: string, message: string];

const isPlural = (entry: Entry): boolean =>
  typeof entry !== "string" && Object.keys(entry).some((key) => key !== "other" && isPluralForm(key));

/** The names that an entry prints or chooses by. */
export function namesOf(entry: Entry): Set<string> {
  const own = (node: Entry): string[] => {
    if (typeof node === "string") return placeholdersOf(node).map(({ name }) => name);
    return typeof node.by === "string" ? [node.by] : [];
  };
  return new Set(nodesOf(entry).flatMap((node) => own(node.entry)));
}

function faultsOfMarkup({ source, plan, placeholders, typo }: Template): Fault[] {
  const faults: Fault[] = [];
  if (typo) faults.push([typo.code, typo.message]);
  for (const { use, directive, place } of placeholders) {
    if (use !== "code") continue;
    const code = place.kind === "attributes" ? "ATTRIBUTE_NAME" : "CODE_CONTEXT";
    const remedy = "Move it to an element's text or an ordinary quoted attribute.";
    faults.push([code, explain("no text from an event can be made safe here.", source, directive, remedy)]);
  }
  // A broken `%<name>` also reads as an open tag, and is reported once.
  const tag = typo ? undefined : unbalancedTag(plan.outline);
  if (tag) {
    const cause = tag.opens ? `<${tag.name}> is never closed.` : `</${tag.name}> closes nothing.`;
    const remedy = `${tag.opens ? "Close" : "Remove"} it. For a less-than sign, write &lt;`;
    faults.push(["UNBALANCED_TAG", explain(cause, source, tag, remedy)]);
  }
  return faults;
}

function unknownName(name: string, known: ReadonlySet<string>): [cause: string, remedy: string] {
  const remedy = `${suggest(name, known)}It has: ${[...known].join(", ") || "no names"}.`;
  return [`the default language's message has no ${JSON.stringify(name)}.`, remedy];
}

function faultsOfTemplate(source: string, catalog: Catalog, known: ReadonlySet<string> | undefined): Fault[] {
  let template: Template;
  try {
    template = catalog.template(source);
  } catch (error) {
    if (error instanceof CodedError) return [[error.code, error.message]];
    throw error;
  }
  const unknown = new Map(
    template.placeholders.filter(({ name }) => known && !known.has(name)).map((each) => [each.name, each]),
  );
  const names = [...unknown.values()].map(({ name, directive }): Fault => {
    const [cause, remedy] = unknownName(name, known as ReadonlySet<string>);
    return ["UNKNOWN_NAME", explain(cause, source, directive, remedy)];
  });
  // The placeholders of other libraries, `{user}` and `{{user}}`, which a translator may write from habit.
  const foreign = [...source.matchAll(/(?<![%{]|% )\{+ ?([\p{L}\p{N}_]+) ?\}+/gu)].filter((match) =>
    known?.has(match[1] as string),
  );
  const habits = foreign.map(
    ({ 0: text, 1: name, index: start }): Fault => [
      "MALFORMED_FORMAT",
      explain(
        "this would be shown as it is written.",
        source,
        { start, end: start + text.length },
        `Write %{${name}}.`,
      ),
    ],
  );
  return [...faultsOfMarkup(template), ...habits, ...names];
}

/** The forms that everyday counts need, each with such a count. Forms for fractions or millions are not asked for. */
export function pluralExamples(locale: string): Map<string, number> {
  const language = languageOf(locale);
  const examples = new Map<string, number>();
  for (let count = 200; count >= 0; count--) {
    const form = language.pluralForm(count);
    if (count > 0 || !examples.has(form)) examples.set(form, count);
  }
  return examples;
}

function missingForms(variants: Variants, examples: ReadonlyMap<string, number>): string[] {
  const present = new Set(branchesOf(variants).map(([key]) => key));
  const missing = [...examples].filter(([form]) => !present.has(form)).sort((a, b) => a[1] - b[1]);
  return missing.map(([form, count]) => `"${form}" (as for ${count})`);
}

function checkCatalog(catalog: Catalog, library: Library): PlacedFinding[] {
  const findings: PlacedFinding[] = [];
  const examples = pluralExamples(catalog.locale);
  const { main } = library;
  const report = (
    type: string,
    path: readonly string[],
    severity: Finding["severity"],
    [code, message]: Fault,
  ): void => {
    const variant = path.length > 0 ? `in the variant ${path.join(".")}, ` : "";
    findings.push({ locale: catalog.key, type, code, severity, message: variant + message, path });
  };

  for (const [type, entry] of catalog.entries) {
    const original = type === OTHERS ? "%{count}" : catalog === main ? undefined : main.entries.get(type);
    const known = original === undefined ? undefined : namesOf(original);
    const counts = original !== undefined && nodesOf(original).some((node) => isPlural(node.entry));
    if (counts) known?.add("count");
    for (const { path, entry: node } of nodesOf(entry)) {
      if (typeof node === "string") {
        for (const fault of faultsOfTemplate(node, catalog, known)) report(type, path, "error", fault);
        continue;
      }
      if (typeof node.by === "string" && known && !known.has(node.by)) {
        report(type, path, "error", ["UNKNOWN_NAME", unknownName(node.by, known).join("\n")]);
      }
      if (node.by !== undefined && isPlural(node)) known?.add("count");
      const missing = isPlural(node) || (counts && branchesOf(node).length === 1) ? missingForms(node, examples) : [];
      if (missing.length === 0) continue;
      const effect =
        node.other === undefined ? "such a count falls back to another language" : '"other" is used instead';
      report(type, path, "warning", [
        "MISSING_PLURAL",
        `there is no plural form ${missing.join(" or ")}, so ${effect}.`,
      ]);
    }
  }

  if (languagePart(catalog.locale) === languagePart(main.locale)) return findings;
  for (const type of library.untranslated(catalog.locale)) {
    report(type, [], "warning", [
      "MISSING_MESSAGE",
      `there is no translation, so readers get the message in ${main.key}.`,
    ]);
  }
  return findings;
}

export const checkLibrary = (library: Library): PlacedFinding[] =>
  [...library.catalogs.values()].flatMap((catalog) => checkCatalog(catalog, library));

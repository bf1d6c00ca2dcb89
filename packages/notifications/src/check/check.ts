// Finds what is wrong in catalogs, without rendering.
import { languagePart } from "@safefmt/base";
import type { Catalog } from "../catalog/catalog";
import type { Library } from "../catalog/library";
import { printedBy, templatesOf } from "../catalog/outline";
import type { CheckOptions, Finding } from "../types";
import { nodesOf } from "../variants";
import { faultsOfChoice, namespacesWithoutBy } from "./choices";
import { exposureCheck } from "./exposure";
import type { Fault, Subject } from "./fault";
import { foreignSyntaxOf } from "./foreign-syntax";
import { faultsOfMarkup, faultsOfStyles, templateOrFault } from "./markup";
import { assumedNames, droppedNames, knownNames, namesOf, unknownNames } from "./names";
import { faultsOfForm, missingForms } from "./plurals";
import { faultsOfWords } from "./words";

/** A finding with the keys that lead from its message to its variant. */
export interface PlacedFinding extends Finding {
  readonly path: readonly string[];
}

/** The reference data that every message is checked against. */
interface Standard {
  readonly all: boolean;
  readonly main: Catalog;
  /** The names and the styles that the default language uses anywhere. */
  readonly names: ReadonlySet<string>;
  readonly usedStyles: ReadonlySet<string>;
  /** The program's own styles, if they are known. */
  readonly styles: ReadonlySet<string> | undefined;
}

type Report = (type: string, path: readonly string[], faults: Iterable<Fault>) => void;

function checkMessage(subject: Subject, { all, main, names, styles, usedStyles }: Standard, report: Report): void {
  const { type, entry, catalog } = subject;
  const isTranslation = catalog !== main;
  const known = knownNames(subject) ?? (isTranslation ? assumedNames(subject, names) : undefined);
  const exposedIn = isTranslation ? exposureCheck(subject) : undefined;
  report(type, [], faultsOfWords(subject, main, names));
  for (const { path, entry: node } of nodesOf(entry)) {
    report(type, path, faultsOfForm(subject, path));
    if (typeof node === "string") {
      const template = templateOrFault(node, catalog);
      if (!("source" in template)) {
        report(type, path, [template]);
        continue;
      }
      report(type, path, faultsOfMarkup(template));
      report(type, path, faultsOfStyles(template, styles, usedStyles));
      if (exposedIn) report(type, path, exposedIn(template));
    }
    if (known) report(type, path, unknownNames(subject, path, node, known, names));
    if (typeof node !== "string") report(type, path, missingForms(subject, node));
    if (all)
      report(type, path, typeof node === "string" ? droppedNames(subject, path, node) : faultsOfChoice(subject, node));
  }
}

const templatesIn = ({ entries }: Catalog): string[] => [...entries.values()].flatMap(templatesOf);

/**
 * If both `catalog` and the default catalog use another library's syntax, returns the type of the first message in that
 * syntax, and the warning text.
 */
function foreignSyntaxIn(catalog: Catalog, main: Catalog): [type: string, message: string] | undefined {
  const own = templatesIn(catalog);
  const message = foreignSyntaxOf(own) && foreignSyntaxOf([...own, ...templatesIn(main)]);
  if (!message) return undefined;
  return [[...catalog.entries].find(([, entry]) => foreignSyntaxOf(templatesOf(entry)))?.[0] ?? "", message];
}

function checkCatalog(catalog: Catalog, library: Library, standard: Standard): PlacedFinding[] {
  const findings: PlacedFinding[] = [];
  const { all, main } = standard;
  const report: Report = (type, path, faults) => {
    for (const [gravity, code, text] of faults) {
      if (gravity === "doubt" && !all) continue;
      const message = path.length > 0 ? `in the variant ${path.join(".")}, ${text}` : text;
      findings.push({
        locale: catalog.key,
        type,
        code,
        severity: gravity === "error" ? gravity : "warning",
        message,
        path,
      });
    }
  };

  // Skip the template checks for a catalog in another syntax. Their findings would be wrong until it is converted.
  const foreign = foreignSyntaxIn(catalog, main);
  if (foreign) report(foreign[0], [], [["warning", "FOREIGN_SYNTAX", foreign[1]]]);
  for (const [type, entry] of foreign ? [] : catalog.entries) {
    const original = catalog === main ? undefined : main.entries.get(type);
    checkMessage({ type, entry, catalog, original }, standard, report);
  }
  for (const [type, fault] of all ? namespacesWithoutBy(catalog, main) : []) report(type, [], [fault]);

  if (languagePart(catalog.locale) === languagePart(main.locale)) return findings;
  const missing = `there is no translation, so readers get the message in ${main.key}.`;
  for (const type of library.untranslated(catalog.locale)) report(type, [], [["warning", "MISSING_MESSAGE", missing]]);
  return findings;
}

/** `styles` lists the names in the program's option `styles`. If it is omitted, an unknown style is never an error. */
export function checkLibrary(library: Library, options?: CheckOptions, styles?: Iterable<string>): PlacedFinding[] {
  const { main } = library;
  const messages = [...main.entries.values()];
  const standard: Standard = {
    all: options?.all === true,
    main,
    names: new Set(messages.flatMap((entry) => [...namesOf(entry)])),
    usedStyles: new Set(messages.flatMap(printedBy).flatMap(({ style }) => style ?? [])),
    styles: styles && new Set(styles),
  };
  return [...library.catalogs.values()].flatMap((catalog) => checkCatalog(catalog, library, standard));
}

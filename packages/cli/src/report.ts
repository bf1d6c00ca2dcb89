import { CodedError } from "@safefmt/base";
import type { FileError, FileWarning } from "@safefmt/node";
import { type FilePlace, placeText, type Source } from "@safefmt/node/internal";
import { checkLibrary } from "@safefmt/notifications/internal";
import { type CatalogFlags, type OpenCatalog, openCatalog } from "./catalog";
import type { OpenMails } from "./mails";

/** A finding of `check`, or an error or warning from reading a file. For the latter, `locale` and `type` are null. */
export interface ReportedProblem {
  readonly file: string;
  readonly line: number | null;
  readonly locale: string | null;
  readonly type: string | null;
  readonly code: string;
  readonly severity: "error" | "warning";
  readonly message: string;
}

/** How many of the default language's messages a language has. */
export interface Coverage {
  readonly locale: string;
  readonly translated: number;
  readonly total: number;
  /** Rounded down, so that only a whole translation shows 100. */
  readonly percent: number;
}

export interface Report {
  /** Undefined if a file could not be read. */
  readonly catalog: OpenCatalog | undefined;
  readonly findings: readonly ReportedProblem[];
  readonly coverage: readonly Coverage[];
}

export const NO_CATALOG: Report = { catalog: undefined, findings: [], coverage: [] };

/** A problem that belongs to a file, and to no message. */
const problemAt = (
  { file, line }: FilePlace,
  { code, severity, message }: Pick<ReportedProblem, "code" | "severity" | "message">,
): ReportedProblem => ({ file, line: line ?? null, locale: null, type: null, code, severity, message });

export const problemOf = (fault: FileError | FileWarning): ReportedProblem =>
  problemAt(fault, {
    code: fault.code,
    severity: fault instanceof Error ? "error" : "warning",
    message: fault.message.slice(placeText(fault).length + 2),
  });

export const whereIs = ({ file, line }: ReportedProblem): string => placeText({ file, line: line ?? undefined });

function findingsOf({ name, files, library }: OpenCatalog, all: boolean | undefined): ReportedProblem[] {
  return checkLibrary(library, { all }).map(({ path, locale, type, code, severity, message }) => {
    // A missing translation has no line, so point at the message in the default language.
    const place = files.placeOf(code === "MISSING_MESSAGE" ? library.main.key : locale, type, path);
    return { file: place?.file ?? name, line: place?.line ?? null, locale, type, code, severity, message };
  });
}

/**
 * Removes duplicate findings. Conversion can copy one source string to several places: into each variant, under a
 * `namespace:key` type, and under the base key of a context (`friend` for `friend_male`).
 */
function withoutCopies(findings: readonly ReportedProblem[]): ReportedProblem[] {
  const seen = new Set<string>();
  return findings.filter(({ file, line, locale, type, code, message }) => {
    const stem = type?.replace(/^[^:]*:/, "").split("_", 1)[0];
    const cause = message.replace(/^in the variant \S+, /, "").split("\n", 1)[0];
    const key = JSON.stringify([file, line, locale, stem, code, cause]);
    return !seen.has(key) && seen.add(key);
  });
}

/** A regional catalog (`de-AT`) also counts the messages of its language (`de`), because its readers get both. */
function coverageOf({ library }: OpenCatalog): Coverage[] {
  const { messages } = library.main;
  const total = messages.size;
  return [...new Set([library.main, ...library.catalogs.values()])].map(({ key, locale }) => {
    const translated = total - library.untranslated(locale).filter((type) => messages.has(type)).length;
    return { locale: key, translated, total, percent: total === 0 ? 100 : Math.floor((translated * 100) / total) };
  });
}

/** Reads a catalog, and returns its errors, warnings and coverage. */
export async function reportOn(source: Source, flags: CatalogFlags & { readonly all?: boolean }): Promise<Report> {
  const faults: ReportedProblem[] = [];
  try {
    const catalog = await openCatalog(source, flags, (warning) => faults.push(problemOf(warning)));
    const all = findingsOf(catalog, flags.all);
    const findings = flags.from === "icu" || flags.from === "i18next" ? withoutCopies(all) : all;
    // Drop the loader's FOREIGN_SYNTAX warning if the findings already report the same problem for each language.
    const isToldTwice = ({ code }: ReportedProblem): boolean =>
      code === "FOREIGN_SYNTAX" && findings.some((each) => each.code === code);
    return {
      catalog,
      findings: [...faults.filter((fault) => !isToldTwice(fault)), ...findings],
      coverage: coverageOf(catalog),
    };
  } catch (error) {
    if (!(error instanceof AggregateError)) throw error;
    return { ...NO_CATALOG, findings: [...faults, ...error.errors.map(problemOf)] };
  }
}

/**
 * What is wrong in the mails, with their `errors` first. Another language's placeholder is only a warning, because a
 * mail provider may fill it.
 */
export function mailFindings({ mails, errors }: OpenMails): ReportedProblem[] {
  const broken = errors.map((error) => ({
    ...problemOf(error),
    code: error.cause instanceof CodedError ? error.cause.code : error.code,
  }));
  const strays = [...mails.values()].flatMap(({ source, strays }) =>
    strays.map(({ offset, name, message }) =>
      problemAt(source.placeOf(offset), {
        code: "UNFILLED_PLACEHOLDER",
        severity: name === undefined ? "error" : "warning",
        message: message.replace(/^In line .*?, this /, "this "),
      }),
    ),
  );
  return [...new Map([...broken, ...strays].map((each) => [JSON.stringify(each), each])).values()];
}

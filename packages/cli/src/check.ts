import { counted } from "@safefmt/preview/internal";
import type { CatalogFlags } from "./catalog";
import { sourceOf } from "./flags";
import { type MailFlags, openMails } from "./mails";
import { type Coverage, mailFindings, NO_CATALOG, problemOf, type ReportedProblem, reportOn, whereIs } from "./report";
import { indented, type Terminal, visible } from "./terminal";

export interface CheckFlags extends CatalogFlags, MailFlags {
  readonly all?: boolean;
  readonly json?: boolean;
  readonly strict?: boolean;
}

const MAX_MISSING = 20;

/** Formats a finding like a compiler error (`file:line: …`), which editors and CI logs turn into a link. */
function findingText(problem: ReportedProblem): string {
  const { severity, code, locale, type, message } = problem;
  const about = type === null ? "" : `${locale} ${type}: `;
  return visible(indented(`${whereIs(problem)}: ${severity} ${code}: ${about}${message}`));
}

function coverageTable(coverage: readonly Coverage[], findings: readonly ReportedProblem[]): string[] {
  const rows = coverage.map(({ locale, translated, total, percent }) => {
    const own = findings.filter((finding) => finding.locale === locale);
    const errors = own.filter(({ severity }) => severity === "error").length;
    return [locale, `${translated}/${total}`, `${percent}%`, `${errors}`, `${own.length - errors}`];
  });
  const table = [["locale", "messages", "coverage", "errors", "warnings"], ...rows];
  const widths = table.reduce(
    (most, row) => most.map((width, i) => Math.max(width, row[i]?.length ?? 0)),
    [0, 0, 0, 0, 0],
  );
  const padded = (cell: string, i: number): string => cell[i === 0 ? "padEnd" : "padStart"](widths[i] as number);
  return table.map((row) => row.map(padded).join("  "));
}

/** Lists up to `limit` missing messages for each language, then says how many more there are. */
function missingLines(missing: readonly ReportedProblem[], limit: number): string[] {
  const byLocale = new Map<string | null, ReportedProblem[]>();
  for (const each of missing) if (!byLocale.get(each.locale)?.push(each)) byLocale.set(each.locale, [each]);
  return [...byLocale].flatMap(([locale, own]) => {
    const lines = own.slice(0, limit).map(findingText);
    if (own.length <= limit) return lines;
    const more = (own.length - limit).toLocaleString("en");
    return [
      ...lines,
      visible(`${locale} lacks ${counted(own.length, "message")}. Add --all to list the other ${more}.`),
    ];
  });
}

/** Errors come last, because people read a long log from the end. */
function findingLines(findings: readonly ReportedProblem[], { all }: CheckFlags): string[] {
  const isMissing = ({ code }: ReportedProblem): boolean => code === "MISSING_MESSAGE";
  const linesOf = (severity: ReportedProblem["severity"]): string[] =>
    findings.filter((each) => each.severity === severity && !isMissing(each)).map(findingText);
  return [
    ...missingLines(findings.filter(isMissing), all ? Infinity : MAX_MISSING),
    ...linesOf("warning"),
    ...linesOf("error"),
  ];
}

export async function check(path: string | undefined, flags: CheckFlags, terminal: Terminal): Promise<void> {
  const report = path === undefined ? NO_CATALOG : await reportOn(sourceOf(path), flags);
  const { catalog, coverage } = report;
  const findings = [...report.findings];
  const mails = await openMails(flags, catalog?.library, (warning) => findings.push(problemOf(warning)));
  findings.push(...mailFindings(mails));
  const errors = findings.filter(({ severity }) => severity === "error").length;
  const warnings = findings.length - errors;
  const ok = errors === 0 && !(flags.strict && warnings > 0);
  if (!ok) terminal.status = 1;

  if (flags.json) {
    const defaultLocale = catalog?.library.main.key ?? null;
    terminal.print(`${JSON.stringify({ ok, errors, warnings, defaultLocale, coverage, findings }, null, 2)}\n`);
    return;
  }
  const sections = [
    findingLines(findings, flags),
    catalog ? coverageTable(coverage, findings) : [],
    [`${counted(errors, "error")}, ${counted(warnings, "warning")}`],
  ];
  terminal.print(sections.flatMap((lines) => (lines.length > 0 ? `${lines.join("\n")}\n` : [])).join("\n"));
}

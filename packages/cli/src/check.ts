import type { CatalogFlags } from "./catalog";
import { sourceOf } from "./flags";
import { type Coverage, type Problem, reportOn, whereIs } from "./report";
import { counted, indented, type Terminal, visible } from "./terminal";

export interface CheckFlags extends CatalogFlags {
  readonly json?: boolean;
  readonly strict?: boolean;
}

/** A compiler's form, which editors and CI logs turn into links. */
function findingText(problem: Problem): string {
  const { severity, code, locale, type, message } = problem;
  const about = type === null ? "" : `${locale} ${type}: `;
  return visible(indented(`${whereIs(problem)}: ${severity} ${code}: ${about}${message}`));
}

function coverageTable(coverage: readonly Coverage[], findings: readonly Problem[]): string[] {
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

/** The gravest findings come last, where a long log is read first. */
const gravity = ({ code, severity }: Problem): number =>
  severity === "error" ? 2 : code === "MISSING_MESSAGE" ? 0 : 1;

export async function check(path: string, flags: CheckFlags, terminal: Terminal): Promise<void> {
  const { catalog, findings, coverage } = await reportOn(sourceOf(path), flags);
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
    [...findings].sort((a, b) => gravity(a) - gravity(b)).map(findingText),
    catalog ? coverageTable(coverage, findings) : [],
    [`${counted(errors, "error")}, ${counted(warnings, "warning")}`],
  ];
  terminal.print(sections.flatMap((lines) => (lines.length > 0 ? `${lines.join("\n")}\n` : [])).join("\n"));
}

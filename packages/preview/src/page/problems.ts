import { html, type SafeString } from "@safefmt/safe-buffer";
import { counted } from "./controls";

/** A finding in a catalog or a mail's file. `place` is the file and line. */
export interface FileProblem {
  readonly severity: "error" | "warning";
  readonly code: string;
  readonly place: string;
  readonly message: string;
}

export interface FileProblems {
  /** Why the files cannot be read now. */
  readonly broken: readonly FileProblem[];
  /** Whether the page shows an earlier version of the files. */
  readonly isStale: boolean;
  /** Findings that belong to no message, and how many there are in all. */
  readonly others: readonly FileProblem[];
  readonly total: number;
}

export function problemView({ severity, code, place, message }: FileProblem): SafeString {
  return html`<li class="finding ${severity}">
<p><strong>${code}</strong> <span class="place">${place}</span></p>
<pre>${message}</pre></li>`;
}

export function problemsView({ broken, isStale, others, total }: FileProblems): SafeString {
  const state = isStale ? "This is the last version that could be read." : "The page will fill when it is fixed.";
  const alert = html`<section class="broken" role="alert"><h2>A file cannot be read. ${state}</h2><ul>${broken.map(problemView)}</ul></section>`;
  const list = html`<details class="card files" id="files"><summary>${counted(total, "finding")} in the files themselves${total > others.length && `, of which the first ${others.length}`}</summary>
<ul>${others.map(problemView)}</ul></details>`;
  return html`${broken.length > 0 && alert}${total > 0 && list}`;
}

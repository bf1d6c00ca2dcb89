/** The styles of the list of a catalog's messages. */
export const CATALOG_STYLE = `
.summary { display: flex; flex-wrap: wrap; gap: 4px 18px; font-size: 14px; color: var(--muted) }
.summary strong { color: var(--ink) }
.summary .error, .summary .warning { font-weight: 600; color: var(--tone) }
.coverage { margin-left: auto }
progress { width: 110px; margin-right: 6px; accent-color: var(--accent) }
.pager { display: flex; justify-content: center; gap: 28px; padding: 10px; color: var(--muted) }

article h2 { font: 600 14px/1.5 var(--mono); overflow-wrap: anywhere }
.body { display: flex }
.rows { flex: 1; min-width: 0; container-type: inline-size }
.row { display: grid; grid-template-columns: 360px minmax(0, 1fr) }
.row + .row { border-top: 1px solid var(--line) }
.row:only-child { min-height: 100% }
.source { padding: 11px 16px; background: var(--sunk) }
.variant { display: inline-block; margin-bottom: 5px }
.source code { display: block; font: 13px/1.7 var(--mono); white-space: pre-wrap; overflow-wrap: anywhere }
.source code[dir=rtl] { font-family: inherit; font-size: 14px }
var { font: 13px var(--mono); color: var(--accent) }
.row dl { display: grid; grid-template-columns: 46px minmax(0, 1fr); gap: 3px 10px; align-items: baseline;
  align-content: start; padding: 11px 16px }
.row dd { overflow-wrap: anywhere }
.row dt { align-self: start; line-height: 23px }
.as-html { contain: paint; align-self: start }
.as-text { white-space: pre-wrap; color: var(--muted) }
.as-sms { font-size: 13px; line-height: 23px; color: var(--tone, var(--muted)) }
.as-email summary { display: flex; gap: 10px; align-items: baseline; cursor: pointer; color: var(--muted) }
.as-email summary span { flex: 1; overflow: hidden; text-overflow: ellipsis; white-space: nowrap }
.as-email summary:has([dir=rtl]) { flex-direction: row-reverse }
.as-email summary::after { content: "Open"; font-size: 12px; font-weight: 600; color: var(--accent) }
.as-email [open] summary::after { content: "Close" }
.as-email iframe { display: block; width: 100%; height: 150px; margin-top: 6px; border: 0; border-radius: 8px;
  outline: 1px solid var(--line) }

.findings { flex: 0 0 360px; padding: 10px; border-left: 1px solid var(--line) }
.failure { padding: 12px 16px; color: var(--error) }

@container (max-width: 640px) { .row { display: block } }
article h2 a { color: inherit; text-decoration: none }
article h2 a:hover { color: var(--accent); text-decoration: underline }
@media (max-width: 1100px) {
  .body { display: block }
  .findings { border-top: 1px solid var(--line); border-left: 0 }
}
`;

/** The page's style sheet. */
export const STYLE = `
:root {
  color-scheme: light dark;
  --page: #f4f5f8; --card: #fff; --sunk: #f8f9fb; --line: #e1e4eb; --ink: #1c2130; --muted: #5d6678;
  --accent: #3b54d6; --accent-soft: #eaedfd;
  --error: #b4232c; --error-soft: #fdefef; --warning: #85580a; --warning-soft: #fdf6e4;
  --mono: ui-monospace, "SF Mono", Menlo, Consolas, "DejaVu Sans Mono", monospace;
}
@media (prefers-color-scheme: dark) {
  :root {
    --page: #101218; --card: #1a1d26; --sunk: #161921; --line: #2c313e; --ink: #e8eaf0; --muted: #9ba3b5;
    --accent: #9db0ff; --accent-soft: #252c4a;
    --error: #ff9b9b; --error-soft: #351d22; --warning: #ecc66f; --warning-soft: #302a19;
  }
}
* { box-sizing: border-box }
body { margin: 0; background: var(--page); color: var(--ink); font: 15px/1.5 system-ui, "Segoe UI", Lato, sans-serif }
h1, h2, p, ul, dl, dd, pre { margin: 0; padding: 0 }
a { color: var(--accent) }
:focus-visible { outline: 2px solid var(--accent); outline-offset: 1px }

.bar { position: sticky; top: 0; z-index: 1; background: var(--card); border-bottom: 1px solid var(--line) }
form, main { max-width: 1180px; margin: auto; padding: 12px 24px }
form { display: flex; flex-wrap: wrap; gap: 8px 14px; align-items: end }
h1 { margin-right: 14px; font-size: 21px; line-height: 1.25; letter-spacing: -.02em; color: var(--accent) }
h1 span { display: block; max-width: 190px; overflow: hidden; text-overflow: ellipsis; white-space: nowrap;
  font: 12px/1.7 var(--mono); letter-spacing: 0; color: var(--muted) }
.field { display: grid; gap: 2px }
.wide { flex: 1 1 200px }
label, dt { font-size: 11px; font-weight: 600; letter-spacing: .06em; text-transform: uppercase; color: var(--muted) }
input, select { height: 34px; padding: 0 10px; border: 1px solid var(--line); border-radius: 7px;
  background: var(--sunk); color: inherit; font: inherit; font-size: 14px }
select { max-width: 230px }
#offline { padding: 6px; text-align: center; background: var(--warning-soft); color: var(--warning) }

main { display: grid; grid-template-columns: minmax(0, 1fr); gap: 14px; padding-block: 16px 48px }
.summary { display: flex; flex-wrap: wrap; gap: 4px 18px; font-size: 14px; color: var(--muted) }
.summary strong { color: var(--ink) }
.summary .error, .summary .warning { font-weight: 600; color: var(--tone) }
.coverage { margin-left: auto }
progress { width: 110px; margin-right: 6px; accent-color: var(--accent) }
.error { --tone: var(--error); --wash: var(--error-soft) }
.warning { --tone: var(--warning); --wash: var(--warning-soft) }
.nothing { padding: 64px; text-align: center; color: var(--muted) }
nav { display: flex; justify-content: center; gap: 28px; padding: 10px; color: var(--muted) }

.card { overflow: hidden; border: 1px solid var(--line); border-radius: 10px; background: var(--card) }
.card > header { display: flex; flex-wrap: wrap; gap: 4px 10px; align-items: baseline; padding: 9px 16px;
  border-bottom: 1px solid var(--line) }
.card h2 { font: 600 14px/1.5 var(--mono); overflow-wrap: anywhere }
.card > header .place { margin-left: auto }
.place { font: 12px/1.5 var(--mono); color: var(--muted); overflow-wrap: anywhere }
.badge, .variant { padding: 1px 8px; border-radius: 10px; background: var(--accent-soft); color: var(--accent);
  font-size: 12px; font-weight: 600; overflow-wrap: anywhere }
.body { display: flex }
.rows { flex: 1; min-width: 0; container-type: inline-size }
.row { display: grid; grid-template-columns: 360px minmax(0, 1fr) }
.row + .row { border-top: 1px solid var(--line) }
.row:only-child { min-height: 100% }
.source { padding: 11px 16px; background: var(--sunk) }
.variant { display: inline-block; margin-bottom: 5px }
code { display: block; font: 13px/1.7 var(--mono); white-space: pre-wrap; overflow-wrap: anywhere }
code[dir=rtl] { font-family: inherit; font-size: 14px }
var { font: 13px var(--mono); color: var(--accent) }
dl { display: grid; grid-template-columns: 46px minmax(0, 1fr); gap: 3px 10px; align-items: baseline;
  align-content: start; padding: 11px 16px }
dd { overflow-wrap: anywhere }
dt { align-self: start; line-height: 23px }
.as-html { contain: paint; align-self: start }
.as-text { white-space: pre-wrap; color: var(--muted) }
.as-sms { font-size: 13px; line-height: 23px; color: var(--tone, var(--muted)) }
.as-email summary { display: flex; gap: 10px; align-items: baseline; cursor: pointer; color: var(--muted) }
.as-email summary span { flex: 1; overflow: hidden; text-overflow: ellipsis; white-space: nowrap }
.as-email summary:has([dir=rtl]) { flex-direction: row-reverse }
.as-email summary::after { content: "Open"; font-size: 12px; font-weight: 600; color: var(--accent) }
.as-email [open] summary::after { content: "Close" }
iframe { display: block; width: 100%; height: 150px; margin-top: 6px; border: 0; border-radius: 8px;
  outline: 1px solid var(--line) }

ul { display: grid; grid-template-columns: minmax(0, 1fr); gap: 8px; align-content: start; list-style: none }
pre { font: 12px/1.5 var(--mono); white-space: pre-wrap; overflow-wrap: anywhere }
.findings { flex: 0 0 360px; padding: 10px; border-left: 1px solid var(--line) }
.finding { padding: 8px 12px; border-radius: 7px; background: var(--wash) }
.finding strong { margin-right: 4px; font-size: 12px; letter-spacing: .03em; color: var(--tone) }
.failure { padding: 12px 16px; color: var(--error) }
.files summary { padding: 9px 16px; cursor: pointer; font-size: 14px; font-weight: 600; color: var(--warning) }
.files ul { padding: 0 12px 12px }
.broken { padding: 12px; border: 1px solid var(--error); border-radius: 10px; background: var(--card) }
.broken h2 { margin: 0 4px 8px; font-size: 15px; color: var(--error) }

@container (max-width: 640px) { .row { display: block } }
@media (max-width: 900px) {
  form, main { padding-inline: 12px }
  .bar { position: static }
  .body { display: block }
  .findings { border-top: 1px solid var(--line); border-left: 0 }
}
`;

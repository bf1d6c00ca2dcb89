/** The styles of the frame around every view. */
export const PAGE_STYLE = `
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

h3, figure { margin: 0 }
#page { display: grid; grid-template-columns: 210px minmax(0, 1fr); min-height: 100vh }
.skip { position: absolute; top: -50px; left: 8px; z-index: 3; padding: 6px 12px; border-radius: 7px; background: var(--card) }
.skip:focus { top: 8px }
aside { position: sticky; top: 0; height: 100vh; overflow-y: auto; padding: 14px 12px; background: var(--card);
  border-right: 1px solid var(--line) }
h1 { padding: 0 10px 14px; font-size: 21px; line-height: 1.25; letter-spacing: -.02em; color: var(--accent) }
h1 span { display: block; overflow: hidden; text-overflow: ellipsis; white-space: nowrap; font: 12px/1.7 var(--mono);
  letter-spacing: 0; color: var(--muted) }
aside .label { padding: 12px 10px 6px }
aside ul { gap: 2px }
aside a { display: block; padding: 6px 10px; border-radius: 7px; font-size: 14px; color: inherit; text-decoration: none;
  overflow-wrap: anywhere }
aside a:hover { background: var(--page) }
aside a[aria-current] { background: var(--accent-soft); color: var(--accent); font-weight: 600 }
.bar { position: sticky; top: 0; z-index: 1; background: var(--card); border-bottom: 1px solid var(--line) }
form { display: flex; flex-wrap: wrap; gap: 8px 16px; align-items: end; min-height: 74px; padding: 10px 24px }
form h2 { flex: 1 1 120px; align-self: center; font-size: 19px; letter-spacing: -.01em; overflow-wrap: anywhere }
.field { display: grid; gap: 2px }
.wide { flex: 1 1 200px }
label, dt, .label { font-size: 11px; font-weight: 600; letter-spacing: .06em; text-transform: uppercase; color: var(--muted) }
input, select, .switch { height: 34px; border: 1px solid var(--line); border-radius: 7px; background: var(--sunk);
  color: inherit; font: inherit; font-size: 14px }
input, select { padding: 0 10px }
select { max-width: 230px }
.switch { display: flex; padding: 2px }
.switch a { padding: 0 11px; border-radius: 5px; line-height: 28px; color: var(--muted); text-decoration: none; white-space: nowrap }
.switch a[aria-current] { background: var(--accent-soft); color: var(--accent); font-weight: 600 }
#offline { position: fixed; inset: auto 0 0; z-index: 2; padding: 8px; text-align: center; background: var(--warning-soft);
  color: var(--warning) }
main, .alerts { display: grid; grid-template-columns: minmax(0, 1fr); gap: 14px }
main { padding: 18px 24px 48px; scroll-margin-top: 80px }
.alerts:empty { display: none }
.error { --tone: var(--error); --wash: var(--error-soft) }
.warning { --tone: var(--warning); --wash: var(--warning-soft) }
.nothing { padding: 64px; text-align: center; color: var(--muted) }
.card { overflow: hidden; border: 1px solid var(--line); border-radius: 10px; background: var(--card) }
.card > header { display: flex; flex-wrap: wrap; gap: 4px 10px; align-items: baseline; padding: 9px 16px;
  border-bottom: 1px solid var(--line) }
.card > header .place { margin-left: auto }
.place { font: 12px/1.5 var(--mono); color: var(--muted); overflow-wrap: anywhere }
.badge, .variant { padding: 1px 8px; border-radius: 10px; background: var(--accent-soft); color: var(--accent);
  font-size: 12px; font-weight: 600; overflow-wrap: anywhere }
ul { display: grid; grid-template-columns: minmax(0, 1fr); gap: 8px; align-content: start; list-style: none }
pre { font: 12px/1.5 var(--mono); white-space: pre-wrap; overflow-wrap: anywhere }
.finding { padding: 8px 12px; border-radius: 7px; background: var(--wash) }
.finding strong { margin-right: 4px; font-size: 12px; letter-spacing: .03em; color: var(--tone) }
.files summary { padding: 9px 16px; cursor: pointer; font-size: 14px; font-weight: 600; color: var(--warning) }
.files ul { padding: 0 12px 12px }
.broken { padding: 12px; border: 1px solid var(--error); border-radius: 10px; background: var(--card) }
.broken h2 { margin: 0 4px 8px; font-size: 15px; color: var(--error) }
@media (max-width: 900px) {
  #page { display: block }
  aside, .bar { position: static; height: auto }
  aside { padding-bottom: 4px; border-right: 0 }
  aside ul { display: flex; flex-wrap: wrap }
  aside .label { display: none }
  form, main { padding-inline: 12px }
}
`;

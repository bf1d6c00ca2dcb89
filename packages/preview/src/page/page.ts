import { html, type SafeString, tag, trusted } from "@safefmt/safe-buffer";
import { CATALOG_STYLE } from "./catalog-style";
import type { Chosen, View } from "./controls";
import { type FileProblems, problemsView } from "./problems";
import { SAMPLE_STYLE } from "./sample-style";
import { SCRIPT } from "./script";
import { PAGE_STYLE } from "./style";

/** What is the same in every view. */
interface PageFrame {
  readonly name: string;
  /** The samples to list. */
  readonly names: readonly string[];
  readonly hasCatalog: boolean;
  readonly problems?: FileProblems;
  readonly changes?: string;
}

function sidebar({ name, names, hasCatalog }: PageFrame, chosen: Chosen): SafeString {
  const link = (label: string, sample: string, isCurrent: boolean): SafeString =>
    html`<li>${tag.a(label, { href: chosen.link({ sample }), "aria-current": isCurrent ? "page" : undefined })}</li>`;
  return html`<aside><h1>safefmt <span>${name}</span></h1>
<nav aria-label="Samples">${hasCatalog && html`<ul>${link("All messages", "", chosen.sample === undefined)}</ul>`}
${names.length > 0 && html`<p class="label">${hasCatalog ? "Mails" : "Samples"}</p><ul>${names.map((each) => link(each, each, each === chosen.sample))}</ul>`}
</nav></aside>`;
}

export function pageView(frame: PageFrame, { controls, main }: View, chosen: Chosen, nonce: string): SafeString {
  return html`<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width,initial-scale=1">
<title>${chosen.sample ?? frame.name} · safefmt preview</title>
<link rel="icon" href="data:,">
<style>${trusted(PAGE_STYLE + CATALOG_STYLE + SAMPLE_STYLE)}</style>
</head>
<body data-changes="${frame.changes}">
<div id="page"><a class="skip" href="#main">Skip to the message</a>${sidebar(frame, chosen)}<div class="work">
<header class="bar"><form>${controls}</form></header>
<main id="main"><div class="alerts">${frame.problems && problemsView(frame.problems)}</div>${main}</main>
</div></div>
<p id="offline" role="alert" hidden>The server is not answering. This page will follow when it does.</p>
<script type="module" nonce="${trusted(nonce)}">${trusted(SCRIPT)}</script>
</body>
</html>
`;
}

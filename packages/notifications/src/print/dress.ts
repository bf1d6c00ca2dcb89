// Adds the markup around a label: bidi isolation, the decorator's tags and the link.

import { missingIsolates, pairIsolates } from "@safefmt/base";
import { startsWithBlock } from "@safefmt/markup";
import { html, type SafeString } from "@safefmt/safe-buffer";
import type { Step } from "../compile/message";
import { HAS_LINK } from "../compile/template";
import type { Label } from "../types";
import type { Words } from "../values/words";
import { isDisturbing } from "./label";

function isolated(label: Words): SafeString {
  if (typeof label === "string") return html`<bdi>${pairIsolates(label)}</bdi>`;
  // A block element is already isolated, and <bdi> is not allowed around a table row.
  if (startsWithBlock(label.toString())) return label;
  const [before, after] = missingIsolates(label.toString());
  return html`<bdi>${before}${label}${after}</bdi>`;
}

/** Applies the step's decorator to a label. */
export function decorated(label: Words, text: string, value: unknown, isViewer: boolean, step: Step): SafeString {
  const safe = html`${label}`;
  if (!step.decorator) return safe;
  const given: Label = Object.assign(safe, { text, value, isViewer });
  return html`${step.decorator(given)}`;
}

/** A label in its sentence: isolated, then decorated, then linked. */
export function dressed(
  label: Words,
  text: string,
  value: unknown,
  url: unknown,
  isViewer: boolean,
  step: Step,
): SafeString {
  const isolates = isDisturbing(value, text, step);
  if (typeof label !== "string" && !isolates && !url && !step.decorator) return label;
  let markup = decorated(isolates ? isolated(label) : label, text, value, isViewer, step);
  // A decorator may have printed `text` in place of the label.
  if (isolates && !step.tags && !markup.toString().includes("<bdi>")) markup = isolated(markup);
  return url && !HAS_LINK.test(markup.toString()) ? html`<a href="${url}">${markup}</a>` : markup;
}

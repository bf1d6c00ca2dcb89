import { escapeText, inlineText } from "@safefmt/markup";
import type { Fixed, Message, Step } from "@safefmt/notifications/internal";
import { HtmlPrinter, type Template } from "@safefmt/notifications/internal";
import { printUrl, UrlPieces } from "@safefmt/safe-buffer/internal";

/** Prepares a URL for use in an email's visible text. */
type Resolve = (url: string) => string;

/** Prints a template that went through `withAddresses`. */
export class AddressPrinter extends HtmlPrinter {
  #fixed = [""];
  #values: unknown[] = [];

  constructor(
    message: Message,
    readonly resolve: Resolve,
  ) {
    super(message);
  }

  override fixed(fixed: Fixed): void {
    const { addressBefore, addressAfter } = fixed;
    if (addressBefore) this.#fixed[this.#values.length] += addressBefore.after;
    if (!addressBefore?.goesOn && (this.#values.length > 0 || this.#fixed[0] !== "")) this.#finishAddress();
    this.addFixed(fixed);
    if (addressAfter) this.#fixed[this.#values.length] += addressAfter.before;
  }

  override outside(step: Step, values: readonly unknown[]): void {
    if (!step.placeholder.address) this.addOutside(step, values);
    else {
      this.#values.push(values[step.index]);
      this.#fixed.push("");
    }
  }

  protected addFixed(fixed: Fixed): void {
    super.fixed(fixed);
  }

  protected addOutside(step: Step, values: readonly unknown[]): void {
    super.outside(step, values);
  }

  protected addAddress(markup: string, text: string): void {
    this.html.value(markup);
    this.text += text;
  }

  #finishAddress(): void {
    const [fixed, values] = [this.#fixed, this.#values];
    [this.#fixed, this.#values] = [[""], []];
    // A skipped section may have held the start of the URL. In that case, the rest is ordinary text.
    const isAddress = /^https?:/i.test(fixed[0] as string) || (fixed[0] === "" && /[?&]/.test(fixed.join("")));
    const markup = isAddress
      ? printUrl({ fixed, values })
      : fixed.map((text, i) => text + escapeText(`${values[i] ?? ""}`)).join("");
    const written = inlineText(markup);
    const text = isAddress ? this.resolve(written) : written;
    this.addAddress(text === written ? markup : escapeText(text), text);
  }
}

/** Prepares a catalog message that is included in a URL. `text` is the rendered message. */
export function includedUrl(
  { template, values }: { template: Template; values: unknown[] },
  text: string,
): UrlPieces | string {
  const { text: outline, holes } = template.plan.outline;
  if (values.length === 0 || outline.includes("<")) return text;
  const fixed = [-1, ...holes].map((hole, i) => {
    const own = (template.fixed[i]?.addressBefore?.after ?? "") + outline.slice(hole + 1, holes[i]);
    return (own + (template.fixed[i]?.addressAfter?.before ?? "")).replace(/["'>]/g, escapeText);
  });
  // A message written as a YAML block scalar ends in a line break, which must not go into the URL.
  fixed.push((fixed.pop() as string).trimEnd());
  return new UrlPieces(fixed, values, text);
}

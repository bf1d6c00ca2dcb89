/**
 * A URL, or part of one, that is not yet joined: `fixed[0] values[0] fixed[1] …`. The fixed text is markup. When used
 * as a value in a template's URL, the fixed text counts as part of the template, so `values` cannot change the host.
 */
export class UrlPieces {
  /** `text` is what it prints anywhere else, such as in a query. */
  constructor(
    readonly fixed: readonly string[],
    readonly values: readonly unknown[],
    readonly text = "",
  ) {}

  toString(): string {
    return this.text;
  }
}

/** In a query or fragment, and after `mailto:`, `tel:` or `sms:`, a value is encoded as one piece of data. */
const TAKES_DATA = /\?|(?<!&)#|^(?:mailto|tel|sms):/i;

/** The same URL, with no `UrlPieces` among its values. */
export function spliced(url: Pick<UrlPieces, "fixed" | "values">): UrlPieces {
  const fixed = [url.fixed[0] as string];
  const values: unknown[] = [];
  let takesData = false;
  for (const [i, value] of url.values.entries()) {
    takesData ||= TAKES_DATA.test(url.fixed[i] as string);
    const inner: Pick<UrlPieces, "fixed" | "values"> =
      value instanceof UrlPieces && !takesData
        ? value
        : { fixed: ["", ""], values: [value instanceof UrlPieces ? value.text : value] };
    takesData ||= inner.fixed.some((text) => TAKES_DATA.test(text));
    fixed[fixed.length - 1] += inner.fixed[0] as string;
    fixed.push(...inner.fixed.slice(1));
    values.push(...inner.values);
    fixed[fixed.length - 1] += url.fixed[i + 1] as string;
  }
  return new UrlPieces(fixed, values);
}

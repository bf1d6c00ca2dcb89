/**
 * A URL, or a stretch of one, that is not put together yet: `fixed[0] values[0] fixed[1] …`, where the fixed text is
 * markup. As a value in a template's URL it counts as if the template had written it, so its values cannot change its host.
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

/** In a query, and in the address of a `mailto:` or its like, a value is one piece of data. */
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

// Decides where a URL's host ends, when a value is inside the host or directly after it.
import { lazyPattern } from "@safefmt/base";

/** The host so far, without a user's name or password. */
export interface Host {
  readonly text: string;
  /** The same host, without the text that came from plain values. */
  readonly written: string;
}

/** What the fixed text after a value says of the host. */
export interface Ahead {
  /** The start of that fixed text, up to the next value or the end of the host. */
  readonly rest: string;
  /** Whether the host ends in two fixed labels, as in `.example.com`, and whether a `/` follows them. */
  readonly domain: "none" | "bare" | "before-slash";
  readonly hasAt: boolean;
}

export const NO_HOST: Host = { text: "", written: "" };

const HOST_NAME = /* @__PURE__ */ lazyPattern(String.raw`^[\p{L}\p{M}\p{N}._-]*$`);
const ENDS_NAME = /* @__PURE__ */ lazyPattern(String.raw`[\p{L}\p{N}\]]$`);
const HOST_AND_PORT = /* @__PURE__ */ lazyPattern(String.raw`^[\p{L}\p{M}\p{N}._:[\]-]*$`);
const TWO_LABELS = /[.@][^.@:]+\.[^.@:]+\.?(?::\d*)?$/;
const LONGEST_HOST = 255;

/**
 * Appends to a host. Only its end, and whether it has a dot, are kept. So a host with many values takes linear time.
 */
function extend(host: string, text: string): string {
  const longer = text.includes("@") ? text.slice(text.lastIndexOf("@") + 1) : host + text;
  return longer.length > LONGEST_HOST ? (longer.includes(".") ? "." : "") + longer.slice(-LONGEST_HOST) : longer;
}

export const extendHost = (host: Host, text: string, isWritten: boolean): Host => ({
  text: extend(host.text, text),
  written: isWritten ? extend(host.written, text) : host.written,
});

/** For each piece of a URL's fixed text, what that piece and the later pieces say about the host. */
export function lookAhead(fixed: readonly string[]): Ahead[] {
  const ahead: Ahead[] = [];
  for (let i = fixed.length - 1; i >= 0; i--) {
    const text = fixed[i] as string;
    const rest = text.slice(0, text.search(/[/?#]|$/));
    const later = rest === text ? ahead.at(-1) : undefined;
    const end = later && rest.endsWith(":") ? fixed[i + 1]?.[0] : text[rest.length];
    const own = !TWO_LABELS.test(rest) ? "none" : end === "/" ? "before-slash" : "bare";
    const domain = later && later.domain !== "none" ? later.domain : own;
    ahead.push({ rest, domain, hasAt: rest.includes("@") || later?.hasAt === true });
  }
  return ahead.reverse();
}

/**
 * Whether the host is complete before the value. True for `https://a.com%{path}.tar.gz`. False for
 * `https://b.s3%{region}.a.com/`.
 */
function isWhole({ text, written }: Host, { rest, domain }: Ahead): boolean {
  if (domain === "before-slash" || /^$|[.:]$/.test(text)) return false;
  // A host label cannot end in a hyphen. So after a hyphen, a domain continues the host even if no `/` follows.
  if (/\.|:\d*$|\]$/.test(written) && !written.endsWith(".")) return !(written.endsWith("-") && domain === "bare");
  if (domain === "bare" || rest.includes("@") || !ENDS_NAME().test(text)) return false;
  return text.includes(".") || !rest.includes(".");
}

/** The component of the URL that a value after `host` fills, or `undefined` if it would change the host. */
export function componentAfter(host: Host, value: string, ahead: Ahead): "user" | "host" | "path" | undefined {
  const { rest, domain, hasAt } = ahead;
  if (isWhole(host, ahead)) {
    if (value !== "") return /^[/?#]/.test(value) ? "path" : undefined;
    // The value is empty, so the fixed text after it would join the host.
    return rest === "" || (!hasAt && (/^:\d*$/.test(rest) || !/[.:]/.test(host.text))) ? "host" : undefined;
  }
  if (rest.includes("@")) return "user";
  const allowed = host.text.endsWith(":") ? /^\d*$/ : rest === "" && domain === "none" ? HOST_AND_PORT() : HOST_NAME();
  return allowed.test(value) ? "host" : undefined;
}

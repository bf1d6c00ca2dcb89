import { extendHost, type Host, NO_HOST } from "./host";

const BEFORE_HOST = /^(?:(?:https?:)?\/{2,}|[a-z][a-z\d+.-]*:\/\/)/i;
const UNSETTLED = /^(?:[a-z][a-z\d+.-]*|(?:[a-z][a-z\d+.-]*:)?\/?)$/i;
const DOT_SEGMENT = /^(?:\.|%2e){1,2}[\0- ]*$/i;
/** How many characters to keep: more than any dot segment, or any scheme with special handling. */
const ENOUGH = 12;

/** A `base` is a value that starts the URL, and a `segment` a value in a path that the programmer began. */
export type Source = "written" | "base" | "segment" | "value";

/** Normalises URL text as a browser does: removes tabs and newlines, and turns backslashes into slashes. */
export const normalise = (text: string): string =>
  /[\t\n\r\\]/.test(text) ? text.replace(/[\t\n\r]/g, "").replaceAll("\\", "/") : text;

/**
 * An incremental URL parser. It keeps only the state that decides the next value's component, so each piece is read
 * once.
 */
export class UrlReader {
  component: "start" | "host" | "path" | "query" = "start";
  /** The text before the host or path: a scheme and slashes. */
  start = "";
  host: Host = NO_HOST;
  /** Whether the programmer wrote a slash, not counting the `//` before a host. */
  afterSlash = false;
  atParameter = false;
  /** Whether a path segment that contains a value is `.` or `..`. */
  hasDotSegment = false;
  #segment = "";
  #segmentHasValue = false;

  /** Copies the parser state, so that the fixed start of a template's URL is parsed only once. */
  copy(): UrlReader {
    const copy = new UrlReader();
    copy.component = this.component;
    copy.start = this.start;
    copy.host = this.host;
    copy.afterSlash = this.afterSlash;
    copy.atParameter = this.atParameter;
    copy.#segment = this.#segment;
    return copy;
  }

  read(piece: string, source: Source): void {
    this.#segmentHasValue ||= source === "segment";
    if (piece === "") return;
    const end = this.component === "query" ? -1 : piece.search(/[?#]/);
    if (this.component !== "query") {
      let text = normalise(end < 0 ? piece : piece.slice(0, end));
      if (this.component === "start") text = this.#readStart(text);
      if (this.component === "host" && text.includes("/")) this.component = "path";
      if (this.component === "host") this.host = extendHost(this.host, text, source === "written" || source === "base");
      else this.#readPath(text, source);
      if (end < 0) return;
      this.endSegment();
      this.component = "query";
    }
    this.atParameter = end === piece.length - 1 || piece.endsWith("&") || piece.endsWith("#");
  }

  endSegment(): void {
    this.hasDotSegment ||= this.#segmentHasValue && DOT_SEGMENT.test(this.#segment);
    this.#segment = "";
    this.#segmentHasValue = false;
  }

  #readStart(text: string): string {
    const whole = this.start === "" ? text.replace(/^[\0- ]+/, "") : this.start + text;
    const opening = BEFORE_HOST.exec(whole)?.[0];
    if (opening !== undefined) {
      this.component = "host";
      this.start = opening;
      this.afterSlash = false;
      return whole.slice(opening.length);
    }
    if (UNSETTLED.test(whole)) this.start = whole.slice(0, ENOUGH) + whole.slice(ENOUGH).replace(/^[^:/]+/, "");
    else {
      this.component = "path";
      this.start = whole.slice(0, ENOUGH);
    }
    return text;
  }

  #readPath(text: string, source: Source): void {
    let start = 0;
    for (let slash = text.indexOf("/"); slash >= 0; slash = text.indexOf("/", start)) {
      this.#segment += text.slice(start, slash);
      this.endSegment();
      this.#segmentHasValue = source === "segment";
      this.afterSlash ||= source === "written";
      start = slash + 1;
    }
    if (this.#segment.length < ENOUGH) this.#segment += text.slice(start);
  }
}

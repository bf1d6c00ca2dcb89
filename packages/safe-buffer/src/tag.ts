import { Cache, locate, Problem } from "@safefmt/base";
import {
  CLOSED,
  type ElementName,
  endingOf,
  escapeText,
  isElementName,
  RAW_ELEMENTS,
  VOID_ELEMENTS,
  type VoidElement,
} from "@safefmt/markup";
import { type AttributeMap, startTagPrinter } from "./attributes";
import { refusal } from "./errors";
import { type Attributes, isTrusted } from "./marks";
import { keepFirstNewline, keepShownInSvg } from "./policy/seams";
import { isNothing, plainText } from "./policy/values";
import { markupWithValues, SafeString, safeOf } from "./safe-string";
import { Output } from "./template/output";
import type { PlanStep } from "./template/plan";
import type { Writer } from "./template/writers";
import { ANYWHERE, withSpan } from "./value-spans";

// The number is for `names.map(tag.b)`, which passes an index.
type Builder = (content?: unknown, attrs?: AttributeMap | Attributes | number) => SafeString;
type VoidBuilder = (attrs?: AttributeMap | Attributes) => SafeString;
type Tags = { readonly [Name in ElementName]: Name extends VoidElement ? VoidBuilder : Builder } & {
  readonly [name: string]: Builder;
};

const GUARDS = /* @__PURE__ */ new Map([
  ["pre", keepFirstNewline],
  ["text", keepShownInSvg],
]);

const plainBuilders = /* @__PURE__ */ new WeakMap<object, readonly [start: string, end: string]>();

/** The start and end tags of a `tag` builder that only wraps its content. Undefined for any other function. */
export const tagsAround = (builder: object): readonly [start: string, end: string] | undefined =>
  plainBuilders.get(builder);

/** The writer for an element's content. Undefined if the content is ordinary text and markup. */
function contentWriter(element: string): Writer | undefined {
  if (element === "script" || element === "style") {
    return ([content]) => {
      if (isTrusted(content) || isNothing(content)) return plainText(content);
      const start = element.length + 2;
      throw refusal("CODE_CONTEXT", `<${element}>`, `<${element}>…</${element}>`, { start, end: start + 1 });
    };
  }
  if (!RAW_ELEMENTS.has(element) || element === "noscript") return undefined;
  const write: Writer = ([content]) => escapeText(plainText(content));
  return element === "textarea" ? (values, before) => keepFirstNewline(write(values, before)) : write;
}

function builderFor(key: string): Builder {
  const name = key.replaceAll("_", "-");
  const element = name.toLowerCase();
  if (!/^[a-z][a-z\d:.-]*$/.test(element) || element === "plaintext") {
    throw refusal("INVALID_NAME", "element", key, { start: 0, end: key.length });
  }
  const bare = `<${name}>`;
  const endTag = `</${name}>`;
  const print = startTagPrinter(name);
  const startTag = (attrs: unknown): string =>
    attrs === undefined || attrs === null || typeof attrs === "number" ? bare : print(attrs as AttributeMap);
  if (VOID_ELEMENTS.has(element))
    return (attrs, second) => new SafeString(startTag(attrs ?? second), undefined, ANYWHERE, CLOSED);
  const step: PlanStep = { slot: 0, write: contentWriter(element), after: endTag, guard: GUARDS.get(element) };
  const isOrdinary = !step.write && !step.guard;
  const ending = endingOf(bare + endTag);
  const within = endingOf(bare) === CLOSED ? "" : bare;
  const builder: Builder = (content, attrs) => {
    try {
      const start = startTag(attrs);
      if (isOrdinary && typeof content === "string") {
        // Fast path: gives the same result as the `Output` code below.
        const escaped = escapeText(content);
        const inTag = start === bare ? undefined : withSpan(undefined, 0, start.length, ANYWHERE);
        return markupWithValues(
          start + escaped + endTag,
          withSpan(inTag, start.length, escaped.length, ANYWHERE),
          ending,
        );
      }
      const output = new Output("", ending);
      output.fixed(start, start !== bare);
      output.within = within;
      output.step(step, [content]);
      output.fixed(endTag);
      return safeOf(output);
    } catch (error) {
      const isMap = error instanceof Problem && content?.constructor === Object;
      const problem = isMap
        ? new Problem(error.code, error.cause, `Attributes come second: tag.${key}(null, { … })`)
        : error;
      throw locate(problem, `tag.${key}(content, attrs)`, { start: key.length + 5, end: key.length + 12 });
    }
  };
  if (isOrdinary) plainBuilders.set(builder, [bare, endTag]);
  return builder;
}

const builders = /* @__PURE__ */ new Cache<Builder>();

const missingBuilders: ProxyHandler<object> = {
  get(target, key, receiver) {
    // `await`, JSON and string conversion probe for these, and must not get a builder.
    if (typeof key !== "string" || key === "then" || key === "toJSON" || key in target) return Reflect.get(target, key);
    const builder = builders.get(key) ?? builders.set(key, builderFor(key));
    // A proxy is slow, so HTML's own elements become properties as they are used.
    if (isElementName(key) && key === key.toLowerCase()) {
      Reflect.defineProperty(receiver, key, { value: builder, writable: true, configurable: true });
    }
    return builder;
  },
};

export const tag: Tags = /* @__PURE__ */ Object.create(/* @__PURE__ */ new Proxy({}, missingBuilders));

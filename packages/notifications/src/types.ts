import type { SafeString, Trusted } from "@safefmt/safe-buffer";

/** A person or thing with a name. It is linked if it has a `url`, and may be the viewer if it has an `id`. */
export interface Entity {
  readonly name: string | SafeString;
  readonly type?: string | null;
  readonly id?: string | number | bigint | null;
  readonly url?: string | URL | Trusted | null;
  /** Selects the variant with this key, such as `female`. */
  readonly gender?: string | null;
}

/**
 * The reader: an entity's `type` and `id`, or a name. If there is no `type`, add `name` to distinguish the reader from
 * other entities with the same id.
 */
export type Viewer =
  string | { readonly type?: string | null; readonly id: string | number | bigint; readonly name?: unknown };

/** What a decorator receives: the escaped label, with its plain text and original value. */
export interface Label<Value = unknown> extends SafeString {
  /** The label as plain text. */
  readonly text: string;
  /** The object, or the item of a list. */
  readonly value: Value;
  readonly isViewer: boolean;
}

// Declared as a method, so that a decorator may name a narrower type for its value.
/**
 * Adds markup to a label, in the HTML output only. If a decorator returns a plain string, the string is escaped.
 * @example (label: Label<User>) => tag.a(label, { href: `/users/${label.value.id}` })
 */
export type Decorator = { decorate(label: Label): unknown }["decorate"];

/** What a format knows of the reader. */
export interface FormatContext {
  readonly locale: string;
  readonly timeZone: string;
  readonly now: Date | number | string | undefined;
}

// Declared as a method, so that a format may name a narrower type for its value.
/** Turns an object, or an item of a list, into its label for both outputs. */
export type Format = { format(value: unknown, context: FormatContext): string | SafeString }["format"];

/** How objects are shown, by their names in the templates. */
export interface PresentationOptions {
  readonly decorate?: Readonly<Record<string, Decorator | undefined>>;
  readonly formats?: Readonly<Record<string, Format | undefined>>;
  /** More styles for placeholders such as `%{total:price}`. */
  readonly styles?: Readonly<Record<string, Format | undefined>>;
  /** The placeholder names whose plain string values are people. Default `user`, `users` and `target`. */
  readonly people?: readonly string[];
  /** The most names that a list shows. Default 3. */
  readonly maxNames?: number;
}

/** Which event an error is about. `locale` is set if a translation failed and a fallback language was used. */
export interface ErrorDetails {
  readonly event: unknown;
  readonly index?: number;
  readonly locale?: string;
}

/** Who is reading. */
export interface RenderOptions {
  readonly viewer?: Viewer | null;
  readonly locale?: string | null;
  /** An IANA name, or an offset such as "+02:00". Default UTC. */
  readonly timeZone?: string | null;
  /** What `relativeTime` counts from. Default the present. */
  readonly now?: Date | number | string;
  /**
   * Called for each translation that fails and falls back, each event that `feed` leaves out, and an unknown
   * `timeZone`.
   */
  readonly onError?: (error: Error, details: ErrorDetails) => void;
}

/** One notification in both forms. */
export interface Rendered {
  readonly html: SafeString;
  /**
   * Plain text. Do not send it to a chat service, which would interpret mentions and markup. Use `safefmt/channels`.
   */
  readonly text: string;
}

/** Many notifications: `html` is a `<ul>`, `text` has one line for each, and `items` has each one separately. */
export interface Feed extends Rendered {
  readonly items: Rendered[];
}

/** What `check` reports. */
export interface CheckOptions {
  /** Also warn of what may be deliberate, such as a name that a translation drops. */
  readonly all?: boolean;
}

/**
 * A span of a message's text, with its formatting. Parts are plain JSON, and a field that does not apply is absent.
 * @example { text: "Bob", bold: true, url: "/bob", name: "user", entity: { type: "user", id: 8 } }
 */
export interface Part {
  readonly text: string;
  readonly bold?: boolean;
  readonly italic?: boolean;
  readonly underline?: boolean;
  readonly strike?: boolean;
  readonly code?: boolean;
  /** The link target. Parts are plain data, so validate the URL again before you use it. */
  readonly url?: string;
  /** Set on a relative link that a user wrote. Without `baseUrl`, a channel drops the link instead of throwing. */
  readonly ugc?: boolean;
  /** The name of the object that this part came from. */
  readonly name?: string;
  readonly entity?: { readonly type?: string; readonly id?: string | number };
  readonly isViewer?: boolean;
  /** Whether the part needs bidi isolation, so that it cannot change the direction of the surrounding text. */
  readonly isolate?: boolean;
}

/** Something wrong in a catalog. */
export interface Finding {
  readonly locale: string;
  readonly type: string;
  readonly code: string;
  readonly severity: "error" | "warning";
  readonly message: string;
}

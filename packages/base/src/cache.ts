/** About how many bytes one cache may hold. */
const BUDGET = 4_000_000;
const ENTRY_BYTES = 200;

/**
 * A cache of compiled values that holds about 4 MB. When the cache is full, it evicts random entries. A program that
 * cycles through slightly more keys than fit still gets mostly hits. Evicting the oldest entry would miss every time.
 */
export class Cache<Value> {
  readonly #values = new Map<string, Value>();
  /** Each key with its size, in no order. */
  readonly #held: [key: string, bytes: number][] = [];
  #bytes = 0;
  #seed = 1;

  get(key: string): Value | undefined {
    return this.#values.get(key);
  }

  /** Caches and returns `value`. `size` estimates its memory, in units of about 300 bytes (one directive). */
  set(key: string, value: Value, size = 0): Value {
    const bytes = ENTRY_BYTES + key.length * 2 + size * 300;
    if (bytes > BUDGET) return value;
    if (!this.#values.has(key)) {
      while (this.#bytes + bytes > BUDGET && this.#held.length > 0) this.#dropOne();
      this.#bytes += bytes;
      this.#held.push([key, bytes]);
    }
    this.#values.set(key, value);
    return value;
  }

  #dropOne(): void {
    const held = this.#held;
    // Next.js does not allow `Math.random` while it prerenders a page.
    this.#seed = (this.#seed * 48271) % 0x7fffffff;
    const at = this.#seed % held.length;
    const [key, bytes] = held[at] as (typeof held)[number];
    held.copyWithin(at, -1).pop();
    this.#values.delete(key);
    this.#bytes -= bytes;
  }
}

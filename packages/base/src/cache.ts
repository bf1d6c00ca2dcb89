const BUDGET = 2_000_000;
const ENTRY_WEIGHT = 500;

/**
 * A map of compiled things that holds about 2 MB. It empties itself when full: a working set comes
 * back at once, and a hit costs one lookup and no bookkeeping.
 */
export class Cache<Value> {
  readonly #entries = new Map<string, Value>();
  #weight = 0;
  #lastKey = "";
  #lastValue: Value | undefined;

  get(key: string): Value | undefined {
    // A loop asks for the same key again and again.
    if (key === this.#lastKey) return this.#lastValue;
    const value = this.#entries.get(key);
    if (value !== undefined) {
      this.#lastKey = key;
      this.#lastValue = value;
    }
    return value;
  }

  /** Keeps and returns `value`, which is made of `size` directives or the like. */
  set(key: string, value: Value, size = 0): Value {
    const weight = ENTRY_WEIGHT + key.length * 2 + size * 300;
    if (weight > BUDGET) return value;
    if (this.#weight + weight > BUDGET) {
      this.#entries.clear();
      this.#weight = 0;
    }
    this.#weight += weight;
    this.#entries.set(key, value);
    this.#lastKey = key;
    this.#lastValue = value;
    return value;
  }
}

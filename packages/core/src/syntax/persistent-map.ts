const none: ReadonlyMap<string, never> = new Map<string, never>();

/** An immutable map that is cheap to extend: the latest entries are kept apart, and only they are copied. */
export class PersistentMap<Value> {
  readonly #older: ReadonlyMap<string, Value>;
  readonly #latest: ReadonlyMap<string, Value>;

  constructor(older: ReadonlyMap<string, Value> = none, latest: ReadonlyMap<string, Value> = none) {
    this.#older = older;
    this.#latest = latest;
  }

  get isEmpty(): boolean {
    return this.#older.size + this.#latest.size === 0;
  }

  get(key: string): Value | undefined {
    return this.#latest.get(key) ?? this.#older.get(key);
  }

  /** In the order in which they were first added. */
  keys(): string[] {
    return [...new Set([...this.#older.keys(), ...this.#latest.keys()])];
  }

  with(key: string, value: Value): PersistentMap<Value> {
    const latest = new Map(this.#latest).set(key, value);
    if (latest.size < 8 || latest.size ** 2 < this.#older.size) return new PersistentMap(this.#older, latest);
    const merged = new Map(this.#older);
    for (const [each, newer] of latest) merged.set(each, newer);
    return new PersistentMap(merged);
  }
}

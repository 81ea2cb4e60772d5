/** Undoable updates. Closing a block, or a command that fails, returns every table to an earlier mark. */
export class Trail {
  readonly #undo: (() => void)[] = [];
  #lastForgotten: object = {};

  mark(): number {
    return this.#undo.length;
  }

  /** The same object for as long as the tables stay the same. */
  get lastUpdate(): object {
    return this.#undo.at(-1) ?? this.#lastForgotten;
  }

  rollback(mark: number): void {
    while (this.#undo.length > mark) this.#undo.pop()?.();
  }

  /** Makes all that has happened final. */
  forget(): void {
    this.#lastForgotten = this.lastUpdate;
    this.#undo.length = 0;
  }

  set<Key, Value>(map: Map<Key, Value>, key: Key, value: Value): void {
    const previous = map.get(key);
    this.#undo.push(previous === undefined ? () => map.delete(key) : () => map.set(key, previous));
    map.set(key, value);
  }

  add<Item>(set: Set<Item>, item: Item): void {
    if (set.has(item)) return;
    this.#undo.push(() => set.delete(item));
    set.add(item);
  }

  push<Item>(array: Item[], item: Item): void {
    this.#undo.push(() => array.pop());
    array.push(item);
  }

  assign<Owner, Key extends keyof Owner>(owner: Owner, key: Key, value: Owner[Key]): void {
    const previous = owner[key];
    this.#undo.push(() => {
      owner[key] = previous;
    });
    owner[key] = value;
  }
}

/**
 * Partly qualified names. A binding answers to each suffix of its path down to a shortest one, and the latest binding
 * wins: after `Require List`, `Coq.Lists.List.map` answers to `List.map`, and `Import` binds `map` besides.
 */
import { baseName } from "./reference.ts";
import type { Trail } from "./trail.ts";

type Binding<Value> = Readonly<{
  path: string;
  /** The length of the shortest suffix. */
  shortest: number;
  value: Value;
  previous: Binding<Value> | undefined;
}>;

/** The last two parts, so that the many modules that each have a `t` do not share one list. */
const keyOf = (name: string): string => name.slice(name.lastIndexOf(".", name.lastIndexOf(".") - 1) + 1);

export class NameTable<Value> {
  /** Gathers the names that are looked up. */
  reads: Set<string> | undefined;
  readonly #trail: Trail;
  readonly #bindings = new Map<string, Binding<Value>>();

  constructor(trail: Trail) {
    this.#trail = trail;
  }

  bind(path: string, shortest: number, value: Value): void {
    const key = keyOf(path);
    this.#file(key, path, shortest, value);
    if (shortest < key.length) this.#file(baseName(path), path, shortest, value);
  }

  find(name: string): Value | undefined {
    this.reads?.add(name);
    for (let binding = this.#bindings.get(keyOf(name)); binding; binding = binding.previous) {
      const { path, shortest } = binding;
      const isSuffix = path.endsWith(name) && (path.length === name.length || path.at(-name.length - 1) === ".");
      if (isSuffix && name.length >= shortest) return binding.value;
    }
    return undefined;
  }

  /** The shortest name of every binding that is `wanted`, hidden or not. */
  all(wanted: (value: Value) => boolean = () => true): [name: string, value: Value][] {
    const found: [string, Value][] = [];
    for (const latest of this.#bindings.values()) {
      for (let binding: Binding<Value> | undefined = latest; binding; binding = binding.previous)
        if (wanted(binding.value)) found.push([binding.path.slice(-binding.shortest), binding.value]);
    }
    return found;
  }

  #file(key: string, path: string, shortest: number, value: Value): void {
    this.#trail.set(this.#bindings, key, { path, shortest, value, previous: this.#bindings.get(key) });
  }
}

/** The ways into a program, numbered as they are added. */
import type { Entry } from "../lambda-box/syntax.ts";
import { variable } from "../natives/builders.ts";
import { box } from "./checks/code.ts";
import type { Binder } from "./views.ts";

export class Entries {
  readonly all: Entry[] = [];
  readonly #appliers = new Map<string, number>();

  add(entry: Entry): number {
    return this.all.push(entry) - 1;
  }

  /** Takes a closure with these parameters, and then its arguments without the erased ones. */
  applier(params: readonly Binder[]): number {
    const key = params.map(({ role }) => (role === "value" ? "x" : "_")).join("");
    const known = this.#appliers.get(key);
    if (known !== undefined) return known;
    const closure = { name: "f" };
    const locals = params.map(({ role }) => (role === "value" ? { name: "x" } : undefined));
    const index = this.add({
      name: `apply_${key}`,
      params: [closure, ...locals.filter((local) => local !== undefined)],
      body: { kind: "apply", callee: variable(closure), args: locals.map((local) => (local ? variable(local) : box)) },
    });
    this.#appliers.set(key, index);
    return index;
  }
}

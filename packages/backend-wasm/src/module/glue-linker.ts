/** Gathers the parts of the glue that one module uses. */
import { allExports, type ExportedFunction } from "../compile.ts";
import glue, { type GlueName } from "./fragments.js";

export class GlueLinker {
  readonly #used = new Set<number>();

  /** The name that the glue's export has after minifying. */
  name(name: GlueName): string {
    this.#used.add(glue.exports[name]);
    return glue.fragments[glue.exports[name]].name;
  }

  call(name: GlueName, ...args: readonly (string | number | boolean | undefined)[]): string {
    return `${this.name(name)}(${args.map(String).join(", ")})`;
  }

  /** The functions of the WebAssembly module that the glue calls. */
  get wasmExports(): ExportedFunction[] {
    const { code } = this;
    const instance = glue.fragments[glue.exports.wasm].name;
    return allExports.filter((name) => name === "initialise" || code.includes(`${instance}.${name}(`));
  }

  get code(): string {
    for (const index of this.#used) for (const other of glue.fragments[index].uses) this.#used.add(other);
    return glue.fragments.flatMap(({ code }, index) => (this.#used.has(index) ? [code] : [])).join("");
  }
}

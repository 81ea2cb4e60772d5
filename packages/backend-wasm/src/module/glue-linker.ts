/** Gathers the parts of the glue that one module uses. */
import { allExports, type WasmOptions } from "../compile.ts";
import glue, { type Fragment, type GlueName } from "./fragments.js";

/** What the glue needs of the WebAssembly. */
export type HostNeeds = Pick<WasmOptions, "exports" | "aliases">;

/** Minified names have at most two characters. */
export const isFreeBesideGlue = (name: string): boolean => name.length > 2 && !glue.globals.includes(name);

export class GlueLinker {
  readonly #used = new Set<number>();

  /** The name that the glue's export has after minifying. */
  name(name: GlueName): string {
    this.#used.add(glue.exports[name]);
    return glue.fragments[glue.exports[name]].name;
  }

  call(name: GlueName, ...args: readonly (string | number | boolean | undefined)[]): string {
    return `${this.name(name)}(${args.map(String)})`;
  }

  get needs(): HostNeeds {
    const { code } = this;
    const { aliases } = glue;
    const instance = glue.fragments[glue.exports.wasm].name;
    const isCalled = (name: string): boolean => name === "initialise" || code.includes(`${instance}.${aliases[name]}(`);
    return { exports: allExports.filter(isCalled), aliases };
  }

  get code(): string {
    for (const index of this.#used) for (const other of glue.fragments[index].uses) this.#used.add(other);
    const used = glue.fragments.filter((_, index) => this.#used.has(index));
    const declare = (keyword: string, fragments: readonly Fragment[]): string =>
      fragments.length === 0 ? "" : `${keyword} ${fragments.map(({ code }) => code)};`;
    // Each use of a `let` would check that it has been initialised, which adds a fifth to the cost of a call.
    const variables = used.filter(({ isConstant }) => !isConstant);
    return (
      declare("var", variables) +
      declare(
        "const",
        used.filter(({ isConstant }) => isConstant),
      )
    );
  }
}

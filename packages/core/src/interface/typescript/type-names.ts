import { isReservedWord, lastComponent } from "../names.ts";

/** TypeScript's own types and operators, and the globals that declarations mention. */
const taken = new Set(
  `any as asserts bigint boolean infer intrinsic keyof never number object readonly string symbol undefined unique unknown
  ArrayBufferView ArrayLike Symbol Uint8Array Uint32Array`.split(/\s+/),
);

/** Most modules call their type `t`, so that of `Queue` is known as `Queue_t`. */
export const typeNameOf = (name: string): string => /\.([^.]+)\.t$/.exec(name)?.[1].concat("_t") ?? lastComponent(name);

function freeName(hint: string, isUsed: (name: string) => boolean): string {
  let name = hint.replace(/[^\p{ID_Continue}]/gu, "_").replace(/^(?![\p{ID_Start}_])/u, "_");
  while (isUsed(name) || taken.has(name) || isReservedWord(name)) name += "_";
  return name;
}

/** Hands out TypeScript identifiers that resemble Gallina's, such that none hides another. */
export class Identifiers {
  readonly #outermost = new Set<string>();
  readonly #local = new Set<string>();

  fresh(hint: string): string {
    const name = freeName(hint, (name) => this.#outermost.has(name) || this.#local.has(name));
    this.#outermost.add(name);
    return name;
  }

  /** A name for an inner scope, which other inner scopes may use again. */
  local(hint: string, inScope: readonly string[]): string {
    const name = freeName(hint, (name) => this.#outermost.has(name) || inScope.includes(name));
    this.#local.add(name);
    return name;
  }
}

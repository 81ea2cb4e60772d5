/** What one evaluation may unfold, and what it remembers of the names that it has unfolded. */
import type { Context } from "../context.ts";
import type { Constant } from "../declaration.ts";
import { sameTerm } from "../equality.ts";
import { type Fix, type GlobalName, type Local, mkFix, type Recursive, type Term } from "../term.ts";
import { arrayNative } from "./arrays.ts";
import { Closure } from "./closure.ts";
import { arithmeticNative, type Native } from "./natives.ts";

export type Flags = Readonly<{
  /** Which constants unfold; by default, all the transparent ones. */
  delta?: boolean | ((name: GlobalName) => boolean);
  /** False shows a stuck fixpoint as `fix`, rather than as the constant that it came from. */
  refold?: boolean;
}>;

/** A constant of the form `fun x1 … xn => fix …`, where n is `prefix`. */
export type NamedFix = Readonly<{ name: GlobalName; prefix: number; fix: Fix }>;

export type Definition = Readonly<{
  /** Shared by every use, so that a constant is evaluated once. */
  value: Closure | undefined;
  /** Its `fix` is a copy that only this constant's unfolding uses, so that it can be recognised later. */
  namedFix: NamedFix | undefined;
  native: Native | undefined;
}>;

function asNamedFix(name: GlobalName, body: Term): NamedFix | undefined {
  let prefix = 0;
  let fix = body;
  for (; fix.kind === "lambda"; fix = fix.body) prefix++;
  if (fix.kind !== "fix" && fix.kind !== "cofix") return undefined;
  return { name, prefix, fix: mkFix([...fix.functions], fix.index, fix.kind) };
}

export class Definitions {
  readonly #cx: Context;
  readonly #flags: Flags;
  readonly #known = new Map<GlobalName | Local, Definition | undefined>();
  readonly #namedFixes = new Map<readonly Recursive[], NamedFix>();

  constructor(cx: Context, flags: Flags) {
    this.#cx = cx;
    this.#flags = flags;
  }

  /** Undefined unless `head` is a constant or a local that can be reduced. */
  of(head: Term): Definition | undefined {
    const key = head.kind === "constant" ? head.name : head.kind === "local" && head.value ? head : undefined;
    if (key === undefined) return undefined;
    let definition = this.#known.get(key);
    if (definition || this.#known.has(key)) return definition;
    definition = typeof key === "string" ? this.#ofConstant(this.#cx.env.constant(key)) : this.#ofLocal(key);
    this.#known.set(key, definition);
    return definition;
  }

  /** The constant that an evaluated fixpoint came from. Its arguments are the innermost `prefix` bindings. */
  nameOf(fix: Fix): NamedFix | undefined {
    const named = this.#namedFixes.get(fix.functions);
    if (!named || this.#flags.refold === false) return undefined;
    if (named.fix.index === fix.index) return named;
    const name = named.name.slice(0, named.name.lastIndexOf(".") + 1) + fix.functions[fix.index].name;
    const declaration = this.#cx.env.find(name);
    const body = declaration?.kind === "constant" ? this.#bodyOf(declaration) : undefined;
    const sibling = body && asNamedFix(name, body);
    return sibling?.prefix === named.prefix && sameTerm(sibling.fix, fix) ? sibling : undefined;
  }

  #ofLocal({ value }: Local): Definition | undefined {
    return value && { value: new Closure(value), namedFix: undefined, native: undefined };
  }

  #ofConstant(constant: Constant): Definition | undefined {
    const { name } = constant;
    const { delta = true } = this.#flags;
    if (!(typeof delta === "boolean" ? delta : delta(name))) return undefined;
    if (constant.body.kind === "skipped" && constant.body.transparent) this.#cx.onSkipped?.(name);
    if (constant.body.kind === "primitive")
      return { value: undefined, namedFix: undefined, native: arrayNative(name) ?? arithmeticNative(name) };
    const body = this.#bodyOf(constant);
    if (!body) return undefined;
    const namedFix = asNamedFix(name, body);
    if (namedFix) this.#namedFixes.set(namedFix.fix.functions, namedFix);
    return { value: new Closure(body), namedFix, native: arithmeticNative(name) };
  }

  #bodyOf({ body }: Constant): Term | undefined {
    if (body.kind === "transparent") return body.term;
    return body.kind === "opaque" && this.#cx.unfoldsOpaque ? body.term : undefined;
  }
}

/** How a term compares with the structural parameter of the function whose body it stands in. */
import type { Context } from "../context.ts";
import type { GuardFault } from "../errors.ts";
import { asInductive } from "../inductive-types.ts";
import { arrayName } from "../literals.ts";
import { whnf } from "../reduce.ts";
import { instantiate } from "../substitute.ts";
import { openLambda, openPi } from "../telescope.ts";
import { argsOf, type Fix, type GlobalName, headOf, type Local, type Match, mkLocal, type Term } from "../term.ts";
import { mentionsLocal } from "../traverse.ts";
import { intersect, restrictTo, type Shape, shapeOf } from "./shape.ts";

/** A call that is not guarded as it stands, and may become so when a redex around it is reduced. */
export type Doubt = () => GuardFault;

/** A term that may be the argument of a redex, or a redex itself. It collects the doubts about its variables. */
export type Site = { doubt?: Doubt };

export type Size =
  /** The parameter itself or, if `strict`, a part of it, provided that `sites` are reduced. */
  | Readonly<{ kind: "part"; strict: boolean; shape: Shape; sites: readonly Site[] }>
  /** A variable that gets its value only when `sites` are reduced. */
  | Readonly<{ kind: "pending"; sites: readonly Site[] }>
  /** The result of a match with no branch. */
  | Readonly<{ kind: "unreachable" }>
  | Readonly<{ kind: "unrelated" }>;

/** Most sizes are never asked for, and finding one means evaluating. */
export type LazySize = () => Size;

export const unrelated: Size = { kind: "unrelated" };
const unreachable: Size = { kind: "unreachable" };

function lazySize(compute: LazySize): LazySize {
  let size: Size | undefined;
  return () => {
    size ??= compute();
    return size;
  };
}

export const partSize = (shape: Shape | undefined, strict: boolean, sites: readonly Site[] = []): Size =>
  shape ? { kind: "part", strict, shape, sites } : unrelated;

/** The size of a term that may be either of two. */
function either(left: Size, right: Size): Size {
  if (left.kind === "unreachable" || right.kind === "unrelated") return right;
  if (right.kind === "unreachable" || left.kind === "unrelated") return left;
  const sites = [...new Set([...left.sites, ...right.sites])];
  if (left.kind === "pending") return { ...right, sites };
  if (right.kind === "pending") return { ...left, sites };
  return partSize(intersect(left.shape, right.shape), left.strict && right.strict, sites);
}

function fieldSize(whole: Size, inductive: GlobalName, index: number, field: number): Size {
  if (whole.kind !== "part") return whole;
  return whole.shape.inductive === inductive
    ? partSize(whole.shape.fields[index][field], true, whole.sites)
    : unrelated;
}

/** The result type of a match, unless it is the same in every branch. */
export function dependentResult(cx: Context, { motive, inductive }: Match): Term | undefined {
  const count = cx.env.inductive(inductive).indexCount + 1;
  const { locals, body } = openLambda(cx, motive, count);
  return locals.length < count || mentionsLocal(body, (local) => locals.includes(local)) ? body : undefined;
}

/** What is known of a value once it has crossed a dependent match, at this type. */
function sizeAtType(cx: Context, size: Size, type: Term): Size {
  if (size.kind === "pending") return size;
  if (headOf(whnf(cx, openPi(cx, type).body)).kind !== "inductive") return unrelated;
  return size.kind === "part" ? partSize(restrictTo(cx, size.shape, type), size.strict, size.sites) : size;
}

export const openGroup = ({ functions }: Fix): Local[] => functions.map(({ name, type }) => mkLocal(name, type));

const elementReaders = new Map([
  [arrayName.replace(/array$/, "get"), 3],
  [arrayName.replace(/array$/, "default"), 2],
]);

export class Sizes {
  readonly #cx: Context;
  readonly #ofLocal = new Map<Term, LazySize>();

  constructor(cx: Context) {
    this.#cx = cx;
  }

  assign(local: Local, size: LazySize): void {
    this.#ofLocal.set(local, size);
  }

  lazily(term: Term): LazySize {
    return lazySize(() => this.of(term));
  }

  /** The sizes of the variables that a branch binds. */
  fields(scrutinee: LazySize, inductive: GlobalName, index: number): LazySize[] {
    const length = this.#cx.env.inductive(inductive).constructors[index].fieldCount;
    return Array.from({ length }, (_, field) => () => fieldSize(scrutinee(), inductive, index, field));
  }

  /** The size of `term` applied to arguments of the sizes in `stack`. A function has the size of its results. */
  of(term: Term, stack: readonly LazySize[] = []): Size {
    const reduced = whnf(this.#cx, term, { refold: false });
    const head = headOf(reduced);
    const args = [...argsOf(reduced).map((arg) => this.lazily(arg)), ...stack];
    switch (head.kind) {
      case "local":
        return this.#ofLocal.get(head)?.() ?? unrelated;
      case "lambda": {
        const local = mkLocal(head.name, head.type);
        if (args.length > 0) this.assign(local, args[0]);
        return this.of(instantiate(head.body, [local]), args.slice(1));
      }
      case "match":
        return this.#ofMatch(head, args);
      case "fix":
        return this.#ofFix(head, args);
      case "projection":
        return fieldSize(this.of(head.record), head.inductive, 0, head.field);
      case "constant":
        return argsOf(reduced).length >= (elementReaders.get(head.name) ?? Number.POSITIVE_INFINITY)
          ? fieldSize(args[1](), arrayName, 0, 0)
          : unrelated;
      case "meta":
        return unreachable;
      default:
        return unrelated;
    }
  }

  #ofMatch(match: Match, args: readonly LazySize[]): Size {
    const scrutinee = this.lazily(match.scrutinee);
    const result = dependentResult(this.#cx, match);
    const carried = result ? argumentsAcross(this.#cx, result, args) : args;
    const size = match.branches
      .map((branch, index) => this.of(branch, [...this.fields(scrutinee, match.inductive, index), ...carried]))
      .reduce(either, unreachable);
    return result ? sizeAtType(this.#cx, size, result) : size;
  }

  /** By induction: a fixpoint's result is small if its body is, given that the results of its own calls are. */
  #ofFix(fix: Fix, args: readonly LazySize[]): Size {
    const { type, body, decreasing } = fix.functions[fix.index];
    const result = asInductive(this.#cx, openPi(this.#cx, type).body);
    if (!result) return unrelated;
    const group = openGroup(fix);
    this.assign(group[fix.index], () => partSize(shapeOf(result.inductive), true));
    const opened = openLambda(this.#cx, instantiate(body, group), decreasing + 1);
    if (args.length > decreasing) this.assign(opened.locals[decreasing], args[decreasing]);
    return this.of(opened.body);
  }
}

/** The sizes of the arguments of a dependent match, as its branches may rely on them. */
export function argumentsAcross(cx: Context, result: Term, args: readonly LazySize[]): LazySize[] {
  const { locals } = openPi(cx, result, args.length);
  return args.map((size, at) =>
    lazySize(() => (at < locals.length ? sizeAtType(cx, size(), locals[at].type) : unrelated)),
  );
}

/** From the kernel's environment to a λ□T program: what the entries can reach, erased on demand and put in order. */
import { fail } from "../diagnostics/diagnostic.ts";
import type { Span } from "../diagnostics/source.ts";
import type { Context } from "../kernel/context.ts";
import type { Environment } from "../kernel/environment.ts";
import { compactType } from "../kernel/literals.ts";
import type { Fix, Local, Term } from "../kernel/term.ts";
import type * as LambdaBox from "../lambda-box/syntax.ts";
import type { Constant, Entry, ErasedType, Expr, GlobalName, Inductive, Program } from "../lambda-box/syntax.ts";
import { forEachSubterm } from "../lambda-box/traverse.ts";
import { nativeDefinition } from "../natives/table.ts";
import type { Reuse } from "../reuse.ts";
import { withinLimits } from "./limits.ts";
import { ErasureMemory } from "./memory.ts";
import { explainMissingBody } from "./missing-body.ts";
import { TermEraser } from "./terms.ts";
import { eraseInductive, eraseScheme } from "./types.ts";

/** Code that was erased elsewhere. It may have constants and types that the environment does not. */
export type ProvidedCode = Readonly<{
  constant(name: GlobalName): Constant | undefined;
  inductive(name: GlobalName): Inductive | undefined;
}>;

export type EraserOptions = Readonly<{
  provided?: ProvidedCode;
  reuse?: Reuse;
  /** Supplies the code of axioms that the host implements. */
  bodies?: (name: GlobalName) => Expr | undefined;
  /** Replaces a constant's body, before it is erased, by one that is convertible with it. */
  transform?: (name: GlobalName, body: Term) => Term;
  /** Whether the target has its own code for a constant, whose body is then left out. */
  isProvided?: (name: GlobalName) => boolean;
  /** Where a constant is declared, if that is in the user's files. */
  spanOf?: (name: GlobalName) => Span | undefined;
  /** Where to report an error that has no better place. */
  span: Span;
}>;

const absurd: Expr = { kind: "absurd" };

/** The names that `roots` lead to, each after those that it leads to, but for cycles. `path` ends with the name. */
function inDependencyOrder(
  roots: Iterable<GlobalName>,
  successors: (name: GlobalName, path: readonly GlobalName[]) => Iterable<GlobalName>,
): GlobalName[] {
  const seen = new Set<GlobalName>();
  const order: GlobalName[] = [];
  const path: GlobalName[] = [];
  const remaining = [[...roots].reverse()];
  for (let names = remaining.at(-1); names; names = remaining.at(-1)) {
    const name = names.pop();
    if (name === undefined) {
      remaining.pop();
      order.push(...path.splice(-1));
    } else if (!seen.has(name)) {
      seen.add(name);
      path.push(name);
      remaining.push([...successors(name, path)].reverse());
    }
  }
  return order;
}

function dataTypesIn(type: ErasedType): GlobalName[] {
  if (type.kind === "arrow") return [type.from, type.to].flatMap(dataTypesIn);
  return type.kind === "data" ? [type.name, ...type.args.flatMap(dataTypesIn)] : [];
}

export class Eraser {
  /** Code runs with the bodies that `Qed` and sealing hide from the type checker. */
  readonly cx: Context;
  readonly #options: EraserOptions;
  readonly #constants = new Map<GlobalName, Constant>();
  readonly #inductives = new Map<GlobalName, Inductive>();
  readonly #groups = new Map<Fix["functions"], readonly LambdaBox.RecursiveFunction[]>();

  constructor(env: Environment, options: EraserOptions) {
    this.cx = { env, unfoldsOpaque: true };
    this.#options = options;
  }

  /** `locals` has a variable for each free local that is not logical. */
  term(term: Term, locals?: ReadonlyMap<Local, LambdaBox.Local>): Expr {
    return new TermEraser(this.cx, locals).erase(term);
  }

  /** A type that has been asked for is part of every later program. */
  inductive(name: GlobalName): Inductive {
    const { provided, spanOf, span } = this.#options;
    const inductive =
      this.#inductives.get(name) ??
      provided?.inductive(name) ??
      withinLimits(spanOf?.(name) ?? span, () => this.#recall(name, (cx) => eraseInductive(cx, name)));
    this.#inductives.set(name, inductive);
    return inductive;
  }

  /** Throws a `CompileError` if the entries could run a constant that has no code. */
  program(entries: readonly Entry[]): Program {
    const types = new Set(this.#inductives.keys());
    const globalsIn = (body: Expr): GlobalName[] => {
      const globals: GlobalName[] = [];
      forEachSubterm(body, (expr) => {
        if (expr.kind === "global") globals.push(expr.name);
        else if (expr.kind === "construct" || expr.kind === "match") types.add(expr.inductive);
        else if (expr.kind === "number" || expr.kind === "string") types.add(compactType(expr));
      });
      return globals;
    };
    const roots = entries.flatMap(({ body }) => globalsIn(body));
    const names = inDependencyOrder(roots, (name, path) => globalsIn(this.#constant(name, path).body));
    const constants = new Map(names.map((name) => [name, this.#constant(name, [name])]));
    for (const { type } of constants.values()) for (const name of dataTypesIn(type)) types.add(name);
    return { inductives: this.#withFieldTypes([...types]), constants, entries };
  }

  #withFieldTypes(types: readonly GlobalName[]): Map<GlobalName, Inductive> {
    const isInductive = (name: GlobalName): boolean =>
      this.cx.env.find(name)?.kind === "inductive" || this.#options.provided?.inductive(name) !== undefined;
    const names = inDependencyOrder(types.filter(isInductive), (name) =>
      this.inductive(name)
        .constructors.flatMap(({ fields }) => fields.flatMap(({ type }) => dataTypesIn(type)))
        .filter(isInductive),
    );
    return new Map(names.map((name) => [name, this.inductive(name)]));
  }

  #constant(name: GlobalName, path: readonly GlobalName[]): Constant {
    const constant = this.#constants.get(name) ?? this.#options.provided?.constant(name) ?? this.#erase(name, path);
    this.#constants.set(name, constant);
    return constant;
  }

  #erase(name: GlobalName, path: readonly GlobalName[]): Constant {
    const { bodies, transform, isProvided, spanOf = () => undefined, span } = this.#options;
    const declaration = this.cx.env.constant(name);
    const { type, body: source } = declaration;
    const withBody = (body: Expr, cx = this.cx): Omit<Constant, "name"> => ({ ...eraseScheme(cx, type), body });
    const erased = withinLimits(spanOf(name) ?? span, () => {
      const supplied = isProvided?.(name) ? absurd : bodies?.(name);
      if (supplied) return withBody(supplied);
      if (!("term" in source))
        return withBody(nativeDefinition(name)?.body ?? fail(explainMissingBody(declaration, path, spanOf, span)));
      if (transform) return withBody(this.term(transform(name, source.term)));
      const { term } = source;
      // Each function of a mutual `Fixpoint` is a constant that holds the whole group, which is erased once.
      const group = term.kind === "fix" && term.functions.length > 1 ? term : undefined;
      const functions = group && this.#groups.get(group.functions);
      if (functions)
        return withBody({ kind: "fix", functions, body: { kind: "local", local: functions[group.index].local } });
      const own = this.#recall(name, (cx) => withBody(new TermEraser(cx).erase(term), cx));
      if (group && own.body.kind === "fix") this.#groups.set(group.functions, own.body.functions);
      return own;
    });
    return { name, ...erased, span: spanOf(name) };
  }

  #recall<Erased>(name: GlobalName, erase: (cx: Context) => Erased): Erased {
    const { reuse } = this.#options;
    return reuse ? reuse.of(ErasureMemory).recall(this.cx, name, erase) : erase(this.cx);
  }
}

/** The outermost level of a Gallina type, as the host sees it. Descriptions and checks both go by this, so they agree. */

import type { CheckedProgram } from "../front-end/program.ts";
import { spend } from "../kernel/budget.ts";
import type { Context } from "../kernel/context.ts";
import type { Inductive } from "../kernel/declaration.ts";
import { asInductive, type Instance } from "../kernel/inductive-types.ts";
import { floatName, intName } from "../kernel/literals.ts";
import { unfoldHead, whnf, whnfCore } from "../kernel/reduce.ts";
import { isArity, isProposition, typeOf } from "../kernel/retype.ts";
import { isPropSort } from "../kernel/sort.ts";
import { applyBeta, instantiate, instantiatePi } from "../kernel/substitute.ts";
import { openPi } from "../kernel/telescope.ts";
import { aritySort } from "../kernel/template.ts";
import {
  argsOf,
  type GlobalName,
  hasLocal,
  headOf,
  type Local,
  mkApp,
  mkLocal,
  mkPi,
  type Term,
} from "../kernel/term.ts";
import { replace } from "../kernel/traverse.ts";
import { isMarked } from "./directives.ts";
import { isSubsetType, isTypeFormer, names } from "./library-names.ts";

export type Role = "value" | "proof" | "type" | "predicate";

export type HandleView = Readonly<{
  kind: "handle";
  type: Term;
  name: GlobalName;
  /** The inductive type or the constant. A computed type has none, and is its own only argument. */
  head: Term | undefined;
  args: readonly Term[];
  /** It is a handle only because its invariant cannot be decided. */
  isTransparent: boolean;
}>;

export type View =
  | Readonly<{ kind: "logical"; type: Term; isProof: boolean }>
  | Readonly<{ kind: "variable"; local: Local }>
  | Readonly<{ kind: "host"; name: GlobalName }>
  | Readonly<{ kind: "primitive"; type: "int" | "float" }>
  | Readonly<{ kind: "function"; type: Term }>
  | Readonly<{ kind: "inductive"; type: Term; instance: Instance }>
  | HandleView;

export type Binder = Readonly<{ local: Local; role: Role }>;
export type FunctionView = Readonly<{ params: readonly Binder[]; result: Term }>;
export type ConstructorView = Readonly<{ fields: readonly Local[]; indices: readonly Term[] }>;

export type ProgramFacts = Pick<CheckedProgram, "env" | "originOf" | "isSealed" | "print">;

/** Whether all the conditions of a type can be checked, both ways. */
export type Trial = (view: View) => boolean;

/** A type with shared parts can be exponentially large. */
const viewCost = 400;

export class Views {
  readonly program: ProgramFacts;
  readonly cx: Context;
  readonly #trial: Trial;
  readonly #variables = new WeakSet<Local>();
  readonly #isDecidable = new Map<GlobalName, boolean>();
  readonly #roles = new Map<GlobalName, Role>();
  readonly #views = new Map<GlobalName, View>();
  readonly #onTrial = new Set<GlobalName>();

  constructor(program: ProgramFacts, trial: Trial) {
    this.program = program;
    this.cx = { env: program.env };
    this.#trial = trial;
  }

  roleOf(type: Term): Role {
    return remembered(this.#roles, type, () => this.#roleOf(type));
  }

  of(type: Term): View {
    // During a trial, the types on trial have views that they will not keep.
    return this.#onTrial.size > 0 ? this.#of(type) : remembered(this.#views, type, () => this.#of(type));
  }

  #roleOf(type: Term): Role {
    if (isTypeArgument(type)) return "value";
    const sort = aritySort(this.cx, type);
    if (sort) return isPropSort(sort) ? "predicate" : "type";
    return isProposition(this.cx, type) ? "proof" : "value";
  }

  #of(type: Term): View {
    spend(viewCost);
    let rest = type;
    for (;;) {
      const isProof = isProposition(this.cx, rest);
      if (isProof || isArity(this.cx, rest)) return { kind: "logical", type: stripped(rest), isProof };
      const view = this.#upToArgument(rest);
      if (view.kind !== "argument") return view;
      rest = view.value;
    }
  }

  /** What a handle's `.value` would show. */
  behind(head: Term, args: readonly Term[]): View {
    const type = mkApp(head, args);
    const unfolded = unfoldHead(this.cx, type);
    return unfolded ? this.of(unfolded) : this.#inductive(type);
  }

  /** A function takes all its arguments at once, but for those of a function that it got as a type argument. */
  openFunction(type: Term): FunctionView {
    const params: Binder[] = [];
    let result = type;
    for (let view = this.#upToArgument(result); view.kind === "function"; view = this.#upToArgument(result)) {
      if (view.type.kind !== "pi") break;
      const { name, type: domain, body } = view.type;
      const binder = { local: mkLocal(name, domain), role: this.roleOf(domain) };
      if (binder.role === "type") this.#variables.add(binder.local);
      params.push(binder);
      result = instantiate(body, [binder.local]);
    }
    return { params, result };
  }

  /** Fresh variables for all that a named type takes. An index is never a type variable. */
  genericArguments(head: Term): readonly Binder[] {
    const declaration = head.kind === "inductive" || head.kind === "constant" ? this.cx.env.find(head.name) : undefined;
    if (!declaration) return [];
    const parameterCount = declaration.kind === "inductive" ? declaration.parameterCount : Number.POSITIVE_INFINITY;
    return openPi(this.cx, declaration.type).locals.map((local, at) => {
      const role = this.roleOf(local.type);
      if (role !== "type") return { local, role };
      if (at >= parameterCount || this.#takesTypes(local)) return { local, role: "predicate" };
      this.#variables.add(local);
      return { local, role };
    });
  }

  /** Type arguments become let-bound, which marks where the generic declaration ends: nothing is flattened across it. */
  constructors({ name, constructors }: Inductive, parameters: readonly Term[]): readonly ConstructorView[] {
    if (constructors.length === 0) return [];
    const marked: Term[] = [];
    for (const parameter of parameters) {
      const binder = whnf(this.cx, instantiatePi(constructors[0].type, marked));
      const isType = binder.kind === "pi" && this.roleOf(binder.type) === "type";
      marked.push(isType ? mkLocal(binder.name, binder.type, stripped(parameter)) : parameter);
    }
    // `{n | 0 < n}` calls its value n, whatever `exist` calls it.
    const predicate = isSubsetType(name) ? parameters[1] : undefined;
    return constructors.map(({ type }) => {
      const rest = instantiatePi(type, marked);
      const isRenamed = predicate?.kind === "lambda" && rest.kind === "pi";
      const { locals, body } = openPi(this.cx, isRenamed ? mkPi(predicate.name, rest.type, rest.body) : rest);
      return { fields: locals, indices: argsOf(whnf(this.cx, body)).slice(parameters.length) };
    });
  }

  /** `A * B * C` has three items, and `pair * C` two. */
  tupleItems([left, right]: readonly Term[]): Term[] {
    const inner = whnfCore(this.cx, left);
    const head = headOf(inner);
    const isPair = head.kind === "inductive" && head.name === names.prod;
    return [...(isPair ? this.tupleItems(argsOf(inner)) : [left]), right];
  }

  /** What `args` give for the type variables of `head`. A family over values is applied to unknown ones. */
  typeArguments(head: Term, args: readonly Term[]): Term[] {
    const generic = this.genericArguments(head);
    return args
      .filter((_, at) => generic[at].role === "type")
      .map((arg) => applyBeta(arg, openPi(this.cx, typeOf(this.cx, arg)).locals));
  }

  /** Whether the term is a type, a predicate or a family of types. */
  isTypeLevel(term: Term): boolean {
    return isArity(this.cx, typeOf(this.cx, term));
  }

  /** On one line, and without the marks on type arguments. */
  print(term: Term): string {
    const unmarked = (each: Term): Term =>
      replace(each, (part) => (part.kind === "local" && part.value ? unmarked(part.value) : undefined));
    return this.program.print(unmarked(betaHead(term))).replace(/\s*\n\s*/g, " ");
  }

  #takesTypes({ type }: Local): boolean {
    return openPi(this.cx, type).locals.some((local) => isArity(this.cx, local.type));
  }

  #upToArgument(type: Term): View | Readonly<{ kind: "argument"; value: Term }> {
    for (let rest = whnfCore(this.cx, type); ; ) {
      const head = headOf(rest);
      const args = argsOf(rest);
      if (head.kind === "pi") return { kind: "function", type: rest };
      if (head.kind === "inductive") return this.#named(head, head.name, args) ?? this.#inductive(rest);
      if (head.kind === "local" && this.#variables.has(head)) return { kind: "variable", local: head };
      const value = unfoldHead(this.cx, rest);
      if (head.kind === "local" && value) return { kind: "argument", value };
      const named =
        head.kind === "constant" && (this.#abstract(head, head.name, args) ?? this.#named(head, head.name, args));
      if (named) return named;
      if (!value || this.#isStuck(rest)) return computed(rest);
      rest = whnfCore(this.cx, value);
    }
  }

  #isStuck(type: Term): boolean {
    const reduced = whnf(this.cx, type);
    const head = headOf(reduced);
    if (head.kind !== "constant") return head.kind === "match" || head.kind === "fix" || head.kind === "projection";
    return unfoldHead(this.cx, reduced) !== undefined;
  }

  #inductive(type: Term): View {
    const instance = asInductive(this.cx, type);
    return instance ? { kind: "inductive", type, instance } : computed(type);
  }

  #abstract(head: Term, name: GlobalName, args: readonly Term[]): View | undefined {
    if (name === intName || name === floatName) return { kind: "primitive", type: name === intName ? "int" : "float" };
    const { kind } = this.cx.env.constant(name).body;
    if (kind === "transparent") return undefined;
    if (kind === "axiom" && !this.program.isSealed(name)) return { kind: "host", name };
    return { kind: "handle", type: mkApp(head, args), name, head, args, isTransparent: false };
  }

  /** The view of a named type if it does not cross as what it is made of. */
  #named(head: Term, name: GlobalName, args: readonly Term[]): View | undefined {
    const handle = (isTransparent: boolean): View => ({
      kind: "handle",
      type: mkApp(head, args),
      name,
      head,
      args,
      isTransparent,
    });
    if (isMarked(this.program.originOf(name), "opaque")) return handle(false);
    if (head.kind === "inductive" && this.cx.env.inductive(name).recursion === "coinductive") return handle(false);
    // Within its own trial a type is taken to be sound, as a host's type is: it will be either checked or a handle.
    if (this.#onTrial.has(name)) return { kind: "host", name };
    if (isTypeFormer(name)) return undefined;
    const known = this.#isDecidable.get(name);
    if (known) return undefined;
    const generic = this.genericArguments(head);
    const isHigherKinded = generic.some(({ local }) => this.roleOf(local.type) === "type" && this.#takesTypes(local));
    if (isHigherKinded && head.kind === "inductive") return handle(false);
    if (known === false) return handle(true);
    // A type over a predicate is as decidable as the predicate that it is given.
    const isPerUse = generic.some(({ local }) => this.roleOf(local.type) === "predicate");
    const isDecidable = this.#try(name, head, isPerUse ? args : generic.map(({ local }) => local));
    if (!isPerUse) this.#isDecidable.set(name, isDecidable);
    return isDecidable ? undefined : handle(true);
  }

  #try(name: GlobalName, head: Term, args: readonly Term[]): boolean {
    const view = this.behind(head, args);
    if (view.kind === "handle") return true;
    this.#onTrial.add(name);
    try {
      return this.#trial(view);
    } finally {
      this.#onTrial.delete(name);
    }
  }

  /** The arguments of a handle's type that its identity depends on. */
  identifyingArguments({ head, args }: Pick<HandleView, "head" | "args">): readonly Term[] {
    if (!head) return args;
    const generic = this.genericArguments(head);
    return args.filter((_, at) => generic[at].role === "value" || generic[at].role === "predicate");
  }

  /** Nothing at run time tells `heap le` from `heap ge` when the order is a variable. */
  isOpen(view: HandleView): boolean {
    return this.identifyingArguments(view).some(hasLocal);
  }
}

/** Most types in signatures are a bare name. */
function remembered<Fact>(known: Map<GlobalName, Fact>, type: Term, find: () => Fact): Fact {
  if (type.kind !== "inductive" && type.kind !== "constant") return find();
  const fact = known.get(type.name) ?? find();
  known.set(type.name, fact);
  return fact;
}

const computed = (type: Term): View => ({
  kind: "handle",
  type,
  name: "Computed",
  head: undefined,
  args: [type],
  isTransparent: false,
});

function isTypeArgument(type: Term): boolean {
  const head = headOf(type);
  return head.kind === "local" && head.value !== undefined;
}

/** A type argument without its mark. */
export const stripped = (type: Term): Term => (type.kind === "local" && type.value ? stripped(type.value) : type);

function betaHead(term: Term): Term {
  return term.kind === "app" && term.head.kind === "lambda" ? betaHead(applyBeta(term.head, term.args)) : term;
}

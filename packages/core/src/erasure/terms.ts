/**
 * Erases a term's types and proofs to □. Nothing runs earlier than it did: every binder stays, logical or not, a
 * match with no branch becomes `absurd` where it stands, and a cofixpoint's whole body is suspended.
 */
import type { Context } from "../kernel/context.ts";
import type { Inductive } from "../kernel/declaration.ts";
import { typeOf } from "../kernel/retype.ts";
import { instantiate } from "../kernel/substitute.ts";
import { openLambda, openPi } from "../kernel/telescope.ts";
import {
  argsOf,
  type Fix,
  headOf,
  type Local,
  type Match,
  mkLocal,
  type Projection,
  type Term,
  type TermOf,
} from "../kernel/term.ts";
import type { Branch, Expr, RecursiveFunction, Local as Variable } from "../lambda-box/syntax.ts";
import { isLogical } from "./classify.ts";
import { impossibleBranches } from "./impossible.ts";

/** An expression that still lacks its last part. Long terms are long there, so that part is erased in a loop. */
type Unfinished = Readonly<{ last: Term; finish: (last: Expr) => Expr }>;

const listName = "Coq.Init.Datatypes.list";

const box: Expr = { kind: "box" };

const use = (local: Variable): Expr => ({ kind: "local", local });
const freshVariables = (length: number): Variable[] => Array.from({ length }, () => ({ name: "x" }));
const apply = (callee: Expr, args: readonly Expr[]): Expr =>
  args.length === 0 ? callee : { kind: "apply", callee, args };

/** The contents of a suspension, without making one that would be forced at once. */
function force(suspension: Expr): Expr {
  switch (suspension.kind) {
    case "delay":
      return suspension.self ? { kind: "force", suspension } : suspension.body;
    case "absurd":
      return suspension;
    case "let":
      return { ...suspension, body: force(suspension.body) };
    case "match":
      return {
        ...suspension,
        branches: suspension.branches.map(({ fields, body }) => ({ fields, body: force(body) })),
      };
    default:
      return { kind: "force", suspension };
  }
}

/** A function's first `count` parameters and what follows them, by η if it does not show that many. */
function takeParameters(expr: Expr, count: number): Readonly<{ params: readonly Variable[]; body: Expr }> {
  const shown = expr.kind === "lambda" ? expr : { params: [], body: expr };
  const added = freshVariables(Math.max(0, count - shown.params.length));
  return { params: [...shown.params, ...added], body: apply(shown.body, added.map(use)) };
}

export class TermEraser {
  readonly #cx: Context;
  readonly #meanings = new Map<Local, Expr>();

  constructor(cx: Context, free: ReadonlyMap<Local, Variable> = new Map()) {
    this.#cx = cx;
    for (const [local, variable] of free) this.#meanings.set(local, use(variable));
  }

  erase(term: Term): Expr {
    const waiting: Unfinished[] = [];
    let result = this.#start(term);
    for (; "last" in result; result = this.#start(result.last)) waiting.push(result);
    return waiting.reduceRight((last, { finish }) => finish(last), result);
  }

  #isLogical(term: Term): boolean {
    return isLogical(this.#cx, typeOf(this.#cx, term));
  }

  #bind(local: Local): Variable {
    const variable = { name: local.name };
    this.#meanings.set(local, use(variable));
    return variable;
  }

  #start(term: Term): Expr | Unfinished {
    if (term.kind === "lambda") return this.#lambda(term);
    if (term.kind === "let") return this.#lets(term);
    if (term.kind === "number") return { kind: "number", type: term.type, value: term.value };
    if (term.kind === "int") return { kind: "int", value: term.value };
    if (term.kind === "float") return { kind: "float", value: term.value };
    if (term.kind === "string") return { kind: "string", bytes: term.bytes };
    if (term.kind === "sort" || term.kind === "pi" || this.#isLogical(term)) return box;
    const head = headOf(term);
    if (head.kind === "constructor") return this.#construct(head, argsOf(term));
    switch (term.kind) {
      case "local": {
        const meaning = this.#meanings.get(term) ?? (term.value && this.erase(term.value));
        if (meaning) return meaning;
        break;
      }
      case "constant":
        return { kind: "global", name: term.name };
      case "app":
        return this.#withArguments(term.args, (args) => apply(this.erase(term.head), args));
      case "match":
        return this.#match(term);
      case "projection":
        return this.#project(term);
      case "fix":
        return this.#fix(term);
      case "cofix":
        return this.#cofix(term);
      case "array":
        return this.#array(term);
    }
    throw new Error(`Erasure met a term of kind "${term.kind}" that has no meaning at run time`);
  }

  #array({ elements, fallback }: TermOf<"array">): Expr {
    const list = elements.reduceRight<Expr>(
      (rest, element) => ({ kind: "construct", inductive: listName, index: 1, args: [this.erase(element), rest] }),
      { kind: "construct", inductive: listName, index: 0, args: [] },
    );
    return { kind: "primitive", op: "arrayOfList", args: [this.erase(fallback), list] };
  }

  #withArguments(args: readonly Term[], build: (args: readonly Expr[]) => Expr): Expr | Unfinished {
    const last = args.at(-1);
    if (!last) return build([]);
    const others = args.slice(0, -1).map((arg) => this.erase(arg));
    // A spread would leave the array with room to grow, which doubles the size of a program.
    return { last, finish: (erased) => build(others.concat(erased)) };
  }

  #lambda(term: Term): Unfinished {
    const locals: Local[] = [];
    let rest = term;
    for (; rest.kind === "lambda"; rest = rest.body) locals.push(mkLocal(rest.name, instantiate(rest.type, locals)));
    const params = locals.map((local) => this.#bind(local));
    const finish = (body: Expr): Expr => (body === box ? box : { kind: "lambda", params, body });
    return { last: instantiate(rest, locals), finish };
  }

  #lets(term: Term): Unfinished {
    const locals: Local[] = [];
    const bindings: [Variable, Term][] = [];
    let rest = term;
    for (; rest.kind === "let"; rest = rest.body) {
      const value = instantiate(rest.value, locals);
      const local = mkLocal(rest.name, instantiate(rest.type, locals), value);
      locals.push(local);
      if (!isLogical(this.#cx, local.type)) bindings.push([this.#bind(local), value]);
    }
    const addLet = (body: Expr, [local, value]: [Variable, Term]): Expr =>
      body === box ? box : { kind: "let", local, value: this.erase(value), body };
    return { last: instantiate(rest, locals), finish: (body) => bindings.reduceRight(addLet, body) };
  }

  #construct({ inductive, index }: TermOf<"constructor">, args: readonly Term[]): Expr | Unfinished {
    const { parameterCount, constructors, recursion } = this.#cx.env.inductive(inductive);
    const build = (fields: readonly Expr[]): Expr => {
      const body: Expr = { kind: "construct", inductive, index, args: fields };
      return recursion === "coinductive" ? { kind: "delay", body } : body;
    };
    const arity = parameterCount + constructors[index].fieldCount;
    if (args.length === arity) return this.#withArguments(args.slice(parameterCount), build);
    const params = freshVariables(arity);
    const callee: Expr = { kind: "lambda", params, body: build(params.slice(parameterCount).map(use)) };
    return this.#withArguments(args, (given) => apply(callee, given));
  }

  #subject(term: Term, { recursion }: Inductive): Expr {
    const subject = this.erase(term);
    return recursion === "coinductive" ? force(subject) : subject;
  }

  #match(match: Match): Expr | Unfinished {
    const { inductive: name, scrutinee, branches } = match;
    if (branches.length === 0) return { kind: "absurd" };
    const inductive = this.#cx.env.inductive(name);
    const on = this.#subject(scrutinee, inductive);
    const opened = branches.map((branch, index) => {
      const { fieldCount } = inductive.constructors[index];
      const { locals, body } = openLambda(this.#cx, branch, fieldCount);
      return { locals, body, unnamed: freshVariables(fieldCount - locals.length) };
    });
    if (branches.length === 1 && this.#isLogical(scrutinee)) {
      // A proof can be matched for data only if it has one constructor, all of whose fields are proofs.
      const [{ locals, body, unnamed }] = opened;
      for (const local of locals) this.#meanings.set(local, box);
      return { last: body, finish: (erased) => apply(erased, Array(unnamed.length).fill(box)) };
    }
    const named = opened.map(({ locals }) => locals.map((local) => this.#bind(local)));
    const isImpossible = impossibleBranches(this.#cx, match);
    const toBranch = (body: Expr, index: number): Branch => {
      const { unnamed } = opened[index];
      const fields = named[index].concat(unnamed);
      return { fields, body: isImpossible[index] ? { kind: "absurd" } : apply(body, unnamed.map(use)) };
    };
    return this.#withArguments(
      opened.map(({ body }) => body),
      (bodies) => ({ kind: "match", inductive: name, on, branches: bodies.map(toBranch) }),
    );
  }

  #project({ inductive: name, field, record }: Projection): Expr {
    const inductive = this.#cx.env.inductive(name);
    const fields = freshVariables(inductive.constructors[0].fieldCount);
    const branches = [{ fields, body: use(fields[field]) }];
    return { kind: "match", inductive: name, on: this.#subject(record, inductive), branches };
  }

  #fix({ functions, index }: Fix): Expr {
    const group = functions.map(({ name, type }) => mkLocal(name, type));
    const variables = group.map((local) => this.#bind(local));
    const erased = functions.map(
      ({ body }, at): RecursiveFunction => ({
        local: variables[at],
        ...takeParameters(this.erase(instantiate(body, group)), 1),
      }),
    );
    return { kind: "fix", functions: erased, body: use(variables[index]) };
  }

  /**
   * `cofix f x := e` becomes `fix f x := delay (force e)`. Without parameters it is one suspension that refers to
   * itself, so that `cofix ones := Cons 1 ones` is a cycle; others of its group that have none are given a logical one.
   */
  #cofix({ functions, index }: Fix): Expr {
    const group = functions.map(({ name, type }) => mkLocal(name, type));
    const arities = group.map(({ type }) => openPi(this.#cx, type).locals.length);
    const variables = group.map((local) => this.#bind(local));
    for (const [at, local] of group.entries())
      if (at !== index && arities[at] === 0) this.#meanings.set(local, apply(use(variables[at]), [box]));
    const erased = functions.map((member, at) => {
      const { params, body } = takeParameters(this.erase(instantiate(member.body, group)), arities[at]);
      const suspended = { kind: "delay", body: force(body) } as const;
      return { local: variables[at], params: params.length > 0 ? params : freshVariables(1), body: suspended };
    });
    if (arities[index] > 0) return { kind: "fix", functions: erased, body: use(variables[index]) };
    const { body } = erased[index].body;
    const others = erased.toSpliced(index, 1);
    return {
      kind: "delay",
      self: variables[index],
      body: others.length > 0 ? { kind: "fix", functions: others, body } : body,
    };
  }
}

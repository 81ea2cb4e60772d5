/**
 * Makes CPS nodes. All terms have one shape in the JavaScript engine, and places have four, so that a walk's reads of
 * `kind` and `body` stay within what an inline cache holds.
 */
import { type Data, erased } from "../lambda-box/value.ts";
import type { Primitive } from "../natives/primitives.ts";
import type * as Cps from "./syntax.ts";

type Draft<Kind> = { -readonly [Key in keyof TermOf<Kind>]: TermOf<Kind>[Key] };
type TermOf<Kind> = Extract<Cps.Term, { kind: Kind }>;

/** The caller sets the other fields of its kind. */
const draft = <Kind extends Cps.Term["kind"]>(kind: Kind, args?: Cps.Atom[], body?: Cps.Term): Draft<Kind> =>
  ({
    kind,
    body,
    args,
    variable: undefined,
    operator: undefined,
    functions: undefined,
    continuation: undefined,
    callee: undefined,
    to: undefined,
    test: undefined,
    arms: undefined,
    index: undefined,
  }) as unknown as Draft<Kind>;

export const absurd = (): Cps.Absurd => draft("absurd");
/** Stands in a place until its term is written. */
const unwritten = absurd();

export const constant = (value: Data): Cps.Constant => ({ kind: "constant", value });
export const integer = (value: number | bigint): Cps.Constant => constant(BigInt(value));
export const box = constant(erased);
/** Fills a position that nothing will read, so a pass may take it for any value that suits. */
export const padding = constant({ kind: "erased" });

export const variable = (name: string): Cps.Variable => ({
  kind: "variable",
  name,
  uses: 0,
  definition: undefined,
  replacement: undefined,
});
export const variablesLike = (models: readonly Readonly<{ name: string }>[]): Cps.Variable[] =>
  models.map(({ name }) => variable(name));
export const variables = (name: string, count: number): Cps.Variable[] =>
  Array.from({ length: count }, () => variable(name));

export const returnOf = (arity: number): Cps.Return => ({ kind: "return", arity, uses: 0 });

export const fn = (name: string, params: Cps.Variable[], role: Cps.Fn["role"] = "plain"): Cps.Fn => ({
  kind: "function",
  name,
  role,
  isLoopBreaker: false,
  params,
  result: returnOf(1),
  body: unwritten,
  uses: 0,
});

export const continuation = (params: Cps.Variable[], body: Cps.Term = unwritten): Cps.Continuation => ({
  kind: "continuation",
  isLoop: false,
  params,
  body,
  uses: 0,
});

export function bind(
  name: Cps.Variable,
  operator: Cps.Operator,
  args: Cps.Atom[],
  body: Cps.Term = unwritten,
): Cps.Let {
  const term = draft("let", args, body);
  term.variable = name;
  term.operator = operator;
  name.definition = term;
  return term;
}

export function letFunctions(functions: Cps.Fn[], body: Cps.Term = unwritten): Cps.LetFunctions {
  const term = draft("letFunctions", undefined, body);
  term.functions = functions;
  return term;
}

export function letContinuation(bound: Cps.Continuation, body: Cps.Term = unwritten): Cps.LetContinuation {
  const term = draft("letContinuation", undefined, body);
  term.continuation = bound;
  return term;
}

export function call(callee: Cps.Call["callee"], args: Cps.Atom[], to: Cps.Target): Cps.Call {
  const term = draft("call", args);
  term.callee = callee;
  term.to = to;
  return term;
}

export function jump(to: Cps.Target, args: Cps.Atom[]): Cps.Jump {
  const term = draft("jump", args);
  term.to = to;
  return term;
}

export function branch(test: Cps.Test, args: Cps.Atom[], arms: Cps.Place[]): Cps.Branch {
  const term = draft("branch", args);
  term.test = test;
  term.arms = arms;
  return term;
}

export function store(index: number, args: Cps.Atom[], body: Cps.Term = unwritten): Cps.Store {
  const term = draft("store", args, body);
  term.index = index;
  return term;
}

const holder = <Result>(result: Result, body: Cps.Term): Cps.Place & { result: Result } => ({ result, body });

export const place = (body: Cps.Term = unwritten): Cps.Place => holder(undefined, body);
export const program = (entryCount: number): Cps.Program => holder(returnOf(entryCount), unwritten);

/** Writes code from the top down, into a place that moves along. */
export class Cursor {
  place: Cps.Place;

  constructor(start: Cps.Place) {
    this.place = start;
  }

  /** Writes a binding, and goes on in its scope. */
  open(binding: Cps.Term & Cps.Place): void {
    this.place.body = binding;
    this.place = binding;
  }

  close(term: Cps.Term): void {
    this.place.body = term;
  }

  bind(operator: Cps.Operator, args: Cps.Atom[], name = "t"): Cps.Variable {
    const binding = bind(variable(name), operator, args);
    this.open(binding);
    return binding.variable;
  }

  primitive(op: Primitive, ...args: Cps.Atom[]): Cps.Variable {
    return this.bind({ kind: "primitive", op }, args);
  }

  fields(block: Cps.Atom, { tag, size }: Readonly<{ tag: number; size: number }>): Cps.Variable[] {
    return Array.from({ length: size }, (_, index) => this.bind({ kind: "field", index, tag, size }, [block]));
  }

  /** Writes a call, and goes on where it returns. */
  call(callee: Cps.Call["callee"], args: Cps.Atom[], resultCount: number): Cps.Variable[] {
    const rest = continuation(variables("r", resultCount));
    this.close(letContinuation(rest, call(callee, args, rest)));
    this.place = rest;
    return rest.params;
  }

  /** Writes a branch, and gives a cursor in each of its arms. */
  branch(test: Cps.Test, args: Cps.Atom[], count: number): Cursor[] {
    const arms = Array.from({ length: count }, () => place());
    this.close(branch(test, args, arms));
    return arms.map((arm) => new Cursor(arm));
  }
}

/** Opening and closing binders. Lists of variables and values are in binder order: the last is index 0. */
import {
  hasLocal,
  hasLocalSince,
  type Local,
  mkApp,
  mkBinder,
  mkBound,
  mkLet,
  mkPi,
  oldestId,
  type Term,
} from "./term.ts";
import { forEachSubterm, mapChildren } from "./traverse.ts";

/** Adds `amount` to the loose indices. */
export function lift(term: Term, amount: number): Term {
  if (amount === 0 || term.looseRange === 0) return term;
  const visit = (child: Term, depth: number): Term => {
    if (child.looseRange <= depth) return child;
    return child.kind === "bound" ? mkBound(child.index + amount) : mapChildren(child, visit, depth);
  };
  return visit(term, 0);
}

/** Replaces the `values.length` innermost loose indices, and lowers the others. */
export function instantiate(body: Term, values: readonly Term[]): Term {
  const count = values.length;
  if (count === 0 || body.looseRange === 0) return body;
  const visit = (child: Term, depth: number): Term => {
    if (child.looseRange <= depth) return child;
    if (child.kind !== "bound") return mapChildren(child, visit, depth);
    const index = child.index - depth;
    return index < count ? lift(values[count - 1 - index], depth) : mkBound(child.index - count);
  };
  return visit(body, 0);
}

/** Gives a function that abstracts the first `count` of the locals. */
function abstraction(locals: readonly Local[]): (term: Term, count: number) => Term {
  const positions = new Map(locals.map((local, at) => [local, at]));
  const oldest = oldestId(locals);
  return (term, count) => {
    const visit = (child: Term, depth: number): Term => {
      if (!hasLocalSince(child, oldest)) return child;
      if (child.kind !== "local") return mapChildren(child, visit, depth);
      const position = positions.get(child) ?? count;
      return position < count ? mkBound(depth + count - 1 - position) : child;
    };
    return visit(term, 0);
  };
}

/** The inverse of `instantiate`, for a term without loose indices. */
export const abstract = (term: Term, locals: readonly Local[]): Term =>
  hasLocal(term) ? abstraction(locals)(term, locals.length) : term;

export const replaceLocals = (term: Term, locals: readonly Local[], values: readonly Term[]): Term =>
  instantiate(abstract(term, locals), values);

type Prepare = (term: Term) => Term;

function close(kind: "lambda" | "pi", locals: readonly Local[], body: Term, prepare?: Prepare): Term {
  const abstractFirst = abstraction(locals);
  const under = (term: Term, count: number): Term => abstractFirst(prepare ? prepare(term) : term, count);
  let result = under(body, locals.length);
  for (let at = locals.length - 1; at >= 0; at--) {
    const { name, type, value } = locals[at];
    result = value
      ? mkLet(name, under(type, at), under(value, at), result)
      : mkBinder(kind, name, under(type, at), result);
  }
  return result;
}

/** `fun locals => body`, with a `let` for each local that has a value. `prepare` sees each part before it is closed. */
export const lambdaOver = (locals: readonly Local[], body: Term, prepare?: Prepare): Term =>
  close("lambda", locals, body, prepare);

/** `forall locals, body`, likewise. */
export const piOver = (locals: readonly Local[], body: Term, prepare?: Prepare): Term =>
  close("pi", locals, body, prepare);

/** Like `piOver`, without the lets that nothing uses: the type of a term under those binders. */
export function typeOver(locals: readonly Local[], body: Term): Term {
  const used = new Set<Local>();
  const noteUses = (term: Term): void =>
    forEachSubterm(term, (child) => {
      if (child.kind === "local") used.add(child);
      return hasLocal(child);
    });
  noteUses(body);
  const kept = locals.toReversed().filter((local) => {
    if (local.value && !used.has(local)) return false;
    noteUses(local.type);
    if (local.value) noteUses(local.value);
    return true;
  });
  return piOver(kept.reverse(), body);
}

export const mkArrow = (from: Term, to: Term): Term => mkPi("_", from, lift(to, 1));

/** Passes `args` to the leading binders of one kind, expanding the lets that stand between them. */
function enter(kind: "lambda" | "pi", term: Term, args: readonly Term[]): [result: Term, used: number] {
  const values: Term[] = [];
  let body = term;
  let used = 0;
  while (used < args.length) {
    if (body.kind === "let") values.push(instantiate(body.value, values));
    else if (body.kind === kind) values.push(args[used++]);
    else break;
    body = body.body;
  }
  return [instantiate(body, values), used];
}

/** Applies a function, and reduces the redexes that its leading lambdas make. */
export function applyBeta(callee: Term, args: readonly Term[]): Term {
  const [body, used] = enter("lambda", callee, args);
  return mkApp(body, args.slice(used));
}

/** `B[args]` from `forall xs, B`. The products must be manifest, as those of an inductive's parameters are. */
export function instantiatePi(type: Term, args: readonly Term[]): Term {
  const [body, used] = enter("pi", type, args);
  if (used < args.length) throw new Error("instantiatePi: too few products");
  return body;
}

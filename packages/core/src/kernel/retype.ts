/** The types of terms that are known to be well typed. Nothing is checked here: `typing.ts` does that. */
import { spend } from "./budget.ts";
import type { Context } from "./context.ts";
import { malformed, refuse } from "./errors.ts";
import { asInductive, type Instance, projectionType } from "./inductive-types.ts";
import { arrayName, typeOfLiteral } from "./literals.ts";
import { whnf } from "./reduce.ts";
import { isPropSort, productSort, type Sort, successorSort } from "./sort.ts";
import { applyBeta, instantiate, typeOver } from "./substitute.ts";
import { openPi } from "./telescope.ts";
import { aritySort, instanceType } from "./template.ts";
import { type App, type GlobalName, type Local, mkApp, mkConstant, mkLocal, mkSort, type Term } from "./term.ts";

/** The term must have no loose indices. */
export function typeOf(cx: Context, term: Term): Term {
  spend(4);
  switch (term.kind) {
    case "bound":
      return malformed("a loose index");
    case "local":
      return term.type;
    case "meta":
      return cx.metas?.type(term) ?? malformed("a metavariable");
    case "sort":
      return mkSort(successorSort(term.sort));
    case "constant":
      return cx.env.constant(term.name).type;
    case "inductive":
      return cx.env.inductive(term.name).type;
    case "constructor":
      return cx.env.inductive(term.inductive).constructors[term.index].type;
    case "app":
      return typeOfApplication(cx, term);
    case "lambda":
    case "let":
      return typeOfBinders(cx, term);
    case "pi": {
      const { locals, body } = openPi(cx, term);
      return mkSort(locals.reduceRight((sort, { type }) => productSort(sortOf(cx, type), sort), sortOf(cx, body)));
    }
    case "match": {
      const { indexCount } = cx.env.inductive(term.inductive);
      const indices = indexCount === 0 ? [] : instanceOf(cx, term.scrutinee, term.inductive).indices;
      return applyBeta(term.motive, [...indices, term.scrutinee]);
    }
    case "fix":
    case "cofix":
      return term.functions[term.index].type;
    case "projection":
      return projectionType(cx, instanceOf(cx, term.record, term.inductive), term.field, term.record);
    case "array":
      return mkApp(mkConstant(arrayName), [term.type]);
    default:
      return typeOfLiteral(term);
  }
}

function instanceOf(cx: Context, term: Term, inductive: GlobalName): Instance {
  const type = typeOf(cx, term);
  return asInductive(cx, type) ?? refuse({ kind: "wrong-inductive", term, type, inductive });
}

/** A template type's sort depends on all the types inside it, so nested ones would be walked again and again. */
const templateTypes = new WeakMap<Context, WeakMap<Term, Term>>();

function typeOfApplication(cx: Context, term: App): Term {
  const { head, args } = term;
  const inductive = head.kind === "inductive" ? cx.env.inductive(head.name) : undefined;
  if (!inductive?.template) return applyType(cx, typeOf(cx, head), args);
  const known = templateTypes.get(cx) ?? new WeakMap<Term, Term>();
  const type =
    known.get(term) ??
    applyType(
      cx,
      instanceType(cx, inductive, (at) => args[at] && typeOf(cx, args[at])),
      args,
    );
  // While there are metavariables, a later solution could lower the sort.
  if (!cx.metas) templateTypes.set(cx, known.set(term, type));
  return type;
}

function typeOfBinders(cx: Context, term: Term): Term {
  const locals: Local[] = [];
  let body = term;
  for (; body.kind === "lambda" || body.kind === "let"; body = body.body) {
    const value = body.kind === "let" ? instantiate(body.value, locals) : undefined;
    locals.push(mkLocal(body.name, instantiate(body.type, locals), value));
  }
  return typeOver(locals, typeOf(cx, instantiate(body, locals)));
}

/** The type of the result of applying a function of this type. */
function applyType(cx: Context, functionType: Term, args: readonly Term[]): Term {
  let type = functionType;
  let values: Term[] = [];
  for (const arg of args) {
    if (type.kind !== "pi") {
      type = whnf(cx, instantiate(type, values));
      values = [];
      if (type.kind !== "pi") return malformed("an argument to what is not a function");
    }
    values.push(arg);
    type = type.body;
  }
  return instantiate(type, values);
}

/** The sort of a type. */
export function sortOf(cx: Context, type: Term): Sort {
  const sort = whnf(cx, typeOf(cx, type));
  return sort.kind === "sort" ? sort.sort : refuse({ kind: "not-a-type", term: type, type: sort });
}

/** Whether a type has the form `forall xs, sort`, so that its inhabitants are types or families of types. */
export const isArity = (cx: Context, type: Term): boolean => aritySort(cx, type) !== undefined;

/** Whether a type's inhabitants are proofs. */
export function isProposition(cx: Context, type: Term): boolean {
  const sort = whnf(cx, typeOf(cx, openPi(cx, type).body));
  return sort.kind === "sort" && isPropSort(sort.sort);
}

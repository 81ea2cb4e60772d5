/** Builds closed code. A body is a list of statements that ends with a term; variables and labels are any names. */

export const erased = { kind: "erased" };
export const staticAt = (index) => ({ kind: "static", index });

const atom = (x, scope) => {
  if (typeof x === "string") return { kind: "variable", variable: scope.variable(x) };
  return typeof x === "object" ? x : { kind: "integer", value: BigInt(x) };
};
const atoms = (xs, scope) => xs.map((x) => atom(x, scope));

/** `f` names a function; `{ closure }` and `{ foreign }` are the other callees. */
function callee(f, scope) {
  if (typeof f === "string") return { kind: "direct", code: scope.code(f) };
  return "foreign" in f ? { kind: "foreign", index: f.foreign } : { kind: "closure", closure: atom(f.closure, scope) };
}

const term = (body, scope) => body.reduceRight((next, statement) => statement(scope, next), undefined);
const bind = (x, operation) => (s, next) => ({ kind: "let", variable: s.variable(x), value: operation(s), next });

export const primitive = (x, op, ...args) => bind(x, (s) => ({ kind: "primitive", op, args: atoms(args, s) }));
export const block = (x, tag, fields) => bind(x, (s) => ({ kind: "block", tag, fields: atoms(fields, s) }));
export const closure = (x, f, captured) =>
  bind(x, (s) => ({ kind: "closure", code: s.code(f), captured: atoms(captured, s) }));
export const field = (x, of, index) => bind(x, (s) => ({ kind: "field", block: atom(of, s), index }));
export const captured = (x, of, index) => bind(x, (s) => ({ kind: "captured", closure: atom(of, s), index }));
export const slot = (x, index) => bind(x, () => ({ kind: "slot", index }));
export const setSlot = (index, x) => (s, next) => ({ kind: "setSlot", index, value: atom(x, s), next });
export const setField = (of, index, x) => (s, next) => ({
  kind: "setField",
  block: atom(of, s),
  index,
  value: atom(x, s),
  next,
});

export const call =
  (results, f, ...args) =>
  (s, next) => ({ kind: "call", results: results.map(s.variable), callee: callee(f, s), args: atoms(args, s), next });
export const tailCall =
  (f, ...args) =>
  (s) => ({ kind: "tailCall", callee: callee(f, s), args: atoms(args, s) });
export const ret =
  (...values) =>
  (s) => ({ kind: "return", values: atoms(values, s) });
export const jump =
  (k, ...args) =>
  (s) => ({ kind: "jump", label: s.label(k), args: atoms(args, s) });
export const absurd = () => ({ kind: "absurd" });

const joinOf = (isLoop) => (k, params, body) => (s, next) => ({
  kind: "join",
  label: s.label(k),
  params: params.map(s.variable),
  isLoop,
  body: term(body, s),
  next,
});
export const join = joinOf(false);
export const loop = joinOf(true);

const branch = (test, ifTrue) => (s, ifFalse) => ({ kind: "if", test: test(s), ifTrue: term(ifTrue, s), ifFalse });
/** The statements that follow are the other branch. */
export const when = (left, op, right, body) =>
  branch((s) => ({ kind: "compare", op, left: atom(left, s), right: atom(right, s) }), body);
export const whenArity = (f, arity, body) => branch((s) => ({ kind: "hasArity", closure: atom(f, s), arity }), body);

export const match = (on, immediates, blocks) => (s) => ({
  kind: "switch",
  on: atom(on, s),
  immediates: immediates.map((arm) => term(arm, s)),
  blocks: blocks.map((arm) => term(arm, s)),
});

function numbering() {
  const numbers = new Map();
  const of = (name) => numbers.get(name) ?? numbers.set(name, numbers.size).get(name);
  return { of, count: () => numbers.size };
}

/** `functions` maps each name to `[params, body, resultCount = 1]`. Those with one result are the entries, in order. */
export function program(functions, rest = {}) {
  const ids = new Map(Object.keys(functions).map((name, id) => [name, id]));
  const codes = Object.entries(functions).map(([name, [params, statements, resultCount = 1]]) => {
    const variables = numbering();
    const scope = { variable: variables.of, label: numbering().of, code: (f) => ids.get(f) };
    const numbered = params.map(variables.of);
    const body = term(statements, scope);
    return { name, params: numbered, resultCount, variableCount: variables.count(), body };
  });
  const entries = codes.flatMap(({ resultCount }, id) => (resultCount === 1 ? [id] : []));
  return { functions: codes, statics: [], slotCount: 0, erasedWidth: 0, entries, ...rest };
}

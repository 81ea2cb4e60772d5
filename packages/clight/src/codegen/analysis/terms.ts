/** Generic views of closed code. */
import type { Closed } from "@bantam/core";

export type TermOf<Kind extends Closed.Term["kind"]> = Extract<Closed.Term, { kind: Kind }>;
export type Join = TermOf<"join">;

export function childrenOf(term: Closed.Term): readonly Closed.Term[] {
  if (term.kind === "join") return [term.next, term.body];
  if (term.kind === "if") return [term.ifTrue, term.ifFalse];
  if (term.kind === "switch") return [...term.immediates, ...term.blocks];
  return "next" in term ? [term.next] : [];
}

/** Every subterm, each before those inside it; so a variable's binding comes before its uses. */
export function subtermsOf(root: Closed.Term): Closed.Term[] {
  const found: Closed.Term[] = [];
  const pending = [root];
  for (let term = pending.pop(); term !== undefined; term = pending.pop()) {
    found.push(term);
    const children = childrenOf(term);
    for (let at = children.length - 1; at >= 0; at--) pending.push(children[at]);
  }
  return found;
}

type Rename = (atom: Closed.Atom) => Closed.Atom;

function mapOperation(value: Closed.Operation, f: Rename): Closed.Operation {
  switch (value.kind) {
    case "block":
      return { ...value, fields: value.fields.map(f) };
    case "closure":
      return { ...value, captured: value.captured.map(f) };
    case "field":
      return { ...value, block: f(value.block) };
    case "captured":
      return { ...value, closure: f(value.closure) };
    case "primitive":
      return { ...value, args: value.args.map(f) };
    case "slot":
      return value;
  }
}

/** Replaces the atoms of the term's first statement. */
export function mapOperands(term: Closed.Term, f: Rename): Closed.Term {
  switch (term.kind) {
    case "let":
      return { ...term, value: mapOperation(term.value, f) };
    case "call":
    case "tailCall": {
      const callee = term.callee.kind === "closure" ? { ...term.callee, closure: f(term.callee.closure) } : term.callee;
      return { ...term, callee, args: term.args.map(f) };
    }
    case "return":
      return { ...term, values: term.values.map(f) };
    case "jump":
      return { ...term, args: term.args.map(f) };
    case "if": {
      const { test } = term;
      if (test.kind === "hasArity") return { ...term, test: { ...test, closure: f(test.closure) } };
      return { ...term, test: { ...test, left: f(test.left), right: f(test.right) } };
    }
    case "switch":
      return { ...term, on: f(term.on) };
    case "setField":
      return { ...term, block: f(term.block), value: f(term.value) };
    case "setSlot":
      return { ...term, value: f(term.value) };
    case "join":
    case "absurd":
      return term;
  }
}

/** Visits the variables that the term's first statement reads. */
export function forEachUse(term: Closed.Term, visit: (variable: Closed.Variable) => void): void {
  mapOperands(term, (atom) => {
    if (atom.kind === "variable") visit(atom.variable);
    return atom;
  });
}

/** The variables that the term's first statement binds, for `next` or for a join's `body`. */
export function boundBy(term: Closed.Term): readonly Closed.Variable[] {
  if (term.kind === "let") return [term.variable];
  if (term.kind === "call") return term.results;
  return term.kind === "join" ? term.params : [];
}

export const isVariable = (atom: Closed.Atom, variable: Closed.Variable): boolean =>
  atom.kind === "variable" && atom.variable === variable;

/** Builds kernel terms by hand, for what the elaborator would never let through. */
import { declareBlock, declareConstant } from "../../dist/kernel/declare.js";
import { Environment } from "../../dist/kernel/environment.js";
import { KernelError } from "../../dist/kernel/errors.js";
import { levelSort } from "../../dist/kernel/sort.js";
import { abstract, lambdaOver, piOver } from "../../dist/kernel/substitute.js";
import * as term from "../../dist/kernel/term.js";

export const { propTerm: prop, setTerm: set, mkConstant: constant, mkMatch: match } = term;

const binder = (close) => (type, body, value) => {
  const local = term.mkLocal("x", type, value);
  return close([local], body(local));
};

export const fun = binder(lambdaOver);
export const forall = binder(piOver);
export const define = (type, value, body) => fun(type, body, value);
export const arrow = (...types) => types.reduceRight((to, from) => forall(from, () => to));
export const app = (head, ...args) => term.mkApp(head, args);

export function fix(type, body, decreasing = 0, kind = "fix") {
  const self = term.mkLocal("f", type);
  return term.mkFix([{ name: "f", type, body: abstract(body(self), [self]), decreasing }], 0, kind);
}

const names = { nat: "Coq.Init.Datatypes.nat", bool: "Coq.Init.Datatypes.bool" };
export const nat = term.mkInductive(names.nat);
export const bool = term.mkInductive(names.bool);
export const [zero, successor] = [0, 1].map((index) => term.mkConstructor(names.nat, index));
export const yes = term.mkConstructor(names.bool, 0);
export const number = (value) => term.mkNumber("nat", BigInt(value));
export const matchNat = (result, scrutinee, ifZero, ifSuccessor) =>
  match(names.nat, fun(nat, result), scrutinee, [ifZero, fun(nat, ifSuccessor)]);

/** An environment with `nat` and `bool`. */
export function setUp() {
  const env = new Environment();
  const type = () => term.mkSort(levelSort(env.universes.freshAboveSet()));
  const declare = (name, type, value, kind = "transparent") => {
    declareConstant(env, { name, type, body: value ? { kind, term: value } : { kind: "axiom" } });
    return constant(name);
  };
  /** Gives the type, then its constructors. */
  const inductive = (name, type, constructorTypes, options = {}) => {
    const self = term.mkInductive(name);
    const constructors = constructorTypes(self).map((type, index) => ({ name: `${name}${index}`, type }));
    declareBlock(env, { types: [{ name, type, constructors }], parameterCount: 0, recursion: "inductive", ...options });
    return [self, ...constructors.map((_, index) => term.mkConstructor(name, index))];
  };
  inductive(names.nat, set, (self) => [self, arrow(self, self)]);
  inductive(names.bool, set, (self) => [self, self]);
  return { env, type, declare, inductive };
}

/** The kind of the fault that the kernel raises, or "accepted". */
export function verdict(action) {
  try {
    action();
    return "accepted";
  } catch (error) {
    if (error instanceof KernelError) return error.fault.kind;
    throw error;
  }
}

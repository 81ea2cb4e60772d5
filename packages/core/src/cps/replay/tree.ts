/** The replay checker's own copy of a program: a uniform tree that shares only its names with the original. */
import type { Data } from "../../lambda-box/value.ts";
import type { Atom, Builtin, Continuation, Fn, Name, Operator, Target, Term, Test } from "../syntax.ts";

/** What a node is a copy of. Functions and continuations are nodes too. */
export type Origin = Term | Fn | Continuation;
export type Operand = Atom | Builtin | Target;

export type Outline = {
  kind: Origin["kind"];
  detail?: Operator | Test | Fn["role"] | boolean | number;
  /** A function binds itself, its return and its parameters; a continuation, itself and its parameters. */
  binds: readonly Name[];
  /** A call or a jump has its target first, and a call then its callee. */
  operands: readonly Operand[];
};

/** A binding's scope is its first part. `cell` is where the node stands. */
export type Node = Outline & { parts: Cell[]; cell: Cell };
export type Cell = { node?: Node };

export function outline(origin: Origin): Outline {
  const { kind } = origin;
  switch (origin.kind) {
    case "function":
      return { kind, detail: origin.role, binds: [origin, origin.result, ...origin.params], operands: [] };
    case "continuation":
      return { kind, detail: origin.isLoop, binds: [origin, ...origin.params], operands: [] };
    case "let":
      return { kind, detail: origin.operator, binds: [origin.variable], operands: [...origin.args] };
    case "call":
      return { kind, binds: [], operands: [origin.to, origin.callee, ...origin.args] };
    case "jump":
      return { kind, binds: [], operands: [origin.to, ...origin.args] };
    case "branch":
      return { kind, detail: origin.test, binds: [], operands: [...origin.args] };
    case "store":
      return { kind, detail: origin.index, binds: [], operands: [...origin.args] };
    default:
      return { kind, binds: [], operands: [] };
  }
}

export function partsOf(origin: Origin): readonly Origin[] {
  if (origin.kind === "branch") return origin.arms.map(({ body }) => body);
  if (origin.kind === "letFunctions") return [origin.body, ...origin.functions];
  if (origin.kind === "letContinuation") return [origin.body, origin.continuation];
  return origin.kind === "call" || origin.kind === "jump" || origin.kind === "absurd" ? [] : [origin.body];
}

/** Compares constants, remembering the blocks that it has already paired. */
export function dataComparer(): (first: Data, second: Data) => boolean {
  const paired = new Map<Data, Data>();
  return (first, second) => {
    const pending = [[first, second]];
    for (let pair = pending.pop(); pair !== undefined; pair = pending.pop()) {
      const [left, right] = pair;
      if (left === right || paired.get(left) === right) continue;
      if (typeof left === "bigint" || typeof right === "bigint") return false;
      if (left.kind === "erased" || right.kind === "erased") {
        if (left.kind !== right.kind) return false;
        continue;
      }
      if (left.tag !== right.tag || left.fields.length !== right.fields.length) return false;
      paired.set(left, right);
      for (const [at, field] of left.fields.entries()) pending.push([field, right.fields[at]]);
    }
    return true;
  };
}

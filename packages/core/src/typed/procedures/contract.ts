/** Finds the smart contract of a file, for the targets that are blockchains. */
import type { Job } from "../../backend.ts";
import { CompileError, fail } from "../../diagnostics/diagnostic.ts";
import type { TypedTerm } from "../../front-end/program.ts";
import { type GlobalName, headOf, type Term } from "../../kernel/term.ts";
import { countUses, forEachSubterm } from "../../lambda-box/traverse.ts";
import type { TypedSession } from "../session.ts";
import type { Type } from "../syntax.ts";
import type { Refusal } from "../typer.ts";
import type { Procedure } from "./lift.ts";
import type { Procedures } from "./procedures.ts";

export type Contract = Readonly<{
  /** Pairs the two functions. */
  term: Term;
  init: GlobalName;
  receive: GlobalName;
  /** The full name of something in the contract library. */
  library(name: string): GlobalName;
}>;

const headName = (term: Term): GlobalName => (headOf(term) as Extract<Term, { kind: "constant" }>).name;

export function findContract({ checked }: Job): Contract {
  const elaborate = (text: string): TypedTerm => checked.elaborate({ path: "contract", text });
  try {
    const { term, type } = elaborate("Contracts.Build_Contract _ _ _ init receive");
    const prefix = headName(type).replace(/Contract$/, "");
    const [init, receive] = ["@init", "@receive"].map((name) => headName(elaborate(name).term));
    return { term, init, receive, library: (name) => prefix + name };
  } catch (error) {
    if (!(error instanceof CompileError)) throw error;
    return fail({
      code: "not-a-contract",
      title: "This file is not a contract",
      primary: { span: { file: checked.files[0], start: 0, end: 0 } },
      notes: [error.message],
      hint: "Require `Contracts`, and define `init` and `receive` with the types of `contract_init` and `contract_receive`.",
    });
  }
}

export type ContractTypes = Readonly<Record<"chain" | "context" | "setup" | "state" | "message" | "action", Type>>;

/** `receive` gives an `option (state * list action)`, and an action has the type of messages as its argument. */
export function typesOfContract({ init, receive }: Contract, procedures: Procedures): ContractTypes {
  const argumentsOf = (type: Type): readonly Type[] => (type.kind === "data" ? type.args : []);
  const { params, typeOf } = procedures.get(init);
  const [chain, context, setup] = params.map(typeOf);
  const [state, actions] = argumentsOf(argumentsOf(procedures.get(receive).result)[0]);
  const [action] = argumentsOf(actions);
  return { chain, context, setup, state, action, message: argumentsOf(action)[0] };
}

/** The position of `ctx_contract_address` in the context. */
const ownAddressField = 2;

function readsOwnAddress({ body }: Procedure, context: GlobalName): boolean {
  const uses = countUses(body);
  let reads = false;
  forEachSubterm(body, (expr) => {
    reads ||= expr.kind === "match" && expr.inductive === context && uses.has(expr.branches[0].fields[ownAddressField]);
  });
  return reads;
}

/** The session's first note and its hint are about ML's types, which are seldom what stops a contract. */
export function refuseContract(session: TypedSession, refusal: Refusal): never {
  const { notes, hint: _, ...located } = session.explain(refusal, "This contract cannot be compiled");
  return fail({ ...located, notes: notes?.slice(1) });
}

/** The procedures that the contract runs, callees first. */
export function reachContract(contract: Contract, session: TypedSession, procedures: Procedures): Set<Procedure> {
  const reached = new Set<Procedure>();
  const refuse = (refusal: Refusal): never => refuseContract(session, refusal);
  for (const name of [contract.init, contract.receive]) {
    // Anyone can send any message, and a platform checks no more than its shape.
    if (session.hasPreconditions(name))
      refuse({ path: [name], reason: "the type of one of its arguments has an invariant, which a sender could break" });
    const refusal = procedures.reach(name, reached);
    if (refusal) refuse(refusal);
    if (
      name === contract.init &&
      [...reached].some((each) => readsOwnAddress(each, contract.library("ContractCallContext")))
    )
      refuse({ path: [name], reason: "it reads the contract's address, which is not known until it is deployed" });
  }
  return reached;
}

/** The way into the environment. Each function checks, then stores; on a `KernelError` it has changed nothing. */
import { subtype } from "./conversion.ts";
import type { BlockEntry, Constant, Inductive } from "./declaration.ts";
import type { Environment } from "./environment.ts";
import { malformed, refuse } from "./errors.ts";
import { checkBlock } from "./inductive/block.ts";
import { type GlobalName, hasLocal, type Term } from "./term.ts";
import { TypeChecker } from "./typing.ts";

function atomically<Result>(env: Environment, action: () => Result): Result {
  const checkpoint = env.checkpoint();
  try {
    return action();
  } catch (error) {
    env.rollback(checkpoint);
    throw error;
  }
}

function requireClosed(term: Term): void {
  if (hasLocal(term) || term.looseRange > 0) malformed("a free variable");
}

function requireNew(env: Environment, names: readonly GlobalName[]): void {
  const name = names.find((each, at) => env.find(each) || names.indexOf(each) < at);
  if (name !== undefined) refuse({ kind: "already-declared", name });
}

/** Each function of a mutual `Fixpoint` holds the whole group, whose check does not depend on the one that is chosen. */
function isAnotherOfLastGroup(env: Environment, term: Term, type: Term): boolean {
  if (term.kind !== "fix" || term.index >= term.functions.length) return false;
  const { last } = env;
  const earlier = last?.kind === "constant" && "term" in last.body ? last.body.term : undefined;
  if (earlier?.kind !== "fix" || earlier.functions !== term.functions) return false;
  return subtype({ env }, term.functions[term.index].type, type);
}

export function declareConstant(env: Environment, { name, type, body }: Omit<Constant, "kind">): Constant {
  return atomically(env, () => {
    requireNew(env, [name]);
    requireClosed(type);
    const checker = new TypeChecker({ env });
    checker.inferSort(type);
    if ("term" in body) {
      requireClosed(body.term);
      if (!isAnotherOfLastGroup(env, body.term, type)) checker.check(body.term, type, { kind: "body", name });
    }
    const constant: Constant = { kind: "constant", name, type, body };
    env.add(constant);
    return constant;
  });
}

export function declareBlock(env: Environment, block: BlockEntry): Inductive[] {
  return atomically(env, () => {
    requireNew(
      env,
      block.types.map(({ name }) => name),
    );
    for (const entry of block.types) for (const { type } of [entry, ...entry.constructors]) requireClosed(type);
    const inductives = checkBlock({ env }, block);
    for (const inductive of inductives) env.add(inductive);
    return inductives;
  });
}

/** Checks a closed term that is not to be stored, and gives its type. */
export function checkTerm(env: Environment, term: Term): Term {
  requireClosed(term);
  return atomically(env, () => new TypeChecker({ env }).infer(term));
}

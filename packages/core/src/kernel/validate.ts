/**
 * Checks declarations again, as they finally stand. Ending a section, applying a functor and sealing a module all
 * store rewritten declarations without checking them, and this validates those rewrites.
 */
import type { Context } from "./context.ts";
import type { Constant, Inductive } from "./declaration.ts";
import type { Environment } from "./environment.ts";
import { KernelError, malformed } from "./errors.ts";
import { checkBlock } from "./inductive/block.ts";
import type { GlobalName } from "./term.ts";
import { TypeChecker } from "./typing.ts";

function recheckConstant(cx: Context, { name, type, body }: Constant): void {
  const checker = new TypeChecker(cx);
  checker.inferSort(type);
  if ("term" in body) checker.check(body.term, type, { kind: "body", name });
}

function recheckInductive(cx: Context, stored: Inductive): void {
  const { name, block, parameterCount, recursion, record } = stored;
  const types = block.map((each) => cx.env.inductive(each));
  const derived = checkBlock(cx, { types, parameterCount, recursion, record })[block.indexOf(name)];
  const factsOf = (inductive: Inductive): string =>
    JSON.stringify([
      inductive.eliminatesAnywhere,
      inductive.uniformParameterCount,
      inductive.indexCount,
      inductive.constructors.map(({ fieldCount }) => fieldCount),
      inductive.recursionGraph,
    ]);
  if (factsOf(derived) !== factsOf(stored)) malformed("an inductive type with other properties than it claims");
}

/** Throws a plain `Error`, since a failure is a fault of Bantam's. */
export function validateDeclarations(env: Environment, names: Iterable<GlobalName>): void {
  // A sealed field is an opaque alias of what implements it, and has its type only if the other aliases unfold.
  const cx = { env, unfoldsOpaque: true };
  const checkpoint = env.checkpoint();
  for (const name of names) {
    const declaration = env.find(name) ?? env.constant(name);
    try {
      if (declaration.kind === "constant") recheckConstant(cx, declaration);
      else recheckInductive(cx, declaration);
    } catch (error) {
      if (!(error instanceof KernelError)) throw error;
      throw new Error(`the kernel refuses ${name} when it checks it again: ${error.message}`, { cause: error });
    }
  }
  env.rollback(checkpoint);
}

/** What Michelson, and so both languages, cannot express. */
import { type LambdaBox, lastComponent } from "@bantam/core";
import * as Typed from "@bantam/core/typed";
import { Inexpressible, libraryNames as names, type Procedure, type Type } from "@bantam/core/typed";
import type { Dialect } from "./dialects.ts";

export type Limits = Readonly<{
  dialect: Dialect;
  contract: Typed.Contract;
  dataType(name: string): LambdaBox.Inductive;
  procedure(name: string): Procedure | undefined;
}>;

function vetType(root: Type, limits: Limits, seen: Set<string>): void {
  for (const part of Typed.partsOfType(root)) {
    const name = part.kind === "data" ? part.name : Typed.numberName;
    if (
      seen.has(name) ||
      name === Typed.numberName ||
      Typed.isNumberKind(name) ||
      name === names.list ||
      name === names.string
    )
      continue;
    seen.add(name);
    const refuse = (fault: string): never => {
      throw new Inexpressible(`it uses the type \`${lastComponent(name)}\`, which ${fault}`);
    };
    if (Typed.isPrimitiveType(name)) refuse("Michelson lacks");
    if (Typed.isRecursive(name, limits.dataType)) refuse("is recursive");
    const { constructors } = limits.dataType(name);
    if (constructors.length === 0) refuse("is empty");
    for (const { type } of constructors.flatMap(({ fields }) => fields)) vetType(type, limits, seen);
  }
}

function isClosure(lambda: LambdaBox.Expr): boolean {
  const bound = Typed.bindersIn(lambda);
  return (
    Typed.asFunction(lambda).params.length > 1 || [...Typed.countUses(lambda).keys()].some((local) => !bound.has(local))
  );
}

/** Whether the procedure can call itself through others. */
function isMutual({ name, body }: Procedure, limits: Limits): boolean {
  const reached = Typed.globalsIn(body);
  reached.delete(name);
  for (const each of reached)
    for (const next of Typed.globalsIn(limits.procedure(each)?.body ?? { kind: "absurd" })) reached.add(next);
  return reached.has(name);
}

export function vet(procedure: Procedure, limits: Limits): void {
  const { dialect, contract } = limits;
  const seen = new Set<string>();
  const tailCallees = new Set([...Typed.selfTailCalls(procedure)].map((call) => Typed.asCall(call).callee));
  vetType(Typed.signatureOf(procedure), limits, seen);
  if (isMutual(procedure, limits)) throw new Inexpressible("it has functions that call one another");
  Typed.forEachSubterm(procedure.body, (expr) => {
    vetType(procedure.typeOf(expr), limits, seen);
    if (Typed.referentOf(expr) === procedure.name && !tailCallees.has(expr))
      throw new Inexpressible("it has a recursive call that is not a tail call");
    if (expr.kind === "lambda" && !dialect.hasClosures && isClosure(expr))
      throw new Inexpressible(
        "it makes a function value that takes several arguments, or uses variables from around it",
      );
    if ((expr.kind === "construct" || expr.kind === "match") && expr.inductive === contract.library("Address"))
      throw new Inexpressible("it looks inside an address, or makes one");
    if (
      expr.kind === "construct" &&
      expr.inductive === contract.library("ActionBody") &&
      expr.index === 1 &&
      !dialect.hasCalls
    )
      throw new Inexpressible("it calls another contract");
  });
}

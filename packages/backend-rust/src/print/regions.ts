/** Chooses the loops that free their garbage between rounds. */
import type { LambdaBox } from "@bantam/core";
import type { Block, Procedure, Type } from "@bantam/core/typed";
import * as Typed from "@bantam/core/typed";
import { implementations } from "./impls.ts";
import { braced } from "./text.ts";
import type { RustTypes } from "./types.ts";

type Expr = LambdaBox.Expr;

/** The parameters that some jump assigns. */
export function loopVariables(procedure: Procedure): LambdaBox.Local[] {
  const jumps = [...Typed.selfTailCalls(procedure)].map((jump) => Typed.asCall(jump).args);
  return procedure.params.filter((param, at) => jumps.some((args) => Typed.referentOf(args[at]) !== param));
}

/** Arithmetic allocates too, if it can make ever larger numbers. */
function allocates(expr: Expr, types: RustTypes): boolean {
  if (expr.kind === "construct") return expr.args.length > 0 && types.isBoxed(expr.inductive);
  if (expr.kind !== "primitive") return expr.kind === "lambda" || expr.kind === "string";
  const grows = expr.op === "add" ? expr.args.every(({ kind }) => kind !== "number") : expr.op === "mul";
  return types.isExact && grows;
}

/**
 * `procedures` has callees first. The variables must be of types that can be copied. No parameter may hold a function,
 * since one of the user's could keep a reference to what is freed.
 */
export function collectingLoops(procedures: readonly Procedure[], types: RustTypes): Set<Procedure> {
  const frugal = new Set<string>();
  for (const { name, body } of procedures) {
    frugal.add(name);
    Typed.forEachSubterm(body, (expr) => {
      if (allocates(expr, types) || (expr.kind === "global" && !frugal.has(expr.name))) frugal.delete(name);
    });
  }
  const collects = (procedure: Procedure): boolean => {
    const [{ name, params, typeOf }, variables] = [procedure, loopVariables(procedure)];
    return (
      !frugal.has(name) &&
      variables.length > 0 &&
      variables.every((variable) => types.variablesIn(typeOf(variable)).length === 0) &&
      !params.some((param) => types.holdsFunctions(typeOf(param)))
    );
  };
  return new Set(procedures.filter(collects));
}

/** `Movable`, for the types of the loops' variables. */
export function printMovers(loops: ReadonlySet<Procedure>, types: RustTypes): Block[] {
  const roots = [...loops].flatMap((loop) => loopVariables(loop).map((variable): Type => loop.typeOf(variable)));
  return implementations(types, roots, "Movable<'a>", (name, variants) => {
    const isPlain = variants.every(({ fields }) => fields.length === 0);
    const head = `fn moved(self, ${isPlain ? "_" : "mover"}: &mut Mover<'a>) -> Option<Self>`;
    if (isPlain) return braced(head, ["Some(self)"]);
    const arms = variants.flatMap(({ index, pattern, fields }) => {
      const moved = fields.map((field) => [`${field}.moved(mover)?`]);
      return Typed.between(`${pattern} => `, types.construct(name, index, moved), ",");
    });
    return braced(head, Typed.between("Some(", braced("match self", arms), ")"));
  });
}

import { checkProgram, decodeSource } from "@bantam/core";
import { expect, it } from "vitest";
import { mkConstructor, mkLambda, mkMatch } from "../../dist/kernel/term.js";
import { SourceTransformer } from "../../dist/typed/source/transform.js";

const source = "Definition next (o : option nat) := match o with Some n => S n | None => 0 end.";
const checked = checkProgram(decodeSource("Main.g", new TextEncoder().encode(source)));
const name = `${checked.library}.next`;
const { term } = checked.env.constant(name).body;

/** The elaborator never writes a branch without its binders, though the kernel accepts one. */
function withFirstBranch(index) {
  const { inductive, motive, scrutinee, branches } = term.body;
  const short = mkConstructor("Coq.Init.Datatypes.nat", index);
  return mkLambda(term.name, term.type, mkMatch(inductive, motive, scrutinee, [short, branches[1]]));
}

it("gives a branch a binder for each field", () => {
  const transformer = new SourceTransformer(checked);
  expect(transformer.transform(name, withFirstBranch(1)).body.branches[0].kind).toBe("lambda");
  expect(transformer.changes.get(name).passes).toEqual(["expansion of branches"]);
});

it("uses no result that the kernel refuses", () => {
  const illTyped = withFirstBranch(0);
  expect(new SourceTransformer(checked).transform(name, illTyped)).toBe(illTyped);
});

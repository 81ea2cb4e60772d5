/**
 * Changes the representation of `Bantam.Bits.bits` from a list of booleans to a length and a buffer. Its operations get
 * bodies that work on words, `bseq l` becomes `pack l`, and `match s with bseq l => e end` becomes `let l := unpack s in e`.
 * No other code can see inside the type, so none can tell.
 */
import { expr, type Recipe, variable } from "../natives/builders.ts";
import { bitsConversions, bitsModule, packedBits } from "../natives/definitions/bits.ts";
import { bitsLibrary, bitsName } from "../natives/primitives.ts";
import type { Constant, ErasedType, Expr, GlobalName, Program } from "./syntax.ts";
import { mapSubterms } from "./traverse.ts";
import { asInteger, type Data, fieldOf, type Value } from "./value.ts";

/** The constants whose bodies are replaced. A front end must keep them under these names. */
export const packedOperations = (): GlobalName[] => Object.keys(bitsModule()).map((name) => `${bitsLibrary}.${name}`);

function constantOf(name: GlobalName, recipe: Recipe): [GlobalName, Constant] {
  const params = recipe.params.map((_, index) => ({ name: `x${index}` }));
  const result = expr(recipe.body(...params.map(variable)));
  const type = recipe.params.reduceRight<ErasedType>((to, from) => ({ kind: "arrow", from, to }), recipe.result);
  const body: Expr = params.length === 0 ? result : { kind: "lambda", params, body: result };
  return [name, { name, typeVariables: [], type, body }];
}

const convert = (conversion: "pack" | "unpack", value: Expr): Expr => ({
  kind: "apply",
  callee: { kind: "global", name: `${bitsName}.${conversion}` },
  args: [value],
});

function rewrite(source: Expr): Expr {
  const node = mapSubterms(source, rewrite);
  if (node.kind === "construct" && node.inductive === bitsName) return convert("pack", node.args[0]);
  if (node.kind !== "match" || node.inductive !== bitsName) return node;
  const [{ fields, body }] = node.branches;
  return { kind: "let", local: fields[0], value: convert("unpack", node.on), body };
}

export function packBits(program: Program): Program {
  if (!program.inductives.has(bitsName)) return program;
  const constants = new Map([
    ...Object.entries(bitsConversions()).map(([name, recipe]) => constantOf(`${bitsName}.${name}`, recipe)),
    ...Object.entries(bitsModule()).map(([name, recipe]) => constantOf(`${bitsLibrary}.${name}`, recipe)),
  ]);
  for (const [name, constant] of program.constants) {
    if (!constants.has(name)) constants.set(name, { ...constant, body: rewrite(constant.body) });
  }
  return {
    inductives: new Map(program.inductives).set(bitsName, packedBits),
    constants,
    entries: program.entries.map((entry) => ({ ...entry, body: rewrite(entry.body) })),
  };
}

/** A packed value as the list of booleans that it stands for. */
export function unpackValue(packed: Value): Data {
  const digits = asInteger(fieldOf(packed, 1)).toString(2);
  let list: Data = 0n;
  for (let position = Number(asInteger(fieldOf(packed, 0))) - 1; position >= 0; position--)
    list = { kind: "block", tag: 0, fields: [digits.at(-1 - position) === "1" ? 0n : 1n, list] };
  return list;
}

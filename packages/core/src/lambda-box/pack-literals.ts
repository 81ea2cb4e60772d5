/**
 * Turns large literals into constants that unpack them when they are first needed. Laid out as static data, a string
 * takes 24 bytes of the module for each of its own, and each of its cells takes the compiler a hundred times that.
 */
import { encodeLiteral } from "../natives/machine-numbers.ts";
import type { Constant, Expr, GlobalName, Program } from "./syntax.ts";
import { forEachSubterm, mapSubterms } from "./traverse.ts";
import { LiteralPacker, stringType } from "./unpacking.ts";

/** In cells: one for each constructor that has fields, and for each byte of a string. */
const largestStatic = 4096;
/** A program with more cells than this in all keeps only its smallest literals as they are. */
const mostStatic = 50_000;
const largestAmongMany = 8;

/** Unpacking a number takes quadratic time. */
const largestNumber = 1n << 1024n;

function isPlainLeaf(node: Expr): boolean {
  if (node.kind !== "number" && node.kind !== "int" && node.kind !== "float") return node.kind === "box";
  const value = encodeLiteral(node);
  return -largestNumber < value && value < largestNumber;
}

/** The literals in `body` that no other one holds, with their numbers of cells. */
function literalsIn(body: Expr): Map<Expr, number> {
  const candidates: Expr[] = [];
  forEachSubterm(body, (node) => {
    if (node.kind === "string" || node.kind === "construct") candidates.push(node);
  });
  const found = new Map<Expr, number>();
  const isConstant = (node: Expr): boolean => isPlainLeaf(node) || (node.kind === "construct" && !node.args.length);
  for (const node of candidates.reverse()) {
    if (node.kind === "string") found.set(node, node.bytes.length);
    else if (node.kind === "construct" && !isConstant(node)) {
      if (!node.args.every((arg) => found.has(arg) || isConstant(arg))) continue;
      const cells = node.args.reduce((total, arg) => total + (found.get(arg) ?? 0), 1);
      for (const arg of node.args) found.delete(arg);
      found.set(node, cells);
    }
  }
  return found;
}

export function packLiterals(program: Program): Program {
  const large = new Map<Expr, ReadonlyMap<Expr, number>>();
  let [total, largest] = [0, 0];
  for (const { body } of [...program.constants.values(), ...program.entries]) {
    const literals = literalsIn(body);
    for (const cells of literals.values()) {
      if (cells <= largestStatic) total += cells;
      if (cells > largestAmongMany) large.set(body, literals);
      largest = Math.max(largest, cells);
    }
  }
  const limit = total > mostStatic ? largestAmongMany : largestStatic;
  if (largest <= limit) return program;

  const packer = new LiteralPacker();
  const constants = new Map<GlobalName, Constant>();
  function pack<Definition extends Readonly<{ body: Expr }>>(definition: Definition, isConstant: boolean): Definition {
    const literals = large.get(definition.body);
    if (literals === undefined) return definition;
    function rewrite(node: Expr): Expr {
      const cells = literals?.get(node);
      if (cells === undefined) return mapSubterms(node, rewrite);
      if (cells <= limit) return node;
      if (isConstant && node === definition.body) return packer.pack(node);
      const name = `${stringType.name}.${constants.size}.literal`;
      constants.set(name, { name, typeVariables: [], type: { kind: "unknown" }, body: packer.pack(node) });
      return { kind: "global", name };
    }
    return { ...definition, body: rewrite(definition.body) };
  }

  for (const [name, constant] of program.constants) constants.set(name, pack(constant, true));
  const entries = program.entries.map((entry) => pack(entry, false));
  const unpacker = packer.unpacker();
  return {
    inductives: new Map([[stringType.name, stringType], ...program.inductives]),
    constants: new Map([[unpacker.name, unpacker], ...constants]),
    entries,
  };
}

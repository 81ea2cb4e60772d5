/**
 * Moves a value that is used once, by the very next statement, to its use, and drops values that are never used.
 *
 *     a = x + 1; b = load(p); f(a, b)    becomes    f(x + 1, load(p))
 *
 * Sound because expressions are pure and no effect lies between the two places.
 */
import { areIdentical } from "../../memo.ts";
import type { Expr, FunctionDefinition, Stmt } from "../syntax.ts";
import { assignedVariable, forEachOperandNode, forEachStmt, mapBodies, rewriteOperands } from "../traverse.ts";

/** Keeps a long chain of definitions from becoming one deep expression. */
const maximumChain = 16;

type Held = Readonly<{ stmt: Stmt & { kind: "set" }; chain: number }>;

export function forwardValues(definition: FunctionDefinition): FunctionDefinition {
  const count = definition.variables.length;
  const uses = new Uint32Array(count);
  const assignments = new Uint32Array(count).fill(1, 0, definition.paramCount);
  const countUse = (node: Expr): void => {
    if (node.kind === "variable") uses[node.index]++;
  };
  forEachStmt(definition.body, (stmt) => {
    forEachOperandNode(stmt, countUse);
    const assigned = assignedVariable(stmt);
    if (assigned !== undefined) assignments[assigned]++;
  });

  // A variable that is read above its assignment is carried around a loop, and must stay.
  const alreadyRead = new Uint8Array(count);
  const held = new Map<number, Held>();
  let chain = 0;
  const take = (node: Expr): Expr => {
    if (node.kind !== "variable") return node;
    alreadyRead[node.index] = 1;
    const found = held.get(node.index);
    if (!found) return node;
    held.delete(node.index);
    chain = Math.max(chain, found.chain + 1);
    return found.stmt.value;
  };
  const release = (out: Stmt[]): void => {
    if (held.size === 0) return;
    for (const { stmt } of held.values()) out.push(stmt);
    held.clear();
  };

  const forward = (body: readonly Stmt[]): readonly Stmt[] => {
    const out: Stmt[] = [];
    for (const original of body) {
      chain = 0;
      const stmt = rewriteOperands(original, take);
      if (stmt.kind === "set") {
        const { index } = stmt.variable;
        if (uses[index] === 0) continue;
        if (uses[index] === 1 && assignments[index] === 1 && !alreadyRead[index] && chain < maximumChain) {
          held.set(index, { stmt, chain });
          continue;
        }
      }
      release(out);
      const unusedResult = stmt.kind === "call" && stmt.result && uses[stmt.result.index] === 0;
      out.push(unusedResult ? { ...stmt, result: undefined } : mapBodies(stmt, forward));
    }
    release(out);
    return areIdentical(out, body) ? body : out.slice();
  };
  return { ...definition, body: forward(definition.body) };
}

/**
 * Removes the control flow that lowering and inlining leave behind: code that cannot be reached, jumps to where control
 * would fall anyway, labels that nothing jumps to, and branches on constants.
 *
 *     block a { loop b { if (x) jump a; f(); jump b } }    becomes    loop b { if (!x) { f(); jump b } }
 */
import { ifElse, not, reversed } from "../build.ts";
import type { FunctionDefinition, Label, Stmt } from "../syntax.ts";
import { mapBodies } from "../traverse.ts";

/** Identifies the point that control reaches from the end of a list of statements. */
type Continuation = number;

const nothing: readonly Stmt[] = [];

class JumpSimplifier {
  readonly #uses: Uint32Array;
  /** Where the label of each block leads. A loop's leads to no continuation, which is 0. */
  readonly #destinations: Uint32Array;
  #continuations = 1;
  /** Whether control can pass the end of what was last simplified. */
  #fallsThrough = true;

  constructor(labelCount: number) {
    this.#uses = new Uint32Array(labelCount);
    this.#destinations = new Uint32Array(labelCount);
  }

  body(stmts: readonly Stmt[], after: Continuation): readonly Stmt[] {
    const out: Stmt[] = [];
    this.#append(out, stmts, after);
    // An array that has grown has room for 17 items, and most of these have one.
    return out.length === 0 ? nothing : out.slice();
  }

  #append(out: Stmt[], stmts: readonly Stmt[], after: Continuation): void {
    const start = out.length;
    this.#fallsThrough = true;
    for (let i = 0; i < stmts.length && this.#fallsThrough; i++) {
      const next = stmts[i + 1];
      const follows = next ? (next.kind === "jump" && this.#destinations[next.label]) || ++this.#continuations : after;
      this.#statement(out, stmts[i], follows);
    }
    this.#invertEarlyExit(out, start, after);
  }

  #statement(out: Stmt[], stmt: Stmt, after: Continuation): void {
    switch (stmt.kind) {
      case "jump":
        if (this.#destinations[stmt.label] === after) return;
        this.#uses[stmt.label]++;
        out.push(stmt);
        this.#fallsThrough = false;
        return;
      case "block":
      case "loop": {
        const { kind, label } = stmt;
        const start = out.length;
        if (kind === "block") this.#destinations[label] = after;
        this.#append(out, stmt.body, after);
        if (this.#uses[label] > 0) out.push({ kind, label, body: out.splice(start) });
        if (kind === "block" && this.#uses[label] > 0) this.#fallsThrough = true;
        return;
      }
      case "if":
        if (stmt.test.kind === "int") this.#append(out, stmt.test.value === 0n ? stmt.ifFalse : stmt.ifTrue, after);
        else this.#if(out, stmt, after);
        return;
      case "switch": {
        let anyFallsThrough = false;
        out.push(
          mapBodies(stmt, (body) => {
            const simplified = this.body(body, after);
            anyFallsThrough ||= this.#fallsThrough;
            return simplified;
          }),
        );
        this.#fallsThrough = anyFallsThrough;
        return;
      }
      default:
        out.push(stmt);
        this.#fallsThrough = stmt.kind === "set" || stmt.kind === "store" || stmt.kind === "call";
    }
  }

  #if(out: Stmt[], { test, ifTrue, ifFalse, expected }: Stmt & { kind: "if" }, after: Continuation): void {
    const first = this.body(ifTrue, after);
    if (!this.#fallsThrough) {
      out.push(ifElse(test, first, nothing, expected));
      this.#append(out, ifFalse, after);
      return;
    }
    const second = this.body(ifFalse, after);
    if (first.length > 0) out.push(ifElse(test, first, second, expected));
    else if (second.length > 0) out.push(ifElse(not(test), second, [], reversed(expected)));
    this.#fallsThrough = true;
  }

  /** Takes the last exit only, so that a long run of tests does not become a deep nest. */
  #invertEarlyExit(out: Stmt[], start: number, after: Continuation): void {
    for (let i = out.length - 2; i >= Math.max(start, out.length - exitSearchLimit); i--) {
      const stmt = out[i];
      if (stmt.kind !== "if") continue;
      const label = soleJump(stmt);
      if (label === undefined || this.#destinations[label] !== after || this.#uses[label] !== 1) continue;
      this.#uses[label]--;
      out[i] = ifElse(not(stmt.test), out.splice(i + 1), [], reversed(stmt.expected));
      this.#fallsThrough = true;
      return;
    }
  }
}

const exitSearchLimit = 32;

/** The label of `if (test) jump label`. */
export const soleJump = ({ ifTrue, ifFalse }: Stmt & { kind: "if" }): Label | undefined =>
  ifTrue.length === 1 && ifFalse.length === 0 && ifTrue[0].kind === "jump" ? ifTrue[0].label : undefined;

export const simplifyJumps = (definition: FunctionDefinition): FunctionDefinition => ({
  ...definition,
  body: new JumpSimplifier(definition.labelCount).body(definition.body, 1),
});

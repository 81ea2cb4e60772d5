/**
 * Shares locals between variables whose lifetimes do not overlap. Baseline compilers give every local a stack slot and
 * clear it on entry, so fewer locals mean shallower stacks and quicker calls, as well as one-byte indices.
 */
import { Cminor } from "@bantam/clight";

/** A stretch of statements, numbered in the order of the text. */
type Range = { start: number; end: number };

type Lifetime = Range & {
  index: number;
  reads: number;
  /** The list of statements in which the first mention assigns the variable, if it does. */
  assignedIn?: Range;
  /** The loops around the first and the last mention. */
  firstLoop?: Loop;
  lastLoop?: Loop;
};

type Loop = Range & { outer?: Loop };

function measureLifetimes({ body, paramCount }: Cminor.FunctionDefinition): Lifetime[] {
  const lifetimes: Lifetime[] = [];
  const whole = { start: 0, end: Number.POSITIVE_INFINITY };
  for (let index = 0; index < paramCount; index++)
    lifetimes[index] = { start: 0, end: 0, index, reads: 0, assignedIn: whole };
  let now = 0;
  let loop: Loop | undefined;

  const mention = (index: number, assignedIn?: Range): Lifetime => {
    lifetimes[index] ??= { start: now, end: now, index, reads: 0, assignedIn, firstLoop: loop, lastLoop: loop };
    const lifetime = lifetimes[index];
    lifetime.end = now;
    lifetime.lastLoop = loop;
    return lifetime;
  };
  const read = (node: Cminor.Expr): void => {
    if (node.kind === "variable") mention(node.index).reads++;
  };
  const walk = (stmts: readonly Cminor.Stmt[]): void => {
    const list = { start: now, end: now };
    for (const stmt of stmts) {
      now++;
      Cminor.forEachOperandNode(stmt, read);
      // A statement assigns after it has read, so its result may take an operand's place.
      now++;
      const assigned = Cminor.assignedVariable(stmt);
      if (assigned !== undefined) mention(assigned, list);
      const outer = loop;
      if (stmt.kind === "loop") loop = { start: now, end: now, outer };
      Cminor.forEachBody(stmt, walk);
      if (loop && loop !== outer) loop.end = now;
      loop = outer;
    }
    list.end = now;
  };
  walk(body);
  return lifetimes;
}

/** A value may be needed again in a loop's next round, unless every round assigns it before all of its other mentions. */
function extendOverLoops(lifetime: Lifetime): void {
  const { start, end, assignedIn } = lifetime;
  const assignedFirst = assignedIn !== undefined && end <= assignedIn.end;
  for (let loop = lifetime.lastLoop; loop && (!assignedFirst || loop.start > start); loop = loop.outer)
    lifetime.end = loop.end;
  if (assignedFirst) return;
  for (let loop = lifetime.firstLoop; loop; loop = loop.outer) lifetime.start = loop.start;
}

export type Locals = Readonly<{
  /** The types of the locals after the parameters, with equal types together. */
  types: readonly Cminor.ValueType[];
  /** By variable. */
  slots: Uint32Array;
  reads: Uint32Array;
}>;

const mostSorted = 32;

export function assignLocals(definition: Cminor.FunctionDefinition): Locals {
  const { variables, paramCount } = definition;
  const lifetimes = measureLifetimes(definition).filter(Boolean);
  for (const lifetime of lifetimes) extendOverLoops(lifetime);
  const byStart = lifetimes.toSorted((a, b) => a.start - b.start);
  const byEnd = lifetimes.toSorted((a, b) => a.end - b.end);
  const slots = new Uint32Array(variables.length);
  const reads = new Uint32Array(variables.length);
  const types: Cminor.ValueType[] = [];

  for (const type of new Set(variables)) {
    const free: number[] = [];
    let expired = 0;
    for (const lifetime of byStart) {
      const { index, start } = lifetime;
      if (variables[index] !== type) continue;
      for (; byEnd[expired].end < start; expired++) {
        if (variables[byEnd[expired].index] === type) free.push(slots[byEnd[expired].index]);
      }
      // The lowest first, so that like code gets like numbers, which compresses better.
      if (free.length <= mostSorted) free.sort((a, b) => b - a);
      slots[index] = index < paramCount ? index : (free.pop() ?? paramCount + types.push(type) - 1);
      reads[index] = lifetime.reads;
    }
  }
  return { types, slots, reads };
}

/**
 * Cuts a large program into parts that are optimised one by one. A part fits in the processor's caches, and its garbage
 * dies young. Of the earlier parts' constants, it gets its own copy of those that the optimiser gains by seeing. It calls
 * the others through links, which are further entries of the part that has them.
 */
import { baseName } from "../environment/reference.ts";
import type { Constant, Entry, Expr, GlobalName, Program } from "./syntax.ts";
import { forEachSubterm } from "./traverse.ts";

export type Part = Readonly<{
  program: Program;
  /** For each of its entries, its index among the whole program's, or else that of a link. */
  indices: readonly number[];
}>;

/** A link is called as a foreign function. Its index is below 0, where neither those nor the entries have any. */
export const isLink = (index: number): boolean => index < 0;

/** Sizes count nodes. */
const usualPartSize = 6000;
/** A program that would have no more parts than this stays whole. */
const fewParts = 5;
const largestInlined = 60;
const largestSpecialised = 400;

type Survey = Readonly<{ size: number; globals: readonly GlobalName[] }>;
type Draft = {
  number: number;
  size: number;
  constants: Constant[];
  entries: Entry[];
  indices: number[];
  needs: Set<GlobalName>;
};
type Placed = Survey & Readonly<{ constant: Constant; position: number; home: Draft }>;

function survey(body: Expr): Survey {
  const found = { size: 0, globals: new Set<GlobalName>() };
  forEachSubterm(body, (expr) => {
    found.size++;
    if (expr.kind === "global") found.globals.add(expr.name);
  });
  return { size: found.size, globals: [...found.globals] };
}

/** The functions of a mutual `Fixpoint` are constants that share one group. */
const groupOf = ({ body }: Constant): object =>
  body.kind === "fix" && body.body.kind === "local" ? body.functions : body;

/** Whether a copy repeats no work. */
function isValue(expr: Expr): boolean {
  if (expr.kind === "construct") return expr.args.every(isValue);
  if (expr.kind === "fix") return expr.body.kind === "local";
  return ["lambda", "global", "box", "number", "int", "float"].includes(expr.kind);
}

function isWorthCopying({ constant: { body, type, typeVariables }, size }: Placed): boolean {
  if (size > largestSpecialised || !isValue(body)) return false;
  if (size <= largestInlined || typeVariables.length > 0 || body.kind === "construct") return true;
  for (let rest = type; rest.kind === "arrow"; rest = rest.to) if (rest.from.kind === "arrow") return true;
  return false;
}

function parametersOf(body: Expr): Entry["params"] {
  if (body.kind === "lambda") return body.params;
  const chosen = body.kind === "fix" && body.body.kind === "local" ? body.body.local : undefined;
  return (body.kind === "fix" && body.functions.find(({ local }) => local === chosen)?.params) || [];
}

class Partition {
  readonly drafts: Draft[] = [];
  readonly #partSize: number;
  readonly #placed = new Map<GlobalName, Placed>();
  /** What stands for each linked constant in other parts. */
  readonly #stubs = new Map<GlobalName, Constant>();

  constructor({ constants, entries }: Program, partSize: number) {
    this.#partSize = partSize;
    let home = this.#open();
    const groups = new Map<object, Placed>();
    for (const constant of constants.values()) {
      const position = this.#placed.size;
      const sibling = groups.get(groupOf(constant));
      if (sibling) {
        this.#placed.set(constant.name, { ...sibling, constant, position });
        sibling.home.constants.push(constant);
        continue;
      }
      if (home.size >= partSize) home = this.#open();
      const { size, globals } = survey(constant.body);
      const placed = { constant, size, globals, position, home };
      this.#placed.set(constant.name, placed);
      if (constant.body.kind === "fix") groups.set(groupOf(constant), placed);
      home.constants.push(constant);
      add(home, { size, globals });
    }
    for (const [index, entry] of entries.entries()) {
      const found = survey(entry.body);
      const latest =
        this.drafts[this.#inOrder(found.globals).reduce((last, { home }) => Math.max(last, home.number), 0)];
      latest.entries.push(entry);
      latest.indices.push(index);
      add(latest, found);
    }
  }

  /** What a part needs of the earlier ones, the nearest first for as long as there is room for copies. */
  borrowedBy(draft: Draft): Constant[] {
    const borrowed = new Map<GlobalName, Constant>();
    let room = this.#partSize / 2;
    for (const name of draft.needs) {
      const placed = this.#placed.get(name);
      if (placed === undefined || placed.home === draft) continue;
      // Arithmetic is among the leaves, and must always be inlined.
      const isLeaf = placed.globals.length === 0 && placed.size <= largestInlined;
      const isCopied = (room > 0 || isLeaf) && isWorthCopying(placed);
      borrowed.set(name, isCopied ? placed.constant : this.#stub(placed));
      if (!isCopied) continue;
      room -= placed.size;
      for (const next of placed.globals) draft.needs.add(next);
    }
    return this.#inOrder(borrowed.keys()).flatMap(({ constant }) => borrowed.get(constant.name) ?? []);
  }

  #stub({ constant, home }: Placed): Constant {
    const { name } = constant;
    const known = this.#stubs.get(name);
    if (known) return known;
    const index = -1 - this.#stubs.size;
    const params = parametersOf(constant.body).map((param) => ({ ...param }));
    const args = params.map((local): Expr => ({ kind: "local", local }));
    const body: Expr = { kind: "apply", callee: { kind: "global", name }, args };
    home.entries.push({ name: baseName(name), params, body });
    home.indices.push(index);
    const call: Expr = { kind: "foreign", index, args };
    const stub = { ...constant, body: params.length === 0 ? call : ({ kind: "lambda", params, body: call } as const) };
    this.#stubs.set(name, stub);
    return stub;
  }

  #inOrder(names: Iterable<GlobalName>): Placed[] {
    return [...names].flatMap((name) => this.#placed.get(name) ?? []).sort((a, b) => a.position - b.position);
  }

  #open(): Draft {
    const draft = {
      number: this.drafts.length,
      size: 0,
      constants: [],
      entries: [],
      indices: [],
      needs: new Set<GlobalName>(),
    };
    this.drafts.push(draft);
    return draft;
  }
}

function add(draft: Draft, { size, globals }: Survey): void {
  draft.size += size;
  for (const name of globals) draft.needs.add(name);
}

function isSmall({ constants }: Program, limit: number): boolean {
  let size = 0;
  const counted = new Set<object>();
  for (const constant of constants.values()) {
    if (!counted.has(groupOf(constant))) forEachSubterm(constant.body, () => size++);
    if (size > limit) return false;
    counted.add(groupOf(constant));
  }
  return true;
}

/** A part has links only to those before it. */
export function splitIntoParts(program: Program, partSize = usualPartSize): Part[] {
  if (isSmall(program, fewParts * partSize)) return [{ program, indices: [...program.entries.keys()] }];
  const partition = new Partition(program, partSize);
  const borrowed = partition.drafts.map((draft) => partition.borrowedBy(draft));
  return partition.drafts.map(({ constants, entries, indices }, at) => {
    const all = new Map([...borrowed[at], ...constants].map((constant) => [constant.name, constant]));
    return { program: { inductives: program.inductives, constants: all, entries }, indices };
  });
}

/** What the reference evaluators of all three languages take and give, in the representation of `layout.ts`. */

export type Erased = Readonly<{ kind: "erased" }>;
/** A function or a suspension. Only the evaluator that made it can look inside. */
export type Opaque = Readonly<{ kind: "opaque" }>;

/** A value without functions, which can be known at compile time. */
export type Data = bigint | Erased | DataBlock;
export type DataBlock = Readonly<{ kind: "block"; tag: number; fields: readonly Data[] }>;

/** A `bigint` is a number or a constructor without fields. */
export type Value = bigint | Erased | Opaque | Readonly<{ kind: "block"; tag: number; fields: readonly Value[] }>;

export type ForeignFunction = (...args: Value[]) => Value;

/** The reference evaluator of a language: it calls one of the program's entries. */
export type Evaluator<Program> = (
  program: Program,
  entry: number,
  args?: readonly Value[],
  foreign?: readonly ForeignFunction[],
) => Value;

export const erased: Erased = { kind: "erased" };

export const isErased = (value: Value): boolean => typeof value !== "bigint" && value.kind === "erased";

/** The program reached a case that its lemmas rule out. */
export class AbsurdError extends Error {
  override readonly name = "AbsurdError";

  constructor() {
    super("The program reached an impossible case: a lemma that it relies on is false");
  }
}

/** A checker or an evaluator met code that no correct pass produces. */
export class IllFormedError extends Error {
  override readonly name = "IllFormedError";
}

export function requireThat(condition: boolean, problem: () => string): asserts condition {
  if (!condition) throw new IllFormedError(problem());
}

export function asInteger(value: Value): bigint {
  if (typeof value === "bigint") return value;
  throw new IllFormedError(`expected an integer, found a value of kind ${value.kind}`);
}

export function fieldOf(value: Value, index: number): Value {
  if (typeof value !== "bigint") {
    if (value.kind === "erased") return value;
    if (value.kind === "block" && index < value.fields.length) return value.fields[index];
  }
  throw new IllFormedError(`the value has no field ${index}`);
}

/** Fills a hole or updates a suspension: the only changes that a block ever sees. */
export function overwriteField(block: Value, index: number, value: Value): void {
  if (typeof block === "bigint" || block.kind !== "block" || index >= block.fields.length) {
    throw new IllFormedError(`the value has no field ${index} to overwrite`);
  }
  (block.fields as Value[])[index] = value;
}

/** Numbers a type's constructors as a switch does: the immediates first, then the blocks by tag. */
export function caseOf(value: Value, immediates: number, cases: number): number | undefined {
  if (typeof value === "bigint") return value >= 0n && value < immediates ? Number(value) : undefined;
  if (value.kind === "opaque") return undefined;
  const index = immediates + (value.kind === "block" ? value.tag : 0);
  return index < cases ? index : undefined;
}

/** `bytes` as a value of Coq's `string`. */
export function stringValue(bytes: string): Data {
  let value: Data = 0n;
  for (let at = bytes.length - 1; at >= 0; at--) {
    value = { kind: "block", tag: 0, fields: [BigInt(bytes.charCodeAt(at)), value] };
  }
  return value;
}

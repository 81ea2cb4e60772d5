/**
 * RTL: a control-flow graph of basic blocks, whose instructions work on as many typed pseudo-registers as they like.
 * The instructions are generic in `R`, what holds a value, so that the later languages can share them.
 */
import type { Cminor } from "@bantam/clight";

export type Type = Cminor.ValueType;
export type Reg = number;
export type Label = number;

/** The sum of a base, an offset and, with `scale`, a scaled index. Its operands are the base register, then the index. */
export type Addressing = Readonly<{
  base: "register" | "frame" | Readonly<{ symbol: string }>;
  offset: number;
  scale?: number;
}>;

/** Here and in an operation, `immediate` stands for the second operand. "overlap" holds unless `a & b` is 0. */
export type Condition = Readonly<{
  op: Cminor.Comparison | Cminor.OverflowTest | "overlap" | "disjoint";
  type: Type;
  immediate?: bigint;
}>;

export type UnaryOp = Exclude<Cminor.UnaryOp, "not" | "tableEntry">;
/** "rotate" goes left, and always has an immediate. */
export type BinaryOp = Cminor.Arithmetic | Cminor.Bitwise | "mulHigh" | "rotate";

export type Operation =
  | Readonly<{ kind: "move" }>
  /** An integer is the signed reading of its bits. */
  | Readonly<{ kind: "constant"; value: bigint | number }>
  | Readonly<{ kind: "address"; mode: Addressing }>
  /** With `isOperand`, nothing but the next instruction reads the result. */
  | Readonly<{ kind: "load"; chunk: Cminor.Chunk; mode: Addressing; isOperand?: boolean }>
  /** `isCopy` marks an extension whose operand already has its high half clear. */
  | Readonly<{ kind: "unary"; op: UnaryOp; from: Type; isCopy?: boolean }>
  | Readonly<{ kind: "binary"; op: BinaryOp; immediate?: bigint }>
  /** 1 if the condition holds, and otherwise 0. */
  | Readonly<{ kind: "test"; condition: Condition }>
  /** After the condition's operands come two integers. It gives the first if the condition holds, or else the second. */
  | Readonly<{ kind: "select"; condition: Condition }>
  /** The last operand, plus 1 if the condition holds, which is always "ltu". */
  | Readonly<{ kind: "addCarry"; condition: Condition }>;

export type Signature = Readonly<{ params: readonly Type[]; returns?: Type; variadic?: true }>;

/** Without a symbol, the last operand is the function's address. */
export type Call<R> = Readonly<{ symbol?: string; signature: Signature; args: readonly R[] }>;

/** Has no effect but on `dest`. */
export type Compute<R = Reg> = Readonly<{
  kind: "compute";
  type: Type;
  operation: Operation;
  args: readonly R[];
  dest: R;
}>;

/** The value is the last operand, or else `immediate`, which fits in 32 bits. */
export type Store<R = Reg> = Readonly<{
  kind: "store";
  chunk: Cminor.Chunk;
  mode: Addressing;
  args: readonly R[];
  immediate?: bigint;
}>;

/** There are two `results` when a 64-bit integer has been split. */
export type Instruction<R = Reg> =
  Compute<R> | Store<R> | (Readonly<{ kind: "call"; results: readonly R[] }> & Call<R>);

export type Leave<R = Reg> =
  | Readonly<{ kind: "return"; args: readonly R[] }>
  | (Readonly<{ kind: "tailCall" }> & Call<R>)
  | Readonly<{ kind: "trap"; args: readonly R[] }>;

export type Exit<R = Reg> = Readonly<{ args: readonly R[]; targets: readonly Label[] }> &
  (
    | Leave<R>
    | Readonly<{ kind: "goto" }>
    /** To the first target if the condition holds. `expected` says whether it nearly always does. */
    | Readonly<{ kind: "branch"; condition: Condition; expected?: boolean }>
    /** The operand is a position in `targets`. */
    | Readonly<{ kind: "table" }>
  );

export type Block<R = Reg> = Readonly<{ body: readonly Instruction<R>[]; exit: Exit<R> }>;

/** In the source's order, so that only a loop jumps backwards. Nothing jumps to the entry, which is the first. */
export type Blocks<R = Reg> = ReadonlyMap<Label, Block<R>>;

export const entry: Label = 0;

export type RtlFunction = Readonly<{
  name: string;
  signature: Signature;
  params: readonly Reg[];
  /** Indexed by pseudo-register. */
  types: readonly Type[];
  /** For the variables whose address is taken. */
  frameBytes: number;
  mayInline: boolean;
  blocks: Blocks;
}>;

/**
 * Cminor: machine types, explicit loads and stores, and variables that have no address. Expressions have no side
 * effects, integer arithmetic wraps, and control is nested blocks and loops as in WebAssembly. `checkCminor` verifies
 * the rules given here.
 */

export type IntType = "i32" | "i64";
export type ValueType = IntType | "f32" | "f64";

/** What a load or a store moves. The narrow ones are `i32` in a variable. */
export type Chunk = ValueType | "i8" | "u8" | "i16" | "u16";

export type UnaryOp =
  /** On floats. */
  | "negate"
  | "abs"
  | "sqrt"
  /** On integers, giving the same type. The counts of zeros give the width for 0. */
  | "clz"
  | "ctz"
  | "popcount"
  | "signExtend8"
  | "signExtend16"
  /** An `i32`: 1 for the integer 0, and otherwise 0. */
  | "not"
  /** Conversions to the node's type. */
  | "wrap"
  | "extendSigned"
  | "extendUnsigned"
  | "floatOfSigned"
  | "floatOfUnsigned"
  | "signedOfFloat"
  | "unsignedOfFloat"
  | "floatOfFloat"
  | "reinterpret"
  /** The address of the function at this `i32` position of `Program.table`. */
  | "tableEntry";

/** A final `u` is the unsigned form. Floats use the plain one. */
export type Comparison = "eq" | "ne" | "lt" | "ltu" | "le" | "leu" | "gt" | "gtu" | "ge" | "geu";
export type OverflowTest = "addOverflows" | "subOverflows" | "mulOverflows";
export type Arithmetic = "add" | "sub" | "mul" | "div" | "divu" | "rem" | "remu" | "mulHighu";
export type Bitwise = "and" | "or" | "xor" | "shl" | "shr" | "shru";

/** Both operands have one type, `i64` for `mulHighu` and the overflow tests. Tests give an `i32`, 0 or 1. */
export type BinaryOp = Arithmetic | Bitwise | Comparison | OverflowTest;

export type Constant =
  /** `value` is the signed reading of the bits. */
  | Readonly<{ kind: "int"; type: ValueType; value: bigint }>
  | Readonly<{ kind: "float"; type: ValueType; value: number }>
  /** The address of a function or of data, zero-extended if the type is wider than an address. */
  | Readonly<{ kind: "symbol"; type: ValueType; name: string; offset: number }>;

export type Variable = Readonly<{ kind: "variable"; type: ValueType; index: number }>;

/** The bytes at `address + offset`, a sum that does not wrap around. `offset` is not negative. */
export type Access = Readonly<{ chunk: Chunk; address: Expr; offset: number }>;

export type Expr =
  | Constant
  | Variable
  /** An address within the function's frame. */
  | Readonly<{ kind: "frame"; type: ValueType; offset: number }>
  | (Readonly<{ kind: "load"; type: ValueType }> & Access)
  | Readonly<{ kind: "unary"; type: ValueType; op: UnaryOp; operand: Expr }>
  | Readonly<{ kind: "binary"; type: ValueType; op: BinaryOp; left: Expr; right: Expr }>
  /** Evaluates only the arm that it takes. Here and in `if`, the test is an `i32` and holds unless it is 0. */
  | Readonly<{ kind: "conditional"; type: ValueType; test: Expr; ifTrue: Expr; ifFalse: Expr }>;

/** Numbered from 0 within each function. */
export type Label = number;

/** `callee` is a function's address. The arguments' types and `returns` make up the signature. */
export type Call = Readonly<{ callee: Expr; args: readonly Expr[]; returns?: ValueType; variadic?: true }>;

export type SwitchCase = Readonly<{ values: readonly bigint[]; body: readonly Stmt[] }>;

export type Stmt =
  | Readonly<{ kind: "set"; variable: Variable; value: Expr }>
  | (Readonly<{ kind: "store"; value: Expr }> & Access)
  | (Readonly<{ kind: "call"; result?: Variable }> & Call)
  /** Only in a function without a frame. */
  | (Readonly<{ kind: "tailCall" }> & Call)
  | Readonly<{ kind: "return"; value?: Expr }>
  /** `expected` is the value that the test nearly always has, if the source says so. */
  | Readonly<{ kind: "if"; test: Expr; ifTrue: readonly Stmt[]; ifFalse: readonly Stmt[]; expected?: boolean }>
  /** No case falls into the next. */
  | Readonly<{ kind: "switch"; on: Expr; cases: readonly SwitchCase[]; otherwise: readonly Stmt[] }>
  /** A jump goes to the end of a block and to the start of a loop. Reaching the end of either leaves it. */
  | Readonly<{ kind: "block" | "loop"; label: Label; body: readonly Stmt[] }>
  | Readonly<{ kind: "jump"; label: Label }>
  | Readonly<{ kind: "unreachable" }>;

export type FunctionDefinition = Readonly<{
  name: string;
  /** The first `paramCount` are the parameters. */
  variables: readonly ValueType[];
  paramCount: number;
  returns?: ValueType;
  /** A multiple of 8, to which the frame is aligned too. */
  frameBytes: number;
  labelCount: number;
  /** With `returns`, control never reaches its end. */
  body: readonly Stmt[];
  inline?: "always" | "never";
}>;

export type DataItem = Readonly<{ offset: number; chunk: Chunk; value: Constant }>;

/** `items` ascend by offset. All other bytes are zero. */
export type Data = Readonly<{
  name: string;
  size: number;
  align: number;
  readonly: boolean;
  items: readonly DataItem[];
}>;

/** A symbol that is used but not defined is external. */
export type Program = Readonly<{
  addressType: IntType;
  data: readonly Data[];
  functions: readonly FunctionDefinition[];
  table: readonly string[];
  exports: readonly string[];
}>;

/**
 * Clight: typed C whose expressions have no side effects and whose conversions are all written out. Control is
 * structured: a jump only leaves an enclosing block or restarts an enclosing loop. A program does not depend on the
 * width of pointers. `checkClight` verifies the rules given here.
 */

/** "pointer" is the width of an address: `size_t`, `uintptr_t` and `intptr_t`. */
export type IntWidth = 8 | 16 | 32 | 64 | "pointer";
/** `boolean` marks `_Bool`, a byte to which only 0 and 1 are converted. */
export type IntType = Readonly<{ kind: "int"; width: IntWidth; signed: boolean; boolean?: true }>;
export type PointerType = Readonly<{ kind: "pointer"; to: Type }>;
/** Only an external function can be variadic. */
export type FunctionType = Readonly<{ kind: "function"; params: readonly Type[]; result: Type; variadic?: true }>;

export type Type =
  | Readonly<{ kind: "void" }>
  | IntType
  | Readonly<{ kind: "float" | "double" }>
  | PointerType
  | Readonly<{ kind: "array"; of: Type; length: number }>
  /** A struct or a union, defined in `Program.structs`. */
  | Readonly<{ kind: "struct"; name: string; union?: true }>
  | FunctionType;

/** A scalar variable without an address. It is declared by being used; within a function, a name has one type. */
export type Temp = Readonly<{ kind: "temp"; type: Type; name: string }>;

/** What can be assigned to. Reading one is a load. Arrays, structs and functions are not read: take their address. */
export type Place =
  | Temp
  /** One of the function's `locals`, which live in memory. */
  | Readonly<{ kind: "local"; type: Type; name: string }>
  /** A global variable or a function. */
  | Readonly<{ kind: "global"; type: Type; name: string }>
  | Readonly<{ kind: "deref"; type: Type; pointer: Expr }>
  | Readonly<{ kind: "field"; type: Type; of: Place; name: string }>;

export type UnaryOp = "-" | "~" | "!";
export type ArithmeticOp = "+" | "-" | "*" | "/" | "%" | "&" | "|" | "^" | "<<" | ">>";
export type ComparisonOp = "==" | "!=" | "<" | "<=" | ">" | ">=";
/** The right operand is evaluated only if it decides the result. */
export type LogicalOp = "&&" | "||";
export type BinaryOp = ArithmeticOp | ComparisonOp | LogicalOp;

/** Pure operations that C has no operator for; `builtins.ts` gives their types and meanings. */
export type Builtin =
  | "likely"
  | "unlikely"
  | "clz32"
  | "clz64"
  | "ctz32"
  | "ctz64"
  | "popcount32"
  | "popcount64"
  | "add_overflows"
  | "sub_overflows"
  | "mul_overflows"
  | "mul_high"
  | "sqrt"
  | "fabs"
  | "double_to_bits"
  | "bits_to_double"
  | "table_entry";

/**
 * Operands are at least 32 bits wide and have one type, except for shifts (any integer count), pointer ± integer
 * (scaled, as in C), pointer - pointer, and the tests `!`, `&&`, `||` (any integer or pointer). Tests give an `int`.
 * As in C, signed overflow, division by zero and shifting by the width or more are undefined.
 */
export type Expr =
  | Place
  /** An integer within its type's range, or the null pointer. */
  | Readonly<{ kind: "int"; type: Type; value: bigint }>
  /** A floating-point constant of either precision. */
  | Readonly<{ kind: "double"; type: Type; value: number }>
  | Readonly<{ kind: "sizeof"; type: Type; of: Type }>
  /** The address of an array is that of its first element, and has that type. */
  | Readonly<{ kind: "address"; type: Type; of: Place }>
  | Readonly<{ kind: "unary"; type: Type; op: UnaryOp; operand: Expr }>
  | Readonly<{ kind: "binary"; type: Type; op: BinaryOp; left: Expr; right: Expr }>
  | Readonly<{ kind: "conditional"; type: Type; test: Expr; ifTrue: Expr; ifFalse: Expr }>
  /** Pointers convert only to pointers and to integers of width "pointer". */
  | Readonly<{ kind: "cast"; type: Type; operand: Expr }>
  | Readonly<{ kind: "builtin"; type: Type; name: Builtin; args: readonly Expr[] }>;

export type SwitchCase = Readonly<{ values: readonly bigint[]; body: readonly Stmt[] }>;

/** Labels are unique within a function. */
export type Stmt =
  /** Both sides have the same type, a scalar or a struct. */
  | Readonly<{ kind: "assign"; place: Place; value: Expr }>
  /** `callee` is a global function or a pointer to a function. Arguments and results are scalars. */
  | Readonly<{ kind: "call"; result?: Temp; callee: Expr; args: readonly Expr[] }>
  /** Returns the callee's result. Wasm drops the caller's frame first; C promises no such thing. */
  | Readonly<{ kind: "tailCall"; callee: Expr; args: readonly Expr[] }>
  | Readonly<{ kind: "return"; value?: Expr }>
  | Readonly<{ kind: "if"; test: Expr; ifTrue: readonly Stmt[]; ifFalse: readonly Stmt[] }>
  /** No case falls into the next. */
  | Readonly<{ kind: "switch"; on: Expr; cases: readonly SwitchCase[]; otherwise: readonly Stmt[] }>
  | Readonly<{ kind: "block"; label: string; body: readonly Stmt[] }>
  /** Repeats its body until something leaves it. */
  | Readonly<{ kind: "loop"; label: string; body: readonly Stmt[] }>
  /** Goes to just after the enclosing block or loop that has this label. */
  | Readonly<{ kind: "exit"; label: string }>
  /** Goes to the start of the enclosing loop that has this label. */
  | Readonly<{ kind: "continue"; label: string }>
  /** Control never gets here. Wasm traps if it does. */
  | Readonly<{ kind: "unreachable" }>;

export type Member = Readonly<{ name: string; type: Type }>;
export type StructDefinition = Readonly<{ name: string; union: boolean; fields: readonly Member[] }>;

export type FunctionDefinition = Readonly<{
  name: string;
  params: readonly Temp[];
  result: Type;
  /** Variables that need an address. A function that has any makes no tail call. */
  locals: readonly Member[];
  body: readonly Stmt[];
  /** "always" is C's `inline`. Without either, a function is inlined when that makes the program smaller. */
  inline?: "always" | "never";
}>;

/**
 * A constant expression, which may use addresses of globals; or the first items of an array or a struct.
 * No items at all make a zero of any type, and of the items of a union all but one are such zeros.
 */
export type Initialiser = Expr | Readonly<{ kind: "items"; items: readonly Initialiser[] }>;

/** Whatever `init` leaves out is zero. */
export type GlobalVariable = Readonly<{ name: string; type: Type; init?: Initialiser; readonly?: boolean }>;

/** A global that is used but not defined is external: another unit, the C library or the Wasm host provides it. */
export type Program = Readonly<{
  structs: readonly StructDefinition[];
  globals: readonly GlobalVariable[];
  functions: readonly FunctionDefinition[];
  /** Functions that data can name by a small number; see the builtin `table_entry`. */
  table?: readonly string[];
  /** The functions and variables that are visible from outside. */
  exports: readonly string[];
}>;

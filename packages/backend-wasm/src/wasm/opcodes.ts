/** The numbers of the WebAssembly binary format (release 2.0, and tail calls). */
import type { Cminor } from "@bantam/clight";

export const Section = {
  custom: 0,
  type: 1,
  import: 2,
  function: 3,
  table: 4,
  memory: 5,
  global: 6,
  export: 7,
  element: 9,
  code: 10,
  data: 11,
} as const;

export const ExternalKind = { function: 0, memory: 2 } as const;

export const TypeCode = {
  i32: 0x7f,
  i64: 0x7e,
  f32: 0x7d,
  f64: 0x7c,
  funcref: 0x70,
  function: 0x60,
  none: 0x40,
} as const;

export const Op = {
  unreachable: 0x00,
  block: 0x02,
  loop: 0x03,
  if: 0x04,
  else: 0x05,
  end: 0x0b,
  br: 0x0c,
  brIf: 0x0d,
  brTable: 0x0e,
  return: 0x0f,
  call: 0x10,
  callIndirect: 0x11,
  returnCall: 0x12,
  returnCallIndirect: 0x13,
  drop: 0x1a,
  select: 0x1b,
  localGet: 0x20,
  localSet: 0x21,
  localTee: 0x22,
  globalGet: 0x23,
  globalSet: 0x24,
  i64Load32Unsigned: 0x35,
} as const;

export const constOps = { i32: 0x41, i64: 0x42, f32: 0x43, f64: 0x44 } as const;

export const loadOps: Readonly<Record<Cminor.Chunk, number>> = {
  i32: 0x28,
  i64: 0x29,
  f32: 0x2a,
  f64: 0x2b,
  i8: 0x2c,
  u8: 0x2d,
  i16: 0x2e,
  u16: 0x2f,
};

export const storeOps: Readonly<Record<Cminor.Chunk, number>> = {
  i32: 0x36,
  i64: 0x37,
  f32: 0x38,
  f64: 0x39,
  i8: 0x3a,
  u8: 0x3a,
  i16: 0x3b,
  u16: 0x3b,
};

type ByType<T> = Readonly<Partial<Record<Cminor.ValueType, T>>>;

/** By the operands' type. The operators that are missing have no instruction. */
export const binaryOps: Readonly<Partial<Record<Cminor.BinaryOp, ByType<number>>>> = {
  eq: { i32: 0x46, i64: 0x51, f32: 0x5b, f64: 0x61 },
  ne: { i32: 0x47, i64: 0x52, f32: 0x5c, f64: 0x62 },
  lt: { i32: 0x48, i64: 0x53, f32: 0x5d, f64: 0x63 },
  ltu: { i32: 0x49, i64: 0x54 },
  gt: { i32: 0x4a, i64: 0x55, f32: 0x5e, f64: 0x64 },
  gtu: { i32: 0x4b, i64: 0x56 },
  le: { i32: 0x4c, i64: 0x57, f32: 0x5f, f64: 0x65 },
  leu: { i32: 0x4d, i64: 0x58 },
  ge: { i32: 0x4e, i64: 0x59, f32: 0x60, f64: 0x66 },
  geu: { i32: 0x4f, i64: 0x5a },
  add: { i32: 0x6a, i64: 0x7c, f32: 0x92, f64: 0xa0 },
  sub: { i32: 0x6b, i64: 0x7d, f32: 0x93, f64: 0xa1 },
  mul: { i32: 0x6c, i64: 0x7e, f32: 0x94, f64: 0xa2 },
  div: { i32: 0x6d, i64: 0x7f, f32: 0x95, f64: 0xa3 },
  divu: { i32: 0x6e, i64: 0x80 },
  rem: { i32: 0x6f, i64: 0x81 },
  remu: { i32: 0x70, i64: 0x82 },
  and: { i32: 0x71, i64: 0x83 },
  or: { i32: 0x72, i64: 0x84 },
  xor: { i32: 0x73, i64: 0x85 },
  shl: { i32: 0x74, i64: 0x86 },
  shr: { i32: 0x75, i64: 0x87 },
  shru: { i32: 0x76, i64: 0x88 },
};

/** By the operand's type, then the result's. Conversions from floats saturate, so that no expression traps on them. */
export const unaryOps: Readonly<Record<Cminor.UnaryOp, ByType<ByType<readonly number[]>>>> = {
  negate: { f32: { f32: [0x8c] }, f64: { f64: [0x9a] } },
  abs: { f32: { f32: [0x8b] }, f64: { f64: [0x99] } },
  sqrt: { f32: { f32: [0x91] }, f64: { f64: [0x9f] } },
  clz: { i32: { i32: [0x67] }, i64: { i64: [0x79] } },
  ctz: { i32: { i32: [0x68] }, i64: { i64: [0x7a] } },
  popcount: { i32: { i32: [0x69] }, i64: { i64: [0x7b] } },
  signExtend8: { i32: { i32: [0xc0] } },
  signExtend16: { i32: { i32: [0xc1] } },
  not: { i32: { i32: [0x45] }, i64: { i32: [0x50] } },
  wrap: { i64: { i32: [0xa7] } },
  extendSigned: { i32: { i64: [0xac] } },
  extendUnsigned: { i32: { i64: [0xad] } },
  floatOfSigned: { i32: { f32: [0xb2], f64: [0xb7] }, i64: { f32: [0xb4], f64: [0xb9] } },
  floatOfUnsigned: { i32: { f32: [0xb3], f64: [0xb8] }, i64: { f32: [0xb5], f64: [0xba] } },
  signedOfFloat: { f32: { i32: [0xfc, 0], i64: [0xfc, 4] }, f64: { i32: [0xfc, 2], i64: [0xfc, 6] } },
  unsignedOfFloat: { f32: { i32: [0xfc, 1], i64: [0xfc, 5] }, f64: { i32: [0xfc, 3], i64: [0xfc, 7] } },
  floatOfFloat: { f32: { f64: [0xbb] }, f64: { f32: [0xb6] } },
  reinterpret: { i64: { f64: [0xbf] }, f64: { i64: [0xbd] } },
  // A function's address is its position in the table.
  tableEntry: { i32: { i32: [] } },
};

/** An external function that is an instruction. Its first `skips` arguments name the memory, and are not passed. */
export type Intrinsic = Readonly<{ code: readonly number[]; skips: number; returnsFirstArgument?: true }>;

const memoryCopy: Intrinsic = { code: [0xfc, 10, 0, 0], skips: 0, returnsFirstArgument: true };

export const intrinsics: ReadonlyMap<string, Intrinsic> = new Map([
  ["memcpy", memoryCopy],
  ["memmove", memoryCopy],
  ["memset", { code: [0xfc, 11, 0], skips: 0, returnsFirstArgument: true }],
  ["__builtin_trap", { code: [Op.unreachable], skips: 0 }],
  ["__builtin_wasm_memory_size", { code: [0x3f, 0], skips: 1 }],
  ["__builtin_wasm_memory_grow", { code: [0x40, 0], skips: 1 }],
]);

import type { Builtin, FunctionType } from "./syntax.ts";
import { f64, functionType, i32, i64, pointerTo, u32, u64, voidType } from "./types.ts";

/** In C source, the builtin `name` is the function `bantam_name`. */
export const builtinPrefix = "bantam_";

export const builtinTypes: Readonly<Record<Builtin, FunctionType>> = {
  /** 1 if the argument is not 0, else 0; a hint that the other way is a cold path. */
  likely: functionType([i32], i32),
  unlikely: functionType([i32], i32),
  /** Leading and trailing zero bits; the whole width for 0. */
  clz32: functionType([u32], i32),
  clz64: functionType([u64], i32),
  ctz32: functionType([u32], i32),
  ctz64: functionType([u64], i32),
  popcount32: functionType([u32], i32),
  popcount64: functionType([u64], i32),
  /** Whether the exact result lies outside `int64_t`. */
  add_overflows: functionType([i64, i64], i32),
  sub_overflows: functionType([i64, i64], i32),
  mul_overflows: functionType([i64, i64], i32),
  /** The upper half of the 128-bit product. */
  mul_high: functionType([u64, u64], u64),
  sqrt: functionType([f64], f64),
  fabs: functionType([f64], f64),
  double_to_bits: functionType([f64], u64),
  bits_to_double: functionType([u64], f64),
  /** The address of a function of `Program.table`. Cast it to that function's exact type to call it. */
  table_entry: functionType([u32], pointerTo(functionType([], voidType))),
};

import type { FunctionDefinition, FunctionType, IntType, IntWidth, PointerType, Type } from "./syntax.ts";

export const intType = (width: IntWidth, signed: boolean): IntType => ({ kind: "int", width, signed });

export const voidType: Type = { kind: "void" };
export const f32: Type = { kind: "float" };
export const f64: Type = { kind: "double" };
export const i8 = intType(8, true);
export const u8 = intType(8, false);
export const i16 = intType(16, true);
export const u16 = intType(16, false);
export const i32 = intType(32, true);
export const u32 = intType(32, false);
export const i64 = intType(64, true);
export const u64 = intType(64, false);
export const bool: IntType = { ...u8, boolean: true };
export const isize = intType("pointer", true);
export const usize = intType("pointer", false);

export const pointerTo = (to: Type): PointerType => ({ kind: "pointer", to });
export const arrayOf = (of: Type, length: number): Type => ({ kind: "array", of, length });
export const functionType = (params: readonly Type[], result: Type): FunctionType => ({
  kind: "function",
  params,
  result,
});

export const signatureOf = ({ params, result }: FunctionDefinition): FunctionType =>
  functionType(
    params.map(({ type }) => type),
    result,
  );

export const isFloating = ({ kind }: Type): boolean => kind === "double" || kind === "float";
export const isArithmetic = (type: Type): boolean => type.kind === "int" || isFloating(type);
export const isScalar = (type: Type): boolean => type.kind === "pointer" || isArithmetic(type);

export const isNarrow = (type: Type): boolean => type.kind === "int" && (type.width === 8 || type.width === 16);

/** The function type behind a callee's type, if there is one. */
export function calledType(type: Type): FunctionType | undefined {
  const target = type.kind === "pointer" ? type.to : type;
  return target.kind === "function" ? target : undefined;
}

/** Brings `value` into the range of `type`, taking addresses to be as wide as they can be. */
export function wrapTo({ width, signed }: IntType, value: bigint): bigint {
  const bits = width === "pointer" ? 64 : width;
  return signed ? BigInt.asIntN(bits, value) : BigInt.asUintN(bits, value);
}

export function sameType(a: Type, b: Type): boolean {
  if (a === b) return true;
  switch (a.kind) {
    case "void":
    case "float":
    case "double":
      return a.kind === b.kind;
    case "int":
      return b.kind === "int" && a.width === b.width && a.signed === b.signed && a.boolean === b.boolean;
    case "pointer":
      return b.kind === "pointer" && sameType(a.to, b.to);
    case "array":
      return b.kind === "array" && a.length === b.length && sameType(a.of, b.of);
    case "struct":
      return b.kind === "struct" && a.name === b.name;
    case "function":
      return (
        b.kind === "function" &&
        a.variadic === b.variadic &&
        sameType(a.result, b.result) &&
        a.params.length === b.params.length &&
        a.params.every((param, i) => sameType(param, b.params[i]))
      );
  }
}

import type { IntType, Type } from "../syntax.ts";

function intName({ width, signed, boolean }: IntType): string {
  if (boolean) return "_Bool";
  if (width === 8 && signed) return "char";
  return width === "pointer" ? (signed ? "intptr_t" : "uintptr_t") : `${signed ? "" : "u"}int${width}_t`;
}

/** Declares `name` in C's inside-out syntax. Without a name, this is the type as a cast spells it. */
export function printType(type: Type, name = ""): string {
  const based = (base: string): string => (name ? `${base} ${name}` : base);
  switch (type.kind) {
    case "int":
      return based(intName(type));
    case "struct":
      return based(`${type.union ? "union" : "struct"} ${type.name}`);
    case "pointer":
      return printType(type.to, type.to.kind === "array" || type.to.kind === "function" ? `(*${name})` : `*${name}`);
    case "array":
      return printType(type.of, `${name}[${type.length || ""}]`);
    case "function": {
      const params = [...type.params.map((param) => printType(param)), ...(type.variadic ? ["..."] : [])];
      return printType(type.result, `${name}(${params.join(", ") || "void"})`);
    }
    default:
      return based(type.kind);
  }
}

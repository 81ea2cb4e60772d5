/** Checks JavaScript's values against the Values table, and puts them in the wire's form. */
import { type PackedBits, unpackWords, type WireBits } from "./bits.ts";
import { fromBytes, toLimbs, type WireNumber } from "./scalars.ts";
import { type DataShape, type Scoped, type Shape, scoped } from "./shapes.ts";

function describe(value: unknown): string {
  if (Array.isArray(value)) return `an array of ${value.length}`;
  if (typeof value === "string") return JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}…` : value);
  if (typeof value === "bigint") return BigInt.asIntN(200, value) === value ? `${value}n` : "a huge bigint";
  if (typeof value === "function") return "a function";
  return value && typeof value === "object" ? "an object" : String(value);
}

function expected(what: string, value: unknown, place: string, Kind = TypeError): never {
  throw new Kind(`${place}: expected ${what}, got ${describe(value)}`);
}

function writeInteger(type: Extract<Shape, { kind: "integer" }>["type"], value: unknown, place: string): WireNumber {
  if (type === "ascii" && (typeof value !== "number" || (value & 255) !== value))
    expected("a number from 0 to 255", value, place, Number.isInteger(value) ? RangeError : TypeError);
  if (typeof value !== "bigint" && !Number.isSafeInteger(value)) {
    if (Number.isInteger(value)) expected("a safe integer or a bigint", value, place, RangeError);
    expected("an integer", value, place);
  }
  const integer = BigInt(value as bigint | number);
  const least = type === "positive" ? 1 : 0;
  if (type === "int" && BigInt.asUintN(63, integer) !== integer)
    expected("an integer from 0 to 2^63 - 1", value, place, RangeError);
  if (type !== "Z" && integer < least) expected(`an integer that is at least ${least}`, value, place, RangeError);
  return { isNegative: integer < 0n, limbs: toLimbs(integer < 0n ? -integer : integer) };
}

function writeString(value: unknown, place: string): string {
  if (ArrayBuffer.isView(value) && (value as Uint8Array)[Symbol.toStringTag] === "Uint8Array")
    return fromBytes(value as Uint8Array);
  if (typeof value !== "string") expected("a string", value, place);
  return /\p{Surrogate}/u.test(value) ? expected("well-formed text, without a lone surrogate", value, place) : value;
}

function writeBits(value: unknown, place: string): WireBits {
  if (typeof value !== "object" || value === null) expected("{ words, length }", value, place);
  const { words, length } = value as PackedBits;
  if (!ArrayBuffer.isView(words) || words[Symbol.toStringTag] !== "Uint32Array")
    expected("a Uint32Array", words, `${place}.words`);
  if (!Number.isInteger(length)) expected("an integer", length, `${place}.length`);
  if (length < 0 || length > 32 * words.length)
    expected(`an integer from 0 to ${32 * words.length}`, length, `${place}.length`, RangeError);
  return unpackWords({ words, length });
}

export function write(
  declarations: readonly DataShape[],
  { shape, args }: Scoped,
  value: unknown,
  place: string,
): unknown {
  const part = (inner: Shape, item: unknown, step: string, scope = args): unknown =>
    write(declarations, scoped(inner, scope), item, place + step);
  switch (shape.kind) {
    case "erased":
      return 0;
    case "unit":
      return value === undefined ? 0 : expected("undefined", value, place);
    case "boolean":
      return typeof value === "boolean" ? Number(!value) : expected("a boolean", value, place);
    case "float":
      return typeof value === "number" ? { float: value } : expected("a number", value, place);
    case "bits":
      return writeBits(value, place);
    case "integer":
      return writeInteger(shape.type, value, place);
    case "string":
      return writeString(value, place);
    case "list": {
      const holdsNumbers = ["integer", "float"].includes(scoped(shape.item, args).shape.kind);
      if (!Array.isArray(value) && !(holdsNumbers && ArrayBuffer.isView(value) && "length" in value))
        expected("an array", value, place);
      return { items: Array.from(value as unknown[], (item, at) => part(shape.item, item, `[${at}]`)) };
    }
    case "option":
      if (value === null) return 0;
      if (scoped(shape.item, args).shape.kind !== "option") return [0, part(shape.item, value, "")];
      if (!value || typeof value !== "object" || !("some" in value)) expected("{ some } or null", value, place);
      return [0, part(shape.item, value.some, ".some")];
    case "tuple":
      if (!Array.isArray(value) || value.length !== shape.items.length)
        expected(`an array of ${shape.items.length}`, value, place);
      return shape.items.map((item, at) => part(item, value[at], `[${at}]`)).reduce((left, right) => [0, left, right]);
    case "data": {
      const { form, variants } = declarations[shape.index];
      if (form !== "enumeration" && (!value || typeof value !== "object"))
        expected(form === "record" ? "an object" : "an object with a tag", value, place);
      const object = value as Readonly<Record<string, unknown>>;
      const tag = form === "union" ? object.tag : value;
      const variant = form === "record" ? variants[0] : variants.find(({ name }) => name === tag);
      if (!variant) {
        const names = variants.map(({ name }) => `"${name}"`);
        const choice = names.length > 8 ? `one of ${names.length} names such as ${names[0]}` : names.join(" or ");
        return expected(choice || "nothing", tag, form === "union" ? `${place}.tag` : place);
      }
      const scope = shape.args.map((arg) => scoped(arg, args));
      const fields = variant.fields.map(([key, field]) => part(field, object[key], `.${key}`, scope));
      if (fields.length === 0) return variant.code;
      return variant.code < 0 ? fields[0] : [variant.code, ...fields];
    }
    default:
      return value;
  }
}

/** Checks JavaScript's values against the Values table, and puts them in the wire's form. */
import { type PackedBits, unpackWords, type WireBits } from "./bits.ts";
import { writeFunction } from "./calls.ts";
import { expected } from "./faults.ts";
import { writeHandle } from "./handles.ts";
import { fromBytes, toLimbs, type WireNumber } from "./scalars.ts";
import {
  argumentsOf,
  type DataShape,
  declarations,
  holds,
  kindOf,
  type Scoped,
  type Shape,
  scoped,
  scopeWithin,
} from "./shapes.ts";

function writeInteger(type: Extract<Shape, { kind: "integer" }>["name"], value: unknown, place: string): WireNumber {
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

export function write(type: Scoped, value: unknown, place: string): unknown {
  if (type.isGeneric && holds(type, ({ kind }) => kind === "refined"))
    throw new TypeError(`${place}: a generic function cannot check the conditions of this handle's items`);
  const [{ shape }, args] = [type, argumentsOf(type)];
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
      return writeInteger(shape.name, value, place);
    case "string":
      return writeString(value, place);
    case "list": {
      const holdsNumbers = ["integer", "float"].includes(kindOf(args[0]));
      if (!Array.isArray(value) && !(holdsNumbers && ArrayBuffer.isView(value) && "length" in value))
        expected("an array", value, place);
      return { items: Array.from(value as unknown[], (item, at) => write(args[0], item, `${place}[${at}]`)) };
    }
    case "option":
      if (value === null) return 0;
      if (kindOf(args[0]) !== "option") return [0, write(args[0], value, place)];
      if (!value || typeof value !== "object" || !("some" in value)) expected("{ some } or null", value, place);
      return [0, write(args[0], value.some, `${place}.some`)];
    case "tuple":
      if (!Array.isArray(value) || value.length !== args.length) expected(`an array of ${args.length}`, value, place);
      return args
        .map((item, at) => write(item, value[at], `${place}[${at}]`))
        .reduce((left, right) => [0, left, right]);
    case "data": {
      const { form, variants } = declarations[shape.index] as DataShape;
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
      const scope = scopeWithin(shape.index, type);
      const fields = variant.fields.map(([key, field]) => write(scoped(field, scope), object[key], `${place}.${key}`));
      if (fields.length === 0) return variant.code;
      return variant.code < 0 ? fields[0] : [variant.code, ...fields];
    }
    case "refined":
      return write(args[0], value, place);
    case "handle":
      return writeHandle(type, value, place);
    case "function":
      return writeFunction(shape, type.scope, value, place);
    default:
      return value;
  }
}

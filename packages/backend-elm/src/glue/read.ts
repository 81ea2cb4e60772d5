/** Results, from the wire's form to that of the Values table. */
import { packWords, type WireBits } from "./bits.ts";
import { fromWireNumber, toBytes, type WireNumber } from "./scalars.ts";
import { type DataShape, type Scoped, type Shape, scoped, type Variant } from "./shapes.ts";

/** `caller` names the export, for messages. */
export function read(
  declarations: readonly DataShape[],
  { shape, args }: Scoped,
  wire: unknown,
  caller: string,
): unknown {
  const part = (inner: Shape, item: unknown, scope = args): unknown =>
    read(declarations, scoped(inner, scope), item, caller);
  const block = wire as readonly unknown[];
  switch (shape.kind) {
    case "erased":
    case "unit":
      return undefined;
    case "boolean":
      return wire === 0;
    case "float":
      return (wire as Readonly<{ float: number }>).float;
    case "bits":
      return packWords(wire as WireBits);
    case "integer":
      return (shape.type === "ascii" ? Number : BigInt)(fromWireNumber(wire as WireNumber));
    case "string":
      if (shape.asBytes) return toBytes(wire as string);
      if (!/\p{Surrogate}/u.test(wire as string)) return wire;
      throw new TypeError(`${caller}: a string in the result is not UTF-8; mark the definition (* @bytes *)`);
    case "list":
      return (wire as Readonly<{ items: readonly unknown[] }>).items.map((item) => part(shape.item, item));
    case "option": {
      if (wire === 0) return null;
      const item = part(shape.item, block[1]);
      if (scoped(shape.item, args).shape.kind === "option") return { some: item };
      if (item !== null) return item;
      throw new TypeError(`${caller}: the result holds Some null, which would be taken for None`);
    }
    case "tuple": {
      const items = [wire];
      while (items.length < shape.items.length) items.unshift(...(items.shift() as unknown[]).slice(1));
      return shape.items.map((item, at) => part(item, items[at]));
    }
    case "data": {
      const { form, variants } = declarations[shape.index];
      const fits = ({ code, fields }: Variant): boolean =>
        code < 0 || (fields.length === 0 ? wire === code : typeof wire === "object" && block[0] === code);
      const { name, code, fields } = variants.find(fits) as Variant;
      if (form === "enumeration") return name;
      const scope = shape.args.map((arg) => scoped(arg, args));
      const entries = fields.map(([key, field], at) => [key, part(field, code < 0 ? wire : block[at + 1], scope)]);
      return Object.fromEntries(form === "record" ? entries : [["tag", name], ...entries]);
    }
    default:
      return wire;
  }
}

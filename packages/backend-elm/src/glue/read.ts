/** Results, from the wire's form to that of the Values table. */
import { packWords, type WireBits } from "./bits.ts";
import { readFunction } from "./calls.ts";
import { readHandle } from "./handles.ts";
import { fromWireNumber, toBytes, type WireNumber } from "./scalars.ts";
import {
  argumentsOf,
  type DataShape,
  declarations,
  holds,
  kindOf,
  type Scoped,
  scoped,
  scopeWithin,
  type Variant,
} from "./shapes.ts";
import { forced } from "./worker.ts";

/** `caller` names the export, for messages. */
export function read(type: Scoped, held: unknown, caller: string): unknown {
  const { shape } = type;
  if (type.isGeneric && holds(type, (part) => part.kind === "refined" && !part.isReadable))
    throw new TypeError("this handle's items have preconditions, which a generic function cannot check");
  if (shape.kind === "handle") return readHandle(type, held);
  const args = argumentsOf(type);
  if (shape.kind === "refined") return read(args[0], held, caller);
  const wire = forced(held);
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
      return packWords({ bits: forced((wire as WireBits).bits) } as WireBits);
    case "integer":
      return (shape.name === "ascii" ? Number : BigInt)(fromWireNumber(wire as WireNumber));
    case "string":
      if (shape.asBytes) return toBytes(wire as string);
      if (!/\p{Surrogate}/u.test(wire as string)) return wire;
      throw new TypeError(`${caller}: a string in the result is not UTF-8; mark the definition (* @bytes *)`);
    case "list":
      return (wire as Readonly<{ items: readonly unknown[] }>).items.map((item) => read(args[0], item, caller));
    case "option": {
      if (wire === 0) return null;
      const item = read(args[0], block[1], caller);
      if (kindOf(args[0]) === "option") return { some: item };
      if (item !== null) return item;
      throw new TypeError(`${caller}: the result holds Some null, which would be taken for None`);
    }
    case "tuple": {
      const items = [wire];
      while (items.length < args.length) items.unshift(...(forced(items.shift()) as unknown[]).slice(1));
      return args.map((item, at) => read(item, items[at], caller));
    }
    case "data": {
      const { form, variants } = declarations[shape.index] as DataShape;
      const isOwn = ({ code, fields }: Variant): boolean =>
        code < 0 || (fields.length === 0 ? wire === code : typeof wire === "object" && block[0] === code);
      const { name, code, fields } = variants.find(isOwn) as Variant;
      if (form === "enumeration") return name;
      const scope = scopeWithin(shape.index, type);
      const entries = fields.map(([key, field], at) => [
        key,
        read(scoped(field, scope), code < 0 ? wire : block[at + 1], caller),
      ]);
      return Object.fromEntries(form === "record" ? entries : [["tag", name], ...entries]);
    }
    case "function":
      return readFunction(shape, type.scope, wire, caller);
    default:
      return wire;
  }
}

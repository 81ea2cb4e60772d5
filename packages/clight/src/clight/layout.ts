/** Sizes and offsets. Every scalar is aligned to its size, as on Wasm, x86-64 and PowerPC. */
import type { StructDefinition, Type } from "./syntax.ts";

export type Target = Readonly<{ pointerBytes: 4 | 8 }>;

export const wasm32: Target = { pointerBytes: 4 };

export type Shape = Readonly<{ size: number; align: number }>;
type StructShape = Shape & Readonly<{ offsets: ReadonlyMap<string, number> }>;

export const alignUp = (offset: number, align: number): number => Math.ceil(offset / align) * align;

export class Layout {
  readonly target: Target;
  readonly #definitions: ReadonlyMap<string, StructDefinition>;
  readonly #shapes = new Map<string, StructShape>();

  constructor(target: Target, definitions: ReadonlyMap<string, StructDefinition>) {
    this.target = target;
    this.#definitions = definitions;
  }

  shapeOf(type: Type): Shape {
    switch (type.kind) {
      case "array": {
        const { size, align } = this.shapeOf(type.of);
        return { size: size * type.length, align };
      }
      case "struct":
        return this.#structShape(type.name);
      default: {
        const size = this.sizeOf(type);
        return { size, align: size };
      }
    }
  }

  sizeOf(type: Type): number {
    switch (type.kind) {
      case "int":
        return type.width === "pointer" ? this.target.pointerBytes : type.width / 8;
      case "pointer":
        return this.target.pointerBytes;
      case "float":
        return 4;
      case "double":
        return 8;
      case "array":
      case "struct":
        return this.shapeOf(type).size;
      case "void":
      case "function":
        throw new Error(`A ${type.kind} type has no size`);
    }
  }

  offsetOf(struct: Type, field: string): number {
    const offset = struct.kind === "struct" ? this.#structShape(struct.name).offsets.get(field) : undefined;
    if (offset === undefined) throw new Error(`There is no field ${field}`);
    return offset;
  }

  definitionOf(name: string): StructDefinition {
    const definition = this.#definitions.get(name);
    if (!definition) throw new Error(`The struct ${name} is not defined`);
    return definition;
  }

  #structShape(name: string): StructShape {
    const known = this.#shapes.get(name);
    if (known) return known;
    const { union, fields } = this.definitionOf(name);
    const offsets = new Map<string, number>();
    let end = 0;
    let align = 1;
    for (const field of fields) {
      const shape = this.shapeOf(field.type);
      const offset = union ? 0 : alignUp(end, shape.align);
      offsets.set(field.name, offset);
      end = Math.max(end, offset + shape.size);
      align = Math.max(align, shape.align);
    }
    const shape = { size: alignUp(end, align), align, offsets };
    this.#shapes.set(name, shape);
    return shape;
  }
}

export const byName = <T extends Readonly<{ name: string }>>(items: readonly T[]): Map<string, T> =>
  new Map(items.map((item) => [item.name, item]));

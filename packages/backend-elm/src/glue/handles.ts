/** Values that JavaScript may hold and hand back, but neither make nor change. */
import { expected } from "./faults.ts";
import { read } from "./read.ts";
import { argumentsOf, declarations, type HandleShape, type Scoped, scoped, scopeWithin } from "./shapes.ts";

const states = new WeakMap<object, Readonly<{ type: Scoped; contents?: Readonly<{ wire: unknown }> }>>();

export function typeOfHandle(value: unknown): Scoped | undefined {
  return states.get(value as object)?.type;
}

const disposed = "the handle has been disposed of";

const handlePrototype = {
  dispose(): void {
    const type = typeOfHandle(this);
    if (type) states.set(this, { type });
  },
  [Symbol.dispose ?? Symbol.for("Symbol.dispose")](): void {
    this.dispose();
  },
  get [Symbol.toStringTag](): string | undefined {
    return (typeOfHandle(this)?.shape as HandleShape | undefined)?.name;
  },
  /** A copy, made at each reading. */
  get value(): unknown {
    const state = states.get(this);
    const { name, index = -1 } = (state?.type.shape ?? {}) as Partial<HandleShape>;
    const declaration = declarations[index] ?? {};
    if (!state || !("contents" in declaration && declaration.contents)) return undefined;
    if (!state.contents) throw new TypeError(`${name}.value: ${disposed}`);
    return read(scoped(declaration.contents, scopeWithin(index, state.type)), state.contents.wire, `${name}.value`);
  },
};

export function haveSameHead({ shape: first }: Scoped, { shape: second }: Scoped): boolean {
  return first.kind === second.kind && (!("name" in first && "name" in second) || first.name === second.name);
}

function fits(actual: Scoped, wanted: Scoped): boolean {
  if (actual.shape.kind === "none") return true;
  if (!haveSameHead(actual, wanted)) return false;
  if (wanted.shape.kind === "handle" || wanted.shape.kind === "refined") {
    // Under `@trust` it is negative, and accepts every other.
    const { identity = Number.NaN } = wanted.shape;
    if (!(identity < 0) && identity !== (actual.shape as HandleShape).identity) return false;
  }
  const [given, needed] = [actual, wanted].map(argumentsOf);
  return given.length === needed.length && needed.every((arg, at) => fits(given[at], arg));
}

export function readHandle(type: Scoped, wire: unknown): object {
  const handle: object = Object.create(handlePrototype);
  states.set(handle, { type, contents: { wire } });
  return handle;
}

export function writeHandle(wanted: Scoped, value: unknown, place: string): unknown {
  const [{ name }, state] = [wanted.shape as HandleShape, states.get(value as object)];
  if (!state) return expected(`a ${name} that this module made`, value, place);
  if (!state.contents) throw new TypeError(`${place}: ${disposed}`);
  if (fits(state.type, wanted)) return state.contents.wire;
  const { name: found } = state.type.shape as HandleShape;
  throw new TypeError(
    `${place}: expected a ${name}, got ${found === name ? "one with other parameters" : `a ${found}`}`,
  );
}

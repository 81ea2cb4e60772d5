/** What the interpreters share: memory made of separate blocks, the C library as a trace of events, and fuel. */
import { Cminor } from "@bantam/clight";
import type { Machine } from "../machines/machine.ts";
import { bitsOfFloat, type Value } from "./operators.ts";

/** A call of a function that the program does not define. Its result is taken to be 0. */
export type Event = Readonly<{ name: string; args: readonly Value[] }>;

export type Ending =
  | Readonly<{ kind: "terminates"; status: number }>
  | Readonly<{ kind: "goes wrong"; reason: string }>
  /** The most that a finite run can say of divergence. */
  | Readonly<{ kind: "runs out of fuel" }>;

export type Behaviour = Readonly<{ trace: readonly Event[]; ending: Ending }>;

class Stop extends Error {
  readonly ending: Ending;

  constructor(ending: Ending) {
    super(ending.kind);
    this.ending = ending;
  }
}

export function goWrong(reason: string): never {
  throw new Stop({ kind: "goes wrong", reason });
}

export const defined = <T>(value: T | undefined, reason: string): T => value ?? goWrong(reason);

/** An address is a block's number and an offset of this many bits, so that no access strays into another block. */
const offsetBits = 20n;

export class World {
  readonly machine: Machine;
  readonly #trace: Event[] = [];
  /** Block 0 is where null points. */
  readonly #blocks = [new Uint8Array(0)];
  readonly #symbols = new Map<string, bigint>();
  readonly #functions: string[] = [];
  #fuel: number;

  constructor(machine: Machine, fuel: number) {
    this.machine = machine;
    this.#fuel = fuel;
  }

  observe(main: () => Value | undefined): Behaviour {
    try {
      return { trace: this.#trace, ending: { kind: "terminates", status: Number(main() ?? 0) } };
    } catch (error) {
      if (error instanceof Stop) return { trace: this.#trace, ending: error.ending };
      throw error;
    }
  }

  step(): void {
    if (this.#fuel-- <= 0) throw new Stop({ kind: "runs out of fuel" });
  }

  #allocate(size: number): bigint {
    const address = BigInt(this.#blocks.push(new Uint8Array(size)) - 1) << offsetBits;
    if (size >= 1n << offsetBits || address >= 2n ** 31n)
      throw new Error("The program needs more memory than the interpreters have");
    return address;
  }

  define(name: string, size: number): void {
    this.#symbols.set(name, this.#allocate(size));
  }

  /** Runs `use` with blocks that are freed afterwards. */
  withBlocks<Result>(sizes: readonly number[], use: (addresses: bigint[]) => Result): Result {
    const result = use(sizes.map((size) => this.#allocate(size)));
    this.#blocks.length -= sizes.length;
    return result;
  }

  /** A name that is not defined as data is a function's, and those have addresses in block 0. */
  addressOf(name: string): bigint {
    const address = this.#symbols.get(name) ?? BigInt(this.#functions.push(name));
    this.#symbols.set(name, address);
    return address;
  }

  functionAt(address: Value): string {
    return defined(this.#functions[Number(address) - 1], "a call of what is not a function");
  }

  #bytes(address: Value, size: number): Uint8Array {
    const block = this.#blocks[Number(BigInt(address) >> offsetBits)];
    const offset = Number(BigInt.asUintN(Number(offsetBits), BigInt(address)));
    if (!block || offset + size > block.length) goWrong("an access out of bounds");
    return block.subarray(offset, offset + size);
  }

  load(chunk: Cminor.Chunk, address: Value): Value {
    const bytes = this.#bytes(address, Cminor.chunkBytes[chunk]);
    const bits = (this.machine.isBigEndian ? bytes : bytes.toReversed()).reduce(
      (high, byte) => (high << 8n) | BigInt(byte),
      0n,
    );
    if (chunk === "f32") return new Float32Array(Uint32Array.of(Number(bits)).buffer)[0];
    if (chunk === "f64") return new Float64Array(BigUint64Array.of(bits).buffer)[0];
    return chunk.startsWith("u") ? bits : BigInt.asIntN(8 * bytes.length, bits);
  }

  store(chunk: Cminor.Chunk, address: Value, value: Value): void {
    const bytes = this.#bytes(address, Cminor.chunkBytes[chunk]);
    const bits = typeof value === "bigint" ? value : bitsOfFloat(Cminor.typeOfChunk(chunk), value);
    for (const i of bytes.keys()) bytes[i] = Number((bits >> BigInt(8 * i)) & 0xffn);
    if (this.machine.isBigEndian) bytes.reverse();
  }

  copy(dest: Value, source: Value, size: number): void {
    this.#bytes(dest, size).set(this.#bytes(source, size));
  }

  /** The compiler itself calls the functions that are given a meaning here. */
  callExternal(name: string, args: readonly Value[]): Value {
    if (name === "__builtin_trap") goWrong("a trap");
    if (name === "exit") throw new Stop({ kind: "terminates", status: Number(args[0]) });
    if (name === "sqrt") return Math.sqrt(Number(args[0]));
    if (name === "memmove" || name === "memcpy") this.copy(args[0], args[1], Number(args[2]));
    else if (name === "memset") this.#bytes(args[0], Number(args[2])).fill(Number(args[1]));
    else {
      this.#trace.push({ name, args });
      return 0n;
    }
    return args[0];
  }

  constant(value: Cminor.Constant): Value {
    return value.kind === "symbol" ? this.addressOf(value.name) + BigInt(value.offset) : value.value;
  }

  initialise(data: readonly Cminor.Data[]): void {
    for (const { name, size } of data) this.define(name, size);
    for (const { name, items } of data) {
      for (const { offset, chunk, value } of items)
        this.store(chunk, this.addressOf(name) + BigInt(offset), this.constant(value));
    }
  }
}

/** The module's index spaces: signatures, functions, globals and the table, and the address of everything in memory. */
import { Cminor } from "@bantam/clight";
import { type Intrinsic, intrinsics } from "./opcodes.ts";

export type Signature = Readonly<{ params: readonly Cminor.ValueType[]; returns?: Cminor.ValueType }>;

export const signatureOfCall = ({ args, returns }: Cminor.Call): Signature => ({
  params: args.map(({ type }) => type),
  returns,
});

export const signatureOfFunction = ({ variables, paramCount, returns }: Cminor.FunctionDefinition): Signature => ({
  params: variables.slice(0, paramCount),
  returns,
});

export const signatureKey = ({ params, returns }: Signature): string => `${params}:${returns}`;

/** The names of functions that are already encoded, and of those that they call. */
type Encoded = Readonly<{ defined: Iterable<string>; called: Iterable<string> }>;

/** All that the choice of instructions may depend on. `Symbols.setting` is the same for two that would answer alike. */
export type Setting = Pick<Symbols, "stackPointer" | "globalAt" | "intrinsic">;

export class Symbols {
  readonly signatures: Signature[] = [];
  /** The external functions that are not instructions. They come first among the functions. */
  readonly imports = new Map<string, Signature>();
  /** The program's table, followed by the other functions whose address is taken. */
  readonly table: string[];
  readonly #signatureIndices = new Map<string, number>();
  readonly #defined: ReadonlySet<string>;
  /** At first, of those that are called by name or exported. */
  readonly #functionIndices = new Map<string, number>();
  readonly #addresses: Map<string, number>;
  readonly #globalIndices: ReadonlyMap<string, number>;

  constructor(
    program: Cminor.Program,
    dataAddresses: ReadonlyMap<string, number>,
    globals: readonly string[],
    encoded: Encoded = { defined: [], called: [] },
  ) {
    const defined = new Set([...program.functions.map(({ name }) => name), ...encoded.defined]);
    const called = new Set([...program.exports, ...encoded.called]);
    for (const definition of program.functions) {
      for (const site of Cminor.summaryOf(definition).calls) {
        if (site.callee.kind !== "symbol") continue;
        const { name } = site.callee;
        called.add(name);
        if (!defined.has(name) && !intrinsics.has(name)) this.imports.set(name, signatureOfCall(site));
      }
    }
    for (const name of [...this.imports.keys(), ...[...defined].filter((name) => called.has(name))])
      this.#functionIndices.set(name, this.#functionIndices.size);
    this.#defined = defined;
    this.table = [...program.table];
    this.#addresses = new Map(dataAddresses);
    for (let at = 1; at < this.table.length; at++) this.#addresses.set(this.table[at], at);
    this.#globalIndices = new Map(globals.map((name, index) => [name, index]));
  }

  get setting(): string {
    return [...this.#globalIndices.keys(), "", ...[...intrinsics.keys()].filter((name) => this.intrinsic(name))].join();
  }

  /** The global that holds the stack pointer, if there is a stack. */
  get stackPointer(): number {
    return this.#globalIndices.size;
  }

  /** The global that stands for the memory at `address`, if one does. */
  globalAt(address: Cminor.Expr): number | undefined {
    return address.kind === "symbol" ? this.#globalIndices.get(address.name) : undefined;
  }

  signatureIndex(signature: Signature): number {
    const key = signatureKey(signature);
    const index = this.#signatureIndices.get(key) ?? this.signatures.push(signature) - 1;
    this.#signatureIndices.set(key, index);
    return index;
  }

  /** The instruction that stands for a function which the program does not define. */
  intrinsic(name: string): Intrinsic | undefined {
    return this.#defined.has(name) ? undefined : intrinsics.get(name);
  }

  isNumbered(name: string): boolean {
    return this.#functionIndices.has(name);
  }

  setFunctionIndex(name: string, index: number): void {
    this.#functionIndices.set(name, index);
  }

  functionIndex(name: string): number {
    const index = this.#functionIndices.get(name);
    if (index === undefined) throw new Error(`${name} is not defined`);
    return index;
  }

  addressOf({ name, offset }: Cminor.Expr & { kind: "symbol" }): number {
    let address = this.#addresses.get(name);
    if (address === undefined) {
      if (!this.#defined.has(name)) this.functionIndex(name);
      // No function's address may be null, so position 0 is filled first.
      if (this.table.length === 0) this.table.push(name);
      address = this.table.push(name) - 1;
      this.#addresses.set(name, address);
    }
    return address + offset;
  }
}

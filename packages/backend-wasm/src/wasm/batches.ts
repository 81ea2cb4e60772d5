/**
 * Encodes a large program's functions a batch at a time, since Cminor takes some seventy times the room of its bytes.
 * Each batch is optimised with the runtime, so it loses only what needs a view of the whole program: the inlining of
 * functions that are mentioned once, and the folding of loads from the program's own data.
 */
import { type Cminor, optimiseCminor } from "@bantam/clight";
import { ByteWriter } from "./bytes.ts";
import { type EncodedFunction, Encoder } from "./code.ts";
import type { Gap } from "./expressions.ts";
import { findGlobals } from "./globals.ts";
import { type Signature, Symbols, signatureKey, signatureOfFunction } from "./symbols.ts";

/** Few enough that their trees die young. */
const batchLength = 100;

/** `start`, `from` and `to` are positions in the bytes of all the functions, and `gapsEnd` is one among their gaps. */
type Stored = Readonly<{
  name: string;
  signature: Signature;
  from: number;
  start: number;
  to: number;
  gapsEnd: number;
}>;

function keyOf({ kind, subject, addend }: Gap): string {
  if (kind === "function") return subject;
  return kind === "signature" ? signatureKey(subject) : `${kind} ${subject.name} ${subject.offset} ${addend}`;
}

export class Batches {
  /** Chosen from the runtime alone, since no later function may change the instructions of an earlier one. */
  readonly globals: readonly string[];
  readonly defined = new Set<string>();
  /** The functions that these call by name. */
  readonly called = new Set<string>();

  readonly #runtime: Cminor.Program;
  readonly #setting: Symbols;
  readonly #observe: Parameters<typeof optimiseCminor>[1];
  readonly #encoder = new Encoder();
  readonly #waiting: Cminor.FunctionDefinition[] = [];
  readonly #stored: Stored[] = [];
  readonly #bytes = new ByteWriter();
  readonly #signatures = new Map<string, Signature>();
  /** One of each set of gaps that differ only in their positions. */
  readonly #fillings = new Map<string, Gap>();
  readonly #gaps: Gap[] = [];
  readonly #positions: number[] = [];

  /** The host knows the addresses of the `fixed` data. */
  constructor(runtime: Cminor.Program, fixed: readonly string[], observe?: Parameters<typeof optimiseCminor>[1]) {
    this.#runtime = runtime;
    this.globals = findGlobals({ ...runtime, exports: fixed });
    this.#setting = new Symbols(runtime, new Map(), this.globals);
    this.#observe = observe;
  }

  /** The function must have no frame. */
  add(definition: Cminor.FunctionDefinition): void {
    if (this.#waiting.push(definition) === batchLength) this.#flush();
  }

  /** Gives the symbols that the rest of the module must keep. */
  close(): string[] {
    this.#flush();
    const addressed = [...this.#fillings.values()].flatMap(({ kind, subject }) =>
      kind === "offset" || kind === "constant" ? [subject.name] : [],
    );
    const escaped = addressed.find((name) => this.globals.includes(name));
    if (escaped !== undefined) throw new Error(`${escaped} is a global, and has no address`);
    return [...this.called, ...addressed].filter((name) => !this.defined.has(name));
  }

  fill(symbols: Symbols): EncodedFunction[] {
    const all = this.#bytes.view();
    let next = 0;
    return this.#stored.map(({ name, signature, from, start, to, gapsEnd }) => {
      const gaps: Gap[] = [];
      for (; next < gapsEnd; next++) gaps.push({ ...this.#gaps[next], position: this.#positions[next] });
      const code = this.#encoder.fill({ bytes: all.subarray(from, to), start: start - from, gaps }, symbols);
      return { name, type: symbols.signatureIndex(signature), code };
    });
  }

  #flush(): void {
    const batch = this.#waiting.splice(0);
    for (const { name } of batch) this.defined.add(name);
    const functions = [...this.#runtime.functions, ...batch];
    const exports = functions.map(({ name }) => name);
    for (const definition of optimiseCminor({ ...this.#runtime, functions, exports }, this.#observe).functions)
      if (this.defined.has(definition.name)) this.#store(definition);
  }

  #store(definition: Cminor.FunctionDefinition): void {
    const { bytes, start, gaps } = this.#encoder.encode(definition, this.#setting, 0);
    for (const gap of gaps) {
      if (gap.kind === "function") this.called.add(gap.subject);
      this.#gaps.push(shared(this.#fillings, keyOf(gap), gap));
      this.#positions.push(gap.position);
    }
    const own = signatureOfFunction(definition);
    const signature = shared(this.#signatures, signatureKey(own), own);
    const from = this.#bytes.length;
    const to = this.#bytes.bytes(bytes).length;
    this.#stored.push({ name: definition.name, signature, from, start: from + start, to, gapsEnd: this.#gaps.length });
  }
}

function shared<Value>(known: Map<string, Value>, key: string, value: Value): Value {
  const earlier = known.get(key);
  if (earlier === undefined) known.set(key, value);
  return earlier ?? value;
}

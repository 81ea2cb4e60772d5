import { alignUp, Cminor } from "@bantam/clight";
import type { ByteWriter } from "./bytes.ts";
import { expand } from "./expansions.ts";
import { assignLocals, type Locals } from "./locals.ts";
import { binaryOps, constOps, loadOps, Op, TypeCode, unaryOps } from "./opcodes.ts";
import type { Setting, Signature } from "./symbols.ts";

type Expr = Cminor.Expr;
type Address = Expr & { kind: "symbol" };

type Subjects = { function: string; signature: Signature; offset: Address; constant: Address };

/** Where an index or an address is to go. An "offset" is that of a load or a store, and has `addend` added. */
export type Gap = {
  [Kind in keyof Subjects]: Readonly<{ position: number; kind: Kind; subject: Subjects[Kind]; addend: number }>;
}[keyof Subjects];

/** In each function, the address of this symbol is an estimate of that function's frame on the engine's stack. */
export const nativeFrameSymbol = "__native_frame_bytes";
/** A baseline compiler gives each local a word, and needs about this many more for itself and for arguments. */
const frameOverheadWords = 8;

const isAtom = ({ kind }: Expr): boolean =>
  kind === "variable" || kind === "int" || kind === "float" || kind === "symbol";

/** Whether evaluating this needlessly is harmless, and cheaper than a branch. */
function isCheap(expr: Expr): boolean {
  if (expr.kind !== "binary") return isAtom(expr);
  return (
    (expr.op === "add" || expr.op === "sub" || Cminor.isComparison(expr.op)) && isAtom(expr.left) && isAtom(expr.right)
  );
}

/** Memory is little-endian, so either half of a stored word can be loaded alone. */
function halfOfLoad(word: Expr): Expr | undefined {
  const isHighHalf =
    word.kind === "binary" &&
    (word.op === "shru" || word.op === "shr") &&
    word.right.kind === "int" &&
    word.right.value === 32n;
  const whole = isHighHalf ? word.left : word;
  if (whole.kind !== "load") return undefined;
  return Cminor.load({ chunk: "i32", address: whole.address, offset: whole.offset + (isHighHalf ? 4 : 0) });
}

/** Writes the instructions that leave values on the operand stack, and manages the function's locals. */
export class ExpressionWriter {
  readonly out: ByteWriter;
  readonly symbols: Setting;
  readonly gaps: Gap[] = [];
  readonly definition: Cminor.FunctionDefinition;
  readonly #locals: Locals;
  /** Locals for values that one instruction sequence reads twice. They follow all others. */
  readonly #scratch: { variable: Cminor.Variable; busy: boolean }[] = [];
  /** The last `local.set`: which variable, and where the instruction starts and ends. */
  #lastSet = { index: -1, start: 0, end: 0 };
  /** False while an expansion is written, which may read a variable more often than the source did. */
  #readsAreExact = true;

  constructor(out: ByteWriter, symbols: Setting, definition: Cminor.FunctionDefinition) {
    this.out = out;
    this.symbols = symbols;
    this.definition = definition;
    this.#locals = assignLocals(definition);
  }

  localTypes(): Cminor.ValueType[] {
    return [...this.#locals.types, ...this.#scratch.map(({ variable }) => variable.type)];
  }

  slotOf({ index }: Cminor.Variable): number {
    const { slots, types } = this.#locals;
    return index < slots.length ? slots[index] : this.definition.paramCount + types.length + index - slots.length;
  }

  leaveGap<Kind extends keyof Subjects>(kind: Kind, subject: Subjects[Kind], addend = 0): void {
    this.gaps.push({ position: this.out.length, kind, subject, addend } as Gap);
  }

  set(variable: Cminor.Variable): void {
    const start = this.out.length;
    this.out.byte(Op.localSet).unsigned(this.slotOf(variable));
    this.#lastSet = { index: variable.index, start, end: this.out.length };
  }

  /** A value that was only just set stays on the stack instead. */
  #get(variable: Cminor.Variable): void {
    const { index, start, end } = this.#lastSet;
    const justSet = index === variable.index && end === this.out.length;
    if (justSet) {
      this.out.length = start;
      this.#lastSet = { index: -1, start, end };
      if (this.#locals.reads[index] === 1 && this.#readsAreExact) return;
    }
    this.out.byte(justSet ? Op.localTee : Op.localGet).unsigned(this.slotOf(variable));
  }

  /** Runs `write` with a way to evaluate expressions once and read them many times. */
  sharing(write: (save: (value: Expr) => Expr) => void): void {
    const taken: { busy: boolean }[] = [];
    const wereExact = this.#readsAreExact;
    this.#readsAreExact = false;
    write((value) => {
      if (isAtom(value)) return value;
      this.value(value);
      const local = this.#freeScratch(value.type);
      local.busy = true;
      taken.push(local);
      this.set(local.variable);
      return local.variable;
    });
    for (const local of taken) local.busy = false;
    this.#readsAreExact = wereExact;
  }

  #freeScratch(type: Cminor.ValueType): { variable: Cminor.Variable; busy: boolean } {
    const free = this.#scratch.find(({ variable, busy }) => !busy && variable.type === type);
    if (free) return free;
    const index = this.definition.variables.length + this.#scratch.length;
    this.#scratch.push({ variable: { kind: "variable", type, index }, busy: false });
    return this.#scratch[this.#scratch.length - 1];
  }

  /** Writes the address, then `value` if there is one, then the instruction with all that is constant as its offset. */
  access(opcode: number, { chunk, address, offset }: Cminor.Access, value?: Expr): void {
    const global = this.symbols.globalAt(address);
    if (global !== undefined) {
      if (value) this.value(value);
      this.out.byte(value ? Op.globalSet : Op.globalGet).unsigned(global);
      return;
    }
    let base: Address | undefined;
    if (address.kind === "symbol") {
      base = address;
      this.out.byte(constOps.i32).byte(0);
    } else if (
      address.kind === "binary" &&
      address.op === "add" &&
      address.left.kind === "symbol" &&
      address.left.offset === 0
    ) {
      // An index from the start of an array is not negative.
      base = address.left;
      this.value(address.right);
    } else this.value(address);
    if (value) this.value(value);
    this.out.byte(opcode).byte(31 - Math.clz32(Cminor.chunkBytes[chunk]));
    if (base) this.leaveGap("offset", base, offset);
    else this.out.unsigned(offset);
  }

  value(expr: Expr): void {
    const { out } = this;
    switch (expr.kind) {
      case "int":
        out.byte(constOps[expr.type]).signedBig(expr.value);
        break;
      case "float":
        out.byte(constOps[expr.type]).float(expr.value, Cminor.chunkBytes[expr.type]);
        break;
      case "symbol":
        out.byte(constOps[expr.type]);
        if (expr.name === nativeFrameSymbol) out.signed(this.#nativeFrameBytes() + expr.offset);
        else this.leaveGap("constant", expr);
        break;
      case "variable":
        this.#get(expr);
        break;
      case "frame":
        out.byte(Op.globalGet).unsigned(this.symbols.stackPointer).byte(constOps.i32).signed(expr.offset);
        this.operator("add", "i32");
        break;
      case "load":
        this.access(loadOps[expr.chunk], expr);
        break;
      case "unary":
        this.#unary(expr);
        break;
      case "binary":
        this.#binary(expr);
        break;
      case "conditional":
        this.#conditional(expr);
        break;
    }
  }

  #nativeFrameBytes(): number {
    // Rounding makes the calls of different functions alike, for gzip.
    return alignUp(8 * (frameOverheadWords + this.definition.paramCount + this.#locals.types.length), 64);
  }

  operator(op: Cminor.BinaryOp, type: Cminor.ValueType): void {
    const opcode = binaryOps[op]?.[type];
    if (opcode === undefined) throw new Error(`WebAssembly has no ${op} on ${type}`);
    this.out.byte(opcode);
  }

  #unary({ op, operand, type }: Expr & { kind: "unary" }): void {
    const narrowed = op !== "wrap" ? undefined : operand.kind === "symbol" ? { ...operand, type } : halfOfLoad(operand);
    if (narrowed) this.value(narrowed);
    else if (op === "extendUnsigned" && operand.kind === "load" && this.#isWordInMemory(operand))
      this.access(Op.i64Load32Unsigned, operand);
    else {
      const code = unaryOps[op][operand.type]?.[type];
      if (!code) throw new Error(`WebAssembly has no ${op} from ${operand.type} to ${type}`);
      this.value(operand);
      for (const byte of code) this.out.byte(byte);
    }
  }

  #isWordInMemory({ chunk, address }: Cminor.Access): boolean {
    return chunk === "i32" && this.symbols.globalAt(address) === undefined;
  }

  #binary({ op, left, right }: Expr & { kind: "binary" }): void {
    if (binaryOps[op]) {
      this.value(left);
      this.value(right);
      this.operator(op, left.type);
    } else this.sharing((save) => this.value(expand(op, save(left), save(right), save)));
  }

  #conditional({ type, test, ifTrue, ifFalse }: Expr & { kind: "conditional" }): void {
    if (isCheap(ifTrue) && isCheap(ifFalse)) {
      for (const operand of [ifTrue, ifFalse, test]) this.value(operand);
      this.out.byte(Op.select);
      return;
    }
    this.value(test);
    this.out.byte(Op.if).byte(TypeCode[type]);
    this.value(ifTrue);
    this.out.byte(Op.else);
    this.value(ifFalse);
    this.out.byte(Op.end);
  }
}

/**
 * A packed literal is a program for a stack machine, one byte to an instruction, held in a list of big numbers.
 * Beside its stack the machine has one number, `n`, which every instruction but a digit sets to 0.
 *
 *     ["a"]    is    nil; "", 'a'; cons
 *
 * A constructor's last field is pushed first, so that a list keeps the stack short.
 */
import {
  add,
  and,
  ascii,
  construct,
  data,
  expr,
  ifEqual,
  ifLess,
  mul,
  shiftRight,
  sub,
  variable,
} from "../natives/builders.ts";
import { encodeLiteral } from "../natives/machine-numbers.ts";
import type { Constant, Expr, Inductive } from "./syntax.ts";

const stringName = "Coq.Strings.String.string";
const unpackName = `${stringName}.unpack`;

/** λ□T has no types at run time, so this also serves as the list of chunks and as the stack. */
export const stringType: Inductive = {
  name: stringName,
  typeVariables: [],
  constructors: [
    { name: "EmptyString", fields: [] },
    { name: "String", fields: [ascii, data(stringName)].map((type) => ({ name: undefined, type })) },
  ],
  isRecord: false,
  isCoinductive: false,
};

/** A byte below this is a digit, which is appended to `n`. */
const base = 64;
const Instruction = {
  pushNumber: base,
  pushNegated: base + 1,
  /** Builds the `n`th of the forms that the program's literals have. */
  build: base + 2,
  /** This plus `c` puts the character `128 * n + c` in front of the string on top. */
  character: 128,
} as const;

const chunkBytes = 64;

type Form = Extract<Expr, { kind: "construct" | "box" }>;

const empty = construct(stringName, 0);
const cons = (first: Expr, rest: Expr): Expr => construct(stringName, 1, first, rest);
const apply = (callee: Expr, ...args: Expr[]): Expr => ({ kind: "apply", callee, args });

function pop(list: Expr, next: (first: Expr, rest: Expr) => Expr, ifEmpty: Expr = { kind: "absurd" }): Expr {
  const fields = [{ name: "first" }, { name: "rest" }];
  const branches = [
    { fields: [], body: ifEmpty },
    { fields, body: next(variable(fields[0]), variable(fields[1])) },
  ];
  return { kind: "match", inductive: stringName, on: list, branches };
}

/** Each is a number whose digits in base 256 are its bytes, the first lowest, and then 1. */
function chunksOf(code: readonly number[]): Expr {
  let chunks = empty;
  for (let end = code.length; end > 0; end -= chunkBytes) {
    let digits = "0x1";
    for (let at = end - 1; at >= Math.max(0, end - chunkBytes); at--) digits += code[at].toString(16).padStart(2, "0");
    chunks = cons(expr(BigInt(digits)), chunks);
  }
  return chunks;
}

export class LiteralPacker {
  readonly #forms: Form[] = [];
  readonly #formNumbers = new Map<string, bigint>();
  #code: number[] = [];

  /** Code that gives the literal's value, by calling the `unpacker`. */
  pack(literal: Expr): Expr {
    this.#code = [];
    const pending: (Expr | bigint)[] = [literal];
    for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
      if (typeof next === "bigint") this.#write(next, Instruction.build);
      else if (next.kind === "construct") pending.push(this.#numberOf(next), ...next.args);
      else if (next.kind === "box") pending.push(this.#numberOf(next));
      else if (next.kind === "string") this.#string(next.bytes);
      else if (next.kind === "number" || next.kind === "int" || next.kind === "float") {
        const value = encodeLiteral(next);
        this.#write(value < 0n ? -value : value, value < 0n ? Instruction.pushNegated : Instruction.pushNumber);
      }
    }
    return apply({ kind: "global", name: unpackName }, chunksOf(this.#code));
  }

  /** It can unpack what has been packed so far. */
  unpacker(): Constant {
    const locals = ["run", "chunk", "chunks", "n", "stack", "byte", "code"].map((name) => ({ name }));
    const [run, chunk, chunks, n, stack, byte, code] = locals.map(variable);
    const goOn = (next: Expr, number = expr(0n)): Expr => apply(run, shiftRight(chunk, 8n), chunks, number, next);
    const is = (instruction: number, then: Expr, otherwise: Expr): Expr =>
      ifEqual(byte, BigInt(instruction), then, otherwise);
    const digit = goOn(stack, add(mul(n, BigInt(base)), byte));
    const character = pop(stack, (top, rest) => goOn(cons(cons(add(mul(n, 128n), and(byte, 127n)), top), rest)));
    const other = is(
      Instruction.pushNumber,
      goOn(cons(n, stack)),
      is(Instruction.pushNegated, goOn(cons(sub(0n, n), stack)), goOn(this.#build(n, stack, 0, this.#forms.length))),
    );
    const step = ifLess(byte, BigInt(base), digit, ifLess(byte, BigInt(Instruction.character), other, character));
    const result = pop(stack, (top) => top);
    const body = ifEqual(
      chunk,
      1n,
      pop(chunks, (first, rest) => apply(run, first, rest, n, stack), result),
      { kind: "let", local: locals[5], value: and(chunk, 255n), body: step },
    );
    const functions = [{ local: locals[0], params: locals.slice(1, 5), body }];
    const start: Expr = { kind: "fix", functions, body: apply(run, expr(1n), code, expr(0n), empty) };
    const type = { kind: "unknown" } as const;
    return { name: unpackName, typeVariables: [], type, body: { kind: "lambda", params: [locals[6]], body: start } };
  }

  /** The stack after building the `n`th form, which is from `low` to just below `high`. */
  #build(n: Expr, stack: Expr, low: number, high: number): Expr {
    const middle = (low + high) >> 1;
    if (middle > low)
      return ifLess(n, BigInt(middle), this.#build(n, stack, low, middle), this.#build(n, stack, middle, high));
    const form = this.#forms[low];
    if (form.kind === "box") return cons(form, stack);
    const gather = (args: readonly Expr[], rest: Expr): Expr =>
      args.length === form.args.length
        ? cons({ ...form, args }, rest)
        : pop(rest, (top, below) => gather([...args, top], below));
    return gather([], stack);
  }

  #numberOf(form: Form): bigint {
    const key = form.kind === "box" ? "" : `${form.index} ${form.inductive}`;
    const number = this.#formNumbers.get(key) ?? BigInt(this.#forms.push(form) - 1);
    this.#formNumbers.set(key, number);
    return number;
  }

  #string(bytes: string): void {
    this.#write(this.#numberOf(empty as Form), Instruction.build);
    for (let at = bytes.length - 1; at >= 0; at--) {
      const character = bytes.charCodeAt(at);
      if (character > 127) this.#code.push(1);
      this.#code.push(Instruction.character + (character & 127));
    }
  }

  #write(n: bigint, instruction: number): void {
    const digits: number[] = [];
    for (let rest = n; rest > 0n; rest /= BigInt(base)) digits.push(Number(rest % BigInt(base)));
    this.#code.push(...digits.reverse(), instruction);
  }
}

/** The functions that give closed code its curried calls, suspensions and lazy constants. Each is written on demand. */
import type * as Closed from "../../closed/syntax.ts";
import { erasedAtom, integerAtom, type Output } from "./output.ts";
import { Writer } from "./writer.ts";

const captured = (writer: Writer, index: number): Closed.Atom =>
  writer.bind({ kind: "captured", closure: writer.params[0], index });

/**
 * A suspension is a block of a state and a content: 0 and a function at first, then □ and the result. So □, whose
 * fields are all □, is a suspension that has been forced and gave □.
 */
export const suspension = (code: Closed.Atom): Closed.Allocation => ({
  kind: "block",
  tag: 0,
  fields: [integerAtom(0n), code],
});

export class Support {
  readonly #output: Output;
  readonly #ids = new Map<string, Closed.FunctionId>();
  readonly #unwritten: (() => void)[] = [];

  constructor(output: Output) {
    this.#output = output;
  }

  /** To be called last, when the arities of all the program's own closures are known. */
  finish(): void {
    for (let write = this.#unwritten.pop(); write !== undefined; write = this.#unwritten.pop()) write();
  }

  /** Gives a callee that takes exactly `count` arguments: the closure itself, or else an adapter around it. */
  callee(writer: Writer, closure: Closed.Atom, count: number): Closed.Callee {
    const { label, params, body } = writer.join(1, false);
    const [fits, differs] = writer.if({ kind: "hasArity", closure, arity: count });
    fits({ kind: "jump", label, args: [closure] });
    writer.hole = differs;
    const adapter = writer.bind({ kind: "closure", code: this.#adapter(count), captured: [closure] });
    writer.hole({ kind: "jump", label, args: [adapter] });
    writer.hole = body;
    return { kind: "closure", closure: params[0] };
  }

  force(): Closed.FunctionId {
    return this.#function("force", 1, (writer) => {
      const [block] = writer.params;
      const content = writer.bind(this.#output.field(block, 1));
      const [waiting, forced] = writer.switch(writer.bind(this.#output.field(block, 0)), 1, 1);
      forced({ kind: "return", values: [content] });
      writer.hole = waiting;
      const values = writer.call(this.callee(writer, content, 1), [block]);
      writer.setField(block, 1, values[0]);
      writer.setField(block, 0, erasedAtom);
      writer.hole({ kind: "return", values });
    });
  }

  /** A function that calls `compute` the first time, and remembers the result. */
  memoise(name: string, compute: Closed.FunctionId): Closed.Code {
    const writer = new Writer(0);
    const [isKnown, value] = [this.#output.reserveSlot(), this.#output.reserveSlot()];
    const left = writer.bind({ kind: "slot", index: isKnown });
    const [unknown, known] = writer.if({ kind: "compare", op: "equal", left, right: integerAtom(0n) });
    writer.hole = unknown;
    const values = writer.call({ kind: "direct", code: compute }, []);
    writer.setSlot(value, values[0]);
    writer.setSlot(isKnown, integerAtom(1n));
    writer.hole({ kind: "return", values });
    writer.hole = known;
    const remembered = writer.bind({ kind: "slot", index: value });
    writer.hole({ kind: "return", values: [remembered] });
    return writer.finish(name);
  }

  #function(name: string, paramCount: number, write: (writer: Writer) => void): Closed.FunctionId {
    const known = this.#ids.get(name);
    if (known !== undefined) return known;
    const id = this.#output.reserveFunction();
    this.#ids.set(name, id);
    this.#unwritten.push(() => {
      const writer = new Writer(paramCount);
      write(writer);
      this.#output.define(id, writer.finish(name));
    });
    return id;
  }

  /** The code of a closure that passes its first argument to the function it holds, and the others to the result. */
  #adapter(count: number): Closed.FunctionId {
    return this.#function(`adapt${count}`, count + 1, (writer) => {
      const [, first, ...others] = writer.params;
      const [callee, args] = [{ kind: "direct", code: this.#applyToOne() } as const, [captured(writer, 0), first]];
      if (count === 1) return writer.hole({ kind: "tailCall", callee, args });
      const rest = this.callee(writer, writer.call(callee, args)[0], others.length);
      writer.hole({ kind: "tailCall", callee: rest, args: others });
    });
  }

  #applyToOne(): Closed.FunctionId {
    return this.#function("apply1", 2, (writer) => {
      const [closure, argument] = writer.params;
      const largest = [...this.#output.closureArities].reduce((a, b) => Math.max(a, b), 1);
      for (let arity = 2; arity <= largest; arity++) {
        const [fits, differs] = writer.if({ kind: "hasArity", closure, arity });
        writer.hole = fits;
        const partial = writer.bind({ kind: "closure", code: this.#partial(arity), captured: writer.params });
        writer.hole({ kind: "return", values: [partial] });
        writer.hole = differs;
      }
      writer.hole({ kind: "tailCall", callee: { kind: "closure", closure }, args: [argument] });
    });
  }

  /** The code of a closure that holds a function of this arity and its first argument. */
  #partial(arity: number): Closed.FunctionId {
    return this.#function(`partial${arity}`, arity, (writer) => {
      const [closure, first] = [captured(writer, 0), captured(writer, 1)];
      writer.hole({ kind: "tailCall", callee: { kind: "closure", closure }, args: [first, ...writer.params.slice(1)] });
    });
  }
}

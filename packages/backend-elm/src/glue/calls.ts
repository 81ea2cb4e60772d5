/** Calls in both directions. On the wire a function takes one argument at a time, the logical ones too. */
import { expected, explain } from "./faults.ts";
import { instantiate, seal } from "./generics.ts";
import { read } from "./read.ts";
import { type FunctionShape, type Scope, type Shape, scoped } from "./shapes.ts";
import { forced } from "./worker.ts";
import { write } from "./write.ts";

type Callable = (...args: unknown[]) => unknown;

/** The function of the module that is running, for messages. */
let running = "";

/** A function for JavaScript. `run` gets the arguments that JavaScript sees. */
export function expose(name: string, shape: FunctionShape, outer: Scope, run: (wires: unknown[]) => unknown): Callable {
  function call(...values: unknown[]): unknown {
    const caller = running;
    running = name;
    try {
      const scope = instantiate(shape, outer, values);
      const types = shape.args.map((arg) => scoped(arg, scope));
      const wires = shape.labels.map((label, at) => write(types[at], values[at], `${name}: argument ${label}`));
      return read(types[wires.length], run(wires), name);
    } catch (error) {
      throw explain(error, name);
    } finally {
      running = caller;
    }
  }
  return Object.defineProperty(call, "name", { value: name });
}

export function readFunction(shape: FunctionShape, scope: Scope, wire: unknown, caller: string): Callable {
  return expose(`${caller}(…)`, shape, scope, (wires) =>
    shape.passes.reduce((callee, isPassed) => (forced(callee) as Callable)(isPassed ? wires.shift() : 0), wire),
  );
}

export function writeFunction(shape: FunctionShape, outer: Scope, callee: unknown, place: string): unknown {
  if (typeof callee !== "function") return expected("a function", callee, place);
  function collect(wires: readonly unknown[]): unknown {
    if (wires.length < shape.passes.length) return (wire: unknown) => collect([...wires, wire]);
    const scope = seal(shape, outer);
    const types = shape.args.map((arg) => scoped(arg, scope));
    const values = wires.filter((_, at) => shape.passes[at]).map((wire, at) => read(types[at], wire, running));
    return write(types[values.length], (callee as Callable)(...values), `${place}(…)`);
  }
  return collect([]);
}

export function importValue(axiom: string, shape: Shape, value: unknown): unknown {
  return write(scoped(shape, {}), value, axiom);
}

/** What the module calls when a precondition is false. A step of the place is an index, or the complement of a phrase's. */
export function rejection(phrases: readonly string[]): unknown {
  const number: Shape = { kind: "integer", name: "Z" };
  return (phrase: unknown) => (place: unknown) => {
    const steps = (read(scoped({ kind: "list", args: [number] }, {}), place, running) as bigint[]).map((step) =>
      step < 0 ? phrases[Number(~step)] : `[${step}]`,
    );
    throw new RangeError(`${running}${steps.join("")}: ${phrases[Number(read(scoped(number, {}), phrase, running))]}`);
  };
}

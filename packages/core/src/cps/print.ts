/** Prints CPS. A continuation stands after the code that goes to it, so a function reads from the top down. */
import { comparisonSymbols } from "../lambda-box/print.ts";
import type { Data } from "../lambda-box/value.ts";
import type { Atom, Branch, Call, Let, Name, Program, Target, Term } from "./syntax.ts";

export function printCps(program: Program): string {
  return new Printer().program(program);
}

/** Indentation stops growing here, which keeps a listing's size linear. */
const deepestIndent = 40;

/** A line to write, or a term to print, at a depth. */
type Item = readonly [content: string | Term, depth: number];

function printData(root: Data): string {
  let text = "";
  const pending: (Data | string)[] = [root];
  for (let item = pending.pop(); item !== undefined; item = pending.pop()) {
    if (typeof item !== "object") text += item;
    else if (item.kind === "erased") text += "□";
    else {
      text += `#${item.tag}(`;
      pending.push(")");
      for (let at = item.fields.length - 1; at >= 0; at--) pending.push(item.fields[at], at > 0 ? ", " : "");
    }
  }
  return text;
}

class Printer {
  readonly #names = new Map<Name, string>();
  readonly #namesakes = new Map<string, number>();

  program(program: Program): string {
    const lines: string[] = [];
    const pending: Item[] = [[program.body, 0]];
    for (let item = pending.pop(); item !== undefined; item = pending.pop()) {
      const [content, depth] = item;
      if (typeof content === "string") lines.push("  ".repeat(Math.min(depth, deepestIndent)) + content);
      else for (const [part, offset] of this.#parts(content).reverse()) pending.push([part, depth + offset]);
    }
    return `${lines.join("\n")}\n`;
  }

  #parts(term: Term): Item[] {
    const statement = (text: string, next?: Term): Item[] => [[text, 0], ...(next ? [[next, 0] as const] : [])];
    switch (term.kind) {
      case "let":
        return statement(`${this.#name(term.variable)} = ${this.#operation(term)}`, term.body);
      case "letFunctions": {
        const definitions = term.functions.flatMap((fn, index): Item[] => {
          const keyword = index > 0 ? "and" : fn.role !== "plain" ? fn.role : fn.isLoopBreaker ? "rec" : "fun";
          return [...statement(`${keyword} ${this.#name(fn)}(${this.#atoms(fn.params)})`), [fn.body, 1]];
        });
        return [...definitions, [term.body, 0]];
      }
      case "letContinuation": {
        const { continuation: bound, body } = term;
        const params = this.#atoms(bound.params);
        if (body.kind === "call" && body.to === bound && bound.uses === 1) {
          return statement(`${params} = ${this.#call(body)}`, bound.body);
        }
        return [
          [body, 0],
          ...statement(`${bound.isLoop ? "loop" : "cont"} ${this.#name(bound)}(${params}):`, bound.body),
        ];
      }
      case "call":
        return statement(`${this.#target(term.to)} <- ${this.#call(term)}`);
      case "jump":
        return statement(`${this.#target(term.to)}(${this.#atoms(term.args)})`);
      case "branch":
        return this.#branch(term);
      case "store":
        return statement(`${this.#atom(term.args[0])}.${term.index} := ${this.#atom(term.args[1])}`, term.body);
      case "absurd":
        return statement("absurd");
    }
  }

  #branch({ test, args, arms }: Branch): Item[] {
    const operands = args.map((arg) => this.#atom(arg));
    const headOf = (index: number): string => {
      if (test.kind === "compare") return index > 0 ? "else" : `if ${operands.join(` ${comparisonSymbols[test.op]} `)}`;
      return `case ${operands[0]} is ${index < test.immediates ? index : `#${index - test.immediates}`}`;
    };
    return arms.flatMap(({ body }, index): Item[] => [
      [headOf(index), 0],
      [body, 1],
    ]);
  }

  #operation({ operator, args }: Let): string {
    const operands = this.#atoms(args);
    switch (operator.kind) {
      case "block":
        return `#${operator.tag}(${operands})`;
      case "unfinished":
        return `unfinished #${operator.tag}(${operands})`;
      case "field":
        return `${operands}.${operator.index}`;
      case "primitive":
        return `%${operator.op}(${operands})`;
      case "delay":
        return `%delay(${operands})`;
    }
  }

  #call({ callee, args }: Call): string {
    const head =
      callee.kind === "foreign" ? `%foreign${callee.index}` : callee.kind === "force" ? "%force" : this.#atom(callee);
    return `${head}(${this.#atoms(args)})`;
  }

  #target(target: Target): string {
    return target.kind === "return" ? "return" : this.#name(target);
  }

  #atom(atom: Atom): string {
    return atom.kind === "constant" ? printData(atom.value) : this.#name(atom);
  }

  #atoms(atoms: readonly Atom[]): string {
    return atoms.map((atom) => this.#atom(atom)).join(", ");
  }

  #name(name: Name): string {
    let text = this.#names.get(name);
    if (text === undefined) {
      const hint = "name" in name ? name.name : "k";
      const namesakes = this.#namesakes.get(hint) ?? 0;
      text = namesakes === 0 ? hint : `${hint}/${namesakes}`;
      this.#namesakes.set(hint, namesakes + 1);
      this.#names.set(name, text);
    }
    return text;
  }
}

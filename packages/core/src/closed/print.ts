/** Prints closed code. A join point stands after the code that jumps to it, so a function reads from the top down. */
import { comparisonSymbols } from "../lambda-box/print.ts";
import type { Atom, Callee, Code, FunctionId, Operation, Program, Term, Test, Variable } from "./syntax.ts";

export function printClosed(program: Program): string {
  const lines: string[] = [];
  const nameOf = (id: FunctionId): string => `${program.functions[id].name}/${id}`;

  function printOperation(operation: Operation): string {
    switch (operation.kind) {
      case "block":
        return `block ${operation.tag} (${atoms(operation.fields)})`;
      case "closure":
        return `closure ${nameOf(operation.code)} (${atoms(operation.captured)})`;
      case "field":
        return `${atom(operation.block)}.${operation.index}`;
      case "captured":
        return `${atom(operation.closure)}.captured ${operation.index}`;
      case "primitive":
        return `${operation.op}(${atoms(operation.args)})`;
      case "slot":
        return `slot ${operation.index}`;
    }
  }

  function printCall(callee: Callee, args: readonly Atom[]): string {
    if (callee.kind === "direct") return `${nameOf(callee.code)}(${atoms(args)})`;
    return `${callee.kind === "closure" ? `*${atom(callee.closure)}` : `foreign ${callee.index}`}(${atoms(args)})`;
  }

  /** Prints the term's first statement, and gives the one that follows at the same depth. */
  function printStatement(term: Term, indent: string): Term | undefined {
    const line = (text: string, next?: Term): Term | undefined => {
      lines.push(indent + text);
      return next;
    };
    const nested = (head: string, body: Term): void => printTerm(line(head, body), `${indent}  `);
    switch (term.kind) {
      case "let":
        return line(`x${term.variable} = ${printOperation(term.value)}`, term.next);
      case "call":
        return line(`${variables(term.results)} = ${printCall(term.callee, term.args)}`, term.next);
      case "tailCall":
        return line(`tail ${printCall(term.callee, term.args)}`);
      case "return":
        return line(`return ${atoms(term.values)}`);
      case "join":
        printTerm(term.next, indent);
        return line(`${term.isLoop ? "loop" : "join"} k${term.label}(${variables(term.params)}):`, term.body);
      case "jump":
        return line(`jump k${term.label}(${atoms(term.args)})`);
      case "if":
        nested(`if ${printTest(term.test)}`, term.ifTrue);
        nested("else", term.ifFalse);
        return undefined;
      case "switch":
        line(`switch ${atom(term.on)}`);
        for (const [index, arm] of term.immediates.entries()) nested(`| ${index}`, arm);
        for (const [tag, arm] of term.blocks.entries()) nested(`| block ${tag}`, arm);
        return undefined;
      case "setField":
        return line(`${atom(term.block)}.${term.index} := ${atom(term.value)}`, term.next);
      case "setSlot":
        return line(`slot ${term.index} := ${atom(term.value)}`, term.next);
      case "absurd":
        return line("absurd");
    }
  }

  function printTerm(first: Term | undefined, indent: string): void {
    for (let term = first; term !== undefined; ) term = printStatement(term, indent);
  }

  function printCode({ params, body }: Code, id: FunctionId): void {
    lines.push(`${program.entries.includes(id) ? "entry" : "function"} ${nameOf(id)}(${variables(params)})`);
    printTerm(body, "  ");
  }

  for (const [index, allocation] of program.statics.entries()) lines.push(`s${index} = ${printOperation(allocation)}`);
  program.functions.forEach(printCode);
  return `${lines.join("\n")}\n`;
}

function atom(operand: Atom): string {
  switch (operand.kind) {
    case "variable":
      return `x${operand.variable}`;
    case "integer":
      return `${operand.value}`;
    case "static":
      return `s${operand.index}`;
    case "erased":
      return "□";
  }
}

const atoms = (operands: readonly Atom[]): string => operands.map(atom).join(", ");
const variables = (names: readonly Variable[]): string => names.map((name) => `x${name}`).join(", ");

const printTest = (test: Test): string =>
  test.kind === "compare"
    ? `${atom(test.left)} ${comparisonSymbols[test.op]} ${atom(test.right)}`
    : `${atom(test.closure)} has arity ${test.arity}`;

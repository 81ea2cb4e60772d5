import { Memo } from "../memo.ts";
import { foldConstantLoads } from "./passes/fold-constant-loads.ts";
import { forwardValues } from "./passes/forward-values.ts";
import { inlineFunctions } from "./passes/inline.ts";
import { removeUnreachable } from "./passes/remove-unreachable.ts";
import type { FunctionDefinition, Program } from "./syntax.ts";

type Pass = Readonly<{ name: string; run: (program: Program) => Program }>;

const forwarded = new Memo<FunctionDefinition, FunctionDefinition>();

const forwardAllValues = (program: Program): Program => ({
  ...program,
  functions: program.functions.map((definition) => forwarded.get(definition, forwardValues)),
});

const passes: readonly Pass[] = [
  { name: "remove-unreachable", run: removeUnreachable }, // First, so that only live calls count as mentions.
  { name: "fold-constant-loads", run: foldConstantLoads },
  { name: "inline", run: inlineFunctions },
  { name: "remove-inlined", run: removeUnreachable },
  { name: "forward-values", run: forwardAllValues },
];

/** Optimises a whole program: nothing outside it may use more than its exports. */
export function optimiseCminor(program: Program, observe?: (pass: string, output: Program) => void): Program {
  return passes.reduce((input, { name, run }) => {
    const output = run(input);
    observe?.(name, output);
    return output;
  }, program);
}

import { foldConstantLoads } from "./passes/fold-constant-loads.ts";
import { forwardValues } from "./passes/forward-values.ts";
import { inlineFunctions } from "./passes/inline.ts";
import { removeUnreachable } from "./passes/remove-unreachable.ts";
import { simplifyJumps } from "./passes/simplify-jumps.ts";
import type { FunctionDefinition, Program } from "./syntax.ts";

type Pass = Readonly<{ name: string; run: (program: Program) => Program }>;

const inEachFunction =
  (run: (definition: FunctionDefinition) => FunctionDefinition) =>
  (program: Program): Program => ({ ...program, functions: program.functions.map(run) });

const passes: readonly Pass[] = [
  { name: "remove-unreachable", run: removeUnreachable }, // First, so that only live calls count as mentions.
  { name: "fold-constant-loads", run: foldConstantLoads },
  { name: "inline", run: inlineFunctions },
  { name: "remove-inlined", run: removeUnreachable },
  { name: "simplify-jumps", run: inEachFunction(simplifyJumps) },
  { name: "forward-values", run: inEachFunction(forwardValues) },
];

/** Optimises a whole program: nothing outside it may use more than its exports. */
export function optimiseCminor(program: Program, observe?: (pass: string, output: Program) => void): Program {
  return passes.reduce((input, { name, run }) => {
    const output = run(input);
    observe?.(name, output);
    return output;
  }, program);
}

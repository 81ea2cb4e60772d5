import { checkProgram, decodeSource, linkTerm, renderDiagnostic } from "@bantam/core";

const header = "Require Import Bool List ZArith. Import ListNotations. Open Scope Z_scope.\n";
const fileOf = (path, text) => decodeSource(path, new TextEncoder().encode(text));

/** The λ□T program whose one entry is the source's `main : Z -> …`. */
export function lambdaBoxOf(source) {
  const checked = checkProgram(fileOf("Main.g", header + source));
  const error = checked.diagnostics.find(({ severity }) => severity === "error");
  if (error) throw new Error(renderDiagnostic(error));
  const { program } = linkTerm(checked, checked.elaborate(fileOf("argument", "main")).term);
  const input = { name: "input" };
  const body = { kind: "apply", callee: program.entries[0].body, args: [{ kind: "local", local: input }] };
  return { ...program, entries: [{ name: "main", params: [input], body }] };
}

/** How many of each thing a closed program has. */
export function measure({ functions }) {
  const counts = {
    statements: 0,
    blocks: 0,
    closures: 0,
    loads: 0,
    operations: 0,
    calls: 0,
    unknownCalls: 0,
    tests: 0,
    loops: 0,
  };
  const pending = functions.map(({ body }) => body);
  for (let term = pending.pop(); term !== undefined; term = pending.pop()) {
    const counted = { block: "blocks", closure: "closures", field: "loads", primitive: "operations" }[term.value?.kind];
    counts.statements++;
    if (term.kind === "let" && counted) counts[counted]++;
    if (term.callee) counts[term.callee.kind === "direct" ? "calls" : "unknownCalls"]++;
    if (term.kind === "if" || term.kind === "switch") counts.tests++;
    if (term.isLoop) counts.loops++;
    const parts = [term.next, term.body, term.ifTrue, term.ifFalse, ...(term.immediates ?? []), ...(term.blocks ?? [])];
    pending.push(...parts.filter(Boolean));
  }
  const widest = Math.max(...functions.map(({ params }) => params.length));
  return { ...counts, functions: functions.length, widest };
}

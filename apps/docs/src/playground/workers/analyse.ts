import {
  type CheckedProgram,
  CompileError,
  type Diagnostic,
  exportKeys,
  type Interface,
  linkExports,
  positionAt,
  renderDiagnostic,
} from "@bantam/core";
import type { Analysis, Assumed, Callable, Problem } from "../protocol.ts";
import { sampleOf } from "./sample.ts";

function problemOf(diagnostic: Diagnostic): Problem {
  const { severity, title, primary, notes = [], hint } = diagnostic;
  const message = [title, primary.label, ...notes, hint].filter(Boolean).join("\n");
  return { severity, from: primary.span.start, to: primary.span.end, message, rendered: renderDiagnostic(diagnostic) };
}

function assumedIn({ assumptions, library }: CheckedProgram): Assumed[] {
  return assumptions.map(({ kind, name, span }) => ({
    status: kind,
    name: name?.slice(library.length + 1) ?? `line ${positionAt(span.file, span.start).line}`,
    from: span.start,
    to: span.end,
  }));
}

function callablesIn(exports: readonly Interface.Export[], outer: readonly string[]): Callable[] {
  const spellings = exportKeys(exports.map(({ name }) => name));
  return exports.flatMap((member, at) => {
    const keys = [...outer, spellings[at][0]];
    if (member.kind === "module") return callablesIn(member.members, keys);
    const params = member.signature.params.map(({ name, type }) => ({ name, sample: sampleOf(type) }));
    const { qualifiedName: name, kind } = member;
    return [{ name, keys, coqType: member.coqType(), params: kind === "function" ? params : undefined }];
  });
}

function refuseImports(checked: CheckedProgram, { foreigns }: Interface.ModuleInterface): Diagnostic[] {
  return foreigns.flatMap((foreign): Diagnostic[] => {
    const span = foreign.kind === "import" && checked.originOf(foreign.axiom)?.span;
    const title = "The playground cannot `@import` JavaScript";
    const hint = "Make the function a parameter, and pass it in the form.";
    return span ? [{ severity: "error", code: "import-in-playground", title, primary: { span }, hint }] : [];
  });
}

function link(checked: CheckedProgram): Readonly<{ diagnostics: readonly Diagnostic[]; exports: Callable[] }> {
  if (checked.diagnostics.some(({ severity }) => severity === "error")) return { diagnostics: [], exports: [] };
  try {
    const linked = linkExports(checked);
    const diagnostics = [...linked.warnings, ...refuseImports(checked, linked.interface)];
    return { diagnostics, exports: callablesIn(linked.interface.exports, []) };
  } catch (error) {
    if (!(error instanceof CompileError)) throw error;
    return { diagnostics: error.diagnostics, exports: [] };
  }
}

export function analyse(checked: CheckedProgram): Analysis {
  const { diagnostics, exports } = link(checked);
  return {
    problems: [...checked.diagnostics, ...diagnostics].map(problemOf),
    assumed: assumedIn(checked),
    outputs: checked.outputs.map(({ text }) => text),
    exports,
  };
}

/** The files of a crate. */
import { type Artifact, fail, type Interface, type Job } from "@bantam/core";
import { type Procedure, snakeCase } from "@bantam/core/typed";
import { type Offer, printProgram } from "./print/program.ts";
import { keywords } from "./print/text.ts";
import { runtime } from "./runtime.js";
import { RustSession } from "./session.ts";

export function runtimeFiles(machineType?: string): Artifact[] {
  const numbers = machineType
    ? { int: runtime.checked.replace("type Int = i64", `type Int = ${machineType}`) }
    : { int: runtime.exact, "int/limbs": runtime.limbs };
  const { mod, arena, array, float, list } = runtime;
  return Object.entries({ mod, arena, array, float, list, ...numbers }).map(([stem, contents]) => ({
    path: `src/runtime/${stem}.rs`,
    contents,
  }));
}

export function crateName(stem: string): string {
  const name = snakeCase(stem);
  return [...keywords, "std", "core", "alloc", "test"].includes(name) ? `${name}_program` : name;
}

export const manifest = (stem: string, more = ""): Artifact => ({
  path: "Cargo.toml",
  contents: `[package]\nname = "${crateName(stem)}"\nversion = "0.0.0"\nedition = "2021"\n\n[lib]\ndoctest = false\n${more}`,
});

export const libraryRoot = `//! A Gallina program, compiled by Bantam. Start from [\`Program\`].
#![deny(unsafe_code)]

mod program;
pub mod runtime;

pub use program::*;
pub use runtime::{Arena, Array, Int, List};
`;

const valuesOf = (exports: readonly Interface.Export[]): Interface.ExportedValue[] =>
  exports.flatMap((each) => (each.kind === "module" ? valuesOf(each.members) : [each]));

function documentation({ doc, coqType }: Interface.ExportedValue, hasPreconditions: boolean): string {
  const type = `In Gallina: \`${coqType().replace(/\s+/g, " ")}\``;
  const warning = hasPreconditions && "The caller must meet the conditions of that type, which are not checked.";
  return [doc?.trim(), type, warning].filter(Boolean).join("\n\n");
}

/** An export that Rust cannot express is left out with a warning, unless it was asked for by name. */
export function writeCrate(job: Job): Artifact[] {
  const session = new RustSession(job);
  for (const warning of session.linked.warnings) job.warn(warning);
  const [reached, offers] = [new Set<Procedure>(), new Map<string, Offer>()];
  for (const value of valuesOf(session.linked.interface.exports)) {
    const { global = "", qualifiedName: name } = value;
    const refusal = session.procedures.reach(global, reached);
    if (!refusal) offers.set(global, { name, doc: documentation(value, session.hasPreconditions(global)) });
    else if (job.options.only) fail(session.explain(refusal, `\`${name}\` cannot be exported`));
    else if (!job.checked.originOf(global)?.generated)
      job.warn({ severity: "warning", ...session.explain(refusal, `\`${name}\` is not exported`) });
  }
  const { text } = printProgram(session, reached, offers, session.declaredTypes().types);
  job.emit("rust", () => text);
  return [
    manifest(job.stem),
    { path: "src/lib.rs", contents: libraryRoot },
    { path: "src/program.rs", contents: text },
    ...runtimeFiles(session.machineType),
  ];
}

/** The files of a crate. */
import type { Artifact, Job } from "@bantam/core";
import { type Offer, offersOf, type Procedure, requirementsOf, snakeCase } from "@bantam/core/typed";
import { printProgram } from "./print/program.ts";
import { keywords } from "./print/text.ts";
import { runtime } from "./runtime.js";
import { RustSession } from "./session.ts";

export function runtimeFiles(machineType?: string): Artifact[] {
  const numbers = machineType
    ? { int: runtime.checked.replace("type Int = i64", `type Int = ${machineType}`) }
    : { int: runtime.exact, "int/limbs": runtime.limbs };
  const { mod, arena, array, float, list, moving } = runtime;
  return Object.entries({ mod, arena, array, float, list, moving, ...numbers }).map(([stem, contents]) => ({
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
  contents: `[package]\nname = "${crateName(stem)}"\nversion = "0.0.0"\nedition = "2021"\nrust-version = "1.63"\n\n[lib]\ndoctest = false\n${more}`,
});

export const libraryRoot = `//! A Gallina program, compiled by Bantam. Start from [\`Program\`].
#![deny(unsafe_code)]

mod program;
pub mod runtime;

pub use program::*;
pub use runtime::{Arena, Array, Int, List};
`;

function documentation({ value, isChecked }: Offer): string {
  const type = `In Gallina: \`${value.coqType().replace(/\s+/g, " ")}\``;
  const outcome = isChecked && "Gives `None` if an argument breaks a precondition.";
  return [value.doc?.trim(), type, ...requirementsOf(value), outcome].filter(Boolean).join("\n\n");
}

/** An export that Rust cannot express is left out with a warning, unless it was asked for by name. */
export function writeCrate(job: Job): Artifact[] {
  const session = new RustSession(job);
  for (const warning of session.linked.warnings) job.warn(warning);
  const reached = new Set<Procedure>();
  const offered = offersOf(session, (name) => session.procedures.reach(name, reached));
  const offers = new Map(
    offered.map((offer) => [offer.name, { name: offer.value.qualifiedName, doc: documentation(offer) }]),
  );
  const { text } = printProgram(session, reached, offers, session.declaredTypes().types);
  job.emit("rust", () => text);
  return [
    manifest(job.stem),
    { path: "src/lib.rs", contents: libraryRoot },
    { path: "src/program.rs", contents: text },
    ...runtimeFiles(session.machineType),
  ];
}

/** The sources of a program that prints the result of one of several terms. */
import type { Artifact } from "@bantam/core";
import { runtimeFiles } from "../crate.ts";
import { runtime } from "../runtime.js";
import type { WrittenTerm } from "./term.ts";

/** The program's argument is the index of a term. They must all have the same kind of number. */
export function executableFiles(terms: readonly WrittenTerm[]): Artifact[] {
  const [{ machineType }] = terms;
  const main = `#![allow(dead_code, unused_imports)]
#![deny(unsafe_code)]

mod runtime;
mod show;
${terms.map((_, at) => `mod term${at};`).join("\n")}

fn main() {
    let terms: &[fn() -> String] = &[${terms.map((_, at) => `term${at}::show_result`).join(", ")}];
    let term = terms[std::env::args().nth(1).unwrap().parse::<usize>().unwrap()];
    // Gallina recurses where other languages loop. Only the part of the stack that is used takes memory.
    let thread = std::thread::Builder::new().stack_size(1 << 31).spawn(term).unwrap();
    print!("{}", thread.join().unwrap_or_else(|_| std::process::exit(1)));
}
`;
  return [
    { path: "src/main.rs", contents: main },
    { path: "src/show.rs", contents: machineType ? runtime.show.replace("Int<'_>", "Int") : runtime.show },
    ...terms.map(({ module }, at) => ({ path: `src/term${at}.rs`, contents: module })),
    ...runtimeFiles(machineType),
  ];
}

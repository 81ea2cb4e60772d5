/** Bantam's Rust, built by rustc -O. */
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { execute, succeeds } from "../commands.ts";
import { bantamBuild } from "./bantam.ts";
import type { Runner } from "./runner.ts";

const driver = `#![allow(dead_code, unused_imports)]
mod program;
mod runtime;

fn timed() {
    let size = std::env::args().nth(1).unwrap().parse().unwrap();
    let arena = runtime::Arena::default();
    let program = program::Program::new(&arena);
    let start = std::time::Instant::now();
    let checksum = program.bench(runtime::int::of(size));
    let micros = start.elapsed().as_micros();
    println!("{checksum} {micros}");
}

fn main() {
    std::thread::Builder::new().stack_size(1 << 31).spawn(timed).unwrap().join().unwrap();
}
`;

export const bantamRust: Runner = {
  name: "bantam-rust",
  isInstalled: () => succeeds(["rustc", "--version"]),
  build({ path }, folder) {
    bantamBuild(path, folder, "rust", "--only", "bench");
    writeFileSync(join(folder, "src/main.rs"), driver);
    execute(["rustc", "--edition=2021", "-O", "-Ccodegen-units=1", "src/main.rs", "-o", "main.exe"], folder);
    return { command: [join(folder, "main.exe")] };
  },
};

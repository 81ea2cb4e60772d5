/** The peers: Coq's extraction to OCaml, built natively or for JavaScript. */
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { execute, succeeds } from "../commands.ts";
import { inductive, machineIntegers, type Numbers, zarith } from "./extraction.ts";
import type { Runner } from "./runner.ts";

const sources = ["program.mli", "program.ml", "main.ml"];

/** Avoids Printf and Unix, which would swell the JavaScript. */
const driver = (numbers: Numbers): string => `${numbers.conversions}
external now : unit -> float = "unix_gettimeofday"
let () =
  let size = read Sys.argv.(1) in
  let start = now () in
  let checksum = Program.bench size in
  let elapsed = now () -. start in
  print_endline (show checksum ^ " " ^ string_of_int (int_of_float (elapsed *. 1e6)))
`;

function extract(path: string, folder: string, numbers: Numbers): void {
  const commands = `${numbers.directives}\nExtraction "program.ml" bench.\n`;
  writeFileSync(join(folder, "Bench.v"), `${readFileSync(path, "utf8")}\n${commands}`);
  writeFileSync(join(folder, "main.ml"), driver(numbers));
  execute(["coqc", "Bench.v"], folder);
  const extracted = join(folder, "program.ml");
  if (numbers.rewrite) writeFileSync(extracted, numbers.rewrite(readFileSync(extracted, "utf8")));
}

const hasCoq = (): boolean => succeeds(["coqc", "--version"]);

const native = (
  name: string,
  numbers: Numbers,
  packages: readonly string[],
  flags: readonly string[] = [],
): Runner => ({
  name,
  isInstalled: () => hasCoq() && succeeds(["ocamlfind", "query", ...packages]),
  build({ path }, folder) {
    extract(path, folder, numbers);
    const libraries = ["-package", packages.join(","), "-linkpkg"];
    execute(["ocamlfind", "ocamlopt", "-w", "-a", "-O3", ...flags, ...libraries, ...sources, "-o", "main.exe"], folder);
    return { command: [join(folder, "main.exe")] };
  },
});

const javascript = (name: string, numbers: Numbers): Runner => ({
  name,
  isInstalled: () => hasCoq() && succeeds(["js_of_ocaml", "--version"]),
  build({ path }, folder) {
    extract(path, folder, numbers);
    execute(["ocamlfind", "ocamlc", "-w", "-a", "-no-check-prims", ...sources, "-o", "main.byte"], folder);
    execute(["js_of_ocaml", "--opt", "3", "main.byte", "-o", "main.cjs"], folder);
    const download = join(folder, "main.cjs");
    return { command: [process.execPath, download], download };
  },
});

export const ocamlopt = native("ocamlopt", inductive, ["unix"]);
export const ocamloptZarith = native("ocamlopt-zarith", zarith, ["unix", "zarith"]);
export const ocamloptInt: Runner = {
  ...native("ocamlopt-int", machineIntegers, ["unix"], ["-unsafe", "-inline", "200"]),
  bits: 63,
};
export const jsoo = javascript("jsoo", inductive);
export const jsooInt: Runner = { ...javascript("jsoo-int", machineIntegers), bits: 32 };

import { targets } from "./targets.ts";

export const usage = `Bantam compiles Gallina, the language of the Coq (Rocq) prover.

  bantam check FILE…                 check files, and show the answers of Compute, Check and Print
  bantam run   FILE [NAME [ARG…]]    print the value of NAME (main by default) applied to Gallina terms
  bantam build FILE -o DIR           write DIR/STEM.mjs and its declarations, or another target's files
  bantam types FILE|DIR…             write the declarations that let tsc type .g imports

  --target ${targets.join("|")}
  --frontend auto|builtin|coq        who elaborates the source
  --proofs auto|require|skip         whether Coq must check the proofs
  --allow-axiom NAME                 an axiom that required proofs may rest on
  --coq PATH                         coqc, rocq or their folder (default: COQBIN, then PATH)
  --coq-timeout SECONDS              for each run of Coq (default: 600)
  --watch                            do it again whenever a source changes

For run and build:
  --only A,B                         compile just these exports
  --wasm inline|asset|module         where the module gets its WebAssembly
  --prefix NAME                      what the names in C output start with
  --collector generational|simple    the collector that C output comes with
  --machine x86-64|powerpc           the processor that assembly is for
  --max-memory SIZE                  the most that the program may use, as in 512M
  --names                            keep Gallina's names in the code, for profilers
  --emit STAGE                       list a stage of the compiler on stdout
  --validate                         check the program after every pass
  --disable PASS                     leave out an optimiser pass
  --nursery-words N                  fix the size of the collector's nursery
  --depth-budget BYTES               how much native stack recursion may use
`;

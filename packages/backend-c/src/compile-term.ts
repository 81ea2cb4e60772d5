import { fail, type Job, linkTerm, type TypedTerm } from "@bantam/core";
import { compileToC, type SourceFile } from "./compile.ts";
import { texts } from "./templates.js";
import { templatePrefix } from "./thread-info.ts";

/** The files of a whole C program that computes a term, and writes it to the file that its argument names. See `readCopy`. */
export function compileTerm(job: Job, term: TypedTerm["term"]): SourceFile[] {
  const linked = linkTerm(job.checked, term);
  for (const foreign of linked.interface.foreigns) {
    const span = foreign.kind === "import" && job.checked.originOf(foreign.axiom)?.span;
    if (!span) continue;
    fail({
      code: "import-in-c",
      title: "A program with imports needs your own C to define them",
      primary: { span, label: "the program needs this import" },
      hint: "Use `bantam build --target c` and link it with that code, or run it with `--target wasm`.",
    });
  }
  const fixed: Job = { ...job, stem: templatePrefix, options: { ...job.options, prefix: templatePrefix } };
  return [...compileToC(fixed, linked), { path: "main.c", contents: texts.main }];
}

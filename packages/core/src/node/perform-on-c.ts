/** Carries out a request whose file is C, which no Gallina front end sees. */
import { basename } from "node:path";
import { type Backend, type CJob, ToolError } from "../backend.ts";
import type { Files } from "./files.ts";
import type { Outcome, Request } from "./request.ts";

export async function performOnC(request: Request, { c }: Backend, files: Files, outcome: Outcome): Promise<Outcome> {
  const { action, path, options } = request;
  if (!c || (action.kind !== "build" && action.kind !== "run"))
    throw new ToolError("a C file can only be built or run, with --target asm");
  if (action.kind === "run" && action.name !== "main")
    throw new ToolError("a C program starts at main: put its arguments after that name");
  const job: CJob = {
    source: files.readSource(path),
    stem: basename(path, ".c"),
    options,
    include: (header) => (files.exists(header) ? files.readSource(header).text : undefined),
    emit(stage, print) {
      if (request.emit?.includes(stage)) outcome.listings.push({ stage, text: print() });
    },
  };
  if (action.kind === "build") outcome.artifacts = await c.build(job);
  else outcome.status = await c.run(job, action.args);
  return outcome;
}

/** What takes the Elm compiler: running a term, and building for JavaScript. */
import { dirname, resolve } from "node:path";
import { type Artifact, generatedHeader, type Job, type TypedTerm } from "@bantam/core";
import { writeExports } from "../bridge/exports.ts";
import { evaluating } from "../bridge/link.ts";
import { writeTerm } from "../bridge/term.ts";
import { writeLibrary } from "../library.ts";
import { make } from "./make.ts";
import { projectOf } from "./project.ts";

export { make };

const worker = "Worker";
const mains = [`${worker}.elm`];

const folderOf = ({ checked }: Job): string => dirname(resolve(checked.files[0].path));

export async function run(job: Job, term: TypedTerm): Promise<string> {
  const written = writeTerm(job, term, worker);
  job.emit("elm", () => written.sources[0].contents as string);
  const compiled = await make({ sources: written.sources, mains, near: folderOf(job) });
  return written.run(compiled);
}

const applicationDeclarations = `${generatedHeader}

type Port = { send(value: unknown): void; subscribe(listener: (value: never) => void): void };
type Application = { init(options?: { node?: unknown; flags?: unknown }): { ports: Record<string, Port> } };

export const Elm: Record<string, Application>;
`;

const moduleFiles = ({ stem }: Job, code: string, declarations: string): Artifact[] => [
  { path: `${stem}.mjs`, contents: code },
  { path: `${stem}.d.mts`, contents: declarations },
];

/** An ES module of the file's exports; or with the option `main`, of that Elm application. */
export async function buildScript(job: Job): Promise<Artifact[]> {
  const near = folderOf(job);
  if (job.options.main === undefined) {
    const { sources, declarations, link } = writeExports(job, worker);
    return moduleFiles(job, link(await make({ sources, mains, near })), declarations);
  }
  const main = resolve(near, job.options.main);
  const project = projectOf(job, main);
  const compiled = await make({
    sources: writeLibrary(job),
    mains: [main],
    near,
    project,
    isOptimised: !job.options.names,
  });
  return moduleFiles(job, `${generatedHeader}\nexport const Elm = ${evaluating(compiled)};\n`, applicationDeclarations);
}

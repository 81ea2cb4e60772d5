/** `--target asm`: assembly and native executables, from Gallina or from C. */
import { compileTerm, compileToC, readCopy } from "@bantam/backend-c";
import {
  type Artifact,
  type Backend,
  type CJob,
  type Job,
  linkExports,
  optimiserStages,
  printValue,
  RunError,
  type TypedTerm,
} from "@bantam/core";
import { linkC, linkGenerated } from "./front-half.ts";
import { machineNamed } from "./machines/index.ts";
import { linkExecutable, runForResult, runInForeground } from "./node/run.ts";
import { compileCminor, type Settings } from "./pipeline.ts";

const settingsOf = ({ options, emit }: Job | CJob): Settings => ({
  machine: machineNamed(options.machine),
  validate: options.validate,
  emit,
});

/** The library of the C back end, with its header, as one file of assembly. */
function build(job: Job): Artifact[] {
  const settings = settingsOf(job);
  const linked = linkExports(job.checked, job.options.only);
  for (const warning of linked.warnings) job.warn(warning);
  const files = compileToC(job, linked);
  const [header] = files;
  return [
    header,
    { path: header.path.replace(/h$/, "s"), contents: compileCminor(linkGenerated(files, false, settings), settings) },
  ];
}

async function run(job: Job, { term, type }: TypedTerm): Promise<string> {
  const settings = settingsOf(job);
  const assembly = compileCminor(linkGenerated(compileTerm(job, term), true, settings), settings);
  return printValue(job.checked.env, type, readCopy(await runForResult(assembly, settings.machine)));
}

async function buildC(job: CJob): Promise<Artifact[]> {
  const settings = settingsOf(job);
  const program = linkC([job.source], { include: job.include, isWhole: false }, settings);
  const assembly = { path: `${job.stem}.s`, contents: compileCminor(program, settings) };
  if (!program.exports.includes("main")) return [assembly];
  return [
    assembly,
    { path: job.stem, contents: await linkExecutable(assembly.contents, settings.machine), isExecutable: true },
  ];
}

function runC(job: CJob, args: readonly string[]): Promise<number> {
  const settings = settingsOf(job);
  const program = linkC([job.source], { include: job.include, isWhole: true }, settings);
  if (!program.exports.includes("main")) throw new RunError(`${job.source.path} defines no \`main\``);
  return runInForeground(compileCminor(program, settings), args, settings.machine);
}

export const asmBackend: Backend = {
  stages: [...optimiserStages, "clight", "cminor", "rtl", "ltl", "linear", "mach", "asm"],
  build,
  run,
  c: { build: buildC, run: runC },
};

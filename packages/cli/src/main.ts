import { readFileSync } from "node:fs";
import { type Reuse, ToolError } from "@bantam/core";
import { hasFailed, type Outcome, performDeeply, writeFiles } from "@bantam/core/node";
import { type Command, readArguments } from "./arguments.ts";
import { complain, ExitCode, report } from "./report.ts";
import { type Task, tasksOf } from "./requests.ts";
import { performer } from "./targets.ts";
import { usage } from "./usage.ts";
import { watch } from "./watch.ts";

export { performer };

const version = (): string => JSON.parse(readFileSync(new URL("../package.json", import.meta.url), "utf8")).version;

async function runTask({ request, folder }: Task, reuse?: Reuse): Promise<Outcome> {
  const outcome = await performDeeply(performer, request, {
    progress: (message) => process.stderr.write(`${message}\n`),
    reuse,
  });
  try {
    if (folder !== undefined && !hasFailed(outcome)) writeFiles(folder, outcome.artifacts);
  } catch (error) {
    if (!(error instanceof ToolError)) throw error;
    outcome.failure = { blame: "call", message: error.message };
  }
  return outcome;
}

async function runCommand(command: Command): Promise<number> {
  if (command.watch) {
    return watch(
      () => tasksOf(command),
      async (task, reuse) => {
        const outcome = await runTask(task, reuse);
        report(outcome);
        return outcome.dependencies;
      },
    );
  }
  let exitCode: number = ExitCode.success;
  for (const task of tasksOf(command)) exitCode = Math.max(exitCode, report(await runTask(task)));
  return exitCode;
}

/** Returns the exit code. */
export async function main(argv: readonly string[]): Promise<number> {
  // A reader such as `head` may stop before the end.
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code !== "EPIPE") complain(error.message);
    process.exit(error.code === "EPIPE" ? ExitCode.success : ExitCode.wrongCall);
  });
  try {
    const command = readArguments(argv);
    if (typeof command !== "string") return await runCommand(command);
    process.stdout.write(command === "help" ? usage : `${version()}\n`);
    return ExitCode.success;
  } catch (error) {
    if (!(error instanceof ToolError)) throw error;
    complain(error.message);
    return ExitCode.wrongCall;
  }
}

/** Runs a program without a shell, for a limited time, and leaves none of its processes behind. */
import { type ChildProcess, spawn } from "node:child_process";

export type Finished = Readonly<{
  /** The exit code, or why there is none. */
  status: number | "timeout" | "aborted" | NodeJS.Signals | Error;
  stdout: string;
  stderr: string;
}>;

export type RunOptions = Readonly<{ cwd?: string; seconds: number; signal?: AbortSignal }>;

const running = new Set<ChildProcess>();
const fatalSignals = ["SIGINT", "SIGTERM", "SIGHUP"] as const;
/** A group holds the children of a wrapper script too. Windows has none. */
const usesGroups = process.platform !== "win32";
const mostOutput = 2 ** 24;

function kill(child: ChildProcess): void {
  try {
    if (usesGroups && child.pid) process.kill(-child.pid, "SIGKILL");
    else child.kill("SIGKILL");
  } catch {
    // It has ended already.
  }
}

function killAll(): void {
  for (const child of running) kill(child);
}

function onSignal(signal: NodeJS.Signals): void {
  killAll();
  listen("off");
  // Listening has switched off the default, which is to die.
  if (process.listenerCount(signal) === 0) process.kill(process.pid, signal);
}

function listen(method: "on" | "off"): void {
  process[method]("exit", killAll);
  for (const signal of fatalSignals) process[method](signal, onSignal);
}

export function runProgram(
  program: string,
  args: readonly string[],
  { cwd, seconds, signal }: RunOptions,
): Promise<Finished> {
  return new Promise((resolve) => {
    const child = spawn(program, args, {
      cwd,
      detached: usesGroups,
      stdio: ["ignore", "pipe", "pipe"],
      windowsHide: true,
    });
    if (running.add(child).size === 1) listen("on");
    const output = { stdout: "", stderr: "" };
    for (const stream of ["stdout", "stderr"] as const) {
      child[stream]?.setEncoding("utf8").on("data", (text: string) => {
        // The error comes last.
        output[stream] =
          (output[stream].length > mostOutput ? output[stream].slice(-mostOutput / 2) : output[stream]) + text;
      });
    }

    const abort = (): void => finish("aborted");
    const timer = setTimeout(() => finish("timeout"), Math.min(seconds * 1000, 2 ** 31 - 1));
    function finish(status: Finished["status"]): void {
      if (!running.delete(child)) return;
      if (running.size === 0) listen("off");
      clearTimeout(timer);
      signal?.removeEventListener("abort", abort);
      kill(child);
      resolve({ status, ...output });
    }
    child.on("error", finish).on("close", (code, killer) => finish(code ?? killer ?? "aborted"));
    signal?.addEventListener("abort", abort);
    if (signal?.aborted) abort();
  });
}

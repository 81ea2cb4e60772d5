/** Finds Coq, and runs it. Whatever goes wrong with Coq itself, and not with a proof, is a `ToolError`. */
import { accessSync, constants, existsSync, statSync } from "node:fs";
import { basename, delimiter, join, resolve } from "node:path";
import { ToolError } from "../../backend.ts";
import { type CoqError, readError } from "../../coq/messages.ts";
import type { Control, CoqOptions } from "../request.ts";
import { type Finished, runProgram } from "./processes.ts";

export const installAdvice =
  "Install Coq (`apt-get install coq`, `brew install coq` or `opam install coq`) so that `coqc` is on PATH, or say where it is with COQBIN or the `coq` option.";

const defaultSeconds = 600;
const progressSeconds = 5;

function isProgram(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

const programIn = (folders: readonly string[], names = ["coqc", "rocq"]): string | undefined =>
  folders
    .flatMap((folder) => names.flatMap((name) => [name, `${name}.exe`]).map((name) => resolve(folder, name)))
    .find(isProgram);

/** The option comes first, then COQBIN, then PATH. */
export function findCoq({ path }: CoqOptions = {}): string | undefined {
  const { COQBIN, PATH = "" } = process.env;
  const onPath = PATH.split(delimiter).filter(Boolean);
  if (path === undefined) return programIn(COQBIN ? [COQBIN] : onPath);
  const found = isProgram(path)
    ? resolve(path)
    : (programIn([path]) ?? (basename(path) === path ? programIn(onPath, [path]) : undefined));
  if (found) return found;
  throw new ToolError(`there is no Coq at ${path}. Name \`coqc\`, \`rocq\` or the folder that holds one.`);
}

const versions = new Map<string, string>();

export class Coq {
  readonly program: string;
  readonly #seconds: number;
  readonly #control: Control;
  #version = "";

  private constructor(program: string, options: CoqOptions, control: Control) {
    this.program = program;
    this.#seconds = options.timeout ?? defaultSeconds;
    this.#control = control;
  }

  static async start(program: string, options: CoqOptions, control: Control): Promise<Coq> {
    const coq = new Coq(program, options, control);
    const key = `${program} ${statSync(program).mtimeMs}`;
    coq.#version = versions.get(key) ?? (await coq.#askVersion());
    versions.set(key, coq.#version);
    return coq;
  }

  /** Such as "8.16.1". */
  get version(): string {
    return this.#version;
  }

  get isRocq(): boolean {
    return Number.parseInt(this.#version, 10) >= 9;
  }

  /** `activity` completes "Coq is …". The last of `args` is the file. Gives what it printed, or the error that it found. */
  async compile(args: readonly string[], cwd: string, activity: string): Promise<string | CoqError> {
    const started = Date.now();
    const report = (): void =>
      this.#control.progress?.(`Coq is ${activity} (${Math.round((Date.now() - started) / 1000)} s)`);
    const ticker = setInterval(report, progressSeconds * 1000);
    const finished = await this.#run(args, this.#seconds, cwd);
    clearInterval(ticker);
    const result = `${args.at(-1)}o`;
    if (finished.status === 0 && existsSync(join(cwd, result))) return finished.stdout;
    const error = finished.status === 1 ? readError(finished.stderr) : undefined;
    if (error && !error.message.startsWith("Anomaly")) return error;
    throw this.#failure(
      finished.status === 0 ? { ...finished, status: new Error(`it wrote no ${result}`) } : finished,
      activity,
      this.#seconds,
    );
  }

  #run(args: readonly string[], seconds: number, cwd?: string): Promise<Finished> {
    const command = /^rocq(\.exe)?$/.test(basename(this.program)) ? ["compile"] : [];
    return runProgram(this.program, [...command, ...args], { cwd, seconds, signal: this.#control.signal });
  }

  async #askVersion(): Promise<string> {
    const seconds = Math.min(this.#seconds, 30);
    const finished = await this.#run(["--version"], seconds);
    const version = finished.status === 0 ? /version (\d+\.\d+\S*)/.exec(finished.stdout)?.[1] : undefined;
    if (version) return version;
    throw this.#failure(finished, "giving its version", seconds);
  }

  #failure({ status, stderr }: Finished, activity: string, seconds: number): ToolError {
    const without = "`--proofs skip` with `--frontend builtin` does without Coq.";
    if (status === "aborted") return new ToolError("Coq was stopped");
    if (status === "timeout")
      return new ToolError(
        `Coq was stopped after ${seconds} s of ${activity}. If it needs longer, raise \`--coq-timeout\` (the plugin's \`coqTimeout\`). ${without}`,
      );
    const cause =
      status instanceof Error
        ? status.message
        : status === 0
          ? "no version"
          : typeof status === "number"
            ? `exit code ${status}`
            : status;
    const said = stderr.trim().split("\n").slice(-12).join("\n");
    return new ToolError(
      `${this.program} failed while ${activity} (${cause}). Check that it works, or reinstall it. ${without}${said && `\n${said}`}`,
    );
  }
}

/** Takes a file through one front end or the other, and sees to its proofs. */
import { join } from "node:path";
import { ToolError } from "../backend.ts";
import { CompileError, type Diagnostic } from "../diagnostics/diagnostic.ts";
import type { SourceFile, Span } from "../diagnostics/source.ts";
import { checkProgram } from "../front-end/check-program.ts";
import type { CheckedProgram } from "../front-end/program.ts";
import { LibraryCache } from "../front-end/user-files.ts";
import { cacheFolderFor } from "./cache-folder.ts";
import { Development } from "./coq/development.ts";
import { checkWithCoq, type Need } from "./coq/front-end.ts";
import { Coq, findCoq, installAdvice } from "./coq/installation.ts";
import { resultDefinition } from "./coq/result.ts";
import { collectSources } from "./coq/sources.ts";
import { Store } from "./coq/store.ts";
import type { Files } from "./files.ts";
import { LoadPath } from "./load-path.ts";
import { admissionsIn, gapsIn } from "./proofs/gaps.ts";
import type { Action, Control, Request } from "./request.ts";

/** `development` is there if Coq has checked the proofs. */
export type Checked = Readonly<{
  program: CheckedProgram;
  warnings: readonly Diagnostic[];
  development: Development | undefined;
}>;

const cache = new LibraryCache();

/** The function that `run` applies, and its arguments. */
export const termsOf = ({ name, args }: Extract<Action, { kind: "run" }>): [SourceFile, ...SourceFile[]] => [
  { path: "<name>", text: name },
  ...args.map((text, at) => ({ path: `<argument ${at + 1}>`, text })),
];

function countWarning(
  code: string,
  spans: readonly Span[],
  [one, many]: readonly string[],
  hint: string,
): Diagnostic[] {
  if (spans.length === 0) return [];
  return [
    {
      severity: "warning",
      code,
      title: `${spans.length} ${spans.length === 1 ? one : many}`,
      primary: { span: spans[0] },
      hint,
    },
  ];
}

export class FileChecker {
  readonly #request: Request;
  readonly #control: Control;
  readonly #source: SourceFile;
  readonly #host: LoadPath;
  hasLookedForCoq = false;

  constructor(request: Request, files: Files, control: Control) {
    this.#request = request;
    this.#control = control;
    this.#source = files.readSource(request.path);
    this.#host = new LoadPath(files, request.path);
  }

  /**
   * Gives the checked file to `use`. Under `--frontend auto`, if that or the built-in front end meets something that only
   * Coq can do, it starts again with Coq. Coq then has the last word on any error, so none is hidden.
   */
  async withChecked(use: (checked: Checked) => Promise<void>): Promise<void> {
    const { frontend } = this.#request;
    if (frontend !== "coq") {
      try {
        return await use(await this.#withBuiltIn());
      } catch (error) {
        const needsCoq =
          error instanceof CompileError &&
          error.diagnostics.some(({ code, severity }) => code === "unsupported" && severity === "error");
        if (!needsCoq || frontend === "builtin" || !this.#findCoq()) throw error;
      }
    }
    return use(await this.#withCoq());
  }

  async #withBuiltIn(): Promise<Checked> {
    const { path, proofs, options } = this.#request;
    const [host, { reuse }] = [this.#host, this.#control];
    const program = checkProgram(this.#source, {
      host,
      library: host.libraryOf(path),
      cache,
      reuse,
      validate: options.validate,
    });
    if (program.diagnostics.some(({ severity }) => severity === "error")) throw new CompileError(program.diagnostics);
    const unchecked = program.assumptions.filter(({ kind }) => kind === "unchecked").map(({ span }) => span);
    const asksCoq = proofs === "require" || (proofs === "auto" && unchecked.length > 0 && this.#findCoq());
    if (asksCoq) return this.#withWarnings(program, await this.#compile("`--proofs require`", false));
    const phrases = ["tactic proof is unchecked", "tactic proofs are unchecked"];
    const warnings =
      proofs === "skip"
        ? []
        : countWarning("unchecked-proofs", unchecked, phrases, `${installAdvice} \`--proofs skip\` silences this.`);
    return this.#withWarnings({ ...program, diagnostics: [...program.diagnostics, ...warnings] }, undefined);
  }

  async #withCoq(): Promise<Checked> {
    const { action, options } = this.#request;
    const development = await this.#compile("`--frontend coq`", true);
    const need: Need =
      action.kind === "run"
        ? { kind: "result" }
        : action.kind === "check"
          ? { kind: "check" }
          : { kind: "exports", only: options.only };
    return this.#withWarnings(await checkWithCoq(development, need), development);
  }

  #withWarnings(program: CheckedProgram, development: Development | undefined): Checked {
    const { proofs } = this.#request;
    const phrases = ["proof is admitted", "proofs are admitted"];
    const admitted =
      proofs === "auto"
        ? countWarning(
            "admitted-proofs",
            admissionsIn(program.files),
            phrases,
            "A program that relies on a false lemma can misbehave.",
          )
        : [];
    return { program, warnings: [...program.diagnostics, ...admitted], development };
  }

  #findCoq(): string | undefined {
    this.hasLookedForCoq = true;
    return findCoq(this.#request.coq);
  }

  async #compile(reason: string, definesResult: boolean): Promise<Development> {
    const { path, action, proofs, coq: options = {} } = this.#request;
    const program = this.#findCoq();
    if (!program) throw new ToolError(`${reason} needs Coq, which was not found. ${installAdvice}`);
    const sources = collectSources(this.#source, this.#host.libraryOf(path), this.#host);
    const appendix = definesResult && action.kind === "run" ? resultDefinition(termsOf(action)) : undefined;
    const store = new Store(join(options.cacheFolder ?? cacheFolderFor(path), "coq"));
    const coq = await Coq.start(program, options, this.#control);
    const development = await Development.compile(coq, store, sources, this.#host.bindings, appendix);
    const gaps = proofs === "require" ? await gapsIn(development, options.allowAxioms ?? []) : [];
    if (gaps.length > 0) throw new CompileError(gaps);
    return development;
  }
}

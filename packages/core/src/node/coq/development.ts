/** A program's files as Coq has compiled them, each in a folder of the cache, and the questions that can then be asked. */
import { mkdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { copyForCoq } from "../../coq/copy.ts";
import { type CoqError, explainError, spanOfError } from "../../coq/messages.ts";
import { readOrigins, type Written } from "../../coq/origins.ts";
import { typedNamesIn } from "../../coq/printed/answers.ts";
import { CompileError } from "../../diagnostics/diagnostic.ts";
import type { SourceFile, Span } from "../../diagnostics/source.ts";
import type { Binding } from "../coq-project.ts";
import { digest, pathInside } from "../files.ts";
import type { Coq } from "./installation.ts";
import type { Source } from "./sources.ts";
import type { Store } from "./store.ts";

export type Unit = Source &
  Readonly<{
    folder: string;
    /** Of the compiled library. */
    stamp: string;
    /** All that it declares outside functors and module types, by full name, with their types as the user would write them. */
    constants: readonly Readonly<{ name: string; type: string }>[];
    written: ReadonlyMap<string, Written>;
    /** The answers of its `Compute`, `Check` and `Print` commands. */
    output: string;
  }>;

/** A sentence to add at the end of the main file, and where to report an error on each of its lines. */
export type Appendix = Readonly<{ text: string; spanOfLine(line: number): Span }>;

const read = (folder: string, name: string): string => readFileSync(join(folder, name), "utf8");

const epilogue = (library: string): string =>
  `Set Printing Width 200. Redirect "constants" Print Namespace ${library}. Redirect "libraries" Print Libraries.\n`;

/** Settings that a library may have changed for all who require it. */
const printingInFull = [
  "Set Printing All. Set Printing Width 200. Set Printing Depth 100000. Set Printing Primitive Projection Parameters.",
  "Unset Printing Universes. Unset Printing Projections. Unset Universe Polymorphism. Unset Implicit Arguments.",
];

/** Changes when the file does, or goes. */
function stampOf(path: string): string {
  const stats = statSync(path, { throwIfNoEntry: false });
  return `${stats?.size} ${stats?.mtimeMs}`;
}

export class Development {
  /** Each after its dependencies. */
  readonly units: Unit[] = [];
  readonly coq: Coq;
  readonly #store: Store;
  /** The project's folders that hold compiled libraries only. */
  readonly #compiledFolders: readonly string[];

  private constructor(coq: Coq, store: Store, compiledFolders: readonly string[]) {
    this.coq = coq;
    this.#store = store;
    this.#compiledFolders = compiledFolders;
  }

  /** Throws a `CompileError` if Coq refuses a file. */
  static async compile(
    coq: Coq,
    store: Store,
    sources: readonly Source[],
    bindings: readonly Binding[],
    appendix?: Appendix,
  ): Promise<Development> {
    const compiledFolders = bindings
      .filter(({ folder }) => !sources.some(({ source }) => pathInside(folder, source.path) !== undefined))
      .flatMap(({ folder, prefix, isRecursive }) => [isRecursive ? "-R" : "-Q", folder, prefix]);
    const development = new Development(coq, store, compiledFolders);
    for (const source of sources)
      development.units.push(await development.#compile(source, source === sources.at(-1) ? appendix : undefined));
    return development;
  }

  get main(): Unit {
    return this.units[this.units.length - 1];
  }

  /** The full names of all that are loaded, the user's included. */
  get libraries(): string[] {
    return [...librariesIn(this.main.folder), this.main.library];
  }

  /** The start of the main file, for what has no better place. */
  get start(): Span {
    return { file: this.main.source, start: 0, end: 0 };
  }

  written(name: string): Written | undefined {
    return this.units.find(({ written }) => written.has(name))?.written.get(name);
  }

  /** Runs commands in a file that has loaded the program and imported nothing. Gives a reader of the files that they wrote. */
  async drive(
    commands: readonly string[],
    activity: string,
    onError: (error: CoqError) => Error,
  ): Promise<(name: string) => string> {
    const text = [`Require ${this.main.library}.`, ...printingInFull, ...commands, ""].join("\n");
    const folder = await this.#store.folderFor([this.#setting(this.units), text], async (draft) => {
      writeFileSync(join(draft, "bantam_driver.v"), text);
      const result = await this.coq.compile(
        [...this.#flags(this.units), "-noinit", "-noglob", "bantam_driver.v"],
        draft,
        activity,
      );
      if (typeof result !== "string") throw onError(result);
    });
    return (name) => read(folder, name);
  }

  /** What each command prints. */
  async ask(commands: readonly string[], activity: string): Promise<string[]> {
    const redirected = commands.map((command, at) => `Redirect "${at}" ${command}`);
    const answers = await this.drive(
      redirected,
      activity,
      (error) => new CompileError([explainError(this.start, error)]),
    );
    return commands.map((_, at) => answers(`${at}.out`));
  }

  #flags(loaded: readonly Unit[]): string[] {
    return [
      "-q",
      "-color",
      "no",
      "-w",
      "-all",
      ...this.#compiledFolders,
      ...loaded.flatMap(({ folder }) => ["-R", join(folder, "root"), ""]),
    ];
  }

  /** All that a run depends on, besides its own text. */
  #setting(loaded: readonly Unit[]): unknown {
    const { COQPATH, ROCQPATH, COQLIB } = process.env;
    return [
      this.coq.program,
      this.coq.version,
      COQPATH,
      ROCQPATH,
      COQLIB,
      this.#compiledFolders,
      loaded.map(({ stamp }) => stamp),
    ];
  }

  async #compile(file: Source, appendix: Appendix | undefined): Promise<Unit> {
    const { source, library } = file;
    const loaded = this.units.filter((unit) => file.dependencies.some((each) => each.source === unit.source));
    const stem = join("root", ...library.split("."));
    const text = `${copyForCoq(source, this.coq.isRocq)}\n${appendix?.text ?? ""}\n${epilogue(library)}`;
    const fill = async (draft: string): Promise<void> => {
      mkdirSync(dirname(join(draft, stem)), { recursive: true });
      writeFileSync(join(draft, `${stem}.v`), text);
      const result = await this.coq.compile(
        [...this.#flags(loaded), "-R", "root", "", `${stem}.v`],
        draft,
        `checking ${source.path}`,
      );
      if (typeof result !== "string") throw new CompileError([explainError(locate(source, appendix, result), result)]);
      writeFileSync(join(draft, "output"), result);
      writeFileSync(join(draft, "installed"), JSON.stringify(await this.#installed(draft, loaded)));
    };
    const isCurrent = (folder: string): boolean =>
      Object.entries(JSON.parse(read(folder, "installed"))).every(([path, stamp]) => stampOf(path) === stamp);
    const folder = await this.#store.folderFor([this.#setting(loaded), library, text], fill, isCurrent);
    return {
      ...file,
      folder,
      stamp: digest(readFileSync(join(folder, `${stem}.vo`))),
      constants: typedNamesIn(read(folder, "constants.out")).map(({ name, type }) => ({
        name: `${library}.${name}`,
        type,
      })),
      written: readOrigins(
        source,
        library,
        read(folder, `${stem}.glob`),
        loaded.map(({ written }) => written),
      ),
      output: read(folder, "output"),
    };
  }

  /** The files of the libraries that are neither the user's nor Coq's own, which can change while Coq's version does not. */
  async #installed(draft: string, loaded: readonly Unit[]): Promise<Record<string, string>> {
    const others = librariesIn(draft).filter(
      (name) => !/^(Coq|Corelib)\./.test(name) && !loaded.some(({ library }) => library === name),
    );
    if (others.length === 0) return {};
    writeFileSync(
      join(draft, "bantam_locate.v"),
      ["Set Printing Width 100000.", ...others.map((name) => `Locate Library ${name}.`), ""].join("\n"),
    );
    const answer = await this.coq.compile(
      [...this.#flags(loaded), "-noinit", "bantam_locate.v"],
      draft,
      "finding libraries",
    );
    const paths =
      typeof answer === "string" ? [...answer.matchAll(/\sfile\s+(.+\.vo)$/gm)].map(([, path]) => path) : [];
    return Object.fromEntries(paths.map((path) => [path, stampOf(path)]));
  }
}

const librariesIn = (folder: string): string[] => read(folder, "libraries.out").match(/(?<=^ +)\S+$/gm) ?? [];

function locate(source: SourceFile, appendix: Appendix | undefined, error: CoqError): Span {
  const line = (error.place?.line ?? 0) - source.text.split("\n").length;
  return appendix && line > 0 && line <= appendix.text.split("\n").length
    ? appendix.spanOfLine(line)
    : spanOfError(source, error);
}

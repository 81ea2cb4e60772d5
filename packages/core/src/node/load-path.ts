/** Finds the file that a `Require` means: by the project's `_CoqProject`, or else beside the file that requires it. */
import { readdirSync } from "node:fs";
import { dirname, join, resolve, sep } from "node:path";
import { asIdentifier, stemOf } from "../front-end/file-names.ts";
import type { Host, RequireRequest, UserFile } from "../front-end/host.ts";
import { type Binding, findCoqProject } from "./coq-project.ts";
import { type Files, pathInside } from "./files.ts";

export const sourceExtensions: readonly string[] = [".g", ".v"];

const componentsOf = (name: string | undefined): string[] => (name ? name.split(".") : []);
const startsWith = (whole: readonly string[], start: readonly string[]): boolean =>
  start.every((part, at) => whole[at] === part);

function subfolders(folder: string): string[] {
  try {
    const entries = readdirSync(folder, { withFileTypes: true });
    const names = entries.filter((entry) => entry.isDirectory()).map(({ name }) => name);
    return names.filter((name) => name === asIdentifier(name) && name !== "node_modules").sort();
  } catch {
    return [];
  }
}

export class LoadPath implements Host {
  readonly bindings: readonly Binding[];
  readonly #files: Files;
  readonly #mainFolder: string;

  constructor(files: Files, mainPath: string) {
    this.#files = files;
    this.#mainFolder = dirname(resolve(mainPath));
    this.bindings = findCoqProject(files, this.#mainFolder)?.bindings ?? [];
  }

  /** The logical name of a file. As in Coq, a later binding of a folder overrides an earlier one. */
  libraryOf(path: string): string {
    const beside: Binding = { folder: this.#mainFolder, prefix: "", isRecursive: false };
    for (const { folder, prefix } of [beside, ...this.bindings].reverse()) {
      const inside = pathInside(folder, dirname(resolve(path)));
      if (inside === undefined) continue;
      const steps = [...inside.split(sep).filter(Boolean), stemOf(path)];
      return [...componentsOf(prefix), ...steps.map(asIdentifier)].join(".");
    }
    return asIdentifier(stemOf(path));
  }

  resolve(request: RequireRequest): UserFile | undefined {
    const importer = resolve(request.importer.path);
    for (const stem of this.#candidates(request, dirname(importer))) {
      // A file named like the library that it requires, such as List.g, means the built-in one.
      const path = sourceExtensions
        .map((each) => stem + each)
        .find((each) => each !== importer && this.#files.exists(each));
      if (path) return { library: this.libraryOf(path), source: this.#files.readSource(path) };
    }
    return undefined;
  }

  /** Paths without an extension, the best first. */
  *#candidates(request: RequireRequest, importerFolder: string): Generator<string> {
    const from = componentsOf(request.from);
    const name = componentsOf(request.name);
    const full = [...from, ...name];
    const bindings = this.bindings.toReversed();
    for (const { folder, prefix } of bindings) {
      const root = componentsOf(prefix);
      if (full.length > root.length && startsWith(full, root)) yield join(folder, ...full.slice(root.length));
    }
    yield join(importerFolder, ...full);
    yield join(this.#mainFolder, ...full);
    for (const { folder, prefix, isRecursive } of bindings) {
      if (isRecursive || from.length > 0) yield* this.#bySuffix(folder, componentsOf(prefix), from, name);
    }
  }

  *#bySuffix(
    folder: string,
    logical: readonly string[],
    from: readonly string[],
    name: readonly string[],
  ): Generator<string> {
    if (!startsWith(logical, from) && !startsWith(from, logical)) return;
    if (startsWith(logical, from) && startsWith(logical.toReversed(), name.slice(0, -1).toReversed()))
      yield join(folder, name[name.length - 1]);
    for (const child of subfolders(folder)) yield* this.#bySuffix(join(folder, child), [...logical, child], from, name);
  }
}

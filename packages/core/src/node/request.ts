/** One piece of work on one file, and its outcome. Both are plain data, so the work can move to another thread. */
import type { Artifact, BackendOptions } from "../backend.ts";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import type { Reuse } from "../reuse.ts";
import type { Dependencies } from "./files.ts";

export const frontends = ["auto", "builtin", "coq"] as const;
export const proofModes = ["auto", "require", "skip"] as const;

export type Frontend = (typeof frontends)[number];
export type ProofMode = (typeof proofModes)[number];

export type Action =
  /** With `summary`, it lists the theorems, and the axioms that the exports rest on. */
  | Readonly<{ kind: "check"; summary?: boolean }>
  /** Gives the declarations that type an import of the file. */
  | Readonly<{ kind: "types" }>
  /** The output will be used from `folder`, so its `@import`s are spelled from there. */
  | Readonly<{ kind: "build"; folder: string }>
  /** `name` and `args` are Gallina terms. */
  | Readonly<{ kind: "run"; name: string; args: readonly string[] }>;

export type CoqOptions = Readonly<{
  /** `coqc`, `rocq`, or the folder that holds one. By default COQBIN says, and then PATH. */
  path?: string;
  /** Seconds that one run of Coq may take. */
  timeout?: number;
  /** Axioms that required proofs may rest on. */
  allowAxioms?: readonly string[];
  cacheFolder?: string;
}>;

/** What concerns one thread only. */
export type Control = Readonly<{
  signal?: AbortSignal;
  progress?(message: string): void;
  /** The same object for each build of one request, by a caller that expects edits. */
  reuse?: Reuse;
  /** Where to keep the place that the work has reached, from `newSharedPlace`. */
  place?: Int32Array;
}>;

export type Request = Readonly<{
  path: string;
  action: Action;
  target: string;
  frontend: Frontend;
  proofs: ProofMode;
  coq?: CoqOptions;
  /** The stages to list. */
  emit?: readonly string[];
  options: BackendOptions;
}>;

export type Outcome = {
  diagnostics: Diagnostic[];
  /** Why the work failed, when no place in the source is to blame. */
  failure?: Readonly<{ blame: "program" | "call" | "compiler"; message: string }>;
  /** Known even after an error, so that a watcher can tell when to try again. */
  dependencies: Dependencies;
  /** Coq was looked for, whether or not it was found. */
  dependsOnCoq?: boolean;
  artifacts: readonly Artifact[];
  listings: Readonly<{ stage: string; text: string }>[];
  /** What `check` or `run` prints. */
  results: string[];
  /** The exit status of a C program that was run. */
  status?: number;
};

export const hasFailed = ({ failure, diagnostics }: Outcome): boolean =>
  failure !== undefined || diagnostics.some(({ severity }) => severity === "error");

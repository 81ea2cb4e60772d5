/** What the front end hands on: a checked file, and what its source says besides the terms. */

import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import type { SourceFile, Span } from "../diagnostics/source.ts";
import type { ProvidedCode } from "../erasure/eraser.ts";
import type { Environment } from "../kernel/environment.ts";
import type { GlobalName, Term } from "../kernel/term.ts";
import type { Reuse } from "../reuse.ts";
import type { Comments } from "../syntax/ast.ts";

/** Where a constant, an inductive type or a constructor of a user's file was declared. */
export type Origin = Readonly<{
  /** Of its name. */
  span: Span;
  comments: Comments;
  /** The word that declared it: "Definition", "Lemma", "Record". */
  keyword: string;
  /** Declared `Local`. */
  local: boolean;
  /** Set when no definition of its own stands in the source. */
  generated?: "eliminator" | "projection" | "obligation";
}>;

/** One name that a file or a module offers. Functors and module types offer none. */
export type Member =
  /** `global` is the kernel's name, which after an `Include` or a module alias need not end in `name`. */
  | Readonly<{ kind: "constant" | "inductive"; name: string; global: GlobalName; origin: Origin | undefined }>
  | Readonly<{ kind: "module"; name: string; members: readonly Member[] }>;

/** Something in a user's file that the kernel took on trust. */
export type Assumption = Readonly<{
  /** "unchecked" is a tactic script that was stepped over. */
  kind: "unchecked" | "admitted" | "axiom";
  /** Undefined for what leaves no constant, such as a `Goal`. */
  name: GlobalName | undefined;
  span: Span;
}>;

/** The answer to a `Compute`, a `Check` or a `Print`. */
export type Output = Readonly<{ span: Span; text: string }>;

export type TypedTerm = Readonly<{ term: Term; type: Term }>;

export type CheckedProgram = Readonly<{
  /** Errors and warnings. After an error, only `files` and `outputs` are of any use. */
  diagnostics: readonly Diagnostic[];
  /** The main file, then each user's file that it requires, directly or not. */
  files: readonly SourceFile[];
  /** The logical name of the main file. */
  library: string;
  env: Environment;
  /** Those of the main file, in the order of the source. */
  members: readonly Member[];
  /** Those of all the `files`. */
  assumptions: readonly Assumption[];
  outputs: readonly Output[];
  /** From the Coq front end, whose `env` has the types of constants and few of their bodies. */
  code?: ProvidedCode;
  /** What the later stages kept from the last build of this file, if another is expected. */
  reuse?: Reuse;
  /** Undefined for what the built-in library declares. */
  originOf(name: GlobalName): Origin | undefined;
  /** Whether a module's signature hides the constant's body. The kernel has that body as "opaque". */
  isSealed(name: GlobalName): boolean;
  /** With the names and notations in force at the end of the main file. */
  print(term: Term): string;
  /**
   * Reads each source as one term at the end of the main file, and checks the first applied to the others.
   * Throws a `CompileError`.
   */
  elaborate(head: SourceFile, ...args: SourceFile[]): TypedTerm;
}>;

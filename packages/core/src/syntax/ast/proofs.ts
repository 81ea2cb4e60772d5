/** Proof scripts, which are stepped over and not understood, apart from a few tactics that build programs. */
import type { Span } from "../../diagnostics/source.ts";
import type { Name, Term } from "./terms.ts";

/** One sentence of a script, without its bullets and braces. */
export type ProofStep = Readonly<{
  span: Span;
  /** Every identifier and dotted name in the sentence, tactics' names included, in order. */
  identifiers: readonly string[];
}>;

/** What follows `Proof using`. Nothing at all is an empty union. */
export type SectionSubset =
  | Readonly<{ kind: "all" }>
  | Readonly<{ kind: "type" }>
  | Readonly<{ kind: "name"; name: Name }>
  /** `e*`: also the variables whose types mention those of `e`. */
  | Readonly<{ kind: "closure"; of: SectionSubset }>
  | Readonly<{ kind: "union"; parts: readonly SectionSubset[] }>
  | Readonly<{ kind: "difference"; from: SectionSubset; without: SectionSubset }>;

export type Proof =
  /** `Proof term.`, which is opaque. */
  | Readonly<{ kind: "term"; span: Span; term: Term }>
  | Readonly<{
      kind: "script";
      span: Span;
      using?: SectionSubset;
      steps: readonly ProofStep[];
      ending: "Qed" | "Defined" | "Admitted" | "Abort";
      /** `Save name.` and `Defined name.` */
      savedAs?: Name;
    }>;

/** A step as `parseTactic` reads it on request. */
export type Tactic = Readonly<{ span: Span }> &
  (
    | Readonly<{ kind: "exact" | "refine" | "apply"; term: Term }>
    /** `intro` and `intros`; a bare `intros` has no names, and a bare `intro` the one name "_". */
    | Readonly<{ kind: "intros"; names: readonly Name[] }>
    /** `split`, `constructor` and `exists a, b` for a type with one constructor, `left` and `right` for one with two. */
    | Readonly<{ kind: "construct"; index: number; count: number; witnesses: readonly Term[] }>
    /** `a; b; c`. */
    | Readonly<{ kind: "sequence"; tactics: readonly Tactic[] }>
    /** Anything else, by its first word. */
    | Readonly<{ kind: "other"; name: string }>
  );

/** What the page and its two workers say to each other. */

/** A diagnostic. `from` and `to` are offsets into the source. */
export type Problem = Readonly<{
  severity: "error" | "warning";
  from: number;
  to: number;
  /** For the editor, which shows the place itself. */
  message: string;
  /** As the command line prints it. */
  rendered: string;
}>;

/** `sample` is a JavaScript expression of about the right type. */
export type Parameter = Readonly<{ name: string; sample: string }>;

export type Callable = Readonly<{
  /** As in `Queue.push`. */
  name: string;
  /** The properties that lead to it from the module's default export. */
  keys: readonly string[];
  coqType: string;
  /** Undefined for a constant. */
  params: readonly Parameter[] | undefined;
}>;

export type Assumed = Readonly<{ status: "unchecked" | "admitted" | "axiom"; name: string; from: number; to: number }>;

export type Analysis = Readonly<{
  problems: readonly Problem[];
  assumed: readonly Assumed[];
  /** The answers of `Compute`, `Check` and `Print`. */
  outputs: readonly string[];
  exports: readonly Callable[];
}>;

export const listingNames = ["Declarations", "λ□T", "CPS", "C", "Elm", "Size"] as const;
export type ListingName = (typeof listingNames)[number];

export type Compiler = Readonly<{
  analyse(source: string): Analysis;
  list(source: string, listing: ListingName): Promise<string>;
  /** An ES module with just the exports that are named. */
  build(source: string, only: readonly string[]): Promise<string>;
}>;

export type Answer = Readonly<{ text: string; hasThrown: boolean; milliseconds: number }>;

export type Runner = Readonly<{ call(code: string, callee: Callable, args: readonly string[]): Promise<Answer> }>;

/** A glob or a regular expression, tested against a file's absolute path. */
export type Pattern = string | RegExp;

export type Options = Readonly<{
  /** What an import compiles to when its query does not say. Default: "wasm". */
  target?: "wasm" | "c" | "elm";
  /** Who elaborates the source. Default: "auto". */
  frontend?: "auto" | "builtin" | "coq";
  /** Whether Coq must check the proofs. Default: "auto". */
  proofs?: "auto" | "require" | "skip";
  /** Axioms that required proofs may rest on, such as "classic". */
  allowAxioms?: readonly string[];
  /** `coqc`, `rocq`, or the folder that holds one. Default: COQBIN, then PATH. */
  coq?: string;
  /** Seconds that one run of Coq may take. Default: 600. */
  coqTimeout?: number;
  /** Write `NAME.d.g.ts` beside each imported file that is outside node_modules. Default: true. */
  dts?: boolean;
  /** Compile only the `.g` and `.v` files that match. */
  include?: Pattern | readonly Pattern[];
  exclude?: Pattern | readonly Pattern[];
  /**
   * "inline" puts the WebAssembly in the JavaScript. "asset" fetches it from a file, with a top-level await. "module"
   * imports that file as a `WebAssembly.Module`, for runtimes that forbid compiling bytes. Default: "inline".
   */
  wasm?: "inline" | "asset" | "module";
  /** A folder within the build's output, to which the files of each `?c` import are written. Default: none. */
  emitC?: string;
  /** The bytes of memory that each module may use. Default: all that WebAssembly allows, 4 GB. */
  maxMemory?: number;
  /** Give WebAssembly functions their Gallina names, for profilers. Default: in development only. */
  names?: boolean;
  /** The folder for compiled modules and for Coq's work; false keeps no modules. Default: node_modules/.cache/bantam. */
  cache?: string | false;
}>;

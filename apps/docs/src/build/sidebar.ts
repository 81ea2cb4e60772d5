import type { DefaultTheme } from "vitepress";

const sections: Readonly<Record<string, Readonly<Record<string, string>>>> = {
  Start: {
    "getting-started": "Getting started",
    "for-typescript-programmers": "Gallina for TypeScript programmers",
    playground: "Playground",
  },
  Reference: {
    language: "The language",
    library: "The library",
    values: "Values and preconditions",
    bundlers: "Bundlers and options",
    "command-line": "The command line",
    rebuilds: "Rebuilds",
    messages: "Source files and messages",
    limits: "Limits",
  },
  Proofs: { coq: "Working with Coq", trust: "What you trust" },
  "Back ends": {
    runtime: "WebAssembly and the runtime",
    c: "C",
    elm: "Elm",
    assembly: "Assembly",
    "writing-a-back-end": "Writing a back end",
  },
  "Rust and contracts": { rust: "Rust", contracts: "Smart contracts", "contract-targets": "Tezos and Concordium" },
  Bits: { succinct: "Succinct data structures", rank: "The proved rank" },
  Inside: {
    benchmarks: "Benchmarks",
    architecture: "Architecture",
    elaborator: "The elaborator",
    optimiser: "The optimiser",
    "c-compiler": "The C compiler",
    contributing: "Contributing and releasing",
  },
};

export const sidebar: DefaultTheme.SidebarItem[] = Object.entries(sections).map(([section, pages]) => ({
  text: section,
  items: Object.entries(pages).map(([page, text]) => ({ text, link: `/${page}` })),
}));

const feature = (title: string, link: string, details: string): object => ({ title, link, details });

/** VitePress's front matter for the pages that need some, kept here so that they stay plain Markdown. */
export const layouts: Readonly<Record<string, object>> = {
  "index.md": {
    layout: "home",
    hero: {
      name: "Bantam",
      text: "A proved function, one\u00a0import\u00a0away",
      tagline: "Compiles Gallina, the language of the Coq (Rocq) prover, to typed, synchronous WebAssembly.",
      image: { src: "/logo.svg", alt: "" },
      actions: [
        { theme: "brand", text: "Get started", link: "/getting-started" },
        { theme: "alt", text: "Playground", link: "/playground" },
      ],
    },
    features: [
      feature("Coq's answers", "/trust", "Numbers are exact at any size, and recursion is bounded by memory alone."),
      feature(
        "A checked boundary",
        "/values",
        "Imports are typed, and an argument that breaks a proof's assumption throws.",
      ),
      feature("In your bundler", "/bundlers", "Vite, webpack, Rollup and others. Compiling needs no Coq and no opam."),
      feature("Other targets", "/command-line", "The same file compiles to a C library, or to an Elm module."),
    ],
  },
  "playground.md": { sidebar: false, aside: false, pageClass: "wide" },
};

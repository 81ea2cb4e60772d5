// Bundles entry points with the whole compiler. Node loads a few large files several times faster than many small ones.
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";

/** Most of the compiler's bytes are its checked library. As files beside the bundle, only the parts in use are read. */
const libraryInFiles = (outdir) => ({
  name: "library-in-files",
  setup: (builder) =>
    builder.onLoad({ filter: /library-snapshot\.js$/ }, async ({ path }) => {
      const { default: snapshot } = await import(pathToFileURL(path).href);
      mkdirSync(join(outdir, "library"), { recursive: true });
      for (const [name, stored] of Object.entries(snapshot)) {
        writeFileSync(join(outdir, "library", `${name}.txt`), Object.values(stored).join("\0"));
      }
      const contents = `import { readFileSync } from "node:fs";
        const parts = ${JSON.stringify(Object.keys(Object.values(snapshot)[0]))};
        const snapshot = {};
        for (const name of ${JSON.stringify(Object.keys(snapshot))}) {
          const read = () => readFileSync(new URL(\`library/\${name}.txt\`, import.meta.url), "utf8").split("\\0");
          const get = () => Object.fromEntries(read().map((text, at) => [parts[at], text]));
          Object.defineProperty(snapshot, name, { enumerable: true, get });
        }
        export default snapshot;`;
      return { contents };
    }),
});

/** `entryPoints` maps each output's name to its source. Packages named in `external` stay dependencies. */
export async function bundle(entryPoints, outdir, external = []) {
  rmSync(outdir, { recursive: true, force: true });
  await build({
    entryPoints,
    outdir,
    external,
    bundle: true,
    splitting: true,
    format: "esm",
    platform: "node",
    target: "node20.19",
    // Identifiers stay: a worker thread finds `performer` by name, and a bug's stack is worth reading.
    minifySyntax: true,
    plugins: [libraryInFiles(outdir)],
    logLevel: "warning",
  });
}

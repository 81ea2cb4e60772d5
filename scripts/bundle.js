// Bundles entry points with the whole compiler. Node loads a few large files several times faster than many small ones.
import { createHash } from "node:crypto";
import { mkdirSync, writeFileSync } from "node:fs";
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

const common = (outdir) => ({
  outdir,
  bundle: true,
  platform: "node",
  target: "node20.19",
  // Identifiers stay: a worker thread finds `performer` by name, and a bug's stack is worth reading.
  minifySyntax: true,
  plugins: [libraryInFiles(outdir)],
  logLevel: "warning",
});

/** `entryPoints` maps each output's name to its source. Packages named in `external` stay dependencies. */
export async function bundleModules(entryPoints, outdir, external = []) {
  await build({ ...common(outdir), entryPoints, external, splitting: true, format: "esm" });
}

/** A script cannot use `import()` once its bytecode has been cached, so it is handed a function that can. */
const importsThroughLoader = {
  name: "imports-through-loader",
  setup: (builder) =>
    builder.onLoad({ filter: /import-module\.js$/ }, () => ({ contents: "export const importModule = loadModule;" })),
};

/** Writes the command line as one script, whose bytecode V8 can cache, and the modules that load it. */
export async function bundleCommand(source, outdir) {
  const options = common(outdir);
  const { outputFiles } = await build({
    ...options,
    entryPoints: [join(source, "main.ts")],
    format: "cjs",
    minifyWhitespace: true,
    lineLimit: 200,
    define: { "import.meta.url": "loaderUrl" },
    supported: { "dynamic-import": false },
    plugins: [...options.plugins, importsThroughLoader],
    write: false,
  });
  // ASCII needs no decoding, and takes half the memory. Only regular expressions still hold anything else.
  const escapeUnit = (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
  const code = outputFiles[0].text.replace(/[\u0080-\uffff]/g, escapeUnit);
  const script = `(function (module, require, loaderUrl, loadModule) {"use strict";\n${code}})`;
  writeFileSync(join(outdir, "command.cjs"), script);
  const define = { scriptDigest: JSON.stringify(createHash("sha256").update(script).digest("hex").slice(0, 16)) };
  await build({ ...options, entryPoints: { main: join(source, "loader.ts") }, format: "esm", define });
}

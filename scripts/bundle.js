// Bundles entry points with the whole compiler. Node loads a few large files several times faster than many small ones.
import { rmSync } from "node:fs";
import { build } from "esbuild";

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
    logLevel: "warning",
  });
}

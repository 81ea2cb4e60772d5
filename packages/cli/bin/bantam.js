#!/usr/bin/env node
import { createRequire } from "node:module";

const require = createRequire(import.meta.url);
const loader = new URL("../dist/main.js", import.meta.url);

if (require("node:fs").existsSync(loader)) {
  // Node 20 would spend half of a short run on optimising functions that are about to finish.
  if (process.versions.node.startsWith("20.")) require("node:v8").setFlagsFromString("--interrupt-budget=2000000");
  const { main } = await import(loader.href);
  process.exitCode = await main(process.argv.slice(2));
} else {
  console.error("bantam: error: this copy has not been built. Run `npm run setup` at the root of the repository.");
  process.exitCode = 2;
}

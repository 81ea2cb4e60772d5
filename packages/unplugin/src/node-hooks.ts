import { writeSync } from "node:fs";
import type { LoadHook } from "node:module";
import { fileURLToPath } from "node:url";
import { Compiler } from "./compiler.ts";
import { GallinaError } from "./errors.ts";
import { parseId } from "./ids.ts";

/** A run should leave nothing beside the sources. */
const compiler = new Compiler({ dts: false });

export const load: LoadHook = async (url, context, nextLoad) => {
  const imported = url.startsWith("file:") && parseId(fileURLToPath(url) + new URL(url).search);
  if (!imported) return nextLoad(url, context);
  const { warnings, result } = await compiler.compile(imported, { isDevelopment: true });
  // Hooks run on a thread whose `process.stderr` may not be flushed before the program ends.
  for (const warning of warnings) writeSync(2, `${warning}\n\n`);
  if (result instanceof GallinaError) throw result;
  return { format: "module", source: result.code, shortCircuit: true };
};

import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { describe, it } from "vitest";

/** The full path of the first of `names` that is on PATH. */
export function findTool(...names) {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find((path) => existsSync(path));
}

/**
 * A suite that needs a system tool, known by any of `names`; `suite` gets its path.
 * Without the tool the suite is skipped loudly, or fails if BANTAM_REQUIRE_TOOLS is set, as it is in CI.
 */
export function describeWithTool(names, title, suite) {
  const candidates = [names].flat();
  const path = findTool(...candidates);
  if (path) return describe(title, () => suite(path));
  const reason = `"${title}" needs ${candidates[0]}, which is not on PATH`;
  if (process.env.BANTAM_REQUIRE_TOOLS) {
    return it(title, () => {
      throw new Error(reason);
    });
  }
  process.stderr.write(`\n*** SKIPPED: ${reason} ***\n`);
  return it.skip(title);
}

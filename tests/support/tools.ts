import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { describe, it } from "vitest";

const onPath = (names) =>
  names
    .flatMap((name) => (process.env.PATH ?? "").split(delimiter).map((folder) => join(folder, name)))
    .filter((path) => existsSync(path));

/** The full path of the first of `names` that is on PATH. */
export const findTool = (...names) => onPath(names)[0];

/**
 * A suite that needs a system tool, known by any of `names`; `suite` gets its path.
 * `{ name, that, test }` asks for the first of that name whose path passes the test, which `that` describes.
 * Without the tool the suite is skipped loudly, or fails if BANTAM_REQUIRE_TOOLS is set, as it is in CI.
 */
export function describeWithTool(names, title, suite) {
  const { name = names, that, test = () => true } = names;
  const candidates = [name].flat();
  const path = onPath(candidates).find(test);
  if (path) return describe(title, () => suite(path));
  const reason = `"${title}" needs ${candidates[0]}${that ? ` that ${that}` : ""}, which is not on PATH`;
  if (process.env.BANTAM_REQUIRE_TOOLS) {
    return it(title, () => {
      throw new Error(reason);
    });
  }
  process.stderr.write(`\n*** SKIPPED: ${reason} ***\n`);
  return it.skip(title);
}

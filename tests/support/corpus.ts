/** The programs of tests/conformance, with Coq's answers. */
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { repository } from "./folders.ts";

export const numbersIn = (text) => text.match(/-?\d+/g) ?? [];

/** `expected` lists the numbers of `main`. A program that Coq refuses has none. */
export function corpus(...suites) {
  return suites.flatMap((suite) => {
    const folder = join(repository, "tests/conformance", suite);
    return readdirSync(folder)
      .filter((file) => file.endsWith(".g"))
      .map((file) => {
        const answer = join(folder, file.replace(/\.g$/, ".expected"));
        return {
          name: `${suite}/${file}`,
          path: join(folder, file),
          expected: existsSync(answer) ? numbersIn(readFileSync(answer, "utf8")) : undefined,
        };
      });
  });
}

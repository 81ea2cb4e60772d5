import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { load } from "../support/compile.ts";

const read = (name) => readFileSync(new URL(`../../bench/${name}`, import.meta.url), "utf8");
const programs = ["programs", "more"].flatMap((folder) =>
  Object.entries(JSON.parse(read(`${folder}/sizes.json`))).map(([name, sizes]) => [`${folder}/${name}`, sizes]),
);

it.each(programs)("%s gives Coq's checksum, on a small stack and heap", async (name, { small }) => {
  const { bench } = await load(`Close Scope Z_scope.\n${read(`${name}.g`)}`, {
    only: ["bench"],
    nurseryWords: 3000,
    depthBudget: 2000,
  });
  expect(String(bench(small.size))).toBe(small.checksum);
});

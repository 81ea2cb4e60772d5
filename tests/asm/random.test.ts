// BANTAM_FUZZ_RUNS says how many programs to try, and BANTAM_FUZZ_SEED which is the first.
import { behavioursOf, compileCminor, linkC, machineNamed } from "@bantam/backend-asm";
import { expect, it } from "vitest";
import { describeWithTool } from "../support/tools.ts";
import { randomPrelude, randomProgram } from "./random-c.ts";
import { linesFromBantam, linesFromGcc, machines, printingReport } from "./support.ts";

const count = Number(process.env.BANTAM_FUZZ_RUNS ?? 50);
const firstSeed = Number(process.env.BANTAM_FUZZ_SEED ?? 0);
const batchSize = 100;

const range = (from, length) => Array.from({ length }, (_, i) => from + i);
const batches = range(0, Math.ceil(count / batchSize)).map((i) => ({
  from: firstSeed + i * batchSize,
  length: Math.min(batchSize, count - i * batchSize),
}));

/** Each program's reports start with its seed. */
const sourceOf = (seeds) =>
  `${randomPrelude}${seeds.map(randomProgram).join("")}
int main(void) { ${seeds.map((seed) => `report(${seed}); program_${seed}();`).join("\n")} return 0; }`;

const answers = new Map();
function gccAnswer(text, flags) {
  if (!answers.has(text)) answers.set(text, linesFromGcc(text + printingReport, flags));
  return answers.get(text);
}

for (const { name, tool } of machines) {
  describeWithTool(tool, `Random C on ${name}`, () => {
    it.for(batches)("agrees with gcc from seed $from", { timeout: 600_000 }, async ({ from, length }) => {
      const text = sourceOf(range(from, length));
      expect(await linesFromBantam({ path: "random.c", text: text + printingReport }, name)).toEqual(
        await gccAnswer(text),
      );
    });

    it("gives every pass something to do", () => {
      const idle = [];
      let before = "";
      function observe(pass, functions) {
        const own = functions.filter((each) => !each.name.startsWith("__bantam"));
        const after = JSON.stringify(
          own.map(({ blocks }) => [...blocks.values()]),
          (_, value) => (typeof value === "bigint" ? `${value}` : value),
        );
        if (after === before) idle.push(pass);
        before = after;
      }
      const settings = { machine: machineNamed(name), observe };
      const file = { path: "random.c", text: sourceOf(range(0, 8)) };
      compileCminor(linkC([file], { isWhole: true }, settings), settings);
      expect(idle).toEqual([]);
    });

    it("behaves after every pass as it does under gcc, whose sanitiser finds nothing undefined", async () => {
      const text = sourceOf(range(firstSeed, 8));
      const expected = await gccAnswer(text, ["-fsanitize=undefined,float-cast-overflow", "-fno-sanitize-recover"]);
      const trace = expected.map((line) => ({ name: "report", args: [BigInt(line)] }));
      const behaviours = behavioursOf({ path: "random.c", text }, machineNamed(name));
      expect(behaviours.size).toBeGreaterThan(12);
      for (const [pass, behaviour] of behaviours)
        expect(behaviour, pass).toEqual({ trace, ending: { kind: "terminates", status: 0 } });
    });
  });
}

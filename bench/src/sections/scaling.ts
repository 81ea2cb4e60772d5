/** What ten times the source, and ten times the live data, cost. */
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { leastOf, scratchFolder, secondsFor } from "../commands.ts";
import { copiesOf } from "../copies.ts";
import { loadPrograms, type Problem, projectRoot } from "../programs.ts";
import { bantamBuild, bantamWasm } from "../runners/bantam.ts";
import type { Section, Session } from "../session.ts";
import { table } from "../tables.ts";
import { timeBest } from "../timing.ts";

const row = (label: string, digits: number, [small, large]: readonly number[]): string[] => [
  label,
  small.toFixed(digits),
  large.toFixed(digits),
  (large / small).toFixed(1),
];

function sourceRows(session: Session): string[][] {
  const sources = (session.isQuick ? [200, 2000] : [2000, 20_000]).map((lines) =>
    copiesOf(session.programs, lines, "lines"),
  );
  const seconds = sources.map((source) => {
    const path = join(scratchFolder(), "copies.g");
    writeFileSync(path, source);
    return leastOf(session.repeats(2), () => secondsFor(() => bantamBuild(path, scratchFolder(), "wasm")));
  });
  const lines = sources.map((source) => source.split("\n").length - 1);
  return [row("lines of source", 0, lines), row("cold build, s", 2, seconds)];
}

function dataRows(session: Session): string[][] {
  const [program] = loadPrograms(join(projectRoot, "bench/scaling"), []);
  const { command } = session.build(bantamWasm, program);
  const problems: Problem[] = [program.small, program];
  const timings = problems.map((problem) => {
    const timing = timeBest(command, problem, session.repeats(5));
    if (timing.kind !== "finished") throw new Error(`${program.name} at size ${problem.size}: ${timing.kind}`);
    return timing;
  });
  return [
    row(
      "live records",
      0,
      problems.map(({ size }) => size),
    ),
    row(
      "run time, s",
      3,
      timings.map(({ seconds }) => seconds),
    ),
    row(
      "peak memory, MB",
      0,
      timings.map(({ kilobytes }) => kilobytes / 1024),
    ),
  ];
}

export const scaling = (session: Session): Section => ({
  markdown: table(["", "small", "large", "ratio"], [...sourceRows(session), ...dataRows(session)]),
});

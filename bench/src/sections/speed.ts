/** Run time of every program under every runner. */
import { type ChartRow, drawChart } from "../chart.ts";
import type { Program } from "../programs.ts";
import { bantamRunners, yardsticks } from "../runners/index.ts";
import type { Runner } from "../runners/runner.ts";
import type { Section, Session } from "../session.ts";
import { fixed, geometricMean, table } from "../tables.ts";
import { capSeconds, type Timing, timeBest } from "../timing.ts";

/** A runner is missing if its integers are too narrow for the program. */
type Row = Readonly<{ program: Program; timings: ReadonlyMap<Runner, Timing> }>;

const canRun = (runner: Runner, { bits = 32 }: Program): boolean =>
  runner.bits === undefined || (bits !== "unbounded" && bits <= runner.bits);

const secondsOf = (timing: Timing | undefined): number | undefined =>
  timing?.kind === "finished" ? timing.seconds : undefined;

function describe(timing: Timing | undefined): string {
  if (timing === undefined) return "overflows";
  if (timing.kind === "finished") return timing.seconds.toFixed(3);
  return timing.kind === "too slow" ? `> ${capSeconds}` : timing.kind;
}

function measure(session: Session, program: Program): Row {
  const timings = new Map<Runner, Timing>();
  for (const runner of session.runners.filter((candidate) => canRun(candidate, program))) {
    const { command } = session.build(runner, program);
    const timing = timeBest(command, session.isQuick ? program.small : program, session.repeats(5));
    const report = `${program.name}, ${runner.name}: ${describe(timing)}${"detail" in timing ? ` (${timing.detail})` : ""}`;
    console.error(report);
    const isOurs = bantamRunners.includes(runner);
    if (timing.kind === "wrong checksum" || (isOurs && timing.kind !== "finished")) session.faults.push(report);
    timings.set(runner, timing);
  }
  return { program, timings };
}

function ratio({ timings }: Row, runner: Runner, yardstick: Runner): number | undefined {
  const [seconds, base] = [secondsOf(timings.get(runner)), secondsOf(timings.get(yardstick))];
  return seconds === undefined || base === undefined ? undefined : seconds / base;
}

/** Over the programs that the yardstick runs; nothing if the runner misses one of them. */
function meanRatio(rows: readonly Row[], runner: Runner, yardstick: Runner): number | undefined {
  const ratios = rows.filter(({ timings }) => timings.has(yardstick)).map((row) => ratio(row, runner, yardstick));
  return ratios.length > 0 && ratios.every((value) => value !== undefined) ? geometricMean(ratios) : undefined;
}

function chartRow({ program, timings }: Row): ChartRow[] {
  const yardstick = yardsticks.find((runner) => timings.has(runner));
  const base = yardstick && secondsOf(timings.get(yardstick));
  if (yardstick === undefined || base === undefined) return [];
  const marks = [...timings].flatMap(([{ name }, timing]) => {
    const seconds = timing.kind === "too slow" ? capSeconds : secondsOf(timing);
    return seconds === undefined
      ? []
      : [{ series: name, ratio: seconds / base, isLowerBound: timing.kind === "too slow" }];
  });
  return [{ label: program.name, marks }];
}

export function speed(session: Session): Section {
  const { runners } = session;
  const rows = session.programs.map((program) => measure(session, program));
  const [yardstick] = yardsticks;
  const compared = runners.includes(yardstick) ? runners.filter((runner) => bantamRunners.includes(runner)) : [];
  const header = [
    "seconds",
    ...runners.map(({ name }) => name),
    ...compared.map(({ name }) => `${name} ÷ ${yardstick.name}`),
  ];
  const cells = rows.map((row) => [
    row.program.name,
    ...runners.map((runner) => describe(row.timings.get(runner))),
    ...compared.map((runner) => fixed(ratio(row, runner, yardstick), 2)),
  ]);
  if (compared.length > 0) {
    const means = compared.map((runner) => fixed(meanRatio(rows, runner, yardstick), 2));
    cells.push(["geometric mean", ...runners.map(() => ""), ...means]);
  }
  const series = runners.map((runner) => ({ name: runner.name, isOurs: bantamRunners.includes(runner) }));
  return {
    markdown: table(header, cells),
    chart: drawChart(series, rows.flatMap(chartRow), `time ÷ ${yardstick.name}`),
  };
}

/** What a web project pays for each program: bytes to download, a cold build, and a rebuild in the dev server. */
import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { leastOf } from "../commands.ts";
import { rebuildMilliseconds } from "../dev-server.ts";
import type { Program } from "../programs.ts";
import { bantamWasm, bantamWasmAlone } from "../runners/bantam.ts";
import { jsoo } from "../runners/ocaml.ts";
import type { Runner } from "../runners/runner.ts";
import { type Section, type Session, timedBuild } from "../session.ts";
import { fixed, mean, table } from "../tables.ts";

type Column = Readonly<{ title: string; digits: number; values: readonly number[] }>;

export async function builds(session: Session): Promise<Section> {
  const { programs } = session;

  function gzipBytes(runner: Runner, program: Program): number {
    const { download } = session.build(runner, program);
    if (download === undefined) throw new Error(`${runner.name} builds nothing for a browser`);
    return gzipSync(readFileSync(download), { level: 9 }).length;
  }

  const coldSeconds = (runner: Runner, program: Program): number =>
    Math.min(
      session.build(runner, program).seconds,
      leastOf(session.repeats(3) - 1, () => timedBuild(runner, program).seconds),
    );

  function compare(title: string, digits: number, measure: (runner: Runner, program: Program) => number): Column[] {
    const ours = { title, digits, values: programs.map((program) => measure(bantamWasm, program)) };
    if (!session.runners.includes(jsoo)) return [ours];
    const theirs = { title: jsoo.name, digits, values: programs.map((program) => measure(jsoo, program)) };
    return [
      ours,
      theirs,
      { title: "ratio", digits: 2, values: ours.values.map((value, at) => value / theirs.values[at]) },
    ];
  }

  const alone = programs.map((program) => gzipBytes(bantamWasmAlone, program));
  const columns = [
    { title: `gzipped bytes, \`${bantamWasmAlone.name}\``, digits: 0, values: alone },
    ...compare("all exports", 0, gzipBytes),
    ...compare("cold build, s", 2, coldSeconds),
    { title: "warm rebuild, ms", digits: 0, values: await rebuildMilliseconds(programs, session.repeats(9)) },
  ];
  const rows = programs.map(({ name }, at) => [
    name,
    ...columns.map(({ values, digits }) => fixed(values[at], digits)),
  ]);
  rows.push(["mean", ...columns.map(({ values, digits }) => fixed(mean(values), digits))]);
  return { markdown: table(["program", ...columns.map(({ title }) => title)], rows) };
}

/** What a web project pays for each program: bytes to download, a cold build, and a rebuild in the dev server. */
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { execute, leastOf } from "../commands.ts";
import type { Edit } from "../dev-server.ts";
import type { Program } from "../programs.ts";
import { bantamWasm, bantamWasmAlone } from "../runners/bantam.ts";
import { jsoo } from "../runners/ocaml.ts";
import type { Runner } from "../runners/runner.ts";
import { type Section, type Session, timedBuild } from "../session.ts";
import { fixed, mean, table } from "../tables.ts";

type Column = Readonly<{ title: string; digits: number; values: readonly number[] }>;

const devServer = fileURLToPath(new URL("../dev-server.js", import.meta.url));

export function builds(session: Session): Section {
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

  /** In a process of its own, so that neither kind of edit warms the engine for the other. */
  function rebuilds(title: string, edit: Edit): Column {
    const paths = programs.map(({ path }) => path);
    const printed = execute([process.execPath, devServer, edit, String(session.repeats(9)), ...paths]);
    return { title, digits: 0, values: printed.trim().split("\n").map(Number) };
  }

  const alone = programs.map((program) => gzipBytes(bantamWasmAlone, program));
  const columns = [
    { title: `gzipped bytes, \`${bantamWasmAlone.name}\``, digits: 0, values: alone },
    ...compare("all exports", 0, gzipBytes),
    ...compare("cold build, s", 2, coldSeconds),
    rebuilds("rebuild: new export, ms", "export"),
    rebuilds("edited body, ms", "body"),
  ];
  const rows = programs.map(({ name }, at) => [
    name,
    ...columns.map(({ values, digits }) => fixed(values[at], digits)),
  ]);
  rows.push(["mean", ...columns.map(({ values, digits }) => fixed(mean(values), digits))]);
  return { markdown: table(["program", ...columns.map(({ title }) => title)], rows) };
}

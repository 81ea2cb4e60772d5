/** What the largest inputs cost beside ones of a tenth of their size, and how soon those without end are refused. */
import { spawn } from "node:child_process";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Readable } from "node:stream";
import { text } from "node:stream/consumers";
import { pathToFileURL } from "node:url";
import { execute, scratchFolder } from "../commands.ts";
import { copiesOf } from "../copies.ts";
import { oversized, runaways } from "../limits/runaways.ts";
import { others, promised, type Shape, sourceOf } from "../limits/shapes.ts";
import { cli } from "../runners/bantam.ts";
import type { Section, Session } from "../session.ts";
import { table } from "../tables.ts";

const reportUsage = new URL("../limits/report-usage.js", import.meta.url).href;

type Build = Readonly<{ seconds: number; megabytes: number; status: number | null; errors: string; module: string }>;

async function build(source: string): Promise<Build> {
  const folder = scratchFolder();
  writeFileSync(join(folder, "large.g"), source);
  const args = [
    "--import",
    reportUsage,
    cli,
    "build",
    "large.g",
    "-o",
    ".",
    "--proofs",
    "skip",
    "--frontend",
    "builtin",
  ];
  const child = spawn(process.execPath, args, { cwd: folder, stdio: ["ignore", "ignore", "pipe", "pipe"] });
  const read = (descriptor: number): Promise<string> => text(child.stdio[descriptor] as Readable);
  const [errors, report, [status]] = await Promise.all([read(2), read(3), once(child, "exit")]);
  const { userCPUTime, systemCPUTime, maxRSS }: NodeJS.ResourceUsage = JSON.parse(report || "{}");
  const module = pathToFileURL(join(folder, "large.mjs")).href;
  return { seconds: (userCPUTime + systemCPUTime) / 1e6, megabytes: maxRSS / 1024, status, errors, module };
}

function realDefinitions({ programs }: Session): Shape {
  const [{ small }] = programs;
  return {
    name: "bytes of real definitions",
    size: 10_000_000,
    definitions: (bytes) =>
      `Close Scope Z_scope.\n${copiesOf(programs, bytes, "bytes")}Definition main := Copy0.bench ${small.size}%Z.`,
    answer: () => BigInt(small.checksum),
  };
}

async function buildAndRun(session: Session, shape: Shape, size: number): Promise<Build> {
  const built = await build(sourceOf(shape, size));
  const script = `console.log(String((await import(${JSON.stringify(built.module)})).main))`;
  const answer = built.status === 0 ? execute([process.execPath, "--input-type=module", "-e", script]) : built.errors;
  if (answer.trim() !== String(shape.answer(size)))
    session.faults.push(`${size} ${shape.name}: ${answer.slice(0, 200)}`);
  return built;
}

async function shapeRow(session: Session, shape: Shape): Promise<string[]> {
  const size = session.isQuick ? shape.size / 10 : shape.size;
  const small = await buildAndRun(session, shape, size / 10);
  const large = await buildAndRun(session, shape, size);
  const compare = (figure: "seconds" | "megabytes", digits: number): string[] => [
    small[figure].toFixed(digits),
    large[figure].toFixed(digits),
    (large[figure] / small[figure]).toFixed(1),
  ];
  return [`${size.toLocaleString("en")} ${shape.name}`, ...compare("seconds", 1), ...compare("megabytes", 0)];
}

async function refusalRow(session: Session, name: string, source: string): Promise<string[]> {
  const { seconds, megabytes, status, errors } = await build(source);
  if (status !== 1 || !/^large\.g:\d+:\d+: error: .*(than Bantam allows|does not end|past the limit)/.test(errors))
    session.faults.push(`${name} was not refused: ${errors.slice(0, 200)}`);
  return [name, seconds.toFixed(1), megabytes.toFixed(0)];
}

/** Two workers take the tasks in order. The first task takes about as long as all the others. */
async function twoAtATime<Result>(tasks: readonly (() => Promise<Result>)[]): Promise<Result[]> {
  const results: Result[] = [];
  const waiting = tasks.entries();
  async function work(): Promise<void> {
    for (const [at, task] of waiting) results[at] = await task();
  }
  await Promise.all([work(), work()]);
  return results;
}

export async function limits(session: Session): Promise<Section> {
  const all = [realDefinitions(session), ...promised, ...others];
  const rows = await twoAtATime([
    ...all.map((shape) => () => shapeRow(session, shape)),
    ...Object.entries({ ...runaways, ...oversized() }).map(
      ([name, source]) =>
        () =>
          refusalRow(session, name, source),
    ),
  ]);
  const [shapes, refusals] = [rows.slice(0, all.length), rows.slice(all.length)];
  const tables = [
    table(["", "a tenth, s", "all, s", "ratio", "a tenth, MB", "all, MB", "ratio"], shapes),
    table(["refused", "s", "MB"], refusals),
  ];
  return { markdown: tables.join("\n\n") };
}

/** What the largest inputs cost beside ones of a tenth of their size, and how soon those without end are refused. */
import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { execute, scratchFolder } from "../commands.ts";
import { copiesOf } from "../copies.ts";
import { runaways } from "../limits/runaways.ts";
import { others, promised, type Shape, sourceOf } from "../limits/shapes.ts";
import { cli } from "../runners/bantam.ts";
import type { Section, Session } from "../session.ts";
import { table } from "../tables.ts";

const reportPeak = new URL("../limits/report-peak.js", import.meta.url).href;

type Build = Readonly<{ seconds: number; megabytes: number; status: number | null; errors: string; module: string }>;

function build(source: string): Build {
  const folder = scratchFolder();
  writeFileSync(join(folder, "large.g"), source);
  const args = [
    "--import",
    reportPeak,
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
  const start = performance.now();
  const { status, output } = spawnSync(process.execPath, args, {
    cwd: folder,
    stdio: ["ignore", "ignore", "pipe", "pipe"],
  });
  const seconds = (performance.now() - start) / 1000;
  const module = pathToFileURL(join(folder, "large.mjs")).href;
  return { seconds, megabytes: Number(output[3]) / 1024, status, errors: String(output[2]), module };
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

function shapeRow(session: Session, shape: Shape): string[] {
  const sizes = [shape.size / 10, shape.size].map((size) => (session.isQuick ? size / 10 : size));
  const [small, large] = sizes.map((size) => {
    const built = build(sourceOf(shape, size));
    const script = `console.log(String((await import(${JSON.stringify(built.module)})).main))`;
    const answer = built.status === 0 ? execute([process.execPath, "--input-type=module", "-e", script]) : built.errors;
    if (answer.trim() !== String(shape.answer(size)))
      session.faults.push(`${size} ${shape.name}: ${answer.slice(0, 200)}`);
    return built;
  });
  const compare = (figure: "seconds" | "megabytes", digits: number): string[] => [
    small[figure].toFixed(digits),
    large[figure].toFixed(digits),
    (large[figure] / small[figure]).toFixed(1),
  ];
  return [`${sizes[1].toLocaleString("en")} ${shape.name}`, ...compare("seconds", 1), ...compare("megabytes", 0)];
}

function refusalRow(session: Session, name: string, source: string): string[] {
  const { seconds, megabytes, status, errors } = build(source);
  if (status !== 1 || !/^large\.g:\d+:\d+: error: .*(than Bantam allows|does not end)/.test(errors))
    session.faults.push(`${name} was not refused: ${errors.slice(0, 200)}`);
  return [name, seconds.toFixed(1), megabytes.toFixed(0)];
}

export function limits(session: Session): Section {
  const shapes = [realDefinitions(session), ...promised, ...others].map((shape) => shapeRow(session, shape));
  const refusals = Object.entries(runaways).map(([name, source]) => refusalRow(session, name, source));
  const tables = [
    table(["", "a tenth, s", "all, s", "ratio", "a tenth, MB", "all, MB", "ratio"], shapes),
    table(["refused", "s", "MB"], refusals),
  ];
  return { markdown: tables.join("\n\n") };
}

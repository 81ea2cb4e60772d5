import { join } from "node:path";
import { parseArgs } from "node:util";
import { describeMachine, writePage } from "./page.ts";
import { choose, loadPrograms, projectRoot, UsageError } from "./programs.ts";
import { bantamRunners, peers } from "./runners/index.ts";
import type { Runner } from "./runners/runner.ts";
import { boundary } from "./sections/boundary.ts";
import { builds } from "./sections/builds.ts";
import { limits } from "./sections/limits.ts";
import { more } from "./sections/more.ts";
import { native } from "./sections/native.ts";
import { scaling } from "./sections/scaling.ts";
import { speed } from "./sections/speed.ts";
import { succinct } from "./sections/succinct.ts";
import { type Section, Session } from "./session.ts";

const usage = `Usage: pnpm bench [PROGRAM…] [options]

  --section NAME   speed, more, builds, scaling, limits, boundary, native or succinct; may be repeated
  --runner NAME    only this runner; may be repeated
  --dir FOLDER     take NAME.g and sizes.json from here
  --quick          small sizes and single runs, to see that everything works
  --write          put the tables and the chart in docs/`;

const sections: Record<string, (session: Session) => Section | Promise<Section>> = {
  speed,
  more,
  builds,
  scaling,
  limits,
  boundary,
  native,
  succinct,
};

function parseOptions() {
  try {
    return parseArgs({
      allowPositionals: true,
      options: {
        section: { type: "string", multiple: true, default: [] },
        runner: { type: "string", multiple: true, default: [] },
        dir: { type: "string" },
        quick: { type: "boolean", default: false },
        write: { type: "boolean", default: false },
        help: { type: "boolean", default: false },
      },
    });
  } catch (error) {
    throw new UsageError(error instanceof Error ? error.message : String(error));
  }
}

function installedRunners(wanted: readonly string[]): Runner[] {
  const all = [...bantamRunners, ...peers];
  const names = choose(
    "runner",
    all.map(({ name }) => name),
    wanted,
  );
  return all.filter((runner) => {
    if (!names.includes(runner.name)) return false;
    const isInstalled = runner.isInstalled();
    if (!isInstalled) console.error(`${runner.name} is not installed, and is left out`);
    return isInstalled;
  });
}

async function main(): Promise<number> {
  const { values: options, positionals } = parseOptions();
  if (options.help) {
    console.log(usage);
    return 0;
  }
  if (options.write && (options.quick || options.dir || positionals.length + options.runner.length > 0)) {
    throw new UsageError("--write needs a full run: the standard programs at their full sizes, under every runner.");
  }
  const names = choose("section", Object.keys(sections), options.section);
  const programs = loadPrograms(options.dir ?? join(projectRoot, "bench/programs"), positionals);
  const session = new Session(programs, installedRunners(options.runner), options.quick);

  const results = new Map<string, Section>([["machine", { markdown: describeMachine() }]]);
  for (const name of names) results.set(name, await sections[name](session));
  console.log([...results.values()].map(({ markdown }) => markdown).join("\n\n"));
  for (const fault of session.faults) console.error(`Failed: ${fault}`);
  if (session.faults.length > 0) return 1;
  if (options.write) writePage(results);
  return 0;
}

try {
  process.exitCode = await main();
} catch (error) {
  if (!(error instanceof UsageError)) throw error;
  console.error(`${error.message}\n\n${usage}`);
  process.exitCode = 2;
}

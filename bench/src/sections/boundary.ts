/** What it costs to cross between JavaScript and a module, beside the least that plain JavaScript needs for the same. */
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { execute, leastOf, scratchFolder, secondsFor } from "../commands.ts";
import { projectRoot } from "../programs.ts";
import type { Section, Session } from "../session.ts";
import { fixed, table } from "../tables.ts";

type Calls = Readonly<{
  add(a: bigint | number, b: bigint | number): bigint;
  first(items: readonly bigint[]): bigint;
  stored(): readonly bigint[];
}>;

const count = 1_000_000;

function build(source: string, stem: string): string {
  const folder = scratchFolder();
  const cli = join(projectRoot, "packages/cli/bin/bantam.js");
  execute([process.execPath, cli, "build", join(projectRoot, source), "-o", folder, "--proofs", "skip"]);
  return pathToFileURL(join(folder, `${stem}.mjs`)).href;
}

/** In a fresh process that has imported something already. `firstCall` starts the WebAssembly. */
function importMilliseconds(url: string, firstCall: string): number {
  const script = `await import(${JSON.stringify(new URL("../tables.js", import.meta.url).href)});
    const start = performance.now();
    const loaded = await import(${JSON.stringify(url)});
    ${firstCall};
    console.log(performance.now() - start);`;
  return Number(execute([process.execPath, "--input-type=module", "-e", script]));
}

export async function boundary(session: Session): Promise<Section> {
  const calls: Calls = await import(build("bench/boundary/calls.g", "calls"));
  const runs = session.repeats(15);
  const nanoseconds = (work: () => unknown): number => (leastOf(runs, () => secondsFor(work)) * 1e9) / count;
  const items = Array.from({ length: count }, (_, at) => BigInt(at));
  const words = BigInt64Array.from(items);

  function sumWith(add: Calls["add"]): void {
    let total = 0n;
    for (const item of items) total = add(total, item);
    if (total !== BigInt((count * (count - 1)) / 2)) session.faults.push("add gives a wrong sum");
  }
  if (calls.stored().at(-1) !== items.at(-1) || calls.first(items) !== 0n)
    session.faults.push("a list crosses wrongly");

  const typical = build("bench/programs/rbtree.g", "rbtree");
  const empty = new URL("../timing.js", import.meta.url).href;
  const rows: [string, number, string, number][] = [
    [
      "call with two integers, ns",
      nanoseconds(() => sumWith(calls.add)),
      "a JavaScript function",
      nanoseconds(() => sumWith((a, b) => BigInt(a) + BigInt(b))),
    ],
    [
      "list going in, ns an item",
      nanoseconds(() => calls.first(items)),
      "`BigInt64Array.from`",
      nanoseconds(() => BigInt64Array.from(items)),
    ],
    [
      "list coming out, ns an item",
      nanoseconds(() => calls.stored()),
      "`Array.from`",
      nanoseconds(() => Array.from(words)),
    ],
    [
      "import of rbtree and first call, ms",
      leastOf(runs, () => importMilliseconds(typical, "loaded.bench(0)")),
      "a small module",
      leastOf(runs, () => importMilliseconds(empty, "")),
    ],
  ];
  const cells = rows.map(([what, ours, peer, theirs]) => [
    what,
    fixed(ours, 1),
    peer,
    fixed(theirs, 1),
    fixed(ours / theirs, 2),
  ]);
  return { markdown: table(["crossing", "Bantam", "peer", "peer's time", "ratio"], cells) };
}

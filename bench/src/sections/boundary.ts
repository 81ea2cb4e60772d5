/** What it costs to cross between JavaScript and a module, beside the least that plain JavaScript needs for the same. */
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { execute, leastOf, scratchFolder, secondsFor } from "../commands.ts";
import { projectRoot } from "../programs.ts";
import type { Section, Session } from "../session.ts";
import { fixed, table } from "../tables.ts";

type Calls = Readonly<{
  add(a: bigint, b: bigint): bigint;
  first(items: readonly bigint[]): bigint;
  store(items: readonly bigint[]): object;
  fetch(items: object): readonly bigint[];
  add_first(items: object, n: number): bigint;
}>;

type Row = readonly [what: string, ours: number, peer: string, theirs: number];

const count = 1_000_000;
const sumOfAll = BigInt((count * (count - 1)) / 2);

function build(source: string, stem: string): string {
  const folder = scratchFolder();
  const cli = join(projectRoot, "packages/cli/bin/bantam.js");
  execute([process.execPath, cli, "build", join(projectRoot, source), "-o", folder, "--proofs", "skip"]);
  return pathToFileURL(join(folder, `${stem}.mjs`)).href;
}

/** For `work` that does `count` things. */
const nanoseconds = (session: Session, work: () => unknown): number =>
  (leastOf(session.repeats(15), () => secondsFor(work)) * 1e9) / count;

/** Each loop is written out, as in a user's program: a shared one would keep the engine from inlining its callee. */
function callRows(session: Session, { add, add_first, store }: Calls): Row[] {
  const items = Array.from({ length: count }, (_, at) => BigInt(at));
  const handle = store([0n]);
  const firsts = new WeakMap([[handle, 0n]]);
  const plainAdd = (a: bigint, b: bigint): bigint => BigInt(a) + BigInt(b);
  const plainAddFirst = (key: object, n: number): bigint => (firsts.get(key) ?? 1n) + BigInt(n);
  const time = (sum: () => bigint): number =>
    nanoseconds(session, () => sum() === sumOfAll || session.faults.push("a call gives a wrong sum"));
  const integers = time(() => {
    let sum = 0n;
    for (let at = 0; at < count; at++) sum = add(sum, items[at]);
    return sum;
  });
  const plainIntegers = time(() => {
    let sum = 0n;
    for (let at = 0; at < count; at++) sum = plainAdd(sum, items[at]);
    return sum;
  });
  const handles = time(() => {
    let sum = 0n;
    for (let at = 0; at < count; at++) sum += add_first(handle, at);
    return sum;
  });
  const plainHandles = time(() => {
    let sum = 0n;
    for (let at = 0; at < count; at++) sum += plainAddFirst(handle, at);
    return sum;
  });
  return [
    ["call with two integers, ns", integers, "a JavaScript function", plainIntegers],
    ["call with a handle and an integer, ns", handles, "one with a `WeakMap`", plainHandles],
  ];
}

function listRows(session: Session, { first, store, fetch }: Calls, length: number): Row[] {
  const repeated = (work: () => unknown): number =>
    nanoseconds(session, () => {
      for (let done = 0; done < count; done += length) work();
    });
  const bytes = Array.from({ length }, (_, at) => BigInt(at % 256));
  const large = Array.from({ length }, (_, at) => 2n ** 40n + BigInt(at));
  const list = `list of ${length.toLocaleString("en")}`;
  const comingOut = (what: string, items: readonly bigint[]): Row => {
    const [stored, words] = [store(items), BigInt64Array.from(items)];
    if (fetch(stored).some((item, at) => item !== items[at])) session.faults.push("a list crosses wrongly");
    const copy = (): bigint[] => {
      const copied = new Array<bigint>(length);
      for (let at = 0; at < length; at++) copied[at] = words[at];
      return copied;
    };
    return [
      `${list} ${what} out, ns an item`,
      repeated(() => fetch(stored)),
      "a loop over 64-bit words",
      repeated(copy),
    ];
  };
  return [
    [
      `${list} in, ns an item`,
      repeated(() => first(large)),
      "`BigInt64Array.from`",
      repeated(() => BigInt64Array.from(large)),
    ],
    comingOut("bytes", bytes),
    comingOut("large values", large),
  ];
}

/** Each is timed in a fresh process. Node's loader is slow for its first few modules, so it is given some before. */
function importRows(session: Session): Row[] {
  const plain = pathToFileURL(join(scratchFolder(), "plain.mjs"));
  writeFileSync(plain, "export const one = 1;");
  const milliseconds = (url: URL | string, firstCall: string): number => {
    const script = `for (const query of ["?1", "?2", "?3"]) await import(${JSON.stringify(plain)} + query);
      const start = performance.now();
      const loaded = await import(${JSON.stringify(url)});
      ${firstCall};
      console.log(performance.now() - start);`;
    return leastOf(session.repeats(15), () => Number(execute([process.execPath, "--input-type=module", "-e", script])));
  };
  const typical = build("bench/programs/rbtree.g", "rbtree");
  const peer = ["a module of one line", milliseconds(plain, "")] as const;
  return [
    ["import of rbtree, ms", milliseconds(typical, ""), ...peer],
    ["the same with a first call, ms", milliseconds(typical, "loaded.bench(0)"), ...peer],
  ];
}

export async function boundary(session: Session): Promise<Section> {
  const calls: Calls = await import(build("bench/boundary/calls.g", "calls"));
  const rows = [
    ...callRows(session, calls),
    ...[10, 10_000, count].flatMap((length) => listRows(session, calls, length)),
    ...importRows(session),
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

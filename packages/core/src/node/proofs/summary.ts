/** What `bantam check` says of a file's theorems, and of what its exports rest on. */
import type { CheckedProgram } from "../../front-end/program.ts";
import { constantsOf, selectExports } from "../../interface/selection.ts";
import type { Environment } from "../../kernel/environment.ts";
import { forEachSubterm } from "../../kernel/traverse.ts";
import { reliancesOfEach } from "../coq/assumptions.ts";
import type { Development } from "../coq/development.ts";

/** `unproved` is what the theorem itself is, when it is among its own reliances. */
type Findings = Readonly<{
  theorems: readonly string[];
  reliances: ReadonlyMap<string, readonly string[]>;
  unproved(name: string): "unchecked" | "admitted";
}>;

const isTheorem = (keyword: string | undefined): boolean =>
  /^(Theorem|Lemma|Fact|Remark|Corollary|Proposition|Property)$/.test(keyword ?? "");

function reachable(env: Environment, root: string): Set<string> {
  const found = new Set([root]);
  for (const name of found) {
    const { type, body } = env.constant(name);
    for (const term of "term" in body ? [type, body.term] : [type]) {
      forEachSubterm(term, (part) => {
        if (part.kind === "constant") found.add(part.name);
        return true;
      });
    }
  }
  return found;
}

function askKernel({ env, members, assumptions }: CheckedProgram, exports: readonly string[]): Findings {
  const kinds = new Map(assumptions.map(({ name, kind }) => [name, kind]));
  const theorems = constantsOf(members)
    .filter(
      ({ origin, global }) =>
        isTheorem(origin?.keyword) || (origin?.keyword === "Example" && !exports.includes(global)),
    )
    .map(({ global }) => global);
  const isAssumed = (name: string): boolean => kinds.has(name) || env.constant(name).body.kind === "axiom";
  const reliancesOf = (root: string): string[] => (kinds.size === 0 ? [] : [...reachable(env, root)].filter(isAssumed));
  return {
    theorems,
    reliances: new Map([...theorems, ...exports].map((name) => [name, reliancesOf(name)])),
    unproved: (name) => (kinds.get(name) === "unchecked" ? "unchecked" : "admitted"),
  };
}

async function askCoq(development: Development, exports: readonly string[]): Promise<Findings> {
  const { constants, written } = development.main;
  const declared = new Set(constants.map(({ name }) => name));
  const theorems = [...written]
    .filter(
      ([name, { origin }]) =>
        declared.has(name) && (isTheorem(origin.keyword) || (origin.keyword === "Example" && !exports.includes(name))),
    )
    .map(([name]) => name);
  const names = [...theorems, ...exports.filter((name) => declared.has(name))];
  const answers = await reliancesOfEach(development, names);
  const texts = answers.map((reliances) =>
    reliances.map(({ name, waiver }) => (waiver ? `${name} (${waiver})` : name)),
  );
  return { theorems, reliances: new Map(names.map((name, at) => [name, texts[at]])), unproved: () => "admitted" };
}

/** Without a `development`, it says what Bantam's own kernel has checked. */
export async function summarise(checked: CheckedProgram, development: Development | undefined): Promise<string[]> {
  const exports = constantsOf(selectExports(checked)).map(({ global }) => global);
  const { theorems, reliances, unproved } = development
    ? await askCoq(development, exports)
    : askKernel(checked, exports);
  const short = (name: string): string =>
    name.startsWith(`${checked.library}.`) ? name.slice(checked.library.length + 1) : name;
  const listed = (names: readonly string[]): string => names.map(short).join(", ");

  const theoremLines = theorems.map((name) => {
    const assumed = reliances.get(name) ?? [];
    if (assumed.includes(name)) return `  ${unproved(name).padEnd(9)}  ${short(name)}`;
    return `  proved     ${short(name)}${assumed.length > 0 ? `, assuming ${listed(assumed)}` : ""}`;
  });
  const resting = exports.filter((name) => reliances.get(name)?.length);
  const exportLines = resting.map((name) => `  ${short(name)} rests on ${listed(reliances.get(name) ?? [])}`);
  const closed = exports.filter((name) => reliances.get(name)?.length === 0);
  if (closed.length > 0) exportLines.push(`  no axiom is needed by ${listed(closed)}`);
  const checker = development ? `Coq ${development.coq.version}` : "Bantam's kernel alone";
  return [
    ...(theoremLines.length > 0
      ? [`Theorems of ${checked.files[0].path}, as checked by ${checker}:`, ...theoremLines]
      : []),
    ...(exportLines.length > 0 ? [`Exports of ${checked.files[0].path}:`, ...exportLines] : []),
  ];
}

/** What theorems and definitions rest on, according to `Print Assumptions`. */
import { typedNamesIn } from "../../coq/printed/answers.ts";
import { placesOf, withCoqRoot } from "../../coq/printed/library-names.ts";
import { floatName, intName } from "../../kernel/literals.ts";
import { arrayName } from "../../natives/primitives.ts";
import { isNative } from "../../natives/table.ts";
import type { Development } from "./development.ts";

/** `name` is in full where Coq's short one is unambiguous. `waiver` says which of Coq's checks was off, if it is no axiom. */
export type Reliance = Readonly<{ name: string; waiver?: string }>;

const activity = "listing the axioms that the proofs rest on";

const isPrimitive = (name: string): boolean => [intName, floatName, arrayName].includes(name) || isNative(name);

function reliancesIn(answer: string, libraries: readonly string[]): Reliance[] {
  const inFull = (name: string): string => {
    const places = placesOf(name, libraries);
    return places.length === 1 ? withCoqRoot([places[0].library, ...places[0].path].join(".")) : name;
  };
  const axioms = typedNamesIn(answer).map(({ name }) => ({ name: inFull(name) }));
  const waivers = [...answer.matchAll(/^(\S+)\s+((?:is\s+assumed|relies)\s[^.]*)\./gm)].map(([, name, waiver]) => ({
    name: inFull(name),
    waiver: waiver.replace(/\s+/g, " "),
  }));
  return [...axioms.filter(({ name }) => !isPrimitive(name)), ...waivers];
}

/** For all of `names` together. Coq walks the proofs only once. */
export async function reliancesOfAll(development: Development, names: readonly string[]): Promise<Reliance[]> {
  const lets = names.map((name) => `let _ := @${name} in`).join(" ");
  const [, answer] = await development.ask(
    [`Definition bantam_all := ${lets} Set.`, "Print Assumptions bantam_all."],
    activity,
  );
  return reliancesIn(answer, development.libraries).filter(({ name }) => !name.endsWith("bantam_all"));
}

export async function reliancesOfEach(development: Development, names: readonly string[]): Promise<Reliance[][]> {
  if ((await reliancesOfAll(development, names)).length === 0) return names.map(() => []);
  const answers = await development.ask(
    names.map((name) => `Print Assumptions ${name}.`),
    activity,
  );
  return answers.map((answer) => reliancesIn(answer, development.libraries));
}

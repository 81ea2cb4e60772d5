/** What a file that Coq has compiled offers, in the order of its source. */
import { baseName } from "../../environment/reference.ts";
import type { Member } from "../../front-end/program.ts";
import type { Development } from "./development.ts";

/** What Coq, Program, Function and Equations define beside a user's definition. */
const generated = [
  /^(internal|R|Functional(Elimination|Induction)|[Nn]oConfusion(Hom)?(Package)?)_/,
  /_(rect|rec|ind|sind|terminate|tcc|F|equation|func|functional|elim|unfold|pack|sig|Signature|correct|complete)$/,
  /_(obligations?|subproof|subterm|clause|graph|equation|unfold)(_?\w+)?$/,
];

const isGenerated = (name: string): boolean => generated.some((pattern) => pattern.test(baseName(name)));

function enclosing(name: string, library: string): string[] {
  const path = name.slice(library.length + 1).split(".");
  return path.map((_, at) => [library, ...path.slice(0, at + 1)].join("."));
}

/** The full names of the main file's own definitions, and of its theorems. */
export function candidatesOf(development: Development): string[] {
  const { constants, written, library } = development.main;
  const isUsers = (name: string | undefined): boolean =>
    name === undefined || development.units.some((unit) => unit.library === name);
  const positionOf = (name: string): number =>
    enclosing(name, library).reduce(
      (position, each) => written.get(each)?.origin.span.start ?? position,
      Number.MAX_SAFE_INTEGER,
    );
  return (
    constants
      .map(({ name }) => name)
      .filter((name) => (written.has(name) ? !written.get(name)?.origin.local : !isGenerated(name)))
      // An instance of a library's functor has hundreds of members, of which a program means to export none.
      .filter((name) => enclosing(name, library).every((each) => isUsers(written.get(each)?.instanceOf)))
      .map((name) => ({ name, position: positionOf(name) }))
      .sort((first, second) => first.position - second.position || (first.name < second.name ? -1 : 1))
      .map(({ name }) => name)
  );
}

export function membersOf(
  development: Development,
  names: readonly string[],
  prefix = `${development.main.library}.`,
): Member[] {
  const groups = new Map<string, string[]>();
  for (const name of names) {
    const [first] = /^[^.]+\.?/.exec(name.slice(prefix.length)) ?? [""];
    const group = groups.get(first) ?? [];
    group.push(name);
    groups.set(first, group);
  }
  return [...groups].map(([name, group]): Member => {
    if (name.endsWith("."))
      return { kind: "module", name: name.slice(0, -1), members: membersOf(development, group, prefix + name) };
    return { kind: "constant", name, global: group[0], origin: development.written(group[0])?.origin };
  });
}

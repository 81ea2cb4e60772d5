/** Generates a well-typed Gallina program, whose `main : list Z` shows what each of its definitions computes. */
import { integer } from "./introductions.ts";
import { helpers } from "./prelude.ts";
import { randomFrom } from "./random.ts";
import { bounded, fixpoints, recursiveType } from "./recursions.ts";
import { bindersOf, Context, term, textOf } from "./terms.ts";
import { arrow, arrows, declareTypes, list, nat, positive, Z } from "./types.ts";

/** `items` are declarations, each a tree of text with the `names` that it defines. The last is `main`. */
export function generateProgram(seed) {
  const shared = { random: randomFrom(seed), declared: [], names: 0, deepest: 0 };
  const { random } = shared;
  const items = random.some(0, 2, () => {
    const { block, text } = declareTypes(random, shared.declared);
    shared.declared.push(...block);
    return {
      names: block.flatMap(({ text: name, constructors }) => [
        name,
        `show_${name}`,
        ...constructors.map((each) => each.name),
      ]),
      parts: [text],
    };
  });

  let cx = new Context(shared);
  const defined = random.some(2, 4, () => {
    shared.deepest = 0;
    const inner = cx.sized(12 + random.below(30));
    const { entry, name, parts } = random.chance(0.55) ? fixpoint(inner) : definition(inner);
    items.push({ names: [name], parts });
    cx = cx.bind({ ...entry, loops: shared.deepest });
    return entry;
  });
  items.push({ names: ["main"], parts: main(cx, defined) });
  return { items };
}

function definition(cx) {
  const params = cx.random.some(0, 3, () => cx.variable(cx.anyType(2)));
  const [result, { text: name }] = [cx.anyType(2), cx.variable(undefined, "def")];
  return {
    name,
    entry: {
      text: name,
      type: arrows(
        params.map(({ type }) => type),
        result,
      ),
    },
    parts: [
      `Definition ${name} ${bindersOf(params)} : ${result.text} :=\n  `,
      cx.bind(...params).generate(result),
      ".",
    ],
  };
}

function fixpoint(cx) {
  const { random } = cx;
  const [subjectType, result] = [recursiveType(cx), cx.anyType(2)];
  const fixed = random.some(0, 1, () => cx.variable(arrow(cx.anyType(), random.pick([result, cx.anyType()]))));
  const others = random.some(0, 2, () => random.pick([result, cx.anyType()]));
  const { bodies, name } = fixpoints(cx, subjectType, fixed, others, result);
  // Numbers are cut down on the way in, since recursion on a large one would not end.
  const [subject, isNumber] = [cx.variable(subjectType), subjectType === nat || subjectType === positive];
  const cut = bounded({ generate: (type) => (type === Z ? `Zpos ${subject.text}` : subject.text) }, subjectType).join(
    "",
  );
  const text = isNumber
    ? `(fun ${bindersOf([...fixed, subject])} => ${name} ${fixed.map((each) => each.text).join(" ")} ${cut})`
    : name;
  return {
    name,
    entry: { text, type: arrows([...fixed.map(({ type }) => type), subjectType, ...others], result) },
    parts: ["Fixpoint ", ...bodies, "."],
  };
}

/** The inputs come out of a list, so that the optimiser cannot compute the answer beforehand. */
function main(outer, defined) {
  const { random } = outer;
  const [a, b] = [outer.variable(Z), outer.variable(Z)];
  const derived = [
    { text: `[${a.text}; ${b.text}; 3%Z]`, type: list(Z) },
    { text: `(Z.to_nat (${b.text} mod 5))`, type: nat },
  ];
  const cx = outer.bind(...derived, a, b);
  const shown = defined.map((entry) => {
    let { type } = entry;
    const args = [];
    for (; type.kind === "arrow"; type = type.to) args.push([" ", cx.sized(3 + random.below(6)).generate(type.from)]);
    return term(list(Z))`let v : ${type.text} := ${term(type)`${entry.text}${args}`} in ${type.show("v")}`;
  });
  const inputs = random.some(3, 3, () => `(${integer(random)}, ${integer(random)})`);
  return [
    `Definition main : list Z :=\n  flat_map (fun '(${a.text}, ${b.text}) =>\n    `,
    ...shown.flatMap((each) => [each, " ++\n    "]),
    `[]) [${inputs.join("; ")}].`,
  ];
}

/** The declarations that `main` needs. */
export function sourceOf({ items }) {
  const all = [
    ...helpers.map(([name, text]) => ({ names: [name], text })),
    ...items.map((item) => ({ names: item.names, text: textOf(item) })),
  ];
  const mentioned = new Set(["main"]);
  const needed = all.reverse().filter(({ names, text }) => {
    const isNeeded = names.some((name) => mentioned.has(name));
    if (isNeeded) for (const word of text.match(/\w+/g)) mentioned.add(word);
    return isNeeded;
  });
  return needed
    .reverse()
    .map(({ text }) => `${text}\n`)
    .join("");
}

/** The terms that loop: fixpoints, folds, streams, monads, and recursion over types that depend on a number. */
import { matchEach } from "./eliminations.ts";
import { bindersOf, term } from "./terms.ts";
import { arrows, bool, list, nat, option, pair, positive, string, Z } from "./types.ts";

/** A type to recurse on. */
export function recursiveType(cx) {
  const declared = cx.shared.declared.filter(({ constructors }) => constructors.length > 1);
  return cx.random.weighted([
    [4, () => nat],
    [6, () => list(cx.anyType())],
    [1, () => cx.random.pick([positive, string])],
    [declared.length > 0 ? 4 : 0, () => cx.random.pick(declared)],
  ])();
}

/** An argument of that type which is small enough to recurse on. */
export function bounded(cx, type) {
  if (type === nat) return ["(Nat.min 5 ", cx.generate(nat), ")"];
  if (type === positive) return ["(Z.to_pos (", cx.generate(Z), " mod 40)%Z)"];
  return type.kind === "list" ? ["(firstn 5 ", cx.generate(type), ")"] : [cx.generate(type)];
}

/**
 * Mutual functions, one for each type of a declared block, or else one or two on the same type. `fixed` are parameters
 * that the recursion passes on unchanged.
 */
export function fixpoints(cx, subjectType, fixed, others, result) {
  const subjects = subjectType.block ?? (cx.random.chance(0.15) ? [subjectType, subjectType] : [subjectType]);
  const group = subjects.map((type) => ({ name: cx.variable(undefined, "go").text, type }));
  const prefix = fixed.map(({ text }) => ` ${text}`).join("");
  const rest = arrows(others, result);
  const calls = (variables) =>
    variables.flatMap(({ text, type }) =>
      group.flatMap(({ name, type: taken }) => {
        if (taken.text === type.text)
          return { text: `(${name}${prefix} ${text})`, type: rest, uses: group.length > 1 ? 1 : 2 };
        const isNested = type.kind === "list" && taken.text === type.item.text && taken.block;
        return isNested ? { text: `(map (${name}${prefix}) ${text})`, type: list(rest), uses: 1 } : [];
      }),
    );
  const bodies = group.flatMap(({ name, type }, index) => {
    const [subject, params] = [cx.variable(type), others.map((each) => cx.variable(each))];
    const inner = cx
      .share(group.length)
      .inLoop()
      .bind(...fixed, subject, ...params);
    const head = `${index > 0 ? " with " : ""}${name} ${bindersOf([...fixed, subject, ...params])} {struct ${subject.text}} : ${result.text} := `;
    return [head, ...matchEach(inner, subject.text, type, result, calls)];
  });
  return { bodies, name: group.find(({ type }) => type === subjectType).name, isMutual: group.length > 1 };
}

function localFixpoint(cx, type) {
  const [subjectType, others] = [recursiveType(cx), cx.random.some(0, 2, () => cx.random.pick([type, cx.anyType()]))];
  const { bodies, name, isMutual } = fixpoints(cx, subjectType, [], others, type);
  const inner = cx.share(6);
  return term(
    type,
  )`(fix ${bodies}${isMutual ? ` for ${name}` : ""}) ${bounded(inner, subjectType)}${others.map((each) => [" ", inner.generate(each)])}`;
}

/** A computation of `type` in the state monad over `option`, whose dictionary is the variable `d`. */
function action(cx, state, type) {
  const [two, three] = [cx.share(2), cx.share(3)];
  const leaves = [
    [2, () => [`(@ret _ d ${type.text} `, cx.generate(type), ")"]],
    [3, () => cx.lambda([state], option(pair(type, state)))],
    [3, () => ["(fun s => Some (", ...two.lambda([state], pair(type, state)), " s))"]],
  ];
  if (cx.size < 5) return cx.random.weighted(leaves)();
  const variable = cx.variable(cx.anyType());
  const body = () => [`(fun ${bindersOf([variable])} => `, ...action(two.bind(variable), state, type), ")"];
  return cx.random.weighted([
    [
      6,
      () => [
        `(@bind _ d ${variable.type.text} ${type.text} `,
        ...action(two, state, variable.type),
        " ",
        ...body(),
        ")",
      ],
    ],
    [
      2,
      () => [
        "(if ",
        three.generate(bool),
        " then ",
        ...action(three, state, type),
        " else ",
        ...action(three, state, type),
        ")",
      ],
    ],
    [
      type.kind === "list" && cx.canLoop ? 12 : 0,
      () => [
        `(for_each d (fun ${bindersOf([variable])} => `,
        ...action(two.inLoop().bind(variable), state, type.item),
        ") ",
        ...bounded(two, list(variable.type)),
        ")",
      ],
    ],
  ])();
}

function monadic(cx, type) {
  const [state, result] = [cx.anyType(), cx.random.pick([type, list(cx.anyType())])];
  const [variable, inner] = [cx.variable(pair(result, state)), cx.share(5)];
  const run = [...action(cx.sized(cx.size), state, result), " ", inner.generate(state)];
  return term(
    type,
  )`match (let d := state_monad ${state.text} option_monad in ${run}) with Some ${variable.text} => ${inner.bind(variable).generate(type)} | None => ${inner.generate(type)} end`;
}

export function recursions(cx, type) {
  const t = term(type);
  const item = cx.anyType();
  const small = cx.share(4);
  const step = (params, result = type) => cx.share(2).inLoop().lambda(params, result);
  const [count, items] = [() => bounded(small, nat), (of = item) => bounded(small, list(of))];
  const isList = type.kind === "list" ? 1 : 0;
  return [
    [5, () => localFixpoint(cx, type)],
    [2, () => t`fold_left ${step([type, item])} ${items()} ${small.generate(type)}`],
    [1, () => t`fold_right ${step([item, type])} ${small.generate(type)} ${items()}`],
    [1, () => t`Nat.iter ${count()} ${step([type])} ${small.generate(type)}`],
    [0.5, () => t`nat_rect (fun _ => ${type.text}) ${small.generate(type)} ${step([nat, type])} ${count()}`],
    [0.5, () => t`count_down ${step([nat, type])} ${count()} ${small.generate(type)}`],
    [0.5, () => t`twice ${step([type])} ${small.generate(type)}`],
    [0.5, () => t`pick ${count()} (unfold ${step([type])} ${small.generate(type)})`],
    [0.5, () => t`let n := ${count()} in feed n ${small.generate(Z)} (collect n ${step([list(Z)])})`],
    [
      0.5,
      () =>
        t`let n := ${count()} in fold_tuple ${step([type, item])} n ${small.generate(type)} (build_tuple ${small.inLoop().lambda([nat], item)} n)`,
    ],
    [1.5, () => monadic(cx, type)],
    [3 * isList, () => t`map ${step([item], type.item)} ${items()}`],
    [2 * isList, () => t`filter ${step([type.item], bool)} ${items(type.item)}`],
    [type === bool ? 3 : 0, () => t`${cx.random.pick(["existsb", "forallb"])} ${step([item])} ${items()}`],
  ];
}

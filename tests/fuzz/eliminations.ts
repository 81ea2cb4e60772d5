/** The terms that can have any type, and do not loop: bindings, matches, applications and casts. */
import { term } from "./terms.ts";
import { arrow, ascii, bool, int, list, N, nat, option, pair, positive, string, subset, Z } from "./types.ts";

/** A pattern for one constructor, with nested ones if `depth` allows, and the variables that it binds. */
export function patternOf(cx, { name, fields }, depth = 0) {
  const parts = fields.map((type) => {
    if (depth > 0 && type.constructors && cx.random.chance(0.4))
      return patternOf(cx, cx.random.pick(type.constructors), depth - 1);
    const variable = cx.variable(type);
    return { text: variable.text, variables: [variable] };
  });
  return {
    text: `(${[name, ...parts.map(({ text }) => text)].join(" ")})`,
    variables: parts.flatMap(({ variables }) => variables),
  };
}

/** A match on each constructor. `extend` gives what else a branch may use, from the variables of its pattern. */
export function matchEach(cx, subject, subjectType, type, extend = () => []) {
  const branches = subjectType.constructors.map((variant) => {
    const { text, variables } = patternOf(cx, variant);
    const inner = cx.bind(...variables, ...extend(variables));
    return [` | ${text} => `, inner.sized(Math.floor(cx.size / (variables.length > 0 ? 1.7 : 4))).generate(type)];
  });
  return ["match ", subject, ` return ${type.text} with`, ...branches.flat(), " end"];
}

function matchable(cx) {
  const type = cx.anyType(2);
  return type.constructors ? type : option(type);
}

function simpleMatch(cx, type) {
  const subjectType = matchable(cx);
  const subject = cx.share(cx.random.pick([3, 100])).generate(subjectType);
  return term(
    type,
  )`${matchEach(cx.sized(cx.size / Math.max(1, subjectType.constructors.length / 2)), subject, subjectType, type)}`;
}

/** The first pattern cannot be exhaustive, so the default is never redundant. */
function nestedMatch(cx, type) {
  const [first, second] = [list(cx.anyType()), matchable(cx)];
  const patterns = [first, second].map(({ constructors }) => patternOf(cx, cx.random.pick(constructors), 2));
  const inner = cx.share(4);
  const body = inner.bind(...patterns.flatMap(({ variables }) => variables)).generate(type);
  return term(
    type,
  )`match ${inner.generate(first)}, ${inner.generate(second)} with ${patterns[0].text}, ${patterns[1].text} => ${body} | _, _ => ${inner.generate(type)} end`;
}

const literalPatterns = [
  [Z, "Z", ["0", "1", "2", "5", "6", "-1", "-4", "255"]],
  [N, "N", ["0", "1", "3", "4", "7"]],
  [positive, "positive", ["1", "2", "3", "6", "8"]],
  [nat, "nat", ["0", "1", "2", "4"]],
  [ascii, "char", ['"a"', '"b"', '"0"', '"255"', '"000"']],
  [string, "string", ['""', '"a"', '"ab"', '"abc"']],
];

function literalMatch(cx, type) {
  const [subjectType, scope, literals] = cx.random.pick(literalPatterns);
  const chosen = literals.filter(() => cx.random.chance(0.5));
  const [inner, other] = [cx.share(chosen.length + 2), cx.variable(subjectType)];
  const branches = chosen.map((text) => [
    ` | (${text})%${scope}`,
    cx.random.chance(0.3) ? [] : [" => ", inner.generate(type)],
  ]);
  const last = branches.at(-1)?.[1].length === 0 ? " | _ => " : ` | ${other.text} => `;
  const fallback = (last.includes("_") ? inner : inner.bind(other)).generate(type);
  return term(type)`match ${inner.generate(subjectType)} with${branches}${last}${fallback} end`;
}

function binding(cx, type) {
  const variable = cx.variable(
    cx.random.chance(0.35) ? arrow(cx.anyType(), cx.random.pick([type, cx.anyType()])) : cx.anyType(2),
  );
  const inner = cx.share(2);
  return term(
    type,
  )`let ${variable.text} : ${variable.type.text} := ${inner.generate(variable.type)} in ${inner.bind(variable).generate(type)}`;
}

/** The branch chooses the type of a pair's second part, so one position holds values of different shapes. */
function dependentPair(cx, type) {
  const [yes, no] = [cx.anyType(), cx.anyType()];
  const inner = cx.share(5);
  const family = `(fun b : bool => if b return Type then ${yes.text} else ${no.text})`;
  const made = [
    `if `,
    inner.generate(bool),
    ` then existT ${family} true `,
    inner.generate(yes),
    ` else existT ${family} false `,
    inner.generate(no),
  ];
  return term(
    type,
  )`match (${made}) with existT _ b v => (match b return ${family} b -> ${type.text} with true => ${inner.lambda([yes], type)} | false => ${inner.lambda([no], type)} end) v end`;
}

export function eliminations(cx, type) {
  const t = term(type);
  const other = cx.anyType();
  const [two, three, four] = [2, 3, 4].map((count) => cx.share(count));
  const named = (each) => {
    const variable = cx.variable(each);
    return [variable.text, three.bind(variable).generate(type)];
  };
  return [
    [7, () => binding(cx, type)],
    [8, () => simpleMatch(cx, type)],
    [2, () => nestedMatch(cx, type)],
    [2, () => literalMatch(cx, type)],
    [5, () => t`if ${three.generate(bool)} then ${three.generate(type)} else ${three.generate(type)}`],
    [2, () => t`${two.generate(arrow(other, type))} ${two.generate(other)}`],
    [1, () => t`fst ${cx.share(1).generate(pair(type, other))}`],
    [1, () => t`apply_to ${two.generate(other)} ${two.generate(arrow(other, type))}`],
    [1, () => t`nth ${three.generate(nat)} ${three.generate(list(type))} ${three.generate(type)}`],
    [
      1,
      () =>
        t`match Z.compare ${four.generate(Z)} ${four.generate(Z)} with Lt => ${four.generate(type)} | _ => ${four.generate(type)} end`,
    ],
    [
      1,
      () =>
        t`if Z_lt_ge_dec ${four.generate(Z)} ${four.generate(Z)} then ${four.generate(type)} else ${four.generate(type)}`,
    ],
    [1, () => dependentPair(cx, type)],
    [0.5, () => t`through (fun A a => a) ${cx.share(1).generate(type)}`],
    [0.5, () => t`first_of _ (not_nil ${two.generate(type)} ${two.generate(list(type))})`],
    [
      0.5,
      () => t`apply_to (fun h : True => h) (fun f => apply_to (f I) (fun _ : True => ${cx.share(1).generate(type)}))`,
    ],
    [
      0.5,
      () => {
        const [name, body] = named(Z);
        return t`match ${three.generate(subset)} with exist _ ${name} h => eq_rect ${name} (fun _ => ${type.text}) ${body} ${name} h end`;
      },
    ],
    [
      0.5,
      () => {
        const index = () => t`PrimInt63.land ${four.generate(int)} 3%uint63`.parts;
        return t`let a := PArray.make 3%uint63 ${four.generate(type)} in PArray.get (if ${four.generate(bool)} then a else PArray.set a ${index()} ${four.generate(type)}) ${index()}`;
      },
    ],
  ];
}

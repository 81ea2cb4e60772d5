/**
 * The types of generated programs. Each has its `text`, which identifies it; its `simplest` value; and `show`, which
 * turns the text of a value into that of a `list Z`. One that can be matched has `constructors`.
 */
const base = (text, simplest, show, constructors) => ({ kind: text, text, simplest, show, constructors });
const variant = (name, fields = [], head = name) => ({ name, fields, head });

export const Z = base("Z", "0%Z", (x) => `[${x}]`);
export const N = base("N", "0%N", (x) => `[Z.of_N ${x}]`);
export const positive = base("positive", "1%positive", (x) => `[Zpos ${x}]`);
export const nat = base("nat", "O", (x) => `[Z.of_nat ${x}]`);
export const bool = base("bool", "false", (x) => `[Z.b2z ${x}]`, [variant("true"), variant("false")]);
export const unit = base("unit", "tt", (x) => `(match ${x} with tt => @nil Z end)`, [variant("tt")]);
export const ascii = base("ascii", "Ascii.zero", (x) => `[Z.of_N (N_of_ascii ${x})]`);
export const string = base(
  "string",
  "EmptyString",
  (x) => `(flat_map (fun c => ${ascii.show("c")}) (list_ascii_of_string ${x}))`,
);
export const int = base("int", "0%uint63", (x) => `[Uint63.to_Z ${x}]`);
export const float = base("float", "0%float", (x) => `(show_float ${x})`);
/** A number with a proof about it. */
export const subset = base("{z : Z | z = z}", "(same 0)", (x) => `[proj1_sig ${x}]`);

Z.constructors = [variant("Z0"), variant("Zpos", [positive]), variant("Zneg", [positive])];
N.constructors = [variant("N0"), variant("Npos", [positive])];
positive.constructors = [variant("xH"), variant("xO", [positive]), variant("xI", [positive])];
nat.constructors = [variant("O"), variant("S", [nat])];
ascii.constructors = [variant("Ascii", new Array(8).fill(bool))];
string.constructors = [variant("EmptyString"), variant("String", [ascii, string])];

export function list(item) {
  const type = {
    kind: "list",
    item,
    text: `(list ${item.text})`,
    simplest: `(@nil ${item.text})`,
    show: (x) => `(flat_map (fun i : ${item.text} => ${item.show("i")}) ${x} ++ [-1])`,
  };
  return Object.assign(type, { constructors: [variant("nil", [], type.simplest), variant("cons", [item, type])] });
}

export const option = (item) => ({
  kind: "option",
  text: `(option ${item.text})`,
  simplest: `(@None ${item.text})`,
  show: (x) => `(match ${x} with Some o => 1 :: ${item.show("o")} | None => [0] end)`,
  constructors: [variant("None", [], `(@None ${item.text})`), variant("Some", [item])],
});

export const pair = (first, second) => ({
  kind: "pair",
  text: `(prod ${first.text} ${second.text})`,
  simplest: `(${first.simplest}, ${second.simplest})`,
  show: (x) => `(let (l, r) := ${x} in ${first.show("l")} ++ ${second.show("r")})`,
  constructors: [variant("pair", [first, second])],
});

export function sum(left, right) {
  const [inl, inr] = ["inl", "inr"].map((name) => `@${name} ${left.text} ${right.text}`);
  return {
    kind: "sum",
    text: `(sum ${left.text} ${right.text})`,
    simplest: `(${inl} ${left.simplest})`,
    show: (x) => `(match ${x} with inl l => 0 :: ${left.show("l")} | inr r => 1 :: ${right.show("r")} end)`,
    constructors: [variant("inl", [left], inl), variant("inr", [right], inr)],
  };
}

export const arrow = (from, to) => ({
  kind: "arrow",
  from,
  to,
  text: `(${from.text} -> ${to.text})`,
  simplest: `(fun _ : ${from.text} => ${to.simplest})`,
  show: (x) => to.show(`(${x} ${from === Z ? "7" : from.simplest})`),
});

export const arrows = (params, result) => params.reduceRight((to, from) => arrow(from, to), result);

/** A field of a declared type that holds a proof. */
export const proof = base("True", "I", () => "[]");

export function randomType(random, declared, depth = 2) {
  const inner = () => randomType(random, declared, depth - 1);
  const compound = depth > 0 ? 1 : 0;
  return random.weighted([
    [10, () => Z],
    [3, () => bool],
    [2, () => nat],
    [3, () => random.pick([N, positive, unit, ascii, string, int, subset])],
    [1.5, () => float],
    [declared.length > 0 ? 4 : 0, () => random.pick(declared)],
    [5 * compound, () => list(inner())],
    [3 * compound, () => option(inner())],
    [4 * compound, () => pair(inner(), inner())],
    [1 * compound, () => sum(inner(), inner())],
    [3 * compound, () => arrow(inner(), inner())],
  ])();
}

/** One inductive type, or two that are mutual. Their fields may be proofs, functions, or lists of the types themselves. */
export function declareTypes(random, declared) {
  const block = random.some(1, random.chance(0.3) ? 2 : 1, (index) => {
    const text = `T${declared.length + index}`;
    return { kind: "declared", text, show: (x) => `(show_${text} 4 ${x})` };
  });
  const earlier = () => (random.chance(0.15) ? proof : randomType(random, declared, 1));
  const field = () =>
    random.weighted([
      [5, earlier],
      [3, () => random.pick(block)],
      [1, () => list(random.pick(block))],
    ])();
  for (const type of block) {
    const isRecord = block.length === 1 && random.chance(0.3);
    type.block = block;
    type.constructors = random.some(isRecord ? 1 : 2, isRecord ? 1 : 4, (index) =>
      variant(`${type.text}_${index}`, random.some(isRecord ? 1 : 0, isRecord ? 5 : 3, index === 0 ? earlier : field)),
    );
    const [{ name, fields }] = type.constructors;
    type.simplest = `(${[name, ...fields.map(({ simplest }) => simplest)].join(" ")})`;
  }
  return { block, text: declarationOf(block) };
}

function declarationOf(block) {
  const binders = (fields) => fields.map(({ text }) => ` (_ : ${text})`).join("");
  const types = block.map(
    ({ text, constructors }) =>
      `${text} : Type :=${constructors.map(({ name, fields }) => ` | ${name}${binders(fields)}`).join("")}`,
  );
  const shows = block.map(({ text, constructors }) => {
    const branches = constructors.map(({ name, fields }, index) => {
      const shown = fields
        .map((field, at) => field.show(`f${at}`))
        .concat("[]")
        .join(" ++ ");
      const deeper = block.reduce(
        (code, member) => code.replaceAll(`show_${member.text} 4`, `show_${member.text} fuel`),
        shown,
      );
      return `| ${name}${fields.map((_, at) => ` f${at}`).join("")} => ${index} :: ${deeper}`;
    });
    return `show_${text} (depth : nat) (x : ${text}) {struct depth} : list Z :=\n  match depth with O => [] | S fuel => match x with ${branches.join(" ")} end end`;
  });
  return `Inductive ${types.join("\nwith ")}.\nFixpoint ${shows.join("\nwith ")}.`;
}

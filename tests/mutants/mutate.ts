/** Small changes to the declarations of an accepted program, most of which Coq refuses. */

/** A comment without nested ones, a string, a name, a number, or any other symbol. */
const tokenPattern = /\(\*[\s\S]*?\*\)|"[^"]*"|[A-Za-z_][\w']*(?:\.[A-Za-z_][\w']*)*|\d+|:=|=>|->|\S/g;

const keywords = new Set(
  "as cofix else end exists fix for forall fun if in let match return struct then where with".split(" "),
);
const sorts = ["Prop", "Set", "Type"];
const declarers = ["Definition", "Fixpoint", "CoFixpoint", "Inductive", "CoInductive", "Variant", "Record"];

/** Gives a function that picks an item of a list, the same ones for the same seed. */
export function picker(seed) {
  let state = seed;
  return (items) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return items[Math.floor((state / 2 ** 32) * items.length)];
  };
}

/** The sentences that declare something by a term, each with its tokens. */
export function declarationsOf(source) {
  const sentences = [[]];
  for (const { 0: text, index: start } of source.matchAll(tokenPattern)) {
    if (text.startsWith("(*")) continue;
    sentences.at(-1).push({ text, start, end: start + text.length });
    if (text === "." && source[start - 1] !== "." && !/\S/.test(source[start + 1] ?? "")) sentences.push([]);
  }
  return sentences.filter((tokens) => declarers.includes(tokens[0]?.text) && tokens.some(({ text }) => text === ":="));
}

const isName = ({ text }) => /^[A-Za-z]/.test(text) && !keywords.has(text) && !sorts.includes(text);

/** The stretches from an `=>` to the end of its branch or function. */
function bodiesOf(tokens) {
  return tokens.flatMap(({ text }, arrow) => {
    if (text !== "=>") return [];
    let depth = 0;
    const length = tokens.slice(arrow + 1).findIndex(({ text }) => {
      if (["(", "[", "{", "match"].includes(text)) depth++;
      else if ([")", "]", "}", "end"].includes(text)) depth--;
      return depth < 0 || (depth === 0 && ["|", "."].includes(text));
    });
    return length > 0 ? [{ start: tokens[arrow + 1].start, end: tokens[arrow + length].end }] : [];
  });
}

/** Each gives a stretch of the sentence and its new text, or nothing if it does not apply. */
const mutations = {
  name: ({ names, pick }) => [pick(names), pick(names)?.text],
  recursiveArgument({ tokens, names, self, pick }) {
    const call = pick(names.filter(({ text }) => text === self));
    const argument =
      call &&
      pick(
        tokens
          .slice(tokens.indexOf(call) + 1)
          .slice(0, 4)
          .filter(isName),
      );
    const other = pick(names)?.text;
    const forms = [
      other,
      `(id ${other})`,
      `(pred ${argument?.text})`,
      `(if true then ${argument?.text} else ${other})`,
    ];
    return [argument, pick([...forms, `(let z := ${other} in z)`, `(fst (${argument?.text}, ${other}))`])];
  },
  sort: ({ tokens, pick }) => [pick(tokens.filter(({ text }) => sorts.includes(text))), pick(sorts)],
  fieldType({ tokens, names, self, pick }) {
    if (tokens[0].text.endsWith("point") || tokens[0].text === "Definition") return [];
    const target = pick(names);
    const forms = [
      "(T -> nat)",
      "(nat -> T)",
      "(list T)",
      "(option (T -> T))",
      "(T * Type)",
      "((T -> False) -> False)",
    ];
    return [target, pick(forms).replace(/\bT\b/g, pick([self, target?.text]))];
  },
  branch({ source, tokens, pick }) {
    const bodies = bodiesOf(tokens);
    const other = pick(bodies);
    return [pick(bodies), other && source.slice(other.start, other.end)];
  },
  missingBranch({ tokens, pick }) {
    const body = pick(bodiesOf(tokens));
    const bar = body && tokens.findLast(({ text, start }) => text === "|" && start < body.start);
    return [bar && { start: bar.start, end: body.end }, ""];
  },
  number: ({ tokens, pick }) => [pick(tokens.filter(({ text }) => /^\d/.test(text))), pick(["0", "1", "2"])],
  keyword({ tokens, pick }) {
    const kin = tokens[0].text.endsWith("point") ? declarers.slice(1, 3) : declarers.slice(3, 6);
    return [tokens[0].text !== "Definition" && tokens[0], pick(kin)];
  },
};

/** Up to `count` distinct variants of a sentence. */
export function mutantsOf(source, tokens, count, pick) {
  const [start, end] = [tokens[0].start, tokens.at(-1).end];
  const sentence = { source, tokens, pick, self: tokens[1].text, names: tokens.slice(2).filter(isName) };
  const mutants = new Set();
  for (let attempt = 0; attempt < 10 * count && mutants.size < count; attempt++) {
    const [target, text] = pick(Object.values(mutations))(sentence);
    if (!target || text === undefined || text === source.slice(target.start, target.end)) continue;
    mutants.add(source.slice(start, target.start) + text + source.slice(target.end, end));
  }
  return [...mutants];
}

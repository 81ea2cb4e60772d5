/**
 * Generates a term of a given type. A term is a tree of text whose every node knows its type, so any node can be
 * replaced by that type's simplest value, which is how failures shrink.
 */
import { eliminations } from "./eliminations.ts";
import { introductions, literal } from "./introductions.ts";
import { recursions } from "./recursions.ts";
import { randomType } from "./types.ts";

export const textOf = (node) => (typeof node === "string" ? node : node.parts.map(textOf).join(""));

/** The surroundings may have opened another scope, in which these types' notations would be misread. */
const closings = { Z: ")%Z", bool: ")%Z", list: ")%list" };

/** A template whose holes take text, terms, or arrays of these. */
export const term =
  (type) =>
  (strings, ...holes) => ({
    type,
    parts: ["(", ...strings.flatMap((text, at) => [text, holes[at] ?? []].flat(3)), closings[type.kind] ?? ")"],
  });

/** Loops nest no deeper than this, counting those in the functions that they call. */
const deepestLoop = 3;

/** A place in a program: what is in scope there, and how large a term it may take. */
export class Context {
  constructor(shared, scope = [], size = 0, loops = 0) {
    Object.assign(this, { shared, random: shared.random, scope, size, loops });
  }

  #with({ scope = this.scope, size = this.size, loops = this.loops }) {
    return new Context(this.shared, scope, size, loops);
  }

  sized(size) {
    return this.#with({ size });
  }

  /** A context for one of `count` subterms. */
  share(count) {
    return this.sized(Math.floor((this.size - 1) / count));
  }

  /** `entries` have a `text` and a `type`. One that stands for a recursive call has a number of `uses` left. */
  bind(...entries) {
    return this.#with({ scope: [...this.scope, ...entries] });
  }

  get canLoop() {
    return this.loops < deepestLoop;
  }

  /** Code that runs many times may not recur, or the time would be exponential. */
  inLoop() {
    this.shared.deepest = Math.max(this.shared.deepest, this.loops + 1);
    return this.#with({ scope: this.scope.filter(({ uses }) => uses === undefined), loops: this.loops + 1 });
  }

  variable(type, prefix = "x") {
    return { text: `${prefix}${this.shared.names++}`, type };
  }

  /** Often the type of something in scope, so that it gets used. */
  anyType(depth = 1) {
    const { random, scope } = this;
    return scope.length > 0 && random.chance(0.4)
      ? this.recent(scope).type
      : randomType(random, this.shared.declared, depth);
  }

  recent(entries) {
    return entries.at(-1 - Math.min(this.random.below(entries.length), this.random.below(entries.length)));
  }

  get available() {
    return this.scope.filter(({ uses = 1, loops = 0 }) => uses > 0 && loops + this.loops <= deepestLoop);
  }

  use(entry) {
    if (entry.uses !== undefined) entry.uses--;
    this.shared.deepest = Math.max(this.shared.deepest, this.loops + (entry.loops ?? 0));
    return entry.text;
  }

  /** `fun xs => body`, for parameters of these types. */
  lambda(types, result) {
    const params = types.map((type) => this.variable(type));
    return [`(fun ${bindersOf(params)} => `, this.bind(...params).generate(result), ")"];
  }

  generate(type) {
    const { random, size } = this;
    const uses = this.available.flatMap((entry) => applicationOf(entry, type, size) ?? []);
    const recursive = uses.filter(({ entry }) => entry.uses !== undefined);
    const apply = ({ entry, params }) => {
      const head = this.use(entry);
      return term(type)`${head}${params.map((param) => [" ", this.share(params.length).generate(param)])}`;
    };
    const choices = [
      [uses.length > 0 ? (size < 2 ? 30 : 8) : 0, () => apply(this.recent(uses))],
      [recursive.length > 0 ? (size < 4 ? 60 : 8) : 0, () => apply(random.pick(recursive))],
      [size < 2 ? 5 : 0, () => literal(this, type)],
    ];
    if (size >= 2) choices.push(...introductions(this, type));
    if (size >= 4) choices.push(...eliminations(this, type));
    if (size >= 6 && this.canLoop) choices.push(...recursions(this, type));
    return random.weighted(choices)();
  }
}

export const bindersOf = (variables) => variables.map(({ text, type }) => `(${text} : ${type.text})`).join(" ");

/** The arguments, perhaps none, that take something in scope to the wanted type. */
function applicationOf(entry, wanted, size) {
  const params = [];
  for (let { type } = entry; type.text !== wanted.text; type = type.to) {
    if (type.kind !== "arrow" || size < (entry.uses === undefined ? 1 : -1)) return undefined;
    params.push(type.from);
  }
  return { entry, params };
}

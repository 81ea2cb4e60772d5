/**
 * Kernel terms as compact JSON. A bound variable is its index; a global, a sort or a literal is a negative position in
 * its library's table of atoms; any other node is an array that begins with a tag.
 */
import { isTerm, mapFields } from "../../environment/plain-data.ts";
import type { Sort } from "../../kernel/sort.ts";
import {
  mkApp,
  mkArray,
  mkBound,
  mkConstant,
  mkConstructor,
  mkFix,
  mkFloat,
  mkInductive,
  mkInt,
  mkLambda,
  mkLet,
  mkMatch,
  mkNumber,
  mkPi,
  mkProjection,
  mkSort,
  mkString,
  type NumberType,
  type Term,
} from "../../kernel/term.ts";

const tags = { app: 0, lambda: 1, pi: 2, let: 3, match: 4, fix: 5, cofix: 6, projection: 7, array: 8 } as const;
type Tags = typeof tags;

type Code =
  | number
  | [Tags["app"], Code, ...Code[]]
  | [Tags["lambda" | "pi"], name: string, type: Code, body: Code]
  | [Tags["let"], name: string, type: Code, value: Code, body: Code]
  | [Tags["match"], inductive: string, motive: Code, scrutinee: Code, branches: Code[]]
  | [Tags["fix" | "cofix"], index: number, functions: [name: string, type: Code, body: Code, decreasing: number][]]
  | [Tags["projection"], inductive: string, field: number, record: Code]
  | [Tags["array"], type: Code, elements: Code[], fallback: Code];

type Atom =
  | ["constant" | "inductive" | "string" | "int", string]
  | ["constructor", string, number]
  | ["number", NumberType, string]
  | ["float", string]
  | ["sort", Sort];

/** Stands for a term inside other data. */
type Embedded = Readonly<{ $: Code }>;

export class Encoder {
  readonly atoms: Atom[] = [];
  readonly #positions = new Map<string, number>();

  data(value: unknown): unknown {
    if (typeof value !== "object" || value === null) return value;
    return isTerm(value) ? { $: this.#term(value) } : mapFields(value, (field) => this.data(field));
  }

  #atom(atom: Atom): number {
    const key = JSON.stringify(atom);
    const position = this.#positions.get(key) ?? this.atoms.push(atom);
    this.#positions.set(key, position);
    return -position;
  }

  #term(term: Term): Code {
    const code = (child: Term): Code => this.#term(child);
    switch (term.kind) {
      case "bound":
        return term.index;
      case "constant":
      case "inductive":
        return this.#atom([term.kind, term.name]);
      case "constructor":
        return this.#atom([term.kind, term.inductive, term.index]);
      case "sort":
        return this.#atom([term.kind, term.sort]);
      case "number":
        return this.#atom([term.kind, term.type, String(term.value)]);
      case "string":
        return this.#atom([term.kind, term.bytes]);
      case "int":
        return this.#atom([term.kind, String(term.value)]);
      case "float":
        return this.#atom([term.kind, Object.is(term.value, -0) ? "-0" : String(term.value)]);
      case "app":
        return [tags.app, code(term.head), ...term.args.map(code)];
      case "lambda":
      case "pi":
        return [tags[term.kind], term.name, code(term.type), code(term.body)];
      case "let":
        return [tags.let, term.name, code(term.type), code(term.value), code(term.body)];
      case "match":
        return [tags.match, term.inductive, code(term.motive), code(term.scrutinee), term.branches.map(code)];
      case "fix":
      case "cofix":
        return [
          tags[term.kind],
          term.index,
          term.functions.map((each) => [each.name, code(each.type), code(each.body), each.decreasing]),
        ];
      case "projection":
        return [tags.projection, term.inductive, term.field, code(term.record)];
      case "array":
        return [tags.array, code(term.type), term.elements.map(code), code(term.fallback)];
      case "local":
      case "meta":
        throw new Error(`a stored term holds a ${term.kind}`);
    }
  }
}

function decodeAtom(atom: Atom): Term {
  switch (atom[0]) {
    case "constant":
      return mkConstant(atom[1]);
    case "inductive":
      return mkInductive(atom[1]);
    case "constructor":
      return mkConstructor(atom[1], atom[2]);
    case "sort":
      return mkSort(atom[1]);
    case "number":
      return mkNumber(atom[1], BigInt(atom[2]));
    case "string":
      return mkString(atom[1]);
    case "int":
      return mkInt(BigInt(atom[1]));
    case "float":
      return mkFloat(Number(atom[1]));
  }
}

export class Decoder {
  readonly #text: string;
  #atoms: readonly Atom[] | undefined;
  readonly #decoded: Term[] = [];

  constructor(atoms: string) {
    this.#text = atoms;
  }

  data(value: unknown): unknown {
    if (typeof value !== "object" || value === null) return value;
    return "$" in value ? this.#term((value as Embedded).$) : mapFields(value, (field) => this.data(field));
  }

  #term(code: Code): Term {
    if (typeof code === "number") {
      if (code >= 0) return mkBound(code);
      this.#atoms ??= JSON.parse(this.#text) as Atom[];
      this.#decoded[-code] ??= decodeAtom(this.#atoms[-code - 1]);
      return this.#decoded[-code];
    }
    const term = (child: Code): Term => this.#term(child);
    switch (code[0]) {
      case tags.app: {
        const [, head, ...args] = code;
        return mkApp(term(head), args.map(term));
      }
      case tags.lambda:
        return mkLambda(code[1], term(code[2]), term(code[3]));
      case tags.pi:
        return mkPi(code[1], term(code[2]), term(code[3]));
      case tags.let:
        return mkLet(code[1], term(code[2]), term(code[3]), term(code[4]));
      case tags.match:
        return mkMatch(code[1], term(code[2]), term(code[3]), code[4].map(term));
      case tags.fix:
      case tags.cofix: {
        const functions = code[2].map(([name, type, body, decreasing]) => ({
          name,
          type: term(type),
          body: term(body),
          decreasing,
        }));
        return mkFix(functions, code[1], code[0] === tags.fix ? "fix" : "cofix");
      }
      case tags.projection:
        return mkProjection(code[1], code[2], term(code[3]));
      case tags.array:
        return mkArray(term(code[1]), code[2].map(term), term(code[3]));
    }
  }
}

/**
 * The declarations that a module's interface depends on, as Coq prints them. It asks for no more than it needs: what
 * types mention, and the bodies of those constants that a type or a precondition may have to look into.
 */
import type { Reference } from "../../environment/reference.ts";
import type * as Syntax from "../../syntax/ast.ts";
import { type About, argumentNamesIn, bodyIn, declarationIn, namesIn, parsePrintedTerm, readAbout } from "./answers.ts";
import { builtInReference } from "./library-names.ts";

/** Runs commands in a file that has loaded the program and imported nothing, and gives what each printed. */
export type Ask = (commands: readonly string[]) => Promise<readonly string[]>;

export type Printed = Readonly<{
  /** A constant's body, or the declaration of an inductive type with those that are mutual with it. */
  definition: string | undefined;
  isRecord: boolean;
  isPrimitive: boolean;
  /** By the constructors' printed names. */
  argumentNames: ReadonlyMap<string, readonly string[]>;
}>;

/** Of a constant's body: it is followed "always", or "never", or only if it may hold a type. */
export type Interest = "always" | "never" | "types";

export type Known = { readonly about: About; printed?: Printed };

function conclusionOf(type: Syntax.Term | undefined): Syntax.Term | undefined {
  if (type?.kind === "forall" || type?.kind === "let") return conclusionOf(type.body);
  return type?.kind === "application" ? conclusionOf(type.head) : type;
}

/** Whatever the settings, Coq prints a polymorphic name with its levels, as in `list@{u}`, and a float with its sign. */
const inPlainSyntax = (answer: string): string =>
  answer.replace(/@\{[^}]*\}/g, "").replace(/-(0x[\da-f.]+p[-+]\d+)/g, "(PrimFloat.opp $1)");

/** Without `Term`, a name that starts with `Graph` or `Classes` would be read as another command. */
const print = (name: string): string => `Print Term ${name}.`;

export class Catalogue {
  /** By the names that were asked about, and by full names. */
  readonly #known = new Map<string, Known | undefined>();
  readonly #builtIn = new Map<string, Reference | undefined>();
  readonly #ask: Ask;
  readonly #libraries: readonly string[];
  readonly #interest: (name: string) => Interest;
  /** The names that the followed types and definitions mention, and whose own are followed in turn. */
  readonly mentioned = new Set<string>();

  constructor(ask: Ask, libraries: readonly string[], interest: (name: string) => Interest) {
    this.#ask = ask;
    this.#libraries = libraries;
    this.#interest = interest;
  }

  get(name: string): Known | undefined {
    return this.#known.get(name);
  }

  builtIn(name: string): Reference | undefined {
    const full = this.#known.get(name)?.about.name ?? name;
    if (!this.#builtIn.has(full)) this.#builtIn.set(full, builtInReference(full, this.#libraries));
    return this.#builtIn.get(full);
  }

  /** Asks about `names`, has `printing` printed too, and returns the answers to `others`. Each call is a run of Coq. */
  async fetch(
    names: readonly string[],
    printing: readonly string[],
    others: readonly string[] = [],
  ): Promise<readonly string[]> {
    const all = [...new Set([...names, ...printing])];
    const printed = await this.#ask([
      ...others,
      ...all.map((name) => `About ${name}.`),
      ...printing.map(print),
      // Only now does a record look different from a variant.
      "Unset Printing All.",
      "Set Printing Depth 2.",
      ...printing.map(print),
    ]);
    const answers = printed.map(inPlainSyntax);
    const [abouts, prints, briefs] = [others.length, others.length + all.length, answers.length - printing.length].map(
      (start) => answers.slice(start),
    );
    for (const [at, name] of all.entries()) {
      const about = readAbout(abouts[at]);
      const known = about && (this.#known.get(about.name) ?? { about });
      this.#known.set(name, known);
      if (about) this.#known.set(about.name, known);
    }
    for (const [at, name] of printing.entries()) {
      const known = this.#known.get(name);
      if (!known) continue;
      known.printed = {
        definition: known.about.kind === "constant" ? bodyIn(prints[at]) : declarationIn(prints[at]),
        isRecord: /^(Record|Class|Structure)\s/.test(briefs[at].trimStart()),
        isPrimitive: /\shas\s+primitive\s+projections/.test(prints[at]),
        argumentNames: argumentNamesIn(prints[at]),
      };
    }
    return answers.slice(0, others.length);
  }

  /** Fetches all that the types of `roots`, which are known, lead to; and `wanted` with all that those lead to. */
  async complete(roots: readonly string[], wanted: readonly string[] = []): Promise<void> {
    for (const name of [...wanted, ...roots.flatMap((root) => namesIn(this.get(root)?.about.type ?? ""))])
      this.mentioned.add(name);
    for (;;) {
      const missing: string[] = [];
      for (const name of this.mentioned) {
        if (this.builtIn(name)) continue;
        const known = this.#known.get(name);
        if (known ? !known.printed : !this.#known.has(name)) missing.push(name);
        for (const next of namesIn(`${known?.about.type ?? ""} ${(known && this.definitionOf(known)) ?? ""}`))
          this.mentioned.add(next);
      }
      if (missing.length === 0) return;
      await this.fetch([], missing);
    }
  }

  /** Undefined for a constant whose body does not matter here. */
  definitionOf({ about, printed }: Known): string | undefined {
    if (about.kind !== "constant") return printed?.definition;
    const interest = about.isTransparent ? this.#interest(about.name) : "never";
    return interest === "always" || (interest === "types" && this.#mayHoldType(about.type))
      ? printed?.definition
      : undefined;
  }

  /** Whether a thing of this type is a type or a predicate, or a structure with one in it. */
  #mayHoldType(type: string): boolean {
    const conclusion = conclusionOf(parsePrintedTerm(type));
    if (conclusion?.kind !== "reference") return conclusion?.kind === "sort";
    const known = this.#known.get(conclusion.name);
    // An alias such as `relation`, which the built-in library has or which ends in a sort.
    if (!known) return this.builtIn(conclusion.name)?.kind === "constant";
    const contents = known.printed?.definition
      ?.split(":=")
      .slice(known.about.kind === "constant" ? 0 : 1)
      .join("");
    return /\b(Type|Set|Prop)\b/.test(contents ?? "");
  }
}

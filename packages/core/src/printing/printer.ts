/** The state of printing one term, and its variables, globals, applications and records. */
import { argsOf, headOf, mkApp, mkConstant, type Projection, type Term } from "../kernel/term.ts";
import { printAbstraction, printFix, printLets } from "./binders.ts";
import { box, type Doc, fill, joined, space } from "./document.ts";
import { Passages } from "./entries.ts";
import { LiteralFinder, printLiteral } from "./literals.ts";
import { sortName } from "./match-template.ts";
import { printMatch } from "./matches.ts";
import { Names } from "./names.ts";
import { indexNotations, type NotationIndex, printNotation } from "./notations.ts";
import { atLevel, atom, levels, type Place, type Printed, subtermPlace, typePlace } from "./printed.ts";
import { type Global, isGlobal, type PrintingScope } from "./scope.ts";

const ELLIPSIS = "…";

/** A module's declarations print a type for each export, all in one scope. */
const tablesOf = new WeakMap<PrintingScope, Readonly<{ passages: Passages; index: NotationIndex }>>();

export class Printer {
  readonly scope: PrintingScope;
  readonly names: Names;
  readonly passages: Passages;
  readonly #explicit: boolean;
  readonly #notations: NotationIndex;
  readonly #literals = new LiteralFinder();
  /** How many more subterms may be printed. */
  #budget: number;

  constructor(scope: PrintingScope, term: Term, explicit: boolean, budget: number) {
    this.scope = scope;
    this.names = new Names(term);
    this.#explicit = explicit;
    const tables = tablesOf.get(scope) ?? {
      passages: new Passages(scope.notations),
      index: indexNotations(scope.notations),
    };
    tablesOf.set(scope, tables);
    this.passages = tables.passages;
    this.#notations = tables.index;
    this.#budget = budget;
  }

  print(term: Term, place: Place): Printed {
    if (this.#budget-- <= 0) return atom(ELLIPSIS);
    const literal = this.#literals.find(term);
    if (literal) return printLiteral(this.scope, literal, place);
    const isMarked = isGlobal(term) ? this.#lacksImplicits(term) : this.#explicit && isGlobal(headOf(term));
    if (isMarked) return this.#plain(term, place);
    const notation = printNotation(this, this.#notations, term, place);
    if (notation) return notation;
    const converted = this.#withoutCoercion(term);
    return converted ? this.print(converted, place) : (this.#record(term, place) ?? this.#plain(term, place));
  }

  /** A constructor applied to variables, where a coercion must stay in sight. */
  printPattern(term: Term, place: Place): Printed {
    if (!this.#withoutCoercion(term)) return this.print(term, place);
    return printNotation(this, this.#notations, term, place) ?? this.#plain(term, place);
  }

  /** Once the budget is spent, one ellipsis stands for all the remaining items. */
  each<Item>(items: readonly Item[], print: (item: Item, index: number) => Doc): Doc[] {
    const docs: Doc[] = [];
    for (const [index, item] of items.entries()) {
      if (this.#budget <= 0) return [...docs, ELLIPSIS];
      docs.push(print(item, index));
    }
    return docs;
  }

  apply(head: Printed, args: readonly Printed[]): Printed {
    if (args.length === 0) return head;
    const docs = [atLevel(levels.argument, head), ...args.map((argument) => atLevel(levels.argument, argument))];
    return { doc: box("fill", 2, joined(docs, space)), level: levels.application };
  }

  /** The arguments of `term` from number `from` on, without the implicit ones. */
  visibleArguments(term: Term, from: number, { stack }: Place): Printed[] {
    const head = headOf(term);
    const signature = isGlobal(head) ? this.scope.signature(head) : undefined;
    return argsOf(term).flatMap((argument, index) => {
      const isImplicit = !this.#explicit && (signature?.implicits[0]?.[index] ?? "explicit") !== "explicit";
      return index < from || isImplicit ? [] : [this.print(argument, { head: signature?.scopes[index], stack })];
    });
  }

  #withoutCoercion(term: Term): Term | undefined {
    const head = headOf(term);
    const count = term.kind === "app" && isGlobal(head) ? this.scope.coercionParameters(head) : undefined;
    const [converted, ...rest] = count === undefined ? [] : argsOf(term).slice(count);
    return converted && mkApp(converted, rest);
  }

  #nameOf(global: Global): string {
    return this.scope.nameOf(global, (name) => this.names.isTaken(name));
  }

  #fieldName(inductive: string, index: number): string {
    const field = this.scope.record(inductive)?.fields.filter(({ defined }) => !defined)[index];
    const projection = field?.projection === undefined ? undefined : mkConstant(field.projection);
    return projection && isGlobal(projection) ? this.#nameOf(projection) : (field?.name ?? "_");
  }

  #record(term: Term, place: Place): Printed | undefined {
    const head = headOf(term);
    if (head.kind !== "constructor") return undefined;
    const fields = this.scope.record(head.inductive)?.fields.filter(({ defined }) => !defined) ?? [];
    const { parameterCount } = this.scope.env.inductive(head.inductive);
    const values = argsOf(term).slice(parameterCount);
    const scopes = this.scope.signature(head)?.scopes.slice(parameterCount);
    if (fields.length === 0 || values.length !== fields.length || fields.some(({ projection }) => !projection))
      return undefined;
    const docs = this.each(values, (value, index) =>
      fill(
        2,
        `${this.#fieldName(head.inductive, index)} :=`,
        space,
        this.print(value, { head: scopes?.[index], stack: place.stack }).doc,
      ),
    );
    return atom(fill(0, "{| ", box("align", 0, joined(docs, ";", space)), " |}"));
  }

  #projection({ inductive, field, record }: Projection, place: Place): Printed {
    return this.apply(atom(this.#fieldName(inductive, field)), [this.print(record, subtermPlace(place))]);
  }

  /** Whether the bare name would be read as an application. */
  #lacksImplicits(global: Global): boolean {
    return this.scope.signature(global)?.implicits[0]?.[0] === "maximal";
  }

  #head(head: Term, place: Place): Printed {
    if (!isGlobal(head)) return this.print(head, subtermPlace(place));
    const implicits = this.#explicit ? (this.scope.signature(head)?.implicits[0] ?? []) : [];
    return atom((implicits.some((kind) => kind !== "explicit") ? "@" : "") + this.#nameOf(head));
  }

  #plain(term: Term, place: Place): Printed {
    switch (term.kind) {
      case "local":
        return atom(this.names.of(term));
      case "bound":
      case "meta":
        return atom("_");
      case "sort":
        return atom(sortName(term.sort));
      case "constant":
      case "inductive":
      case "constructor":
        return this.#lacksImplicits(term)
          ? { doc: `@${this.#nameOf(term)}`, level: levels.application }
          : atom(this.#nameOf(term));
      case "app":
        return this.apply(this.#head(term.head, place), this.visibleArguments(term, 0, place));
      case "lambda":
      case "pi":
        return printAbstraction(this, term, place);
      case "let":
        return printLets(this, term, place);
      case "match":
        return printMatch(this, term, place);
      case "fix":
      case "cofix":
        return printFix(this, term, place);
      case "projection":
        return this.#projection(term, place);
      case "array": {
        const print = (item: Term): Doc => this.print(item, subtermPlace(place)).doc;
        const items = joined(this.each(term.elements, print), ";", space).concat(
          term.elements.length > 0 ? [space] : [],
        );
        const rest = ["| ", print(term.fallback), " : ", this.print(term.type, typePlace(place)).doc, " |]"];
        return atom(box("fill", 3, ["[| ", ...items, ...rest]));
      }
      default:
        return printLiteral(this.scope, term, place);
    }
  }
}

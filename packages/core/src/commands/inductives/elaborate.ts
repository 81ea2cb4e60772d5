/** Elaborates a block of inductive types or records. Until the kernel has them, a local stands for each type. */
import { Elaborator, type LocalContext } from "../../elaborator/index.ts";
import type { Level } from "../../kernel/sort.ts";
import { instantiate, replaceLocals } from "../../kernel/substitute.ts";
import { assumptionsOf } from "../../kernel/telescope.ts";
import { hasMeta, type Local, mkApp, mkLocal, mkPi, type Term } from "../../kernel/term.ts";
import type * as Syntax from "../../syntax/ast.ts";
import { refuseAt } from "../errors.ts";
import { addNotation } from "../notations.ts";
import type { Session } from "../session.ts";

type Command = Syntax.CommandOf<"inductive">;
type Implicits = readonly Syntax.Implicitness[];

/** `type` leaves out the parameters. */
type OpenConstructor = Readonly<{ type: Term; implicits: Implicits; fieldImplicits: readonly Implicits[] }>;

/** Both the arity and the constructors' types are closed over the parameters, and mention only the `standIns`. */
export type ElaboratedType = Readonly<{ arity: Term; implicits: Implicits; constructors: readonly OpenConstructor[] }>;

export type ElaboratedBlock = Readonly<{
  types: readonly ElaboratedType[];
  standIns: readonly Local[];
  parameterImplicits: Implicits;
  /** The universe levels that the source's `Type`s introduced. */
  levels: readonly Level[];
}>;

export const isRecordKeyword = (keyword: string): boolean => ["Record", "Structure", "Class"].includes(keyword);

const textOf = ({ parameters }: Syntax.InductiveDefinition): string =>
  parameters.map(({ span }) => span.file.text.slice(span.start, span.end).replace(/\s+/g, "")).join("");

function requireSameParameters([first, ...others]: Command["types"]): void {
  const stranger = others.find((other) => textOf(other) !== textOf(first));
  if (stranger)
    refuseAt(
      stranger.name.span,
      "different-parameters",
      "Types that are defined together must have the same parameters",
    );
}

/** Expands the lets among the first `count` binders, so that no defined parameter is taken for a field. */
function withoutLets(type: Term, count: number): Term {
  if (count > 0 && type.kind === "let") return withoutLets(instantiate(type.body, [type.value]), count - 1);
  return count > 0 && type.kind === "pi" ? mkPi(type.name, type.type, withoutLets(type.body, count - 1)) : type;
}

class BlockElaborator {
  readonly #session: Session;
  readonly #command: Command;
  readonly #elaborator: Elaborator;
  #standIns: readonly Local[] = [];
  /** The parameters that are passed to a stand-in, which are those after any `|`. */
  #passed: readonly Local[] = [];

  constructor(session: Session, command: Command) {
    this.#session = session;
    this.#command = command;
    this.#elaborator = new Elaborator(session.globals);
  }

  run(): ElaboratedBlock {
    const { types, notations, keyword } = this.#command;
    const elaborator = this.#elaborator;
    const [{ parameters, uniformBinders }] = types;
    const split =
      uniformBinders ?? (this.#session.globals.flag("Uniform Inductive Parameters") ? parameters.length : 0);
    const uniform = elaborator.binders(elaborator.root, parameters.slice(0, split));
    const passed = elaborator.binders(uniform.context, parameters.slice(split));
    this.#passed = assumptionsOf(passed.locals);
    const arities = types.map(({ type }) =>
      type ? elaborator.type(passed.context, type) : { term: elaborator.freshSort(), implicits: [] },
    );

    let { context } = passed;
    this.#standIns = arities.map(({ term, implicits }, at) => {
      const type = elaborator.piOver(passed.locals, term);
      const bound = elaborator.bind(context, types[at].name.text, type, {
        implicits: [...passed.implicits, ...implicits],
      });
      if (!isRecordKeyword(keyword)) context = bound.context;
      return bound.local;
    });
    const { trail } = this.#session.tables;
    const mark = trail.mark();
    for (const notation of notations) addNotation(this.#session, this.#command, notation, context);
    const constructors = types.map(({ body }, at) => {
      const conclusion = mkApp(this.#standIns[at], this.#passed);
      if (body.kind === "fields") return [this.#record(context, body.fields, conclusion)];
      return body.constructors.map((each) => this.#variant(context, each, conclusion));
    });
    trail.rollback(mark);
    for (const { type } of constructors.flat()) this.#assumeSameParameters(type);
    elaborator.finish();

    const locals = [...uniform.locals, ...passed.locals];
    const close = (term: Term): Term => withoutLets(elaborator.zonk(elaborator.piOver(locals, term)), locals.length);
    const closedArities = arities.map(({ term }) => close(term));
    const standIns = closedArities.map((arity, at) => mkLocal(types[at].name.text, arity));
    const applied = standIns.map((standIn) => mkApp(standIn, assumptionsOf(uniform.locals)));
    const finish = (each: OpenConstructor): OpenConstructor => ({
      ...each,
      type: close(replaceLocals(elaborator.zonk(each.type), this.#standIns, applied)),
    });
    return {
      types: closedArities.map((arity, at) => ({
        arity,
        implicits: arities[at].implicits,
        constructors: constructors[at].map(finish),
      })),
      standIns,
      parameterImplicits: [...uniform.implicits, ...passed.implicits],
      levels: elaborator.levels,
    };
  }

  #variant(outer: LocalContext, { binders, type }: Syntax.Constructor, conclusion: Term): OpenConstructor {
    const elaborator = this.#elaborator;
    const { context, locals, implicits } = elaborator.binders(outer, binders);
    const rest = type ? elaborator.type(context, type) : { term: conclusion, implicits: [] };
    return {
      type: elaborator.piOver(locals, rest.term),
      implicits: [...implicits, ...rest.implicits],
      fieldImplicits: [],
    };
  }

  #record(outer: LocalContext, fields: readonly Syntax.Field[], conclusion: Term): OpenConstructor {
    const elaborator = this.#elaborator;
    const locals: Local[] = [];
    const fieldImplicits: Implicits[] = [];
    let context = outer;
    for (const field of fields) {
      const binders = elaborator.binders(context, field.binders);
      const declared = field.type && elaborator.type(binders.context, field.type);
      const defined = field.value && elaborator.term(binders.context, field.value, declared?.term);
      const result = declared?.term ?? defined?.type ?? elaborator.freshType(binders.context, field.name.span);
      const implicits = [...binders.implicits, ...((declared ?? defined)?.implicits ?? [])];
      const value = defined && elaborator.lambdaOver(binders.locals, defined.term);
      const bound = elaborator.bind(context, field.name.text, elaborator.piOver(binders.locals, result), {
        value,
        implicits,
      });
      context = bound.context;
      locals.push(bound.local);
      fieldImplicits.push(implicits);
      for (const notation of field.notations) addNotation(this.#session, this.#command, notation, context);
    }
    return { type: elaborator.piOver(locals, conclusion), implicits: [], fieldImplicits };
  }

  /** An implicit parameter that nothing else determines, as in `nil : list`, is the type's own. */
  #assumeSameParameters(term: Term, context: LocalContext = this.#elaborator.root): void {
    const elaborator = this.#elaborator;
    if (!hasMeta(term)) return;
    if (term.kind === "pi") {
      this.#assumeSameParameters(term.type, context);
      const bound = elaborator.bind(context, term.name, term.type);
      this.#assumeSameParameters(instantiate(term.body, [bound.local]), bound.context);
    } else if (term.kind === "app") {
      const isOwn = this.#standIns.some((standIn) => standIn === term.head);
      term.args.forEach((arg, at) => {
        if (isOwn && at < this.#passed.length && elaborator.zonk(arg).kind === "meta")
          elaborator.unify(context, arg, this.#passed[at], this.#command.span);
        else this.#assumeSameParameters(arg, context);
      });
    }
  }
}

export function elaborateBlock(session: Session, command: Command): ElaboratedBlock {
  requireSameParameters(command.types);
  return new BlockElaborator(session, command).run();
}

/** `match`, and its short forms `if` and `let (a, b) := …`. */
import type { Inductive } from "../kernel/declaration.ts";
import { boolName } from "../kernel/literals.ts";
import { applyBeta } from "../kernel/substitute.ts";
import {
  type Local,
  type Match,
  mkApp,
  mkConstructor,
  mkInductive,
  mkLocal,
  propTerm,
  type Term,
} from "../kernel/term.ts";
import { mentionsLocal } from "../kernel/traverse.ts";
import { openBinders } from "./binders.ts";
import { box, type Doc, fill, joined, space } from "./document.ts";
import { atLevel, atom, levels, type Place, type Printed, subtermPlace, typePlace } from "./printed.ts";
import type { Printer } from "./printer.ts";

type Arm = Readonly<{ locals: readonly Local[]; body: Term }>;

const conditionTypes = [boolName, "Coq.Init.Specif.sumbool"];
const tupleTypes = ["Coq.Init.Datatypes.prod", "Coq.Init.Specif.sig", "Coq.Init.Specif.sigT"];

const wildcards = (count: number): Local[] => Array.from({ length: count }, () => mkLocal("_", propTerm));

/** A function of `count` variables, however many of them it binds itself. */
function openArm(term: Term, count: number): Arm {
  const { locals, body } = openBinders(term, ({ kind }, opened) => kind === "lambda" && opened < count);
  const missing = wildcards(count - locals.length);
  return { locals: [...locals, ...missing], body: applyBeta(body, missing) };
}

const usesAny = (body: Term, locals: readonly Local[]): boolean =>
  mentionsLocal(body, (local) => locals.includes(local));

/** `as x in I _ n return T`, if the type depends on them or no branch shows it. */
function returnClause(printer: Printer, term: Match, inductive: Inductive, place: Place): Doc[] {
  const { locals, body } = openArm(term.motive, inductive.indexCount + 1);
  if (term.branches.length > 0 && !usesAny(body, locals)) return [];
  const [indices, self] = [locals.slice(0, -1), locals.slice(-1)];
  const print = (): Doc[] => {
    const family = mkApp(mkInductive(inductive.name), [...wildcards(inductive.parameterCount), ...indices]);
    return [
      ...(usesAny(body, self) ? [space, `as ${printer.names.of(self[0])}`] : []),
      ...(usesAny(body, indices) ? [space, "in ", atLevel(levels.atom, printer.print(family, typePlace(place)))] : []),
      ...[space, "return ", atLevel(levels.argument, printer.print(body, typePlace(place)))],
    ];
  };
  return printer.names.within(locals, [body], print, true);
}

export function printMatch(printer: Printer, term: Match, place: Place): Printed {
  const inductive = printer.scope.env.inductive(term.inductive);
  const inner = subtermPlace(place);
  const print = (subterm: Term): Doc => printer.print(subterm, inner).doc;
  const arms = term.branches.map((branch, index) => openArm(branch, inductive.constructors[index].fieldCount));
  const subject = printer.print(term.scrutinee, inner);
  const clause = returnClause(printer, term, inductive, place);
  if (conditionTypes.includes(inductive.name) && !arms.some(({ locals, body }) => usesAny(body, locals))) {
    const [whenTrue, whenFalse] = arms.map(({ body }) => print(body));
    const parts = [fill(2, "if ", subject.doc, ...clause), fill(2, "then ", whenTrue), fill(2, "else ", whenFalse)];
    return { doc: box("align", 0, joined(parts, space)), level: levels.top };
  }
  if (clause.length === 0 && (tupleTypes.includes(inductive.name) || inductive.record)) {
    const [{ locals, body }] = arms;
    const printLet = (): Doc => {
      const names = locals.map((local) => printer.names.of(local)).join(", ");
      return box("align", 0, [fill(2, `let (${names}) :=`, space, subject.doc, " in"), space, print(body)]);
    };
    return { doc: printer.names.within(locals, [body], printLet, true), level: levels.top };
  }
  const branches = printer.each(arms, ({ locals, body }, index) => {
    const pattern = mkApp(mkConstructor(inductive.name, index), [...wildcards(inductive.parameterCount), ...locals]);
    const printBranch = (): Doc => fill(4, "| ", printer.printPattern(pattern, inner).doc, " =>", space, print(body));
    return printer.names.within(locals, [body], printBranch, true);
  });
  const header = fill(2, "match ", atLevel(levels.cast, subject), ...clause, " with");
  return atom(box(branches.length > 1 ? "stack" : "align", 0, joined([header, ...branches, "end"], space)));
}

/** `fun`, `forall`, `let` and `fix`. */
import { sameTerm } from "../kernel/equality.ts";
import { instantiate } from "../kernel/substitute.ts";
import { type Fix, type Lambda, type Let, type Local, mkLocal, type Pi, type Term } from "../kernel/term.ts";
import { mentionsBound } from "../kernel/traverse.ts";
import { box, type Doc, fill, joined, space } from "./document.ts";
import { sortName } from "./match-template.ts";
import { levels, type Place, type Printed, subtermPlace, typePlace } from "./printed.ts";
import type { Printer } from "./printer.ts";

type Opened = Readonly<{ locals: Local[]; body: Term }>;

/** Replaces leading binders by locals, for as long as `opens` allows. */
export function openBinders(term: Term, opens: (binder: Lambda | Pi | Let, count: number) => boolean): Opened {
  const locals: Local[] = [];
  let body = term;
  while ((body.kind === "lambda" || body.kind === "pi" || body.kind === "let") && opens(body, locals.length)) {
    const value = body.kind === "let" ? instantiate(body.value, locals) : undefined;
    locals.push(mkLocal(body.name, instantiate(body.type, locals), value));
    body = body.body;
  }
  return { locals, body: instantiate(body, locals) };
}

const looksAlike = (left: Term, right: Term): boolean =>
  left.kind === "sort" && right.kind === "sort" ? sortName(left.sort) === sortName(right.sort) : sameTerm(left, right);

/** Neighbours of one type share it. When `isOpen`, a lone group needs no parentheses. */
export function printBinders(printer: Printer, locals: readonly Local[], place: Place, isOpen: boolean): Doc {
  const groups: Local[][] = [];
  for (const local of locals) {
    const last = groups.at(-1);
    if (last && looksAlike(last[0].type, local.type)) last.push(local);
    else groups.push([local]);
  }
  const docs = groups.map((group) => {
    const names = group.map((local) => printer.names.of(local));
    const type = printer.names.before(locals.slice(locals.indexOf(group[0])), () =>
      printer.print(group[0].type, typePlace(place)),
    );
    const typed = fill(2, ...joined(names, space), " :", space, type.doc);
    return isOpen && groups.length === 1 ? typed : fill(1, "(", typed, ")");
  });
  return box("fill", 0, joined(docs, space));
}

export function printAbstraction(printer: Printer, term: Lambda | Pi, place: Place): Printed {
  const isFun = term.kind === "lambda";
  // A product that binds nothing is left to the notation for arrows.
  const { locals, body } = openBinders(
    term,
    (binder, count) => binder.kind === term.kind && (isFun || count === 0 || mentionsBound(binder.body, 0)),
  );
  const print = (): Doc => {
    const header = [isFun ? "fun " : "forall ", printBinders(printer, locals, place, true), isFun ? " =>" : ","];
    return fill(isFun ? 2 : 0, ...header, space, printer.print(body, (isFun ? subtermPlace : typePlace)(place)).doc);
  };
  return { doc: printer.names.within(locals, [body], print, true), level: levels.top };
}

export function printLets(printer: Printer, term: Let, place: Place): Printed {
  const { locals, body } = openBinders(term, ({ kind }) => kind === "let");
  const values = locals.flatMap(({ value }) => value ?? []);
  const inner = subtermPlace(place);
  const doc = printer.names.within(locals, [...values, body], () => {
    const lines = printer.each(locals, (local, index) =>
      fill(2, `let ${printer.names.of(local)} :=`, space, printer.print(values[index], inner).doc, " in"),
    );
    return box("align", 0, joined([...lines, printer.print(body, inner).doc], space));
  });
  return { doc, level: levels.top };
}

function printRecursive(printer: Printer, term: Fix, index: number, group: readonly Local[], place: Place): Doc {
  const { type, body: whole, decreasing } = term.functions[index];
  const arity = openBinders(type, ({ kind }) => kind === "pi").locals.length;
  const { locals, body } = openBinders(
    instantiate(whole, group),
    ({ kind }, count) => kind === "lambda" && count < arity,
  );
  const result = locals.reduce((rest, local) => (rest.kind === "pi" ? instantiate(rest.body, [local]) : rest), type);
  return printer.names.within(locals, [body, result], () => {
    const header: Doc[] = [printer.names.of(group[index])];
    if (locals.length > 0) header.push(space, printBinders(printer, locals, place, false));
    if (term.kind === "fix" && locals.length > 1 && locals[decreasing]) {
      header.push(space, `{struct ${printer.names.of(locals[decreasing])}}`);
    }
    const signature = fill(4, ...header, " :", space, printer.print(result, typePlace(place)).doc, " :=");
    return fill(
      2,
      index === 0 ? `${term.kind} ` : "with ",
      signature,
      space,
      printer.print(body, subtermPlace(place)).doc,
    );
  });
}

export function printFix(printer: Printer, term: Fix, place: Place): Printed {
  const group = term.functions.map(({ name, type }) => mkLocal(name === "_" ? "f" : name, type));
  const doc = printer.names.within(group, [], () => {
    const parts = group.map((_, index) => printRecursive(printer, term, index, group, place));
    if (group.length > 1) parts.push(`for ${printer.names.of(group[term.index])}`);
    return box("align", 0, joined(parts, space));
  });
  return { doc, level: levels.top };
}

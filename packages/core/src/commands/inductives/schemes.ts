/** The eliminators that come with an inductive type, and those that `Scheme` asks for. */
import { baseName } from "../../environment/reference.ts";
import type { Inductive } from "../../kernel/declaration.ts";
import { isProposition } from "../../kernel/retype.ts";
import { isPropSort, levelSort, propSort, type Sort, setSort } from "../../kernel/sort.ts";
import { instantiatePi, lambdaOver, piOver } from "../../kernel/substitute.ts";
import { openPi } from "../../kernel/telescope.ts";
import {
  type GlobalName,
  headOf,
  mkApp,
  mkConstant,
  mkConstructor,
  mkInductive,
  type Term,
} from "../../kernel/term.ts";
import type * as Syntax from "../../syntax/ast.ts";
import { defineConstant, type Header } from "../declare.ts";
import { refuseAt, unsupported } from "../errors.ts";
import type { Session } from "../session.ts";
import { buildEliminators, type Eliminator } from "./eliminators.ts";

const suffixes = { Type: "rect", Set: "rec", Prop: "ind", SProp: "sind" } as const;

function sortNamed({ env }: Session, name: "Prop" | "Set" | "Type"): Sort {
  return name === "Prop" ? propSort : name === "Set" ? setSort : levelSort(env.universes.freshAboveSet());
}

function define(
  session: Session,
  header: Header,
  name: Syntax.Name,
  { locals, conclusion }: Eliminator,
  term: Term,
): GlobalName {
  const type = piOver(locals, conclusion);
  return defineConstant(session, { header, name, type, body: { kind: "transparent", term }, generated: "eliminator" });
}

/** `dependent` is false for a type that was declared to be a proposition. */
export function addEliminators(
  session: Session,
  header: Header,
  name: Syntax.Name,
  inductive: Inductive,
  dependent: boolean,
): void {
  const add = (sort: "Prop" | "Set" | "Type", general?: GlobalName): GlobalName => {
    const [eliminator] = buildEliminators({ env: session.env }, [
      { inductive, sort: sortNamed(session, sort), dependent },
    ]);
    const throughMotive = eliminator.locals.slice(0, inductive.uniformParameterCount + 1);
    const term = general
      ? lambdaOver(throughMotive, mkApp(mkConstant(general), throughMotive))
      : lambdaOver(eliminator.locals, eliminator.body);
    return define(session, header, { ...name, text: `${name.text}_${suffixes[sort]}` }, eliminator, term);
  };
  const general = inductive.eliminatesAnywhere ? add("Type") : undefined;
  add("Prop");
  if (general) add("Set", general);
}

const isDependent = ({ kind }: Syntax.Scheme): boolean => kind === "Induction" || kind === "Elimination";
/** `Case` and `Elimination` differ only in the default name: Coq 8.16 makes them recursive too. */
const isInductive = ({ kind }: Syntax.Scheme): boolean => kind === "Induction" || kind === "Minimality";

function defaultName(scheme: Syntax.Scheme, { name, sort }: Inductive): Syntax.Name {
  const suffix = isInductive(scheme) ? suffixes[scheme.sort] : scheme.sort === "Type" ? "caset" : "case";
  const marker = isDependent(scheme) !== isPropSort(sort) ? "" : isDependent(scheme) ? "_dep" : "_nodep";
  return { text: `${baseName(name)}_${suffix}${marker}`, span: scheme.inductive.span };
}

export function runScheme(session: Session, command: Syntax.CommandOf<"scheme">): void {
  const { schemes } = command;
  const subjects = schemes.map((scheme) => {
    const { text, span } = scheme.inductive;
    const reference = session.globals.reference(scheme.inductive);
    if (reference.kind !== "inductive") refuseAt(span, "not-inductive", `\`${text}\` is not an inductive type`);
    if (scheme.sort === "SProp") unsupported(span, "`SProp`");
    return {
      inductive: session.env.inductive(reference.name),
      sort: sortNamed(session, scheme.sort),
      dependent: isDependent(scheme),
    };
  });
  const stranger = subjects.findIndex(({ inductive }) => !subjects[0].inductive.block.includes(inductive.name));
  if (stranger !== -1)
    refuseAt(
      schemes[stranger].inductive.span,
      "not-mutual",
      "The types of one `Scheme` must have been defined together",
    );
  buildEliminators({ env: session.env }, subjects).forEach((eliminator, at) => {
    const name = schemes[at].name ?? defaultName(schemes[at], subjects[at].inductive);
    define(session, command, name, eliminator, lambdaOver(eliminator.locals, eliminator.body));
  });
}

/** The conjunction, or for programs the tuple, of principles that have the same premises. */
export function runCombinedScheme(session: Session, command: Syntax.CommandOf<"combined-scheme">): void {
  const cx = { env: session.env };
  const parts = command.parts.map((part) => {
    const reference = session.globals.reference(part);
    if (reference.kind !== "constant")
      refuseAt(part.span, "not-a-scheme", `\`${part.text}\` is not an induction principle`);
    return session.env.constant(reference.name);
  });
  const all = openPi(cx, parts[0].type);
  const subject = headOf(all.locals.at(-1)?.type ?? all.body);
  if (subject.kind !== "inductive")
    refuseAt(command.parts[0].span, "not-a-scheme", "This is not an induction principle");
  const { parameterCount, uniformParameterCount, indexCount } = session.env.inductive(subject.name);
  const locals = all.locals.slice(0, uniformParameterCount - parameterCount - indexCount - 1);
  const pair = isProposition(cx, parts[0].type) ? "Coq.Init.Logic.and" : "Coq.Init.Datatypes.prod";
  const { type, term } = parts
    .map((part) => ({ type: instantiatePi(part.type, locals), term: mkApp(mkConstant(part.name), locals) }))
    .reduceRight((rest, first) => ({
      type: mkApp(mkInductive(pair), [first.type, rest.type]),
      term: mkApp(mkConstructor(pair, 0), [first.type, rest.type, first.term, rest.term]),
    }));
  define(session, command, command.name, { locals, conclusion: type, body: term }, lambdaOver(locals, term));
}

/** `Inductive`, `CoInductive`, `Variant`, `Record` and `Class`. */
import type { Reference } from "../../environment/reference.ts";
import type { BlockEntry, Inductive } from "../../kernel/declaration.ts";
import { declareBlock } from "../../kernel/declare.ts";
import { isPropSort } from "../../kernel/sort.ts";
import { replaceLocals } from "../../kernel/substitute.ts";
import { aritySort } from "../../kernel/template.ts";
import { type GlobalName, mkConstructor, mkInductive, type Term } from "../../kernel/term.ts";
import type * as Syntax from "../../syntax/ast.ts";
import { addCoercion } from "../coercions.ts";
import { addSignature, type Header, noComments, originOf, withKernel } from "../declare.ts";
import { refuseAt } from "../errors.ts";
import { addNotation } from "../notations.ts";
import { attempt } from "../proofs/proof.ts";
import { noteVariablesUsed } from "../sections/usage.ts";
import type { Session } from "../session.ts";
import { addEqualityScheme } from "./decide-equality.ts";
import { type ElaboratedBlock, elaborateBlock, isRecordKeyword } from "./elaborate.ts";
import { addProjections } from "./projections.ts";
import { addEliminators } from "./schemes.ts";
import { defineSingletonClass } from "./singleton-class.ts";
import { minimisedArities } from "./sorts.ts";

type Command = Syntax.CommandOf<"inductive">;
type ConstructorSource = Pick<Syntax.Constructor, "name" | "comments" | "coercion">;

function constructorsOf({ name, coercion, body }: Syntax.InductiveDefinition): readonly ConstructorSource[] {
  if (body.kind === "constructors") return body.constructors;
  return [{ name: body.constructorName ?? { ...name, text: `Build_${name.text}` }, comments: noComments, coercion }];
}

const fieldsOf = ({ body }: Syntax.InductiveDefinition): readonly Syntax.Field[] =>
  body.kind === "fields" ? body.fields : [];

/** The names of the types, the constructors and the fields. */
export function namesOfBlock({ types }: Command): Syntax.Name[] {
  const parts = types.flatMap((type) => [type, ...constructorsOf(type), ...fieldsOf(type)]);
  return parts.map(({ name }) => name).filter(({ text }) => text !== "_");
}

function requireDistinct(session: Session, names: readonly Syntax.Name[]): void {
  const seen = new Set<string>();
  for (const name of names) {
    session.requireUnused(name);
    if (seen.has(name.text))
      refuseAt(name.span, "already-defined", `\`${name.text}\` is defined twice in this declaration`);
    seen.add(name.text);
  }
}

function toKernel(session: Session, command: Command, block: ElaboratedBlock): BlockEntry {
  const { keyword, types, attributes } = command;
  const globalOf = ({ text }: Syntax.Name): GlobalName => session.freshGlobal(`${session.block.kernelPath}.${text}`);
  const names = types.map(({ name }) => globalOf(name));
  const close = (type: Term): Term => replaceLocals(type, block.standIns, names.map(mkInductive));
  const arities = minimisedArities({ env: session.env }, block);
  const universes = attributes.flatMap(({ name, args }) => (name === "universes" ? args : []));
  const refusesTemplate = universes.some(
    ({ name, value }) => name === "notemplate" || (name === "template" && value === "no"),
  );
  const projections = attributes.find(({ name }) => name === "projections")?.args[0];
  const isPrimitive = projections ? projections.value !== "no" : session.globals.flag("Primitive Projections");
  return {
    types: types.map((source, at) => ({
      name: names[at],
      type: arities[at],
      constructors: constructorsOf(source).map(({ name }, index) => ({
        name: globalOf(name),
        type: close(block.types[at].constructors[index].type),
      })),
    })),
    parameterCount: block.parameterImplicits.length,
    recursion: keyword === "Inductive" ? "inductive" : keyword === "CoInductive" ? "coinductive" : "variant",
    record: types.every(({ body }) => body.kind === "fields") ? (isPrimitive ? "primitive" : "plain") : undefined,
    templateCandidates:
      refusesTemplate || session.globals.flag("Auto Template Polymorphism") === false ? undefined : block.levels,
  };
}

function bindNames(session: Session, command: Command, block: ElaboratedBlock, inductive: Inductive, at: number): void {
  const source = command.types[at];
  const bind = (
    header: Header,
    name: Syntax.Name,
    target: Reference,
    declared: Inductive["constructors"][0] | Inductive,
    own: readonly Syntax.Implicitness[],
  ): void => {
    session.journal.set(session.provenance, declared.name, { origin: originOf(header, name.span) });
    session.add({ kind: "name", name: name.text, target });
    // In Coq 8.16, a record's constructor does not inherit the braces of the parameters.
    const isBuilder = target.kind === "constructor" && source.body.kind === "fields";
    addSignature(session, target, declared.type, isBuilder ? [] : [...block.parameterImplicits, ...own]);
  };
  session.own(inductive.name);
  bind(command, source.name, { kind: "inductive", name: inductive.name }, inductive, block.types[at].implicits);
  constructorsOf(source).forEach(({ name, comments, coercion }, index) => {
    const target = { kind: "constructor", inductive: inductive.name, index } as const;
    bind(
      { ...command, comments },
      name,
      target,
      inductive.constructors[index],
      block.types[at].constructors[index].implicits,
    );
    if (coercion) addCoercion(session, command, mkConstructor(inductive.name, index), name.span);
  });
  if (command.keyword === "Class") session.add({ kind: "class", name: inductive.name });
}

function addDerived(
  session: Session,
  command: Command,
  block: ElaboratedBlock,
  inductive: Inductive,
  at: number,
): void {
  const { globals } = session;
  const source = command.types[at];
  const { arity, constructors } = block.types[at];
  if (source.body.kind === "fields") {
    const implicits = { parameters: block.parameterImplicits, fields: constructors[0].fieldImplicits };
    addProjections(session, command, inductive, source.body.fields, implicits);
  }
  const isEliminated =
    inductive.recursion === "inductive" ||
    (inductive.recursion === "variant" && globals.flag("Nonrecursive Elimination Schemes"));
  if (isEliminated && globals.flag("Elimination Schemes") !== false) {
    const declaredSort = aritySort({ env: session.env }, arity) ?? inductive.sort;
    addEliminators(session, command, source.name, inductive, !isPropSort(declaredSort));
  }
  const withDecider = globals.flag("Decidable Equality Schemes") ?? false;
  if (withDecider || globals.flag("Boolean Equality Schemes"))
    attempt(session, () => addEqualityScheme(session, command, source.name, withDecider));
}

function defineBlock(session: Session, command: Command): void {
  const block = elaborateBlock(session, command);
  const inductives = withKernel(session, command.types[0].name.span, undefined, () =>
    declareBlock(session.env, toKernel(session, command, block)),
  );
  const terms = inductives.flatMap(({ type, constructors }) => [type, ...constructors.map((each) => each.type)]);
  noteVariablesUsed(session, inductives[0].block, terms);
  for (const [at, inductive] of inductives.entries()) bindNames(session, command, block, inductive, at);
  for (const [at, inductive] of inductives.entries()) addDerived(session, command, block, inductive, at);
}

/** `Class C : Prop.` is a record without fields. */
function withEmptyRecords(command: Command): Command {
  if (!isRecordKeyword(command.keyword)) return command;
  const isEmpty = ({ body }: Syntax.InductiveDefinition): boolean =>
    body.kind === "constructors" && body.constructors.length === 0;
  return {
    ...command,
    types: command.types.map((type) => (isEmpty(type) ? { ...type, body: { kind: "fields", fields: [] } } : type)),
  };
}

export function runInductive(session: Session, written: Command): void {
  const command = withEmptyRecords(written);
  const { keyword, types, notations } = command;
  const [{ body, name }] = types;
  requireDistinct(session, namesOfBlock(command));
  if (body.kind === "fields" && keyword === "Variant")
    refuseAt(name.span, "variant-with-fields", "A `Variant` cannot list fields in braces", "Use `Record`.");
  if (body.kind === "fields" || !isRecordKeyword(keyword)) defineBlock(session, command);
  else if (keyword === "Class" && body.constructors.length === 1)
    defineSingletonClass(session, command, body.constructors[0]);
  else
    refuseAt(
      name.span,
      "record-without-fields",
      `A \`${keyword}\` lists its fields in braces`,
      "Use `Inductive` for a type with constructors.",
    );
  for (const notation of [...notations, ...types.flatMap(fieldsOf).flatMap((field) => field.notations)])
    addNotation(session, command, notation);
}

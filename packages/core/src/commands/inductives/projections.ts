/** The projections of a record, with the coercions and instances that its `:>` fields declare. */
import type { RecordInfo } from "../../elaborator/globals.ts";
import { instanceClass } from "../../elaborator/index.ts";
import { baseName } from "../../environment/reference.ts";
import type { Inductive } from "../../kernel/declaration.ts";
import { constructorFields } from "../../kernel/inductive-types.ts";
import { isProposition } from "../../kernel/retype.ts";
import { lambdaOver, piOver, replaceLocals } from "../../kernel/substitute.ts";
import { assumptionsOf, openPiWithLets } from "../../kernel/telescope.ts";
import {
  type GlobalName,
  headOf,
  type Local,
  mkApp,
  mkConstant,
  mkInductive,
  mkLocal,
  mkMatch,
  mkProjection,
  type Term,
} from "../../kernel/term.ts";
import { mentionsLocal } from "../../kernel/traverse.ts";
import type * as Syntax from "../../syntax/ast.ts";
import { addCoercion } from "../coercions.ts";
import { defineConstant, freshName, type Header } from "../declare.ts";
import { addInstance } from "../instances.ts";
import type { Session } from "../session.ts";
import { nameAfterType } from "./eliminators.ts";

type Implicits = readonly Syntax.Implicitness[];

export type FieldSource = Pick<Syntax.Field, "name" | "comments" | "coercion" | "priority">;

/** Declares `fun locals => body`, where the last local is the record. All of a method's `locals` are implicit. */
export function defineProjection(
  session: Session,
  header: Header,
  { name, comments, coercion, priority }: FieldSource,
  shape: Readonly<{ locals: readonly Local[]; result: Term; body: Term; parameters: Implicits; own: Implicits }>,
): GlobalName {
  const isClass = header.keyword === "Class";
  const leading: Implicits = [...shape.parameters, "explicit"];
  const type = piOver(shape.locals, shape.result);
  const global = defineConstant(session, {
    header: { ...header, comments },
    name,
    type,
    body: { kind: "transparent", term: lambdaOver(shape.locals, shape.body) },
    implicits: [...(isClass ? leading.map(() => "maximal" as const) : leading), ...shape.own],
    generated: "projection",
  });
  const term = mkConstant(global);
  // Of a class, a `:>` field whose type is no class declares nothing.
  if (coercion && isClass && instanceClass(session.globals, type))
    addInstance(session, { ...header, locality: "global" }, { term, type, span: name.span, priority });
  if (coercion && !isClass) addCoercion(session, header, term, name.span, { source: recordOf(shape.locals) });
  return global;
}

function recordOf(locals: readonly Local[]): GlobalName | undefined {
  const head = headOf(locals[locals.length - 1].type);
  return head.kind === "inductive" ? head.name : undefined;
}

export function addProjections(
  session: Session,
  header: Header,
  inductive: Inductive,
  sources: readonly FieldSource[],
  implicits: Readonly<{ parameters: Implicits; fields: readonly Implicits[] }>,
): void {
  const cx = { env: session.env };
  const binders = openPiWithLets(cx, inductive.type, inductive.parameterCount).locals;
  const parameters = assumptionsOf(binders);
  const recordType = mkApp(mkInductive(inductive.name), parameters);
  const stem = header.keyword === "Class" ? baseName(inductive.name) : nameAfterType(recordType);
  const record = mkLocal(
    freshName(stem, (name) => binders.some((local) => local.name === name)),
    recordType,
  );
  const { locals, fields } = constructorFields(cx, inductive, 0, parameters);
  const projected = new Map<Local, Term>();

  /** Undefined where Coq cannot define it either: out of a proof, or after a field that has no projection. */
  function project(local: Local, at: number): GlobalName | undefined {
    const isMissing = (each: Local): boolean => locals.includes(each) && !projected.has(each);
    if (local.name === "_" || [local.type, local.value].some((part) => part && mentionsLocal(part, isMissing)))
      return undefined;
    if (!local.value && !inductive.eliminatesAnywhere && !isProposition(cx, local.type)) return undefined;
    const close = (term: Term): Term => replaceLocals(term, [...projected.keys()], [...projected.values()]);
    const result = close(local.type);
    const select = (): Term =>
      inductive.record === "primitive"
        ? mkProjection(inductive.name, fields.indexOf(local), record)
        : mkMatch(inductive.name, lambdaOver([record], result), record, [lambdaOver(locals, local)]);
    const body = local.value ? close(local.value) : select();
    const shape = {
      locals: [...binders, record],
      result,
      body,
      parameters: implicits.parameters,
      own: implicits.fields[at],
    };
    const global = defineProjection(session, header, sources[at], shape);
    projected.set(local, mkApp(mkConstant(global), [...parameters, record]));
    return global;
  }

  const info: RecordInfo = {
    inductive: inductive.name,
    fields: locals.map((local, at) => ({ name: local.name, projection: project(local, at), defined: !!local.value })),
  };
  session.add({ kind: "record", record: info });
}

/** Canonical structures: `projection ?s = value` is solved by the structure declared for the head of `value`. */
import type { Span } from "../../diagnostics/source.ts";
import type { Context } from "../../kernel/context.ts";
import { unfoldLiteral } from "../../kernel/literals.ts";
import { whnf, whnfCore } from "../../kernel/reduce.ts";
import { typeOf } from "../../kernel/retype.ts";
import { applyBeta, instantiate } from "../../kernel/substitute.ts";
import { openPi } from "../../kernel/telescope.ts";
import { argsOf, headOf, mkApp, type Term } from "../../kernel/term.ts";
import { nameOf, refuse } from "../errors.ts";
import type { CanonicalEntry, Globals, RecordInfo } from "../globals.ts";
import type { Equation, Unifier } from "./unifier.ts";

/** The key of a field whose value is a variable, which therefore fits anything. */
const defaultKey = "_";

function keyOf(value: Term): string {
  const head = headOf(unfoldLiteral(value));
  if (head.kind === "constant" || head.kind === "inductive") return head.name;
  if (head.kind === "constructor") return `${head.inductive}#${head.index}`;
  return head.kind === "sort" || head.kind === "pi" ? head.kind : defaultKey;
}

type Fields = readonly Readonly<{ projection: string | undefined; value: Term }>[];

function fieldsOf(cx: Context, record: RecordInfo, structure: Term): Fields | undefined {
  const built = whnf(cx, structure);
  if (headOf(built).kind !== "constructor") return undefined;
  const values = argsOf(built).slice(cx.env.inductive(record.inductive).parameterCount);
  return record.fields
    .filter(({ defined }) => !defined)
    .map(({ projection }, at) => ({ projection, value: values[at] }));
}

/** What `Canonical instance` declares. */
export function canonicalEntries(globals: Globals, instance: Term, span: Span): CanonicalEntry[] {
  const cx = { env: globals.env };
  const { locals, body } = openPi(cx, typeOf(cx, instance));
  const head = headOf(whnf(cx, body));
  const record = head.kind === "inductive" ? globals.record(head.name) : undefined;
  const fields = record && fieldsOf(cx, record, mkApp(instance, locals));
  if (!fields)
    return refuse(span, "not-a-structure", `\`${globals.print(instance)}\` cannot be a canonical structure`, {
      label: "this does not unfold to a record built by its constructor",
    });
  return fields.flatMap(({ projection, value }) => (projection ? [{ projection, key: keyOf(value), instance }] : []));
}

/** Tries the structures that fit, if the left side projects from an unknown one. */
export function solveCanonical(unifier: Unifier, equation: Equation, useDefault: boolean): boolean {
  const { globals, kernel, metas } = unifier;
  const { left, right, scope, span } = equation;
  const head = headOf(left);
  if (head.kind !== "constant") return false;
  const entries = globals.canonicals(head.name);
  const record = entries.length > 0 ? globals.record(head.name) : undefined;
  if (!record) return false;
  const position = globals.env.inductive(record.inductive).parameterCount;
  const structure = argsOf(left).at(position);
  if (!structure || !unifier.isBlocked(structure)) return false;
  const key = useDefault ? defaultKey : keyOf(right);
  const entry = key !== defaultKey || useDefault ? entries.find((each) => each.key === key) : undefined;
  if (!entry) return false;
  return unifier.attempt(() => {
    let { instance } = entry;
    for (let type = whnf(kernel, typeOf(kernel, instance)); type.kind === "pi"; ) {
      const origin = { kind: "argument", name: type.name, callee: nameOf(globals.env, entry.instance) } as const;
      const argument = metas.fresh({ scope, type: type.type, span, origin });
      instance = mkApp(instance, [argument]);
      type = whnf(kernel, instantiate(type.body, [argument]));
    }
    const field = fieldsOf(kernel, record, instance)?.find(({ projection }) => projection === head.name);
    if (!field) return false;
    const value = whnfCore(kernel, applyBeta(field.value, argsOf(left).slice(position + 1)));
    return unifier.solveAll(equation, [structure, value], [instance, right]);
  });
}

/** `{| field := value |}`, which is the record's constructor applied to the values in their declared order. */
import type { Span } from "../../diagnostics/source.ts";
import { mkConstructor } from "../../kernel/term.ts";
import type { FieldValue, Name } from "../../syntax/ast.ts";
import { refuse, shortName } from "../errors.ts";
import type { Globals, RecordInfo } from "../globals.ts";
import { applyPreterm, type Preterm } from "../preterm.ts";
import { abstractOver, resolveBinders } from "./binders.ts";
import { inScope, type Place, type Resolver } from "./resolver.ts";
import { resolveTerm } from "./terms.ts";

function projectionNamed(globals: Globals, name: Name): string | undefined {
  const meaning = globals.resolve(name.text) ?? globals.unknownName(name, []);
  const body = meaning.kind === "term" ? meaning : meaning.interpretation.body;
  return body.kind === "term" && body.term.kind === "constant" ? body.term.name : undefined;
}

/** The record that the first field belongs to. */
export function recordOfFields(globals: Globals, fields: readonly Readonly<{ name: Name }>[], span: Span): RecordInfo {
  if (fields.length === 0)
    return refuse(span, "empty-record", "Cannot tell which record this is", { hint: "Use its constructor." });
  const { name } = fields[0];
  const projection = projectionNamed(globals, name);
  const record = projection === undefined ? undefined : globals.record(projection);
  if (record && globals.env.find(record.inductive)?.kind === "inductive") return record;
  return refuse(name.span, "not-a-field", `\`${name.text}\` is not a field of a record`, {
    hint: record && `The class \`${shortName(record.inductive)}\` has no constructor: write the method's value alone.`,
  });
}

/** For each field that the constructor takes, its name and what was written for it. */
export function arrangeFields<Field extends Readonly<{ name: Name }>>(
  globals: Globals,
  record: RecordInfo,
  written: readonly Field[],
): Readonly<{ name: string; field: Field | undefined }>[] {
  const declared = record.fields.filter(({ defined }) => !defined);
  const arranged = declared.map(({ name }) => ({ name, field: undefined as Field | undefined }));
  for (const field of written) {
    const { text, span } = field.name;
    let at = declared.findIndex(({ name }) => name === text);
    if (at < 0 && globals.resolve(text)) {
      const projection = projectionNamed(globals, field.name);
      at = declared.findIndex((each) => projection !== undefined && each.projection === projection);
    }
    if (at < 0)
      refuse(span, "not-a-field", `\`${text}\` is not a field of \`${shortName(record.inductive)}\``, {
        hint: `Its fields are ${declared.map(({ name }) => `\`${name}\``).join(", ")}.`,
      });
    if (arranged[at].field) refuse(span, "repeated-field", `The field \`${text}\` is given twice`);
    arranged[at].field = field;
  }
  return arranged;
}

export function resolveFieldValue(resolver: Resolver, outer: Place, { binders, value }: FieldValue): Preterm {
  const { bounds, place } = resolveBinders(resolver, binders.length === 0 ? outer : inScope(outer, undefined), binders);
  return abstractOver("fun", bounds, resolveTerm(resolver, place, value), value.span);
}

/** The record and its `parameters` are known beforehand for an `Instance`. */
export function resolveRecord(
  resolver: Resolver,
  place: Place,
  fields: readonly FieldValue[],
  span: Span,
  record = recordOfFields(resolver.globals, fields, span),
  parameters: readonly Preterm[] = [],
): Preterm {
  const { globals } = resolver;
  const term = mkConstructor(record.inductive, 0);
  const { parameterCount } = globals.env.inductive(record.inductive);
  const signature = globals.signature(term);
  const args = Array.from({ length: parameterCount }, (_, at): Preterm => {
    const origin = {
      kind: "argument",
      name: signature?.names[at] ?? "_",
      callee: shortName(record.inductive),
    } as const;
    return parameters[at] ?? { kind: "hole", span, origin };
  });
  for (const { name, field } of arrangeFields(globals, record, fields)) {
    const inner = inScope(place, signature?.scopes[args.length] ?? undefined);
    args.push(
      field ? resolveFieldValue(resolver, inner, field) : { kind: "hole", span, origin: { kind: "field", name } },
    );
  }
  return applyPreterm({ kind: "term", span, term, explicit: true }, args, span);
}

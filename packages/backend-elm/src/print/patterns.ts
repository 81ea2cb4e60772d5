/** Turns a match on a field, which the elaborator made of a nested pattern, back into that pattern. */
import type { LambdaBox } from "@bantam/core";
import type { Form } from "./forms.ts";
import type { DataNames } from "./names.ts";

type Local = LambdaBox.Local;
type Match = Extract<LambdaBox.Expr, { kind: "match" }>;

export type Pattern = Local | Readonly<{ inductive: string; index: number; fields: readonly Pattern[] }>;

/** The rows of one match are disjoint, so their order does not matter. */
export type Row = Readonly<{ pattern: Pattern; body: LambdaBox.Expr }>;

export const variablesOf = (pattern: Pattern): Local[] =>
  "fields" in pattern ? pattern.fields.flatMap(variablesOf) : [pattern];

function refine(pattern: Pattern, variable: Local, inner: Pattern): Pattern {
  if (pattern === variable) return inner;
  return "fields" in pattern
    ? { ...pattern, fields: pattern.fields.map((field) => refine(field, variable, inner)) }
    : pattern;
}

/** `canNest` must hold only of a match whose subject has no other use. */
export function rowsOf(match: Match, canNest: (inner: Match, subject: Local) => boolean): Row[] {
  const split = ({ inductive, branches }: Match, within: (inner: Pattern) => Pattern): Row[] =>
    branches.flatMap(({ fields, body }, index) => {
      const pattern = within({ inductive, index, fields });
      if (body.kind !== "match" || body.on.kind !== "local") return [{ pattern, body }];
      const subject = body.on.local;
      const nests = variablesOf(pattern).includes(subject) && canNest(body, subject);
      return nests ? split(body, (inner) => refine(pattern, subject, inner)) : [{ pattern, body }];
    });
  return split(match, (pattern) => pattern);
}

/** A field is parenthesised if it is a constructor with arguments. */
export function printPattern({ constructors = [] }: DataNames, index: number, fields: readonly string[]): string {
  const enclose = (field: string): string =>
    /^[\w.]+$|^\( .* \)$|^\[\]$|^\(\)$/.test(field) && !field.includes(" :: ") ? field : `(${field})`;
  if (constructors[index] === "(,)") return `( ${fields.join(", ")} )`;
  if (constructors[index] === "::") return `${enclose(fields[0])} :: ${fields[1]}`;
  return [constructors[index], ...fields.map(enclose)].join(" ");
}

type Arm = Readonly<{ pattern: string; body: Form; bindsNothing: boolean }>;

/** The commonest body among the arms that bind nothing goes last, under `_`. */
export function withWildcard(arms: readonly Arm[]): (readonly [string, Form])[] {
  const alike = new Map<string, Arm[]>();
  for (const arm of arms.filter(({ bindsNothing }) => bindsNothing)) {
    const text = arm.body.lines.join("\n");
    alike.set(text, [...(alike.get(text) ?? []), arm]);
  }
  const [commonest = []] = [...alike.values()].sort((first, second) => second.length - first.length);
  const shared = new Set(commonest.length > 1 ? commonest : []);
  const own = arms.filter((arm) => !shared.has(arm)).map(({ pattern, body }) => [pattern, body] as const);
  return shared.size > 0 ? [...own, ["_", commonest[0].body]] : own;
}

/** `if` and `let (a, b) := …`, which work on any type with two constructors, or with one. */
import { asInductive, type Instance } from "../../kernel/inductive-types.ts";
import { whnf } from "../../kernel/reduce.ts";
import { assumptionsOf } from "../../kernel/telescope.ts";
import { mkMatch } from "../../kernel/term.ts";
import { plural, refuse } from "../errors.ts";
import { coerce } from "../inference/coercions.ts";
import type { Elaboration, Expected, Typed } from "../inference/elaboration.ts";
import { itHasType } from "../inference/mismatch.ts";
import { forgetSubset } from "../inference/subsets.ts";
import { elaborate } from "../inference/terms.ts";
import type { PretermOf } from "../preterm.ts";
import type { Scope } from "../unification/scope.ts";
import { atActuals, columnFor, elaborateReturnType, openConstructor, placeholdersOf } from "./subjects.ts";

function instanceFor(
  el: Elaboration,
  { type }: Typed,
  { form, subject, branches }: PretermOf<"destructure">,
): Instance {
  const instance = asInductive(el.kernel, type);
  if (instance?.inductive.constructors.length === branches.length) return instance;
  if (el.isBlocked(type))
    refuse(
      subject.value.span,
      "cannot-destructure",
      `\`${form}\` needs to know the type of this, and it is not known yet`,
      {
        hint: "Write the type where the variable is bound, or use `match`, whose patterns tell the type.",
      },
    );
  const hint =
    form === "if" && whnf(el.kernel, type).kind === "sort"
      ? "This is a proposition. A program needs a test that computes, such as `=?`, `<?` or `<=?`."
      : undefined;
  const title =
    form === "if"
      ? "`if` needs a type with two constructors, such as `bool`"
      : "This `let` needs a type with one constructor, such as a pair";
  return refuse(subject.value.span, "cannot-destructure", title, { notes: itHasType(el, type), hint });
}

export function elaborateDestructuring(
  el: Elaboration,
  scope: Scope,
  source: PretermOf<"destructure">,
  expected: Expected | undefined,
): Typed {
  const { span, subject, returnType } = source;
  const written = elaborate(el, scope, subject.value);
  const value = (source.form === "if" && forgetSubset(el, written)) || written;
  const instance = instanceFor(el, value, source);
  const column = columnFor(el, value, subject.self?.name);
  const placeholders = placeholdersOf([column]);
  if (subject.self) el.assign(subject.self, column.self);
  const goal: Expected = returnType
    ? {
        type: elaborateReturnType(el, scope.pushAll(placeholders), returnType).term,
        reason: { kind: "annotation", span: returnType.span },
      }
    : (expected ?? { type: el.typeHole(scope, span), reason: { kind: "other-branches" } });
  const isOpen = !returnType && el.isBlocked(goal.type);
  const branches = source.branches.map(({ variables, body }, index) => {
    const opened = openConstructor(el, instance, index, (position) => variables[position]?.name);
    const named = variables.length === opened.locals.length ? opened.locals : assumptionsOf(opened.locals);
    if (source.form === "let" && named.length !== variables.length)
      refuse(
        subject.value.span,
        "cannot-destructure",
        `This value has ${plural(named.length, "part")}, but the \`let\` names ${variables.length}`,
        {
          notes: itHasType(el, value.type),
          hint: "For a longer tuple, write `let '(a, b, c) := …`, with a quote.",
        },
      );
    for (const [at, variable] of variables.entries()) el.assign(variable, named[at]);
    const type = returnType
      ? el.metas.substitute(goal.type, placeholders, [...opened.indices, opened.value])
      : goal.type;
    const reason = isOpen && index > 0 ? ({ kind: "other-branches" } as const) : goal.reason;
    return el.metas.functionOver(
      scope,
      opened.locals,
      elaborate(el, scope.pushAll(opened.locals), body, { type, reason }).term,
    );
  });
  const term = mkMatch(instance.inductive.name, el.metas.lambdaOver(placeholders, goal.type), value.term, branches);
  return returnType
    ? coerce(el, scope, { term, type: atActuals(el, goal.type, [column]) }, expected, span)
    : { term, type: goal.type };
}

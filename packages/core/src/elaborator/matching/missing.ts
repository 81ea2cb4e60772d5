/** The cases that a match leaves out, written as patterns. */
import type { Span } from "../../diagnostics/source.ts";
import { foldLiteral } from "../../kernel/literals.ts";
import { argsOf, headOf, type Local, mkApp, mkLocal, type Term } from "../../kernel/term.ts";
import { indent, refuse } from "../errors.ts";
import type { Elaboration } from "../inference/elaboration.ts";
import type { Column } from "./subjects.ts";

/** The decisions that lead to a point of the tree, latest first: which column had which constructor. */
export type Path = Readonly<{ column: Local; value: Term; before: Path }> | undefined;

const shownLimit = 12;

/** A column's value as far as the path has revealed it; `unknown` stands for the parts that it has not. */
export function revealed(el: Elaboration, path: Path, column: Local, unknown: (part: Local) => Term): Term {
  const values = new Map<Local, Term>();
  for (let step = path; step; step = step.before) values.set(step.column, step.value);
  const visit = (part: Term): Term => {
    const value = part.kind === "local" ? values.get(part) : undefined;
    const head = value && headOf(value);
    if (!value || head?.kind !== "constructor") return part.kind === "local" ? unknown(part) : part;
    const { parameterCount } = el.globals.env.inductive(head.inductive);
    return foldLiteral(
      mkApp(
        head,
        argsOf(value).map((arg, at) => (at < parameterCount ? arg : visit(arg))),
      ),
    );
  };
  return visit(column);
}

export function refuseMissing(
  el: Elaboration,
  columns: readonly Column[],
  missing: readonly Path[],
  span: Span,
): never {
  const blank = ({ type }: Local): Term => mkLocal("_", type);
  const cases = missing
    .slice(0, shownLimit)
    .map((path) => `| ${columns.map(({ self }) => el.show(revealed(el, path, self, blank))).join(", ")}`);
  if (missing.length > shownLimit) cases.push(`… and ${missing.length - shownLimit} more`);
  return refuse(span, "missing-patterns", "This match does not cover every case", {
    notes: [`${missing.length === 1 ? "This case is" : "These cases are"} missing:\n${indent(cases.join("\n"))}`],
    hint: "Add a branch for each, or a last one with `_`.",
  });
}

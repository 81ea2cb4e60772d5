/** The section variables that a skipped proof is taken to use. Coq reads them off the proof term, which we lack. */
import { isReference, ownerOf } from "../../environment/reference.ts";
import type { GlobalName, Term } from "../../kernel/term.ts";
import type * as Syntax from "../../syntax/ast.ts";
import { refuseAt } from "../errors.ts";
import type { Session } from "../session.ts";
import { globalsIn, variablesBehind } from "./usage.ts";

type Script = Extract<Syntax.Proof, { kind: "script" }>;

export type Dependencies = Readonly<{ mentions: readonly GlobalName[]; guessedVariables: boolean }>;

const defaultSubsets: ReadonlyMap<unknown, Syntax.SectionSubset> = new Map<unknown, Syntax.SectionSubset>([
  ["All", { kind: "all" }],
  ["Type", { kind: "type" }],
  ["Type*", { kind: "closure", of: { kind: "type" } }],
  ["", { kind: "type" }],
]);

function variablesOf(session: Session, subset: Syntax.SectionSubset, statement: Term): GlobalName[] {
  const { variables } = session;
  const evaluate = (part: Syntax.SectionSubset): GlobalName[] => variablesOf(session, part, statement);
  switch (subset.kind) {
    case "all":
      return variables.map(({ global }) => global);
    case "type":
      return [...variablesBehind(session, globalsIn([statement]))];
    case "name": {
      const { text, span } = subset.name;
      const variable = variables.find(({ name }) => name === text);
      return [variable?.global ?? refuseAt(span, "unknown-name", `\`${text}\` is not a section variable`)];
    }
    case "closure": {
      const roots = evaluate(subset.of);
      return evaluate({ kind: "all" }).filter((each) =>
        roots.some((root) => session.variablesUsed.get(each)?.has(root)),
      );
    }
    case "union":
      return subset.parts.flatMap(evaluate);
    case "difference": {
      const excluded = evaluate(subset.without);
      return evaluate(subset.from).filter((each) => !excluded.includes(each));
    }
  }
}

/** `words` are those of a proof that stands inside a term. */
export function dependenciesOf(
  session: Session,
  statement: Term,
  script: Script | undefined,
  words: readonly string[] = [],
): Dependencies {
  if (!session.inSection) return { mentions: [], guessedVariables: false };
  const declared = script?.using ?? defaultSubsets.get(session.tables.options.get("Default Proof Using"));
  const subset = declared ?? (script?.ending === "Admitted" ? ({ kind: "all" } as const) : undefined);
  if (subset) return { mentions: variablesOf(session, subset, statement), guessedVariables: false };
  const mentions = [...words, ...(script?.steps ?? []).flatMap(({ identifiers }) => identifiers)].flatMap((word) => {
    const target = session.tables.names.find(word);
    return target && isReference(target) ? [ownerOf(target)] : [];
  });
  const certain = variablesBehind(session, globalsIn([statement]));
  return { mentions, guessedVariables: session.variables.some(({ global }) => !certain.has(global)) };
}

/** What one command did to a session, in a form that can be compared with another's and done again. */
import type { Block, Session } from "../../commands/session.ts";
import type { Span } from "../../diagnostics/source.ts";
import type { Library, Provenance } from "../../environment/library.ts";
import type { Declaration } from "../../kernel/declaration.ts";
import type { GlobalName } from "../../kernel/term.ts";
import type { Constraint } from "../../kernel/universes.ts";
import type { Implicitness } from "../../syntax/ast.ts";
import type { Assumption, Origin } from "../program.ts";

type Item = Block["items"][number] & Readonly<{ automatic: readonly Implicitness[] | undefined }>;

export type Declared = Readonly<{
  declaration: Declaration;
  /** Its own, and those of its constructors. */
  provenances: readonly (readonly [GlobalName, Provenance])[];
  variables: ReadonlySet<GlobalName> | undefined;
}>;

export type Effect = Readonly<{
  declared: readonly Declared[];
  items: readonly Item[];
  owned: readonly GlobalName[];
  assumptions: readonly Assumption[];
  required: readonly Library[];
  constraints: readonly Constraint[];
  /** How many universe levels and temporary paths it made. Later ones are numbered after them. */
  levels: number;
  temporaries: number;
  /** Whether this is all that it did, so that `redo` can stand in for it. */
  isComplete: boolean;
}>;

function provenancesOf(session: Session, declaration: Declaration): Declared["provenances"] {
  return [declaration, ...(declaration.kind === "inductive" ? declaration.constructors : [])].flatMap(({ name }) => {
    const provenance = session.provenance.get(name);
    return provenance ? [[name, provenance] as const] : [];
  });
}

export function captureEffect(session: Session, run: () => void): Effect {
  const { env } = session;
  // The command may end the innermost block, and add to the one around it.
  const before = session.blocks.slice(-2).map((block) => {
    const { items, globals, required } = block;
    return { block, items: items.length, globals: globals.length, required: required.length };
  });
  const checkpoint = env.checkpoint();
  const [levels, temporaries, assumed] = [env.universes.freshCount, session.temporaryCount, session.assumptions.length];
  const updates = session.journal.mark();
  run();

  const { block } = session;
  const start = before.find((each) => each.block === block) ?? { items: 0, globals: 0, required: 0 };
  const declared = env.declarationsSince(checkpoint).map((declaration) => ({
    declaration,
    provenances: provenancesOf(session, declaration),
    variables: session.variablesUsed.get(declaration.name),
  }));
  const items = block.items
    .slice(start.items)
    .map(({ entry, lifetime }) => ({ entry, lifetime, automatic: session.automaticSignatures.get(entry) }));
  const owned = block.globals.slice(start.globals);
  const assumptions = session.assumptions.slice(assumed);
  const notes = declared.reduce((count, each) => count + each.provenances.length + (each.variables ? 1 : 0), 0);
  return {
    declared,
    items,
    owned,
    assumptions,
    required: block.required.slice(start.required),
    constraints: env.universes.constraintsSince(checkpoint.universes),
    levels: env.universes.freshCount - levels,
    temporaries: session.temporaryCount - temporaries,
    isComplete: session.journal.mark() - updates === items.length + owned.length + assumptions.length + notes,
  };
}

/** The same effect, of a command that now stands `distance` further on, in `file`. */
export function moved(effect: Effect, file: Span["file"], distance: number): Effect {
  const move = <Located extends Readonly<{ span: Span }>>(located: Located): Located => {
    const { start, end } = located.span;
    return { ...located, span: { file, start: start + distance, end: end + distance } };
  };
  const moveOrigin = ({ comments, ...origin }: Origin): Origin =>
    move({ ...origin, comments: { ...comments, directives: comments.directives.map(move) } });
  const declared = effect.declared.map((each) => ({
    ...each,
    provenances: each.provenances.map(([name, old]) => [name, { ...old, origin: moveOrigin(old.origin) }] as const),
  }));
  return { ...effect, declared, assumptions: effect.assumptions.map(move) };
}

export function redo(session: Session, effect: Effect): void {
  const { env } = session;
  env.universes.freshCount += effect.levels;
  session.temporaryCount += effect.temporaries;
  for (const constraint of effect.constraints) env.universes.add(constraint);
  for (const { declaration, provenances, variables } of effect.declared) {
    env.add(declaration);
    for (const [name, provenance] of provenances) session.journal.set(session.provenance, name, provenance);
    if (variables) session.journal.set(session.variablesUsed, declaration.name, variables);
  }
  for (const { entry, lifetime, automatic } of effect.items) {
    if (automatic) session.automaticSignatures.set(entry, automatic);
    session.add(entry, lifetime);
  }
  for (const global of effect.owned) session.own(global);
  for (const { kind, name, span } of effect.assumptions) session.assume(kind, name, span);
}

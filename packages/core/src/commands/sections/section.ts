/** `Section` and its `End`. */
import type { Signature } from "../../elaborator/globals.ts";
import type { Entry, EntryOf } from "../../environment/entries.ts";
import { describeReference, ownerOf } from "../../environment/reference.ts";
import type { Term } from "../../kernel/term.ts";
import type * as Syntax from "../../syntax/ast.ts";
import { signatureOf } from "../arguments.ts";
import type { Block, SectionVariable, Session } from "../session.ts";
import { dischargeDeclarations, type Parameters } from "./discharge.ts";
import { globalsIn } from "./usage.ts";

export function openSection(session: Session, command: Syntax.CommandOf<"section">): void {
  session.open(command, session.block.path, session.block.kernelPath);
}

/** The first `count` items of one list, padded if need be, and then all of another. */
function splice<Item>(count: number, first: readonly Item[], padding: Item, rest: readonly Item[]): Item[] {
  return [...Array.from({ length: count }, (_, at) => first[at] ?? padding), ...rest];
}

function dischargeSignature(session: Session, entry: EntryOf<"signature">, added: readonly SectionVariable[]): Entry {
  const { length: count } = added;
  const { type } = describeReference(session.env, entry.of);
  const leading = added.map(({ implicitness }) => implicitness);
  const written = session.automaticSignatures.get(entry);
  if (written) {
    // Coq infers afresh: `n` can be read off `P n` while `P` is a variable, but not once it is a parameter.
    const manual = [...leading, ...written];
    const discharged = { ...entry, signature: signatureOf(session, type, manual, true) };
    session.automaticSignatures.set(discharged, manual);
    return discharged;
  }
  const whole = signatureOf(session, type, leading, false);
  const { names, implicits, scopes, classes = scopes.map(() => null), bidirectional } = entry.signature;
  const lists = (implicits.length > 0 ? implicits : [[]]).map((list) => splice(count, leading, "explicit", list));
  const signature: Signature = {
    names: splice(count, whole.names, "_", names),
    implicits: lists.flat().every((each) => each === "explicit") ? [] : lists,
    scopes: splice(count, whole.scopes, null, scopes),
    classes: splice(count, whole.classes ?? [], null, classes),
    bidirectional: bidirectional === undefined ? undefined : count + bidirectional,
  };
  return { ...entry, signature };
}

/** Gives undefined for an entry that is about one of the section's variables. */
function dischargeEntry(session: Session, block: Block, parameters: Parameters, entry: Entry): Entry | undefined {
  const isVariable = (name: string): boolean => block.variables.some(({ global }) => global === name);
  const subjectOf = (term: Term): string => [...globalsIn([term])][0];
  switch (entry.kind) {
    case "signature": {
      const added = parameters.get(ownerOf(entry.of)) ?? [];
      if (isVariable(ownerOf(entry.of))) return undefined;
      return added.length === 0 ? entry : dischargeSignature(session, entry, added);
    }
    case "coercion": {
      const { term, source, target, parameterCount } = entry.coercion;
      if ([subjectOf(term), source, target].some(isVariable)) return undefined;
      const added = parameters.get(subjectOf(term))?.length ?? 0;
      return { ...entry, coercion: { ...entry.coercion, parameterCount: parameterCount + added } };
    }
    case "instance":
      return [subjectOf(entry.instance.term), entry.className].some(isVariable) ? undefined : entry;
    case "canonical":
      return [subjectOf(entry.canonical.instance), entry.canonical.key].some(isVariable) ? undefined : entry;
    default:
      return entry;
  }
}

export function closeSection(session: Session): void {
  const { block } = session;
  const parameters = dischargeDeclarations(session, block);
  const survivors = block.items.flatMap(({ entry, lifetime }) => {
    const discharged = lifetime === "block" ? undefined : dischargeEntry(session, block, parameters, entry);
    return discharged ? [{ entry: discharged, lifetime }] : [];
  });
  session.close();
  for (const global of block.globals) session.own(global);
  for (const { entry, lifetime } of survivors) session.add(entry, lifetime);
}

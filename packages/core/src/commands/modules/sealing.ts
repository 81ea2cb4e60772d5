/**
 * `Module M : S`. The result is a copy of S in which each parameter is an opaque alias of what implements it, so
 * conversion sees only what S says, while erasure still finds the code.
 */
import type { Span } from "../../diagnostics/source.ts";
import type { Module } from "../../environment/entries.ts";
import { mkConstant } from "../../kernel/term.ts";
import { unsupported } from "../errors.ts";
import { globalsIn } from "../sections/usage.ts";
import type { Session } from "../session.ts";
import { copyModule, declarationOf } from "./copy.ts";
import { matchSignature } from "./subtyping.ts";

export function seal(session: Session, implementation: Module, signature: Module, path: string, span: Span): Module {
  const { env } = session;
  const substitution = matchSignature(session, implementation, signature, span);
  // Values cross the seal unchanged, so both sides must have the same inductive types.
  const shared = new Map([...substitution].filter(([name]) => env.find(name)?.kind !== "constant"));
  const { module, renaming } = copyModule(session, signature, path, shared);
  for (const name of signature.globals) {
    const provided = substitution.get(name);
    if (provided === undefined) continue;
    const outside = renaming.apply(declarationOf(session, name));
    if (outside.kind === "inductive") {
      const mentioned = globalsIn([outside.type, ...outside.constructors.map(({ type }) => type)]);
      if (!module.globals.some((global) => mentioned.has(global))) continue;
      if (!implementation.globals.includes(provided))
        unsupported(span, "sealing an inductive type of another module that depends on a sealed field");
      env.add(outside);
      continue;
    }
    const sealed = outside.body.kind !== "transparent";
    if (sealed) env.add({ ...outside, body: { kind: "opaque", term: mkConstant(provided) } });
    const origin = (session.provenanceOf(provided) ?? session.provenanceOf(name))?.origin;
    if (origin) session.journal.set(session.provenance, outside.name, { origin, sealed });
  }
  return { ...module, sort: "module", globals: [...implementation.globals, ...module.globals] };
}

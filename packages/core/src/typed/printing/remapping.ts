/**
 * Tables that give a Gallina name the target's own type or function. The user adds to one with directives, before any
 * declaration: `(* @remap elm colour => Colour.Colour with Colour.Red | Colour.Green *)`.
 */
import { CompileError, fail } from "../../diagnostics/diagnostic.ts";
import type { SourceFile, Span } from "../../diagnostics/source.ts";
import { isLogical } from "../../erasure/classify.ts";
import type { CheckedProgram, Member } from "../../front-end/program.ts";
import { type GlobalName, headOf } from "../../kernel/term.ts";
import { isNumberKind } from "../syntax.ts";

/** `span` is that of the user's directive. */
export type Remapped = Readonly<{ name: string; constructors?: readonly string[]; span?: Span }>;
export type Remapping = ReadonlyMap<GlobalName, Remapped>;

export const leavesOf = (members: readonly Member[]): Exclude<Member, { kind: "module" }>[] =>
  members.flatMap((member) => (member.kind === "module" ? leavesOf(member.members) : [member]));

function refuse(span: Span, title: string, hint?: string): never {
  return fail({ code: "malformed-remap", title, primary: { span }, hint });
}

function resolve(checked: CheckedProgram, name: string, span: Span): GlobalName {
  const source: SourceFile = { path: "@remap", text: `@${name}` };
  try {
    const head = headOf(checked.elaborate(source).term);
    if (head.kind === "constant" || head.kind === "inductive") return head.name;
  } catch (error) {
    if (!(error instanceof CompileError)) throw error;
  }
  return refuse(span, `\`${name}\` is not the name of a definition or of a type`);
}

/** `isName` says what the target can refer to, so that a directive's text is never more than a name in the output. */
export function readRemapping(
  checked: CheckedProgram,
  target: string,
  isName: (text: string) => boolean,
): ReadonlyMap<GlobalName, Remapped & { span: Span }> {
  const table = new Map<GlobalName, Remapped & { span: Span }>();
  const directives = leavesOf(checked.members).flatMap(({ origin }) => origin?.comments.directives ?? []);
  for (const { name: directive, text, span } of directives) {
    if (directive !== "remap") continue;
    const [, language, from, name, list] = /^\s*(\w+)\s+(\S+)\s+=>\s+(\S+)(?:\s+with\s+(.+?))?\s*$/s.exec(text) ?? [];
    if (!language) refuse(span, "This `@remap` is malformed", `Write it as \`(* @remap ${target} NAME => NAME *)\`.`);
    if (language !== target) continue;
    const constructors = list?.split(/\s*\|\s*/);
    const wrong = [name, ...(constructors ?? [])].find((each) => !isName(each));
    if (wrong !== undefined) refuse(span, `\`${wrong}\` is not a name in ${target}`);
    const global = resolve(checked, from, span);
    const declaration = checked.env.find(global);
    if (declaration?.kind === "constant" && !isNumberKind(global) && isLogical({ env: checked.env }, declaration.type))
      refuse(span, `\`${from}\` is neither an inductive type nor a definition that runs`);
    if (constructors && (declaration?.kind !== "inductive" || declaration.constructors.length !== constructors.length))
      refuse(span, `\`${from}\` does not have ${constructors.length} constructors`);
    table.set(global, { name, constructors, span });
  }
  return table;
}

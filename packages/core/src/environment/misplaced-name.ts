/** Names that are unknown only because of where they stand. */
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import { quote } from "../diagnostics/wording.ts";
import type { Name } from "../syntax/ast.ts";
import { opensCommand } from "../syntax/commands/table.ts";

type Advice = Pick<Diagnostic, "hint" | "related">;

const declarations =
  "Definition|Example|Let|Fixpoint|CoFixpoint|Inductive|CoInductive|Variant|Record|Structure|Class|Lemma|Theorem";

function adviceOnRecursion(keyword: string): string {
  if (/Record|Structure|Class|Variant/.test(keyword))
    return `A ${quote(keyword)} cannot refer to itself. Use \`Inductive\`.`;
  const cure = /Definition|Example|Let/.test(keyword) ? " For a recursive function, use `Fixpoint`." : "";
  return `A ${quote(keyword)} cannot refer to itself here.${cure}`;
}

export function adviceOnPlace({ text, span }: Name, locals: readonly string[]): Advice | undefined {
  const { file } = span;
  const [owner, field, ...more] = text.split(".");
  if (field !== undefined) {
    const isField = locals.includes(owner) && more.length === 0;
    return isField
      ? { hint: `A field is written ${quote(`${owner}.(${field})`)} or ${quote(`${field} ${owner}`)}.` }
      : undefined;
  }
  const startsLine = file.text.slice(file.text.lastIndexOf("\n", span.start) + 1, span.start).trim() === "";
  if (startsLine && (opensCommand(text) || text === "Proof"))
    return { hint: "The sentence before it lacks its full stop." };
  // An identifier has no character that a regular expression treats specially.
  const declaration = new RegExp(String.raw`\b(${declarations})\s+${text}(?![\p{L}\p{N}_'])`, "gu");
  for (const { 0: found, 1: keyword, index } of file.text.matchAll(declaration)) {
    const end = index + found.length;
    if (index > span.start) {
      const related = [{ span: { file, start: end - text.length, end }, label: "it is defined only here" }];
      const mutual = /Fixpoint|Inductive/.test(keyword) ? ", or if they need each other, join the two by `with`" : "";
      return { related, hint: `A name can be used only after its definition. Move that one up${mutual}.` };
    }
    if (!/\.\s/.test(file.text.slice(end, span.start))) return { hint: adviceOnRecursion(keyword) };
  }
  return undefined;
}

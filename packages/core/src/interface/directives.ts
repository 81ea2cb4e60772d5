/** The comments that steer a module's interface, such as `(* @trust *)`. */
import { type Diagnostic, fail } from "../diagnostics/diagnostic.ts";
import { didYouMean } from "../diagnostics/suggest.ts";
import { quote } from "../diagnostics/wording.ts";
import type { Origin } from "../front-end/program.ts";
import type { Comments } from "../syntax/ast.ts";

const flags = ["opaque", "lazy", "bytes", "trust", "inline"] as const;

export type Flag = (typeof flags)[number];

/** Other tools have their own, such as `@param`, so only a near miss is worth a warning. */
export function misspeltDirectives({ directives }: Comments): Diagnostic[] {
  const known: readonly string[] = [...flags, "import", "keep", "remap"];
  return directives.flatMap(({ name, span }) => {
    const hint = known.includes(name) ? undefined : didYouMean(name, known);
    const title = `The directive ${quote(`@${name}`)} has no effect`;
    return hint ? [{ severity: "warning", code: "unknown-directive", title, primary: { span }, hint }] : [];
  });
}

export const isMarked = (origin: Origin | undefined, flag: Flag): boolean =>
  origin?.comments.directives.some(({ name }) => name === flag) ?? false;

/** `name` is the host's export, and `from` is written as in an `import` statement. */
export type ImportDirective = Readonly<{ name: string; from: string; sourcePath: string }>;

export function importOf(origin: Origin | undefined): ImportDirective | undefined {
  const directive = origin?.comments.directives.find(({ name }) => name === "import");
  if (!directive) return undefined;
  const parts = /^\s*(\S+)\s+from\s+(?:"([^"]+)"|'([^']+)')\s*$/.exec(directive.text);
  if (parts) return { name: parts[1], from: parts[2] ?? parts[3], sourcePath: directive.span.file.path };
  return fail({
    code: "malformed-import",
    title: "This `@import` does not say what to import, and from where",
    primary: { span: directive.span },
    hint: 'Write it as `(* @import name from "./file.js" *)`.',
  });
}

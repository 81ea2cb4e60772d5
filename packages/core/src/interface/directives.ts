/** The comments that steer a module's interface, such as `(* @trust *)`. */
import { fail } from "../diagnostics/diagnostic.ts";
import type { Origin } from "../front-end/program.ts";

export type Flag = "opaque" | "lazy" | "bytes" | "trust";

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

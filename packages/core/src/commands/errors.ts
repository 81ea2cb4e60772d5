import { fail } from "../diagnostics/diagnostic.ts";
import type { Span } from "../diagnostics/source.ts";
import { coqFrontEndHint } from "../diagnostics/wording.ts";

export function refuseAt(span: Span, code: string, title: string, hint?: string): never {
  return fail({ code, title, primary: { span }, hint });
}

/** `construct` is something that Coq may well accept. */
export function unsupported(span: Span, construct: string): never {
  return refuseAt(span, "unsupported", `The built-in front end does not support ${construct}`, coqFrontEndHint);
}

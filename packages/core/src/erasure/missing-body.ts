import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import { shortName } from "../diagnostics/kernel/wording.ts";
import type { Span } from "../diagnostics/source.ts";
import type { Constant } from "../kernel/declaration.ts";
import type { GlobalName } from "../kernel/term.ts";

/** The error for a constant that has no code. `path` is the chain of uses that leads to it, and ends with it. */
export function explainMissingBody(
  { name, body }: Constant,
  path: readonly GlobalName[],
  spanOf: (name: GlobalName) => Span | undefined,
  fallback: Span,
): Omit<Diagnostic, "severity"> {
  const declared = spanOf(name);
  const user = path.slice(0, -1).findLast((each) => spanOf(each));
  const used = user === undefined ? undefined : spanOf(user);
  const location = {
    primary: {
      span: declared ?? used ?? fallback,
      label: declared ? "this has no code" : `this needs ${shortName(name)}`,
    },
    related: declared && used ? [{ span: used, label: "it is needed here" }] : [],
    notes:
      path.length > 1 ? [`The program reaches it through ${path.slice(0, -1).map(shortName).join(", then ")}.`] : [],
  };
  if (body.kind === "axiom")
    return {
      code: "axiom-in-program",
      title: `The program could run ${shortName(name)}, which is assumed and never defined`,
      ...location,
      hint: 'Define it, or have JavaScript supply it: put `(* @import name from "./file.js" *)` before the axiom.',
    };
  const orHide = path.length === 1 ? " If only proofs use it, make it `Local`." : "";
  return {
    code: "unsupported",
    title:
      body.kind === "primitive"
        ? `The primitive ${shortName(name)} cannot be compiled`
        : `The program could run ${shortName(name)}, whose code only Coq can build from its tactic script`,
    ...location,
    hint:
      body.kind === "primitive" ? undefined : `Write it as a term, or install Coq and use \`--frontend coq\`.${orHide}`,
  };
}

/** The ways in which a file that Coq accepts may still prove less than it says. */
import { sentencesOf } from "../../coq/sentences.ts";
import type { Diagnostic } from "../../diagnostics/diagnostic.ts";
import type { SourceFile, Span } from "../../diagnostics/source.ts";
import { reliancesOfAll } from "../coq/assumptions.ts";
import type { Development } from "../coq/development.ts";
import { importedAxioms } from "../coq/extract.ts";

const admission = /^(Admitted|Admit\s+Obligations)\b/;
const disabledCheck = /^Unset\s+(Guard|Positivity|Universe)\s+Checking\b|^Set\s+Definitional\s+UIP\b/;

/** Read off the source, since an `Admitted` in a `Goal` or an unused functor leaves no constant to ask Coq about. */
function spansOf(files: readonly SourceFile[], test: (command: string, text: string) => boolean): Span[] {
  return files.flatMap((file) =>
    sentencesOf(file)
      .filter(({ command, text }) => test(command, text))
      .map(({ command, end }) => ({ file, start: end - command.length, end })),
  );
}

export const admissionsIn = (files: readonly SourceFile[]): Span[] =>
  spansOf(files, (command) => admission.test(command));

const refusal = (title: string, span: Span, hint: string): Diagnostic => ({
  severity: "error",
  code: "proofs-required",
  title,
  primary: { span },
  hint,
});

/** What `--proofs require` refuses. An allowed axiom is given by its name, or by the end of its full name. */
export async function gapsIn(development: Development, allowed: readonly string[]): Promise<Diagnostic[]> {
  const files = development.units.map(({ source }) => source);
  const disabled = spansOf(
    files,
    (command, text) => disabledCheck.test(command) || /^#\[[^\]]*\bbypass_check\b/.test(text),
  );
  const inSource = [
    ...admissionsIn(files).map((span) =>
      refusal("This proof is `Admitted`, and proofs are required", span, "Finish the proof."),
    ),
    ...disabled.map((span) =>
      refusal(
        "This switches off one of Coq's checks, and proofs are required",
        span,
        "Without the check, Coq can prove anything.",
      ),
    ),
  ];
  if (inSource.length > 0) return inSource;

  const imports = importedAxioms(development);
  const isAllowed = (name: string): boolean =>
    imports.includes(name) || allowed.some((each) => `.${name}`.endsWith(`.${each}`));
  const reliances = await reliancesOfAll(
    development,
    development.units.flatMap(({ constants }) => constants.map(({ name }) => name)),
  );
  return reliances
    .filter(({ name, waiver }) => waiver || !isAllowed(name))
    .map(({ name, waiver }) => {
      const span = development.written(name)?.origin.span ?? development.start;
      if (waiver)
        return refusal(
          `\`${name}\` ${waiver}, and proofs are required`,
          span,
          "Without the check, Coq can prove anything.",
        );
      const hint = `Prove it, or accept it with \`--allow-axiom ${name}\` (the plugin's \`allowAxioms\`). \`bantam check\` shows what rests on it.`;
      return refusal(`The axiom \`${name}\` is assumed, and proofs are required`, span, hint);
    });
}

/** The typed passes, set up for Elm. */
import {
  bitsName,
  type Diagnostic,
  type Interface,
  type Job,
  type LambdaBox,
  lastComponent,
  type TypedTerm,
} from "@bantam/core";
import { forEachSubterm, Inexpressible, type Refusal, TypedSession } from "@bantam/core/typed";
import { protectClosures } from "./loops.ts";
import { type ElmRemapping, remappingOf } from "./remapping.ts";

export class ElmSession extends TypedSession {
  readonly remapping: ElmRemapping;
  readonly #job: Job;

  constructor(job: Job, term?: TypedTerm["term"]) {
    const remapping = remappingOf(job.checked);
    function adapt(name: string, body: LambdaBox.Expr): LambdaBox.Expr {
      forEachSubterm(body, (expr) => {
        if (expr.kind !== "construct" && expr.kind !== "match") return;
        const remapped = remapping.table.get(expr.inductive);
        if (remapped && !remapped.constructors)
          throw new Inexpressible(
            `it uses the constructors of \`${lastComponent(expr.inductive)}\`, which is remapped without them`,
          );
      });
      return protectClosures(name, body);
    }
    super(job, { language: "Elm", remapping: remapping.table, adapt }, term);
    this.remapping = remapping;
    this.#job = job;
  }

  /** Warns that an export is left out. One that the user did not write, such as a projection, goes quietly. */
  leaveOut(
    { qualifiedName, global = "" }: Interface.ExportedValue,
    why: Refusal | Omit<Diagnostic, "severity" | "primary" | "code">,
  ): undefined {
    const { checked, warn } = this.#job;
    const origin = checked.originOf(global);
    if (origin?.generated) return;
    const consequence = `\`${qualifiedName}\` is not exported`;
    const span = origin?.span ?? { file: checked.files[0], start: 0, end: 0 };
    const warning =
      "reason" in why
        ? this.explain(why, consequence, span)
        : { ...why, code: "not-offered", title: `${consequence}, because ${why.title}`, primary: { span } };
    warn({ severity: "warning", ...warning });
  }
}

/** A bitstring is described as a handle, but it has no invariant and is copied. */
export const isHandle = (type: Interface.ValueType): boolean =>
  type.kind === "handle" && type.declaration.name !== bitsName;

export const valuesOf = (exports: readonly Interface.Export[]): Interface.ExportedValue[] =>
  exports.flatMap((each) => (each.kind === "module" ? valuesOf(each.members) : [each]));

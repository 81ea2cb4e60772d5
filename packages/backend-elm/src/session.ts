/** The typed passes, set up for Elm. */
import { type Job, type LambdaBox, lastComponent, type TypedTerm } from "@bantam/core";
import { forEachSubterm, Inexpressible, TypedSession, type TypedTarget } from "@bantam/core/typed";
import { accumulate } from "./accumulate.ts";
import { protectClosures } from "./loops.ts";
import { type ElmRemapping, remappingOf } from "./remapping.ts";

export class ElmSession extends TypedSession {
  readonly remapping: ElmRemapping;

  constructor(job: Job, term?: TypedTerm["term"], host?: TypedTarget["host"]) {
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
      return protectClosures(name, accumulate(name, body));
    }
    super(job, { language: "Elm", remapping: remapping.table, adapt, host }, term);
    this.remapping = remapping;
  }
}

/** The typed passes, set up for Rust. */
import { fail, type Job, type LambdaBox, type TypedTerm } from "@bantam/core";
import * as Typed from "@bantam/core/typed";

const isPath = (text: string): boolean => /^[A-Za-z_]\w*(::[A-Za-z_]\w*)*$/.test(text);

/** All kinds of number share one type, so remapping any of them remaps them all. */
function readDirectives({ checked }: Job): Readonly<{ remapping: Typed.Remapping; machineType?: string }> {
  const remapping = new Map(Typed.readRemapping(checked, "rust", isPath));
  let machineType: string | undefined;
  for (const [global, { name, span }] of remapping) {
    if (checked.env.find(global)?.kind !== "inductive") continue;
    if (!Typed.isNumberKind(global) || !["i64", "i128"].includes(name) || (machineType ?? name) !== name)
      fail({
        code: "malformed-remap",
        title: "In Rust only numbers can be given another type: all of them `i64`, or all of them `i128`",
        primary: { span: span ?? { file: checked.files[0], start: 0, end: 0 } },
      });
    machineType = name;
    remapping.delete(global);
  }
  return { remapping, machineType };
}

export class RustSession extends Typed.TypedSession {
  readonly remapping: Typed.Remapping;
  /** Undefined if numbers are exact. */
  readonly machineType: string | undefined;
  readonly procedures: Typed.Procedures;
  readonly #job: Job;

  /** `uncurried` are definitions that must take all their arguments at once. */
  constructor(job: Job, term?: TypedTerm["term"], uncurried: readonly string[] = []) {
    const { remapping, machineType } = readDirectives(job);
    function adapt(_: string, body: LambdaBox.Expr): LambdaBox.Expr {
      Typed.forEachSubterm(body, (expr) => {
        if (
          machineType &&
          expr.kind === "number" &&
          BigInt.asIntN(Number(machineType.slice(1)), expr.value) !== expr.value
        )
          throw new Typed.Inexpressible(`the number ${expr.value} does not fit \`${machineType}\``);
      });
      return body;
    }
    super(job, { language: "Rust", remapping, adapt }, term);
    this.remapping = remapping;
    this.machineType = machineType;
    this.procedures = new Typed.Procedures(this.typer, {
      specialises: true,
      takesAll: (name) => remapping.has(name) || uncurried.includes(name),
    });
    this.#job = job;
  }

  docOf(name: string): string | undefined {
    return this.#job.checked.originOf(name)?.comments.doc;
  }
}

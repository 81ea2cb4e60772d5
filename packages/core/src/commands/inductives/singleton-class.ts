/** `Class C ps := m : T`, which defines `C ps := T` and `m ps (c : C ps) := c`. */
import { Elaborator } from "../../elaborator/index.ts";
import { sortOf } from "../../kernel/retype.ts";
import { lambdaOver, piOver } from "../../kernel/substitute.ts";
import { assumptionsOf, openPiWithLets } from "../../kernel/telescope.ts";
import { mkApp, mkConstant, mkLocal, mkSort, type Term } from "../../kernel/term.ts";
import type * as Syntax from "../../syntax/ast.ts";
import { defineConstant } from "../declare.ts";
import type { Session } from "../session.ts";
import { defineProjection } from "./projections.ts";

export function defineSingletonClass(
  session: Session,
  command: Syntax.CommandOf<"inductive">,
  method: Syntax.Constructor,
): void {
  const [{ name, parameters: written, type: arity }] = command.types;
  const elaborator = new Elaborator(session.globals);
  const parameters = elaborator.binders(elaborator.root, written);
  const declared =
    arity && !(arity.kind === "sort" && arity.sort === "Type") ? elaborator.type(parameters.context, arity) : undefined;
  const binders = elaborator.binders(parameters.context, method.binders);
  const rest = elaborator.type(binders.context, method.type ?? { kind: "hole", span: method.span });
  elaborator.finish();

  const cx = { env: session.env };
  const close = (term: Term): Term => elaborator.zonk(elaborator.piOver(parameters.locals, term));
  const whole = close(elaborator.piOver(binders.locals, rest.term));
  const { locals, body: result } = openPiWithLets(cx, whole, parameters.implicits.length);
  const type = declared ? close(declared.term) : piOver(locals, mkSort(sortOf(cx, result)));
  const body = { kind: "transparent", term: lambdaOver(locals, result) } as const;
  const global = defineConstant(session, { header: command, name, type, body, implicits: parameters.implicits });
  session.add({ kind: "class", name: global });

  const instance = mkLocal(name.text, mkApp(mkConstant(global), assumptionsOf(locals)));
  const own = [...binders.implicits, ...rest.implicits];
  const shape = { locals: [...locals, instance], result, body: instance, parameters: parameters.implicits, own };
  const projection = defineProjection(session, command, method, shape);
  session.add({
    kind: "record",
    record: { inductive: global, fields: [{ name: method.name.text, projection, defined: false }] },
  });
}

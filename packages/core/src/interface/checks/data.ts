/** The helper that takes a value of an inductive type across the boundary, field by field. */
import type { Inductive } from "../../kernel/declaration.ts";
import { whnf } from "../../kernel/reduce.ts";
import { typeOf } from "../../kernel/retype.ts";
import { instantiate } from "../../kernel/substitute.ts";
import { argsOf, type Local, mkApp, mkInductive, mkLocal, type Term } from "../../kernel/term.ts";
import type * as LB from "../../lambda-box/syntax.ts";
import { add, construct, expr, variable } from "../../natives/builders.ts";
import { isSubsetType, isTypeFormer, names } from "../library-names.ts";
import { fieldKeys } from "../names.ts";
import { stripped, type View } from "../views.ts";
import { apply, cons, match, nil, recursive, Undecidable } from "./code.ts";
import type { Crossing } from "./crossing.ts";
import type { Direction } from "./needs.ts";
import { afterHelper, inHelper, type Site, succeed } from "./sites.ts";

type DataView = Extract<View, { kind: "inductive" }>;

/** Gives a helper's outcome. */
export function crossData(
  crossing: Crossing,
  direction: Direction,
  view: DataView,
  value: LB.Expr,
  outer: Site,
): LB.Expr {
  const { coder } = crossing;
  const { inductive, parameters } = view.instance;
  const site = inHelper(outer);
  if (inductive.name === names.list) return crossList(crossing, direction, parameters[0], value, site);
  refuseLogicalArguments(crossing, view);

  // Types and predicates are built into the helper, which takes the other arguments as they may change in a recursion.
  const args = argsOf(view.type).map(stripped);
  const isBuiltIn = args.map((arg, at) => at < inductive.uniformParameterCount || coder.views.isTypeLevel(arg));
  const key = {
    job: `${direction} ${inductive.name}`,
    terms: args.filter((_, at) => isBuiltIn[at]),
    subject: view.type,
  };
  const passed = args.filter((_, at) => !isBuiltIn[at]).map((arg) => coder.erase(arg));
  return coder.call(key, [...passed, value], () => {
    const { inner, locals } = generalise(crossing, inductive, args, isBuiltIn);
    const subject = { name: "value" };
    const params = [...locals.map((local) => coder.binderOf(local)), subject];
    const wanted = inner.slice(inductive.parameterCount);
    const branches = coder.views
      .constructors(inductive, inner.slice(0, inductive.parameterCount))
      .map(({ fields, indices }, index): LB.Branch => {
        const binders = fields.map(({ name }) => ({ name }));
        const steps = stepsInto(crossing, view, index);
        const slots = fields.map((local, at) => ({
          local,
          value: variable(binders[at]),
          site: crossing.boundary.within(site, steps[at]),
        }));
        const body = crossing.crossAll(direction, slots, (values) => {
          const rebuilt = succeed(construct(inductive.name, index, ...values));
          return direction === "in" ? requireIndices(crossing, view, wanted, indices, site, rebuilt) : rebuilt;
        });
        return { fields: binders, body };
      });
    return { params, body: { kind: "match", inductive: inductive.name, on: variable(subject), branches } };
  });
}

function crossList(crossing: Crossing, direction: Direction, item: Term, value: LB.Expr, site: Site): LB.Expr {
  const view = crossing.coder.views.of(item);
  return recursive(
    (crossRest, rest, index) =>
      match(
        names.list,
        rest,
        () => succeed(nil),
        (head, tail) =>
          crossing.cross(direction, view, head, crossing.boundary.within(site, index), (first) =>
            afterHelper(apply(crossRest, [tail, add(index, 1n)]), site, (others) => succeed(cons(first, others))),
          ),
      ),
    (crossRest) => apply(crossRest, [value, expr(0n)]),
  );
}

/** With a proposition for A, a field `nat -> A` is a proof here, though the host's generic code makes it a function. */
function refuseLogicalArguments({ coder: { views }, needs }: Crossing, { type, instance }: DataView): void {
  const { inductive, parameters } = instance;
  if (isTypeFormer(inductive.name) || !needs.own("in", inductive)) return;
  const types = views.typeArguments(mkInductive(inductive.name), parameters);
  if (types.some((arg) => views.of(arg).kind === "logical")) throw new Undecidable(type);
}

function generalise(
  { coder }: Crossing,
  inductive: Inductive,
  args: readonly Term[],
  isBuiltIn: readonly boolean[],
): Readonly<{ inner: readonly Term[]; locals: readonly Local[] }> {
  const inner: Term[] = [];
  const locals: Local[] = [];
  for (let rest = whnf(coder.views.cx, inductive.type); rest.kind === "pi"; ) {
    const at = inner.length;
    if (!isBuiltIn[at]) locals.push(mkLocal(rest.name, rest.type));
    inner.push(isBuiltIn[at] ? args[at] : locals[locals.length - 1]);
    rest = whnf(coder.views.cx, instantiate(rest.body, [inner[at]]));
  }
  return { inner, locals };
}

/** How a message reaches each field of a constructor. */
function stepsInto({ coder }: Crossing, { instance }: DataView, index: number): readonly string[] {
  const { inductive, parameters } = instance;
  const erased = coder.inductive(inductive.name);
  if (inductive.name === names.prod) {
    const { length } = coder.views.tupleItems(parameters);
    return [length > 2 ? "" : "[0]", `[${length - 1}]`];
  }
  const isUnwrapped = inductive.name === names.option || isSubsetType(inductive.name);
  return fieldKeys(erased, index).map((key) => (key === undefined || isUnwrapped ? "" : `.${key}`));
}

function requireIndices(
  crossing: Crossing,
  { type }: DataView,
  wanted: readonly Term[],
  found: readonly Term[],
  site: Site,
  next: LB.Expr,
): LB.Expr {
  const { views } = crossing.coder;
  return wanted.reduceRight((rest, index, at) => {
    const equation = mkApp(mkInductive(names.eq), [typeOf(views.cx, index), index, found[at]]);
    return crossing.require(equation, `does not have the indices that ${views.print(type)} demands`, site, () => rest);
  }, next);
}

/** Checks a block of mutually inductive types. While it is checked, a local stands for each type. */
import type { Context } from "../context.ts";
import { convertible } from "../conversion.ts";
import type { BlockEntry, ConstructorEntry, Inductive, InductiveEntry } from "../declaration.ts";
import { malformed, refuse } from "../errors.ts";
import { whnf } from "../reduce.ts";
import { sortOf } from "../retype.ts";
import { isPropSort, maxSort, propSort, type Sort, setSort } from "../sort.ts";
import { instantiatePi, piOver, replaceLocals } from "../substitute.ts";
import { assumptionsOf, openPi, openPiWithLets } from "../telescope.ts";
import { withSort } from "../template.ts";
import { argsOf, headOf, type Local, mkInductive, mkLocal, type Term } from "../term.ts";
import { replace } from "../traverse.ts";
import { TypeChecker } from "../typing.ts";
import { checkPositivity, type OpenType } from "./positivity.ts";
import { templateLevels } from "./template-levels.ts";

type Arity = Readonly<{ type: Term; sort: Sort; indexCount: number }>;

/** The same type, with its products and its conclusion there to see. */
function expose(cx: Context, type: Term): Readonly<{ type: Term; count: number; conclusion: Term }> {
  const { locals, body } = openPiWithLets(cx, type);
  const conclusion = whnf(cx, body);
  return { type: piOver(locals, conclusion), count: assumptionsOf(locals).length, conclusion };
}

function checkArity(cx: Context, entry: InductiveEntry, parameterCount: number): Arity {
  new TypeChecker(cx).inferSort(entry.type);
  const { type, count, conclusion } = expose(cx, entry.type);
  if (conclusion.kind !== "sort") return refuse({ kind: "not-an-arity", inductive: entry.name, type: entry.type });
  if (count < parameterCount) malformed("too few parameters");
  return { type, sort: conclusion.sort, indexCount: count - parameterCount };
}

/** What is left of a type that must begin with the block's parameters. */
function afterParameters(cx: Context, type: Term, parameters: readonly Local[]): Term {
  let rest = type;
  for (const parameter of parameters) {
    const product = whnf(cx, rest);
    if (product.kind !== "pi" || !convertible(cx, product.type, parameter.type)) malformed("parameters that differ");
    rest = instantiatePi(product, [parameter]);
  }
  return rest;
}

/** The least sort that could hold a type: two constructors need Set, and each field needs its own sort. */
function leastSort(cx: Context, { name: inductive, constructors }: OpenType, declared: Sort): Sort {
  let least = constructors.length > 1 ? setSort : propSort;
  for (const { name, fields } of constructors) {
    for (const { type: field } of fields) {
      const sort = sortOf(cx, field);
      if (!isPropSort(declared) && !cx.env.universes.enforceLeq(sort, declared))
        refuse({ kind: "field-too-large", inductive, constructor: name, field, sort });
      least = maxSort(least, sort);
    }
  }
  return least;
}

export function checkBlock(cx: Context, block: BlockEntry): Inductive[] {
  const { parameterCount, recursion } = block;
  const names = block.types.map(({ name }) => name);
  const arities = block.types.map((entry) => checkArity(cx, entry, parameterCount));
  const parameters = openPi(cx, arities[0].type, parameterCount).locals;
  for (const { type } of arities) afterParameters(cx, type, parameters);
  const standIns = names.map((name, at) => mkLocal(name.slice(name.lastIndexOf(".") + 1), arities[at].type));
  const checker = new TypeChecker(cx);

  function openConstructor({ name, type: written }: ConstructorEntry, owner: number) {
    const abstracted = replace(written, (term) =>
      term.kind === "inductive" ? (standIns[names.indexOf(term.name)] ?? term) : undefined,
    );
    checker.inferSort(abstracted);
    const { locals: fields, body } = openPi(cx, afterParameters(cx, abstracted, parameters));
    const conclusion = whnf(cx, body);
    const args = argsOf(conclusion);
    if (headOf(conclusion) !== standIns[owner] || parameters.some((local, at) => whnf(cx, args[at]) !== local))
      refuse({ kind: "bad-conclusion", inductive: names[owner], constructor: name, conclusion });
    const type = replaceLocals(expose(cx, abstracted).type, standIns, names.map(mkInductive));
    return { name, type, fields, conclusion };
  }

  const types = block.types.map(({ name, constructors }, at) => ({
    name,
    standIn: standIns[at],
    constructors: constructors.map((entry) => openConstructor(entry, at)),
  }));
  const { recursionGraph, uniformParameterCount } = checkPositivity(cx, types, parameters, recursion === "variant");

  return types.map((open, at): Inductive => {
    const { type, sort: declared, indexCount } = arities[at];
    const least = leastSort(cx, open, declared);
    const eliminatesAnywhere = !isPropSort(declared) || isPropSort(least);
    const template = templateLevels(cx, block, { parameters, uniformParameterCount, sort: declared });
    // A recursive occurrence at other parameters may be a Set even where these parameters are propositions.
    const floor = uniformParameterCount < parameterCount ? maxSort(least, setSort) : least;
    const sort = template ? maxSort(declared, floor) : declared;
    const constructors = open.constructors.map(({ name, type, fields }) => ({ name, type, fieldCount: fields.length }));
    if (block.record && (constructors.length !== 1 || indexCount > 0)) malformed("a record of another shape");
    const hasProjections = eliminatesAnywhere && constructors[0]?.fieldCount > 0;
    return {
      kind: "inductive",
      name: open.name,
      type: withSort(type, sort),
      sort,
      constructors,
      block: names,
      parameterCount,
      uniformParameterCount,
      indexCount,
      recursion,
      record: block.record === "primitive" && !hasProjections ? "plain" : block.record,
      eliminatesAnywhere,
      template,
      recursionGraph,
    };
  });
}

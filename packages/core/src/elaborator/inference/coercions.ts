/** Making a term fit where it stands: by unification, or else through declared coercions. */
import type { Span } from "../../diagnostics/source.ts";
import { whnf } from "../../kernel/reduce.ts";
import { typeOf } from "../../kernel/retype.ts";
import { isSetSort } from "../../kernel/sort.ts";
import { instantiate } from "../../kernel/substitute.ts";
import { openPi } from "../../kernel/telescope.ts";
import { mkApp, mkLocal, type Pi, type Term } from "../../kernel/term.ts";
import { nameOf, plural, refuse, shortName } from "../errors.ts";
import type { Coercion, Globals, TypeClassName } from "../globals.ts";
import { classOfType } from "../signatures.ts";
import { flexibleHead } from "../unification/flexible.ts";
import type { Scope } from "../unification/scope.ts";
import { unfoldOnce } from "../unification/unfolding.ts";
import type { Elaboration, Expected, Typed } from "./elaboration.ts";
import { tryInstances } from "./instances.ts";
import { itHasType, refuseMismatch } from "./mismatch.ts";
import { booleanHint } from "./mismatch-hints.ts";
import { coerceInProgram, forgetSubset } from "./subsets.ts";

type Declared = Readonly<{ identity?: boolean; source?: TypeClassName; target?: TypeClassName }>;

/** What `Coercion term` declares. Unless it is named, the source is the class of the last argument. */
export function describeCoercion(globals: Globals, term: Term, span: Span, declared: Declared = {}): Coercion {
  const cx = { env: globals.env };
  const type = typeOf(cx, term);
  const { locals } = openPi(cx, type);
  for (let count = locals.length; count > 0; count--) {
    const source = classOfType(globals, locals[count - 1].type);
    const target = classOfType(globals, openPi(cx, type, count).body);
    if (!source || !target || source !== (declared.source ?? source) || target !== (declared.target ?? target))
      continue;
    return { term, source, target, parameterCount: count - 1, identity: declared.identity === true };
  }
  const from = declared.source && ` from \`${shortName(declared.source)}\``;
  const to = declared.target && ` to \`${shortName(declared.target)}\``;
  return refuse(span, "bad-coercion", `\`${nameOf(globals.env, term)}\` cannot be a coercion${from ?? ""}${to ?? ""}`, {
    notes: [`Its type is \`${globals.print(type)}\`.`],
  });
}

/** The class of a type, then those that it unfolds to. */
function classesOf(el: Elaboration, type: Term): TypeClassName[] {
  const classes: TypeClassName[] = [];
  for (let current: Term | undefined = el.metas.head(type); current; current = unfoldOnce(el.kernel, current)) {
    const found = classOfType(el.globals, current, el.kernel);
    if (found !== undefined) classes.push(found);
  }
  return classes;
}

/** The shortest path, and of those the oldest. */
export function findPath(
  globals: Globals,
  source: TypeClassName,
  target: TypeClassName,
): readonly Coercion[] | undefined {
  const paths = new Map<TypeClassName, readonly Coercion[]>([[source, []]]);
  for (const [reached, path] of paths) {
    for (const coercion of globals.coercionsFrom(reached)) {
      if (coercion.target === target) return [...path, coercion];
      if (!paths.has(coercion.target)) paths.set(coercion.target, [...path, coercion]);
    }
  }
  return undefined;
}

function applyCoercion(el: Elaboration, scope: Scope, value: Typed, coercion: Coercion, span: Span): Typed | undefined {
  const args: Term[] = [];
  let type = whnf(el.kernel, typeOf(el.kernel, coercion.term));
  for (; type.kind === "pi" && args.length < coercion.parameterCount; ) {
    const origin = { kind: "argument", name: type.name, callee: nameOf(el.globals.env, coercion.term) } as const;
    args.push(el.hole(scope, type.type, span, origin));
    type = whnf(el.kernel, instantiate(type.body, args.slice(-1)));
  }
  if (type.kind !== "pi" || !el.fits(scope, value.type, type.type, span)) return undefined;
  const term = coercion.identity ? value.term : mkApp(coercion.term, [...args, value.term]);
  return { term, type: instantiate(type.body, [value.term]) };
}

/** Coerces to the first of `targets` that can be reached, and that `accept`s the result. */
function coerceToClass(
  el: Elaboration,
  scope: Scope,
  value: Typed,
  targets: () => readonly TypeClassName[],
  span: Span,
  accept: (type: Term) => boolean = () => true,
): Typed | undefined {
  const sources = classesOf(el, value.type).filter((source) => el.globals.coercionsFrom(source).length > 0);
  for (const source of sources) {
    for (const target of targets()) {
      const path = source === target ? undefined : findPath(el.globals, source, target);
      if (!path) continue;
      const checkpoint = el.checkpoint();
      const result = path.reduce(
        (each: Typed | undefined, step) => each && applyCoercion(el, scope, each, step, span),
        value,
      );
      if (result && accept(result.type)) return result;
      el.rollback(checkpoint);
    }
  }
  return undefined;
}

/** A function is coerced by coercing its argument and its result. */
function coerceFunction(el: Elaboration, scope: Scope, value: Typed, expected: Term, span: Span): Term | undefined {
  const [actual, wanted] = [whnf(el.kernel, value.type), whnf(el.kernel, expected)];
  if (actual.kind !== "pi" || wanted.kind !== "pi") return undefined;
  const checkpoint = el.checkpoint();
  const local = mkLocal(wanted.name === "_" ? "x" : wanted.name, wanted.type);
  const inner = scope.push(local);
  const argument = tryCoerce(el, inner, { term: local, type: local.type }, actual.type, span);
  const call = argument && { term: mkApp(value.term, [argument]), type: instantiate(actual.body, [argument]) };
  const result = call && tryCoerce(el, inner, call, instantiate(wanted.body, [local]), span);
  if (!result) el.rollback(checkpoint);
  return result && el.metas.lambdaOver([local], result);
}

/** `list` is no `Set -> Set`, since domains must be equal, but `fun A : Set => list A` is. Unification sees no universes. */
function narrowsDomain(el: Elaboration, actual: Term, expected: Term): boolean {
  if (actual.kind !== "pi" || actual.type.kind !== "sort" || isSetSort(actual.type.sort)) return false;
  const wanted = whnf(el.kernel, expected);
  return wanted.kind === "pi" && wanted.type.kind === "sort" && isSetSort(wanted.type.sort);
}

export function tryCoerce(el: Elaboration, scope: Scope, value: Typed, expected: Term, span: Span): Term | undefined {
  const fits = (type: Term): boolean => el.fits(scope, type, expected, span);
  if (narrowsDomain(el, value.type, expected)) return coerceFunction(el, scope, value, expected, span);
  if (fits(value.type)) return value.term;
  return (
    coerceToClass(el, scope, value, () => classesOf(el, expected), span, fits)?.term ??
    (el.program ? coerceInProgram(el, scope, value, expected, span) : undefined) ??
    coerceFunction(el, scope, value, expected, span)
  );
}

/** Runs `attempt`, and again if it fails once pending equations and instances have been settled. */
export function insisting<Result>(el: Elaboration, attempt: () => Result | undefined): Result | undefined {
  const result = attempt();
  if (result !== undefined) return result;
  const guessed = el.guess();
  return tryInstances(el) || guessed ? attempt() : undefined;
}

export function coerce(el: Elaboration, scope: Scope, value: Typed, expected: Expected | undefined, span: Span): Typed {
  if (!expected) return value;
  const term = insisting(el, () => tryCoerce(el, scope, value, expected.type, span));
  return term ? { term, type: expected.type } : refuseMismatch(el, value, expected, span);
}

export function coerceToFunction(
  el: Elaboration,
  scope: Scope,
  value: Typed,
  span: Span,
): (Typed & { type: Pi }) | undefined {
  const asFunction = ({ term, type }: Typed): (Typed & { type: Pi }) | undefined => {
    const product = whnf(el.kernel, type);
    return product.kind === "pi" ? { term, type: product } : undefined;
  };
  return insisting(el, () => {
    const direct = asFunction(value);
    if (direct) return direct;
    if (flexibleHead(whnf(el.kernel, value.type))) {
      const local = mkLocal("x", el.typeHole(scope, span));
      const type = el.metas.piOver([local], el.typeHole(scope.push(local), span));
      return el.fits(scope, value.type, type, span) ? asFunction({ term: value.term, type }) : undefined;
    }
    const coerced = coerceToClass(el, scope, value, () => ["Funclass"], span) ?? forgetSubset(el, value);
    return coerced && asFunction(coerced);
  });
}

/** The `type` of the result is a sort. */
export function coerceToSort(el: Elaboration, scope: Scope, value: Typed, span: Span): Typed {
  const result = insisting(el, (): Typed | undefined => {
    const type = whnf(el.kernel, value.type);
    if (type.kind === "sort") return { term: value.term, type };
    if (flexibleHead(type)) {
      const sort = el.freshSort();
      return el.fits(scope, type, sort, span) ? { term: value.term, type: sort } : undefined;
    }
    const coerced = coerceToClass(el, scope, value, () => ["Sortclass"], span);
    return coerced && { term: coerced.term, type: whnf(el.kernel, coerced.type) };
  });
  if (result) return result;
  const missing = openPi(el.kernel, value.type);
  const isFamily = whnf(el.kernel, missing.body).kind === "sort";
  return refuse(span, "not-a-type", "A type is needed here", {
    label: "this is not a type",
    notes: itHasType(el, value.type),
    hint: isFamily
      ? `It would be one with ${plural(missing.locals.length, "more argument")}.`
      : booleanHint(value.type),
  });
}

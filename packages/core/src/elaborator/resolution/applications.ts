/** Names and what they are applied to: implicit arguments become holes, and each argument is read in its scope. */
import type { Span } from "../../diagnostics/source.ts";
import { isProposition, typeOf } from "../../kernel/retype.ts";
import type { Argument, Implicitness, Name, NotationArgument, Term, TermOf } from "../../syntax/ast.ts";
import { nameOf, plural, refuse } from "../errors.ts";
import type { Interpretation, Signature } from "../globals.ts";
import { applyPreterm, freshVariable, type Preterm } from "../preterm.ts";
import { rootOf } from "./binders.ts";
import { expandNotation, findNotation } from "./expansion.ts";
import { readLiteral } from "./literals.ts";
import { inScope, namesInSight, type Place, type Resolver } from "./resolver.ts";
import { resolveTerm } from "./terms.ts";

/** A head, and the written arguments that it has not consumed. */
type Call = Readonly<{ head: Preterm; args: readonly Argument[]; explicit: boolean }>;

/** Of several lists, the first that leaves room for this many explicit arguments. */
export function chooseImplicits(signature: Signature | undefined, explicitCount: number): readonly Implicitness[] {
  if (!signature) return [];
  const { implicits, names } = signature;
  if (implicits.length <= 1) return implicits[0] ?? [];
  const room = (list: readonly Implicitness[]): number =>
    Math.max(names.length, list.length) - list.filter((each) => each !== "explicit").length;
  return implicits.find((list) => explicitCount <= room(list)) ?? implicits[implicits.length - 1];
}

function expandAbbreviation(
  resolver: Resolver,
  place: Place,
  { name, span, explicit }: TermOf<"reference">,
  interpretation: Interpretation,
  args: readonly Argument[],
): Call {
  const count = interpretation.parameters.length;
  const positional = args.filter((arg) => !arg.name).slice(0, count);
  if (positional.length < count)
    refuse(span, "abbreviation-arguments", `The abbreviation \`${name}\` needs ${plural(count, "argument")}`);
  const given = positional.map(({ value }): NotationArgument => ({ kind: "term", term: value }));
  const head = expandNotation(resolver, place, interpretation, given, span);
  return { head, args: args.filter((arg) => !positional.includes(arg)), explicit };
}

function resolveReference(
  resolver: Resolver,
  place: Place,
  term: TermOf<"reference">,
  args: readonly Argument[],
): Call {
  const { name, span, explicit } = term;
  const { globals } = resolver;
  let variable = resolver.lookup(place, name)?.variable ?? place.generalized?.get(name);
  if (!variable) {
    const meaning = globals.resolve(name);
    if (meaning?.kind === "notation") return expandAbbreviation(resolver, place, term, meaning.interpretation, args);
    if (meaning) return { head: { kind: "term", span, term: meaning.term, explicit }, args, explicit };
    if (globals.isOmitted(name))
      return { head: { kind: "hole", span, origin: { kind: "tactic", lemma: name } }, args: [], explicit };
    if (!place.generalized || name.includes(".") || !globals.isGeneralizable(rootOf(name)))
      return globals.unknownName({ text: name, span }, namesInSight(place));
    variable = freshVariable(name);
    place.generalized.set(name, variable);
  }
  resolver.noteUse(variable, args.length === 0 ? place : inScope(place, undefined));
  return { head: { kind: "variable", span, variable }, args, explicit };
}

/** In `instance.(method)`, the instance is an implicit argument, so it is passed by this name. */
function implicitRecordOf({ globals }: Resolver, field: Name): Name | undefined {
  const meaning = globals.resolve(field.text);
  const projection = meaning?.kind === "term" ? meaning.term : undefined;
  const record = projection?.kind === "constant" && globals.record(projection.name);
  const owner = record && globals.env.find(record.inductive);
  if (!projection || !owner || owner.kind !== "inductive") return undefined;
  const { names, implicits } = globals.signature(projection) ?? { names: [], implicits: [] };
  const isImplicit = (implicits[0]?.[owner.parameterCount] ?? "explicit") !== "explicit";
  return isImplicit ? { ...field, text: names[owner.parameterCount] } : undefined;
}

function resolveHead(resolver: Resolver, place: Place, term: Term, args: readonly Argument[]): Call {
  const { span } = term;
  switch (term.kind) {
    case "reference":
      return resolveReference(resolver, place, term, args);
    case "projection": {
      const field = {
        kind: "reference",
        span: term.field.span,
        name: term.field.text,
        explicit: term.explicit,
      } as const;
      const record = { name: term.explicit ? undefined : implicitRecordOf(resolver, term.field), value: term.record };
      return resolveReference(resolver, place, field, [...term.args, record, ...args]);
    }
    case "notation": {
      const interpretation = findNotation(resolver, place, term.key, span);
      return { head: expandNotation(resolver, place, interpretation, term.args, span), args, explicit: false };
    }
    case "numeral":
    case "string": {
      const read = readLiteral(resolver.globals, place, term);
      const head: Preterm =
        "parameters" in read ? expandNotation(resolver, place, read, [], span) : { kind: "term", span, term: read };
      return { head, args, explicit: false };
    }
    default:
      return { head: resolveTerm(resolver, inScope(place, undefined), term), args, explicit: true };
  }
}

function signatureOf(resolver: Resolver, place: Place, callee: Preterm): Signature | undefined {
  if (callee.kind === "term") {
    const { kind } = callee.term;
    const isGlobal = kind === "constant" || kind === "inductive" || kind === "constructor";
    return isGlobal ? resolver.globals.signature(callee.term) : undefined;
  }
  if (callee.kind !== "variable") return undefined;
  const entry = resolver.lookup(place, callee.variable.name);
  return entry?.variable.id === callee.variable.id ? entry.signature : undefined;
}

function calleeName({ globals }: Resolver, callee: Preterm): string {
  if (callee.kind === "term") return nameOf(globals.env, callee.term);
  return callee.kind === "variable" ? callee.variable.name : "this function";
}

/** The arguments given by name, by their positions. `(1 := x)` counts the arguments that have no name. */
function placeNamed(
  args: readonly Argument[],
  names: readonly string[],
  isImplicit: (at: number) => boolean,
  callee: string,
): Map<number, Term> {
  const placed = new Map<number, Term>();
  for (const { name, value } of args) {
    if (!name) continue;
    const anonymous = names.flatMap((each, at) => (each === "_" ? [at] : []));
    const at = /^\d/.test(name.text) ? (anonymous[Number(name.text) - 1] ?? -1) : names.indexOf(name.text);
    if (at < 0 || !isImplicit(at)) {
      const known = names.filter((each, position) => each !== "_" && isImplicit(position));
      refuse(name.span, "unknown-argument", `\`${callee}\` has no implicit argument named \`${name.text}\``, {
        hint:
          known.length > 0 ? `Its implicit arguments are ${known.map((each) => `\`${each}\``).join(", ")}.` : undefined,
      });
    }
    if (placed.has(at)) refuse(name.span, "repeated-argument", `The argument \`${name.text}\` is given twice`);
    placed.set(at, value);
  }
  return placed;
}

const noneNamed: ReadonlyMap<number, Term> = new Map();

function applyArguments(resolver: Resolver, place: Place, { head, args, explicit }: Call, span: Span): Preterm {
  const callee = head.kind === "app" ? head.head : head;
  const signature = signatureOf(resolver, place, callee);
  if (!signature && args.length === 0) return head;
  const start = head.kind === "app" ? head.args.length : 0;
  const positional = args.filter(({ name }) => !name);
  const isExplicit = explicit || (head.kind === "term" && head.explicit);
  const implicits = isExplicit ? [] : chooseImplicits(signature, start > 0 ? 0 : positional.length);
  const isImplicit = (at: number): boolean => at < implicits.length && implicits[at] !== "explicit";
  const names = signature?.names ?? [];
  const named =
    positional.length === args.length ? noneNamed : placeNamed(args, names, isImplicit, calleeName(resolver, callee));
  const resolved: Preterm[] = [];
  let used = 0;
  let namedLeft = named.size;
  for (let at = start; ; at++) {
    const given = isImplicit(at) ? named.get(at) : positional[used++]?.value;
    if (given) {
      if (isImplicit(at)) namedLeft--;
      resolved.push(resolveTerm(resolver, inScope(place, signature?.scopes[at] ?? undefined), given));
    } else if (isImplicit(at) && (used < positional.length || namedLeft > 0 || implicits[at] === "maximal")) {
      const origin = { kind: "argument", name: names[at] ?? "_", callee: calleeName(resolver, callee) } as const;
      resolved.push({ kind: "hole", span: head.span, origin });
    } else break;
  }
  if (namedLeft > 0)
    refuse(span, "too-few-arguments", `\`${calleeName(resolver, callee)}\` needs the arguments before the named one`);
  return applyPreterm(head, resolved, span);
}

/** The hole for a lemma with no statement takes in the proofs around it, since only the whole has a known type. */
function omittedLemmaIn({ globals: { env } }: Resolver, term: Preterm): Preterm | undefined {
  const isOmitted = (part: Preterm): boolean =>
    part.kind === "hole" && part.origin.kind === "tactic" && part.origin.lemma !== undefined;
  if (term.kind !== "app") return isOmitted(term) ? term : undefined;
  if (isOmitted(term.head)) return term.head;
  const omitted = term.args.find(isOmitted);
  const isProof = omitted && term.head.kind === "term" && isProposition({ env }, typeOf({ env }, term.head.term));
  return isProof ? omitted : undefined;
}

export function resolveApplication(resolver: Resolver, place: Place, term: Term): Preterm {
  const call =
    term.kind === "application"
      ? resolveHead(resolver, place, term.head, term.args)
      : resolveHead(resolver, place, term, []);
  const applied = applyArguments(resolver, place, call, term.span);
  const omitted = omittedLemmaIn(resolver, applied);
  return omitted ? { ...omitted, span: term.span } : applied;
}

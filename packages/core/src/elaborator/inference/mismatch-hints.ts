/** What to try when a type does not fit. Each guess knows one common mistake, and the first that applies is shown. */
import { quote } from "../../diagnostics/wording.ts";
import { sameTerm } from "../../kernel/equality.ts";
import { whnf } from "../../kernel/reduce.ts";
import { isArity } from "../../kernel/retype.ts";
import { isPropSort } from "../../kernel/sort.ts";
import { openPi } from "../../kernel/telescope.ts";
import { argsOf, headOf, type Term } from "../../kernel/term.ts";
import { nameOf, plural, shortName } from "../errors.ts";
import { callSiteOf, isImplicit } from "./call-site.ts";
import type { Elaboration, Expected, Reason, Typed } from "./elaboration.ts";

/** The two types are in weak head normal form. */
type Mismatch = Readonly<{ el: Elaboration; term: Term; actual: Term; wanted: Term; reason: Reason }>;

type Guess = (mismatch: Mismatch) => string | undefined;

/** The short name of a type of Coq's library. */
function libraryType(type: Term): string {
  const head = headOf(type);
  return head.kind === "inductive" && head.name.startsWith("Coq.") ? shortName(head.name) : "";
}

const operatorOfAnotherScope: Guess = ({ el: { globals }, actual, reason }) => {
  const head = headOf(actual);
  if (reason.kind !== "argument" || reason.position !== 1 || head.kind !== "inductive") return undefined;
  const site = callSiteOf(reason.call);
  const scope = globals.boundScope(head.name);
  if (site.kind !== "operator" || scope === undefined) return undefined;
  const body = globals.notation(`_ ${site.name} _`, [scope])?.body;
  if (body?.kind !== "app" || body.head.kind !== "term" || sameTerm(body.head.term, reason.callee.term))
    return undefined;
  const key = scope.replace(/_scope$/, "");
  const delimit = globals.delimitedScope(key) === scope ? `write \`(…)%${key}\`, or ` : "";
  return `For the ${quote(site.name)} of ${quote(shortName(head.name))}, ${delimit}add \`Open Scope ${scope}.\` before this.`;
};

const modules = new Map(
  Object.entries({ list: "List", string: "String", nat: "Nat", N: "N", Z: "Z", positive: "Pos" }),
);

const namesakeInAnotherModule: Guess = ({ el: { globals }, actual, reason }) => {
  const module = modules.get(libraryType(actual));
  if (reason.kind !== "argument" || module === undefined || callSiteOf(reason.call).kind !== "call") return undefined;
  const { term } = reason.callee;
  if (term.kind !== "constant" || !term.name.startsWith("Coq.")) return undefined;
  const name = `${module}.${shortName(term.name)}`;
  const meaning = globals.resolve(name);
  const other = meaning?.kind === "notation" ? meaning.interpretation.body : meaning;
  const named = other?.kind === "app" ? other.head : other;
  return named?.kind === "term" && !sameTerm(named.term, term) ? `Did you mean ${quote(name)}?` : undefined;
};

const conversions = new Map(
  Object.entries({
    "nat Z": "Z.of_nat",
    "nat N": "N.of_nat",
    "nat positive": "Pos.of_nat",
    "Z nat": "Z.to_nat",
    "Z N": "Z.to_N",
    "Z positive": "Z.to_pos",
    "N nat": "N.to_nat",
    "N Z": "Z.of_N",
    "positive nat": "Pos.to_nat",
    "positive N": "Npos",
    "positive Z": "Zpos",
  }),
);

const otherNumber: Guess = ({ term, actual, wanted }) => {
  const [from, to] = [actual, wanted].map(libraryType);
  if (term.kind === "string" && to === "ascii") return "For a character, write `%char` after it.";
  const conversion = conversions.get(`${from} ${to}`);
  if (conversion === undefined) return undefined;
  if (term.kind !== "number") return `Numbers do not convert by themselves: use \`${conversion}\`.`;
  return `Write ${quote(`${term.value < 0n ? `(${term.value})` : term.value}%${to}`)}, or open \`${to}_scope\`.`;
};

const isProp = (type: Term): boolean => type.kind === "sort" && isPropSort(type.sort);

export const booleanHint = (type: Term): string | undefined =>
  libraryType(type) === "bool" ? "To make a boolean a proposition, write `… = true`." : undefined;

const truthOfAnotherKind: Guess = ({ actual, wanted }) => {
  if (isProp(wanted)) return booleanHint(actual);
  if (libraryType(wanted) !== "bool") return undefined;
  if (libraryType(actual) === "sumbool") return "To make it a boolean, write `if … then true else false`.";
  return isProp(actual)
    ? "This is a proposition. A program needs a test that computes, such as `=?`, `<?` or `<=?`."
    : undefined;
};

const typeArgument: Guess = ({ el, actual, wanted, reason }) => {
  if (reason.kind !== "argument") return undefined;
  const site = callSiteOf(reason.call);
  if (site.kind !== "call" || site.name === undefined) return undefined;
  const callee = quote(site.name);
  if (wanted.kind === "sort" && !isArity(el.kernel, actual)) {
    return `${callee} takes a type here. Pass one, or \`_\` to have it inferred, or make it implicit with braces: \`{A}\`.`;
  }
  const [first] = site.args;
  if (!isImplicit(reason.call.args[0]) || first.kind !== "term" || first.term.kind !== "inductive") return undefined;
  return `${callee} infers its type argument. Leave out ${quote(nameOf(el.globals.env, first.term))}, or write ${quote(`@${site.name}`)}.`;
};

const wrapper: Guess = ({ el, actual, wanted }) => {
  const holds = (outer: Term, name: string, inner: Term): boolean =>
    libraryType(outer) === name && sameTerm(whnf(el.kernel, el.metas.zonk(argsOf(outer)[0])), el.metas.zonk(inner));
  if (holds(wanted, "option", actual)) return "Put it in `Some`.";
  if (holds(actual, "option", wanted)) return "It may be `None`, so match on it first.";
  if (holds(actual, "sig", wanted)) return "Take the value out with `proj1_sig`.";
  return holds(wanted, "sig", actual) ? "Pair it with a proof: `exist _ value proof`." : undefined;
};

const unknownType: Guess = ({ wanted }) =>
  headOf(wanted).kind === "meta"
    ? "The unknown type would have to contain itself, or a variable that is not in its scope. Write it out."
    : undefined;

const missingArguments: Guess = ({ el, term, actual, wanted, reason }) => {
  const missing = openPi(el.kernel, actual).locals.length - openPi(el.kernel, wanted).locals.length;
  if (missing <= 0 || headOf(term).kind === "lambda") return undefined;
  const isFollowed = reason.kind === "argument" && callSiteOf(reason.call).args.length > reason.position;
  return isFollowed
    ? "If what follows is meant as its argument, put parentheses around both."
    : `It may be missing ${plural(missing, "argument")}.`;
};

const guesses: readonly Guess[] = [
  operatorOfAnotherScope,
  namesakeInAnotherModule,
  otherNumber,
  truthOfAnotherKind,
  typeArgument,
  wrapper,
  unknownType,
  missingArguments,
];

export function hintForMismatch(el: Elaboration, { term, type }: Typed, expected: Expected): string | undefined {
  const [actual, wanted] = [whnf(el.kernel, type), whnf(el.kernel, expected.type)];
  return guesses.map((guess) => guess({ el, term, actual, wanted, reason: expected.reason })).find(Boolean);
}

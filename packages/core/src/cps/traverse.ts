/** Generic walks over CPS. None of them recurses, so a term may be as deep as it likes. */
import type {
  Atom,
  Call,
  Continuation,
  Fn,
  LetContinuation,
  LetFunctions,
  Name,
  Place,
  Program,
  Target,
  Term,
} from "./syntax.ts";

/** Pushes the term's places so that they pop in the order of scope: a function before its uses, a continuation after. */
export function pushPlaces(term: Term, stack: Pick<Place[], "push">): void {
  switch (term.kind) {
    case "let":
    case "store":
      stack.push(term);
      break;
    case "letFunctions":
      stack.push(term);
      for (let at = term.functions.length - 1; at >= 0; at--) stack.push(term.functions[at]);
      break;
    case "letContinuation":
      stack.push(term.continuation, term);
      break;
    case "branch":
      for (let at = term.arms.length - 1; at >= 0; at--) stack.push(term.arms[at]);
      break;
  }
}

/** Visits `root` and every place within it, parents first. The walk follows whatever `visit` leaves in the place. */
export function forEachPlace(root: Place, visit: (place: Place) => void): void {
  const pending = [root];
  for (let place = pending.pop(); place !== undefined; place = pending.pop()) {
    visit(place);
    pushPlaces(place.body, pending);
  }
}

/** The places of `root` and within it, parents first, apart from those in nested functions. */
export function ownPlaces(root: Place): Place[] {
  const places: Place[] = [];
  const pending = [root];
  for (let place = pending.pop(); place !== undefined; place = pending.pop()) {
    places.push(place);
    if (place.body.kind === "letFunctions") pending.push(place.body);
    else pushPlaces(place.body, pending);
  }
  return places;
}

/** Visits each place on the way down, and again once everything within it is done. */
export function walkScopes(root: Place, enter: (place: Place) => void, leave: (place: Place) => void): void {
  const pending: (Place | undefined)[] = [root];
  const open: Place[] = [];
  while (pending.length > 0) {
    // An `undefined` lies under the parts of each open place.
    const place = pending.pop();
    if (place === undefined) leave(open.pop() as Place);
    else {
      open.push(place);
      pending.push(undefined);
      enter(place);
      pushPlaces(place.body, pending);
    }
  }
}

/** Whether it is an arm of a branch, or else the whole program. */
export const isArm = (place: Place): boolean => (place as Partial<Fn>).kind === undefined;
export const isFunction = (place: Place): place is Fn => (place as Partial<Fn>).kind === "function";
/** The continuation whose scope the place is, if it is one's. */
export const continuationBoundBy = (place: Place): Continuation | undefined =>
  (place as Partial<LetContinuation>).continuation;
/** Given `let k(xs) = … in k <- f(ys)` and the place of its call, `k`: there, `xs` are the results of `f(ys)`. */
export function restAfterCallIn(place: Place): Continuation | undefined {
  const [bound, call] = [continuationBoundBy(place), place.body];
  return call.kind === "call" && call.to === bound && !bound.isLoop ? bound : undefined;
}

export const isLoop = (place: Place): boolean => (place as Partial<Continuation>).isLoop === true;

const noAtoms: readonly Atom[] = [];
export const argsOf = (term: Term): readonly Atom[] => (term as Partial<Call>).args ?? noAtoms;

/** Visits the names that the term itself mentions, apart from those in its subterms. */
export function forEachUse(term: Term, visit: (name: Name) => void): void {
  switch (term.kind) {
    case "letFunctions":
    case "letContinuation":
    case "absurd":
      return;
    case "call":
      if (term.callee.kind === "variable" || term.callee.kind === "function") visit(term.callee);
      visit(term.to);
      break;
    case "jump":
      visit(term.to);
      break;
  }
  const { args } = term;
  for (let at = 0; at < args.length; at++) {
    const arg = args[at];
    if (arg.kind !== "constant") visit(arg);
  }
}

/** Replaces the atoms that the term itself mentions. */
export function replaceAtoms(term: Term, replace: (atom: Atom) => Atom): void {
  if (term.kind === "letFunctions" || term.kind === "letContinuation" || term.kind === "absurd") return;
  if (term.kind === "call" && term.callee.kind !== "foreign" && term.callee.kind !== "force") {
    term.callee = replace(term.callee);
  }
  const { args } = term;
  for (let at = 0; at < args.length; at++) args[at] = replace(args[at]);
}

export function substitute(root: Place, substitution: ReadonlyMap<Atom, Atom>): void {
  const replace = (atom: Atom): Atom => substitution.get(atom) ?? atom;
  forEachPlace(root, ({ body }) => replaceAtoms(body, replace));
}

/** The number of nodes, or some number above `limit` if there are more than that. */
export function sizeOf(root: Place, limit = Number.POSITIVE_INFINITY): number {
  let size = 0;
  const pending = [root];
  for (let place = pending.pop(); place !== undefined && size <= limit; place = pending.pop()) {
    size++;
    pushPlaces(place.body, pending);
  }
  return size;
}

export function groupsIn(root: Place): LetFunctions[] {
  const groups: LetFunctions[] = [];
  forEachPlace(root, ({ body }) => {
    if (body.kind === "letFunctions") groups.push(body);
  });
  return groups;
}

export const functionsIn = (root: Place): Fn[] => groupsIn(root).flatMap(({ functions }) => functions);

/** The program's outermost bindings in order, and then its final jump. */
export function topLevel(program: Program): Term[] {
  const terms = [program.body];
  for (let term = program.body; term.kind === "let" || term.kind === "letFunctions"; term = term.body) {
    terms.push(term.body);
  }
  return terms;
}

export const topLevelFunctions = (program: Program): Fn[] =>
  topLevel(program).flatMap((term) => (term.kind === "letFunctions" ? term.functions : []));

export const arityOf = (target: Target): number => (target.kind === "return" ? target.arity : target.params.length);

/** The function that a call is known to enter, with exactly its arguments. */
export const calleeOf = ({ callee, args }: Call): Fn | undefined =>
  callee.kind === "function" && callee.params.length === args.length ? callee : undefined;

/** Generic walks over terms. `depth` counts the binders crossed so far. None looks into a local's declaration. */
import { spend } from "./budget.ts";
import {
  hasLocal,
  hasLocalSince,
  type Local,
  mkApp,
  mkArray,
  mkBinder,
  mkFix,
  mkLet,
  mkMatch,
  mkMeta,
  mkProjection,
  oldestId,
  type Term,
} from "./term.ts";

type Rewrite = (term: Term, depth: number) => Term;

function mapAll(terms: readonly Term[], rewrite: Rewrite, depth: number): readonly Term[] {
  let copy: Term[] | undefined;
  for (let at = 0; at < terms.length; at++) {
    const term = rewrite(terms[at], depth);
    if (term === terms[at]) continue;
    copy ??= terms.slice();
    copy[at] = term;
  }
  return copy ?? terms;
}

/** A new node may stay live, so it costs more than a visit. */
const rebuildCost = 6;

/** Rewrites the immediate subterms. Gives `term` itself when none changed. */
export function mapChildren(term: Term, rewrite: Rewrite, depth = 0): Term {
  const result = rebuild(term, rewrite, depth);
  spend(result === term ? 1 : rebuildCost);
  return result;
}

function rebuild(term: Term, rewrite: Rewrite, depth: number): Term {
  switch (term.kind) {
    case "app": {
      const head = rewrite(term.head, depth);
      const args = mapAll(term.args, rewrite, depth);
      return head === term.head && args === term.args ? term : mkApp(head, args);
    }
    case "lambda":
    case "pi": {
      const type = rewrite(term.type, depth);
      const body = rewrite(term.body, depth + 1);
      return type === term.type && body === term.body ? term : mkBinder(term.kind, term.name, type, body);
    }
    case "let": {
      const type = rewrite(term.type, depth);
      const value = rewrite(term.value, depth);
      const body = rewrite(term.body, depth + 1);
      const same = type === term.type && value === term.value && body === term.body;
      return same ? term : mkLet(term.name, type, value, body);
    }
    case "match": {
      const scrutinee = rewrite(term.scrutinee, depth);
      const motive = rewrite(term.motive, depth);
      const branches = mapAll(term.branches, rewrite, depth);
      const same = scrutinee === term.scrutinee && motive === term.motive && branches === term.branches;
      return same ? term : mkMatch(term.inductive, motive, scrutinee, branches);
    }
    case "fix":
    case "cofix": {
      const functions = term.functions.map((each) => {
        const type = rewrite(each.type, depth);
        const body = rewrite(each.body, depth + term.functions.length);
        return type === each.type && body === each.body ? each : { ...each, type, body };
      });
      return functions.every((each, at) => each === term.functions[at])
        ? term
        : mkFix(functions, term.index, term.kind);
    }
    case "meta": {
      const instance = mapAll(term.instance, rewrite, depth);
      return instance === term.instance ? term : mkMeta(term.id, instance);
    }
    case "projection": {
      const record = rewrite(term.record, depth);
      return record === term.record ? term : mkProjection(term.inductive, term.field, record);
    }
    case "array": {
      const type = rewrite(term.type, depth);
      const elements = mapAll(term.elements, rewrite, depth);
      const fallback = rewrite(term.fallback, depth);
      const same = type === term.type && elements === term.elements && fallback === term.fallback;
      return same ? term : mkArray(type, elements, fallback);
    }
    default:
      return term;
  }
}

/** Rewrites from the top down: where `replacement` gives a term, that is the result, and is not visited. */
export function replace(term: Term, replacement: (term: Term, depth: number) => Term | undefined): Term {
  const visit: Rewrite = (child, depth) => replacement(child, depth) ?? mapChildren(child, visit, depth);
  return visit(term, 0);
}

export function someChild(term: Term, test: (child: Term, depth: number) => boolean, depth = 0): boolean {
  spend(1);
  const someOf = (terms: readonly Term[]): boolean => terms.some((child) => test(child, depth));
  switch (term.kind) {
    case "app":
      return test(term.head, depth) || someOf(term.args);
    case "lambda":
    case "pi":
      return test(term.type, depth) || test(term.body, depth + 1);
    case "let":
      return test(term.type, depth) || test(term.value, depth) || test(term.body, depth + 1);
    case "match":
      return test(term.scrutinee, depth) || test(term.motive, depth) || someOf(term.branches);
    case "fix":
    case "cofix":
      return term.functions.some(({ type, body }) => test(type, depth) || test(body, depth + term.functions.length));
    case "meta":
      return someOf(term.instance);
    case "projection":
      return test(term.record, depth);
    case "array":
      return test(term.type, depth) || someOf(term.elements) || test(term.fallback, depth);
    default:
      return false;
  }
}

/** Whether `test` gives true for some subterm. It gives false to skip a subterm, and undefined to look inside. */
export function someSubterm(term: Term, test: (term: Term, depth: number) => boolean | undefined): boolean {
  const visit = (child: Term, depth: number): boolean => test(child, depth) ?? someChild(child, visit, depth);
  return visit(term, 0);
}

/** Visits subterms from the top down, entering those for which `enter` gives true. */
export function forEachSubterm(term: Term, enter: (term: Term, depth: number) => boolean): void {
  // A computed list may be longer than the stack is deep.
  const waiting: (readonly [Term, number])[] = [[term, 0]];
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    const [parent, depth] = next;
    if (!enter(parent, depth)) continue;
    const children: typeof waiting = [];
    const collect = (child: Term, inner: number): boolean => {
      children.push([child, inner]);
      return false;
    };
    someChild(parent, collect, depth);
    for (const child of children.reverse()) waiting.push(child);
  }
}

export const mentionsLocal = (term: Term, test: (local: Local) => boolean): boolean =>
  someSubterm(term, (child) => (child.kind === "local" ? test(child) : hasLocal(child) ? undefined : false));

export const mentionsBound = (term: Term, index: number): boolean =>
  someSubterm(term, (child, depth) => {
    if (child.looseRange <= index + depth) return false;
    return child.kind === "bound" ? child.index === index + depth : undefined;
  });

/** A test for occurrences of some locals that remembers its answers, for asking of every subterm in turn. */
export function occurrenceTest(locals: readonly Local[]): (term: Term) => boolean {
  const known = new Map<Term, boolean>(locals.map((local) => [local, true]));
  const oldest = oldestId(locals);
  const occurs = (term: Term): boolean => {
    if (!hasLocalSince(term, oldest)) return false;
    const answer = known.get(term) ?? someChild(term, occurs);
    known.set(term, answer);
    return answer;
  };
  return occurs;
}

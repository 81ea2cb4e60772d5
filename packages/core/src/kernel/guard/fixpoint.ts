/**
 * The guard condition of Coq 8.16: each recursive call is on a strict part of the structural parameter.
 *
 * A call that fails only because a variable has no value yet, as `f x` in `map (fun x => f x) children`, raises a
 * doubt instead of a fault. The nearest redex around it is then reduced and checked again; a doubt that no redex
 * removes is the fault. Every subterm is checked before it is reduced away, so no reduction order can loop.
 */
import { spend } from "../budget.ts";
import type { Context } from "../context.ts";
import { refuse } from "../errors.ts";
import { asInductive } from "../inductive-types.ts";
import { unfoldLiteral } from "../literals.ts";
import { unfoldHead, whnf } from "../reduce.ts";
import { instantiate } from "../substitute.ts";
import { openLambda } from "../telescope.ts";
import {
  argsOf,
  type Fix,
  headOf,
  type Lambda,
  type Let,
  type Local,
  type Match,
  mkApp,
  mkFix,
  mkLocal,
  type Projection,
  type Recursive,
  type Term,
} from "../term.ts";
import { occurrenceTest, someChild } from "../traverse.ts";
import { covers, type Shape, shapeOf } from "./shape.ts";
import {
  argumentsAcross,
  type Doubt,
  dependentResult,
  type LazySize,
  openGroup,
  partSize,
  type Site,
  Sizes,
} from "./size.ts";

/** What the term under inspection is applied to. A field of a constructor has a size but no term. */
type Argument = Readonly<{ size: LazySize; term?: Term; doubt?: Doubt }>;

type Scope = Readonly<{ local: Local; outer: Scope }> | undefined;

/** `scope` serves only to tell the user which variables would have done. */
type Place = Readonly<{ site: Site; scope: Scope }>;

/** A function of the group, opened as far as its structural parameter. */
type Member = Readonly<{ name: string; decreasing: number; parameter: Local; shape: Shape; body: Term }>;

/** Each doubt has a term checked twice, so nested doubts take exponential time, and visits must be counted. */
const visitCost = 100;

const doubtOf = (stack: readonly Argument[]): Doubt | undefined => stack.find(({ doubt }) => doubt)?.doubt;

/** A variable that is unrelated now may be replaced when `site` is reduced. */
const untilReduced =
  (size: LazySize, site: Site): LazySize =>
  () =>
    size().kind === "unrelated" ? { kind: "pending", sites: [site] } : size();

class BodyCheck {
  readonly #cx: Context;
  readonly #members: ReadonlyMap<Term, Member>;
  readonly #owner: Member;
  readonly #isRecursive: (term: Term) => boolean;
  readonly #sizes: Sizes;

  constructor(cx: Context, members: ReadonlyMap<Local, Member>, owner: Member, isRecursive: (term: Term) => boolean) {
    this.#cx = cx;
    this.#members = members;
    this.#owner = owner;
    this.#isRecursive = isRecursive;
    this.#sizes = new Sizes(cx);
    this.#sizes.assign(owner.parameter, () => partSize(owner.shape, false));
  }

  /** Checks a term as a site of its own. */
  doubtIn(term: Term, scope: Scope): Doubt | undefined {
    const site: Site = {};
    this.#visit(term, [], { site, scope });
    return site.doubt;
  }

  /** For a term that no reduction will apply to anything. */
  #visitInert(term: Term, { site, scope }: Place): void {
    const doubt = this.doubtIn(term, scope);
    site.doubt ??= doubt;
  }

  #visit(term: Term, stack: readonly Argument[], place: Place): void {
    if (!this.#isRecursive(term) && !doubtOf(stack)) return;
    spend(visitCost);
    if (term.kind === "app")
      this.#visit(term.head, [...term.args.map((arg) => this.#argument(arg, place)), ...stack], place);
    else if (term.kind === "lambda") this.#visitLambda(term, stack, place);
    else if (term.kind === "let") this.#visitLet(term, stack, place);
    else if (term.kind === "match") this.#visitMatch(term, stack, place);
    else if (term.kind === "fix") this.#visitFix(term, stack, place);
    else if (term.kind === "projection")
      this.#settle(this.doubtIn(term.record, place.scope), stack, place, () => this.#contract(term));
    else {
      if (term.kind === "local") this.#checkCall(term, stack, place);
      this.#visitParts(term, place);
      this.#settle(undefined, stack, place, () => unfoldHead(this.#cx, term));
    }
  }

  #visitParts(term: Term, place: Place): void {
    const binders = term.kind === "cofix" ? openGroup(term) : term.kind === "pi" ? [mkLocal(term.name, term.type)] : [];
    someChild(term, (child, depth) => {
      this.#visitInert(depth === 0 ? child : instantiate(child, binders), place);
      return false;
    });
  }

  #argument(term: Term, { scope }: Place): Argument {
    return { term, size: this.#sizes.lazily(term), doubt: this.doubtIn(term, scope) };
  }

  /** If the head or an argument is in doubt, checks the head's reduct instead, or else passes the doubt outwards. */
  #settle(inHead: Doubt | undefined, stack: readonly Argument[], place: Place, reduct: () => Term | undefined): void {
    const doubt = inHead ?? doubtOf(stack);
    if (!doubt) return;
    const term = reduct();
    if (term) this.#visit(term, stack, place);
    else place.site.doubt ??= doubt;
  }

  #checkCall(head: Local, stack: readonly Argument[], { site, scope }: Place): void {
    const member = this.#members.get(head);
    if (!member) return;
    const names = { name: this.#owner.name, callee: member.name };
    const argument = stack.at(member.decreasing);
    if (!argument) {
      site.doubt ??= () => ({ kind: "partial-recursive-call", ...names, parameter: member.parameter });
      return;
    }
    const doubt: Doubt = () => ({
      kind: "not-smaller",
      ...names,
      position: member.decreasing,
      argument: argument.term ?? member.parameter,
      parameter: this.#owner.parameter,
      smaller: this.#smallerIn(scope, member.shape),
    });
    const size = argument.size();
    if (size.kind === "unreachable") return;
    if (size.kind === "unrelated" || (size.kind === "part" && !(size.strict && covers(size.shape, member.shape))))
      refuse(doubt());
    for (const waiting of size.sites) waiting.doubt ??= doubt;
  }

  #smallerIn(scope: Scope, shape: Shape): Local[] {
    const smaller: Local[] = [];
    for (let cell = scope; cell; cell = cell.outer) {
      const size = this.#sizes.of(cell.local);
      if (size.kind === "part" && size.strict && covers(size.shape, shape)) smaller.unshift(cell.local);
    }
    return smaller;
  }

  #visitLambda({ name, type, body }: Lambda, [argument, ...rest]: readonly Argument[], place: Place): void {
    const inType = this.doubtIn(type, place.scope);
    if (argument?.term && (inType || argument.doubt)) {
      this.#visit(instantiate(body, [argument.term]), rest, place);
      return;
    }
    place.site.doubt ??= inType;
    const local = mkLocal(name, type, argument?.term);
    this.#sizes.assign(local, argument?.size ?? (() => ({ kind: "pending", sites: [place.site] })));
    this.#visit(instantiate(body, [local]), rest, { site: place.site, scope: { local, outer: place.scope } });
  }

  #visitLet(first: Let, stack: readonly Argument[], place: Place): void {
    const values: Term[] = [];
    let body: Term = first;
    for (; body.kind === "let"; body = body.body) {
      const [type, value] = [instantiate(body.type, values), instantiate(body.value, values)];
      const doubts = [this.doubtIn(value, place.scope), this.doubtIn(type, place.scope), doubtOf(stack)];
      values.push(doubts.some(Boolean) ? value : mkLocal(body.name, type, value));
    }
    this.#visit(instantiate(body, values), stack, place);
  }

  #visitMatch(match: Match, stack: readonly Argument[], place: Place): void {
    const site: Site = { doubt: this.doubtIn(match.scrutinee, place.scope) };
    this.#visitInert(match.motive, place);
    const scrutinee = untilReduced(this.#sizes.lazily(match.scrutinee), site);
    const result = stack.length > 0 ? dependentResult(this.#cx, match) : undefined;
    const sizes = stack.map(({ size }) => size);
    const carried = result
      ? argumentsAcross(this.#cx, result, sizes).map((size) => ({ size: untilReduced(size, site) }))
      : stack;
    for (const [index, branch] of match.branches.entries()) {
      const fields = this.#sizes.fields(scrutinee, match.inductive, index).map((size) => ({ size }));
      this.#visit(branch, [...fields, ...carried], { site, scope: place.scope });
    }
    this.#settle(site.doubt, stack, place, () => this.#contract(match));
  }

  /** An inner fixpoint passes the size of its structural argument on to its parameter, which can only shrink. */
  #visitFix(fix: Fix, stack: readonly Argument[], place: Place): void {
    const site: Site = {};
    const group = openGroup(fix);
    const argument = stack.at(fix.functions[fix.index].decreasing);
    for (const [at, { type, body, decreasing }] of fix.functions.entries()) {
      this.#visitInert(type, { site, scope: place.scope });
      let rest = instantiate(body, group);
      if (argument && at === fix.index) {
        const opened = openLambda(this.#cx, rest, decreasing + 1);
        for (const local of opened.locals) {
          this.#visitInert(local.type, { site, scope: place.scope });
          this.#sizes.assign(local, () => ({ kind: "pending", sites: [site] }));
        }
        this.#sizes.assign(opened.locals[decreasing], untilReduced(argument.size, site));
        rest = opened.body;
      }
      this.#visitInert(rest, { site, scope: place.scope });
    }
    this.#settle(site.doubt, stack, place, () => {
      if (!argument?.term || headOf(this.#evaluate(argument.term)).kind !== "constructor") return undefined;
      const members = fix.functions.map((_, index) => mkFix(fix.functions, index));
      return instantiate(fix.functions[fix.index].body, members);
    });
  }

  #evaluate(term: Term): Term {
    return unfoldLiteral(whnf(this.#cx, term, { refold: false }));
  }

  /** One step of ι, if what is taken apart evaluates to a constructor. */
  #contract(term: Match | Projection): Term | undefined {
    const value = this.#evaluate(term.kind === "match" ? term.scrutinee : term.record);
    const head = headOf(value);
    if (head.kind !== "constructor") return undefined;
    const fields = argsOf(value).slice(this.#cx.env.inductive(head.inductive).parameterCount);
    return term.kind === "match" ? mkApp(term.branches[head.index], fields) : fields[term.field];
  }
}

function openMember(
  cx: Context,
  { name, body, decreasing }: Recursive,
  group: readonly Local[],
  isRecursive: (term: Term) => boolean,
): Member {
  const opened = openLambda(cx, instantiate(body, group), decreasing + 1);
  const parameter = opened.locals[decreasing] ?? refuse({ kind: "no-structural-argument", name });
  const misplaced = opened.locals.map(({ type }) => type).find(isRecursive);
  if (misplaced) refuse({ kind: "misplaced-recursive-call", name, term: misplaced });
  const inductive = asInductive(cx, parameter.type)?.inductive;
  if (inductive?.recursion !== "inductive") return refuse({ kind: "recursion-on-non-inductive", name, parameter });
  return { name, decreasing, parameter, shape: shapeOf(inductive), body: opened.body };
}

export function checkFixpoint(cx: Context, fix: Fix): void {
  const group = openGroup(fix);
  const isRecursive = occurrenceTest(group);
  const members = new Map(group.map((local, at) => [local, openMember(cx, fix.functions[at], group, isRecursive)]));
  for (const member of members.values()) {
    const doubt = new BodyCheck(cx, members, member, isRecursive).doubtIn(member.body, undefined);
    if (doubt) refuse(doubt());
  }
}

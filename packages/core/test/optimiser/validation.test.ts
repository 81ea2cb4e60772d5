/** Deliberately broken passes, each of which `--validate` must catch. */
import { IllFormedError, linkNatives } from "@bantam/core";
import { describe, expect, it } from "vitest";
import { takeCensus } from "../../dist/cps/analysis/census.js";
import * as build from "../../dist/cps/build.js";
import { translateToCps } from "../../dist/cps/from-lambda-box.js";
import { makePasses } from "../../dist/cps/passes/index.js";
import { inline } from "../../dist/cps/passes/inline.js";
import { Session } from "../../dist/cps/session.js";
import { forEachPlace, functionsIn } from "../../dist/cps/traverse.js";
import { lambdaBoxOf } from "./programs.ts";

const source = lambdaBoxOf(`
  Definition limit := 3 + 4.
  Definition apart (a b : Z) := if a <? b then b - a else a - b.
  Fixpoint walk (n : nat) (p : Z * Z) : Z :=
    match n with O => fst p | S m => apart (walk m (snd p, limit)) (apart (fst (2, 0)) (if negb false then snd p else 0)) end.
  Definition main (n : Z) := map (apart n) [walk (Z.to_nat n) (n, 1)].`);

/** Runs the real pass, and then `sabotage` on its result and its log. */
function runBroken(name, sabotage) {
  const program = translateToCps(linkNatives(source));
  const passes = makePasses();
  function broken(current, log) {
    passes[name](current, log);
    sabotage(current, log);
    return true;
  }
  new Session(program, { validate: true }, { ...passes, [name]: broken }).run(name);
}

/** Damages the first term that fits, and leaves the counts of uses right. */
const damage = (fits, change) => (program) => {
  const places = [];
  forEachPlace(program, (place) => fits(place.body) && places.push(place));
  change(places[0].body, places[0]);
  takeCensus(program);
};

const isSubtraction = (term) => term.operator?.op === "sub" && term.args.every(({ kind }) => kind === "variable");
const isCall = ({ kind, callee }) => kind === "call" && callee.kind === "function";
const isBranch = ({ kind }) => kind === "branch";

const editLog = (rule, edit) => (_, log) => {
  const at = log.findIndex((rewrite) => rewrite.rule === rule);
  log.splice(at, 1, ...edit(log[at]));
};

describe.each(["shrink", "inline"])("the replay of %s", (name) => {
  it("accepts the real pass", () => {
    expect(() => runBroken(name, () => {})).not.toThrow();
  });

  it.each([
    ["swaps two operands", damage(isSubtraction, ({ args }) => args.reverse()), /a let differs/],
    ["swaps two arms", damage(isBranch, ({ arms }) => arms.reverse()), /differs/],
    [
      "miscomputes a constant",
      damage(
        ({ args }) => args?.some(({ value }) => value === 7n),
        (term) => {
          term.args = term.args.map((arg) => (arg.value === 7n ? build.integer(8) : arg));
        },
      ),
      /differs/,
    ],
    [
      "drops a test that it cannot decide",
      damage(isBranch, ({ arms }, place) => Object.assign(place, { body: arms[0].body })),
      /differs from the branch/,
    ],
    [
      "takes the wrong arm",
      editLog("foldBranch", (rewrite) => [{ ...rewrite, arm: 1 - rewrite.arm }]),
      /foldBranch does not apply/,
    ],
    ["hides a rewrite", editLog("foldOperation", () => []), IllFormedError],
    ["moves one body twice", editLog("move", (rewrite) => [rewrite, rewrite]), /move does not apply/],
    [
      "calls a live variable dead",
      editLog("foldOperation", ({ site }) => [{ rule: "deadVariable", site }]),
      IllFormedError,
    ],
    [
      "drops a call whose result is used",
      (program, log) =>
        damage(
          (term) => isCall(term) && term.to.kind === "continuation",
          (site, place) => {
            place.body = build.jump(site.to, [build.box]);
            log.push({ rule: "deadCall", site, jump: place.body });
          },
        )(program),
      /the result of a dropped call is used/,
    ],
    [
      "folds an operation on variables",
      (program, log) => damage(isSubtraction, (site) => log.push({ rule: "foldOperation", site }))(program),
      /not a known integer/,
    ],
  ])("rejects one that %s", (_, sabotage, reason) => {
    expect(() => runBroken(name, sabotage)).toThrow(reason);
  });
});

describe("the checker of CPS", () => {
  it.each([
    [
      "drops a binding that is used",
      damage(isSubtraction, ({ body }, place) => Object.assign(place, { body })),
      /not in scope/,
    ],
    [
      "copies code without renaming it",
      damage(isBranch, ({ arms }) => Object.assign(arms[0], arms[1])),
      /two places|bound twice/,
    ],
    [
      "loses an argument",
      damage(
        ({ kind, args }) => kind === "jump" && args.length === 1,
        ({ args }) => args.pop(),
      ),
      /wrong number/,
    ],
    [
      "returns from another function",
      (program) => {
        const [inner, outer] = functionsIn(program);
        inner.body = build.jump(outer.result, [build.box]);
      },
      /a continuation is not in scope/,
    ],
  ])("rejects a pass that %s, and names the pass", (_, sabotage, reason) => {
    expect(() => runBroken("share", sabotage)).toThrow(reason);
    expect(() => runBroken("share", sabotage)).toThrow(/^after the pass "share"/);
  });

  it("rejects a reducer that miscounts", () => {
    expect(() => runBroken("shrink", (program) => functionsIn(program)[0].uses++)).toThrow(/but counted as/);
  });
});

describe("the inliner", () => {
  it("is sound and ends under any heuristic", () => {
    const doubling = Array.from({ length: 40 }, (_, at) => `Definition f${at + 1} (x : Z) := f${at} (f${at} x).`);
    const program = translateToCps(
      linkNatives(lambdaBoxOf(`Definition f0 := Z.succ. ${doubling.join(" ")} Definition main := f40.`)),
    );
    const passes = { ...makePasses(), inline: (current, log) => inline(current, log, () => true) };
    expect(new Session(program, { validate: true }, passes).run("inline")).toBe(true);
    let size = 0;
    forEachPlace(program, () => size++);
    expect(size).toBeLessThan(5000);
  });
});

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { request, succeeded } from "../support/compile.ts";
import { folderWith } from "../support/folders.ts";
import { describeWithTool } from "../support/tools.ts";
import { alice, bob, carol, examples, funds, mallory, pathOf, play, self } from "./scenarios.ts";

const gains = (chain) => [alice, bob, carol, mallory].map((person) => Number(chain.balanceOf(person) - funds));

describe("a chain in WebAssembly", () => {
  it("counts", async () => {
    expect((await play("counter counts")).state).toBe(75n - 2n ** 40n);
  });

  it("moves tokens", async () => {
    expect((await play("token changes hands")).state).toEqual({
      holdings: [
        [alice, 55n],
        [bob, 30n],
        [carol, 15n],
      ],
      allowances: [[alice, [[carol, 5n]]]],
    });
  });

  it.for([
    ["crowdfunding succeeds", [110, -60, -50, 0]],
    ["crowdfunding fails", [0, 0, 0, 0]],
    ["escrow completes", [100, -100, 0, 0]],
    ["escrow expires", [0, 0, 0, 0]],
  ])("settles when %s", async ([scenario, expected]) => {
    const chain = await play(scenario);
    expect([gains(chain), chain.balanceOf(self)]).toEqual([expected, 0n]);
  });

  it("interprets nested conditionals", async () => {
    const { steps } = await play("interpreter evaluates");
    expect(steps.slice(1, 4).map(({ state }) => state.map(({ z }) => z))).toEqual([[1n], [2n], [-48n]]);
  });

  it("tallies the votes, and takes no ballot that counts twice", async () => {
    expect((await play("voting counts")).state.tally).toBe(2n);
    expect((await play("voting refuses a double vote")).state.ballots.map(([voter]) => voter)).toEqual([bob]);
  });

  it("refuses a whole block for an overdraft, a forged sender or a past slot", async () => {
    const { module, world } = await play("counter counts");
    const pay = (from, amount) => ({ tag: "Send", from, body: { tag: "act_transfer", to: bob, amount } });
    expect(module.play(world, 99, [pay(alice, 600)]).ledger[0]).toEqual({
      tx_from: alice,
      tx_to: bob,
      tx_amount: 600n,
    });
    for (const block of [[pay(alice, 600), pay(alice, 600)], [pay(alice, -1)], [pay(self, 0)]])
      expect(module.play(world, 99, block)).toBeNull();
    expect(module.play(world, world.slot, [])).toBeNull();
  });
});

describeWithTool("coqc", "the contracts' theorems", () => {
  it("are accepted by Coq, with no axiom and nothing admitted", async () => {
    const files = [...examples, "OpenVote"].map((name) => [`${name}.g`, readFileSync(pathOf(name), "utf8")]);
    const folder = folderWith({ ...Object.fromEntries(files), "all.g": `Require ${examples.join(" ")}.` });
    const { diagnostics } = succeeded(await request(join(folder, "all.g"), { kind: "check" }, { proofs: "require" }));
    expect(diagnostics).toEqual([]);
  }, 600_000);
});

/** What people do with each example contract. Every target is held to the results that WebAssembly gives. */
import { join } from "node:path";
import { writeFiles } from "@bantam/core/node";
import { loadModule, request, succeeded } from "../support/compile.ts";
import { folderWith, repository } from "../support/folders.ts";

export const examples = ["counter", "token", "crowdfunding", "interpreter", "escrow", "voting"];
export const [alice, bob, carol, mallory, self] = [1n, 2n, 3n, 4n, 1000n].map((account) => ({ account }));
export const funds = 1000n;

/** `mixed` is no example: it has what the examples do not use. */
export const pathOf = (name) =>
  join(repository, name === "mixed" ? "tests/contracts" : "examples/contracts", `${name}.g`);

export async function artifactsOf(name, options) {
  return succeeded(await request(pathOf(name), { kind: "build", folder: repository }, options)).artifacts;
}

async function moduleOf(name) {
  const folder = folderWith();
  const only = name === "voting" ? ["play", "make_signup", "make_commit", "make_vote"] : ["play"];
  writeFiles(folder, await artifactsOf(name, { only, validate: false }));
  return loadModule(join(folder, `${name}.mjs`));
}

/** A chain with one instance, at `self`. Each step is a block. */
class Chain {
  steps = [];

  constructor(module) {
    this.module = module;
    const balances = [alice, bob, carol, mallory].map((person) => [person, funds]);
    this.world = { slot: 0n, balances, instances: [], ledger: [], queue: [] };
  }

  get state() {
    return this.world.instances[0][1].state;
  }

  balanceOf({ account }) {
    return this.world.balances.find(([owner]) => owner.account === account)?.[1] ?? 0n;
  }

  waitUntil(slot) {
    this.world = this.module.play(this.world, slot, []);
  }

  deploy(from, amount, setup, accepted = true) {
    this.#step(
      { from, amount, setup, isDeployment: true },
      { tag: "Deploy", from, at_address: self, amount, setup },
      accepted,
    );
  }

  /** Without a message, it is a plain transfer. */
  send(from, amount, msg, accepted = true) {
    const body =
      msg === undefined ? { tag: "act_transfer", to: self, amount } : { tag: "act_call", to: self, amount, msg };
    this.#step({ from, amount, msg }, { tag: "Send", from, body }, accepted);
  }

  cheat(from, amount, msg) {
    this.send(from, amount, msg, false);
  }

  #step(call, asked, accepted) {
    const [before, slot] = [this.world, this.world.slot + 1n];
    const balance = this.balanceOf(self) + BigInt(call.amount);
    const next = this.module.play(before, slot, [asked]);
    if ((next !== null) !== accepted)
      throw new Error(`step ${this.steps.length} was ${next ? "accepted" : "rejected"}`);
    this.world = next ?? before;
    const paid = this.world.ledger
      .slice(0, this.world.ledger.length - before.ledger.length)
      .reverse()
      .slice(1);
    this.steps.push({ ...call, slot, balance, accepted, state: next && this.state, paid });
  }
}

const tagged = (tag, fields) => ({ tag, ...fields });
const number = (z) => tagged("Number", { z });
const [push, observe] = [(z) => tagged("Push", { value: number(z) }), (index) => tagged("Observe", { index })];
const apply = (operator) => tagged("Apply", { operator });
const evaluate = (program, ...observed) => tagged("Evaluate", { program, observations: observed.map(number) });

/** The squares modulo 2879 have the prime order 1439. */
const group = { modulus: 2879n, generator: 4n, order: 1439n };

function vote(chain, votes) {
  const { make_signup, make_commit, make_vote } = chain.module;
  const voters = [alice, bob, carol].map((address, at) => ({ address, secret: 101 + 377 * at, vote: votes[at] }));
  const commitment = ({ address, secret, vote }) => make_commit(group, chain.state.keys, address, secret, vote);
  const ballot = ({ address, secret, vote }) =>
    make_vote(group, chain.state.keys, address, secret, vote, 55, { challenge: 9, response: 70 });
  chain.deploy(alice, 0, { group: { ...group, order: 1438n }, members: [], signup_ends: 10 }, false);
  chain.deploy(alice, 0, { group, members: [alice, bob, carol], signup_ends: 10 });
  chain.cheat(mallory, 0, make_signup(group, 5, 6));
  chain.cheat(bob, 0, { ...make_signup(group, 5, 6), key: 16n });
  for (const { address, secret } of voters) chain.send(address, 0, make_signup(group, secret, 42));
  chain.cheat(bob, 0, make_signup(group, 5, 6));
  chain.waitUntil(10);
  for (const voter of voters.slice(1)) chain.send(voter.address, 0, commitment(voter));
  chain.cheat(bob, 0, ballot(voters[1]));
  return { voters, commitment, ballot };
}

/** Each is named by its contract, then by what happens. */
export const scenarios = {
  "counter counts": (chain) => {
    chain.deploy(alice, 0, 5);
    chain.send(bob, 0, tagged("Inc", { step: 70 }));
    chain.cheat(mallory, 0, tagged("Inc", { step: -1 }));
    chain.cheat(mallory, 0, tagged("Dec", { step: 0 }));
    chain.cheat(mallory, 3);
    chain.send(carol, 0, tagged("Dec", { step: 2n ** 40n }));
  },
  "token changes hands": (chain) => {
    chain.deploy(alice, 0, 100);
    chain.send(alice, 0, tagged("Transfer", { to: bob, tokens: 30 }));
    chain.send(bob, 0, tagged("Transfer", { to: bob, tokens: 30 }));
    chain.cheat(bob, 0, tagged("Transfer", { to: carol, tokens: 31 }));
    chain.cheat(mallory, 0, tagged("Transfer", { to: alice, tokens: -5 }));
    chain.cheat(mallory, 0, tagged("TransferFrom", { owner: alice, to: mallory, tokens: 1 }));
    chain.send(alice, 0, tagged("Approve", { spender: carol, tokens: 20 }));
    chain.send(carol, 0, tagged("TransferFrom", { owner: alice, to: carol, tokens: 15 }));
    chain.cheat(carol, 0, tagged("TransferFrom", { owner: alice, to: carol, tokens: 15 }));
  },
  "crowdfunding succeeds": (chain) => {
    chain.deploy(alice, 0, { deadline: 10, goal: 100 });
    chain.send(bob, 60, "Donate");
    chain.send(carol, 50, "Donate");
    chain.cheat(alice, 0, "Collect");
    chain.waitUntil(10);
    chain.cheat(bob, 0, "Refund");
    chain.cheat(mallory, 0, "Collect");
    chain.send(alice, 0, "Collect");
    chain.cheat(alice, 0, "Collect");
  },
  "crowdfunding fails": (chain) => {
    chain.deploy(alice, 0, { deadline: 10, goal: 100 });
    chain.send(bob, 60, "Donate");
    chain.waitUntil(10);
    chain.cheat(carol, 50, "Donate");
    chain.cheat(alice, 0, "Collect");
    chain.send(bob, 0, "Refund");
    chain.cheat(bob, 0, "Refund");
  },
  "interpreter evaluates": (chain) => {
    const [If, Else, EndIf] = ["If", "Else", "EndIf"].map((tag) => tagged(tag));
    const isBelow = (limit) => [observe(0), push(limit), apply("Less")];
    const grade = [
      ...isBelow(10),
      If,
      ...isBelow(5),
      If,
      push(1),
      Else,
      push(2),
      EndIf,
      Else,
      observe(0),
      observe(1),
      apply("Mul"),
      EndIf,
    ];
    chain.deploy(alice, 0, undefined);
    for (const observed of [3, 7, 12]) chain.send(bob, 0, evaluate(grade, observed, -4));
    chain.cheat(mallory, 0, evaluate([push(1), apply("Add")]));
    chain.cheat(mallory, 0, evaluate([observe(1)], 0));
  },
  "escrow completes": (chain) => {
    chain.deploy(alice, 201, { setup_buyer: bob, setup_deadline: 10 }, false);
    chain.deploy(alice, 200, { setup_buyer: bob, setup_deadline: 10 });
    chain.cheat(mallory, 200, "CommitMoney");
    chain.cheat(bob, 100, "CommitMoney");
    chain.cheat(alice, 0, "Withdraw");
    chain.send(bob, 200, "CommitMoney");
    chain.waitUntil(20);
    chain.cheat(alice, 0, "Withdraw");
    chain.cheat(alice, 0, "ConfirmItemReceived");
    chain.send(bob, 0, "ConfirmItemReceived");
    chain.cheat(mallory, 0, "Withdraw");
    chain.send(bob, 0, "Withdraw");
    chain.cheat(bob, 0, "Withdraw");
    chain.send(alice, 0, "Withdraw");
  },
  "escrow expires": (chain) => {
    chain.deploy(alice, 200, { setup_buyer: bob, setup_deadline: 10 });
    chain.waitUntil(10);
    chain.cheat(bob, 200, "CommitMoney");
    chain.send(alice, 0, "Withdraw");
    chain.cheat(alice, 0, "Withdraw");
  },
  "voting counts": (chain) => {
    const { voters, commitment, ballot } = vote(chain, [true, false, true]);
    chain.send(alice, 0, commitment(voters[0]));
    chain.cheat(bob, 0, ballot({ ...voters[1], vote: true }));
    for (const voter of voters) {
      chain.cheat(mallory, 0, tagged("TallyVotes"));
      chain.send(voter.address, 0, ballot(voter));
    }
    chain.cheat(bob, 0, ballot(voters[1]));
    chain.send(mallory, 0, tagged("TallyVotes"));
  },
  "voting refuses a double vote": (chain) => {
    const { voters, ballot } = vote(chain, [true, true, true]);
    const honest = ballot(voters[0]);
    const doubled = (honest.ballot * group.generator) % group.modulus;
    // The digest that the contract will compute, so that only the proof can be at fault.
    const digest = (group.generator ** (7n * 31n + doubled + 1n) % group.modulus) % group.order;
    chain.send(alice, 0, tagged("CommitToVote", { digest }));
    chain.cheat(alice, 0, { ...honest, ballot: doubled });
    chain.send(bob, 0, ballot(voters[1]));
  },
  "mixed computes": (chain) => {
    chain.deploy(alice, 0, undefined);
    for (const [x, y] of [
      [37, 5],
      [-37, 5],
      [37, -5],
      [-37, -5],
      [-64, 2],
      [9, 0],
      [0, 3],
    ])
      chain.send(bob, 0, tagged("Compute", { x, y }));
  },
};

const modules = new Map();

export const contractOf = (scenario) => scenario.split(" ")[0];

/** The chain after the scenario, with the `steps` that it took. */
export async function play(scenario) {
  const name = contractOf(scenario);
  if (!modules.has(name)) modules.set(name, await moduleOf(name));
  const chain = new Chain(modules.get(name));
  scenarios[scenario](chain);
  return chain;
}

/** The contracts' types, stated apart from the compiler, to turn a JavaScript value into OCaml or Concordium's JSON.
 * In the JSON an account is left as a `bigint`. */

const int = { ocaml: (n) => `(${n})`, json: String };
const unit = { ocaml: () => "()", json: () => [] };
const bool = { ocaml: String, json: Boolean };

const address = {
  ocaml: ({ account }) => `"${account}"`,
  json: ({ account }) => ({ Account: [account] }),
};

const list = (item) => ({
  ocaml: (items) => `[${items.map(item.ocaml).join("; ")}]`,
  json: (items) => items.map(item.json),
});

const option = (item) => ({
  ocaml: (value) => (value === null ? "None" : `Some ${item.ocaml(value)}`),
  json: (value) => (value === null ? { None: [] } : { Some: [item.json(value)] }),
});

/** The fields of `value` that `shapes` names, in order. */
const tuple = (shapes) => {
  const each = (form, value) => Object.entries(shapes).map(([key, shape]) => shape[form](value[key]));
  return { ocaml: (value) => `(${each("ocaml", value).join(", ")})`, json: (value) => each("json", value) };
};

const record = (shapes) => ({
  ocaml: (value) =>
    `{ ${Object.entries(shapes)
      .map(([key, shape]) => `${key} = ${shape.ocaml(value[key])}`)
      .join("; ")} }`,
  json: (value) => Object.fromEntries(Object.entries(shapes).map(([key, shape]) => [key, shape.json(value[key])])),
});

/** Only the constructors with fields are listed. */
const variants = (cases = {}) => ({
  ocaml: (value) => `(${value.tag ?? value} ${cases[value.tag] ? tuple(cases[value.tag]).ocaml(value) : ""})`,
  json: (value) => ({ [value.tag ?? value]: tuple(cases[value.tag] ?? {}).json(value) }),
});

const map = (item) => list(tuple([address, item]));
const value = variants({ Number: { z: int }, Truth: { b: bool } });
const instruction = variants({ Push: { value }, Observe: { index: int }, Apply: { operator: variants() } });
const funding = record({ deadline: int, goal: int });
const election = record({
  group: record({ modulus: int, generator: int, order: int }),
  members: list(address),
  signup_ends: int,
});
const answer = record({ challenge: int, response: int });

export const shapes = {
  counter: { setup: int, state: int, message: variants({ Inc: { step: int }, Dec: { step: int } }) },
  token: {
    setup: int,
    state: record({ holdings: map(int), allowances: map(map(int)) }),
    message: variants({
      Transfer: { to: address, tokens: int },
      Approve: { spender: address, tokens: int },
      TransferFrom: { owner: address, to: address, tokens: int },
    }),
  },
  crowdfunding: {
    setup: funding,
    state: record({ terms: funding, owner: address, donations: map(int), raised: int, collected: bool }),
    message: variants(),
  },
  interpreter: {
    setup: unit,
    state: list(value),
    message: tuple({ program: list(instruction), observations: list(value) }),
  },
  escrow: {
    setup: record({ setup_buyer: address, setup_deadline: int }),
    state: record({
      seller: address,
      buyer: address,
      price: int,
      deadline: int,
      phase: variants({ Paying: { seller_due: int, buyer_due: int } }),
    }),
    message: variants(),
  },
  voting: {
    setup: election,
    state: record({ terms: election, keys: map(int), commitments: map(int), ballots: map(int), tally: option(int) }),
    message: variants({
      SignUp: { key: int, proof: answer },
      CommitToVote: { digest: int },
      SubmitVote: { ballot: int, against: answer, infavour: answer },
    }),
  },
  mixed: { setup: unit, state: list(int), message: tuple({ x: int, y: int }) },
};

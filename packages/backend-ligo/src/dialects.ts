/** Where CameLIGO and Liquidity differ. Both are OCaml's syntax over Michelson's types. */
import { type Block, indent } from "@bantam/core/typed";

/** The parts of a contract's wrappers. The expressions may use `msg`, `storage` and `setup`. */
export type Wrappers = Readonly<{
  setupType: string;
  messageType: string;
  /** All that `initialise` needs. */
  declarations: readonly Block[];
  initialise: Block;
  /** The body of an entry point. */
  receive(hasMessage: boolean): Block;
}>;

export type Dialect = Readonly<{
  name: string;
  extension: string;
  /** Whether a function value may use variables from around it, and whether a contract may call another. */
  hasClosures: boolean;
  hasCalls: boolean;
  /** A call of the platform for each part of the context. Times and amounts are in its own types. */
  platform: Readonly<Record<"origin" | "sender" | "self" | "balance" | "amount" | "seconds", string>>;
  /** The declarations that `prelude.ts` builds on. */
  primitives: Readonly<Record<"ediv_int" | "to_mutez" | "of_mutez", string>>;
  /** Folds `step` over `list` from its head. The step may use `acc` and `item`. */
  fold(step: string, types: Readonly<{ acc: string; item: string }>, list: string, start: string): string;
  /** The operation that sends `amount`, and perhaps `msg`, to `target`. */
  send(messageType?: string): Block;
  wrappers(parts: Wrappers): Block[];
}>;

const ofMutez = (unit: string): string => `let of_mutez (n : int) : tez =
  match is_nat n with Some count -> count * ${unit} | None -> (failwith "negative amount" : tez)`;

const ediv = (call: string): string => `let ediv_int (x, y : int * int) : int * int =
  match ${call} with Some pair -> let (q, r) = pair in (q, int r) | None -> (0, x)`;

const sending = (lookup: string, operation: string): Block => [
  `(match ${lookup} with`,
  `| Some peer -> ${operation}`,
  '| None -> (failwith "no such recipient" : operation))',
];

export const cameligo: Dialect = {
  name: "CameLIGO",
  extension: "mligo",
  hasClosures: true,
  hasCalls: true,
  platform: {
    origin: "Tezos.get_source ()",
    sender: "Tezos.get_sender ()",
    self: "Tezos.get_self_address ()",
    balance: "Tezos.get_balance ()",
    amount: "Tezos.get_amount ()",
    seconds: 'Tezos.get_now () - ("1970-01-01T00:00:00Z" : timestamp)',
  },
  primitives: {
    ediv_int: ediv("ediv x y"),
    to_mutez: "let to_mutez (amount : tez) : int = int (amount / 1mutez)",
    of_mutez: ofMutez("1mutez"),
  },
  fold: (step, { acc, item }, list, start) =>
    `List.fold_left (fun (acc, item : ${acc} * ${item}) -> ${step}) ${start} ${list}`,
  send: (messageType) =>
    sending(
      messageType
        ? `(Tezos.get_entrypoint_opt "%call" target : ${messageType} contract option)`
        : "(Tezos.get_contract_opt target : unit contract option)",
      `Tezos.transaction ${messageType ? "msg" : "()"} (of_mutez amount) peer`,
    ),
  wrappers: ({ setupType, messageType, initialise, receive }) => [
    [`let initial_storage (setup : ${setupType}) : storage =`, ...indent(initialise, 2)],
    [
      "[@entry]",
      `let call (msg : ${messageType}) (storage : storage) : operation list * storage =`,
      ...indent(receive(true), 2),
    ],
    [
      "[@entry]",
      "let default (_unit : unit) (storage : storage) : operation list * storage =",
      ...indent(receive(false), 2),
    ],
  ],
};

export const liquidity: Dialect = {
  name: "Liquidity",
  extension: "liq",
  hasClosures: false,
  hasCalls: false,
  platform: {
    origin: "Current.source ()",
    sender: "Current.sender ()",
    self: "Contract.address (Contract.self ())",
    balance: "Current.balance ()",
    amount: "Current.amount ()",
    seconds: 'Current.time () - ("1970-01-01T00:00:00Z" : timestamp)',
  },
  primitives: {
    ediv_int: ediv("x / y"),
    to_mutez:
      "let to_mutez (amount : tez) : int =\n  match amount / 0.000001tz with Some pair -> let (count, _) = pair in int count | None -> 0",
    of_mutez: ofMutez("0.000001tz"),
  },
  fold: (step, { acc, item }, list, start) =>
    `List.fold (fun ((item : ${item}), (acc : ${acc})) -> ${step}) ${list} ${start}`,
  send: () =>
    sending(
      "(Contract.at target : UnitContract.instance option)",
      "Contract.call ~dest:peer ~amount:(of_mutez amount) ~parameter:()",
    ),
  wrappers: ({ setupType, messageType, declarations, initialise, receive }) => [
    // An initialiser cannot call the contract's functions, so it has its own copies.
    [
      `let%init storage (setup : ${setupType}) =`,
      ...indent([...declarations.flatMap((each) => [...each, "in"]), ...initialise], 2),
    ],
    [`let%entry call (msg : ${messageType}) (storage : storage) =`, ...indent(receive(true), 2)],
    ["let%entry main (_unit : unit) (storage : storage) =", ...indent(receive(false), 2)],
  ],
};

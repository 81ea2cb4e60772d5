/** Entry points: they make the context from the platform's, fail on `None`, and turn actions into operations. */
import { type Block, type ContractTypes, indent, type Type } from "@bantam/core/typed";
import type { Dialect, Wrappers } from "./dialects.ts";
import { construct } from "./function.ts";
import { type Checking, rangeTest } from "./ranges.ts";
import type { LigoTypes } from "./types.ts";

type Names = Readonly<{ init: string; receive: string }>;

/** What the wrappers bind, so that no function may be named so. */
export const wrapperLocals: readonly string[] = [
  "setup",
  "msg",
  "chain",
  "ctx",
  "outcome",
  "actions",
  "next",
  "target",
  "amount",
  "peer",
];

export function toOperation(dialect: Dialect, types: LigoTypes, { action, message }: ContractTypes): Block {
  const arm = (index: number, ...fields: string[]): string =>
    `| ${construct(
      types.shapeOf(action),
      index,
      fields.map((field) => [field]),
    )} ->`;
  const call = dialect.hasCalls ? dialect.send(types.print(message)) : ['(failwith "impossible case" : operation)'];
  const arms = [
    arm(0, "target", "amount"),
    ...indent(dialect.send(), 2),
    arm(1, "target", "amount", "msg"),
    ...indent(call, 2),
  ];
  return [
    `let to_operation (action : ${types.print(action)}) : operation =`,
    ...indent(["match action with", ...arms], 2),
  ];
}

export function wrapperParts(around: Checking, of: ContractTypes, names: Names): Omit<Wrappers, "declarations"> {
  const [{ platform }, types] = [around.dialect, around.types];
  const guard = (type: Type, value: string): Block => {
    const test = rangeTest(type, value, around);
    return test ? [`if not (${test}) then failwith "a number is out of range" else`] : [];
  };
  const context = (self: string, balance: string): Block => {
    const fields = [platform.origin, platform.sender, self, `to_mutez (${balance})`, `to_mutez (${platform.amount})`];
    return [
      `let chain : ${types.print(of.chain)} = ${platform.seconds} in`,
      "let ctx =",
      ...indent(
        construct(
          types.shapeOf(of.context),
          0,
          fields.map((field) => [field]),
        ),
        2,
      ),
      "in",
    ];
  };
  return {
    setupType: types.print(of.setup),
    messageType: types.print(of.message),
    initialise: [
      ...guard(of.setup, "setup"),
      // An `init` that reads the contract's own address is refused, so any address will do.
      ...context(platform.sender, platform.amount),
      `match ${names.init} (chain, ctx, setup) with`,
      "| Some next -> next",
      '| None -> (failwith "rejected" : storage)',
    ],
    receive: (hasMessage) => [
      ...(hasMessage ? guard(of.message, "msg") : []),
      ...context(platform.self, platform.balance),
      `match ${names.receive} (chain, ctx, storage, ${hasMessage ? "Some msg" : `(None : ${types.print(of.message)} option)`}) with`,
      "| Some outcome -> let (next, actions) = outcome in (List.map to_operation actions, next)",
      '| None -> (failwith "rejected" : operation list * storage)',
    ],
  };
}

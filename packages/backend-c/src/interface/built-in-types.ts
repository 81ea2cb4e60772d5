/** The types that every program has, whether or not its interface mentions them. */
import type { Interface } from "@bantam/core";

/** Names and kinds, in the order of `enum bt_former_kind`. */
export const builtInFormers: readonly (readonly [name: string, kind: string])[] = [
  ["nat", "BT_NAT"],
  ["N", "BT_N"],
  ["positive", "BT_POSITIVE"],
  ["Z", "BT_Z"],
  ["ascii", "BT_ASCII"],
  ["int", "BT_INT"],
  ["float", "BT_FLOAT"],
  ["string", "BT_STRING"],
  ["bool", "BT_BOOL"],
  ["list", "BT_LIST"],
  ["prod", "BT_PAIR"],
  ["pointer", "BT_POINTER"],
  ["erased", "BT_ERASED"],
  ["_", "BT_UNKNOWN"],
  ["", "BT_FUNCTION"],
];

const typeVariables = [{ name: "A" }, { name: "B" }];
const [a, b] = typeVariables.map((variable): Interface.ValueType => ({ kind: "variable", variable }));

const constant = (name: string, value: number): Interface.DataConstructor => ({
  name,
  layout: { kind: "immediate", value },
  fields: [],
});

function boxed(name: string, types: Readonly<Record<string, Interface.ValueType>>): Interface.DataConstructor {
  const fields = Object.entries(types).map(([key, type]) => ({ key, type }));
  return { name, layout: { kind: "block", tag: 0, fields: [...fields.keys()] }, fields };
}

const declare = (
  name: string,
  variables: number,
  ...constructors: Interface.DataConstructor[]
): Interface.DataDeclaration => ({
  name,
  doc: undefined,
  typeVariables: typeVariables.slice(0, variables),
  form: "union",
  isBehindHandle: false,
  constructors,
});

/** `kind` is there for those that the runtime knows. */
export const builtInData: readonly Readonly<{ declaration: Interface.DataDeclaration; kind?: string }>[] = [
  { declaration: declare("unit", 0, constant("tt", 0)) },
  { declaration: declare("bool", 0, constant("true", 0), constant("false", 1)), kind: "BT_BOOL" },
  { declaration: declare("option", 1, boxed("Some", { item: a }), constant("None", 0)) },
  { declaration: declare("prod", 2, boxed("pair", { first: a, second: b })), kind: "BT_PAIR" },
  {
    declaration: declare("list", 1, constant("nil", 0), boxed("cons", { head: a, tail: { kind: "list", item: a } })),
    kind: "BT_LIST",
  },
];

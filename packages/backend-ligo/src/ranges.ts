/** Every number is an `int` on the chain, so the wrappers check that a sender's `nat` is not negative, and so on. */
import { intName, type LambdaBox, lastComponent } from "@bantam/core";
import * as Typed from "@bantam/core/typed";
import { libraryNames as names, type Type } from "@bantam/core/typed";
import type { Dialect } from "./dialects.ts";
import { construct } from "./function.ts";
import type { LigoTypes } from "./types.ts";

function numberTest(kind: string, value: string): string | undefined {
  if (kind === intName) return `0 <= ${value} && ${value} < 9223372036854775808`;
  return {
    nat: `0 <= ${value}`,
    N: `0 <= ${value}`,
    positive: `0 < ${value}`,
    ascii: `0 <= ${value} && ${value} < 256`,
  }[lastComponent(kind)];
}

export type Checking = Readonly<{
  dialect: Dialect;
  types: LigoTypes;
  address: string;
  dataType(name: string): LambdaBox.Inductive;
}>;

/** A boolean expression, or undefined if every value passes. `value` is a name or a field of one. */
export function rangeTest(type: Type, value: string, around: Checking, depth = 0): string | undefined {
  if (type.kind !== "data" || type.name === around.address) return undefined;
  const { dialect, types } = around;
  const [first] = type.args;
  if (type.name === Typed.numberName) return first.kind === "data" ? numberTest(first.name, value) : undefined;
  const fields = around
    .dataType(type.name)
    .constructors.map((each) => each.fields.map((field) => Typed.replaceVariables(field.type, (at) => type.args[at])));
  if (type.name === names.list || type.name === names.string) {
    const test = rangeTest(fields[1][0], "item", around, depth);
    return test && dialect.fold(`acc && ${test}`, { acc: "bool", item: types.print(fields[1][0]) }, value, "true");
  }
  const shape = types.shapeOf(type);
  const arms = fields.map((parts, index) => {
    const places = parts.map((_, at) => (shape.kind === "record" ? `${value}.${shape.keys[at]}` : `x${depth}__${at}`));
    const tests = parts.map((part, at) => rangeTest(part, places[at], around, depth + 1));
    const pattern = construct(
      shape,
      index,
      places.map((place, at) => [tests[at] ? place : "_"]),
    ).join(" ");
    return { pattern, test: tests.filter(Boolean).join(" && ") };
  });
  if (arms.every(({ test }) => !test)) return undefined;
  if (shape.kind === "record") return arms[0].test;
  if (shape.kind === "tuple") return `(let ${arms[0].pattern} = ${value} in ${arms[0].test})`;
  return `(match ${value} with ${arms.map(({ pattern, test }) => `${pattern} -> ${test || "true"}`).join(" | ")})`;
}

/** Most bundler configurations are plain JavaScript, where a misspelt `proofs` would silently check nothing. */
import { didYouMean } from "@bantam/core";
import { frontends, proofModes } from "@bantam/core/node";
import type { Options } from "./options.ts";
import { targets } from "./targets.ts";

type Rule = readonly [expected: string, test: (value: unknown) => boolean];

const oneOf = (...choices: readonly unknown[]): Rule => [
  choices.map((choice) => JSON.stringify(choice)).join(" or "),
  (value) => choices.includes(value),
];

const patterns: Rule = [
  "a glob, a regular expression or an array of them",
  (value) => [value].flat().every((each) => typeof each === "string" || each instanceof RegExp),
];

const rules: Readonly<Record<keyof Options, Rule>> = {
  target: oneOf(...Object.keys(targets)),
  frontend: oneOf(...frontends),
  proofs: oneOf(...proofModes),
  allowAxioms: [
    "an array of names",
    (value) => Array.isArray(value) && value.every((each) => typeof each === "string"),
  ],
  coq: ["a path", (value) => typeof value === "string"],
  coqTimeout: ["a number of seconds", (value) => typeof value === "number" && value > 0],
  dts: oneOf(true, false),
  include: patterns,
  exclude: patterns,
  wasm: oneOf("inline", "asset", "module"),
  emitC: ["a folder", (value) => typeof value === "string"],
  maxMemory: ["a number of bytes", (value) => Number.isSafeInteger(value) && (value as number) > 0],
  names: oneOf(true, false),
  cache: ["a folder or false", (value) => value === false || typeof value === "string"],
};

export function checkOptions(options: Options): void {
  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(rules, name))
      throw new TypeError(
        `bantam: there is no option \`${name}\`. ${didYouMean(name, Object.keys(rules)) ?? ""}`.trim(),
      );
    const [expected, test] = rules[name as keyof Options];
    if (value !== undefined && !test(value)) throw new TypeError(`bantam: the option \`${name}\` must be ${expected}`);
  }
}

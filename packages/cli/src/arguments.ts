/** Reads the command line. A wrong call is a `ToolError`. */
import { parseArgs } from "node:util";
import { type BackendOptions, didYouMean, passNames, ToolError } from "@bantam/core";
import { frontends, proofModes, type Request } from "@bantam/core/node";
import { targets } from "./targets.ts";

const commands = ["check", "run", "build", "types"] as const;

const flags = {
  target: { type: "string", default: "wasm" },
  frontend: { type: "string", default: "auto" },
  proofs: { type: "string", default: "auto" },
  output: { type: "string", short: "o" },
  watch: { type: "boolean", short: "w" },
  emit: { type: "string", multiple: true },
  only: { type: "string", multiple: true },
  wasm: { type: "string" },
  prefix: { type: "string" },
  machine: { type: "string" },
  collector: { type: "string" },
  names: { type: "boolean" },
  validate: { type: "boolean" },
  disable: { type: "string", multiple: true },
  "max-memory": { type: "string" },
  "nursery-words": { type: "string" },
  "depth-budget": { type: "string" },
  coq: { type: "string" },
  "coq-timeout": { type: "string" },
  "allow-axiom": { type: "string", multiple: true },
  help: { type: "boolean", short: "h" },
  version: { type: "boolean", short: "v" },
} as const;

export type Command = Readonly<{
  kind: (typeof commands)[number];
  operands: readonly string[];
  output: string | undefined;
  watch: boolean;
  settings: Omit<Request, "path" | "action">;
}>;

function oneOf<Choice extends string>(what: string, value: string, choices: readonly Choice[]): Choice {
  const choice = choices.find((each) => each === value);
  if (choice !== undefined) return choice;
  throw new ToolError(
    `${what} must be one of ${choices.join(", ")}, not "${value}". ${didYouMean(value, choices) ?? ""}`.trim(),
  );
}

function size(flag: string, text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  const [, digits, unit = ""] = /^(\d+)(?:([KMG])i?B?)?$/i.exec(text) ?? [];
  const value = Number(digits) * 1024 ** (unit ? "KMG".indexOf(unit.toUpperCase()) + 1 : 0);
  if (Number.isSafeInteger(value) && value > 0) return value;
  throw new ToolError(`--${flag} needs a positive number such as 4096 or 64M, not "${text}"`);
}

const listed = (values: readonly string[] | undefined): string[] | undefined =>
  values?.flatMap((value) => value.split(","));

/** A Gallina argument such as -3 is not an option, so it is shielded from the parser. */
const shield = "\0";

function unshielded<Value>(value: Value): Value {
  if (Array.isArray(value)) return value.map(unshielded) as Value;
  return typeof value === "string" ? (value.replace(shield, "") as Value) : value;
}

function parse(
  argv: readonly string[],
): ReturnType<typeof parseArgs<{ options: typeof flags; allowPositionals: true }>> {
  const args = argv.map((arg) => (/^-[^-a-zA-Z]/.test(arg) ? shield + arg : arg));
  const unknown = args
    .slice(0, args.includes("--") ? args.indexOf("--") : undefined)
    .find((arg) => /^--./.test(arg) && !Object.hasOwn(flags, arg.slice(2).split("=")[0]));
  if (unknown) {
    const hint = didYouMean(
      unknown,
      Object.keys(flags).map((flag) => `--${flag}`),
    );
    throw new ToolError(`there is no option ${unknown}. ${hint ?? "`bantam --help` lists them."}`);
  }
  try {
    const { values, positionals } = parseArgs({ args, options: flags, allowPositionals: true });
    const entries = Object.entries(values).map(([flag, value]) => [flag, unshielded(value)]);
    return { values: Object.fromEntries(entries), positionals: unshielded(positionals) };
  } catch (error) {
    throw new ToolError((error as Error).message);
  }
}

export function readArguments(argv: readonly string[]): Command | "help" | "version" {
  const { values, positionals } = parse(argv);
  const [name, ...operands] = positionals;
  if (values.help || name === "help") return "help";
  if (values.version) return "version";
  if (name === undefined) throw new ToolError("say what to do: check, run, build or types. `bantam --help` says more.");
  const kind = oneOf("the command", name, commands);
  if (operands.length === 0) throw new ToolError(`\`bantam ${kind}\` needs a file`);
  if (kind === "build" && operands.length > 1) throw new ToolError("`bantam build` takes one file");
  if (kind === "build" && values.output === undefined && !values.emit)
    throw new ToolError("`bantam build` needs an output folder: -o DIR");
  if (kind !== "build" && values.output !== undefined) throw new ToolError(`\`bantam ${kind}\` takes no output folder`);
  const options: BackendOptions = {
    only: listed(values.only),
    validate: values.validate,
    disabled: listed(values.disable)?.map((pass) => oneOf("--disable", pass, passNames)),
    names: values.names,
    prefix: values.prefix,
    machine: values.machine,
    collector:
      values.collector === undefined ? undefined : oneOf("--collector", values.collector, ["generational", "simple"]),
    maxMemory: size("max-memory", values["max-memory"]),
    nurseryWords: size("nursery-words", values["nursery-words"]),
    depthBudget: size("depth-budget", values["depth-budget"]),
    wasm: values.wasm === undefined ? undefined : oneOf("--wasm", values.wasm, ["inline", "asset", "module"]),
  };
  const settings = {
    target: oneOf("--target", values.target, targets),
    frontend: oneOf("--frontend", values.frontend, frontends),
    proofs: oneOf("--proofs", values.proofs, proofModes),
    coq: {
      path: values.coq,
      timeout: size("coq-timeout", values["coq-timeout"]),
      allowAxioms: listed(values["allow-axiom"]),
    },
    emit: listed(values.emit),
    options,
  };
  return { kind, operands, output: values.output, watch: values.watch ?? false, settings };
}

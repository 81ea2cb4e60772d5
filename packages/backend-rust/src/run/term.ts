/** One closed term as a Rust module, for `bantam run`. */
import {
  encodeFloat,
  encodeInt,
  fail,
  floatName,
  intName,
  type Job,
  type LambdaBox,
  printValue,
  type TypedTerm,
  type Value,
} from "@bantam/core";
import * as Typed from "@bantam/core/typed";
import { libraryNames as names, type Type } from "@bantam/core/typed";
import { implementations } from "../print/impls.ts";
import { genericsOf } from "../print/method.ts";
import { printProgram } from "../print/program.ts";
import { angled, braced } from "../print/text.ts";
import { isList } from "../print/types.ts";
import { RustSession } from "../session.ts";

export type WrittenTerm = Readonly<{
  /** Needs `crate::runtime` and `crate::show`, and has `pub fn show_result() -> String`. */
  module: string;
  machineType: string | undefined;
  /** Turns what `show_result` gave into Coq's syntax. */
  read(output: string): string;
}>;

/** What runtime/show.rs writes. */
type Shown = null | string | readonly [number, ...Shown[]];

/** `type` still has its logical parts, which `printValue` expects to find. */
function toValue(session: RustSession, root: Shown, rootType: Type): Value {
  const inductives = new Map<string, LambdaBox.Inductive>();
  const { build } = Typed.constructorsOf({ inductives });
  function visit(shown: Shown, type: Type): Value {
    if (type.kind !== "data" || shown === null) return Typed.erased;
    const { name, args } = type;
    if (typeof shown !== "string" || Typed.isSubsetType(name)) inductives.set(name, session.inductive(name));
    const fieldsOf = (index: number): Type[] =>
      session
        .inductive(name)
        .constructors[index].fields.map((field) => Typed.replaceVariables(field.type, (at) => args[at]));
    if (Typed.isSubsetType(name))
      return build(name, { index: 0, fields: fieldsOf(0).map((field) => visit(shown, field)) });
    if (typeof shown === "string") {
      if (name === floatName) return encodeFloat(new Float64Array(BigUint64Array.of(BigInt(shown)).buffer)[0]);
      return name === intName ? encodeInt(BigInt(shown)) : BigInt(shown);
    }
    const [index, ...items] = shown;
    if (isList(name)) {
      const [item] = fieldsOf(1);
      return items.reduceRight<Value>((rest, each) => build(name, { index: 1, fields: [visit(each, item), rest] }), 0n);
    }
    // A parameter that is logical here still has a field in Rust, unlike a field that is logical for all parameters.
    const kept = name === names.sumbool ? [] : session.typer.dataTypes.keptFields(name, index);
    return build(name, {
      index,
      fields: fieldsOf(index).map((field, at) => (kept[at] ? visit(items.shift() as Shown, field) : Typed.erased)),
    });
  }
  return visit(root, rootType);
}

/** Whether the type of some part of the value depends on another part. */
function isComputed(session: RustSession, type: Type): boolean {
  const parts = Typed.partsOfType(type);
  const convert = (part: Type): Type => session.typer.dataTypes.convert(part, () => ({ kind: "unknown" }));
  return [...parts, ...Typed.partsOfType(convert(type))].some(({ kind }) => kind === "unknown");
}

export function writeTerm(job: Job, { term, type }: TypedTerm): WrittenTerm {
  const session = new RustSession(job, term);
  const [name, erased] = ["result", session.erase(type)];
  const reached = new Set<Typed.Procedure>();
  session.typer.add({ name, ...erased, body: session.linked.program.entries[0].body });
  const refusal = session.procedures.reach(name, reached);
  if (refusal) fail(session.explain(refusal, "This cannot be compiled"));
  const root = session.procedures.get(name);
  const isFunction = root.params.length > 0;
  if (!isFunction && isComputed(session, erased.type))
    fail(
      session.explain(
        { path: [name], reason: "the type of a part of it depends on a value" },
        "This cannot be printed",
      ),
    );

  const { text, types, nameOf } = printProgram(session, reached, new Map([[name, { name }]]));
  const shows = implementations(types, isFunction ? [] : [root.result], "Show", (_, variants) => {
    const arms = variants.map(
      ({ index, pattern, fields }) =>
        `${pattern} => crate::show::constructor(_out, ${index}, &[${fields.map((each) => `&${each}`).join(", ")}]),`,
    );
    return braced("fn show(&self, _out: &mut String)", braced("match *self", arms));
  });
  const call = `Program::new(&Arena::default()).${nameOf(name)}${angled(
    genericsOf(root, types).map(() => "()"),
    "::",
  )}()`;
  const entry = braced("pub fn show_result() -> String", [
    "let mut out = String::new();",
    `${isFunction ? "().show(&mut out)" : `${call}.show(&mut out)`};`,
    "out",
  ]);
  return {
    module: `${text}\n${Typed.stack([["use crate::show::Show;"], ...shows, entry], 1).join("\n")}\n`,
    machineType: session.machineType,
    read: (output) => printValue(job.checked.env, type, toValue(session, JSON.parse(output), erased.type), "lists"),
  };
}

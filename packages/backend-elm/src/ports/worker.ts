/** An Elm program that answers calls of a module's entries. */
import type { Artifact, LambdaBox } from "@bantam/core";
import { type Definition, lambda, libraryNames, mapTails, type Refusal, uncurry } from "@bantam/core/typed";
import { atom, call, cases, equation, type Form } from "../print/forms.ts";
import { printModule } from "../print/module.ts";
import { ModuleNames } from "../print/names.ts";
import { TypePrinter } from "../print/types.ts";
import type { ElmSession } from "../session.ts";
import { Codecs, impossible } from "./codecs.ts";

type Expr = LambdaBox.Expr;

const construct = (inductive: string, index: number, args: readonly Expr[]): Expr => ({
  kind: "construct",
  inductive,
  index,
  args,
});

/** An entry that gives `inl result`, or `inr (phrase, place)` for a false precondition. It takes `unit` last. */
export function typeEntry({ linked, typer }: ElmSession, index: number): Definition | Refusal {
  const { name, params, body } = linked.program.entries[index];
  const outcome = mapTails(body, (tail) =>
    tail.kind === "foreign" && linked.interface.foreigns[tail.index].kind === "reject"
      ? construct(libraryNames.sum, 1, [construct(libraryNames.prod, 0, tail.args)])
      : construct(libraryNames.sum, 0, [tail]),
  );
  return typer.add({
    name: `entry${index}.call_${name.replaceAll(".", "_")}`,
    typeVariables: [],
    type: { kind: "unknown" },
    body: lambda([...params, { name: "_" }], outcome),
  });
}

/** `entries` are by their numbers. */
export function writeWorker(session: ElmSession, name: string, entries: ReadonlyMap<number, Definition>): Artifact[] {
  const { linked, remapping } = session;
  const program = session.typer.program([...entries.values()].map((each) => each.name));
  const names = new ModuleNames(program, remapping.table, new Map(), () => false);
  const codecs = new Codecs(program, names, new TypePrinter(names, remapping.usesInt));
  const [answer, entry, args] = ["answer", "entry", "args"].map((hint) => codecs.local(hint));
  const arms = [...entries].map(([index, definition]): readonly [string, Form] => {
    const { params, result } = uncurry(definition.type, linked.program.entries[index].params.length + 1);
    const read = params
      .slice(0, -1)
      .map((type, at) => call(codecs.codec("to", type), [call("Wire.field", [atom(`${at}`), atom(args)])]));
    return [
      `${index}`,
      call(codecs.codec("from", result), [call(names.value(definition.name), [...read, atom("()")])]),
    ];
  });
  const additions = [
    ...codecs.declarations(),
    [
      `${answer} : Int -> Wire.Value -> Wire.Value`,
      ...equation([answer, entry, args], cases(atom(entry), [...arms, ["_", impossible]])),
    ],
    ["main : Wire.Worker", ...equation(["main"], call("Wire.serve", [atom(answer)]))],
  ];
  return printModule({ name, program, names, remapping, docOf: () => undefined, exposed: ["main"], additions });
}

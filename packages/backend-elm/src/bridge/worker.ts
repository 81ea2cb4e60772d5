/** An Elm program that answers calls of a module's entries. */
import type { Artifact } from "@bantam/core";
import { type Definition, lambda, type Refusal, uncurry } from "@bantam/core/typed";
import { atom, call, cases, equation, type Form } from "../print/forms.ts";
import { printModule } from "../print/module.ts";
import { ModuleNames } from "../print/names.ts";
import { TypePrinter } from "../print/types.ts";
import type { ElmSession } from "../session.ts";
import { Codecs, impossible, type Purpose } from "./codecs.ts";
import { hostKeyOf } from "./host.ts";

/** The entry as a definition, which takes `unit` last. */
export function typeEntry({ entries, typer }: ElmSession, index: number): Definition | Refusal {
  const { name, params, body } = entries[index];
  return typer.add({
    name: `entry${index}.call_${name.replaceAll(".", "_")}`,
    typeVariables: [],
    type: { kind: "unknown" },
    body: lambda([...params, { name: "_" }], body),
  });
}

/** `entries` are by their numbers. */
export function writeWorker(
  session: ElmSession,
  name: string,
  entries: ReadonlyMap<number, Definition>,
  purpose: Purpose,
): Artifact[] {
  const { remapping } = session;
  const program = session.typer.program([...entries.values()].map((each) => each.name));
  const names = new ModuleNames(program, remapping.table, new Map(), () => false);
  const codecs = new Codecs(program, names, new TypePrinter(names, remapping.usesInt), purpose);
  const [answer, entry, args] = ["answer", "entry", "args"].map((hint) => codecs.local(hint));
  const arms = [...entries].map(([index, definition]): readonly [string, Form] => {
    const { params, result } = uncurry(definition.type, session.entries[index].params.length + 1);
    const read = params
      .slice(0, -1)
      .map((type, at) => call(codecs.codec("to", type), [call("Wire.field", [atom(`${at}`), atom(args)])]));
    return [
      `${index}`,
      call(codecs.codec("from", result), [call(names.value(definition.name), [...read, atom("()")])]),
    ];
  });
  const supplied = new Map<string, Form>();
  for (const { name: global, typeVariables, type } of program.definitions.values()) {
    const [key, variables] = [hostKeyOf(global), typeVariables.map(() => ({ from: "Wire.cast", to: "Wire.cast" }))];
    if (key) supplied.set(global, call(codecs.codec("to", type, variables), [call("Wire.host", [atom(`"${key}"`)])]));
  }
  const additions = [
    ...codecs.declarations(),
    [
      `${answer} : Int -> Wire.Value -> Wire.Value`,
      ...equation([answer, entry, args], cases(atom(entry), [...arms, ["_", impossible]])),
    ],
    ["main : Wire.Worker", ...equation(["main"], call("Wire.serve", [atom(answer)]))],
  ];
  const parts = { name, program, names, remapping, exposed: ["main"], additions, supplied };
  return printModule({ ...parts, docOf: () => undefined });
}

/** The module that holds a program's types, and its functions as methods of `Program`. */
import { lastComponent } from "@bantam/core";
import { type Block, between, NameScope, type Procedure, snakeCase, stack, type Type } from "@bantam/core/typed";
import type { RustSession } from "../session.ts";
import { genericsOf, MethodPrinter } from "./method.ts";
import { collectingLoops, printMovers } from "./regions.ts";
import { braced, documented, keywords } from "./text.ts";
import { RustTypes } from "./types.ts";

type Exposed = Readonly<{ name: string; doc?: string }>;

export type PrintedProgram = Readonly<{ text: string; types: RustTypes; nameOf(procedure: string): string }>;

function nameMethods(procedures: readonly Procedure[], offers: ReadonlyMap<string, Exposed>): Map<string, string> {
  const scope = new NameScope([...keywords, "new", "arena"]);
  const names = new Map([...offers].map(([global, { name }]) => [global, scope.claim(snakeCase(name))]));
  for (const { name, owner, innerName } of procedures) {
    if (names.has(name)) continue;
    const suffix = innerName === undefined ? "" : `_${innerName}`;
    const [short, qualified] = [lastComponent(owner), owner.split(".").slice(-2).join("_")];
    const candidates = owner.startsWith("Coq.") ? [qualified] : [short, qualified];
    names.set(name, scope.claim(...candidates.map((each) => snakeCase(each + suffix))));
  }
  return names;
}

/** `offers` are the public methods. `extraTypes` are declared though no code may use them. */
export function printProgram(
  session: RustSession,
  reached: ReadonlySet<Procedure>,
  offers: ReadonlyMap<string, Exposed>,
  extraTypes: readonly Type[] = [],
): PrintedProgram {
  const { typer, procedures, remapping } = session;
  const types = new RustTypes(typer.program([...offers.keys()], [], extraTypes).dataTypes, !session.machineType);
  const names = nameMethods([...reached], offers);
  const around = {
    types,
    collecting: collectingLoops([...reached], types),
    procedure: (name: string) => procedures.get(name),
    nameOf: (name: string) => names.get(name) as string,
  };

  const constants = new Map<string, string>();
  const methods = [...reached].map((procedure) => {
    const { name, params, result, body } = procedure;
    const [printer, field] = [new MethodPrinter(around, procedure), around.nameOf(name)];
    const isRemembered = params.length === 0 && body.kind !== "number" && genericsOf(procedure, types).length === 0;
    if (isRemembered) constants.set(field, printer.type(result));
    const remember = (code: Block): Block => between("", braced(`self.arena.remember(&self.${field}, ||`, code), ")");
    const method = printer.print(
      offers.has(name) ? "pub " : "",
      remapping.get(name)?.name,
      isRemembered ? remember : undefined,
    );
    return documented(offers.get(name)?.doc ?? session.docOf(name), method);
  });

  const fields = [...constants].map(([name, type]) => `${name}: std::cell::Cell<Option<${type}>>,`);
  const empty = [...constants.keys()].map((name) => `${name}: Default::default(),`);
  const blocks = [
    ["// Written by Bantam. Edit the Gallina source instead.", "", "use crate::runtime::*;"],
    ...[...types.declared].map(([name, declared]) =>
      types.declaration(declared, session.docOf(name), session.isAbstract(name)),
    ),
    documented(
      "The program's functions. It computes each constant once, when that is first needed.",
      braced("pub struct Program<'a>", ["/// Holds what the functions allocate.", "pub arena: &'a Arena,", ...fields]),
    ),
    braced(
      "impl<'a> Program<'a>",
      stack(
        [
          documented(
            "A program that allocates in `arena`.",
            braced("pub fn new(arena: &'a Arena) -> Self", braced("Program", ["arena,", ...empty])),
          ),
          ...methods,
        ],
        1,
      ),
    ),
    ...printMovers(around.collecting, types),
  ];
  return { text: `${stack(blocks, 1).join("\n")}\n`, types, nameOf: around.nameOf };
}

/** The program's own part of the public header, and the definitions and tables behind it. */
import type { BackendOptions, Interface, LambdaBox } from "@bantam/core";
import type { Names } from "../names.ts";
import { arrayDefinition, stringLiteral } from "../text.ts";
import { exportedFunction, exportedValues, importedFunction } from "./functions.ts";
import { joinSections, type Section } from "./section.ts";
import { shimsFor } from "./shims.ts";
import { TypeTable } from "./type-table.ts";

export type Compiled = Readonly<{
  interface: Interface.ModuleInterface;
  entries: readonly LambdaBox.Entry[];
  /** By foreign call: the entry that serves a callback when it is a closure. */
  closureEntries: ReadonlyMap<Interface.Foreign, number>;
  exchangeWords: number;
  slotCount: number;
}>;

const defaultHeapBytes = 2 ** 32;
/** Leaves most of a 1 MB stack to the caller, and to compilers whose frames are larger than we reckon. */
const defaultStackBytes = 384 * 1024;
/** C promises strings of 4095 bytes, and a message has room for far fewer. */
const longestPhrase = 400;

const layouts = { immediate: "BT_IMMEDIATE", block: "BT_BOXED", transparent: "BT_TRANSPARENT" } as const;

const titled = (title: string, { header, source }: Section): Section => ({
  header: header && `/* ---- ${title} ---- */\n\n${header}`,
  source,
});

function description(
  compiled: Compiled,
  types: TypeTable,
  foreigns: readonly string[],
  options: BackendOptions,
): string {
  const phrases = [...compiled.interface.phrases];
  const records = new Set(
    types.formers.flatMap(({ kind, data }) => (kind === "BT_RECORD" && data?.constructors) || []),
  );
  const constructors = types.constructors.map((each) => {
    const { name, type, fields, layout } = each;
    const tag = layout.kind === "immediate" ? layout.value : layout.kind === "block" ? layout.tag : 0;
    const fieldNames = records.has(each) ? phrases.push(...fields.map(({ key }) => key)) - fields.length : 0;
    return `{${stringLiteral(name)}, ${type}, ${fields.length}, ${layouts[layout.kind]}, ${tag}, ${fieldNames}}`;
  });
  const formers = types.formers.map(
    ({ name, kind, type, first, count }) => `{${stringLiteral(name)}, ${kind}, ${type}, ${first}, ${count}}`,
  );
  const fields = {
    nodes: "nodes",
    node_count: types.nodes.length,
    formers: "formers",
    former_count: formers.length,
    constructors: "constructors",
    foreigns: "foreigns",
    phrases: "phrases",
    exchange_words: compiled.exchangeWords,
    slot_count: compiled.slotCount,
    max_bytes: `${options.maxMemory ?? defaultHeapBytes}ULL`,
    nursery_bytes: 8 * (options.nurseryWords ?? 0),
    stack_bytes: options.depthBudget ?? defaultStackBytes,
  };
  return [
    arrayDefinition(
      "static const struct bt_node nodes",
      types.nodes.map(([left, right]) => `{${left}, ${right}}`),
      "",
    ),
    arrayDefinition("static const struct bt_former formers", formers, ""),
    arrayDefinition("static const struct bt_constructor constructors", constructors, ""),
    arrayDefinition("static const struct bt_foreign foreigns", foreigns, "{BT_REJECT, 0, NULL}"),
    arrayDefinition(
      "static const char *const phrases",
      phrases.map((phrase) => stringLiteral(phrase.slice(0, longestPhrase))),
      '""',
    ),
    `const struct bt_description bt_program = {\n${Object.entries(fields)
      .map(([name, value]) => `  .${name} = ${value},\n`)
      .join("")}};\n`,
  ].join("\n");
}

export function writeInterface(names: Names, compiled: Compiled, options: BackendOptions): Section {
  const types = new TypeTable(compiled.entries);
  const exports = exportedValues(compiled.interface.exports).map((exported) =>
    exportedFunction(names, types, exported),
  );
  const foreigns = compiled.interface.foreigns.map((foreign) => {
    if (foreign.kind === "import") return importedFunction(names, types, foreign);
    const row =
      foreign.kind === "reject"
        ? "{BT_REJECT, 0, NULL}"
        : `{BT_CALLBACK, ${compiled.closureEntries.get(foreign)}, NULL}`;
    return { header: "", source: "", row };
  });
  return joinSections([
    titled("The program's functions. A constant is computed at its first use.", joinSections(exports)),
    titled("The program's imports", joinSections(foreigns)),
    titled(
      "The program's types. `elim` gives a value's tag and its fields; either pointer may be NULL.",
      joinSections(types.formers.flatMap((former) => shimsFor(names, former))),
    ),
    {
      header: "",
      source: description(
        compiled,
        types,
        foreigns.map(({ row }) => row),
        options,
      ),
    },
  ]);
}

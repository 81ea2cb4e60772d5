/** A C function for each export, and the declaration of one for each imported axiom. */
import { type Interface, lastComponent } from "@bantam/core";
import type { Names } from "../names.ts";
import { comment, stringLiteral } from "../text.ts";
import { forwarding, type Section, signatures } from "./section.ts";
import { showType } from "./show-type.ts";
import type { TypeTable } from "./type-table.ts";

export const exportedValues = (exports: readonly Interface.Export[]): Interface.ExportedValue[] =>
  exports.flatMap((member) => (member.kind === "module" ? exportedValues(member.members) : member));

const parameterNames = ({ params }: Interface.Signature): string[] => params.map(({ name }) => name);

export function exportedFunction(names: Names, types: TypeTable, exported: Interface.ExportedValue): Section {
  const { qualifiedName, signature, preconditions, entry } = exported;
  const { declaration, heading } = signatures(
    names,
    "status",
    names.fresh(qualifiedName),
    parameterNames(signature),
    `${names.prefix}_value *result`,
  );
  const conditions = preconditions.map(
    ({ text, isChecked }) => `${isChecked ? "Checks" : "Trusts, without checking,"} that ${text}.`,
  );
  const callee = `${stringLiteral(qualifiedName)}, ${entry}, ${types.generic(signature)}`;
  const statement = exported.coqType();
  return {
    header:
      comment(exported.doc, statement ? `${qualifiedName} : ${statement}` : qualifiedName, ...conditions) + declaration,
    source:
      heading + forwarding(names, signature.params.length, (array) => `bt_invoke(t, ${callee}, ${array}, result)`),
  };
}

/** `row` is the import's entry in the table of foreign calls. */
export function importedFunction(
  names: Names,
  types: TypeTable,
  foreign: Interface.Foreign & { kind: "import" },
): Section & Readonly<{ row: string }> {
  const { prefix } = names;
  const { type } = foreign;
  const signature = type.kind === "function" ? type.signature : { typeVariables: [], params: [], result: type };
  const name = names.fresh("import", lastComponent(foreign.axiom));
  const adapter = names.fresh("adapt", lastComponent(foreign.axiom));
  const result = `${prefix}_value *result`;
  const args = ["t", ...signature.params.map((_, at) => `values[${at}]`), "result"].join(", ");
  const purpose = `For you to define, by the rules of ${prefix}_callback.`;
  return {
    header:
      comment(`Axiom ${lastComponent(foreign.axiom)} : ${showType(type)}`, purpose) +
      signatures(names, "status", name, parameterNames(signature), result).declaration,
    source: `static ${prefix}_status ${adapter}(${prefix}_thread_info *t, void *context, const ${prefix}_value *values, ${result}) {
  (void)context;
  (void)values;
  return ${name}(${args});
}
`,
    row: `{${type.kind === "function" ? "BT_IMPORTED_FUNCTION" : "BT_IMPORTED_CONSTANT"}, ${types.rigid(signature)}, ${adapter}}`,
  };
}

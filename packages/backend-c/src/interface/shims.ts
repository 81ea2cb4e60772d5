/** For each type with constructors: a function to make each, one to take a value apart, and their names and arities. */
import type { Names } from "../names.ts";
import { arrayDefinition, comment, stringLiteral } from "../text.ts";
import { forwarding, joinSections, type Section, signatures } from "./section.ts";
import { showType } from "./show-type.ts";
import type { Constructor, Former } from "./type-table.ts";

function maker(names: Names, former: Former, { name, fields, index }: Constructor): Section {
  const keys = fields.map(({ key }) => key);
  const { declaration, heading } = signatures(names, "value", names.fresh("make", former.name, name), keys);
  return {
    header: declaration,
    source: heading + forwarding(names, keys.length, (array) => `bt_construct(t, ${index}, ${array})`),
  };
}

function projection(names: Names, former: Former, key: string, position: number): Section {
  const { declaration, heading } = signatures(names, "value", names.fresh("field", former.name, key), ["record"]);
  return { header: declaration, source: `${heading} { return bt_project(t, ${former.index}, v0, ${position}); }\n` };
}

function eliminator(names: Names, former: Former, constructors: readonly Constructor[]): Section {
  const room = constructors.reduce((most, { fields }) => Math.max(most, fields.length), 0);
  const outputs = ["unsigned *ordinal", `${names.prefix}_value *fields`];
  const { declaration, heading } = signatures(
    names,
    "status",
    names.fresh("elim", former.name),
    ["subject"],
    ...outputs,
  );
  return {
    header: declaration.replace(/\n$/, ` /* Room for ${room}. */\n`),
    source: `${heading} { return bt_eliminate(t, ${former.index}, v0, ordinal, fields); }\n`,
  };
}

function constructorTables(names: Names, former: Former, constructors: readonly Constructor[]): Section {
  const ordinals = constructors.map(({ name }) => names.fresh("tag", former.name, name));
  const namesOf = `const char *const ${names.fresh("names_of", former.name)}`;
  const aritiesOf = `const unsigned ${names.fresh("arities_of", former.name)}`;
  const count = constructors.length;
  return {
    header: `enum { ${ordinals.join(", ")} };\nextern ${namesOf}[${count}];\nextern ${aritiesOf}[${count}];\n`,
    source:
      arrayDefinition(
        namesOf,
        constructors.map(({ name }) => stringLiteral(name)),
        "",
      ) +
      arrayDefinition(
        aritiesOf,
        constructors.map(({ fields }) => String(fields.length)),
        "",
      ),
  };
}

export function shimsFor(names: Names, former: Former): Section[] {
  if (!former.data || former.count === 0) return [];
  const { declaration, constructors } = former.data;
  const variants = constructors.map(
    ({ name, fields }) => `  | ${[name, ...fields.map(({ key, type }) => `(${key} : ${showType(type)})`)].join(" ")}`,
  );
  const title = [former.name, ...declaration.typeVariables.map(({ name }) => name), ":="].join(" ");
  const warning = declaration.isBehindHandle
    ? "Only the program makes these, since it cannot check their invariant."
    : undefined;
  const fields = declaration.form === "record" ? constructors[0].fields : [];
  const sections = [
    constructorTables(names, former, constructors),
    ...(declaration.isBehindHandle ? [] : constructors.map((each) => maker(names, former, each))),
    eliminator(names, former, constructors),
    ...fields.map(({ key }, position) => projection(names, former, key, position)),
  ];
  const header =
    comment(declaration.doc, title, variants.join("\n"), warning) + sections.map((each) => each.header).join("");
  return [{ header, source: joinSections(sections).source }];
}

/** Sections, modules and libraries. */
import type {
  CommandForm,
  ImportCategories,
  ImportedModule,
  ImportMode,
  ModuleExpression,
  ModuleParameter,
  Name,
} from "../ast.ts";
import type { Parser } from "../parser.ts";
import { type CommandTable, declaredName, type Sentence, synonyms } from "./sentence.ts";

function moduleAtom(parser: Parser): ModuleExpression {
  const { start } = parser.token;
  if (parser.accept("(")) {
    const inside = parser.nested(() => moduleExpression(parser));
    parser.expect(")", start);
    return inside;
  }
  const name = parser.reference();
  return { kind: "name", span: name.span, name };
}

function constrained(parser: Parser, start: number, signature: ModuleExpression): ModuleExpression {
  const what = parser.expectOneOf(["Definition", "Module"]);
  const field = parser.reference();
  parser.expect(":=");
  return what === "Module"
    ? { kind: "with-module", signature, field, value: parser.reference(), span: parser.spanFrom(start) }
    : { kind: "with-definition", signature, field, value: parser.term(), span: parser.spanFrom(start) };
}

/** `!` and `[no inline]` choose when definitions are inlined, which changes no value. */
function moduleExpression(parser: Parser): ModuleExpression {
  parser.accept("!");
  const { start } = parser.token;
  let expression = moduleAtom(parser);
  for (;;) {
    if (parser.accept("with")) expression = constrained(parser, start, expression);
    else if (parser.atReference() || parser.at("(")) {
      expression = { kind: "apply", functor: expression, argument: moduleAtom(parser), span: parser.spanFrom(start) };
    } else break;
  }
  if (parser.accept("[", "inline", "at", "level")) {
    parser.natural();
    parser.expect("]");
  } else parser.accept("[", "no", "inline", "]");
  return expression;
}

const moduleSum = (parser: Parser): ModuleExpression[] => parser.separated("<+", () => moduleExpression(parser));

function importMode(parser: Parser): ImportMode | undefined {
  if (parser.accept("Import")) return "import";
  return parser.accept("Export") ? "export" : undefined;
}

function signatureOf(parser: Parser): ModuleExpression {
  parser.expect(":");
  return moduleExpression(parser);
}

function moduleParameters(parser: Parser): ModuleParameter[] {
  return parser.many(
    () => parser.at("("),
    () => {
      const { start } = parser.advance();
      const parameter = { mode: importMode(parser), names: parser.identifiers(), signature: signatureOf(parser) };
      parser.expect(")", start);
      return parameter;
    },
  );
}

function module(parser: Parser, { keyword }: Sentence): CommandForm {
  const isType = keyword === "Module Type";
  return {
    kind: "module",
    isType,
    mode: isType ? undefined : importMode(parser),
    name: declaredName(parser),
    parameters: moduleParameters(parser),
    sealedBy: !isType && parser.at(":") ? signatureOf(parser) : undefined,
    checkedAgainst: parser.many(
      () => parser.accept("<:"),
      () => moduleExpression(parser),
    ),
    body: parser.accept(":=") ? moduleSum(parser) : [],
  };
}

function importCategories(parser: Parser): ImportCategories | undefined {
  const except = parser.accept("-", "(");
  if (!except && !parser.accept("(")) return undefined;
  const names = parser.separated(",", () => parser.reference());
  parser.expect(")");
  return { except, names };
}

function importedModule(parser: Parser): ImportedModule {
  const name = parser.reference();
  if (!parser.accept("(")) return { name };
  const only = parser.separated(",", () => ({
    name: parser.reference(),
    withConstructors: parser.accept("(", "..", ")"),
  }));
  parser.expect(")");
  return { name, only };
}

const importedModules = (parser: Parser): ImportedModule[] =>
  parser.some(
    () => parser.atReference(),
    () => importedModule(parser),
  );

function requirement(parser: Parser, from?: Name): CommandForm {
  const mode = importMode(parser);
  const categories = mode && importCategories(parser);
  return { kind: "require", from, mode, categories, modules: importedModules(parser) };
}

export const moduleCommands: CommandTable = {
  Section: (parser) => ({ kind: "section", name: parser.identifier() }),
  End: (parser) => ({ kind: "end", name: parser.identifier() }),
  ...synonyms("Module, Module Type", module),
  "Declare Module": (parser) => ({
    kind: "declare-module",
    mode: importMode(parser),
    name: declaredName(parser),
    parameters: moduleParameters(parser),
    signature: signatureOf(parser),
  }),
  ...synonyms("Include, Include Type", (parser) => ({ kind: "include", modules: moduleSum(parser) })),
  Require: (parser) => requirement(parser),
  From: (parser) => {
    const from = parser.reference();
    if (parser.at("Extra", "Dependency")) parser.unsupported("`Extra Dependency`");
    parser.expect("Require");
    return requirement(parser, from);
  },
  ...synonyms("Import, Export", (parser, { keyword }) => ({
    kind: "import",
    mode: keyword === "Import" ? "import" : "export",
    categories: importCategories(parser),
    modules: importedModules(parser),
  })),
};

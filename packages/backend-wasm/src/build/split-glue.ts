/** Run by the package's build: minifies the glue, and cuts it into top-level statements with their dependencies. */
import { readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { Address, BlockKind, Failure, kindMask, wordBytes } from "@bantam/clight";
import { anyIdentity } from "@bantam/core";
import { type Node, parse } from "acorn";
import { build, type Plugin } from "esbuild";
import type { Fragment } from "../module/fragments.js";

const constants = Object.entries({ Address, BlockKind, Failure, kindMask, wordBytes, anyIdentity }).flatMap(
  ([name, value]) =>
    typeof value === "object"
      ? Object.entries(value).map(([key, member]) => [`${name}.${key}`, member])
      : [[name, value]],
);

/** The glue imports only constants from other packages. Without the imports, `define` puts their values in place. */
const withoutPackageImports: Plugin = {
  name: "without-package-imports",
  setup: (builder) =>
    builder.onLoad({ filter: /\.js$/ }, ({ path }) => ({
      contents: readFileSync(path, "utf8").replace(/^import .* from "@bantam\/.*";$/gm, ""),
    })),
};

const { outputFiles } = await build({
  entryPoints: [fileURLToPath(new URL("../glue/index.js", import.meta.url))],
  bundle: true,
  write: false,
  minify: true,
  format: "esm",
  target: "es2020",
  define: Object.fromEntries(constants.map(([name, value]) => [name, String(value)])),
  plugins: [withoutPackageImports],
});
const code = outputFiles[0].text;

/** esbuild gives no inner variable the name of a top-level one, so scopes need not be followed. */
function variablesIn(node: unknown): string[] {
  if (!node || typeof node !== "object") return [];
  const { type, name, computed } = node as Readonly<{ type?: string; name: string; computed?: boolean }>;
  if (type === "Identifier") return [name];
  return Object.entries(node).flatMap(([key, child]) =>
    (key === "property" || key === "key") && !computed ? [] : variablesIn(child),
  );
}

const declared: Readonly<{ name: string; code: string; node: Node }>[] = [];
const exported: [string, string][] = [];
for (const statement of parse(code, { ecmaVersion: 2020, sourceType: "module" }).body) {
  if (statement.type === "FunctionDeclaration") {
    declared.push({ name: statement.id.name, code: code.slice(statement.start, statement.end), node: statement });
  } else if (statement.type === "VariableDeclaration") {
    for (const node of statement.declarations)
      declared.push({ name: variablesIn(node.id)[0], code: `var ${code.slice(node.start, node.end)};`, node });
  } else if (statement.type === "ExportNamedDeclaration") {
    for (const specifier of statement.specifiers)
      exported.push([variablesIn(specifier.exported)[0], variablesIn(specifier.local)[0]]);
  } else {
    throw new Error(`the glue has a top-level ${statement.type}: ${code.slice(statement.start, statement.end)}`);
  }
}

const indexOf = (name: string): number => declared.findIndex((each) => each.name === name);
const fragments = declared.map(
  ({ name, code, node }): Fragment => ({
    name,
    code,
    uses: [...new Set(variablesIn(node))].map(indexOf).filter((index) => index >= 0),
  }),
);
const glue = {
  fragments,
  exports: Object.fromEntries(exported.map(([name, local]) => [name, indexOf(local)])),
};
writeFileSync(new URL("../module/fragments.js", import.meta.url), `export default ${JSON.stringify(glue)};\n`);

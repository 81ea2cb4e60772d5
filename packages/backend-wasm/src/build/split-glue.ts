/** Run by the package's build: minifies the glue, and cuts it into top-level variables with their dependencies. */
import { readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { Address, BlockKind, Failure, kindMask, wordBytes } from "@bantam/clight";
import { anyIdentity } from "@bantam/core";
import { type AnyNode, parse, type VariableDeclarator } from "acorn";
import { build, type Plugin } from "esbuild";
import { allExports } from "../compile.ts";
import type { Fragment, SplitGlue } from "../module/fragments.js";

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

/** Properties that only the glue sees. None may be a name that it also uses on a user's or a built-in object. */
const privateProperties =
  `args callee code codec contents copies define hidesHandles identity instantiate isRefined isUnreadable key
  labels limit members nodes params parent place read result slot step steps write`.split(/\s+/);
const wasmExports = ["memory", ...allExports];

const { outputFiles, mangleCache } = await build({
  entryPoints: [fileURLToPath(new URL("../glue/index.js", import.meta.url))],
  bundle: true,
  write: false,
  minify: true,
  mangleProps: new RegExp(`^(${[...privateProperties, ...wasmExports].join("|")})$`),
  mangleQuoted: true,
  mangleCache: {},
  format: "esm",
  target: "es2020",
  define: Object.fromEntries(constants.map(([name, value]) => [name, String(value)])),
  plugins: [withoutPackageImports],
});
const code = outputFiles[0].text;

/** The syntax nodes in `root`, without those that only name a property. */
function nodesIn(root: unknown): AnyNode[] {
  if (!root || typeof root !== "object") return [];
  const isComputed = "computed" in root && root.computed;
  const inner = Object.entries(root).flatMap(([key, child]) =>
    (key === "property" || key === "key") && !isComputed ? [] : nodesIn(child),
  );
  return "type" in root ? [root as AnyNode, ...inner] : inner;
}

/** esbuild gives no inner variable the name of a top-level one, so scopes need not be followed. */
const variablesIn = (root: unknown): string[] =>
  nodesIn(root).flatMap((node) => (node.type === "Identifier" ? [node.name] : []));

function assignedBy(node: AnyNode): string[] {
  const target = node.type === "AssignmentExpression" ? node.left : node.type === "UpdateExpression" && node.argument;
  return target && target.type === "Identifier" ? [target.name] : [];
}

const declared: Readonly<{ name: string; code: string; node: VariableDeclarator }>[] = [];
const exported: [string, string][] = [];
for (const statement of parse(code, { ecmaVersion: 2020, sourceType: "module" }).body) {
  if (statement.type === "VariableDeclaration") {
    for (const node of statement.declarations)
      declared.push({ name: variablesIn(node.id)[0], code: code.slice(node.start, node.end), node });
  } else if (statement.type === "ExportNamedDeclaration") {
    for (const specifier of statement.specifiers)
      exported.push([variablesIn(specifier.exported)[0], variablesIn(specifier.local)[0]]);
  } else {
    throw new Error(`the glue has a top-level ${statement.type}: ${code.slice(statement.start, statement.end)}`);
  }
}

const assigned = new Set(declared.flatMap(({ node }) => nodesIn(node).flatMap(assignedBy)));
const indexOf = (name: string): number => declared.findIndex((each) => each.name === name);
const fragments = declared.map(
  ({ name, code, node }): Fragment => ({
    name,
    code,
    isConstant: !assigned.has(name),
    uses: [...new Set(variablesIn(node))].map(indexOf).filter((index) => index >= 0),
  }),
);
const glue: SplitGlue = {
  fragments,
  exports: Object.fromEntries(exported.map(([name, local]) => [name, indexOf(local)])) as SplitGlue["exports"],
  aliases: Object.fromEntries(wasmExports.map((name) => [name, String(mangleCache[name])])),
  globals: [...new Set(declared.flatMap(({ node }) => variablesIn(node)))].filter((name) => name.length > 2),
};
writeFileSync(new URL("../module/fragments.js", import.meta.url), `export default ${JSON.stringify(glue)};\n`);

// Builds the root package, `bantam`, which holds the command line, every plugin and the succinct library.
// npm runs this when it installs from a git URL, so it needs neither pnpm nor the workspace's links.
import { execSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { bundleCommand, bundleModules } from "./bundle.js";

// npm runs `prepare` both to pack and to install from git. pnpm runs `prepack` for those, and `prepare` at every install.
const isPnpm = process.env.npm_config_user_agent?.startsWith("pnpm") ?? false;
if (process.env.npm_lifecycle_event === (isPnpm ? "prepare" : "prepack")) process.exit(0);

process.chdir(fileURLToPath(new URL("..", import.meta.url)));
const manifestIn = (folder) => JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
const folderOf = (name) => join("packages", name.replace("@bantam/", ""));

const built = new Set();
function buildPackage(name) {
  if (built.has(name)) return;
  built.add(name);
  const folder = folderOf(name);
  const { dependencies, devDependencies, scripts } = manifestIn(folder);
  for (const each of Object.keys({ ...dependencies, ...devDependencies }))
    if (each.startsWith("@bantam/")) buildPackage(each);
  // CI checks the types. Here the packages that only declare some may be missing.
  execSync(scripts.build.replace(/^tsc\b/, "tsc --noCheck"), { cwd: folder, stdio: ["ignore", 2, 2] });
  mkdirSync("node_modules/@bantam", { recursive: true });
  if (!existsSync(join("node_modules", name)))
    symlinkSync(join(process.cwd(), folder), join("node_modules", name), "junction");
}
buildPackage("@bantam/cli");
buildPackage("@bantam/unplugin");
buildPackage("@bantam/succinct");

const plugins = [
  ...Object.keys(manifestIn("packages/unplugin").exports).map((path) => path.slice(2)),
  "node-hooks",
  "targets",
];
rmSync("dist", { recursive: true, force: true });
await bundleCommand("packages/cli/src", "dist");
await bundleModules(
  Object.fromEntries(plugins.map((name) => [name, `packages/unplugin/src/${name}.ts`])),
  "dist",
  Object.keys(manifestIn(".").dependencies),
);
for (const file of readdirSync("packages/unplugin/dist")) {
  const name = file.replace(/\.d\.ts$/, "");
  if (name === "options" || `./${name}` in manifestIn(".").exports)
    cpSync(join("packages/unplugin/dist", file), join("dist", file));
}
cpSync("packages/cli/bin/bantam.js", "dist/bantam.js");
cpSync("packages/core/theories", "dist/theories", { recursive: true });
// Left in its modules, so that a user's bundler can drop those that it does not need.
cpSync("packages/succinct/dist", "dist/succinct", {
  recursive: true,
  filter: (path) => !/\.tsbuildinfo$|kernels.(assemble|source)\./.test(path),
});

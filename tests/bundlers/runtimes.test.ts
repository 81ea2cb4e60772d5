/** The ways to run `.g` imports that need a process of their own. */
import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { folderWith, repository } from "../support/folders.ts";
import { node, output } from "../support/processes.ts";

function project(files) {
  const folder = folderWith({
    "package.json": '{ "type": "module" }',
    "prog.g": 'Require Import String. Definition greet (s : string) := ("hi " ++ s)%string.',
    "vite.config.js":
      'import bantam from "@bantam/unplugin/vite"; export default { cacheDir: ".vite", plugins: [bantam({ cache: false })] };',
    ...files,
  });
  symlinkSync(join(repository, "tests/node_modules"), join(folder, "node_modules"), "junction");
  return folder;
}

const tool = (path) => join(repository, "node_modules", path);
const main = 'import { greet } from "./prog.g"; console.log(greet("é"));';

it("runs with node --import", async () => {
  const cwd = project({ "main.js": main, "bad.js": 'import "./bad.g";', "bad.g": "Definition x := y." });
  expect(await output(node(["--import", "@bantam/unplugin/register", "main.js"], { cwd }))).toBe("hi é");
  expect((await node(["--import", "@bantam/unplugin/register", "bad.js"], { cwd })).stderr).toContain(
    "bad.g:1:17: error: ",
  );
});

it("builds for a server with Vite, whose process then exits", async () => {
  const cwd = project({ "main.js": main });
  await output(node([tool("vite/bin/vite.js"), "build", "--ssr", "main.js"], { cwd }));
  expect(await output(node(["dist/main.js"], { cwd }))).toBe("hi é");
});

it("runs in Vitest, under node and jsdom", async () => {
  const test = (environment) => `// @vitest-${"environment"} ${environment}
    import { greet } from "./prog.g";
    it("greets", () => expect([typeof document, greet("é"), greet(new Uint8Array([97]))]).toEqual(["${environment === "node" ? "undefined" : "object"}", "hi é", "hi a"]));`;
  const cwd = project({ "node.test.js": test("node"), "jsdom.test.js": test("jsdom") });
  expect(await output(node([tool("vitest/vitest.mjs"), "run", "--globals", "--maxWorkers=1"], { cwd }))).toContain(
    "2 passed",
  );
});

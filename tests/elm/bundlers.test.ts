import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import bantam from "@bantam/unplugin/rollup";
import { rollup } from "rollup";
import { expect, it } from "vitest";
import { bundlers } from "../bundlers/bundlers.ts";
import { prelude } from "../support/compile.ts";
import { folderWith } from "../support/folders.ts";
import { node, output, tsc } from "../support/processes.ts";
import { workerManifest } from "./support.ts";

const files = {
  "package.json": '{ "type": "module" }',
  "elm.json": workerManifest,
  "prog.g": `${prelude}Definition base := 2 ^ 70. Definition greet (name : string) := ("hello, " ++ name)%string.`,
  "Ending.elm": 'module Ending exposing (mark)\nmark = "!"\n',
  "Main.elm": `port module Main exposing (main)
import Ending
import Prog
port ask : (String -> msg) -> Sub msg
port tell : String -> Cmd msg
main : Program () () String
main = Platform.worker { init = \\() -> ( (), Cmd.none ), update = \\name () -> ( (), tell (Prog.greet name ++ Ending.mark) ), subscriptions = \\() -> ask identity }
`,
  "main.js": `import m from "./prog.g?elm";
import { Elm } from "./prog.g?elm&main=./Main.elm";
console.log(String(m.base), m.greet("JavaScript"));
const { ports } = Elm.Main.init();
ports.tell.subscribe((text) => console.log(text));
ports.ask.send("Elm");
`,
};

const folder = folderWith(files);
const cache = folderWith();

it.each(["vite", "webpack", "rollup"])("%s bundles exports and an application", async (name) => {
  await bundlers[name](folder, { cache });
  expect(await output(node([join(folder, "dist/main.js")]))).toContain(
    "1180591620717411303424 hello, JavaScript\nhello, Elm!",
  );
});

it("types both imports", async () => {
  const use = `${files["main.js"]}const text: string = m.greet("");\n// @ts-expect-error\nm.greet([text]);\n`;
  writeFileSync(join(folder, "use.ts"), use);
  writeFileSync(
    join(folder, "tsconfig.json"),
    JSON.stringify({ compilerOptions: { strict: true, noEmit: true, module: "preserve", types: [] } }),
  );
  expect(readFileSync(join(folder, "prog.g.elm.d.ts"), "utf8")).toContain('declare module "*/prog.g?elm"');
  expect(await tsc(["-p", folder])).toMatchObject({ stdout: "" });
});

it("watches the Gallina and every Elm module, and reports Elm's errors", async () => {
  const build = () => rollup({ input: join(folder, "main.js"), plugins: [bantam({ proofs: "skip", cache })] });
  const watched = ["prog.g", "Main.elm", "Ending.elm", "elm.json"].map((file) => join(folder, file));
  expect((await build()).watchFiles).toEqual(expect.arrayContaining(watched));
  writeFileSync(join(folder, "Ending.elm"), files["Ending.elm"].replace('"!"', "1"));
  await expect(build()).rejects.toMatchObject({
    message: expect.stringContaining("TYPE MISMATCH"),
    watchFiles: expect.arrayContaining(watched),
  });
});

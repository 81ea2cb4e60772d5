/** Installs the root package as a user would. This fetches its dependencies from the npm registry. */
import { cpSync, existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { publint } from "publint";
import { beforeAll, expect, it } from "vitest";
import { folderWith, repository } from "../support/folders.ts";
import { execute, node, output, tsc } from "../support/processes.ts";

const timeout = 600_000;
const quietly = ["--no-audit", "--no-fund", "--prefer-offline"];
const npm = (args, cwd) => output(execute("npm", args, { cwd, timeout }));
const git = (args, cwd) =>
  output(
    execute(
      "git",
      ["-c", "user.name=test", "-c", "user.email=test@example.org", "-c", "commit.gpgsign=false", ...args],
      { cwd },
    ),
  );

const app = {
  "package.json": '{ "name": "app", "type": "module" }',
  "vite.config.ts": 'import bantam from "bantam/vite"; export default { plugins: [bantam({ proofs: "skip" })] };',
  "tsconfig.json": JSON.stringify({
    compilerOptions: {
      strict: true,
      noEmit: true,
      module: "preserve",
      allowArbitraryExtensions: true,
      types: ["node"],
    },
  }),
  "index.html": '<script type="module" src="./main.js"></script>',
  "main.js": 'import { main } from "./prog.g"; console.log(main);',
  "prog.g": "Require Import ZArith. Definition main := (2 ^ 70)%Z.",
  "deep.g": `Definition main := ${"S (".repeat(1900)}O${")".repeat(1900)}.`,
};
const answer = String(2n ** 70n);

/** A repository of the files that are under version control, as they are now. */
let clone = null;
beforeAll(async () => {
  clone = folderWith();
  const files = await git(["ls-files", "-z", "--cached", "--others", "--exclude-standard"], repository);
  for (const file of files.split("\0"))
    if (file && existsSync(join(repository, file))) cpSync(join(repository, file), join(clone, file));
  for (const args of [["init"], ["add", "."], ["commit", "-m", "Copy"]]) await git(args, clone);
});

async function expectWorking(specifier) {
  const cwd = folderWith(app);
  await npm(["install", ...quietly, specifier, "vite@8", "@types/node@20"], cwd);
  await npm(["exec", "--", "vite", "build", "--ssr", "main.js"], cwd);
  expect(await output(node(["dist/main.js"], { cwd }))).toBe(`${answer}n`);
  expect(await npm(["exec", "--", "bantam", "run", "prog.g", "--proofs", "skip"], cwd)).toBe(answer);
  return cwd;
}

it("installs from a git URL, and from a tarball", { timeout }, async () => {
  const fromGit = await expectWorking(`git+${pathToFileURL(clone)}`);
  const tarballs = folderWith();
  await npm(["pack", "--ignore-scripts", "--pack-destination", tarballs], join(fromGit, "node_modules/bantam"));
  const cwd = await expectWorking(join(tarballs, readdirSync(tarballs)[0]));

  expect((await publint({ pkgDir: join(cwd, "node_modules/bantam"), pack: false, level: "warning" })).messages).toEqual(
    [],
  );
  expect(await tsc([], { cwd })).toMatchObject({ status: 0, stdout: "" });
  expect(await output(node(["--import", "bantam/register", "main.js"], { cwd }))).toBe(`${answer}n`);
  expect(await npm(["exec", "--", "bantam", "run", "deep.g", "--proofs", "skip"], cwd)).toBe("1900");
});

/** Runs the Elm compiler, in a folder of its own so that the user's project is left as it is. */
import { mkdtempSync, readFileSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { type Artifact, RunError, ToolError } from "@bantam/core";
import { runProgram, writeFiles } from "@bantam/core/node";
import { findAbove, type Project, workerProject } from "./project.ts";

export type MakeOptions = Readonly<{
  /** The generated modules. */
  sources: readonly Artifact[];
  /** The modules that have a `main`: paths of `sources`, or absolute. */
  mains: readonly string[];
  /** Where to look for an installed `elm` package first. */
  near: string;
  project?: Project;
  isOptimised?: boolean;
}>;

const mostSeconds = 600;

/** The npm package's own launcher overwrites itself with this file, after which pnpm's wrapper cannot start it. */
function binaryOfPackage(folder: string): string | undefined {
  const installed = findAbove(resolve(folder), "node_modules/elm");
  const binary = `${process.platform}_${process.arch}/elm${process.platform === "win32" ? ".exe" : ""}`;
  return installed && findAbove(realpathSync(installed), `node_modules/@elm_binaries/${binary}`);
}

const findElm = (near: string): string =>
  process.env.BANTAM_ELM || binaryOfPackage(near) || binaryOfPackage(process.cwd()) || "elm";

const manifestOf = ({ folders, direct, indirect }: Project): string =>
  JSON.stringify({
    type: "application",
    "source-directories": ["generated", ...folders],
    "elm-version": "0.19.1",
    dependencies: { direct, indirect },
    "test-dependencies": { direct: {}, indirect: {} },
  });

function failure(report: string, project: Project): Error {
  if (!/^-- (PROBLEM (LOADING|DOWNLOADING|VERIFYING|BUILDING)|.*(DEPENDENC|PACKAGE))/m.test(report))
    return new RunError(`Elm refused the program:\n${report}`);
  const packages = Object.entries(project.direct).map((each) => each.join(" "));
  return new ToolError(
    `Elm could not get the packages that this needs (${packages.join(", ")}). Go online once, or set ELM_HOME to a folder that has them.\n${report}`,
  );
}

/** Gives the JavaScript. */
export async function make({
  sources,
  mains,
  near,
  project = workerProject,
  isOptimised = true,
}: MakeOptions): Promise<string> {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "bantam-elm-")));
  try {
    writeFiles(join(folder, "generated"), sources);
    writeFiles(folder, [{ path: "elm.json", contents: manifestOf(project) }]);
    const elm = findElm(near);
    const paths = mains.map((path) =>
      sources.some((source) => source.path === path) ? join("generated", path) : path,
    );
    const args = ["make", ...paths, "--output=main.js", ...(isOptimised ? ["--optimize"] : [])];
    const { status, stderr } = await runProgram(elm, args, { cwd: folder, seconds: mostSeconds });
    if (status instanceof Error)
      throw new ToolError(
        `the target elm needs the Elm compiler, but \`${elm}\` cannot be run. Install it with \`npm install --save-dev --save-exact elm@0.19.1-6\`, or set BANTAM_ELM.`,
      );
    if (typeof status !== "number") throw new ToolError(`\`${elm} make\` was stopped: ${status}`);
    if (status !== 0) throw failure(stderr.trim(), project);
    return readFileSync(join(folder, "main.js"), "utf8");
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** The `elm.json` that a compilation uses, and the hand-written modules that it depends on. */
import { existsSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { type Job, ToolError } from "@bantam/core";
import { importsOf } from "../print/module.ts";

type Versions = Readonly<Record<string, string>>;

/** The folders are absolute. */
export type Project = Readonly<{ folders: readonly string[]; direct: Versions; indirect: Versions }>;

export const workerProject: Project = {
  folders: [],
  direct: { "elm/core": "1.0.5", "elm/json": "1.1.3" },
  indirect: {},
};

/** What `elm init` would install. */
const browserProject: Project = {
  folders: [],
  direct: { ...workerProject.direct, "elm/browser": "1.0.2", "elm/html": "1.0.0" },
  indirect: { "elm/time": "1.0.0", "elm/url": "1.0.0", "elm/virtual-dom": "1.0.3" },
};

export function findAbove(folder: string, path: string): string | undefined {
  if (existsSync(join(folder, path))) return join(folder, path);
  return dirname(folder) === folder ? undefined : findAbove(dirname(folder), path);
}

function readProject(job: Job, path: string): Project {
  const text = job.readFile(path);
  try {
    const { "source-directories": folders, dependencies } = JSON.parse(text);
    return {
      folders: folders.map((folder: string) => resolve(dirname(path), folder)),
      direct: dependencies.direct,
      indirect: dependencies.indirect,
    };
  } catch {
    throw new ToolError(`${path} is not the elm.json of an application`);
  }
}

/** The project of the nearest `elm.json`, if there is one. Every module that `main` leads to becomes a dependency. */
export function projectOf(job: Job, main: string): Project {
  const sources = [job.readFile(main)];
  const manifest = findAbove(dirname(main), "elm.json");
  const project = manifest ? readProject(job, manifest) : { ...browserProject, folders: [dirname(main)] };
  const seen = new Set<string>();
  for (const source of sources) {
    for (const module of importsOf(source).filter((each) => !seen.has(each))) {
      seen.add(module);
      const paths = project.folders.map((folder) => join(folder, `${module.replaceAll(".", "/")}.elm`));
      sources.push(...paths.filter((path) => existsSync(path)).map((path) => job.readFile(path)));
    }
  }
  return project;
}

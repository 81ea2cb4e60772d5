import type { Backend } from "@bantam/core";
import { typedStages } from "@bantam/core/typed";
import { writeLibrary } from "./library.ts";

/** `--target elm`: an Elm module, and the runtime modules that it imports. Only running needs Node. */
export const elmBackend: Backend = {
  stages: [...typedStages, "elm"],
  build(job) {
    const modules = writeLibrary(job);
    job.emit("elm", () => modules[0].contents as string);
    return modules;
  },
  run: async (job, term) => (await import("./node/index.ts")).run(job, term),
};

/** `?elm`: an ES module, made by the Elm compiler. */
export const elmScriptBackend: Backend = {
  stages: typedStages,
  build: async (job) => (await import("./node/index.ts")).buildScript(job),
};

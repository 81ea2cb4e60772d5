/** Keeps Vite's dev server in step with the files that `.g` modules require, wherever those are. */
import { resolve } from "node:path";
import type { DevEnvironment, EnvironmentModuleNode, ViteDevServer } from "vite";
import type { Compiled } from "./compiler.ts";
import { GallinaError } from "./errors.ts";

export class DevServerWatcher {
  readonly #server: ViteDevServer;
  /** By module id. */
  readonly #latest = new Map<string, Compiled>();

  constructor(server: ViteDevServer) {
    this.#server = server;
  }

  watch(id: string, compiled: Compiled): void {
    this.#latest.set(id, compiled);
    this.#server.watcher.add([...compiled.watchFiles]);
  }

  /** The modules to update when `file` has changed, or undefined if it is none of ours. */
  modulesFor(
    environment: DevEnvironment,
    file: string,
    own: readonly EnvironmentModuleNode[],
  ): EnvironmentModuleNode[] | undefined {
    const affected = [...this.#latest].filter(([, { watchFiles }]) => watchFiles.includes(resolve(file)));
    if (affected.length === 0) return undefined;
    const modules = affected.flatMap(([id]) => environment.moduleGraph.getModuleById(id) ?? []);
    for (const module of modules) environment.moduleGraph.invalidateModule(module);
    // A module that failed to load is on no page, so no update could reach it.
    if (affected.some(([, { result }]) => result instanceof GallinaError)) {
      environment.hot.send({ type: "full-reload" });
      return [];
    }
    return [...new Set([...own, ...modules])];
  }
}

/** Keeps Vite's dev server in step with the files that `.g` modules require, and with what Coq says of their proofs. */
import { resolve } from "node:path";
import type { DevEnvironment, EnvironmentModuleNode, ViteDevServer } from "vite";
import type { ProofReporter } from "./background-proofs.ts";
import type { Compiled, Compiler } from "./compiler.ts";
import { GallinaError } from "./errors.ts";

export class DevServer implements ProofReporter {
  readonly #server: ViteDevServer;
  readonly #compiler: Compiler;
  readonly #closing = new AbortController();
  /** By module id. */
  readonly #latest = new Map<string, Compiled>();
  /** By the path of the file whose proofs Coq refused. */
  readonly #refusals = new Map<string, GallinaError>();

  constructor(server: ViteDevServer, compiler: Compiler) {
    this.#server = server;
    this.#compiler = compiler;
    // Coq may answer while the page is reloading.
    server.ws.on("connection", () => {
      for (const error of this.#refusals.values()) this.#showOverlay(error);
    });
  }

  get signal(): AbortSignal {
    return this.#closing.signal;
  }

  close(): void {
    this.#closing.abort();
  }

  readonly warn = (message: string): void => this.#server.config.logger.warn(message);

  refuse(path: string, error: GallinaError): void {
    this.#refusals.set(path, error);
    this.#server.config.logger.error(error.message);
    this.#showOverlay(error);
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
    const modules = affected.flatMap(([id]) => environment.moduleGraph.getModuleById(id) ?? []);
    if (modules.length === 0) return undefined;
    for (const module of modules) environment.moduleGraph.invalidateModule(module);
    for (const [, { path }] of affected) {
      this.#refusals.delete(path);
      this.#compiler.proofs.forget(path);
    }
    // A module that failed to load is on no page, so no update could reach it.
    if (affected.some(([, { result }]) => result instanceof GallinaError)) {
      environment.hot.send({ type: "full-reload" });
      return [];
    }
    return [...new Set([...own, ...modules])];
  }

  #showOverlay(error: GallinaError): void {
    const { message, id, loc, frame } = error.withFrameApart();
    this.#server.ws.send({ type: "error", err: { message, stack: "", id, loc, frame, plugin: "bantam" } });
  }
}

/** The back ends, each loaded only when it is asked for. */
import { type Backend, evaluatorBackend, ToolError } from "@bantam/core";
import { type Performer, perform } from "@bantam/core/node";

const backends: Readonly<Record<string, () => Promise<Backend>>> = {
  wasm: async () => (await import("@bantam/backend-wasm")).wasmBackend,
  c: async () => (await import("@bantam/backend-c")).cBackend,
  elm: async () => (await import("@bantam/backend-elm")).elmBackend,
  asm: async () => (await import("@bantam/backend-asm")).asmBackend,
  rust: async () => (await import("@bantam/backend-rust")).rustBackend,
  concordium: async () => (await import("@bantam/backend-rust")).concordiumBackend,
  cameligo: async () => (await import("@bantam/backend-ligo")).cameligoBackend,
  liquidity: async () => (await import("@bantam/backend-ligo")).liquidityBackend,
  eval: async () => evaluatorBackend,
};

export const targets: readonly string[] = Object.keys(backends);

function loadBackend(target: string): Promise<Backend> {
  if (!targets.includes(target)) throw new ToolError(`there is no target "${target}"`);
  return backends[target]();
}

export const performer: Performer = {
  url: import.meta.url,
  perform: (request, control) => perform(request, loadBackend, control),
};

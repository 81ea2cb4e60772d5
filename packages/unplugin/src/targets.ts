/** The back ends that an import can ask for, each loaded when it is first needed. */
import type { Artifact, Backend } from "@bantam/core";
import { type Performer, perform } from "@bantam/core/node";

/** What the bundler gets. `declarations` type the import, and `wasm` is there if it is not inline. `sources` are C. */
export type Parts = Readonly<{ code: string; declarations?: string; wasm?: Uint8Array; sources?: readonly Artifact[] }>;

type Target = Readonly<{ load(): Promise<Backend>; parts(artifacts: readonly Artifact[]): Parts }>;

const ending = (artifacts: readonly Artifact[], suffix: string): Artifact["contents"] | undefined =>
  artifacts.find(({ path }) => path.endsWith(suffix))?.contents;

const moduleParts = (artifacts: readonly Artifact[]): Parts => ({
  code: ending(artifacts, ".mjs") as string,
  declarations: ending(artifacts, ".d.mts") as string,
  wasm: ending(artifacts, ".wasm") as Uint8Array | undefined,
});

export const targets: Readonly<Record<string, Target>> = {
  wasm: {
    load: async () => (await import("@bantam/backend-wasm")).wasmBackend,
    parts: moduleParts,
  },
  elm: {
    load: async () => (await import("@bantam/backend-elm")).elmScriptBackend,
    parts: moduleParts,
  },
  c: {
    load: async () => (await import("@bantam/backend-c")).cBackend,
    parts: (sources) => ({
      code: `export default ${JSON.stringify(Object.fromEntries(sources.map(({ path, contents }) => [path, contents])))};\n`,
      declarations: "declare const sources: Readonly<Record<string, string>>;\nexport default sources;\n",
      sources,
    }),
  },
};

export const performer: Performer = {
  url: import.meta.url,
  perform: (request, control) => perform(request, (target) => targets[target].load(), control),
};

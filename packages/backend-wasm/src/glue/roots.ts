/** Values of the module that JavaScript keeps across collections. */
import { exchange, refresh, wasm, words } from "./instance.ts";

/** `index` is 0 once it has been released. */
export type Root = { index: number };

/** How many have ever been made. */
export let rootCount = 0;

let registry: FinalizationRegistry<Root> | undefined;

export function release(root: Root): void {
  if (root.index) wasm.release(root.index);
  root.index = 0;
}

/** Keeps the value in word `at`. Exchange word 0 is lost. */
export function retain(at: number): Root {
  words[exchange] = words[at];
  const index = wasm.retain();
  rootCount++;
  refresh();
  return { index };
}

export function releaseWhenDropped(owner: object, root: Root): void {
  if (typeof FinalizationRegistry === "undefined") return;
  registry ??= new FinalizationRegistry(release);
  registry.register(owner, root);
}

export const locate = (root: Root): number => wasm.locate(root.index) >>> 3;

export function load(root: Root, at: number): void {
  words[at] = words[locate(root)];
}

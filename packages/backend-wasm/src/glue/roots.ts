/** Values of the module that JavaScript keeps across collections. */
import { Address } from "@bantam/clight";
import { blockAt, exchange, refresh, wasm, words } from "./instance.ts";

/** `slot` is 0 once it has been released. */
export type Root = { slot: number };

/** How many have ever been made. */
export let rootCount = 0;

let registry: FinalizationRegistry<Root> | undefined;

export const release = (root: Root): void => {
  if (root.slot) wasm.release(root.slot);
  root.slot = 0;
};

/** Has `root` keep the value in word `at` until `owner` is dropped, and returns `owner`. Exchange word 0 is lost. */
export const retain = (at: number, root: Root, owner: object): object => {
  words[exchange] = words[at];
  root.slot = wasm.retain();
  rootCount++;
  refresh();
  if (typeof FinalizationRegistry === "function") {
    registry ||= new FinalizationRegistry(release);
    registry.register(owner, root);
  }
  return owner;
};

/** Copies the value of `root` to word `at`. */
export const load = (root: Root, at: number): void => {
  words[at] = words[blockAt(Address.rootTable >> 3) + root.slot];
};

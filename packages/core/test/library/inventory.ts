/** All that the built-in library declares, as a file that requires the whole of it sees it. */
import { findBuiltIn } from "../../dist/front-end/built-in.js";
import { checkFile } from "../../dist/front-end/check-file.js";
import { snapshotLibraries } from "../../dist/front-end/snapshot/load.js";

export const libraries = snapshotLibraries.names;

const loader = { load: (from, name) => findBuiltIn(snapshotLibraries, from, name), builtIns: () => [] };

export const check = (text) => checkFile({ path: "library.g", text }, "Top", loader);

export const requireAll = `Require ${libraries.join(" ")}.\n`;

/** What `ltac:(…)` and `Scheme Equality` leave, which Coq does not have or names otherwise. */
export const isGeneratedProof = (name) => /_obligation_\d+$|\.internal_\w+$/.test(name);

/**
 * `path` is the name as a user writes it in full, and `target` what it stands for. In a module type, which is
 * `within`, the path starts from a parameter `X` of that type.
 */
function namesIn(entries, prefix, within) {
  return entries.flatMap((entry) => {
    const path = `${prefix}.${entry.name}`;
    if (entry.kind === "name" && isGeneratedProof(path)) return [];
    if (entry.kind === "name") return [{ path, target: entry.target, isLocal: entry.local === true, within }];
    if (entry.kind !== "module" || entry.module.parameters.length > 0) return [];
    return entry.module.sort === "type"
      ? namesIn(entry.module.entries, "X", path)
      : namesIn(entry.module.entries, path, within);
  });
}

export const names = libraries.flatMap((library) => namesIn(snapshotLibraries.get(library).entries, library));

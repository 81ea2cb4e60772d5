// Bantam compiles the colouring validator. Coq checks its proofs in the tests, so that building needs no Coq.
import { fileURLToPath } from "node:url";
import { wasmBackend } from "@bantam/backend-wasm";
import { renderDiagnostic } from "@bantam/core";
import { hasFailed, perform, writeFiles } from "@bantam/core/node";

const path = fileURLToPath(new URL("../src/allocation/validator.g", import.meta.url));
const folder = fileURLToPath(new URL("../dist/allocation", import.meta.url));
const options = { only: ["validate"], validate: true };
const outcome = await perform(
  { path, action: { kind: "build", folder }, target: "wasm", frontend: "builtin", proofs: "skip", options },
  async () => wasmBackend,
);
for (const diagnostic of outcome.diagnostics) console.error(renderDiagnostic(diagnostic));
if (hasFailed(outcome)) throw new Error(outcome.failure?.message ?? "The validator does not compile");
writeFiles(folder, outcome.artifacts);

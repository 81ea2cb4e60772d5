export { elmBackend, elmScriptBackend } from "./backend.ts";
export { evaluating, writeExports } from "./ports/exports.ts";
export { writeTerm } from "./ports/term.ts";

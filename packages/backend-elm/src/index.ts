export { elmBackend, elmScriptBackend } from "./backend.ts";
export { writeExports } from "./bridge/exports.ts";
export { evaluating } from "./bridge/link.ts";
export { writeTerm } from "./bridge/term.ts";

export { concordiumBackend, rustBackend } from "./backend.ts";
export { executableFiles } from "./run/executable.ts";
export { writeTerm } from "./run/term.ts";

export { cBackend } from "./backend.ts";
export { compileToC, type SourceFile } from "./compile.ts";
export { compileTerm } from "./compile-term.ts";
export { readCopy } from "./read-copy.ts";

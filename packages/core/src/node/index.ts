/** The part of the compiler that needs Node: files, threads and other programs. */

export { stemOf } from "../front-end/file-names.ts";
export { cacheFolderFor } from "./cache-folder.ts";
export { runProgram } from "./coq/processes.ts";
export { type Performer, performDeeply } from "./deep-stack.ts";
export { areUnchanged, type Dependencies, digest, displayPath } from "./files.ts";
export { sourceExtensions } from "./load-path.ts";
export { declarationName, perform } from "./perform.ts";
export * from "./request.ts";
export { writeFiles } from "./write-files.ts";

/** The surface syntax. Import it as `import type * as Syntax from "../syntax/ast.ts"`. */
export type * from "./ast/commands.ts";
export type * from "./ast/notations.ts";
export type * from "./ast/proofs.ts";
export type * from "./ast/terms.ts";

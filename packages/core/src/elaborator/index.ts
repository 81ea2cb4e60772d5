export { Elaborator, type LocalContext, type RecursiveDefinition } from "./elaborator.ts";
export { describeCoercion } from "./inference/coercions.ts";
export type { Admit } from "./inference/finish.ts";
export { instanceClass } from "./inference/instances.ts";
export { interpretNotation } from "./resolution/templates.ts";
export { classOfType, inferSignature } from "./signatures.ts";
export { canonicalEntries } from "./unification/canonical.ts";

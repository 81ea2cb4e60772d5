/** Written to dist/ by build/write-templates.ts. In each text, the prefix is `prog`. */
import type { Clight } from "@bantam/clight";

export const texts: Readonly<Record<"api" | "internal" | "runtime" | "generational" | "simple" | "main", string>>;
/** `struct prog_thread_info`, and the structs within it. */
export const structs: readonly Clight.StructDefinition[];

import type { Unit } from "../typing/unit.ts";
import type { Cursor } from "./cursor.ts";

/** C cannot be parsed without knowing which names are types, so each construct is typed as soon as it has been read. */
export type Parser = Readonly<{ tokens: Cursor; unit: Unit }>;

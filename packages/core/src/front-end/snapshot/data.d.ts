/** The type of `#library-snapshot`, a module that the package's build writes from the files under library/. */
import type { Snapshot } from "./format.ts";

declare const snapshot: Snapshot;
export default snapshot;

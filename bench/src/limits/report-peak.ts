/** Preloaded into a process, it writes the peak resident kilobytes to descriptor 3 at the end. */
import { writeSync } from "node:fs";

process.on("exit", () => writeSync(3, String(process.resourceUsage().maxRSS)));

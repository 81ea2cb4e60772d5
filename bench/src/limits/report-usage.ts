/** Preloaded into a process, it writes what the process has used to descriptor 3 at the end. */
import { writeSync } from "node:fs";

process.on("exit", () => writeSync(3, JSON.stringify(process.resourceUsage())));

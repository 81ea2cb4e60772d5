/** The last step of this package's build: turns `source.ts` into `binary.js`. */
import { writeFileSync } from "node:fs";
import loadWabt from "wabt";
import { source } from "./source.ts";

const parsed = (await loadWabt()).parseWat("kernels.wat", source);
parsed.validate();
const binary = Buffer.from(parsed.toBinary({}).buffer).toString("base64");
writeFileSync(new URL("binary.js", import.meta.url), `export const binary = "${binary}";\n`);

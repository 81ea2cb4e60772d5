import { bundle } from "../../../scripts/bundle.js";

await bundle({ main: "src/main.ts", targets: "src/targets.ts" }, "dist");

import { rmSync } from "node:fs";
import { bundleCommand } from "../../../scripts/bundle.js";

rmSync("dist", { recursive: true, force: true });
await bundleCommand("src", "dist");

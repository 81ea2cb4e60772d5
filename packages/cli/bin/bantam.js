#!/usr/bin/env node
import module from "node:module";
import { setFlagsFromString } from "node:v8";

// From Node 22 on, this keeps the compiler's bytecode between runs.
module.enableCompileCache?.();
// Node 20 would spend half of a short run on optimising functions that are about to finish.
if (process.versions.node.startsWith("20.")) setFlagsFromString("--interrupt-budget=2000000");

const { main } = await import("../dist/main.js");
process.exitCode = await main(process.argv.slice(2));

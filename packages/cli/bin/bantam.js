#!/usr/bin/env node
import module from "node:module";

// From Node 22 on, this keeps the compiler's bytecode between runs.
module.enableCompileCache?.();
const { main } = await import("../dist/main.js");
process.exitCode = await main(process.argv.slice(2));

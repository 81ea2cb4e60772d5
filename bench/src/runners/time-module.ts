/**
 * `node time-module.js MODULE SIZE` times the first call of `bench`, so the engine's warming up is included. It prints
 * the checksum, the microseconds, and the kilobytes by which the call raised the process's peak memory.
 */
import { pathToFileURL } from "node:url";

const [module, size] = process.argv.slice(2);
const { bench }: { bench: (size: bigint) => bigint } = await import(pathToFileURL(module).href);

const peakBefore = process.resourceUsage().maxRSS;
const start = performance.now();
const checksum = bench(BigInt(size));
const microseconds = Math.round((performance.now() - start) * 1000);
console.log(`${checksum} ${microseconds} ${process.resourceUsage().maxRSS - peakBefore}`);

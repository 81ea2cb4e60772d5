/**
 * The V8 of Node 20 has no middle tier, and hands hundreds of the compiler's functions to its slowest optimiser during the
 * first rebuilds. On a machine with few cores that takes as long as the rebuilds themselves. So while a file compiles, it
 * is told to wait longer before it optimises one.
 */
import { setFlagsFromString } from "node:v8";

const flag = "--interrupt-budget";
const [usual, patient] = [66 * 1024, 600_000];
const applies = process.versions.v8?.startsWith("11.3.") && !process.execArgv.some((arg) => arg.startsWith(flag));

let running = 0;

export async function withPatientEngine<Result>(compile: () => Promise<Result>): Promise<Result> {
  if (applies && running++ === 0) setFlagsFromString(`${flag}=${patient}`);
  try {
    return await compile();
  } finally {
    if (applies && --running === 0) setFlagsFromString(`${flag}=${usual}`);
  }
}

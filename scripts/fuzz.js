/** `pnpm fuzz [MINUTES] [SEED]`: compares generated programs with Coq for that long, from that seed or a random one. */
import { startVitest } from "vitest/node";

const [minutes = "10", seed = `${Math.floor(Math.random() * 1e9)}`, ...extra] = process.argv.slice(2);
if (extra.length > 0 || !(Number(minutes) > 0) || !/^\d+$/.test(seed)) {
  console.error("usage: pnpm fuzz [MINUTES] [SEED]");
  process.exit(2);
}
console.log(`Fuzzing for ${minutes} minutes, from seed ${seed}`);
const env = { BANTAM_MINUTES: minutes, BANTAM_SEED: seed, BANTAM_REQUIRE_TOOLS: "1" };
const vitest = await startVitest("test", ["tests/fuzz/fuzz.test.ts"], { env, watch: false });
await vitest.close();

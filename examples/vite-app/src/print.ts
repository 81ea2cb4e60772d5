/** The same module, bundled for Node. */
import { formatCents } from "./money.ts";
import { split, total_cents } from "./split.g";

const guests = [1, 2, 3].map((number) => ({ name: `Guest ${number}`, weight: 1 }));
const shares = split(10_000, guests);

console.log("\n100.00 split three ways by src/split.g, running as WebAssembly:");
for (const { payer, cents } of shares) console.log(`  ${payer}  ${formatCents(cents).padStart(6)}`);
console.log(`  Total    ${formatCents(total_cents(shares))}`);
console.log("\n`npm run dev` serves the page.");

/** Amounts are whole cents, of any size. */

export function parseCents(text: string): bigint | undefined {
  const [, units, cents = ""] = /^\s*(\d+)(?:\.(\d{0,2}))?\s*$/.exec(text.replaceAll(",", "")) ?? [];
  return units === undefined ? undefined : BigInt(units + cents.padEnd(2, "0"));
}

export const formatCents = (cents: bigint): string =>
  `${(cents / 100n).toLocaleString("en-US")}.${String(cents % 100n).padStart(2, "0")}`;

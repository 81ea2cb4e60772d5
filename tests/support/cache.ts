import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** Each run of the tests has a cache of its own, so that it neither leans on an earlier one nor litters the user's. */
export default function setup() {
  if (process.env.BANTAM_CACHE) return undefined;
  const folder = mkdtempSync(join(tmpdir(), "bantam-cache-"));
  process.env.BANTAM_CACHE = folder;
  return () => rmSync(folder, { recursive: true, force: true });
}

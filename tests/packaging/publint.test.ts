import { readdirSync } from "node:fs";
import { join } from "node:path";
import { publint } from "publint";
import { expect, it } from "vitest";
import { repository } from "../support/folders.ts";

it.each(readdirSync(join(repository, "packages")))("packages/%s passes publint", async (name) => {
  const { messages } = await publint({ pkgDir: join(repository, "packages", name), pack: "npm", level: "warning" });
  expect(messages).toEqual([]);
});

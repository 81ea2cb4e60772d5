import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, it } from "vitest";

const source = fileURLToPath(new URL("../../src", import.meta.url));

it("the kernel imports only the native arithmetic and the names of its types", () => {
  const files = readdirSync(join(source, "kernel"), { recursive: true }).filter((name) => name.endsWith(".ts"));
  const folders = files.flatMap((name) => {
    const path = join(source, "kernel", name);
    const imports = [...readFileSync(path, "utf8").matchAll(/ from "(.*)";$/gm)];
    return imports.map(([, target]) => relative(source, join(dirname(path), target)).split(sep)[0]);
  });
  expect(new Set(folders)).toEqual(new Set(["kernel", "lambda-box", "natives"]));
});

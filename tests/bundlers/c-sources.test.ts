import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { folderWith } from "../support/folders.ts";
import { node, output } from "../support/processes.ts";
import { bundlers } from "./bundlers.ts";

it.each(Object.entries(bundlers))(
  "%s gives the C of `?c` as strings, and writes it to the output",
  async (_, bundle) => {
    const folder = folderWith({
      "package.json": '{ "type": "module" }',
      "main.js": 'import sources from "./prog.g?c"; console.log(JSON.stringify(sources));',
      "prog.g": "Definition double n := 2 * n.",
    });
    await bundle(folder, { emitC: "native" });
    const sources = JSON.parse(await output(node([join(folder, "dist/main.js")])));
    expect(sources["prog.h"]).toContain("prog_status prog_double(");
    const emitted = join(folder, "dist/native");
    expect(
      Object.fromEntries(readdirSync(emitted).map((name) => [name, readFileSync(join(emitted, name), "utf8")])),
    ).toEqual(sources);
  },
);

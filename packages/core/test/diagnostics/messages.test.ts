/** Each case in `cases/` is a faulty file. Its snapshot shows the source, then all that a user is told about it. */
import { readdirSync, readFileSync } from "node:fs";
import { checkProgram, renderDiagnostic } from "@bantam/core";
import { expect, it } from "vitest";

const folder = new URL("cases/", import.meta.url);

function report(section) {
  const [title, ...lines] = section.trimEnd().split("\n");
  const text = lines.join("\n");
  const { diagnostics } = checkProgram({ path: "example.g", text });
  expect(diagnostics, title).not.toEqual([]);
  return [`=== ${title}\n${text}`, ...diagnostics.map((diagnostic) => renderDiagnostic(diagnostic))].join("\n\n");
}

it.each(readdirSync(folder))("%s", async (name) => {
  const sections = readFileSync(new URL(name, folder), "utf8").split(/^=== /m).slice(1);
  await expect(`${sections.map(report).join("\n\n\n")}\n`).toMatchFileSnapshot(`snapshots/${name}`);
});

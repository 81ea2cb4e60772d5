import { join } from "node:path";
import { expect, it } from "vitest";
import { folderWith, repository } from "../support/folders.ts";
import { execute, output } from "../support/processes.ts";
import { describeWithTool } from "../support/tools.ts";

describeWithTool("make", "examples/c-embedding", (make) => {
  it("builds and runs", async () => {
    const cwd = join(repository, "examples/c-embedding");
    expect((await output(execute(make, ["-s", `OUT=${folderWith()}`], { cwd }))).split("\n")).toEqual([
      "3 x a",
      "1 x b",
      "2 x c",
      "4 x d",
      "decoded: aaabccdddd",
      "refused: decode: argument 1: expected list run, got string",
    ]);
  });
});

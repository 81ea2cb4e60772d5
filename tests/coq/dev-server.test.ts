import { chmodSync } from "node:fs";
import { join } from "node:path";
import bantam from "@bantam/unplugin/vite";
import { createLogger, createServer } from "vite";
import { expect, it, onTestFinished } from "vitest";
import { describeInChromium } from "../support/browser.ts";
import { folderWith, writeTree } from "../support/folders.ts";
import { describeWithTool } from "../support/tools.ts";

const program = (answer) => `Definition answer := ${answer}.\nLemma right : answer = 42.\nProof. reflexivity. Qed.`;

describeWithTool("coqc", "proofs in the dev server", (coqc) => {
  describeInChromium("with a page open", (open) => {
    it("are checked after the page has its module, and reported in the terminal and the overlay", async () => {
      const gates = folderWith();
      const root = folderWith({
        "index.html": '<p></p><script type="module" src="/main.js"></script>',
        "main.js": 'import { answer } from "./prog.g"; document.querySelector("p").textContent = answer;',
        "prog.g": program(41),
        coqc: `#!/bin/sh\nuntil [ -e "${gates}/open" ]; do sleep 0.1; done\nexec ${coqc} "$@"\n`,
      });
      chmodSync(join(root, "coqc"), 0o755);
      const errors = [];
      const customLogger = { ...createLogger("silent"), error: (message) => errors.push(message) };
      const server = await createServer({
        root,
        customLogger,
        server: { port: 0, host: "127.0.0.1" },
        plugins: [bantam({ coq: root })],
      });
      onTestFinished(() => server.close());
      const { page } = await open((await server.listen()).resolvedUrls.local[0]);
      const overlay = page.locator("vite-error-overlay");

      await page.locator("p", { hasText: "41" }).waitFor();
      expect(errors).toEqual([]);
      writeTree(gates, { open: "" });
      expect(await overlay.locator(".file").textContent({ timeout: 60_000 })).toContain("prog.g:3:");
      expect(errors).toEqual([expect.stringMatching(/prog\.g:3:8: error: Coq says: Unable to unify/)]);

      await page.reload();
      await overlay.locator(".frame", { hasText: "reflexivity" }).waitFor();
      writeTree(root, { "prog.g": program(42) });
      await page.locator("p", { hasText: "42" }).waitFor();
      expect(await overlay.count()).toBe(0);
    });
  });
});

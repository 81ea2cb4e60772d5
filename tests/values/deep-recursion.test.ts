import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { describeInChromium, serveModules } from "../support/browser.ts";
import { build } from "../support/compile.ts";

const source = `
  Fixpoint total (n : nat) (a b c : Z) : Z :=
    match n with O => 0 | S m => (total m b c a + a + 2 * b + 3 * c) mod 1000000007 end.`;

describeInChromium("recursion a million deep", (open) => {
  it("returns on a page's stack and on a worker's smaller one", async () => {
    const code = readFileSync((await build(source)).path, "utf8");
    const modules = {
      "/prog.js": code,
      "/run.js": 'import { total } from "./prog.js"; postMessage(String(total(1_000_000, 1, 1, 1)));',
    };
    const { page } = await open(await serveModules(modules));
    const answers = await page.evaluate(`Promise.all([
      new Promise((resolve, reject) => {
        onmessage = ({ data }) => resolve(data);
        import("/run.js").catch(reject);
      }),
      new Promise((resolve, reject) => {
        const worker = new Worker("/run.js", { type: "module" });
        worker.onmessage = ({ data }) => resolve(data);
        worker.onerror = ({ message }) => reject(new Error(message));
      }),
    ])`);
    expect(answers).toEqual(["6000000", "6000000"]);
  });
});

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { elmScriptBackend } from "@bantam/backend-elm";
import { writeFiles } from "@bantam/core/node";
import { build, preview } from "vite";
import { expect, it, onTestFinished } from "vitest";
import "../elm/support.ts";
import { describeInChromium } from "../support/browser.ts";
import { request, succeeded } from "../support/compile.ts";
import { runCoq } from "../support/coq.ts";
import { folderWith, repository } from "../support/folders.ts";
import { describeWithTool } from "../support/tools.ts";

const root = join(repository, "examples/elm-forms");
const source = join(root, "src/signup.g");

describeWithTool("coqc", "the sign-up form's proofs", (coqc) => {
  it("rest on no axiom", () => {
    const asked = "Print Assumptions always_sound. Print Assumptions nobody_is_lost.";
    const { stdout, stderr } = runCoq(coqc, readFileSync(source, "utf8") + asked);
    expect(stderr + stdout).toBe("Closed under the global context\n".repeat(2));
  });
});

it("signs up only new names with good passwords, in Elm", async () => {
  const folder = folderWith();
  writeFiles(
    folder,
    succeeded(await request(source, { kind: "build", folder }, { backend: elmScriptBackend })).artifacts,
  );
  const { init, update } = await import(join(folder, "signup.mjs"));
  const submit = (model, draft_name, draft_password, repeated = draft_password) =>
    update({ tag: "Submit" }, { ...model, form: { draft_name, draft_password, repeated } });
  const joined = submit(init, "Zoë", "long enough");
  expect(joined.members.users).toEqual([{ name: "Zoë", password: "long enough" }]);
  expect(submit(joined, "Zoë", "short", "").problems).toEqual(["NameTaken", "PasswordShort", "PasswordsDiffer"]);
  const forged = { ...joined, members: { users: [...joined.members.users, ...joined.members.users] } };
  expect(() => submit(forged, "", "")).toThrow("update: argument m.members: requires NoDup");
});

describeInChromium("the sign-up form's page", (open) => {
  it("adds a member once", async () => {
    const config = { root, logLevel: "silent", build: { outDir: folderWith() } };
    await build(config);
    const server = await preview({ ...config, preview: { port: 0, host: "127.0.0.1" } });
    onTestFinished(() => server.close());
    const { page, errors } = await open(server.resolvedUrls.local[0]);
    for (const shown of ["#members li", "#problems li"]) {
      await page.getByLabel("Name").fill("Zoë");
      for (const label of ["Password", "Once more"]) await page.getByLabel(label).fill("long enough");
      await page.getByRole("button", { name: "Join" }).click();
      await page.locator(shown).waitFor();
    }
    expect(await page.locator("li").allTextContents()).toEqual(["That name is taken.", "Zoë"]);
    expect(errors).toEqual([]);
  });
});

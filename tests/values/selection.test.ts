import { describe, expect, it } from "vitest";
import { build, loadModule } from "../support/compile.ts";

describe("a lemma that has code, and a script that ends in Qed", () => {
  const source = `
    Definition same (a b : Z) := a =? b.
    Lemma same_spec a b : Bool.reflect (a = b) (same a b).
    Proof. destruct (Z.eqb_spec a b) as [E | E]; unfold same; apply Z.eqb_spec. Qed.`;

  it("does not keep the rest of its file from being imported without Coq", async () => {
    const { path, titles } = await build(source);
    expect(titles).toEqual(["`same_spec` is not exported, because only Coq can build its code from its tactic script"]);
    expect(Object.keys(loadModule(path).default)).toEqual(["same"]);
  });

  it.each([
    ["an export runs it", "Definition test a b := if same_spec a b then 1 else 0.", undefined],
    ["it is asked for by name", "", ["same_spec"]],
  ])("needs Coq if %s", async (_, rest, only) => {
    const { outcome } = await build(`${source}\n${rest}`, { only });
    expect(outcome.diagnostics.map(({ code }) => code)).toContain("unsupported");
  });
});

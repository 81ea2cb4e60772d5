import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { concordiumBackend } from "@bantam/backend-rust";
import { writeFiles } from "@bantam/core/node";
import { deserializeTypeValue, serializeTypeValue } from "@concordium/web-sdk/schema";
import { AccountAddress } from "@concordium/web-sdk/types";
import { beforeAll, expect, it } from "vitest";
import { folderWith, writeTree } from "../support/folders.ts";
import { describeWithTool } from "../support/tools.ts";
import { alice, artifactsOf, contractOf, examples, play, scenarios } from "./scenarios.ts";
import { shapes } from "./shapes.ts";

const hex = (bytes) => Buffer.from(bytes).toString("hex");
const accountBytes = ({ account }) => new Uint8Array(32).fill(200 + Number(account));
const nameAccounts = (json) =>
  JSON.parse(
    JSON.stringify(json, (_, account) =>
      typeof account === "bigint" ? AccountAddress.fromBuffer(accountBytes({ account })).address : account,
    ),
  );
const names = [...examples, "mixed"];

describeWithTool("rustc", "Concordium's entry points, with the SDK's bytes", (rustc) => {
  const folder = folderWith();
  const schema = (name, part) => readFileSync(join(folder, name, `schemas/${part}.bin`));
  const encode = (name, part, value) =>
    hex(serializeTypeValue(nameAccounts(shapes[name][part].json(value)), schema(name, part), true).buffer);

  function run(calls) {
    const lines = calls.map(({ entry, slot = 0, from = alice, amount = 0, balance = 0, parameter = "", state = "" }) =>
      [entry, slot, hex(accountBytes(from)), amount, balance, parameter, state].join(" "),
    );
    const output = execFileSync(join(folder, "main"), { input: lines.join("\n"), encoding: "utf8" });
    return output
      .trimEnd()
      .split("\n")
      .map((line) => line.split(" "))
      .map(([status, state, ...invoked]) => ({ status: Number(status), state, invoked: invoked.filter(Boolean) }));
  }

  // The crates share their runtime, so that one run of rustc builds them all. The host finds each entry point by its symbol.
  beforeAll(async () => {
    for (const name of names) writeFiles(join(folder, name), await artifactsOf(name, { backend: concordiumBackend }));
    const source = (name, file) => readFileSync(join(folder, name, "src", file), "utf8");
    const entries = names.flatMap((name) => [`init_${name}`, `${name}.call`, `${name}.transfer`]);
    writeTree(folder, {
      "counter/src/main.rs": `#![allow(dead_code, unused_imports)]
        mod host; mod runtime; mod wire;
        mod node { ${readFileSync(new URL("node.rs", import.meta.url), "utf8")} }
        ${names.map((name) => `mod ${name} { mod program { ${source(name, "program.rs")} } mod entry { ${source(name, "entry.rs").replace("crate::program", "super::program")} } }`).join("\n")}
        extern "C" { ${entries.map((entry, at) => `#[link_name = "${entry}"] fn entry${at}(amount: u64) -> i32;`).join("\n")} }
        fn main() { node::serve(|name| match name { ${entries.map((entry, at) => `"${entry}" => entry${at},`).join(" ")} _ => panic!() }) }`,
    });
    execFileSync(rustc, ["--edition=2021", "-Dwarnings", "counter/src/main.rs"], { cwd: folder });
  }, 600_000);

  it("is a crate without warnings", () => {
    const args = ["--edition=2021", "-Dwarnings", "--crate-type=lib", "--emit=metadata", "escrow/src/lib.rs"];
    expect(execFileSync(rustc, args, { cwd: folder, encoding: "utf8" })).toBe("");
  });

  it.for(Object.keys(scenarios))("agree with WebAssembly when %s", async (scenario) => {
    const [name, { steps }] = [contractOf(scenario), await play(scenario)];
    const [calls, expected] = [[], []];
    let state = "";
    for (const step of steps) {
      const entry = step.isDeployment ? `init_${name}` : `${name}.${step.msg === undefined ? "transfer" : "call"}`;
      const parameter = step.isDeployment
        ? encode(name, "setup", step.setup)
        : step.msg && encode(name, "message", step.msg);
      calls.push({ ...step, entry, parameter, state });
      if (step.accepted) state = encode(name, "state", step.state);
      const invoked = step.paid.map(
        ({ tx_to, tx_amount }) => `0:${hex(accountBytes(tx_to))}${hex(BigUint64Array.of(tx_amount).buffer)}`,
      );
      expected.push({ status: step.accepted ? 0 : -1, state, invoked });
    }
    expect(run(calls)).toEqual(expected);
  });

  it("write numbers of any size that the SDK reads", () => {
    const numbers = [0n, 63n, 64n, -64n, -65n, 2n ** 63n, -(2n ** 63n) - 1n, 7n ** 200n, -(7n ** 200n)];
    const results = run(
      numbers.map((start) => ({ entry: "init_counter", parameter: encode("counter", "setup", start) })),
    );
    const read = ({ state }) => deserializeTypeValue(Buffer.from(state, "hex"), schema("counter", "state"));
    expect(results.map(read)).toEqual(numbers.map(String));
  });

  it("reject bytes that are cut short, left over, or of no constructor", () => {
    const results = run(
      ["", "00", "0080", "000100", "0201", `00${"80".repeat(128)}01`].map((parameter) => ({
        entry: "counter.call",
        parameter,
        state: "05",
      })),
    );
    expect(results).toEqual(Array(6).fill({ status: -2, state: "05", invoked: [] }));
  });
});

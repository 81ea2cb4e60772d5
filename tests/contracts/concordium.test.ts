import { execFileSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { concordiumBackend } from "@bantam/backend-rust";
import { writeFiles } from "@bantam/core/node";
import { deserializeTypeValue, serializeTypeValue } from "@concordium/web-sdk/schema";
import { AccountAddress } from "@concordium/web-sdk/types";
import { beforeAll, expect, it } from "vitest";
import { folderWith } from "../support/folders.ts";
import { describeWithTool } from "../support/tools.ts";
import { callContract } from "./node.ts";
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

const target = "--target=wasm32-unknown-unknown";
const hasTarget = (rustc) =>
  existsSync(execFileSync(rustc, [target, "--print=target-libdir"], { encoding: "utf8" }).trim());

describeWithTool(
  { name: "rustc", that: "has wasm32-unknown-unknown", test: hasTarget },
  "Concordium's entry points, with the SDK's bytes",
  (rustc) => {
    const folder = folderWith();
    const schema = (name, part) => readFileSync(join(folder, name, `schemas/${part}.bin`));
    const encode = (name, part, value) =>
      hex(serializeTypeValue(nameAccounts(shapes[name][part].json(value)), schema(name, part), true).buffer);

    const modules = {};
    const run = (name, calls) =>
      calls.map(({ from = alice, ...call }) => callContract(modules[name], { ...call, sender: accountBytes(from) }));

    beforeAll(async () => {
      for (const name of names) {
        const cwd = join(folder, name);
        writeFiles(cwd, await artifactsOf(name, { backend: concordiumBackend }));
        const flags = ["--edition=2021", "-Dwarnings", "--crate-type=cdylib", "-Cpanic=abort", "-Cstrip=symbols"];
        execFileSync(rustc, [target, ...flags, "src/lib.rs", "-o", "contract.wasm"], { cwd });
        modules[name] = new WebAssembly.Module(readFileSync(join(cwd, "contract.wasm")));
      }
    }, 600_000);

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
      expect(run(name, calls)).toEqual(expected);
    });

    it("write numbers of any size that the SDK reads", () => {
      const numbers = [0n, 63n, 64n, -64n, -65n, 2n ** 63n, -(2n ** 63n) - 1n, 7n ** 200n, -(7n ** 200n)];
      const results = run(
        "counter",
        numbers.map((start) => ({ entry: "init_counter", parameter: encode("counter", "setup", start) })),
      );
      const read = ({ state }) => deserializeTypeValue(Buffer.from(state, "hex"), schema("counter", "state"));
      expect(results.map(read)).toEqual(numbers.map(String));
    });

    it("reject bytes that are cut short, left over, or of no constructor", () => {
      const results = run(
        "counter",
        ["", "00", "0080", "000100", "0201", `00${"80".repeat(128)}01`].map((parameter) => ({
          entry: "counter.call",
          parameter,
          state: "05",
        })),
      );
      expect(results).toEqual(Array(6).fill({ status: -2, state: "05", invoked: [] }));
    });
  },
);

// Makes a folder into an ELM_HOME that holds the stand-in: `node install.js FOLDER`.
// The stand-in has just what Bantam's output uses of elm/core and elm/json, for where Elm's package site is out of reach.
import { cpSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const packages = { core: "1.0.5", json: "1.1.3" };

function count(number) {
  const bytes = Buffer.alloc(8);
  bytes.writeBigInt64BE(BigInt(number));
  return bytes;
}

const text = (name) => Buffer.from([name.length, ...Buffer.from(name)]);

export function installStandIn(home) {
  const root = join(home, "0.19.1/packages");
  const registry = [count(2), count(2)];
  for (const [name, version] of Object.entries(packages)) {
    const [source, folder] = [fileURLToPath(new URL(`${name}/src`, import.meta.url)), join(root, "elm", name, version)];
    cpSync(source, join(folder, "src"), { recursive: true });
    const modules = readdirSync(source, { recursive: true }).filter((path) => path.endsWith(".elm"));
    const manifest = {
      type: "package",
      name: `elm/${name}`,
      summary: "A stand-in for tests",
      license: "MIT",
      version,
      "exposed-modules": modules.map((path) => path.slice(0, -4).replace(/[\\/]/g, ".")),
      "elm-version": "0.19.0 <= v < 0.20.0",
      dependencies: name === "core" ? {} : { "elm/core": "1.0.0 <= v < 2.0.0" },
      "test-dependencies": {},
    };
    writeFileSync(join(folder, "elm.json"), JSON.stringify(manifest));
    registry.push(text("elm"), text(name), Buffer.from(version.split(".").map(Number)), count(0));
  }
  writeFileSync(join(root, "registry.dat"), Buffer.concat(registry));
}

if (process.argv[1] === fileURLToPath(import.meta.url)) installStandIn(process.argv[2]);

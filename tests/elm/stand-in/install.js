// Makes a folder into an ELM_HOME that holds the stand-in: `node install.js FOLDER`.
// It has just what Bantam's output and the sign-up form use, for where Elm's package site is out of reach.
import { cpSync, existsSync, mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

/** In the registry's order, each with its version and the packages that it needs. Those without a folder are empty. */
const packages = {
  browser: ["1.0.2", "core", "html", "json", "time", "url", "virtual-dom"],
  core: ["1.0.5"],
  html: ["1.0.0", "core", "virtual-dom"],
  json: ["1.1.3", "core"],
  time: ["1.0.0", "core"],
  url: ["1.0.0", "core"],
  "virtual-dom": ["1.0.3", "core"],
};

function count(number) {
  const bytes = Buffer.alloc(8);
  bytes.writeBigInt64BE(BigInt(number));
  return bytes;
}

const text = (name) => Buffer.from([name.length, ...Buffer.from(name)]);

export function installStandIn(home) {
  const root = join(home, "0.19.1/packages");
  const registry = Array(2).fill(count(Object.keys(packages).length));
  for (const [name, [version, ...needed]] of Object.entries(packages)) {
    const [source, folder] = [fileURLToPath(new URL(`${name}/src`, import.meta.url)), join(root, "elm", name, version)];
    mkdirSync(join(folder, "src"), { recursive: true });
    if (existsSync(source)) cpSync(source, join(folder, "src"), { recursive: true });
    const modules = readdirSync(join(folder, "src"), { recursive: true }).filter((path) => path.endsWith(".elm"));
    const manifest = {
      type: "package",
      name: `elm/${name}`,
      summary: "A stand-in for tests",
      license: "MIT",
      version,
      "exposed-modules": modules.map((path) => path.slice(0, -4).replace(/[\\/]/g, ".")),
      "elm-version": "0.19.0 <= v < 0.20.0",
      dependencies: Object.fromEntries(needed.map((each) => [`elm/${each}`, "1.0.0 <= v < 2.0.0"])),
      "test-dependencies": {},
    };
    writeFileSync(join(folder, "elm.json"), JSON.stringify(manifest));
    registry.push(text("elm"), text(name), Buffer.from(version.split(".").map(Number)), count(0));
  }
  writeFileSync(join(root, "registry.dat"), Buffer.concat(registry));
}

if (process.argv[1] === fileURLToPath(import.meta.url)) installStandIn(process.argv[2]);

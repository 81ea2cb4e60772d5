/** A step of this package's build: puts theories/ in a module, so that a browser or a bundle can require them too. */
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename } from "node:path";

const folder = new URL("../../theories/", import.meta.url);
const texts = readdirSync(folder)
  .filter((name) => name.endsWith(".g"))
  .sort()
  .map((name) => [basename(name, ".g"), readFileSync(new URL(name, folder), "utf8")]);

writeFileSync(
  new URL("../front-end/theory-texts.js", import.meta.url),
  `export const theoryTexts = ${JSON.stringify(Object.fromEntries(texts))};\n`,
);

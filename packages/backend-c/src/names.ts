/** The names of the output: its files, its prefix, and the C names of what the program defines. */
import { type Job, ToolError } from "@bantam/core";
import { texts } from "./templates.js";
import { identifier } from "./text.ts";
import { templatePrefix } from "./thread-info.ts";

const templateName = new RegExp(`"${templatePrefix}(?=(?:_internal)?\\.h")|\\b${templatePrefix}_`, "gi");
/** The runtime's own names start so, and those that start with `_` are the C implementation's. */
const unusablePrefix = /^(?:[^A-Za-z]|$|(?:bt|bantam)(?:_|$))/i;

function choosePrefix({ stem, options: { prefix } }: Pick<Job, "stem" | "options">): string {
  if (prefix === undefined) return unusablePrefix.test(identifier(stem)) ? `g_${identifier(stem)}` : identifier(stem);
  if (/^\w+$/.test(prefix) && !unusablePrefix.test(prefix)) return prefix;
  throw new ToolError(
    `the prefix must be a C identifier that starts with a letter, other than bt and bantam, not "${prefix}"`,
  );
}

export class Names {
  readonly prefix: string;
  /** What the names of the files start with. */
  readonly stem: string;
  /** Without the prefix. */
  readonly #taken = new Set(Array.from(texts.api.matchAll(/\bprog_(\w+)/gi), ([, name]) => name));

  constructor(job: Pick<Job, "stem" | "options">) {
    this.prefix = choosePrefix(job);
    this.stem = /^[\w.-]+$/.test(job.stem) ? job.stem : identifier(job.stem);
  }

  /** A name that is taken, or that the runtime might take, gets a trailing `_`. */
  fresh(...parts: readonly string[]): string {
    let name = parts.map(identifier).join("_");
    if (name.startsWith("bt_")) name += "_";
    while (this.#taken.has(name)) name += "_";
    this.#taken.add(name);
    return `${this.prefix}_${name}`;
  }

  /** One of the runtime's texts, for this program. */
  instantiate(template: string): string {
    return template.replace(templateName, (match) => {
      if (match.startsWith('"')) return `"${this.stem}`;
      return `${match.startsWith(templatePrefix) ? this.prefix : this.prefix.toUpperCase()}_`;
    });
  }
}

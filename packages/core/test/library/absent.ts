/** Reads, from the sources of Coq's library, what importing each file that Bantam lacks would put in force. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { coqLibraryNames } from "../../dist/front-end/coq-library-names.js";
import { libraries } from "./inventory.ts";

function withoutComments(text) {
  let depth = 0;
  return text.replace(/\(\*|\*\)|[^(*]+|[(*]/g, (piece) => {
    if (piece === "(*") depth++;
    else if (piece === "*)" && depth > 0) depth--;
    else if (depth === 0) return piece;
    return " ";
  });
}

/** The sentences that an `Import` of the file reaches, each with whether a section confines its `Open Scope`. */
export function* sentencesInForce(text) {
  const blocks = [];
  for (const piece of withoutComments(text).split(/\.\s/)) {
    const sentence = piece.replace(/^[\s{}]*(#\[[^\]]*\]\s*)?/, "");
    const hasBody = sentence.replace(/(Definition|Module)\s+\S+\s*:=/g, (all, _, at) => (at ? "" : all));
    if (/^Module\s/.test(sentence) && !/:=|<\+/.test(hasBody))
      blocks.push(/^Module\s+Export\s/.test(sentence) ? "exported" : "module");
    else if (/^Section\s/.test(sentence)) blocks.push("section");
    else if (/^End\s/.test(sentence)) blocks.pop();
    else if (!blocks.includes("module")) yield [sentence, blocks.includes("section")];
  }
}

/** Lemmas are left out, since it cannot change an answer which of two proofs is used. */
function namesDefined(sentence) {
  const [, keyword, name] = /^(?:Program\s+)?(\w+)\s+([\w']+)/.exec(sentence) ?? [];
  if (/^(Definition|Fixpoint|CoFixpoint|Function)$/.test(keyword)) return [name];
  if (!/^(Inductive|CoInductive|Variant)$/.test(keyword) || /\bProp\s*:=/.test(sentence)) return [];
  return [name, ...Array.from(sentence.matchAll(/(?::=|\s\|)\s*([A-Za-z][\w']*)/g), ([, each]) => each)];
}

const inFull = (name) =>
  coqLibraryNames().findLast((each) => `.${each}`.endsWith(`.${name}`) && !each.startsWith("Coq.Init."));

/** Those that can change what a numeral or a string means. */
const literalScopes = /^([A-Z]\w*|nat|positive|int\d+|string|char)_scope$/;

function effectsOf(text) {
  return [...sentencesInForce(text)].flatMap(([sentence, isInSection]) => {
    const exported = /^(?:From Coq\s+)?Require\s+Export\s+(.*)/s.exec(sentence)?.[1];
    if (exported) return exported.split(/\s+/).flatMap((name) => inFull(name) ?? []);
    const scope = /^Open\s+Scope\s+(\w+)/.exec(sentence)?.[1];
    if (!literalScopes.test(scope)) return namesDefined(sentence);
    return isInSection || text.includes(`Close Scope ${scope}`) ? [] : `%${scope}`;
  });
}

export const sourceOf = (theories, library) =>
  readFileSync(`${join(theories, ...library.split(".").slice(1))}.v`, "utf8");

export const paragraph = (words) => `${words.join(" ")} `.replace(/(.{1,114}) /g, "$1\n  ").trim();

/** The text of `src/front-end/absent-libraries.ts`. */
export function describeAbsent(theories) {
  const paragraphs = coqLibraryNames()
    .filter((name) => !libraries.includes(name))
    .flatMap((name) => {
      const effects = effectsOf(sourceOf(theories, name));
      return effects.length === 0 ? [] : paragraph([name, ...effects]);
    });
  return `/**
 * What importing a file of Coq's library that Bantam lacks would do. After the file's name come, in order, the files that
 * it exports, the scopes that it opens (with a \`%\`) and the names that it defines.
 * Written by \`vitest run packages/core/test/library/absent -u\`.
 */
export const absentLibraries: string = \`
${paragraphs.join("\n")}
\`;
`;
}

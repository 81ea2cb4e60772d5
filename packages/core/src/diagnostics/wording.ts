/** Small pieces of English that messages share. */

const MAX_QUOTED_LENGTH = 60;

/** Marks the user's text as code, shortened if it is long. */
export function quote(code: string): string {
  return `\`${code.length > MAX_QUOTED_LENGTH ? `${code.slice(0, MAX_QUOTED_LENGTH)}…` : code}\``;
}

/** "a", "a or b", "a, b or c". */
export function listOf(items: readonly string[], conjunction: "and" | "or"): string {
  return items.length <= 1 ? items.join("") : `${items.slice(0, -1).join(", ")} ${conjunction} ${items.at(-1)}`;
}

export const coqFrontEndHint = "Install Coq and use the Coq front end (`--frontend coq`).";

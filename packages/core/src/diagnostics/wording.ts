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

/** Coq takes U+00A0 for a letter, which glues words together in text that is pasted from a web page. */
export const noBreakSpaceHint = (text: string): string | undefined =>
  text.includes("\u00a0")
    ? "This has a no-break space (U+00A0), which Coq takes for a letter. Use a plain space."
    : undefined;

export const coqFrontEndHint = "Install Coq and use the Coq front end (`--frontend coq`).";

/** From the path of a file to its name as a library. */

export const stemOf = (path: string): string => path.replace(/^.*[\\/]/s, "").replace(/(?<=.)\.[^.]*$/s, "");

/** A file such as `my-sort.g` can be imported from JavaScript, though Coq could not name it. */
export const asIdentifier = (name: string): string =>
  name.replace(/[^\p{L}\p{N}_']/gu, "_").replace(/^(?![\p{L}_])/u, "_");

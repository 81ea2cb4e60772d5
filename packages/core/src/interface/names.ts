/** Gallina's names as JavaScript sees them. */
import type { Inductive } from "../lambda-box/syntax.ts";

const reservedWords = new Set(
  `arguments await break case catch class const continue debugger default delete do else enum eval export extends false
  finally for function if implements import in instanceof interface let new null package private protected public return
  static super switch this throw true try typeof var void while with yield`.split(/\s+/),
);

/** Gives each of `names` its key: itself, or with as many `_` added as it takes to be free. */
export function assignKeys(names: readonly string[], isTaken: (name: string) => boolean): string[] {
  const unchanged = new Set(names.filter((name) => !isTaken(name)));
  const used = new Set<string>();
  return names.map((name) => {
    let key = name;
    while (isTaken(key) || used.has(key) || (key !== name && unchanged.has(key))) key += "_";
    used.add(key);
    return key;
  });
}

/** Assigning `__proto__` would set a prototype, and an object with a `then` is taken for a promise. */
export const isTakenProperty = (name: string): boolean => name === "__proto__" || name === "then";

export const isReservedWord = (name: string): boolean => reservedWords.has(name);

/**
 * The keys under which each of a module's members is found. A reserved word cannot be imported without renaming, so it
 * gets a `_`; as a property it does no harm, so it keeps its own name too.
 */
export function exportKeys(names: readonly string[]): string[][] {
  const keys = assignKeys(names, (name) => isReservedWord(name) || isTakenProperty(name));
  return names.map((name, at) => (isReservedWord(name) && name !== "default" ? [keys[at], name] : [keys[at]]));
}

/** Beyond ASCII, tools disagree about which letters an identifier may hold. */
export const isPlainName = (name: string): boolean => /^[A-Za-z_$][\w$]*$/.test(name);

/** A string literal that is safe anywhere in a script, even inside an HTML page. */
export const quote = (text: string): string =>
  JSON.stringify(text).replace(/[^ -~]|</g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);

/** A property's or an export's name, as it is written in code. */
export const writeKey = (key: string): string => (isPlainName(key) ? key : quote(key));

export const lastComponent = (name: string): string => name.slice(name.lastIndexOf(".") + 1);

/** An anonymous parameter is known by its position. */
export const parameterNames = (names: readonly string[]): string[] =>
  assignKeys(
    names.map((name, at) => (name === "_" ? `_${at}` : name)),
    () => false,
  );

/** The key of each field of a constructor, or undefined for one that is not stored. */
export function fieldKeys({ constructors, isRecord }: Inductive, index: number): (string | undefined)[] {
  const { fields } = constructors[index];
  const stored = fields.filter(({ type }) => type.kind !== "box");
  const isTaken = (name: string): boolean => isTakenProperty(name) || (name === "tag" && !isRecord);
  const keys = assignKeys(
    stored.map(({ name }, at) => name ?? `_${at}`),
    isTaken,
  );
  return fields.map(({ type }) => (type.kind === "box" ? undefined : keys.shift()));
}

/**
 * What another preprocessor has copied from the system's headers. Much of it is outside the subset, so a declaration
 * that cannot be read is skipped, and only a use of what it declares is an error.
 */
import { CompileError } from "@bantam/core";
import { type Cursor, isIdentifier } from "./cursor.ts";
import { parseDeclaration } from "./declarations.ts";
import type { Parser } from "./parser.ts";

/** Goes past a `;` or the body of a function, and gives the identifiers on the way. */
function skipDeclaration(tokens: Cursor): string[] {
  const names: string[] = [];
  let [depth, isBody] = [0, false];
  while (tokens.peek().isSystem) {
    if (depth === 0 && tokens.at("{")) isBody = tokens.peek(-1).text === ")";
    const token = tokens.next();
    if (isIdentifier(token)) names.push(token.text);
    if (token.text === "{") depth++;
    if (token.text === "}") depth--;
    if (depth === 0 && token.text === (isBody ? "}" : ";")) break;
  }
  return names;
}

export function parseSystemDeclaration(parser: Parser): void {
  const { tokens, unit } = parser;
  const start = tokens.position;
  const tables = [unit.structs, unit.declared, unit.globals, unit.scope.names];
  const sizes = tables.map(({ size }) => size);
  try {
    parseDeclaration(parser);
  } catch (error) {
    if (!(error instanceof CompileError)) throw error;
    // What was read so far may be wrong without the rest, as a struct is without its attribute `packed`.
    for (const [i, table] of tables.entries())
      if (table.size > sizes[i]) for (const name of [...table.keys()].slice(sizes[i])) table.delete(name);
    unit.current = undefined;
    tokens.restart(start);
    for (const name of skipDeclaration(tokens)) if (!unit.skipped.has(name)) unit.skipped.set(name, error.message);
  }
}

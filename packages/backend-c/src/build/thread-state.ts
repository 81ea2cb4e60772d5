/**
 * The runtime is written with global variables, which suits WebAssembly. For C, this pass moves them into the
 * instance, and gives every function the parameter that leads there:
 *
 *     void bt_release(value *p) { bt_host.heap_pointer = p; }
 *     void bt_release(thread_info *tinfo, value *p) { tinfo->host.heap_pointer = p; }
 */
import { C, type Clight, mapStmts, type Renaming, renameOperands } from "@bantam/clight";
import type { ThreadInfo } from "../thread-info.ts";

const sharedPrefix = "bt_";

/** The variables that only this unit knows, and that change. */
export function privateVariables({ globals, exports }: Clight.Program): Clight.Member[] {
  const variables = globals.filter(({ name, readonly }) => !readonly && !exports.includes(name));
  for (const { name, init } of variables) if (init) throw new Error(`${name} must start as zero`);
  return variables.map(({ name, type }) => ({ name, type }));
}

/** `privateState` is the struct that has a field for each of the `privateVariables`. */
export function threadState(unit: Clight.Program, info: ThreadInfo, privateState: Clight.Place): Clight.Program {
  const privateNames = new Set(privateVariables(unit).map(({ name }) => name));
  const defined = new Set(unit.functions.map(({ name }) => name));
  const isOurs = (name: string): boolean => defined.has(name) || name.startsWith(sharedPrefix);
  const homeOf = (name: string): Clight.Place | undefined =>
    name.startsWith(sharedPrefix) ? info.find(name.slice(sharedPrefix.length)) : undefined;

  const rename: Renaming = (variable) => {
    const { kind, name, type } = variable;
    if (kind !== "global" || type.kind === "function") return variable;
    if (privateNames.has(name)) return C.field(privateState, name, type);
    const home = homeOf(name);
    // An array whose length depends on the program may lie elsewhere.
    return home && type.kind === "array" && home.type.kind === "pointer" ? C.deref(home) : (home ?? variable);
  };
  const passContext = (stmt: Clight.Stmt): Clight.Stmt => {
    if (stmt.kind !== "call" && stmt.kind !== "tailCall") return stmt;
    const { callee, args } = stmt;
    if (callee.kind !== "global" || callee.type.kind !== "function") throw new Error("The runtime calls only by name");
    if (!isOurs(callee.name)) return stmt;
    const type = C.functionType([info.parameter.type, ...callee.type.params], callee.type.result);
    return { ...stmt, callee: C.global(callee.name, type), args: [info.parameter, ...args] };
  };

  for (const { name, readonly } of unit.globals) {
    if (!readonly && !privateNames.has(name) && !homeOf(name))
      throw new Error(`thread-info.h needs a field for ${name}`);
  }
  return {
    structs: [...unit.structs, ...info.structs],
    globals: unit.globals.filter(({ readonly }) => readonly),
    functions: unit.functions.map((definition) => ({
      ...definition,
      params: [info.parameter, ...definition.params],
      body: mapStmts(definition.body, (stmt) => passContext(renameOperands(stmt, rename))),
    })),
    exports: unit.exports.filter((name) => defined.has(name)),
  };
}

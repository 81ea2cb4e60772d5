/** From files of C to one optimised Cminor program. */
import {
  Cminor,
  checkClight,
  checkCminor,
  linkCminor,
  lowerToCminor,
  optimiseCminor,
  parseC,
  printCminor,
} from "@bantam/clight";
import type { SourceFile } from "@bantam/core";
import { type Machine, targetOf } from "./machines/machine.ts";
import type { Settings } from "./pipeline.ts";

export type Include = (path: string) => string | undefined;

export function translateC(file: SourceFile, machine: Machine, include?: Include, validate = false): Cminor.Program {
  const target = targetOf(machine);
  const clight = parseC(file, { target, include });
  if (validate) checkClight(clight);
  return lowerToCminor(clight, target);
}

/** Gives what a unit does not export names that no other unit, and no C, can have. */
function hideStatics(unit: Cminor.Program, suffix: number): Cminor.Program {
  const statics = new Set([...unit.data, ...unit.functions].map(({ name }) => name));
  for (const name of unit.exports) statics.delete(name);
  const hide = (name: string): string => (statics.has(name) ? `${name}.${suffix}` : name);
  const rename = <Node extends Cminor.Expr>(node: Node): Node =>
    node.kind === "symbol" ? { ...node, name: hide(node.name) } : node;
  const visit = (body: readonly Cminor.Stmt[]): Cminor.Stmt[] =>
    body.map((stmt) => Cminor.mapBodies(Cminor.rewriteOperands(stmt, rename), visit));
  return {
    ...unit,
    data: unit.data.map((each) => ({
      ...each,
      name: hide(each.name),
      items: each.items.map((item) => ({ ...item, value: rename(item.value) })),
    })),
    functions: unit.functions.map((each) => ({ ...each, name: hide(each.name), body: visit(each.body) })),
    table: unit.table.map(hide),
  };
}

/** In a whole program only `main` is used from outside, so all the rest may be inlined or dropped. */
export function linkC(
  files: readonly SourceFile[],
  { include, isWhole }: Readonly<{ include?: Include; isWhole: boolean }>,
  { machine, validate, emit }: Settings,
): Cminor.Program {
  const linked = linkCminor(files.map((file, i) => hideStatics(translateC(file, machine, include, validate), i)));
  const program = optimiseCminor(
    isWhole ? { ...linked, exports: linked.exports.filter((name) => name === "main") } : linked,
  );
  if (validate) checkCminor(program);
  emit?.("cminor", () => printCminor(program));
  return program;
}

/** Links the C that the C back end wrote for a Gallina program, whose headers are among the files. */
export function linkGenerated(
  files: readonly Readonly<{ path: string; contents: string }>[],
  isWhole: boolean,
  settings: Settings,
): Cminor.Program {
  const sources = files
    .filter(({ path }) => path.endsWith(".c"))
    .map(({ path, contents }) => ({ path, text: contents }));
  return linkC(
    sources,
    { include: (wanted) => files.find(({ path }) => path === wanted)?.contents, isWhole },
    settings,
  );
}

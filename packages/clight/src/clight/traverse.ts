import { addressOf } from "./build.ts";
import type { Expr, Initialiser, Place, Stmt } from "./syntax.ts";

const placeKinds: ReadonlySet<Expr["kind"]> = new Set(["temp", "local", "global", "deref", "field"]);

export const isPlace = (expr: Expr): expr is Place => placeKinds.has(expr.kind);

export function childrenOf(expr: Expr): readonly Expr[] {
  switch (expr.kind) {
    case "deref":
      return [expr.pointer];
    case "field":
    case "address":
      return [expr.of];
    case "unary":
    case "cast":
      return [expr.operand];
    case "binary":
      return [expr.left, expr.right];
    case "conditional":
      return [expr.test, expr.ifTrue, expr.ifFalse];
    case "builtin":
      return expr.args;
    default:
      return [];
  }
}

/** The expressions that a statement holds itself, the assigned one included. */
export function operandsOf(stmt: Stmt): readonly Expr[] {
  switch (stmt.kind) {
    case "assign":
      return [stmt.place, stmt.value];
    case "call":
      return stmt.result ? [stmt.result, stmt.callee, ...stmt.args] : [stmt.callee, ...stmt.args];
    case "tailCall":
      return [stmt.callee, ...stmt.args];
    case "return":
      return stmt.value ? [stmt.value] : [];
    case "if":
      return [stmt.test];
    case "switch":
      return [stmt.on];
    default:
      return [];
  }
}

export function bodiesOf(stmt: Stmt): readonly (readonly Stmt[])[] {
  switch (stmt.kind) {
    case "if":
      return [stmt.ifTrue, stmt.ifFalse];
    case "switch":
      return [...stmt.cases.map(({ body }) => body), stmt.otherwise];
    case "block":
    case "loop":
      return [stmt.body];
    default:
      return [];
  }
}

export function forEachStmt(stmts: readonly Stmt[], visit: (stmt: Stmt) => void): void {
  for (const stmt of stmts) {
    visit(stmt);
    for (const body of bodiesOf(stmt)) forEachStmt(body, visit);
  }
}

export function forEachExpr(root: Initialiser, visit: (expr: Expr) => void): void {
  if (root.kind !== "items") visit(root);
  for (const child of root.kind === "items" ? root.items : childrenOf(root)) forEachExpr(child, visit);
}

export function forEachExprIn(stmts: readonly Stmt[], visit: (expr: Expr) => void): void {
  forEachStmt(stmts, (stmt) => {
    for (const operand of operandsOf(stmt)) forEachExpr(operand, visit);
  });
}

/** Gives the place that stands for a temporary, a local or a global. It must read, and be addressed, alike. */
export type Renaming = (variable: Place & { kind: "temp" | "local" | "global" }) => Place;

function renamePlace(place: Place, rename: Renaming): Place {
  if (place.kind === "deref") return { ...place, pointer: renameExpr(place.pointer, rename) };
  return place.kind === "field" ? { ...place, of: renamePlace(place.of, rename) } : rename(place);
}

function renameExpr(expr: Expr, rename: Renaming): Expr {
  const inner = (child: Expr): Expr => renameExpr(child, rename);
  switch (expr.kind) {
    case "int":
    case "double":
    case "sizeof":
      return expr;
    case "address":
      return addressOf(renamePlace(expr.of, rename));
    case "unary":
    case "cast":
      return { ...expr, operand: inner(expr.operand) };
    case "binary":
      return { ...expr, left: inner(expr.left), right: inner(expr.right) };
    case "conditional":
      return { ...expr, test: inner(expr.test), ifTrue: inner(expr.ifTrue), ifFalse: inner(expr.ifFalse) };
    case "builtin":
      return { ...expr, args: expr.args.map(inner) };
    default:
      return renamePlace(expr, rename);
  }
}

/** Renames the variables of the statement's own expressions, but not a call's result. */
export function renameOperands(stmt: Stmt, rename: Renaming): Stmt {
  const inner = (expr: Expr): Expr => renameExpr(expr, rename);
  switch (stmt.kind) {
    case "assign":
      return { ...stmt, place: renamePlace(stmt.place, rename), value: inner(stmt.value) };
    case "call":
    case "tailCall":
      return { ...stmt, callee: inner(stmt.callee), args: stmt.args.map(inner) };
    case "return":
      return stmt.value ? { ...stmt, value: inner(stmt.value) } : stmt;
    case "if":
      return { ...stmt, test: inner(stmt.test) };
    case "switch":
      return { ...stmt, on: inner(stmt.on) };
    default:
      return stmt;
  }
}

/** Replaces every statement, innermost first. */
export function mapStmts(stmts: readonly Stmt[], replace: (stmt: Stmt) => Stmt | readonly Stmt[]): Stmt[] {
  const inner = (body: readonly Stmt[]): Stmt[] => mapStmts(body, replace);
  return stmts.flatMap((stmt) => {
    switch (stmt.kind) {
      case "if":
        return replace({ ...stmt, ifTrue: inner(stmt.ifTrue), ifFalse: inner(stmt.ifFalse) });
      case "switch": {
        const cases = stmt.cases.map(({ values, body }) => ({ values, body: inner(body) }));
        return replace({ ...stmt, cases, otherwise: inner(stmt.otherwise) });
      }
      case "block":
      case "loop":
        return replace({ ...stmt, body: inner(stmt.body) });
      default:
        return replace(stmt);
    }
  });
}

/** Whether control may reach the end. `isExited` tells whether anything exits from a label. */
export function fallsThrough(stmts: readonly Stmt[], isExited: (label: string) => boolean): boolean {
  const last = stmts.at(-1);
  switch (last?.kind) {
    case undefined:
    case "assign":
    case "call":
      return true;
    case "if":
    case "switch":
      return bodiesOf(last).some((body) => fallsThrough(body, isExited));
    case "block":
      return isExited(last.label) || fallsThrough(last.body, isExited);
    case "loop":
      return isExited(last.label);
    default:
      return false;
  }
}

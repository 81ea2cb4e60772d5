import { binary, conditional, ifElse, load, unary } from "./build.ts";
import type { Expr, Stmt } from "./syntax.ts";

/** Visits `expr` and all that it contains. */
export function forEachNode(expr: Expr, visit: (node: Expr) => void): void {
  visit(expr);
  switch (expr.kind) {
    case "load":
      forEachNode(expr.address, visit);
      break;
    case "unary":
      forEachNode(expr.operand, visit);
      break;
    case "binary":
      forEachNode(expr.left, visit);
      forEachNode(expr.right, visit);
      break;
    case "conditional":
      forEachNode(expr.test, visit);
      forEachNode(expr.ifTrue, visit);
      forEachNode(expr.ifFalse, visit);
      break;
  }
}

/** Visits the nodes that a statement evaluates itself, leaving out those of the statements within it. */
export function forEachOperandNode(stmt: Stmt, visit: (node: Expr) => void): void {
  switch (stmt.kind) {
    case "store":
      forEachNode(stmt.address, visit);
      forEachNode(stmt.value, visit);
      break;
    case "set":
    case "return":
      if (stmt.value) forEachNode(stmt.value, visit);
      break;
    case "call":
    case "tailCall":
      forEachNode(stmt.callee, visit);
      for (const arg of stmt.args) forEachNode(arg, visit);
      break;
    case "if":
      forEachNode(stmt.test, visit);
      break;
    case "switch":
      forEachNode(stmt.on, visit);
      break;
  }
}

export function forEachBody(stmt: Stmt, visit: (body: readonly Stmt[]) => void): void {
  switch (stmt.kind) {
    case "if":
      visit(stmt.ifTrue);
      visit(stmt.ifFalse);
      break;
    case "switch":
      for (const { body } of stmt.cases) visit(body);
      visit(stmt.otherwise);
      break;
    case "block":
    case "loop":
      visit(stmt.body);
      break;
  }
}

/** Visits every statement, at any depth, in the order of the text. */
export function forEachStmt(stmts: readonly Stmt[], visit: (stmt: Stmt) => void): void {
  const walk = (body: readonly Stmt[]): void => {
    for (const stmt of body) {
      visit(stmt);
      forEachBody(stmt, walk);
    }
  };
  walk(stmts);
}

/** Applies `replace` to the leaves and the loads, from the bottom up, and folds whatever changes. */
export function rewrite(expr: Expr, replace: (node: Expr) => Expr): Expr {
  switch (expr.kind) {
    case "load": {
      const address = rewrite(expr.address, replace);
      return replace(address === expr.address ? expr : load({ chunk: expr.chunk, address, offset: expr.offset }));
    }
    case "unary": {
      const operand = rewrite(expr.operand, replace);
      return operand === expr.operand ? expr : unary(expr.op, expr.type, operand);
    }
    case "binary": {
      const left = rewrite(expr.left, replace);
      const right = rewrite(expr.right, replace);
      return left === expr.left && right === expr.right ? expr : binary(expr.op, left, right);
    }
    case "conditional":
      return conditional(rewrite(expr.test, replace), rewrite(expr.ifTrue, replace), rewrite(expr.ifFalse, replace));
    default:
      return replace(expr);
  }
}

/** Like `map`, but gives back `items` itself if none changes. Passes leave most of a program alone. */
export function mapShared<Item>(items: readonly Item[], map: (item: Item) => Item): readonly Item[] {
  let copy: Item[] | undefined;
  for (let at = 0; at < items.length; at++) {
    const mapped = map(items[at]);
    if (mapped !== items[at]) copy ??= items.slice();
    if (copy) copy[at] = mapped;
  }
  return copy ?? items;
}

/** Rewrites the expressions that a statement evaluates itself. */
export function rewriteOperands(stmt: Stmt, replace: (node: Expr) => Expr): Stmt {
  switch (stmt.kind) {
    case "store": {
      const address = rewrite(stmt.address, replace);
      const value = rewrite(stmt.value, replace);
      if (address === stmt.address && value === stmt.value) return stmt;
      return { kind: "store", chunk: stmt.chunk, address, offset: stmt.offset, value };
    }
    case "set": {
      const value = rewrite(stmt.value, replace);
      return value === stmt.value ? stmt : { kind: "set", variable: stmt.variable, value };
    }
    case "return": {
      const value = stmt.value && rewrite(stmt.value, replace);
      return value === stmt.value ? stmt : { kind: "return", value };
    }
    case "call":
    case "tailCall": {
      const callee = rewrite(stmt.callee, replace);
      const args = mapShared(stmt.args, (arg) => rewrite(arg, replace));
      return callee === stmt.callee && args === stmt.args ? stmt : { ...stmt, callee, args };
    }
    case "if": {
      const test = rewrite(stmt.test, replace);
      return test === stmt.test ? stmt : ifElse(test, stmt.ifTrue, stmt.ifFalse, stmt.expected);
    }
    case "switch":
      return { ...stmt, on: rewrite(stmt.on, replace) };
    default:
      return stmt;
  }
}

export function mapBodies(stmt: Stmt, map: (body: readonly Stmt[]) => readonly Stmt[]): Stmt {
  switch (stmt.kind) {
    case "if": {
      const ifTrue = map(stmt.ifTrue);
      const ifFalse = map(stmt.ifFalse);
      if (ifTrue === stmt.ifTrue && ifFalse === stmt.ifFalse) return stmt;
      return ifElse(stmt.test, ifTrue, ifFalse, stmt.expected);
    }
    case "switch": {
      const cases = stmt.cases.map(({ values, body }) => ({ values, body: map(body) }));
      return { kind: "switch", on: stmt.on, cases, otherwise: map(stmt.otherwise) };
    }
    case "block":
    case "loop": {
      const body = map(stmt.body);
      return body === stmt.body ? stmt : { kind: stmt.kind, label: stmt.label, body };
    }
    default:
      return stmt;
  }
}

export const assignedVariable = (stmt: Stmt): number | undefined =>
  stmt.kind === "set" ? stmt.variable.index : stmt.kind === "call" ? stmt.result?.index : undefined;

import type { Access, Call, Data, Expr, FunctionDefinition, Program, Stmt } from "./syntax.ts";

const plus = (offset: number): string => (offset === 0 ? "" : ` + ${offset}`);

const printAccess = ({ chunk, address, offset }: Access): string => `${chunk}[${printExpr(address)}${plus(offset)}]`;

const printCall = ({ callee, args }: Call): string =>
  `${callee.kind === "symbol" ? callee.name : `(${printExpr(callee)})`}(${args.map(printExpr).join(", ")})`;

function printExpr(expr: Expr): string {
  switch (expr.kind) {
    case "int":
      return `${expr.value}${expr.type === "i64" ? "L" : ""}`;
    case "float":
      return `${Object.is(expr.value, -0) ? "-0" : expr.value}${expr.type === "f32" ? "F" : "D"}`;
    case "symbol":
      return `&${expr.name}${plus(expr.offset)}`;
    case "variable":
      return `v${expr.index}`;
    case "frame":
      return `frame${plus(expr.offset)}`;
    case "load":
      return printAccess(expr);
    case "unary":
      return `${expr.op}.${expr.type}(${printExpr(expr.operand)})`;
    case "binary":
      return `${expr.op}(${printExpr(expr.left)}, ${printExpr(expr.right)})`;
    case "conditional":
      return `(${printExpr(expr.test)} ? ${printExpr(expr.ifTrue)} : ${printExpr(expr.ifFalse)})`;
  }
}

function printBody(stmts: readonly Stmt[], indent: string, lines: string[]): void {
  const line = (text: string): unknown => lines.push(indent + text);
  const nested = (opening: string, body: readonly Stmt[]): void => {
    line(opening);
    printBody(body, `${indent}  `, lines);
  };
  for (const stmt of stmts) {
    switch (stmt.kind) {
      case "set":
        line(`${printExpr(stmt.variable)} = ${printExpr(stmt.value)}`);
        break;
      case "store":
        line(`${printAccess(stmt)} = ${printExpr(stmt.value)}`);
        break;
      case "call":
        line(`${stmt.result ? `${printExpr(stmt.result)} = ` : ""}${printCall(stmt)}`);
        break;
      case "tailCall":
        line(`tail ${printCall(stmt)}`);
        break;
      case "return":
        line(stmt.value ? `return ${printExpr(stmt.value)}` : "return");
        break;
      case "if": {
        const hint = stmt.expected === undefined ? "" : stmt.expected ? "likely " : "unlikely ";
        nested(`if ${hint}${printExpr(stmt.test)} {`, stmt.ifTrue);
        if (stmt.ifFalse.length > 0) nested("} else {", stmt.ifFalse);
        line("}");
        break;
      }
      case "switch":
        line(`switch ${printExpr(stmt.on)} {`);
        for (const { values, body } of stmt.cases) nested(`case ${values.join(", ")}:`, body);
        nested("default:", stmt.otherwise);
        line("}");
        break;
      case "block":
      case "loop":
        nested(`${stmt.kind} L${stmt.label} {`, stmt.body);
        line("}");
        break;
      case "jump":
        line(`jump L${stmt.label}`);
        break;
      case "unreachable":
        line("unreachable");
        break;
    }
  }
}

function printFunction({ name, variables, paramCount, returns, frameBytes, body }: FunctionDefinition): string {
  const params = variables.slice(0, paramCount).map((type, index) => `v${index}: ${type}`);
  const lines = [`function ${name}(${params.join(", ")})${returns ? `: ${returns}` : ""} {`];
  if (frameBytes > 0) lines.push(`  frame ${frameBytes}`);
  printBody(body, "  ", lines);
  return `${lines.join("\n")}\n}\n`;
}

function printData({ name, size, readonly, items }: Data): string {
  const contents = items.map(({ offset, chunk, value }) => `${chunk}[${offset}] = ${printExpr(value)}`).join(", ");
  return `${readonly ? "const" : "data"} ${name}[${size}]${contents && ` { ${contents} }`}\n`;
}

export function printCminor({ data, functions, table, exports }: Program): string {
  const list = (title: string, names: readonly string[]): string =>
    names.length > 0 ? `${title} ${names.join(", ")}\n` : "";
  const header = list("export", exports) + list("table", table) + data.map(printData).join("");
  return [header, ...functions.map(printFunction)].filter(Boolean).join("\n");
}

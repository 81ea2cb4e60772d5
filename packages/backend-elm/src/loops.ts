/**
 * Elm 0.19.1 turns a self tail call into a loop that assigns to its variables, so a closure made in one round sees the
 * values of a later one. Here such a closure gets copies: `\y -> x + y` becomes `(\x2 y -> x2 + y) x`.
 */
import type { LambdaBox } from "@bantam/core";
import * as Typed from "@bantam/core/typed";
import { apply, asCall, countUses, mapSubterms, referentOf } from "@bantam/core/typed";

type Expr = LambdaBox.Expr;
type Local = LambdaBox.Local;
type Fix = Extract<Expr, { kind: "fix" }>;

const variable = (local: Local): Expr => ({ kind: "local", local });

function hasTailCall(self: Local | string, body: Expr): boolean {
  let isFound = false;
  Typed.mapTails(body, (tail) => {
    isFound ||= referentOf(asCall(tail).callee) === self;
    return tail;
  });
  return isFound;
}

/** Whether the functions are done with by the end of the round: they are only called, and no closure could call them. */
function staysInRound(fix: Fix): boolean {
  let closures = 0;
  Typed.forEachSubterm(fix, ({ kind }) => {
    if (kind === "lambda" || kind === "fix") closures++;
  });
  const isOnlyCalled = ({ local, params }: LambdaBox.RecursiveFunction): boolean =>
    Typed.callsOf(local, fix).every((args) => args.length >= params.length);
  return closures === 1 && fix.functions.every(isOnlyCalled);
}

function copyCaptured(self: Local | string, params: readonly Local[], body: Expr): Expr {
  if (!hasTailCall(self, body)) return body;
  const isInvariant = Typed.invariantParameters(self, params, body);
  const assigned = new Set([...params.filter((_, at) => !isInvariant[at]), ...Typed.bindersIn(body)]);

  function withCopies(closure: Expr): Expr {
    const own = Typed.bindersIn(closure);
    const captured = [...countUses(closure).keys()].filter((local) => assigned.has(local) && !own.has(local));
    const copies = captured.map(({ name }) => ({ name }));
    const copied = Typed.substitute(closure, new Map(captured.map((local, at) => [local, variable(copies[at])])));
    return apply(Typed.lambda(copies, copied), captured.map(variable));
  }

  function visit(expr: Expr): Expr {
    if (expr.kind === "lambda") return withCopies(expr);
    if (expr.kind !== "fix") return mapSubterms(expr, visit);
    if (staysInRound(expr)) return expr;
    const outer = expr.functions.map(({ local }) => ({ name: local.name }));
    const rest = Typed.substitute(
      visit(expr.body),
      new Map(expr.functions.map(({ local }, at) => [local, variable(outer[at])])),
    );
    return expr.functions.reduceRight<Expr>(
      (next, { local }, at) => ({
        kind: "let",
        local: outer[at],
        value: withCopies({ ...expr, body: variable(local) }),
        body: next,
      }),
      rest,
    );
  }
  return visit(body);
}

export function protectClosures(name: string, definition: Expr): Expr {
  function visit(expr: Expr): Expr {
    const inner = mapSubterms(expr, visit);
    if (inner.kind !== "fix") return inner;
    const functions = inner.functions.map((each) => ({
      ...each,
      body: copyCaptured(each.local, each.params, each.body),
    }));
    return { ...inner, functions };
  }
  const visited = visit(definition);
  return visited.kind === "lambda" ? { ...visited, body: copyCaptured(name, visited.params, visited.body) } : visited;
}

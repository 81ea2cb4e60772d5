/** Calls of JavaScript, as constants whose values the worker asks its host for. */
import { type Interface, type LambdaBox, type LinkedModule, someType } from "@bantam/core";
import {
  apply,
  arrow,
  callDirectly,
  isHandle,
  libraryNames,
  partsOfType,
  replaceSubterms,
  type Scheme,
  type Type,
} from "@bantam/core/typed";

const prefix = "(host).";

/** What `Wire.host` calls the foreign at `index`. */
export const hostKey = (index: number): string => `foreign${index}`;

export const hostKeyOf = (constant: string): string | undefined =>
  constant.startsWith(prefix) ? constant.slice(prefix.length) : undefined;

const integer: Type = { kind: "data", name: "Coq.Numbers.BinNums.Z", args: [] };
const place: Type = { kind: "data", name: libraryNames.list, args: [integer] };
const rejection: Scheme = { typeVariables: ["A"], type: arrow(integer, arrow(place, { kind: "variable", index: 0 })) };

function schemeOfForeign(foreign: Interface.Foreign, schemeOf: (name: string) => Scheme): Scheme | undefined {
  if (foreign.kind !== "import") return foreign.kind === "reject" ? rejection : undefined;
  const scheme = schemeOf(foreign.axiom);
  // A value of a computed type could not be converted. The node stays, and is refused when it is typed.
  const isComputed =
    someType(foreign.type, isHandle) && partsOfType(scheme.type).some(({ kind }) => kind === "unknown");
  return isComputed ? undefined : scheme;
}

export function callHost(linked: LinkedModule, schemeOf: (name: string) => Scheme): LambdaBox.Program {
  const [{ foreigns }, { program }] = [linked.interface, linked];
  const constants = new Map<string, LambdaBox.Constant>();
  for (const [index, foreign] of foreigns.entries()) {
    const [name, scheme] = [prefix + hostKey(index), schemeOfForeign(foreign, schemeOf)];
    if (scheme) constants.set(name, { name, ...scheme, body: { kind: "absurd" } });
  }
  const ask = (root: LambdaBox.Expr): LambdaBox.Expr =>
    replaceSubterms(root, (expr) => {
      if (expr.kind !== "foreign") return undefined;
      const name = prefix + hostKey(expr.index);
      return constants.has(name) ? apply({ kind: "global", name }, expr.args.map(ask)) : undefined;
    });
  const rewrite = <Code extends Readonly<{ body: LambdaBox.Expr }>>(code: Code): Code => ({
    ...code,
    body: ask(callDirectly(code.body, foreigns)),
  });
  for (const [name, constant] of program.constants) constants.set(name, rewrite(constant));
  return { ...program, constants, entries: program.entries.map(rewrite) };
}

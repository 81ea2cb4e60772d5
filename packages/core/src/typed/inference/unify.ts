/** ML types with unknowns, which carry the depth of `let` that they belong to. */
import { lastComponent } from "../../interface/names.ts";
import { arrow, Inexpressible, numberName, type Type } from "../syntax.ts";

/** A `rigid` one is a type parameter of the definition, and equals only itself. */
export type Unknown = { readonly kind: "unknown"; readonly rigid?: string; level: number; solution?: Open };
export type Open = Unknown | Readonly<{ kind: "applied"; name: string; args: readonly Open[] }>;

/** The level of a variable that each use replaces. */
const generic = Number.POSITIVE_INFINITY;
const arrowName = "->";

export const applied = (name: string, ...args: Open[]): Open => ({ kind: "applied", name, args });
export const functionOf = (params: readonly Open[], result: Open): Open =>
  params.reduceRight((to, from) => applied(arrowName, from, to), result);

export function resolve(type: Open): Open {
  let result = type;
  while (result.kind === "unknown" && result.solution) result = result.solution;
  if (type.kind === "unknown" && type.solution) type.solution = result;
  return result;
}

export function unknownsIn(root: Open): Unknown[] {
  const parts = new Set([resolve(root)]);
  for (const part of parts) if (part.kind === "applied") for (const arg of part.args) parts.add(resolve(arg));
  return [...parts].filter((part) => part.kind === "unknown");
}

function show(type: Open, depth = 0): string {
  const shown = resolve(type);
  if (shown.kind === "unknown") return shown.rigid ?? "_";
  if (shown.name === numberName) return resolve(shown.args[0]).kind === "unknown" ? "number" : show(shown.args[0]);
  if (shown.args.length === 0) return lastComponent(shown.name);
  if (depth > 3) return "…";
  const args = shown.args.map((arg) => show(arg, depth + 1));
  const text = shown.name === arrowName ? args.join(" -> ") : [lastComponent(shown.name), ...args].join(" ");
  return depth > 0 ? `(${text})` : text;
}

function solve(unknown: Unknown, solution: Open): boolean {
  const inner = unknownsIn(solution);
  if (inner.includes(unknown)) return false;
  for (const each of inner) each.level = Math.min(each.level, unknown.level);
  unknown.solution = solution;
  return true;
}

function unifies(first: Open, second: Open): boolean {
  const [left, right] = [resolve(first), resolve(second)];
  if (left === right) return true;
  if (left.kind === "unknown" && left.rigid === undefined) return solve(left, right);
  if (right.kind === "unknown" && right.rigid === undefined) return solve(right, left);
  if (left.kind === "unknown" || right.kind === "unknown" || left.name !== right.name) return false;
  return left.args.every((arg, at) => unifies(arg, right.args[at]));
}

export function unify(found: Open, expected: Open): void {
  if (unifies(found, expected)) return;
  throw new Inexpressible(`one value would have to be both \`${show(found)}\` and \`${show(expected)}\``);
}

export const isGeneric = ({ level }: Unknown): boolean => level === generic;

/** Says whether the type is then polymorphic. */
export function generalise(type: Open, level: number): boolean {
  const inner = unknownsIn(type).filter((unknown) => unknown.level > level);
  for (const unknown of inner) unknown.level = generic;
  return inner.length > 0;
}

export function instantiate(root: Open, fresh: () => Open): Open {
  const copies = new Map<Open, Open>();
  for (const unknown of unknownsIn(root)) if (isGeneric(unknown)) copies.set(unknown, fresh());
  function copy(type: Open): Open {
    const part = resolve(type);
    const result = copies.get(part) ?? (part.kind === "applied" ? applied(part.name, ...part.args.map(copy)) : part);
    copies.set(part, result);
    return result;
  }
  return copies.size === 0 ? root : copy(root);
}

export function open(type: Type, variables: readonly Open[], fresh: () => Open): Open {
  const visit = (part: Type): Open => open(part, variables, fresh);
  if (type.kind === "arrow") return functionOf([visit(type.from)], visit(type.to));
  if (type.kind === "data") return applied(type.name, ...type.args.map(visit));
  return type.kind === "variable" ? variables[type.index] : fresh();
}

/** Each unknown that is left becomes a variable, and is added to `variables` if it is not there. */
export function close(type: Open, variables: Unknown[]): Type {
  const part = resolve(type);
  if (part.kind === "unknown")
    return { kind: "variable", index: variables.includes(part) ? variables.indexOf(part) : variables.push(part) - 1 };
  const args = part.args.map((arg) => close(arg, variables));
  return part.name === arrowName ? arrow(args[0], args[1]) : { kind: "data", name: part.name, args };
}

/** What a type says about how its arguments are written: their names, their scopes, and which can be left out. */
import type { Context } from "../kernel/context.ts";
import { whnf, whnfCore } from "../kernel/reduce.ts";
import { instantiate } from "../kernel/substitute.ts";
import { openPi } from "../kernel/telescope.ts";
import { hasLocal, headOf, type Local, mkLocal, propTerm, type Term } from "../kernel/term.ts";
import { someChild } from "../kernel/traverse.ts";
import type { Implicitness } from "../syntax/ast.ts";
import type { Globals, ScopeName, Signature, TypeClassName } from "./globals.ts";

/** No definition is unfolded. */
export function classOfType({ env }: Globals, type: Term, cx: Context = { env }): TypeClassName | undefined {
  const head = headOf(whnfCore(cx, type));
  if (head.kind === "constant" || head.kind === "inductive") return head.name;
  return head.kind === "pi" ? "Funclass" : head.kind === "sort" ? "Sortclass" : undefined;
}

export function scopeOfType(globals: Globals, type: Term, cx?: Context): ScopeName | undefined {
  const typeClass = classOfType(globals, type, cx);
  return typeClass === undefined ? undefined : globals.boundScope(typeClass);
}

/** Whether substitution could change the head of a term in weak head normal form. */
function isFlexible(cx: Context, term: Term, parameters: readonly Local[]): boolean {
  const head = headOf(term);
  if (head.kind === "match" || head.kind === "projection" || head.kind === "meta") return true;
  if (head === term) return false;
  if (head.kind === "local") return parameters.includes(head);
  if (head.kind === "constant") return cx.env.constant(head.name).body.kind === "transparent";
  return head.kind !== "inductive" && head.kind !== "constructor";
}

/** The parameters that `Set Implicit Arguments` hides: those that the types of the later ones determine. */
function inferable(globals: Globals, cx: Context, parameters: readonly Local[], conclusion: Term): Set<Local> {
  const isStronglyStrict = globals.flag("Strongly Strict Implicit") === true;
  const isStrict = isStronglyStrict || globals.flag("Strict Implicit") !== false;
  const found = new Set<Local>();
  const visit = (term: Term): void => {
    if (!hasLocal(term) || term.kind === "meta") return;
    const reduced = isStrict ? whnf(cx, term) : term;
    if (reduced.kind === "local") found.add(reduced);
    else if (!isStrict || !isFlexible(cx, reduced, parameters))
      someChild(isStronglyStrict ? reduced : term, (child, binders) => {
        visit(
          instantiate(
            child,
            Array.from({ length: binders }, () => mkLocal("_", propTerm)),
          ),
        );
        return false;
      });
  };
  for (const { type } of parameters) visit(type);
  if (globals.flag("Contextual Implicit")) visit(conclusion);
  return found;
}

/** `manual` says which of the first arguments were written in braces or brackets. */
export function inferSignature(
  globals: Globals,
  type: Term,
  manual: readonly Implicitness[],
  cx: Context = { env: globals.env },
): Signature {
  const { locals, body } = openPi(cx, type);
  const automatic = globals.flag("Implicit Arguments") ? inferable(globals, cx, locals, body) : undefined;
  const style = globals.flag("Maximal Implicit Insertion") ? "maximal" : "non-maximal";
  const implicits = locals.map((local, at): Implicitness => {
    const written = manual[at] ?? "explicit";
    return written === "explicit" && automatic?.has(local) ? style : written;
  });
  // No later argument could ask for these to be inserted.
  for (let at = implicits.length - 1; at >= 0 && implicits[at] !== "explicit"; at--) implicits[at] = "maximal";
  let manifest = 0;
  for (let rest = type; rest.kind === "pi" || rest.kind === "let"; rest = rest.body) if (rest.kind === "pi") manifest++;
  const classes = locals.slice(0, manifest).map((local) => classOfType(globals, local.type, cx) ?? null);
  return {
    names: locals.map(({ name }) => name),
    implicits: implicits.every((each) => each === "explicit") ? [] : [implicits],
    scopes: classes.map((each) => (each && globals.boundScope(each)) ?? null),
    classes,
  };
}

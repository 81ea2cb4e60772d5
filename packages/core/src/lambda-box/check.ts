/** Checks that a λ□T program is well formed: names are in scope, and constructors, matches and primitives saturated. */
import { primitiveArity } from "../natives/primitives.ts";
import type { Constructor, Expr, GlobalName, Local, Program } from "./syntax.ts";
import { type Subterm, subterms } from "./traverse.ts";
import { requireThat } from "./value.ts";

/** Throws `IllFormedError`, naming the definition at fault. */
export function checkLambdaBox(program: Program): void {
  const defined = new Set<GlobalName>();
  for (const { name, body } of program.constants.values()) {
    checkDefinition(program, defined, name, { binds: [], body });
    defined.add(name);
  }
  for (const { name, params, body } of program.entries)
    checkDefinition(program, defined, name, { binds: params, body });
}

function checkDefinition(program: Program, defined: ReadonlySet<GlobalName>, owner: string, root: Subterm): void {
  const scope = new Set<Local>();
  const check = (condition: boolean, problem: string): void => requireThat(condition, () => `${owner}: ${problem}`);

  function constructorsOf(name: GlobalName): readonly Constructor[] {
    const inductive = program.inductives.get(name);
    requireThat(inductive !== undefined, () => `${owner}: the type ${name} is not declared`);
    return inductive.constructors;
  }

  function checkNode(expr: Expr): void {
    switch (expr.kind) {
      case "local":
        check(scope.has(expr.local), `${expr.local.name} is not in scope`);
        break;
      case "global":
        check(defined.has(expr.name), `${expr.name} is not defined earlier`);
        break;
      case "lambda":
        check(expr.params.length > 0, "a function has no parameter");
        break;
      case "fix":
        for (const { local, params } of expr.functions) check(params.length > 0, `${local.name} has no parameter`);
        break;
      case "construct": {
        const fields = constructorsOf(expr.inductive).at(expr.index)?.fields;
        check(fields?.length === expr.args.length, `constructor ${expr.index} of ${expr.inductive} is not saturated`);
        break;
      }
      case "match": {
        const constructors = constructorsOf(expr.inductive);
        const fits =
          constructors.length === expr.branches.length &&
          constructors.every(({ fields }, index) => fields.length === expr.branches[index].fields.length);
        check(fits, `a match does not fit the constructors of ${expr.inductive}`);
        break;
      }
      case "primitive":
        check(expr.args.length === primitiveArity[expr.op], `${expr.op} has the wrong number of arguments`);
        break;
    }
  }

  const pending: (Subterm | Readonly<{ leaves: readonly Local[] }>)[] = [root];
  for (let task = pending.pop(); task !== undefined; task = pending.pop()) {
    if ("leaves" in task) {
      for (const local of task.leaves) scope.delete(local);
      continue;
    }
    for (const local of task.binds) {
      check(!scope.has(local), `${local.name} is bound within its own scope`);
      scope.add(local);
    }
    checkNode(task.body);
    pending.push({ leaves: task.binds });
    for (const subterm of subterms(task.body)) pending.push(subterm);
  }
}

/** From extracted expressions to λ□T, which keeps a place for each logical field and suspends coinductive values. */
import { names } from "../../interface/library-names.ts";
import type { Branch, Expr, Local, RecursiveFunction } from "../../lambda-box/syntax.ts";
import { construct, variable } from "../../natives/builders.ts";
import { markOf } from "./driver.ts";
import type * as Json from "./json.ts";
import { floatOf, foldConstructor, foldDigits, natOfDigits } from "./literals.ts";
import { type ConstructorPlace, type ExtractedTypes, Garbled } from "./types.ts";

/** Local names and global ones are apart, since a group of global functions is translated as a local one. */
type Scope = Readonly<{ isGlobal: boolean; name: string; meaning: Expr; outer: Scope }> | undefined;

export type Globals = Readonly<{
  use(name: string): Expr;
  /** Whether its type says that it gives a coinductive value when it has this many arguments. */
  givesCoinductive(name: string, argumentCount: number): boolean;
}>;

export type Recursive = Readonly<{ name: string; body: Json.Expr }>;

const box: Expr = { kind: "box" };
const force = (suspension: Expr): Expr =>
  suspension.kind === "delay" && !suspension.self ? suspension.body : { kind: "force", suspension };

function lookUp(scope: Scope, name: string, isGlobal: boolean): Expr | undefined {
  for (let rest = scope; rest; rest = rest.outer)
    if (rest.name === name && rest.isGlobal === isGlobal) return rest.meaning;
  return undefined;
}

function bind(scope: Scope, variables: readonly string[]): Readonly<{ locals: Local[]; inner: Scope }> {
  const locals = variables.map((name) => ({ name }));
  return {
    locals,
    inner: locals.reduce<Scope>(
      (outer, local) => ({ isGlobal: false, name: local.name, meaning: variable(local), outer }),
      scope,
    ),
  };
}

export function withoutLambdas(expr: Json.Expr): Readonly<{ params: readonly string[]; body: Json.Expr }> {
  if (expr.what === "expr:coerce") return withoutLambdas(expr.value);
  if (expr.what !== "expr:lambda") return { params: [], body: expr };
  const { params, body } = withoutLambdas(expr.body);
  return { params: [...expr.argnames, ...params], body };
}

export class ExpressionTranslator {
  readonly #types: ExtractedTypes;
  readonly #globals: Globals;

  constructor(types: ExtractedTypes, globals: Globals) {
    this.#types = types;
    this.#globals = globals;
  }

  expr(expr: Json.Expr, scope: Scope): Expr {
    switch (expr.what) {
      case "expr:rel":
        // An unused variable may be passed on, for a logical argument.
        return (
          lookUp(scope, expr.name, false) ??
          (expr.name === "__" ? box : garbled(`the variable "${expr.name}" is not bound`))
        );
      case "expr:global":
        return lookUp(scope, expr.name, true) ?? this.#globals.use(expr.name);
      case "expr:coerce":
        return this.expr(expr.value, scope);
      case "expr:lambda": {
        const { locals, inner } = bind(scope, expr.argnames);
        const body = this.expr(expr.body, inner);
        return locals.length === 0 ? body : { kind: "lambda", params: locals, body };
      }
      case "expr:apply": {
        const args = expr.args.map((arg) => this.expr(arg, scope));
        const isNumeral = expr.func.what === "expr:global" && expr.func.name === markOf(natOfDigits);
        return (isNumeral && foldDigits(args[0])) || { kind: "apply", callee: this.expr(expr.func, scope), args };
      }
      case "expr:let": {
        const { locals, inner } = bind(scope, [expr.name]);
        return {
          kind: "let",
          local: locals[0],
          value: this.expr(expr.nameval, scope),
          body: this.expr(expr.body, inner),
        };
      }
      case "expr:constructor":
        return this.#constructors(expr, scope);
      case "expr:case":
        return this.#match(this.expr(expr.expr, scope), expr.cases, scope);
      case "expr:fix":
        return this.group(expr.funcs, expr.for, false, scope);
      case "expr:int":
        return { kind: "int", value: BigInt(expr.int) };
      case "expr:float":
        return { kind: "float", value: floatOf(expr.float) };
      case "expr:array": {
        const items = expr.elems.reduceRight(
          (rest, item) => construct(names.list, 1, this.expr(item, scope), rest),
          construct(names.list, 0),
        );
        return { kind: "primitive", op: "arrayOfList", args: [this.expr(expr.default, scope), items] };
      }
      case "expr:dummy":
        return box;
      case "expr:exception":
        return expr.msg === "absurd case"
          ? { kind: "absurd" }
          : garbled(`an extraction directive has replaced a function's code by "${expr.msg}"`);
      default:
        return garbled(`it has a node "${expr.what}"`);
    }
  }

  /** Function number `chosen` of a recursive group. A cofixpoint's whole body is suspended. */
  group(members: readonly Recursive[], chosen: number, isGlobal: boolean, scope: Scope): Expr {
    const shapes = members.map(({ body }) => withoutLambdas(body));
    const areLazy = shapes.map(
      ({ params, body }, at) =>
        (isGlobal && this.#globals.givesCoinductive(members[at].name, params.length)) || this.#endsInCoinductive(body),
    );
    const locals = members.map(({ name }) => ({ name }));
    const inGroup = (meanings: readonly Expr[]): Scope =>
      members.reduce<Scope>((outer, { name }, at) => ({ isGlobal, name, meaning: meanings[at], outer }), scope);
    if (members.length === 1 && shapes[0].params.length === 0 && areLazy[0])
      return { kind: "delay", self: locals[0], body: force(this.expr(shapes[0].body, inGroup(locals.map(variable)))) };

    // A member without parameters is given a dummy one.
    const uses = locals.map(
      (local, at): Expr =>
        shapes[at].params.length > 0 ? variable(local) : { kind: "apply", callee: variable(local), args: [box] },
    );
    const functions = shapes.map(({ params, body }, at): RecursiveFunction => {
      const bound = bind(inGroup(uses), params);
      const code = this.expr(body, bound.inner);
      return {
        local: locals[at],
        params: params.length > 0 ? bound.locals : [{ name: "_" }],
        body: areLazy[at] ? { kind: "delay", body: force(code) } : code,
      };
    });
    return { kind: "fix", functions, body: uses[chosen] };
  }

  #endsInCoinductive(expr: Json.Expr): boolean {
    switch (expr.what) {
      case "expr:constructor":
        return this.#types.constructorOf(expr.name, expr.args.length).inductive.isCoinductive;
      case "expr:case":
        return expr.cases.some(({ body }) => this.#endsInCoinductive(body));
      case "expr:let":
        return this.#endsInCoinductive(expr.body);
      case "expr:coerce":
        return this.#endsInCoinductive(expr.value);
      case "expr:apply":
        return expr.func.what === "expr:global" && this.#globals.givesCoinductive(expr.func.name, expr.args.length);
      default:
        return false;
    }
  }

  /** Loops along last arguments: a `nat` such as 5000 is that many constructors deep. */
  #constructors(outermost: Json.Expr, scope: Scope): Expr {
    const spine: Readonly<{ name: string; earlier: readonly Expr[] }>[] = [];
    let rest = outermost;
    for (; rest.what === "expr:constructor" && rest.args.length > 0; rest = rest.args[rest.args.length - 1])
      spine.push({ name: rest.name, earlier: rest.args.slice(0, -1).map((arg) => this.expr(arg, scope)) });
    const innermost = rest.what === "expr:constructor" ? this.#construct(rest.name, []) : this.expr(rest, scope);
    return spine.reduceRight((last, { name, earlier }) => this.#construct(name, [...earlier, last]), innermost);
  }

  #construct(name: string, given: Expr[]): Expr {
    const { inductive, index } = this.#types.constructorOf(name, given.length);
    const args = inductive.constructors[index].fields.map(({ type }) =>
      type.kind === "box" ? box : (given.shift() ?? box),
    );
    const value = foldConstructor(inductive.name, index, args);
    return inductive.isCoinductive ? { kind: "delay", body: value } : value;
  }

  #match(subject: Expr, cases: readonly Json.Case[], scope: Scope): Expr {
    const chosen = new Map<number, Branch>();
    let place: ConstructorPlace | undefined;
    for (const { pat, body } of cases) {
      // Only extraction's optimiser, which is off, makes other patterns.
      if (pat.what !== "pat:constructor") return garbled("it has a default branch");
      place = this.#types.constructorOf(pat.name, pat.argnames.length);
      const { locals, inner } = bind(scope, pat.argnames);
      const fields = place.inductive.constructors[place.index].fields.map(
        ({ type }) => (type.kind === "box" ? undefined : locals.shift()) ?? { name: "_" },
      );
      chosen.set(place.index, { fields, body: this.expr(body, inner) });
    }
    if (!place) return { kind: "absurd" };
    const { name, constructors, isCoinductive } = place.inductive;
    const branches = constructors.map((_, index) => chosen.get(index) ?? garbled("a match lacks a branch"));
    return { kind: "match", inductive: name, on: isCoinductive ? force(subject) : subject, branches };
  }
}

function garbled(reason: string): never {
  throw new Garbled(reason);
}

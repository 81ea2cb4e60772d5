/** An extracted program, as the code that erasure takes in place of its own. */
import { fail } from "../../diagnostics/diagnostic.ts";
import type { Span } from "../../diagnostics/source.ts";
import { isLogical } from "../../erasure/classify.ts";
import type { ProvidedCode } from "../../erasure/eraser.ts";
import { eraseScheme } from "../../erasure/types.ts";
import type { Context } from "../../kernel/context.ts";
import { isArity } from "../../kernel/retype.ts";
import { openPi } from "../../kernel/telescope.ts";
import type { Constant, ErasedType, Expr, GlobalName, Inductive } from "../../lambda-box/syntax.ts";
import { variable } from "../../natives/builders.ts";
import { holderOf, unmarked } from "./driver.ts";
import { ExpressionTranslator, withoutLambdas } from "./expressions.ts";
import type * as Json from "./json.ts";
import { ExtractedTypes, extractedName, Garbled, indexByName } from "./types.ts";

type Member = Readonly<{ definition: Json.Definition; group?: readonly Json.Definition[] }>;

/** Where the user declared what extraction calls `name`, or else where to report a fault. */
export type Locate = (name: string) => Span;

function variableCount(type: ErasedType): number {
  if (type.kind === "variable") return type.index + 1;
  const parts = type.kind === "arrow" ? [type.from, type.to] : type.kind === "data" ? type.args : [];
  return Math.max(0, ...parts.map(variableCount));
}

export class ExtractedProgram implements ProvidedCode {
  readonly #cx: Context;
  readonly #roots: ReadonlyMap<GlobalName, number>;
  readonly #locate: Locate;
  readonly #types: ExtractedTypes;
  readonly #members: (name: string) => Member | undefined;
  readonly #expressions: ExpressionTranslator;

  /** `roots` are in the order of the driver's plan. */
  constructor(cx: Context, module: Json.Module, roots: readonly GlobalName[], locate: Locate) {
    this.#cx = cx;
    this.#roots = new Map(roots.map((name, index) => [name, index]));
    this.#locate = locate;
    this.#types = new ExtractedTypes(cx, module);
    this.#members = indexByName(
      module.declarations.flatMap((each): [string, Member][] => {
        if (each.what === "decl:term") return [[each.name, { definition: each }]];
        return each.what === "decl:fixgroup"
          ? each.fixlist.map((definition) => [definition.name, { definition, group: each.fixlist }])
          : [];
      }),
    );
    this.#expressions = new ExpressionTranslator(this.#types, {
      use: (name) => this.#use(name),
      givesCoinductive: (name, argumentCount) => this.#givesCoinductive(name, argumentCount),
    });
  }

  inductive(name: GlobalName): Inductive | undefined {
    return this.#types.find(name);
  }

  constant(name: GlobalName): Constant | undefined {
    const own = name.slice(extractedName("").length);
    const root = this.#roots.get(name);
    try {
      if (root !== undefined) return this.#root(name, root);
      return name === extractedName(own) ? this.#extracted(own) : undefined;
    } catch (error) {
      if (!(error instanceof Garbled)) throw error;
      return fail({
        code: "garbled-extraction",
        title: `Bantam cannot use what Coq extracted: ${error.message}`,
        primary: { span: this.#locate(own) },
        hint: "A library that the program requires may hold an `Extract` or `Extraction Implicit` command.",
      });
    }
  }

  #member(name: string): Member {
    const member = this.#members(name);
    if (!member) throw new Garbled(`"${name}" is not declared`);
    return member;
  }

  #root(name: GlobalName, index: number): Constant {
    const { body: holder } = withoutLambdas(this.#member(holderOf(index)).definition.value);
    if (holder.what !== "expr:constructor") throw new Garbled(`${name} is missing`);
    const scheme = eraseScheme(this.#cx, this.#cx.env.constant(name).type);
    return { name, ...scheme, body: this.#expressions.expr(holder.args[0], undefined) };
  }

  #extracted(name: string): Constant {
    const { definition, group } = this.#member(name);
    if (withoutLambdas(definition.value).body.what === "expr:axiom") {
      fail({
        code: "axiom-in-program",
        title: `The program could run \`${name}\`, which is assumed and never defined`,
        primary: { span: this.#locate(name) },
        hint: 'Define it, or have JavaScript supply it: put `(* @import name from "./file.js" *)` before the axiom.',
      });
    }
    const members = group?.map(({ name, value }) => ({ name, body: value }));
    const body = members
      ? this.#expressions.group(members, group?.indexOf(definition) ?? 0, true, undefined)
      : this.#expressions.expr(definition.value, undefined);
    const type = this.#types.type(definition.type);
    return {
      name: extractedName(name),
      typeVariables: Array.from({ length: variableCount(type) }, (_, at) => `a${at}`),
      type,
      body,
    };
  }

  #givesCoinductive(name: string, argumentCount: number): boolean {
    const member = unmarked(name) ? undefined : this.#members(name);
    let type: ErasedType = member ? this.#types.type(member.definition.type) : { kind: "unknown" };
    for (let count = 0; count < argumentCount; count++) type = type.kind === "arrow" ? type.to : { kind: "unknown" };
    return this.#types.isCoinductive(type);
  }

  /** A marked constant is the kernel's, and takes the logical arguments that extraction has dropped. */
  #use(name: string): Expr {
    const marked = unmarked(name);
    const callee: Expr = { kind: "global", name: marked ?? extractedName(name) };
    const declaration = marked ? this.#cx.env.find(marked) : undefined;
    if (declaration?.kind !== "constant") return callee;
    const { locals } = openPi(this.#cx, declaration.type);
    const params = locals.map(({ name, type }) => (isLogical(this.#cx, type) ? undefined : { name }));
    const kept = params.filter((param) => param !== undefined);
    if (kept.length === params.length) return callee;
    const call: Expr = {
      kind: "apply",
      callee,
      args: params.map((param) => (param ? variable(param) : { kind: "box" })),
    };
    // If all its arguments are logical and one is a proof, extraction still passes one.
    if (kept.length === 0 && locals.some(({ type }) => !isArity(this.#cx, type))) kept.push({ name: "_" });
    return kept.length === 0 ? call : { kind: "lambda", params: kept, body: call };
  }
}

/** A Coq file in which `eq_refl` proves each transformed definition of the source equal to the original. */
import type { CheckedProgram } from "../../front-end/program.ts";
import type { Context } from "../../kernel/context.ts";
import type { Instance } from "../../kernel/inductive-types.ts";
import { asInductive, constructorFields } from "../../kernel/inductive-types.ts";
import { compactType, isCompact, spell } from "../../kernel/literals.ts";
import { typeOf } from "../../kernel/retype.ts";
import { isPropSort, isSetSort } from "../../kernel/sort.ts";
import { applyBeta, instantiate } from "../../kernel/substitute.ts";
import { openPi } from "../../kernel/telescope.ts";
import {
  type Fix,
  type GlobalName,
  type Local,
  type Match,
  mkApp,
  mkConstructor,
  mkLocal,
  type Term,
} from "../../kernel/term.ts";
import type { Change } from "./transform.ts";

/** Writes terms with nothing left to notations, scopes or implicit arguments, so that Coq reads back the same term. */
class ExplicitWriter {
  readonly #checked: CheckedProgram;
  readonly #cx: Context;
  readonly #numbers = new Map<Local, number>();

  constructor(checked: CheckedProgram) {
    this.#checked = checked;
    this.#cx = { env: checked.env };
  }

  global(name: GlobalName): string {
    const prefix = `${this.#checked.library}.`;
    return name.startsWith(prefix) ? name.slice(prefix.length) : name;
  }

  write(term: Term): string {
    if (isCompact(term)) {
      if (term.kind === "number" && term.type === "nat") return `${term.value}%nat`;
      const { index, fields } = spell(term);
      return this.write(mkApp(mkConstructor(compactType(term), index), fields));
    }
    switch (term.kind) {
      case "local":
        return this.#local(term);
      case "sort":
        return isPropSort(term.sort) ? "Prop" : isSetSort(term.sort) ? "Set" : "Type";
      case "constant":
      case "inductive":
        return `(@${this.global(term.name)})`;
      case "constructor":
        return `(@${this.global(this.#cx.env.inductive(term.inductive).constructors[term.index].name)})`;
      case "app":
        return `(${[term.head, ...term.args].map((part) => this.write(part)).join(" ")})`;
      case "lambda":
      case "pi":
      case "let": {
        const local = mkLocal(term.name, term.type, term.kind === "let" ? term.value : undefined);
        const [binder, body] = [this.#binder(local), this.write(instantiate(term.body, [local]))];
        if (term.kind === "let") return `(let ${binder} := ${this.write(term.value)} in ${body})`;
        return term.kind === "pi" ? `(forall ${binder}, ${body})` : `(fun ${binder} => ${body})`;
      }
      case "match":
        return this.#match(term);
      case "fix":
      case "cofix":
        return this.#fix(term);
      default:
        return `(${this.#checked.print(term)})`;
    }
  }

  #local(local: Local): string {
    const number = this.#numbers.get(local) ?? this.#numbers.size;
    this.#numbers.set(local, number);
    return `${local.name === "_" ? "x" : local.name}'${number}`;
  }

  #binder(local: Local): string {
    return `${this.#local(local)} : ${this.write(local.type)}`;
  }

  #match({ scrutinee, motive, branches }: Match): string {
    const { inductive, parameters } = asInductive(this.#cx, typeOf(this.#cx, scrutinee)) as Instance;
    const pattern = (name: GlobalName, locals: readonly Local[]): string =>
      [`@${this.global(name)}`, ...parameters.map(() => "_"), ...locals.map((local) => this.#local(local))].join(" ");
    const { locals } = openPi(this.#cx, typeOf(this.#cx, motive), inductive.indexCount + 1);
    const cases = branches.map((branch, index) => {
      const { fields } = constructorFields(this.#cx, inductive, index, parameters);
      return ` | ${pattern(inductive.constructors[index].name, fields)} => ${this.write(applyBeta(branch, fields))}`;
    });
    const naming = `as ${this.#local(locals[inductive.indexCount])} in ${pattern(inductive.name, locals.slice(0, -1))}`;
    return `(match ${this.write(scrutinee)} ${naming} return ${this.write(applyBeta(motive, locals))} with${cases.join("")} end)`;
  }

  #fix({ kind, functions, index }: Fix): string {
    const group = functions.map(({ name, type }) => mkLocal(name, type));
    const members = functions.map(({ type, body, decreasing }, at) => {
      const { locals, body: result } = openPi(this.#cx, type, kind === "fix" ? decreasing + 1 : 0);
      const struct = kind === "fix" ? [`{struct ${this.#local(locals[decreasing])}}`] : [];
      const header = [this.#local(group[at]), ...locals.map((local) => `(${this.#binder(local)})`), ...struct];
      return `${header.join(" ")} : ${this.write(result)} := ${this.write(applyBeta(instantiate(body, group), locals))}`;
    });
    return `(${kind} ${members.join(" with ")}${group.length > 1 ? ` for ${this.#local(group[index])}` : ""})`;
  }
}

/** The source comes first. Definitions that conversion cannot see into, or that are in other files, are left out. */
export function writeCertificate(checked: CheckedProgram, changes: ReadonlyMap<GlobalName, Change>): string {
  const writer = new ExplicitWriter(checked);
  const [source] = checked.files;
  const proofs = [...changes].flatMap(([name, change]) => {
    const { type, body } = checked.env.constant(name);
    if (body.kind !== "transparent" || checked.originOf(name)?.span.file !== source) return [];
    const original = writer.global(name);
    const statement = `@Coq.Init.Logic.eq ${writer.write(type)} (@${original})\n    ${writer.write(change.body)}`;
    return [
      `(* After ${change.passes.join(", ")}. *)\nDefinition ${original.replaceAll(".", "_")}'transformed :\n  ${statement}\n  := @Coq.Init.Logic.eq_refl _ _.\n`,
    ];
  });
  const text = source.text.replaceAll(/\bFrom\s+Stdlib\b/g, "From Coq");
  return [text, "(* Each definition that Bantam transformed is convertible with the result. *)\n", ...proofs].join(
    "\n",
  );
}

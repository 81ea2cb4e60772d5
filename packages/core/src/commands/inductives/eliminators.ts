/**
 * Induction principles, in Coq's shape:
 *   fun parameters (P : forall indices x, s) (f : one case for each constructor) =>
 *     fix F indices x := match x with C a r => f a r (F r) end
 * A parameter that changes in a recursive occurrence counts as an index.
 */
import { baseName } from "../../environment/reference.ts";
import type { Context } from "../../kernel/context.ts";
import type { Inductive } from "../../kernel/declaration.ts";
import { asInductive, constructorFields, indexLocals } from "../../kernel/inductive-types.ts";
import type { Sort } from "../../kernel/sort.ts";
import { abstract, instantiatePi, lambdaOver, piOver } from "../../kernel/substitute.ts";
import { openPi } from "../../kernel/telescope.ts";
import { headOf, type Local, mkApp, mkFix, mkLocal, mkMatch, mkPi, mkSort, type Term } from "../../kernel/term.ts";
import { mentionsBound, mentionsLocal } from "../../kernel/traverse.ts";

/** One type of a possibly mutual principle. A `dependent` motive takes the value as well as its indices. */
export type Subject = Readonly<{ inductive: Inductive; sort: Sort; dependent: boolean }>;

/** The principle is `fun locals => body`, of type `forall locals, conclusion`. */
export type Eliminator = Readonly<{ locals: readonly Local[]; conclusion: Term; body: Term }>;

/** The name that Coq gives to an anonymous variable: the initial of its type. */
export function nameAfterType(type: Term): string {
  const head = headOf(type);
  if (head.kind === "pi") return nameAfterType(head.body);
  if (head.kind === "sort") return "T";
  return "name" in head ? [...baseName(head.name)][0].toLowerCase() : "x";
}

class Builder {
  readonly parameters: readonly Local[];
  readonly motives: readonly Local[];
  readonly #cx: Context;
  readonly #subjects: readonly Subject[];

  readonly #counts = new Map<string, number>();

  constructor(cx: Context, subjects: readonly Subject[]) {
    this.#cx = cx;
    this.#subjects = subjects;

    const { type, uniformParameterCount } = subjects[0].inductive;
    this.parameters = openPi(cx, type, uniformParameterCount).locals;
    for (const { name } of this.parameters) this.#fresh(name);
    this.motives = subjects.map(({ sort, dependent }, at) => {
      const { prefix, self } = this.#openSubject(at);
      return mkLocal(this.#fresh("P"), piOver(dependent ? [...prefix, self] : prefix, mkSort(sort)));
    });
  }

  /** The hypothesis of the principle for one constructor. */
  caseOf(at: number, index: number): Local {
    const { inductive } = this.#subjects[at];
    const changing = this.#changingParameters(inductive);
    const { locals, indices, value } = constructorFields(this.#cx, inductive, index, [...this.parameters, ...changing]);
    const binders = locals.flatMap((field) => {
      const hypothesis = this.#onRecursive(field, piOver, (target, args, part) => this.#claim(target, args, part));
      return hypothesis ? [field, mkLocal("_", hypothesis)] : [field];
    });
    const type = piOver([...changing, ...binders], this.#claim(at, [...changing, ...indices], value));
    return mkLocal(this.#fresh("f"), withNamedBinders(type));
  }

  conclusionOf(at: number): Term {
    const { prefix, self } = this.#openSubject(at);
    return withNamedBinders(piOver([...prefix, self], this.#claim(at, prefix, self)));
  }

  /** `fun indices x => match x with … end`, in which `calls` are the functions for the subjects. */
  bodyOf(at: number, cases: readonly Local[], calls: readonly Local[]): Term {
    const { inductive } = this.#subjects[at];
    const { changing, prefix, self } = this.#openSubject(at);
    const parameters = [...this.parameters, ...changing];
    const bound = indexLocals(this.#cx, inductive, parameters);
    const motive = lambdaOver(
      [...bound.indices, bound.self],
      this.#claim(at, [...changing, ...bound.indices], bound.self),
    );
    const branches = cases.map((handler, index) => {
      const { locals, fields } = constructorFields(this.#cx, inductive, index, parameters);
      const args = fields.flatMap((field) => {
        const call = this.#onRecursive(field, lambdaOver, (target, rest, part) =>
          mkApp(calls[target], [...rest, part]),
        );
        return call ? [field, call] : [field];
      });
      return lambdaOver(locals, mkApp(handler, [...changing, ...args]));
    });
    return lambdaOver([...prefix, self], mkMatch(inductive.name, motive, self, branches));
  }

  #claim(at: number, args: readonly Term[], value: Term): Term {
    return mkApp(this.motives[at], this.#subjects[at].dependent ? [...args, value] : args);
  }

  /** For a field of type `forall ys, I args`, where I is a subject: `build`'s result, closed over the `ys`. */
  #onRecursive(
    field: Local,
    close: (locals: readonly Local[], body: Term) => Term,
    build: (target: number, args: readonly Term[], part: Term) => Term,
  ): Term | undefined {
    if (field.value) return undefined;
    const { locals, body } = openPi(this.#cx, field.type);
    const instance = asInductive(this.#cx, body);
    const target = this.#subjects.findIndex(({ inductive }) => inductive.name === instance?.inductive.name);
    if (!instance || target === -1) return undefined;
    const args = [...instance.parameters.slice(this.parameters.length), ...instance.indices];
    return close(locals, build(target, args, mkApp(field, locals)));
  }

  #changingParameters({ type, parameterCount }: Inductive): Local[] {
    return openPi(this.#cx, instantiatePi(type, this.parameters), parameterCount - this.parameters.length).locals;
  }

  #openSubject(at: number): Readonly<{ changing: readonly Local[]; prefix: readonly Local[]; self: Local }> {
    const { inductive } = this.#subjects[at];
    const changing = this.#changingParameters(inductive);
    const { indices, self } = indexLocals(this.#cx, inductive, [...this.parameters, ...changing]);
    return { changing, prefix: [...changing, ...indices], self: mkLocal(nameAfterType(self.type), self.type) };
  }

  #fresh(base: string): string {
    const count = this.#counts.get(base) ?? 0;
    this.#counts.set(base, count + 1);
    return count === 0 ? base : `${base}${count - 1}`;
  }
}

/** Names the anonymous products that are depended on, so that they can be printed and passed by name. */
function withNamedBinders(type: Term): Term {
  if (type.kind !== "pi") return type;
  const name = type.name === "_" && mentionsBound(type.body, 0) ? nameAfterType(type.type) : type.name;
  return mkPi(name, type.type, withNamedBinders(type.body));
}

/** One principle for each subject.  */
export function buildEliminators(cx: Context, subjects: readonly Subject[]): Eliminator[] {
  const builder = new Builder(cx, subjects);
  const cases = subjects.map(({ inductive }, at) =>
    inductive.constructors.map((_, index) => builder.caseOf(at, index)),
  );
  const calls = subjects.map((_, at) => mkLocal("F", builder.conclusionOf(at)));
  const bodies = subjects.map((_, at) => builder.bodyOf(at, cases[at], calls));
  const isRecursive = bodies.some((body) => mentionsLocal(body, (local) => calls.includes(local)));
  const functions = calls.map(({ name, type }, at) => {
    const { parameterCount, indexCount } = subjects[at].inductive;
    const decreasing = parameterCount - builder.parameters.length + indexCount;
    return { name: at === 0 ? name : `${name}${at - 1}`, type, body: abstract(bodies[at], calls), decreasing };
  });
  const locals = [...builder.parameters, ...builder.motives, ...cases.flat()];
  return calls.map(({ type }, at) => ({
    locals,
    conclusion: type,
    body: isRecursive ? mkFix(functions, at) : bodies[at],
  }));
}

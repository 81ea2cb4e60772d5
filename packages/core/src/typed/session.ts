/** The whole way from a checked file to the typed language, for any typed target. */
import type { Job } from "../backend.ts";
import { type Diagnostic, fail } from "../diagnostics/diagnostic.ts";
import type { Span } from "../diagnostics/source.ts";
import { classify } from "../erasure/classify.ts";
import { eraseAlias, eraseInductive, eraseScheme } from "../erasure/types.ts";
import type { Origin } from "../front-end/program.ts";
import { isMarked } from "../interface/directives.ts";
import { type LinkedModule, linkExports, linkTerm } from "../interface/linker.ts";
import { lastComponent } from "../interface/names.ts";
import type { ExportedValue } from "../interface/types.ts";
import type { Context } from "../kernel/context.ts";
import type { Term } from "../kernel/term.ts";
import { linkNatives } from "../lambda-box/link-natives.ts";
import { printLambdaBox } from "../lambda-box/print.ts";
import type { Entry, Expr, GlobalName, Inductive, Program } from "../lambda-box/syntax.ts";
import { data } from "../natives/builders.ts";
import { hasInvariant, hasPreconditions } from "./invariants.ts";
import { leavesOf, type Remapping } from "./printing/remapping.ts";
import { writeCertificate } from "./source/certificate.ts";
import { SourceTransformer } from "./source/transform.ts";
import { type Alias, Inexpressible, partsOfType, type Scheme, type Type } from "./syntax.ts";
import { type Refusal, Typer } from "./typer.ts";

export const typedStages: readonly string[] = ["certificate", "lambda-box"];

export type TypedTarget = Readonly<{
  /** As messages call it. */
  language: string;
  remapping: Remapping;
  /** The target's last word on a body, before it is typed. */
  adapt(name: GlobalName, body: Expr): Expr;
  /** For a target that can call JavaScript: the program, with constants that the target provides for `foreign` nodes. */
  host?(linked: LinkedModule, schemeOf: (name: GlobalName) => Scheme): Program;
}>;

/** Why an export that has a type cannot be offered. The title completes "because …". */
export type Obstacle = Readonly<{ title: string; hint?: string }>;

const keptBy = (origin: Origin | undefined): string[] =>
  (origin?.comments.directives ?? []).flatMap(({ name, text }) => (name === "keep" ? text.trim().split(/\s+/) : []));

export class TypedSession {
  readonly language: string;
  readonly linked: LinkedModule;
  /** Those of `linked`, as the target calls its host. */
  readonly entries: readonly Entry[];
  readonly typer: Typer;
  /** A data type as erasure gives it, with its logical fields. */
  readonly inductive: (name: GlobalName) => Inductive;
  readonly #job: Job;
  readonly #cx: Context;

  /** Types what `term` needs, or without one what the file's exports need. */
  constructor(job: Job, target: TypedTarget, term?: Term) {
    const { checked } = job;
    this.#job = job;
    this.language = target.language;
    this.#cx = { env: checked.env, unfoldsOpaque: true };
    const transformer = new SourceTransformer(checked);
    const isReplaced = (name: GlobalName): boolean => target.remapping.get(name)?.span !== undefined;
    const erasure = { transform: transformer.transform, isProvided: isReplaced };
    this.linked = term ? linkTerm(checked, term, erasure) : linkExports(checked, job.options.only, erasure);
    job.emit("certificate", () => writeCertificate(checked, transformer.changes));
    job.emit("lambda-box", () => printLambdaBox(this.linked.program));

    const program = linkNatives(target.host?.(this.linked, (name) => this.schemeOf(name)) ?? this.linked.program);
    this.entries = program.entries;
    const isHosts = (name: GlobalName): boolean =>
      program.constants.has(name) && !this.linked.program.constants.has(name);
    const inductives = new Map(program.inductives);
    const inductive = (name: GlobalName): Inductive => {
      const found = inductives.get(name) ?? checked.code?.inductive(name) ?? eraseInductive(this.#cx, name);
      inductives.set(name, found);
      return found;
    };
    this.inductive = inductive;
    this.typer = new Typer(program, {
      inductive,
      isStable: (name) => checked.originOf(name)?.local === false || !checked.env.find(name),
      // Values that leave the target are laid out without logical fields.
      kept: (name) =>
        (term || target.host) && checked.env.find(name)?.kind === "inductive" ? [] : keptBy(checked.originOf(name)),
      isProvided: (name) => target.remapping.has(name) || isHosts(name),
      isReplaced: (name) => isReplaced(name) || isHosts(name),
      isLazy: (name) => isMarked(checked.originOf(name), "lazy"),
      adapt: target.adapt,
    });
  }

  /** What ML can express of the type of a constant, before it is deboxed. */
  schemeOf(name: GlobalName): Scheme {
    return this.erase(this.#cx.env.constant(name).type);
  }

  erase(type: Term): Scheme {
    return eraseScheme(this.#cx, type);
  }

  /** The file's own type synonyms and data types, where ML can express them. */
  declaredTypes(): Readonly<{ aliases: Alias[]; types: Type[] }> {
    const [aliases, types]: [Alias[], Type[]] = [[], []];
    // A module alias offers the same global again.
    const origins = new Map(leavesOf(this.#job.checked.members).map(({ global, origin }) => [global, origin]));
    for (const [name, origin] of origins) {
      const declaration = this.#cx.env.find(name);
      if (!declaration || origin?.local || classify(this.#cx, declaration.type) !== "type") continue;
      try {
        if (declaration.kind === "inductive") types.push(data(this.typer.dataTypes.get(name).name));
        else if (declaration.body.kind === "transparent") {
          const { typeVariables, type: erased } = eraseAlias(this.#cx, name);
          const type = this.typer.dataTypes.convert(erased, () => ({ kind: "unknown" }));
          if (partsOfType(type).every(({ kind }) => kind !== "unknown")) aliases.push({ name, typeVariables, type });
        }
      } catch (error) {
        // A definition that uses the type is refused in its own right.
        if (!(error instanceof Inexpressible)) throw error;
      }
    }
    return { aliases, types };
  }

  /** Whether only the module may build values of the data type. */
  isAbstract(name: GlobalName): boolean {
    if (this.#cx.env.find(name)?.kind !== "inductive") return true;
    return isMarked(this.#job.checked.originOf(name), "opaque") || hasInvariant({ env: this.#cx.env }, name);
  }

  /** Whether a caller that respects the constant's ML type could still break its assumptions. */
  hasPreconditions(name: GlobalName): boolean {
    const { env } = this.#cx;
    return hasPreconditions({ env }, env.constant(name).type);
  }

  /**
   * Warns that an export is left out, or fails if it was asked for by name. One that the user did not write, such as a
   * projection, goes quietly.
   */
  leaveOut({ qualifiedName, global = "" }: ExportedValue, why: Refusal | Obstacle): undefined {
    const { checked, options, warn } = this.#job;
    const origin = checked.originOf(global);
    const isAskedFor = options.only?.includes(qualifiedName);
    if (origin?.generated && !isAskedFor) return;
    const consequence = `\`${qualifiedName}\` ${isAskedFor ? "cannot be" : "is not"} exported`;
    const span = origin?.span ?? { file: checked.files[0], start: 0, end: 0 };
    const complaint =
      "reason" in why
        ? this.explain(why, consequence, span)
        : { ...why, code: "not-offered", title: `${consequence}, because ${why.title}`, primary: { span } };
    if (isAskedFor) fail(complaint);
    warn({ severity: "warning", ...complaint });
  }

  /** Points at the last definition of the user's on the way to the fault, or else at `fallback`. */
  explain({ path, reason }: Refusal, consequence: string, fallback?: Span): Omit<Diagnostic, "severity"> {
    const { checked } = this.#job;
    const culprit = path.findLast((name) => checked.originOf(name));
    const span = checked.originOf(culprit ?? "")?.span ?? fallback ?? { file: checked.files[0], start: 0, end: 0 };
    const [subject, language] = [lastComponent(path.at(-1) as GlobalName), this.language];
    const callers = path.slice(0, -1).filter((name) => checked.env.find(name));
    return {
      code: "not-expressible",
      title: `${consequence}: ${language} cannot express \`${subject}\`, because ${reason}`,
      primary: { span },
      notes: [
        `${language} has no types that are computed from values, and no arguments that stay polymorphic.`,
        ...(callers.length > 0 ? [`It is reached through ${callers.map(lastComponent).join(", then ")}.`] : []),
      ],
      hint: "Give the alternatives an inductive type of their own, or compile this file to WebAssembly.",
    };
  }
}

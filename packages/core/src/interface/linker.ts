/** Turns a checked file into a λ□T program, whose entries guard its exports, and the interface that describes them. */
import { type Diagnostic, fail } from "../diagnostics/diagnostic.ts";
import type { Span } from "../diagnostics/source.ts";
import { Eraser, type EraserOptions } from "../erasure/eraser.ts";
import { withinLimits } from "../erasure/limits.ts";
import type { CheckedProgram, Member } from "../front-end/program.ts";
import type { GlobalName, Term } from "../kernel/term.ts";
import type * as LB from "../lambda-box/syntax.ts";
import { bind, variable } from "../natives/builders.ts";
import { box, Undecidable } from "./checks/code.ts";
import { Crossing, viewsOf } from "./checks/crossing.ts";
import { Describer } from "./describe.ts";
import { importOf, isMarked } from "./directives.ts";
import { Entries } from "./entries.ts";
import { lastComponent } from "./names.ts";
import { selectExports } from "./selection.ts";
import type { Export, ExportedValue, ModuleInterface } from "./types.ts";
import type { Views } from "./views.ts";

export type LinkedModule = Readonly<{
  interface: ModuleInterface;
  program: LB.Program;
  warnings: readonly Diagnostic[];
}>;

type Erasure = Pick<EraserOptions, "transform" | "isProvided">;

/** Offers what `selectExports` chooses. Throws a `CompileError` if an export could run an axiom. */
export function linkExports(checked: CheckedProgram, only?: readonly string[], erasure?: Erasure): LinkedModule {
  const linker = new Linker(checked, erasure, only);
  return linker.finish(linker.members(selectExports(checked, only), ""));
}

/** Offers one lazy constant, `result`, whose value comes out as it lies in memory. */
export function linkTerm(checked: CheckedProgram, term: Term, erasure?: Erasure): LinkedModule {
  const linker = new Linker(checked, erasure);
  return linker.finish([linker.result(term)]);
}

const explainSkippedLemma = (name: string, span: Span): Diagnostic => ({
  severity: "warning",
  code: "skipped-export",
  title: `\`${name}\` is not exported, because only Coq can build its code from its tactic script`,
  primary: { span },
  hint: "Make it `Local` if only proofs use it. To export it, end it with `Defined`, which calls for Coq.",
});

class Linker {
  readonly #checked: CheckedProgram;
  readonly #only: readonly string[];
  readonly #start: Span;
  readonly #eraser: Eraser;
  readonly #views: Views;
  readonly #crossing: Crossing;
  readonly #entries = new Entries();
  readonly #describer: Describer;
  readonly #warnings: Diagnostic[] = [];

  constructor(checked: CheckedProgram, erasure?: Erasure, only: readonly string[] = []) {
    this.#checked = checked;
    this.#only = only;
    this.#start = { file: checked.files[0], start: 0, end: 0 };
    this.#eraser = new Eraser(checked.env, {
      ...erasure,
      provided: checked.code,
      reuse: checked.reuse,
      bodies: (name) => this.#imported(name),
      spanOf: (name) => checked.originOf(name)?.span,
      span: this.#start,
    });
    this.#views = viewsOf(checked, this.#eraser);
    this.#crossing = new Crossing(this.#views, this.#eraser);
    this.#describer = new Describer(this.#crossing, this.#entries);
  }

  finish(exports: readonly Export[]): LinkedModule {
    // Erasure finds the imports, whose types may add appliers to the entries.
    const program = { ...this.#eraser.program(this.#entries.all), entries: this.#entries.all };
    const { foreigns, phrases } = this.#crossing.boundary;
    return { interface: { exports, foreigns, phrases }, program, warnings: this.#warnings };
  }

  result(term: Term): ExportedValue {
    const name = "result";
    const entry = this.#entries.add({
      name,
      params: [],
      body: withinLimits(this.#start, () => this.#eraser.term(term)),
    });
    const signature = { typeVariables: [], params: [], result: { kind: "raw" } } as const;
    return {
      kind: "function",
      name,
      qualifiedName: name,
      doc: undefined,
      coqType: () => "",
      signature,
      preconditions: [],
      entry,
    };
  }

  members(members: readonly Member[], prefix: string): Export[] {
    return members.flatMap((member): Export[] => {
      const { name } = member;
      if (member.kind === "module")
        return [{ kind: "module", name, members: this.members(member.members, `${prefix}${name}.`) }];
      if (this.#isSkippedLemma(member.global) && !this.#only.includes(prefix + name)) {
        this.#warnings.push(explainSkippedLemma(prefix + name, member.origin?.span ?? this.#start));
        return [];
      }
      try {
        return [withinLimits(member.origin?.span ?? this.#start, () => this.#value(member, prefix + name))];
      } catch (error) {
        if (!(error instanceof Undecidable)) throw error;
        if (member.origin && !member.origin.generated)
          this.#warnings.push({
            severity: "warning",
            ...this.#explain(error, `\`${prefix}${name}\` is not exported`, member.origin.span),
          });
        return [];
      }
    });
  }

  /** Such as a `reflect` lemma: it has code, but `Qed` says that it is there for proofs, so the file must do without it. */
  #isSkippedLemma(name: GlobalName): boolean {
    const { env, code, originOf } = this.#checked;
    const { body } = env.constant(name);
    return !code && body.kind === "skipped" && !body.transparent && originOf(name) !== undefined;
  }

  #value({ name, global, origin }: Exclude<Member, { kind: "module" }>, qualifiedName: string): ExportedValue {
    const { type } = this.#checked.env.constant(global);
    const isTrusted = isMarked(origin, "trust");
    const opened = this.#views.openFunction(type);
    const params = opened.params.map(({ local, role }) => (role === "value" ? { name: local.name } : undefined));
    const args = params.map((param) => (param ? variable(param) : box));
    const { body, assumed } = this.#crossing.write(isTrusted, () =>
      this.#crossing.callIn(opened, { kind: "global", name: global }, args),
    );
    const hypotheses = opened.params.filter(({ role }) => role === "proof").map(({ local }) => local.type);
    return {
      kind: params.length > 0 || isMarked(origin, "lazy") ? "function" : "constant",
      name,
      qualifiedName,
      global,
      doc: origin?.comments.doc,
      coqType: this.#printer(type),
      signature: this.#describer.signature(opened, { isTrusted, asBytes: isMarked(origin, "bytes") }),
      preconditions: hypotheses.map((each) => ({ text: this.#views.print(each), isChecked: !assumed.includes(each) })),
      entry: this.#entries.add({
        name: qualifiedName,
        params: params.filter((param) => param !== undefined).slice(),
        body,
      }),
    };
  }

  /** Made apart, so that it keeps nothing else of the export alive. */
  #printer(type: Term): () => string {
    return () => this.#views.print(type);
  }

  /** The code of an `@import` axiom: the host's value, let in like an argument. */
  #imported(name: GlobalName): LB.Expr | undefined {
    const origin = this.#checked.originOf(name);
    const { type, body } = this.#checked.env.constant(name);
    const directive = body.kind === "axiom" ? importOf(origin) : undefined;
    if (!origin || !directive) return undefined;
    const axiom = lastComponent(name);
    const isTrusted = isMarked(origin, "trust");
    const { boundary } = this.#crossing;
    const described = this.#describer.type(type, { isTrusted, asBytes: isMarked(origin, "bytes") });
    const fetched = boundary.foreign({ kind: "import", axiom: name, ...directive, type: described }, []);
    const admit = (value: LB.Expr): LB.Expr =>
      this.#crossing.cross("in", this.#views.of(type), value, boundary.outermost(`: ${axiom}`), (crossed) => crossed);
    try {
      return this.#crossing.write(isTrusted, () => bind(fetched, admit)).body;
    } catch (error) {
      if (!(error instanceof Undecidable)) throw error;
      return fail(this.#explain(error, `\`${axiom}\` cannot be imported`, origin.span));
    }
  }

  #explain({ subject }: Undecidable, consequence: string, span: Span): Omit<Diagnostic, "severity"> {
    const view = this.#views.of(subject);
    const text = `\`${this.#views.print(subject)}\``;
    const claim = view.kind === "logical" ? text : `that a value has the type ${text}`;
    return {
      code: "undecidable-precondition",
      title: `${consequence}, because Bantam cannot check ${claim}`,
      primary: { span },
      notes: ["A caller could break this assumption, and the proofs that rest on it would no longer hold."],
      hint: "State the condition with a boolean function, mark the definition `(* @trust *)` to vouch for it, or make it `Local`.",
    };
  }
}

/** Coq's commands as written. A statement and its whole proof are one command. */
import type { Diagnostic } from "../../diagnostics/diagnostic.ts";
import type { Span } from "../../diagnostics/source.ts";
import type { NotationDefinition, NotationSyntax } from "./notations.ts";
import type { Proof } from "./proofs.ts";
import type { Binder, FieldValue, Implicitness, Name, RecursionOrder, SortName, Term } from "./terms.ts";

/** `(* @name text *)`. */
export type Directive = Readonly<{ span: Span; name: string; text: string }>;

/** The comments just before a command, a constructor or a field. */
export type Comments = Readonly<{ doc?: string; directives: readonly Directive[] }>;

/** `#[name]`, `#[name="value"]` or `#[name(args)]`. */
export type Attribute = Readonly<{ span: Span; name: string; value?: string; args: readonly Attribute[] }>;

export type CommandHeader = Readonly<{
  span: Span;
  /** The words that open the command, for messages: "Lemma", "Variables", "Hint". */
  keyword: string;
  comments: Comments;
  /** From `Local`, `Global`, `#[local]`, `#[global]` or `#[export]`. */
  locality?: "local" | "global" | "export";
  /** From `Program` or `#[program]`. */
  program: boolean;
  /** All other attributes. The prefixes `Polymorphic`, `Private` and so on arrive here in lower case. */
  attributes: readonly Attribute[];
}>;

/** `cbv beta delta [f g]`, `compute`, `unfold f, g`. `except` is the minus of `-[f g]`. */
export type Reduction = Readonly<{
  span: Span;
  strategy: "compute" | "cbv" | "lazy" | "vm_compute" | "native_compute" | "cbn" | "simpl" | "hnf" | "red" | "unfold";
  /** Empty when none is written, which means all. */
  flags: readonly ("beta" | "delta" | "iota" | "zeta" | "match" | "fix" | "cofix")[];
  constants?: Readonly<{ except: boolean; names: readonly Name[] }>;
}>;

export type DefinitionBody = Readonly<{ kind: "value"; value: Term; reduction?: Reduction }> | Proof;

export type Statement = Readonly<{ name: Name; binders: readonly Binder[]; type: Term }>;

export type FixpointDefinition = Readonly<{
  span: Span;
  name: Name;
  binders: readonly Binder[];
  order?: RecursionOrder;
  type?: Term;
  /** Absent when the command's `proof` builds it. */
  body?: Term;
}>;

export type Constructor = Readonly<{
  span: Span;
  comments: Comments;
  name: Name;
  binders: readonly Binder[];
  type?: Term;
  /** Written with `:>`. */
  coercion: boolean;
}>;

export type Field = Readonly<{
  span: Span;
  comments: Comments;
  attributes: readonly Attribute[];
  name: Name;
  binders: readonly Binder[];
  type?: Term;
  /** A defined field: `name : type := value`. */
  value?: Term;
  /** Written with `:>`: a coercion in a record, an instance in a class. */
  coercion: boolean;
  priority?: number;
  notations: readonly NotationDefinition[];
}>;

export type InductiveDefinition = Readonly<{
  span: Span;
  name: Name;
  /** `Record > name`: the constructor is a coercion. */
  coercion: boolean;
  /** With `(A : Type) | (n : nat)`, both sides. */
  parameters: readonly Binder[];
  /** How many of `parameters` stand before a `|`, when there is one. */
  uniformBinders?: number;
  type?: Term;
  /** `Class C := method : T.` has "constructors", with one constructor. */
  body:
    | Readonly<{ kind: "constructors"; constructors: readonly Constructor[] }>
    | Readonly<{ kind: "fields"; constructorName?: Name; fields: readonly Field[] }>;
}>;

export type ArgumentSpecification = Readonly<{ name: Name; implicitness: Implicitness; scope?: Name }>;

export type ModuleExpression = Readonly<{ span: Span }> &
  (
    | Readonly<{ kind: "name"; name: Name }>
    | Readonly<{ kind: "apply"; functor: ModuleExpression; argument: ModuleExpression }>
    | Readonly<{ kind: "with-definition"; signature: ModuleExpression; field: Name; value: Term }>
    | Readonly<{ kind: "with-module"; signature: ModuleExpression; field: Name; value: Name }>
  );

export type ImportMode = "import" | "export";

/** `(Import X Y : S)`. */
export type ModuleParameter = Readonly<{ names: readonly Name[]; signature: ModuleExpression; mode?: ImportMode }>;

/** `M`, or `M(a, t(..))` with `only`. */
export type ImportedModule = Readonly<{
  name: Name;
  only?: readonly Readonly<{ name: Name; withConstructors: boolean }>[];
}>;

/** `Import(notations) M`, or with `except`, `Import -(notations) M`. */
export type ImportCategories = Readonly<{ except: boolean; names: readonly Name[] }>;

export type Scheme = Readonly<{
  name?: Name;
  /** Induction and Minimality are recursive; Induction and Elimination are dependent. */
  kind: "Induction" | "Minimality" | "Elimination" | "Case";
  inductive: Name;
  sort: SortName;
}>;

type Form<Kind extends string, Fields = unknown> = Readonly<{ kind: Kind } & Fields>;

export type CommandForm =
  /** `keyword` is Definition, Example, Let, SubClass, Coercion or Canonical. */
  | Form<"definition", { name: Name; binders: readonly Binder[]; type?: Term; body: DefinitionBody }>
  /** Theorem, Lemma, Fact, Remark, Corollary, Proposition or Property; several statements are joined by `with`. */
  | Form<"theorem", { statements: readonly Statement[]; proof: Proof }>
  | Form<"goal", { type: Term; proof: Proof }>
  /** `sectionLocal` is `Let Fixpoint`. */
  | Form<
      "fixpoint",
      {
        corecursive: boolean;
        sectionLocal: boolean;
        functions: readonly FixpointDefinition[];
        notations: readonly NotationDefinition[];
        proof?: Proof;
      }
    >
  /** `keyword` is Inductive, CoInductive, Variant, Record, Structure or Class. */
  | Form<"inductive", { types: readonly InductiveDefinition[]; notations: readonly NotationDefinition[] }>
  /** `variable` is true of Variable(s) and Hypothesis(es), false of Axiom(s), Parameter(s) and Conjecture(s). */
  | Form<
      "assumption",
      { variable: boolean; groups: readonly Readonly<{ names: readonly Name[]; type: Term; coercion: boolean }>[] }
    >
  | Form<"context", { binders: readonly Binder[] }>
  /** `:= { f := x }` gives `fields`, `:= term` gives `value`; with neither, or under `#[refine]`, there is a `proof`. */
  | Form<
      "instance",
      {
        name?: Name;
        binders: readonly Binder[];
        type: Term;
        priority?: number;
        fields?: readonly FieldValue[];
        value?: Term;
        proof?: Proof;
      }
    >
  | Form<"declare-instance", { name: Name; binders: readonly Binder[]; type: Term; priority?: number }>
  | Form<"existing-instance", { names: readonly Name[]; priority?: number }>
  | Form<"existing-class", { name: Name }>
  /** `Coercion f : source >-> target`; a class is a name, "Funclass" or "Sortclass". */
  | Form<"coercion", { name: Name; identity: boolean; classes?: Readonly<{ source: Name; target: Name }> }>
  | Form<"canonical", { name: Name }>
  | Form<"scheme", { schemes: readonly Scheme[] }>
  | Form<"combined-scheme", { name: Name; parts: readonly Name[] }>
  /** `Scheme Equality for t`, or `Scheme Boolean Equality for t`. */
  | Form<"scheme-equality", { inductive: Name; booleanOnly: boolean }>
  /** `Next Obligation` and `Obligation 2 of f`. */
  | Form<"obligation", { index?: number; of?: Name; proof: Proof }>
  /** `Solve Obligations`, `Solve All Obligations`, and with `admit`, `Admit Obligations`. */
  | Form<"solve-obligations", { of?: Name; admit: boolean }>
  /** `Primitive name : type := #operation`, where `operation` is without its `#`. */
  | Form<"primitive", { name: Name; type?: Term; operation: Name }>
  /** `lists[0]` is the main list, and further ones follow commas. `flags` are as in "clear implicits", "rename". */
  | Form<"arguments", { name: Name; lists: readonly (readonly ArgumentSpecification[])[]; flags: readonly string[] }>
  | Form<"implicit-types", { groups: readonly Readonly<{ names: readonly Name[]; type: Term }>[] }>
  | Form<"generalizable", { variables: "all" | "none" | readonly Name[] }>
  /** `Opaque f g`, `Transparent f`, and with `forClasses`, `Typeclasses Opaque f`. */
  | Form<"opacity", { opaque: boolean; forClasses: boolean; names: readonly Name[] }>
  /** `Set Implicit Arguments` has the `name` "Implicit Arguments" and the value true; `Unset` gives false. */
  | Form<"option", { name: string; value: boolean | number | string }>
  /** `Infix "+" := f` arrives as the notation `"x + y" := f x y`, with variables that users cannot write. */
  | Form<"notation", NotationDefinition>
  | Form<"reserved-notation", { syntax: NotationSyntax }>
  | Form<"abbreviation", { name: Name; parameters: readonly Name[]; body: Term; onlyParsing: boolean }>
  | Form<"custom-entry", { name: Name }>
  /** `Number Notation type parser printer : scope`, and `String Notation`. */
  | Form<"literal-notation", { literal: "number" | "string"; type: Name; parser: Name; printer: Name; scope: Name }>
  | Form<"declare-scope" | "open-scope" | "close-scope" | "undelimit-scope", { scope: Name }>
  | Form<"delimit-scope", { scope: Name; key: Name }>
  | Form<"bind-scope", { scope: Name; classes: readonly Name[] }>
  | Form<"section", { name: Name }>
  /** Closes a section, a module or a module type. */
  | Form<"end", { name: Name }>
  /**
   * `Module M params : sealedBy <: checkedAgainst := a <+ b`, or `Module Type` when `isType`.
   * With an empty `body` it stays open until its `End`.
   */
  | Form<
      "module",
      {
        isType: boolean;
        name: Name;
        mode?: ImportMode;
        parameters: readonly ModuleParameter[];
        sealedBy?: ModuleExpression;
        checkedAgainst: readonly ModuleExpression[];
        body: readonly ModuleExpression[];
      }
    >
  | Form<
      "declare-module",
      { name: Name; mode?: ImportMode; parameters: readonly ModuleParameter[]; signature: ModuleExpression }
    >
  | Form<"include", { modules: readonly ModuleExpression[] }>
  | Form<
      "require",
      { from?: Name; mode?: ImportMode; categories?: ImportCategories; modules: readonly ImportedModule[] }
    >
  | Form<"import", { mode: ImportMode; categories?: ImportCategories; modules: readonly ImportedModule[] }>
  | Form<"check", { term: Term }>
  /** `Eval reduction in term`; `Compute` has the strategy vm_compute. */
  | Form<"eval", { reduction: Reduction; term: Term }>
  /** `Print name`, `About name`, `Print Assumptions name`. */
  | Form<"print", { what: "definition" | "about" | "assumptions"; name: Name }>
  /** `Fail command`, or with `expectSuccess`, `Succeed command`. Neither keeps the command's effects. */
  | Form<"fail", { expectSuccess: boolean; command: Command }>
  /** `Hint Resolve a b : db`. For Extern, `names` are those of its pattern. `Hint Mode C + -` has the `mode` "+-". */
  | Form<
      "hint",
      { hint: string; names: readonly Name[]; priority?: number; mode?: string; databases: readonly string[] }
    >
  /** No bearing on any program: Ltac, Search, Extraction and the like, with any proof that it opens. */
  | Form<"ignored", { proof?: Proof }>
  /** A syntax error or an unsupported construct. `declares` has the names it was seen to define, to avoid echoes. */
  | Form<"invalid", { diagnostic: Diagnostic; declares: readonly Name[] }>;

export type Command = CommandHeader & CommandForm;

export type CommandOf<Kind extends Command["kind"]> = Command & Readonly<{ kind: Kind }>;

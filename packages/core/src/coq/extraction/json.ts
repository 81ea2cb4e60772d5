/** What `Extraction Language JSON` writes. Types and proofs are gone, and so are the arguments that carried them. */

export type Type =
  | Readonly<{ what: "type:arrow"; left: Type; right: Type }>
  | Readonly<{ what: "type:glob"; name: string; args: readonly Type[] }>
  | Readonly<{ what: "type:var"; name: string }>
  /** Counts from 1. */
  | Readonly<{ what: "type:varidx"; name: number }>
  | Readonly<{ what: "type:dummy" | "type:unknown" | "type:axiom" }>;

export type Pattern =
  | Readonly<{ what: "pat:constructor"; name: string; argnames: readonly string[] }>
  | Readonly<{ what: "pat:rel"; name: string }>
  | Readonly<{ what: "pat:wild" }>;

export type Case = Readonly<{ pat: Pattern; body: Expr }>;

export type Expr =
  | Readonly<{ what: "expr:rel" | "expr:global"; name: string }>
  /** May have no `argnames`. */
  | Readonly<{ what: "expr:lambda"; argnames: readonly string[]; body: Expr }>
  | Readonly<{ what: "expr:apply"; func: Expr; args: readonly Expr[] }>
  | Readonly<{ what: "expr:let"; name: string; nameval: Expr; body: Expr }>
  | Readonly<{ what: "expr:constructor"; name: string; args: readonly Expr[] }>
  | Readonly<{ what: "expr:case"; expr: Expr; cases: readonly Case[] }>
  | Readonly<{ what: "expr:coerce"; value: Expr }>
  | Readonly<{ what: "expr:fix"; funcs: readonly Readonly<{ name: string; body: Expr }>[]; for: number }>
  | Readonly<{ what: "expr:int"; int: string }>
  | Readonly<{ what: "expr:float"; float: string }>
  | Readonly<{ what: "expr:array"; elems: readonly Expr[]; default: Expr }>
  | Readonly<{ what: "expr:exception"; msg: string }>
  | Readonly<{ what: "expr:dummy" | "expr:axiom" }>;

export type Definition = Readonly<{ name: string; type: Type; value: Expr }>;

export type InductiveDeclaration = Readonly<{
  what: "decl:ind";
  name: string;
  argnames: readonly string[];
  constructors: readonly Readonly<{ name: string; argtypes: readonly Type[] }>[];
}>;

export type Alias = Readonly<{ what: "decl:type"; name: string; argnames: readonly string[]; value: Type }>;

export type Declaration =
  | InductiveDeclaration
  | Alias
  | (Readonly<{ what: "decl:term" }> & Definition)
  | Readonly<{ what: "decl:fixgroup"; fixlist: readonly Definition[] }>;

export type Module = Readonly<{ declarations: readonly Declaration[] }>;

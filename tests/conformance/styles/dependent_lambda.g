(* Dependently typed style: heterogeneous lists, well-typed terms and an optimiser, under `Set Implicit Arguments`. *)
Require Import List ZArith.
Set Implicit Arguments.
Set Asymmetric Patterns.

Section hlist.
  Variable A : Type.
  Variable B : A -> Type.

  Inductive hlist : list A -> Type :=
  | HNil : hlist nil
  | HCons : forall (x : A) (ls : list A), B x -> hlist ls -> hlist (x :: ls).

  Variable elm : A.

  Inductive member : list A -> Type :=
  | Here : forall ls, member (elm :: ls)
  | There : forall x ls, member ls -> member (x :: ls).

  Definition hhead x ls (h : hlist (x :: ls)) : B x :=
    match h in hlist l return match l with nil => unit | y :: _ => B y end with
    | HNil => tt
    | HCons _ _ v _ => v
    end.

  Definition htail x ls (h : hlist (x :: ls)) : hlist ls := match h with HCons _ _ _ rest => rest end.

  Fixpoint hget ls (m : member ls) : hlist ls -> B elm :=
    match m with
    | Here _ => fun h => hhead h
    | There _ _ m' => fun h => hget m' (htail h)
    end.
End hlist.

Arguments HNil {A B}.
Arguments HCons [A B x ls] _ _.
Arguments Here {A elm ls}.
Arguments There [A elm x ls] _.

Inductive type : Set := Int | Bool | Arrow : type -> type -> type | Prod : type -> type -> type.
Infix "-->" := Arrow (right associativity, at level 55).

Inductive term : list type -> type -> Type :=
| Const : forall G, Z -> term G Int
| Plus : forall G, term G Int -> term G Int -> term G Int
| IsZero : forall G, term G Int -> term G Bool
| If : forall G t, term G Bool -> term G t -> term G t -> term G t
| Pair : forall G a b, term G a -> term G b -> term G (Prod a b)
| Fst : forall G a b, term G (Prod a b) -> term G a
| Var : forall G t, member t G -> term G t
| App : forall G a b, term G (a --> b) -> term G a -> term G b
| Abs : forall G a b, term (a :: G) b -> term G (a --> b).
Arguments Const {G} _.

Fixpoint denote_type (t : type) : Set :=
  match t with
  | Int => Z
  | Bool => bool
  | a --> b => denote_type a -> denote_type b
  | Prod a b => denote_type a * denote_type b
  end%type.

Fixpoint denote G t (e : term G t) : hlist denote_type G -> denote_type t :=
  match e with
  | Const _ n => fun _ => n
  | Plus _ a b => fun s => (denote a s + denote b s)%Z
  | IsZero _ a => fun s => Z.eqb (denote a s) 0
  | If _ _ c a b => fun s => if denote c s then denote a s else denote b s
  | Pair _ _ _ a b => fun s => (denote a s, denote b s)
  | Fst _ _ _ p => fun s => fst (denote p s)
  | Var _ _ m => fun s => hget m s
  | App _ _ _ f a => fun s => (denote f s) (denote a s)
  | Abs _ _ _ body => fun s => fun x => denote body (HCons x s)
  end.

Definition as_const G t (e : term G t) : option Z := match e with Const _ n => Some n | _ => None end.

Fixpoint fold_constants G t (e : term G t) : term G t :=
  match e in term G t return term G t with
  | Plus _ a b =>
    let a' := fold_constants a in
    let b' := fold_constants b in
    match as_const a', as_const b' with
    | Some n, Some m => Const (n + m)
    | _, _ => Plus a' b'
    end
  | App _ _ _ f a => App (fold_constants f) (fold_constants a)
  | Abs _ _ _ body => Abs (fold_constants body)
  | other => other
  end.

Fixpoint size G t (e : term G t) : Z :=
  match e with
  | Plus _ a b | Pair _ _ _ a b => 1
  | App _ _ _ f a => 1 + size f + size a
  | Abs _ _ _ b => 1 + size b
  | _ => 0
  end.

Example twice : term nil ((Int --> Int) --> Int --> Int) :=
  Abs (Abs (App (Var (There Here)) (App (Var (There Here)) (Var Here)))).
Example program : term nil Int :=
  App (App twice (Abs (Plus (Var Here) (Plus (Const 1) (Const 20))))) (Plus (Const 2) (Const 3)).
Example choice : term nil Int := If (IsZero (Const 0)) (Fst (Pair (Const 7) twice)) (Const 8).

Definition main : list Z :=
  denote program HNil :: denote (fold_constants program) HNil :: denote choice HNil
  :: size program :: size (fold_constants program) :: nil.

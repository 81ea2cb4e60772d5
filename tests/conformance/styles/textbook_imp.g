(* Textbook style: a small imperative language, with its own grammar in a custom entry. *)
Set Warnings "-notation-overridden,-parsing,-deprecated-hint-without-locality".
From Coq Require Import Bool.Bool.
From Coq Require Import Init.Nat.
From Coq Require Import Arith.Arith.
From Coq Require Import Arith.EqNat. Import Nat.
From Coq Require Import Lia.
From Coq Require Import Lists.List. Import ListNotations.
From Coq Require Import Strings.String.
From Coq Require Import Logic.FunctionalExtensionality.
From Coq Require ZArith.

Definition store := string -> nat.
Definition assign (s : store) (x : string) (v : nat) : store := fun y => if String.eqb x y then v else s y.
Notation "x '!->' v ';' s" := (assign s x v) (at level 100, v at next level, right associativity).

Lemma assign_twice : forall s x a b, (x !-> a ; x !-> b ; s) = (x !-> a ; s).
Proof.
  intros. apply functional_extensionality. intros y. unfold assign.
  destruct (String.eqb x y); reflexivity.
Qed.

Inductive expr : Type :=
  | Lit (n : nat)
  | Var (x : string)
  | Add (a b : expr)
  | Sub (a b : expr)
  | Mul (a b : expr).

Inductive test : Type :=
  | Below (a b : expr)
  | Not (t : test).

Inductive stmt : Type :=
  | Skip
  | Store (x : string) (e : expr)
  | Then (a b : stmt)
  | Branch (t : test) (a b : stmt)
  | Loop (t : test) (body : stmt).

Coercion Var : string >-> expr.
Coercion Lit : nat >-> expr.

Declare Custom Entry imp.
Declare Scope imp_scope.
Notation "<{ e }>" := e (at level 0, e custom imp at level 99) : imp_scope.
Notation "( x )" := x (in custom imp, x at level 99) : imp_scope.
Notation "x" := x (in custom imp at level 0, x constr at level 0) : imp_scope.
Notation "f x .. y" := (.. (f x) .. y)
  (in custom imp at level 0, only parsing, f constr at level 0, x constr at level 9, y constr at level 9) : imp_scope.
Notation "x + y" := (Add x y) (in custom imp at level 50, left associativity).
Notation "x - y" := (Sub x y) (in custom imp at level 50, left associativity).
Notation "x * y" := (Mul x y) (in custom imp at level 40, left associativity).
Notation "x <= y" := (Below x y) (in custom imp at level 70, no associativity).
Notation "'~' t" := (Not t) (in custom imp at level 75, right associativity).
Notation "'skip'" := Skip (in custom imp at level 0) : imp_scope.
Notation "x := y" := (Store x y) (in custom imp at level 0, x constr at level 0, y at level 85, no associativity) : imp_scope.
Notation "x ; y" := (Then x y) (in custom imp at level 90, right associativity) : imp_scope.
Notation "'if' x 'then' y 'else' z 'end'" := (Branch x y z)
  (in custom imp at level 89, x at level 99, y at level 99, z at level 99) : imp_scope.
Notation "'while' x 'do' y 'end'" := (Loop x y) (in custom imp at level 89, x at level 99, y at level 99) : imp_scope.
Open Scope imp_scope.

Fixpoint value (s : store) (e : expr) : nat :=
  match e with
  | Lit n => n
  | Var x => s x
  | <{ a + b }> => value s a + value s b
  | <{ a - b }> => value s a - value s b
  | <{ a * b }> => value s a * value s b
  end.

Fixpoint holds (s : store) (t : test) : bool :=
  match t with
  | <{ a <= b }> => value s a <=? value s b
  | <{ ~ u }> => negb (holds s u)
  end.

Reserved Notation "s '=[' c ']=>' t" (at level 40, c custom imp at level 99, t constr at next level).

Inductive steps : stmt -> store -> store -> Prop :=
  | StepSkip : forall s, s =[ skip ]=> s
  | StepStore : forall s x e, s =[ x := e ]=> (x !-> value s e ; s)
  | StepThen : forall a b s t u, s =[ a ]=> t -> t =[ b ]=> u -> s =[ a ; b ]=> u
  where "s =[ c ]=> t" := (steps c s t).

Hint Constructors steps : core.
Ltac inv H := inversion H; subst; clear H.
Tactic Notation "finish" "by" tactic(t) := t; auto.

Theorem skip_changes_nothing : forall s t, s =[ skip ]=> t -> s = t.
Proof with auto.
  intros s t H. inv H...
Qed.

Notation "'LETOPT' x <== e1 'IN' e2" := (match e1 with | Some x => e2 | None => None end)
  (right associativity, at level 60).

Fixpoint run (fuel : nat) (s : store) (c : stmt) : option store :=
  match fuel with
  | O => None
  | S fuel' =>
    match c with
    | <{ skip }> => Some s
    | <{ x := e }> => Some (x !-> value s e ; s)
    | <{ a ; b }> => LETOPT t <== run fuel' s a IN run fuel' t b
    | <{ if t then a else b end }> => run fuel' s (if holds s t then a else b)
    | <{ while t do body end }> => if holds s t then LETOPT u <== run fuel' s body IN run fuel' u c else Some s
    end
  end.

Definition X : string := "X".
Definition Y : string := "Y".

Definition factorial (n : nat) : stmt :=
  <{ X := n; Y := 1;
     while ~ (X <= 0) do Y := Y * X; X := X - 1 end;
     if Y <= 100 then skip else Y := Y + 1 end }>.

Example three_factorial : option_map (fun s => s Y) (run 50 (fun _ => 0) (factorial 3)) = Some 6.
Proof. reflexivity. Qed.

Definition main : list BinNums.Z :=
  map (fun n => match run 50 (fun _ => 0) (factorial n) with Some s => BinInt.Z.of_nat (s Y) | None => BinNums.Z0 end)
      [0; 4; 5; 6].

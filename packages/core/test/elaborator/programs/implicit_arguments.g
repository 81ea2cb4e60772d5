Require Import List ZArith.
Import ListNotations.

Definition compose {A B C} (g : B -> C) (f : A -> B) x := g (f x).
Definition twice [A] (f : A -> A) := compose f f.
Check eq_refl : twice S 0 = 2.
Check eq_refl : compose (B := nat) S S 0 = 2.
Check eq_refl : @compose nat _ _ S S 0 = 2.
Check twice : forall A, (A -> A) -> A -> A.
Fail Check compose : forall A B C, (B -> C) -> (A -> B) -> A -> C.
Fail Check compose (D := nat).
Fail Check compose (B := nat) (B := nat).
Fail Definition empty := [].
Definition empty := nil (A := bool).

Definition middle (n : nat) {A} (x : A) {B} (y : B) := (n, x, y).
Check middle 1 true tt.
Check (middle 1 true) tt.
Check middle 1 (B := unit) true.
Definition braces_in_type : forall {A}, A -> A := fun _ x => x.
Definition braces_in_body := fun {A} (x : A) => x.
Check (braces_in_type 1, braces_in_body true).
Check let pick {A} (x _ : A) := x in (pick 1 2, pick true false).
Check fun (f : forall {A}, A -> A) => (f 1, f true).
Check (fix len {A} (l : list A) := match l with [] => 0 | _ :: t => S (len t) end).

Definition either (A B : Type) (x : A) : A + B := inl x.
Arguments either {A B} x, {A} B x, A B x.
Check either 1 : nat + bool.
Check either bool 1.
Check either nat bool 1.

Section Automatic.
  Set Implicit Arguments.
  Inductive tree (A : Type) := Leaf | Node (l : tree A) (x : A) (r : tree A).
  Fixpoint size A (t : tree A) := match t with Leaf _ => 0 | Node l _ r => size l + 1 + size r end.
  Check eq_refl : size (Node (Leaf _) 1 (Leaf _)) = 1.
  Definition flexible (P : nat -> Type) n (x : P n) := x.
  Check flexible (fun _ => bool) 0 true.
  Definition bounded n (h : n < 3) := n.
  Check fun h : 1 < 3 => bounded h.
  Unset Strict Implicit.
  Definition loose (P : nat -> Type) n (x : P n) := x.
  Check fun (P : nat -> Type) (x : P 0) => loose x.
  Fixpoint untyped x l := match l with [] => x | y :: t => untyped (x + y) t end.
  Set Strict Implicit.
  Set Contextual Implicit.
  Inductive maybe A := Nothing | Just (x : A).
  Check Nothing : maybe nat.
End Automatic.

(* An argument is read in the scope of its type, and so is a body; a cast or a local function gives none. *)
Definition double (z : Z) : Z := 2 * z.
Check eq_refl : double 4 = 8%Z.
Definition sign (b : bool) : Z := if b then 1 else let m := tt in -1.
Fixpoint count (n : nat) (from : Z) : Z := match n with O => from | S k => count k (from + 1) end.
Fail Check 1 : Z.
Fail Definition constant : nat -> Z := fun _ => 1.
Fail Definition ones : list Z := [1].
Fail Check let f (z : Z) := z in f 1.
Fail Check (-1)%nat.
Fail Check 0%positive.

Section Reserved.
  Implicit Types (b : bool) (l : list nat).
  Definition choose b l1 l' := if b then l1 else l'.
End Reserved.
Fail Check fun b => if b then 1 else 0.

(* Once a section variable is an argument, what it is applied to can no longer be inferred. *)
Section Family.
  Set Implicit Arguments.
  Context {F : nat -> Type}.
  Definition index_of k (x : F k) := k.
  Check fun x : F 0 => index_of x.
End Family.
Check index_of (F := fun _ => bool) 0 true.

Record late := { amount : Z }.
Definition amount_of (l : late) := amount l.
Declare Scope late_scope.
Notation "0" := (Build_late 0) : late_scope.
Bind Scope late_scope with late.
Check amount_of 0.

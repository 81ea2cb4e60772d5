(* Terms that have a typing, beside others that Coq cannot find one for. *)
Require Import List ZArith.
Import ListNotations.

Inductive vector (A : Type) : nat -> Type := vnil : vector A 0 | vcons n : A -> vector A n -> vector A (S n).

(* A predicate is found by taking arguments off the end, and never by abstraction. *)
Definition cast n m (v : vector nat n) (e : n = m) := eq_rect _ _ v _ e.
Fail Definition cast_inside n m (v : vector nat (S n)) (e : n = m) : vector nat (S m) := eq_rect _ _ v _ e.
Definition positive_number (n : nat) (above : n > 0) := exist _ n above.
Definition zero_on_the_left (n : nat) (same : 0 = n) := exist _ n same.
Fail Definition zero_on_the_right (n : nat) (same : n = 0) := exist _ n same.
Definition dynamic (A : Type) (a : A) := existT _ A a.
Fail Definition constant_family := existT _ 0 true.

(* A hole for a Type is no proposition, but the type of a binder may be. *)
Definition same_by_functions (P : Prop) : P <-> P := conj (fun x => x) (fun x => x).
Fail Definition same_by_id (P : Prop) : P <-> P := conj id id.

(* A predicate is not inferred from an argument that becomes known only later. *)
Definition moved_from (n m : nat) (e : n = m) := eq_rect n _ true _ e.
Fail Definition moved (n m : nat) (e : n = m) := eq_rect _ _ true _ e.

(* While the monad is unknown, so is the type of what it binds. *)
Class Monad (m : Type -> Type) := { ret : forall {A}, A -> m A; bind : forall {A B}, m A -> (A -> m B) -> m B }.
#[export] Instance option_monad : Monad option :=
  { ret := @Some; bind A B m next := match m with Some a => next a | None => None end }.
Definition first_by_pattern (p : option (nat * nat)) : option nat := bind p (fun '(a, b) => ret a).
Fail Definition first_by_let (p : option (nat * nat)) : option nat := bind p (fun q => let (a, b) := q in ret a).

(* A return type may mention a call that is matched, but not compute on it. *)
Definition family (f : nat -> bool) (P : bool -> Type) (a : P true) (b : P false) : P (f 0) :=
  match f 0 with true => a | false => b end.
Fail Definition computed (f : nat -> bool) : if f 0 then nat else bool := match f 0 with true => 0 | false => true end.

(* What is matched later sees the constructor that a variable was found to be. *)
Fixpoint call_first (l : list nat) : nat :=
  match l with [] => 0 | _ :: r => match call_first r, r with 0, [] => 1 | _, _ => 2 end end.
Fail Fixpoint call_second (l : list nat) : nat :=
  match l with [] => 0 | _ :: r => match r, call_second r with [], 0 => 1 | _, _ => 2 end end.
Check fun (l : list nat) (f : list nat -> bool) =>
  eq_refl : match l, f l with [], true => 1 | _, _ => 2 end = match l with [] => if f [] then 1 else 2 | _ => 2 end.
Fixpoint index (l : list nat) : Type := match l with [] => Empty_set | _ :: r => unit + index r end.
Fixpoint position (l : list nat) (i : index l) : nat :=
  match l, i with [], none => match none with end | _ :: _, inl _ => 0 | _ :: r, inr j => S (position r j) end.

(* Two matches that compute a type differ if their sorts do. *)
Definition small (b : bool) := if b then nat else bool.
Definition large (b : bool) : Type := if b then nat else bool.
Fail Definition enlarge b (x : small b) : large b := x.
Definition pick (b : bool) := match b return (if b then nat else bool) with true => 0 | false => true end.
Definition pick_small b : small b := pick b.
Fail Definition pick_large b : large b := pick b.

(* A cast counts for universes and for recursion, and at the top of a definition for scopes. *)
Fail Check (nat : Type) : Set.
Fail Fixpoint in_cast (n : nat) := 0 : id (fun _ => nat) (in_cast n).
Definition five := 5 : Z.

(* Under a mode, the search waits for the argument. *)
Class Size (A : Type) := size : A -> nat.
#[export] Instance bool_size : Size bool := fun _ => 1.
Definition guessed x := size x.
#[export] Hint Mode Size ! : typeclass_instances.
Fail Definition not_guessed x := size x.
Class Element (C E : Type) := { element : C -> E }.
#[export] Hint Mode Element + - : typeclass_instances.
#[export] Instance list_element : Element (list bool) bool := { element := hd true }.
Check eq_refl : size (element [false]) = 1.
Check eq_refl : list_element.(element) [false] = false.

(* A proof cannot implement a type, since the functor may match on it. *)
Module Type Boxes. Variant box (A : Type) : Type := Box (a : A). End Boxes.
Module Squashed. Variant box (A : Type) : Prop := Box (a : A). End Squashed.
Fail Module Unsquashed <: Boxes := Squashed.

(* A section variable is as rigid as any other. *)
Section AnyMonad.
  Context {m : Type -> Type} {M : Monad m}.
  Fail Definition branch (test : m bool) : m nat := bind test (fun b => if b then ret 1 else ret 2).
End AnyMonad.

(* In its own script, a function has no implicit arguments. *)
Fixpoint item {A} (l : list A) (n : nat) : n < length l -> A.
Proof.
  refine (match l, n with [], _ => fun empty => False_rect _ _ | x :: _, 0 => fun _ => x | _ :: r, S k => fun _ => item A r k _ end);
    simpl in *; [inversion empty | apply le_S_n; assumption].
Defined.
Check eq_refl : item [1; 2] 1 (le_n _) = 2.

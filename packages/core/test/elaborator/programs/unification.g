Require Import List Arith.
Import ListNotations.

Definition apply f (x : nat) : bool := f x.
Definition flip {A B C} (f : A -> B -> C) y x := f x y.
Check fun f x => f (x + 1) = true.
Check fun l => map (fun p => fst p + snd p) l.
Check fold_left (fun acc x => x :: acc) [1; 2] [].
Fail Check fun x => x x.
Fail Definition identity x := x.
Fail Check fun x : nat => x 1.
Fail Check [1; true].
Fail Check fun x : 3 => x.

(* The predicate is found from the expected type, after the arguments have been checked. *)
Definition reflexive (n : nat) : {m | m <= m} := exist _ n (le_n n).
Definition three : {n | n = 3} := exist _ 3 eq_refl.
Definition witness : exists n, n + n = 4 := ex_intro _ 2 eq_refl.
Definition packed : {n : nat & list bool} := existT _ 1 [true].
Definition both : {A : Type & A} := existT (fun A => A) nat 1.
Definition symmetric A (x y : A) (e : x = y) : y = x := eq_ind x (fun z => z = x) eq_refl y e.
Definition congruent (x y : nat) (e : x = y) : S x = S y := f_equal _ e.
Definition sum_to := nat_rect _ 0 (fun n total => S n + total).
Check eq_refl : sum_to 4 = 10.
Definition length' {A} : list A -> nat := list_rect _ 0 (fun _ _ n => S n).

Inductive vector (A : Type) : nat -> Type := vnil : vector A 0 | vcons n : A -> vector A n -> vector A (S n).
Arguments vnil {A}.
Arguments vcons {A n}.
Check vcons 1 (vcons 2 vnil) : vector nat (1 + 1).
Check fun n (v : vector nat (2 + n)) => (v : vector nat (S (S _))).
Check fun n m (v : vector nat (n + m)) => (v : vector nat (_ + m)).
Check fun (v : vector nat 1000) => (v : vector nat (S _)).
Fail Check fun n (v : vector nat (n + 0)) => (v : vector nat n).
Check let n := 2 in (vcons 1 (vcons 2 vnil) : vector _ n).
Check let T := nat in let x : T := 1 in [x; 2].
Check let x := 1 in (eq_refl : x = 1).
Check (eq_refl : (fun x => S x) = S).

Definition state S A := S -> A * S.
Definition lift {M : Type -> Type} {A} (m : M A) := m.
Check lift (Some 1).
Check fun m : state nat bool => lift m.

Check [nat; bool] : list Set.
Check (True * True)%type : Prop.
Definition small : Set := list (option nat).
Fail Check [True; nat].
Fail Check Type : Set.
Fail Check nat : Prop.
Fail Check forall P, P -> P /\ P.
Fail Definition large : Set := forall A : Set, A.
Definition polymorphic_id := @id (forall A : Set, A -> A) (fun _ x => x).

Fixpoint arity (n : nat) := match n with 0 => nat | S k => nat -> arity k end.
Fixpoint sum_all (n acc : nat) : arity n := match n with 0 => acc | S k => fun x => sum_all k (acc + x) end.
Check eq_refl : sum_all 3 0 1 2 3 = 6.

Fixpoint second_decreases (a b : nat) := match b with 0 => a | S k => second_decreases (S a) k end.
Fixpoint even n := match n with 0 => true | S k => odd true k end
with odd (flag : bool) n := match n with 0 => false | S k => even k end.
Fixpoint ackermann m := fix inner n :=
  match m with 0 => S n | S m' => match n with 0 => ackermann m' 1 | S n' => ackermann m' (inner n') end end.
Check eq_refl : ackermann 2 2 = 7.
Fail Fixpoint forever (a b : nat) : nat := forever b a.
Fail Fixpoint no_parameter : nat := 0.
Fail Fixpoint misnamed (a : nat) {struct b} := a.

Definition bidirectional (A : Type) (x : A) := x.
Arguments bidirectional {A} & x.
Check bidirectional (fun p => let (a, b) := p in a + b) : nat * nat -> nat.

Definition negate P (d : {P} + {~ P}) : {~ P} + {~ ~ P} :=
  match d with left p => right (fun n => n p) | right n => left n end.

Definition container : Set -> Set := list.
Definition of_numbers (F : Set -> Set) := F nat.
Check Some 1 : of_numbers option.

(* Past a dozen binders, branches are closed late. Here one is then put for a variable that is newer than its own. *)
Fixpoint late (n : nat) (s : nat + {z : nat | z = z}) (t : nat -> {z : nat | z = z} -> bool) {struct n}
    : nat -> {z : nat | z = z} -> bool :=
  match n return nat -> {z : nat | z = z} -> bool with
  | O =>
      fun a =>
        let b := 0 in let b := 0 in let b := 0 in let b := 0 in let b := 0 in
        let b := 0 in let b := 0 in let b := 0 in let b := 0 in let b := 0 in
        fun _ : {z : nat | z = z} => false
  | S m =>
      late m
        (match @None nat return nat + {z : nat | z = z} with None => s | Some x => @inl nat {z : nat | z = z} 0 end)
        (let y : bool := false in late m s t)
  end.

Record measured := { carrier_of : Type; measure_of : carrier_of -> nat }.
#[canonical] Definition measured_bool := {| carrier_of := bool; measure_of := fun b => if b then 1 else 0 |}.
Check eq_refl : measure_of _ true = 1.

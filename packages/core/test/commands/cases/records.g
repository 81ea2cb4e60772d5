(* Projections: dependent, defined, missing and primitive ones. *)
Record interval := { low : nat; width : nat; high := low + width; ordered : low <= high }.
Example high_computes : high {| low := 2; width := 0; ordered := le_n 2 |} = 2 := eq_refl.
Check (ordered : forall i, low i <= high i).

Record witness : Prop := { chosen : nat; positive : chosen > 0; trivial : True }.
Fail Check chosen. Fail Check positive.
Check (trivial : witness -> True).

Record anonymous := Anonymous { _ : nat; named : bool }.
Example named_computes : named (Anonymous 1 true) = true := eq_refl.

Record functor (F : Type -> Type) := { fmap {A B} (f : A -> B) : F A -> F B; pure : forall {A}, A -> F A }.
Definition options : functor option := {| fmap A B f o := option_map f o; pure A a := Some a |}.
Example mapped : fmap option options S (pure option options 1) = Some 2 := eq_refl.

Record wrapper {A : Type} := Wrap { unwrap : A }.
Example unwrapped : (Wrap nat 3).(unwrap) = 3 := eq_refl.

Reserved Notation "a ** b" (at level 40).
Record magma := { carrier :> Type; op : carrier -> carrier -> carrier where "a ** b" := (op a b); idem : forall a, a ** a = a }.
Check (fun (m : magma) (a : m) => idem m a).

Structure measured := Measured { thing : Type; size : thing -> nat }.
Canonical nat_measured := Measured nat (fun n => n).
Definition bool_measured := Measured bool (fun _ => 1).
Canonical Structure bool_measured.
Canonical pair_measured (a b : measured) := Measured (thing a * thing b) (fun p => size a (fst p) + size b (snd p)).
Example sizes : size _ (5, (true, 2)) = 8 := eq_refl.
Fail Check (size _ tt).

#[projections(primitive)] Record couple := Couple { one : nat; two : nat }.
Example eta (c : couple) : c = Couple (one c) (two c) := eq_refl.
Record plain := Plain { first : nat; second : nat }.
Fail Example no_eta (c : plain) : c = Plain (first c) (second c) := eq_refl.

Definition age := nat.
Identity Coercion age_nat : age >-> nat.
Coercion is_zero (n : nat) := Nat.eqb n 0.
Example through_identity : negb ((3 : age) : bool) = true := eq_refl.
Inductive tagged := Number :> nat -> tagged | Pair (a b : tagged).
Check (Pair 1 2).

Class Marked (n : nat) : Prop.
#[export] Instance marked_one : Marked 1 := {}.

Class Default (A : Type) := default : A.
Fail Check {| default := 3 |}.
Fail Check fun d : Default nat => match d with {| default := n |} => n end.

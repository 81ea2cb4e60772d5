(* One of everything that can cross to C. api.c calls it. *)
Require Import Ascii String List Arith NArith ZArith Uint63 Floats.
Import ListNotations.
Open Scope Z_scope.

(** A search tree. This text would close a comment */ and open one /* ??/ *)
Inductive tree (A : Type) := Leaf | Node (left : tree A) (key : A) (right : tree A).
Arguments Leaf {A}.
Arguments Node {A}.

Fixpoint insert {A} (less : A -> A -> bool) (x : A) (t : tree A) : tree A :=
  match t with
  | Leaf => Node Leaf x Leaf
  | Node l k r => if less x k then Node (insert less x l) k r else Node l k (insert less x r)
  end.

Fixpoint items {A} (t : tree A) : list A := match t with Leaf => [] | Node l k r => items l ++ k :: items r end.

Fixpoint full (depth : nat) : tree nat :=
  match depth with O => Leaf | S d => let t := full d in Node t d t end.

Record point := { x : Z; y : Z; label : string }.
Record wrapper := { unwrap : list Z }.
Inductive colour := Red | Green.

Definition shift (p : point) (d : Z) : point := {| x := x p + d; y := y p - d; label := label p ++ "!" |}.
Definition medley := (Some (-3), [Red; Green], ("a"%char, "010"%char, tt), {| unwrap := [1] |}, "say ""hi"""%string).
Definition total (l : list Z) : Z := fold_right Z.add 0 l.
Definition power (a b : Z) : Z := a ^ b.
Definition twice_int (n : int) : int := (n + n)%uint63.
Definition halve (f : float) : float := (f / 2)%float.
Definition range (n : nat) : list Z := map Z.of_nat (seq 0 n).

Definition adder (n : Z) : option (Z -> Z) := Some (fun m => m + n).
Definition then_increment (f : Z -> Z) : option (Z -> Z) := Some (fun m => f m + 1).
Definition apply_all {A B} (f : A -> B) (l : list A) : list B := map f l.
Definition identity {A} (_ : unit) : option (A -> A) := Some (fun a => a).
Definition with_closure (f : (Z -> Z) -> Z) : Z := f (Z.mul 3).

Definition divide (a b : Z) (_ : b <> 0) : Z := a / b.
Definition guarded (n : Z) : option (forall m : Z, m <> 0 -> Z) := Some (divide n).
Definition at_two (f : forall m : Z, m <> 0 -> Z) : Z := f 2 (fun H => match H with eq_refl => I end).
Definition count_positive (l : list {n : Z | n > 0}) : nat := List.length l.

Lemma false_lemma : forall n : nat, n <> O.
Admitted.
Definition predecessor (n : nat) : nat :=
  match n as m return m <> O -> nat with O => fun H => match H eq_refl with end | S p => fun _ => p end (false_lemma n).

(* @opaque *)
Inductive counter := Counter (n : nat).
Definition fresh_counter := Counter 0.
Definition tick (c : counter) : counter := match c with Counter n => Counter (S n) end.
Definition ticks (c : counter) : nat := match c with Counter n => n end.

Record injective := { code : nat; proof : forall n : nat, n = n }.
Definition some_injective : injective := {| code := 7; proof := fun n => eq_refl |}.

CoInductive stream := Cons (head : Z) (tail : stream).
CoFixpoint from (n : Z) : stream := Cons n (from (n + 1)).
Fixpoint take (n : nat) (s : stream) : list Z :=
  match n, s with O, _ => [] | S m, Cons h t => h :: take m t end.

(* @import weigh from "./host.js" *)
Axiom weigh : string -> Z -> Z.
(* @import offset from "./host.js" *)
Axiom offset : Z.
Definition weighed (s : string) : Z := weigh s 10 + offset.

Fixpoint even (n : nat) : bool := match n with O => true | S m => odd m end
with odd (n : nat) : bool := match n with O => false | S m => even m end.
Fixpoint count_on (n : nat) (k : Z -> Z) : Z := match n with O => k 0 | S m => count_on m (fun z => k (z + 1)) end.
Definition chain (n : nat) : Z := count_on n (fun z => z).

(* These names are the library's own in C. *)
Definition create := 1.
Definition show' := 2.
Module Nested. Definition α := 3. End Nested.

(* Point-free pipelines over streams, in Unicode, as a Haskell programmer writes them. *)
From Coq Require Import Utf8 ZArith List Program.Basics.
From Coq Require Streams.
Import ListNotations.
Local Open Scope program_scope.
Local Open Scope Z_scope.

Notation stream := Streams.Stream.
Infix ":::" := Streams.Cons (at level 60, right associativity).

CoFixpoint iterate {A} (f : A → A) (x : A) : stream A := x ::: iterate f (f x).
CoFixpoint scan {A B} (f : B → A → B) (b : B) (s : stream A) : stream B := b ::: scan f (f b (Streams.hd s)) (Streams.tl s).

Fixpoint take {A} (n : nat) (s : stream A) : list A :=
  match n with O => [] | S more => Streams.hd s :: take more (Streams.tl s) end.

Definition naturals := iterate Z.succ 1.
Definition factorials := scan Z.mul 1 naturals.
Definition differences (s : stream Z) := Streams.zipWith (flip Z.sub) s (Streams.tl s).
Definition sum_of_odd_squares : list Z → Z := fold_right Z.add 0 ∘ map (λ x, x * x) ∘ filter Z.odd.

Lemma take_length : ∀ A n (s : stream A), length (take n s) = n ∧ (n ≠ O → ∃ x, In x (take n s)).
Proof. induction n; simpl; split; try easy. - f_equal. apply IHn. - eauto. Qed.

Definition main : list Z :=
  (take 5 ∘ differences ∘ differences ∘ Streams.map (flip Z.pow 3)) naturals
  ++ [Streams.Str_nth 25 factorials; (sum_of_odd_squares ∘ take 100) naturals; apply (const 4) tt]
  ++ map (uncurry Z.gcd) (combine (take 4 (Streams.const 12)) (take 4 factorials)).

(* Deciding equality on [nat]. *)
Require Import Coq.Arith.PeanoNat Coq.Logic.Decidable.

Notation eq_nat_dec := Nat.eq_dec (only parsing).

Definition O_or_S (n : nat) : {m : nat | S m = n} + {0 = n} :=
  match n with O => inright eq_refl | S p => inleft (exist (fun m => S m = S p) p eq_refl) end.

Lemma dec_eq_nat (n m : nat) : decidable (n = m). Admitted.
Lemma le_unique m n (first second : m <= n) : first = second. Admitted.

(* Facts about [Z.min], under their older names. *)
Require Import Coq.ZArith.BinInt.

Local Open Scope Z_scope.

Lemma Zmin_le_prime_inf (n m p : Z) : Z.min n m <= p -> {n <= p} + {m <= p}.
Proof (Z.min_case n m (fun least => least <= p -> {n <= p} + {m <= p}) (@left _ _) (@right _ _)).

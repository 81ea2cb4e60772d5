(* Facts about division on [Z], under their older names. *)
Require Export Coq.ZArith.ZArith_base.

Local Open Scope Z_scope.

Notation Zmod := Z.modulo (only parsing).
Definition eqm (N a b : Z) : Prop := a mod N = b mod N.

Lemma Z_div_mod_eq_full a b : a = b * (a / b) + a mod b. Admitted.
Lemma Z_mod_lt a b : b > 0 -> 0 <= a mod b < b. Admitted.
Lemma Z_div_lt a b : b >= 2 -> a > 0 -> a / b < a. Admitted.
Lemma Z_div_pos a b : b > 0 -> 0 <= a -> 0 <= a / b. Admitted.
Lemma Zmod_0_l a : 0 mod a = 0. Admitted.
Lemma Zmod_0_r a : a mod 0 = a. Admitted.
Lemma Zdiv_0_l a : 0 / a = 0. Admitted.
Lemma Zdiv_0_r a : a / 0 = 0. Admitted.
Lemma Zmod_mod a n : (a mod n) mod n = a mod n. Admitted.
Lemma Zplus_mod a b n : (a + b) mod n = (a mod n + b mod n) mod n. Admitted.
Lemma Zmult_mod a b n : (a * b) mod n = (a mod n * (b mod n)) mod n. Admitted.

Definition Remainder (r b : Z) : Prop := 0 <= r < b \/ b < r <= 0.
Definition Zmod' (a b : Z) : Z := a mod b.
Definition Zmod_POS (a : positive) (b : Z) : Z := snd (Z.pos_div_eucl a b).

Lemma Zdiv_eucl_extended [b : Z] (nonzero : b <> 0) (a : Z) : {qr : Z * Z | let (q, r) := qr in a = b * q + r /\ 0 <= r < Z.abs b}.
Proof (exist _ (Z.sgn b * (a / Z.abs b), a mod Z.abs b) ltac:(cbv beta iota; Z.div_mod_to_equations; nia)).

Lemma Zdiv_eucl_exist [b : Z] (Hb : b > 0) (a : Z) : {qr : Z * Z | let (q, r) := qr in a = b * q + r /\ 0 <= r < b}.
Proof (exist _ (a / b, a mod b) ltac:(cbv beta iota; Z.div_mod_to_equations; lia)).

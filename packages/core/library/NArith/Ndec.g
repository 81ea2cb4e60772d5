(* Tests on [N], under their older names. *)
Require Import Coq.NArith.BinNat.

Definition Nleb (a b : N) : bool := N.leb a b.

Lemma Ndouble_or_double_plus_un (a : N) : {half | a = N.double half} + {half | a = N.succ_double half}.
Proof (N.binary_rec (fun a => {half | a = N.double half} + {half | a = N.succ_double half})%type
  (inl (exist _ N0 eq_refl)) (fun half _ => inl (exist _ half eq_refl)) (fun half _ => inr (exist _ half eq_refl)) a).

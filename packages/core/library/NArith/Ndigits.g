(* [N] as vectors of bits, the least significant first. *)
Require Import Coq.Bool.Bvector Coq.PArith.BinPos Coq.NArith.BinNat.
Require Coq.Strings.ByteVector.

Definition Nodd (n : N) : Prop := N.odd n = true.
Definition Neven (n : N) : Prop := N.odd n = false.

(* Whether the lowest bit in which two numbers differ is set in the second. [p] has the bits that differ. *)
Fixpoint Nless_aux (a a' : N) (p : positive) {struct p} : bool :=
  match p with xO higher => Nless_aux (N.div2 a) (N.div2 a') higher | _ => negb (N.odd a) && N.odd a' end.
Definition Nless (a a' : N) : bool := match N.lxor a a' with N0 => false | Npos differing => Nless_aux a a' differing end.

Fixpoint N2Bv_sized (m : nat) (n : N) : Bvector m :=
  match m with O => Bnil | S higher => Bcons (N.odd n) higher (N2Bv_sized higher (N.div2 n)) end.
Definition P2Bv_sized (m : nat) (p : positive) : Bvector m := N2Bv_sized m (Npos p).
Definition P2Bv (p : positive) : Bvector (Pos.size_nat p) := P2Bv_sized _ p.
Definition N2Bv (n : N) : Bvector (N.size_nat n) := N2Bv_sized _ n.
Definition N2Bv_gen_deprecated := N2Bv_sized.
Notation N2Bv_gen := N2Bv_gen_deprecated (only parsing).

Definition Bv2N (n : nat) (bv : Bvector n) : N :=
  Vector.fold_right (fun (bit : bool) higher => if bit then N.succ_double higher else N.double higher) bv N0.
Arguments Bv2N {n} bv, n bv.
Notation Bnth := (@Vector.nth_order bool).

Definition N2ByteV_sized (m : nat) (n : N) : ByteVector.ByteVector m := ByteVector.of_Bvector (N2Bv_sized (m * 8) n).
Definition ByteV2N {n : nat} (bytes : ByteVector.ByteVector n) : N := Bv2N (ByteVector.to_Bvector bytes).

Notation Nxor := N.lxor (only parsing).
Notation Nbit0 := N.odd (only parsing).

(* A hardware designer's shift register and adder, on vectors of bits and on [N]. *)
Require Import NArith ZArith Bvector.
Require List.

Fixpoint of_N (width : nat) (n : N) : Bvector width :=
  match width with O => Bnil | S rest => Bcons (N.odd n) rest (of_N rest (N.div2 n)) end.

Definition to_N {width} (v : Bvector width) : N :=
  Vector.fold_right (fun (bit : bool) high => if bit then N.succ_double high else N.double high) v 0%N.

Definition tick (taps state : Bvector 8) : Bvector 8 :=
  let shifted := BshiftRl 7 state false in if Blow 7 state then BVxor 8 shifted taps else shifted.

Fixpoint ripple (rounds : nat) (a b : Bvector 8) : Bvector 8 :=
  match rounds with O => a | S more => ripple more (BVxor 8 a b) (BshiftL 7 (BVand 8 a b) false) end.

Definition popcount (n : N) : nat := length (List.filter (N.testbit_nat n) (List.seq 0 (N.size_nat n))).

Definition main : list Z := List.map Z.of_N (Vector.to_list
  [to_N (N.iter 100 (tick (of_N 8 184)) (of_N 8 1)); to_N (ripple 9 (of_N 8 200) (of_N 8 99));
   to_N (BshiftRa 7 (Bneg 8 (of_N 8 5))); N.of_nat (popcount (N.ones 70 - 12345));
   N.lnot 5 8; N.setbit (N.clearbit 255 3) 64; N.log2_up 1025; N.sqrt_up 99; N.lcm 21 6;
   N.peano_rec (fun _ => N) 0%N N.add 1000]).

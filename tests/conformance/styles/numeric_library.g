(* Numerical style: rationals, vectors, bit operations and decimal printing from the standard library. *)
Require Import List QArith Qreduction ZArith NArith.
Require Vector Fin.
Import Vector.VectorNotations.

Definition newton (x : Q) : Q := Qred ((x + 2 / x) * (1 # 2)).
Definition root_two := Nat.iter 4 newton 1.

Fixpoint harmonic (n : nat) : Q := match n with O => 0 | S k => harmonic k + / inject_Z (Z.of_nat n) end.

Local Open Scope Z_scope.

Definition dot {n} (u v : Vector.t Z n) : Z := Vector.fold_left Z.add 0 (Vector.map2 Z.mul u v).
Definition apply {n m} (rows : Vector.t (Vector.t Z n) m) (v : Vector.t Z n) := Vector.map (dot v) rows.
Definition rotated := apply [[0; -1]; [1; 0]] [3; 4].

Definition popcount (n : N) : N :=
  N.peano_rec (fun _ => N) 0%N (fun i count => if N.testbit n i then N.succ count else count) (N.size n).

Definition mod_pow (base modulus : Z) : positive -> Z :=
  fix go e := match e with xH => base | xO p => go p ^ 2 | xI p => base * go p ^ 2 end mod modulus.

Definition collatz (start : positive) : Z :=
  snd (Pos.iter (fun '(n, steps) => if n =? 1 then (n, steps) else (if Z.even n then Z.div2 n else 3 * n + 1, steps + 1)) (Zpos start, 0) 200).

Definition main : list Z :=
  (Vector.to_list (rotated ++ Vector.const 7 2)%vector
   ++ Qnum root_two :: Zpos (Qden root_two) :: Qnum (Qred (harmonic 10)) :: (if Qle_bool (3 # 4) 0.8 then 1 else 0)
   :: rotated[@Fin.FS Fin.F1] :: Vector.hd rotated :: Z.of_N (popcount 1023) :: mod_pow 2 1000000007 1000 :: collatz 27
   :: Z.sqrt (10 ^ 30) :: Z.log2 4096 :: Z.lcm 12 18 :: nil)%list.

(* An exact solver in the style of a numerical analyst: fractions, reduced as they go. *)
From Coq Require Import List QArith Qabs Qround Qminmax.
Import ListNotations.
Local Open Scope Q_scope.

Definition horner (coefficients : list Q) (x : Q) : Q := fold_right (fun c rest => Qred (c + x * rest)) 0 coefficients.

Fixpoint bisect (f : Q -> Q) (steps : nat) (low high : Q) : Q :=
  let middle := Qred ((low + high) / 2) in
  match steps with
  | O => middle
  | S more => if Qle_bool (f middle) 0 then bisect f more middle high else bisect f more low middle
  end.

Fixpoint continued (terms : nat) (x : Q) : list Z :=
  match terms with
  | O => []
  | S more => let whole := Qfloor x in
    whole :: if Qeq_dec x (inject_Z whole) then [] else continued more (Qred (/ (x - inject_Z whole)))
  end.

Definition harmonic (n : nat) : Q := fold_left (fun sum k => Qplus' sum (1 # Pos.of_nat k)) (seq 1 n) 0.
Definition parts (q : Q) : list Z := [Qnum q; Zpos (Qden q)].

Example half : 1 # 2 == 0.5. Proof. reflexivity. Qed.

Definition main : list Z :=
  continued 9 (bisect (horner [-2; 0; 1]) 70 1 2) ++ continued 9 3.14159 ++ parts (harmonic 50)
  ++ flat_map parts [1.25e2; 1.5e-1; 3e2; 0x1.8p3; -0xa.8p-2; 2.50; Qabs (-3 # 4); (2 # 3) ^ (-3); Qmax (1 # 3) 0.3; Qmin (1 # 3) 0.3; 1 / 0]
  ++ [Qceiling (-7 # 2); Qfloor (-7 # 2); match (1 # 3 ?= 2 # 6)%Q with Eq => 0 | Lt => -1 | Gt => 1 end]%Z.

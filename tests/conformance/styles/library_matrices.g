(* Linear algebra whose dimensions are in the types, on the library's vectors. *)
From Coq Require Import ZArith Vector.
From Coq Require Fin List.
Import VectorNotations.
Local Open Scope Z_scope.

Definition matrix (rows columns : nat) := t (t Z columns) rows.

Definition dot {n} (u v : t Z n) : Z := fold_left Z.add 0 (map2 Z.mul u v).

Fixpoint transpose {rows columns} (m : matrix rows columns) : matrix columns rows :=
  match m with
  | [] => const [] columns
  | row :: rest => map2 (fun x column => x :: column) row (transpose rest)
  end.

Definition product {a b c} (m : matrix a b) (n : matrix b c) : matrix a c :=
  map (fun row => map (dot row) (transpose n)) m.

Fixpoint tabulate {A} (n : nat) : (Fin.t n -> A) -> t A n :=
  match n with O => fun _ => [] | S k => fun f => f Fin.F1 :: tabulate k (fun i => f (Fin.FS i)) end.

Definition identity n : matrix n n := tabulate n (fun i => tabulate n (fun j => if Fin.eq_dec i j then 1 else 0)).
Definition power {n} (m : matrix n n) (k : nat) := Nat.iter k (product m) (identity n).
Definition trace {n} (m : matrix n n) : Z := fold_right Z.add (tabulate n (fun i => m[@i][@i])) 0.
Definition entries {a b} (m : matrix a b) : list Z := List.concat (to_list (map to_list m)).

Definition wide : matrix 2 3 := [[1; 2; 3]; [4; 5; 6]].
Definition row := hd wide ++ last wide.

Definition main : list Z := List.concat (to_list
  [entries (product wide (transpose wide)); entries (power [[1; 1]; [1; 0]] 100);
   to_list [trace (product (transpose wide) wide); Z.b2z (eqb Z Z.eqb row (shiftin 6 (shiftout row)))];
   to_list (replace (tl row) (Fin.FS Fin.F1) 0); to_list (snd (splitat 4 row));
   to_list (take 2 (le_S _ _ (le_n 2)) (hd wide))]).

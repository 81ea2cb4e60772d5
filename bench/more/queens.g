(* Counts the placements of n queens, by backtracking over lists. *)
Require Import Arith Bool List ZArith.
Import ListNotations.
Open Scope Z_scope.

Fixpoint safe (column distance : Z) (placed : list Z) : bool :=
  match placed with
  | [] => true
  | other :: rest => negb (other =? column) && negb (Z.abs (other - column) =? distance) && safe column (distance + 1) rest
  end.

Fixpoint solutions (columns : list Z) (rows : nat) : list (list Z) :=
  match rows with
  | O => [[]]
  | S fewer =>
    flat_map (fun placed => map (fun c => c :: placed) (filter (fun c => safe c 1 placed) columns)) (solutions columns fewer)
  end.

Definition bench (n : Z) : Z :=
  Z.of_nat (length (solutions (map Z.of_nat (seq 0 (Z.to_nat n))) (Z.to_nat n))).

(* Try 11, and see in the CPS tab what becomes of the closures. *)
Require Import List Arith Bool.
Import ListNotations.

Local Fixpoint safe (column distance : nat) (placed : list nat) : bool :=
  match placed with
  | [] => true
  | other :: rest =>
      negb ((column =? other)
            || (column + distance =? other)
            || (other + distance =? column))
      && safe column (S distance) rest
  end.

Local Fixpoint boards (size rows : nat) : list (list nat) :=
  match rows with
  | 0 => [[]]
  | S fewer =>
      let extend placed :=
        map (fun column => column :: placed)
          (filter (fun column => safe column 1 placed) (seq 0 size)) in
      flat_map extend (boards size fewer)
  end.

(** How many ways there are to place the queens, and the first. *)
Definition solutions (size : nat) : nat * option (list nat) :=
  let all := boards size size in (length all, hd_error all).

(* A stream is infinite, so it stays in the module and JavaScript gets a
   handle. An argument in the form may call the other exports. *)
Require Import List.
Import ListNotations.

CoInductive stream (A : Type) := More (head : A) (tail : stream A).
Arguments More {A}.

CoFixpoint iterate {A} (next : A -> A) (first : A) : stream A :=
  More first (iterate next (next first)).

Fixpoint take {A} (count : nat) (items : stream A) : list A :=
  match count with
  | 0 => []
  | S fewer => let 'More head tail := items in head :: take fewer tail
  end.

(* Fixed-point signal processing on signed machine words. *)
From Coq Require Import ZArith List Sint63.
Import ListNotations.
Local Open Scope sint63_scope.

Definition one := 1 << 16.
Definition times (a b : int) := (a * b) >> 16.
Definition clamp (low high x : int) := if x <? low then low else if high <=? x then high else x.

Fixpoint oscillator (samples : nat) (gain previous current : int) : list int :=
  match samples with
  | O => []
  | S more => current :: oscillator more gain current (times gain current - previous)
  end.

Definition sign (x : int) := match x ?= 0 with Lt => -1 | Eq => 0 | Gt => 1 end.

Definition main : list Z := map to_Z
  (map (clamp (-60000) 60000) (oscillator 12 (one + one / 2) 0 40000)
   ++ [-7 / 2; -7 mod 2; 7 / -2; 5 / 0; -5 mod 0; -1 >> 70; -9 >> 1; min_int / -1; max_int + 1; abs (-4); abs min_int]
   ++ map sign [-4611686018427387904; 0; 4611686018427387903; of_Z (2 ^ 62); -1 land 255]).

(* Floats that loops carry: swapped, reset, left unchanged, read after the loop, and beside numbers that overflow. *)
Require Import List ZArith Floats Uint63.
Import ListNotations.

Definition code (x : float) : Z :=
  match Prim2SF x with
  | S754_finite negative m e => ((if negative then -1 else 1) * Z.pos m * 10000 + e)%Z
  | S754_zero negative => if negative then (-1)%Z else 0%Z
  | _ => 7%Z
  end.

Open Scope float_scope.

Fixpoint sum (n : nat) (x total : float) : float :=
  match n with O => total | S m => sum m (x + 0.5) (total + x * x) end.

Fixpoint swap (n : nat) (a b c : float) : list float :=
  match n with O => [a; b; c] | S m => swap m b c (a - b * 0.25) end.

Fixpoint reset (l : list float) (x : float) : float :=
  match l with
  | [] => x
  | y :: rest => if 100 <? x then reset rest 1.5 else if y <? 0 then reset rest y else if y =? 3 then reset rest x else reset rest (x * y)
  end.

Fixpoint newton (n : nat) (target x : float) : float :=
  match n with
  | O => x
  | S m => let next := (x + target / x) / 2 in if next =? x then next else newton m target next
  end.

Fixpoint beside (n : nat) (z : Z) (x : float) (seen : list Z) : Z * float * list Z :=
  match n with O => (z, x, seen) | S m => beside m (z * 3)%Z (x * 1.25 - 1) (z :: seen) end.

Definition twice (n : nat) (x : float) : float :=
  let y := Nat.iter n (fun v => v * 1.01) x in
  fold_left (fun total k => total + fold_left (fun s _ => s * 0.5 + y) (seq 0 k) total) (seq 0 n) y.

(* The parameter is a float only from the second turn on. *)
Definition kind (first : bool) : Set := if first then Z else float.
Fixpoint dependent (n : nat) (first : bool) (step : float) : kind first -> {b : bool & kind b} :=
  match n with
  | O => existT kind first
  | S m => match first with
           | true => fun _ => dependent m false step step
           | false => fun x => dependent m false step (x + step)
           end
  end.

Definition show (r : {b : bool & kind b}) : Z :=
  match r with existT _ true z => z | existT _ false x => code x end.

Definition main : list Z :=
  map code (flat_map (fun n => sum n 1 0 :: newton n 2 1 :: twice (n mod 50) 3 :: swap n 1 (-2) 0.5) [0; 1; 2; 1000]%nat)
  ++ map (fun l => code (reset l 2)) [[]; [3]; [7; 3; 9; 2; 4]; [5; -1; 3; 6]]
  ++ flat_map (fun n => let '(z, x, seen) := beside n 1 8 [] in [z; code x; fold_left Z.add seen 0%Z]) [0; 30; 90]%nat
  ++ flat_map (fun n => map (fun z => show (dependent n true 0.5 z)) [5; 2 ^ 64 + 3]%Z) [0; 1; 4]%nat.

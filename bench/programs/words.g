(* Strings. Each of [n] rounds writes a text of 400 words, splits it at the spaces, counts the distinct words in a
   search tree, and measures the edit distance between neighbouring words. *)
Require Import Ascii String List ZArith.
Import ListNotations.
Open Scope Z_scope.

(* A generator of period 2^20, and a checksum step. Both stay below 2^30. *)
Definition seed (n : Z) : Z := Z.land n 1048575.
Definition next (s : Z) : Z := Z.land (781 * s + 12345) 1048575.
Definition mix (h x : Z) : Z := Z.land (33 * h + x) 16777215.

Definition syllables : list string :=
  ["ba"; "ntam"; "gal"; "li"; "na"; "co"; "que"; "ro"; "ster"; "hen"; "pul"; "let"; "ch"; "ick"; "e"; "gg"]%string.

Definition syllable (s : Z) : string := nth (Z.to_nat (Z.shiftr s 16)) syllables EmptyString.

Definition word (s : Z) : string :=
  let ending := if Z.land s 1024 =? 0 then EmptyString else syllable (next (next s)) in
  (syllable s ++ syllable (next s) ++ ending)%string.

Fixpoint text (count : nat) (s : Z) : string :=
  match count with
  | O => EmptyString
  | S count' => (word s ++ String " " (text count' (next (next (next s)))))%string
  end.

(* The first word, and the others. *)
Fixpoint split (t : string) : string * list string :=
  match t with
  | EmptyString => (EmptyString, [])
  | String c rest =>
      let '(w, ws) := split rest in
      if Ascii.eqb c " " then (EmptyString, w :: ws) else (String c w, ws)
  end.

Definition code (c : ascii) : N := N_of_ascii c.

Fixpoint order (a b : string) : comparison :=
  match a, b with
  | EmptyString, EmptyString => Eq
  | EmptyString, _ => Lt
  | _, EmptyString => Gt
  | String x a', String y b' => if Ascii.eqb x y then order a' b' else N.compare (code x) (code y)
  end.

Inductive counts : Type := Leaf | Node (l : counts) (w : string) (n : Z) (r : counts).

Fixpoint tally (t : counts) (w : string) : counts :=
  match t with
  | Leaf => Node Leaf w 1 Leaf
  | Node l v n r =>
      match order w v with
      | Lt => Node (tally l w) v n r
      | Eq => Node l v (n + 1) r
      | Gt => Node l v n (tally r w)
      end
  end.

Fixpoint digest (t : counts) (h : Z) : Z :=
  match t with
  | Leaf => h
  | Node l w n r => digest r (mix (digest l h) (n * Z.of_nat (String.length w)))
  end.

(* The next row of Levenshtein's table, without its first cell [before]. *)
Fixpoint next_row (c : ascii) (b : string) (diagonal before : nat) (above : list nat) : list nat :=
  match b, above with
  | String d b', up :: above' =>
      let here := if Ascii.eqb c d then diagonal else S (Nat.min diagonal (Nat.min before up)) in
      here :: next_row c b' up here above'
  | _, _ => []
  end.

Fixpoint rows (a b : string) (i : nat) (row : list nat) : nat :=
  match a with
  | EmptyString => last row i
  | String c a' => rows a' b (S i) (next_row c b i (S i) row)
  end.

Definition distance (a b : string) : nat := rows a b 0 (seq 1 (String.length b)).

Fixpoint drift (previous : string) (ws : list string) (h : Z) : Z :=
  match ws with
  | [] => h
  | w :: ws' => drift w ws' (mix h (Z.of_nat (distance previous w)))
  end.

Fixpoint rounds (count : nat) (s h : Z) : Z :=
  match count with
  | O => h
  | S count' =>
      let '(w, ws) := split (text (Z.to_nat 400) s) in
      rounds count' (seed (s + h)) (drift w ws (digest (fold_left tally ws Leaf) h))
  end.

Definition bench (n : Z) : Z := rounds (Z.to_nat n) (seed n) 0.

(* Dijkstra's shortest paths on a grid, with a leftist heap and a Braun tree. *)
Require Import Arith Bool List ZArith.
Import ListNotations.
Open Scope Z_scope.

Inductive heap := Nil | Heap (rank : nat) (distance : Z) (node : positive) (left right : heap).

Definition rank (h : heap) := match h with Nil => O | Heap r _ _ _ _ => r end.
Definition join d n a b := if (rank a <? rank b)%nat then Heap (S (rank a)) d n b a else Heap (S (rank b)) d n a b.

Fixpoint merge (a : heap) : heap -> heap :=
  match a with
  | Nil => fun b => b
  | Heap _ d n l r =>
    fix into (b : heap) : heap :=
      match b with
      | Nil => a
      | Heap _ e m l' r' => if d <=? e then join d n l (merge r b) else join e m l' (into r')
      end
  end.

Inductive table := Blank | Cell (even : table) (here : option Z) (odd : table).

Fixpoint get (k : positive) (t : table) : option Z :=
  match t, k with
  | Blank, _ => None
  | Cell _ x _, xH => x
  | Cell l _ _, xO j => get j l
  | Cell _ _ r, xI j => get j r
  end.

Fixpoint set (k : positive) (v : Z) (t : table) : table :=
  let '(l, x, r) := match t with Blank => (Blank, None, Blank) | Cell l x r => (l, x, r) end in
  match k with xH => Cell l (Some v) r | xO j => Cell (set j v l) x r | xI j => Cell l x (set j v r) end.

Record state := { queue : heap; settled : table; total : Z }.

Definition edges (side : Z) (node : positive) : list (positive * Z) :=
  let n := Z.pos node in
  map (fun m => (Z.to_pos m, (n * 31 + m * 17) mod 23 + 1))
    (filter (fun m => (0 <? m) && (m <=? side * side)) [n - 1; n + 1; n - side; n + side]).

Definition visit (side : Z) (s : state) : state :=
  match queue s with
  | Nil => s
  | Heap _ d n l r =>
    match get n (settled s) with
    | Some _ => {| queue := merge l r; settled := settled s; total := total s |}
    | None =>
      {| queue := fold_left (fun q '(m, w) => merge (Heap 1 (d + w) m Nil Nil) q) (edges side n) (merge l r);
         settled := set n d (settled s);
         total := (total s + d) mod 1000003 |}
    end
  end.

Definition bench (n : Z) : Z :=
  total (Z.iter (4 * n * n + 1) (visit n) {| queue := Heap 1 0 1 Nil Nil; settled := Blank; total := 0 |}).

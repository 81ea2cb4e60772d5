(* Folds over maps. A graph of 2000 pages is a binary trie from positive numbers to lists of links. Each of [n] rounds
   folds over it to spread every page's rank along its links, then maps and merges tries. *)
Require Import List ZArith.
Import ListNotations.
Open Scope Z_scope.

(* A generator of period 2^20, and a checksum step. Both stay below 2^30. *)
Definition seed (n : Z) : Z := Z.land n 1048575.
Definition next (s : Z) : Z := Z.land (781 * s + 12345) 1048575.
Definition mix (h x : Z) : Z := Z.land (33 * h + x) 16777215.

Inductive trie (A : Type) : Type := Empty | Branch (even : trie A) (here : option A) (odd : trie A).
Arguments Empty {A}.
Arguments Branch {A} even here odd.

Fixpoint find {A : Type} (key : positive) (m : trie A) : option A :=
  match m, key with
  | Empty, _ => None
  | Branch _ here _, xH => here
  | Branch even _ _, xO key' => find key' even
  | Branch _ _ odd, xI key' => find key' odd
  end.

Fixpoint alter {A : Type} (f : option A -> A) (key : positive) (m : trie A) : trie A :=
  let '(even, here, odd) := match m with Empty => (Empty, None, Empty) | Branch e h o => (e, h, o) end in
  match key with
  | xH => Branch even (Some (f here)) odd
  | xO key' => Branch (alter f key' even) here odd
  | xI key' => Branch even here (alter f key' odd)
  end.

(* [path] holds the bits passed so far, the last one lowest. *)
Fixpoint reverse (path key : positive) : positive :=
  match path with
  | xH => key
  | xO path' => reverse path' (xO key)
  | xI path' => reverse path' (xI key)
  end.

Fixpoint fold_from {A B : Type} (f : positive -> A -> B -> B) (path : positive) (m : trie A) (acc : B) : B :=
  match m with
  | Empty => acc
  | Branch even here odd =>
      let acc' := fold_from f (xO path) even acc in
      fold_from f (xI path) odd (match here with Some x => f (reverse path xH) x acc' | None => acc' end)
  end.

Definition fold {A B : Type} (f : positive -> A -> B -> B) : trie A -> B -> B := fold_from f xH.

Fixpoint map_values {A B : Type} (f : A -> B) (m : trie A) : trie B :=
  match m with
  | Empty => Empty
  | Branch even here odd => Branch (map_values f even) (option_map f here) (map_values f odd)
  end.

Fixpoint union_with {A : Type} (f : A -> A -> A) (a b : trie A) : trie A :=
  match a, b with
  | Empty, _ => b
  | _, Empty => a
  | Branch e1 h1 o1, Branch e2 h2 o2 =>
      let here := match h1, h2 with Some x, Some y => Some (f x y) | None, _ => h2 | _, None => h1 end in
      Branch (union_with f e1 e2) here (union_with f o1 o2)
  end.

Definition or_else {A : Type} (default : A) (x : option A) : A := match x with Some y => y | None => default end.

Definition page (s : Z) : positive := Z.to_pos (Z.shiftr s 4 mod 2000 + 1).

Fixpoint add_links (count : nat) (s : Z) (graph : trie (list positive)) : trie (list positive) :=
  match count with
  | O => graph
  | S count' =>
      add_links count' (next (next s)) (alter (fun links => page (next s) :: or_else [] links) (page s) graph)
  end.

Definition spread (ranks : trie Z) (from : positive) (links : list positive) (gains : trie Z) : trie Z :=
  let share := or_else 0 (find from ranks) / Z.of_nat (length links) in
  fold_left (fun m to => alter (fun gain => share + or_else 0 gain) to m) links gains.

Fixpoint rounds (count : nat) (graph : trie (list positive)) (ranks : trie Z) (h : Z) : Z :=
  match count with
  | O => h
  | S count' =>
      let damped := map_values (fun gain => gain * 17 / 20) (fold (spread ranks) graph Empty) in
      let ranks' := union_with Z.add (map_values (fun _ => 1500) graph) damped in
      rounds count' graph ranks' (fold (fun key rank h' => mix h' (Zpos key + rank)) ranks' h)
  end.

Definition bench (n : Z) : Z :=
  let graph := add_links (Z.to_nat 8000) (seed n) Empty in
  rounds (Z.to_nat n) graph (map_values (fun _ => 10000) graph) 0.

(* A finite map in the style of the older ordered types, whose comparison carries its proof. *)
Require Import ZArith OrderedType OrderedTypeEx.
Import ListNotations.

Module Tree (Key : OrderedType).
  Inductive t (V : Type) := Leaf | Node (left : t V) (key : Key.t) (value : V) (right : t V).
  Arguments Leaf {V}.
  Arguments Node {V}.

  Fixpoint update {V} (k : Key.t) (f : option V -> V) (m : t V) : t V :=
    match m with
    | Leaf => Node Leaf k (f None) Leaf
    | Node l k' v r =>
      match Key.compare k k' with
      | LT _ => Node (update k f l) k' v r
      | EQ _ => Node l k' (f (Some v)) r
      | GT _ => Node l k' v (update k f r)
      end
    end.

  Fixpoint bindings {V} (m : t V) : list (Key.t * V) :=
    match m with Leaf => [] | Node l k v r => bindings l ++ (k, v) :: bindings r end.

  Definition histogram (keys : list Key.t) :=
    bindings (fold_left (fun m k => update k (fun old => match old with Some n => S n | None => 1 end) m) keys Leaf).
End Tree.

Module ZTree := Tree Z_as_OT.
Module NatTree := Tree Nat_as_OT.

Definition main : list Z :=
  flat_map (fun '(k, n) => [k; Z.of_nat n]) (ZTree.histogram (map (fun n => Z.of_nat (n * n) mod 7 - 3)%Z (seq 0 30)))
  ++ flat_map (fun '(k, n) => map Z.of_nat [k; n]) (NatTree.histogram (map (Nat.gcd 12) (seq 1 24))).

(* ML style: balanced maps as a functor over ordered keys, behind a signature. *)
Require Import Arith Bool List ZArith String Ascii.
Import ListNotations.

Module Type KEY.
  Parameter Inline t : Type.
  Parameter compare : t -> t -> comparison.
  Parameter eq_dec : forall a b : t, {a = b} + {a <> b}.
End KEY.

Module Type MAP.
  Declare Module Key : KEY.
  Definition key := Key.t.
  Parameter t : Type -> Type.
  Section Operations.
    Context {V : Type}.
    Parameter empty : t V.
    Parameter add : key -> V -> t V -> t V.
    Parameter find : key -> t V -> option V.
    Parameter fold : forall {R}, (key -> V -> R -> R) -> t V -> R -> R.
    Axiom find_empty : forall k, find k empty = None.
  End Operations.
End MAP.

Module Avl (K : KEY) : MAP with Module Key := K.
  Module Key := K.
  Definition key := K.t.

  Module Raw.
    Inductive tree {V : Type} := Leaf | Node (l : tree) (k : key) (v : V) (r : tree) (h : nat).
    Arguments tree : clear implicits.

    Section Elements.
      Context {V : Type}.
      Local Notation t := (tree V).
      Implicit Types l r m : t.

      Definition height m := match m with Leaf => 0 | Node _ _ _ _ h => h end.
      Definition make l k v r := Node l k v r (S (Nat.max (height l) (height r))).

      Definition balance l k v r :=
        if S (height r) <? height l then
          match l with
          | Node ll lk lv (Node a mk mv b _ as lr) _ =>
            if height ll <? height lr then make (make ll lk lv a) mk mv (make b k v r) else make ll lk lv (make lr k v r)
          | Node ll lk lv Leaf _ => make ll lk lv (make Leaf k v r)
          | Leaf => make l k v r
          end
        else if S (height l) <? height r then
          match r with
          | Node (Node a mk mv b _ as rl) rk rv rr _ =>
            if height rr <? height rl then make (make l k v a) mk mv (make b rk rv rr) else make (make l k v rl) rk rv rr
          | Node Leaf rk rv rr _ => make (make l k v Leaf) rk rv rr
          | Leaf => make l k v r
          end
        else make l k v r.

      Fixpoint add k v m :=
        match m with
        | Leaf => make Leaf k v Leaf
        | Node l k' v' r h =>
          match K.compare k k' with
          | Lt => balance (add k v l) k' v' r
          | Eq => Node l k v r h
          | Gt => balance l k' v' (add k v r)
          end
        end.

      Fixpoint find k m :=
        match m with
        | Leaf => None
        | Node l k' v r _ => if K.eq_dec k k' then Some v else find k (match K.compare k k' with Lt => l | _ => r end)
        end.

      Fixpoint fold {R} (f : key -> V -> R -> R) m (start : R) :=
        match m with Leaf => start | Node l k v r _ => fold f r (f k v (fold f l start)) end.
    End Elements.
  End Raw.

  Definition t := Raw.tree.
  Definition empty {V} : t V := Raw.Leaf.
  Definition add := @Raw.add.
  Definition find := @Raw.find.
  Definition fold := @Raw.fold.
  Lemma find_empty V k : find V k empty = None.
  Proof. reflexivity. Qed.
End Avl.

Module Extras (Import M : MAP).
  Definition of_list {V} (l : list (key * V)) := fold_left (fun m '(k, v) => add k v m) l empty.
  Definition values {V} (m : t V) := rev (fold (fun _ => cons) m []).
  Definition bump k m := add k (match find k m with Some n => n + 1 | None => 1 end)%Z m.
End Extras.

Module NatKey <: KEY.
  Definition t := nat.
  Definition compare := Nat.compare.
  Definition eq_dec := Nat.eq_dec.
End NatKey.

Module ZMap := Avl Z.
Module NatMap := Avl NatKey.
Module Counts. Include ZMap. Include Extras ZMap. End Counts.
Module NatExtras := Extras NatMap.

Definition main : list Z :=
  Counts.values (fold_right Counts.bump Counts.empty [3; -1; 3; 7; 8; 9; 3; -1; 10]%Z)
  ++ NatExtras.values (NatExtras.of_list (map (fun n => (n * 7 mod 11, Z.of_nat n)) (seq 0 11))).

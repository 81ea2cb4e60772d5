(* The sort that a type gets when it is left out or written `Type`, and the eliminators that follow from it. *)
Inductive one := One.
Inductive one' : Type := One'.
Inductive two : Type := Left | Right.
Inductive none := .
Inductive phantom (A : Type) := Phantom.
Inductive box (A : Type) := Box (content : A).
Inductive tree := Node (children : forest) with forest := Nil | Cons (first : tree) (rest : forest).
Inductive rose := Rose (children : list rose).
Inductive large := Large (A : Type).
Inductive over_set := OverSet (A : Set).
Record point := { x : nat; y : nat }.
Record fact : Type := { evidence : True }.
Class Reflexive (A : Type) := reflexive : forall a : A, a = a.
Definition universe := Type.
Inductive hidden : universe := Hidden | Shown.

Check (one : Prop). Check (one' : Prop). Check (none : Prop). Check (phantom nat : Prop).
Check (two : Set). Fail Check (two : Prop).
Check (box True : Prop). Check (box nat : Set). Fail Check (box Set : Set).
Check (tree : Set). Check (forest : Set). Check (rose : Set).
Fail Check (large : Set). Fail Check (over_set : Set). Fail Check (hidden : Set).
Check (point : Set). Check (fact : Prop). Check (Reflexive nat : Prop).
Fail Check (Large large).

Check (one_ind : forall P : one -> Prop, P One -> forall o, P o).
Check (none_rect : forall (P : none -> Type) n, P n).
Check (tree_ind : forall P : tree -> Prop, (forall f, P (Node f)) -> forall t, P t).
Check (rose_rec : forall P : rose -> Set, (forall l, P (Rose l)) -> forall r, P r).
Fail Check point_ind.

Inductive even : nat -> Prop := even_0 : even 0 | even_SS n : even n -> even (S (S n)).
Check (even_ind : forall P : nat -> Prop, P 0 -> (forall n, even n -> P n -> P (S (S n))) -> forall n, even n -> P n).
Fail Check even_rect.

Inductive ordinal := Zero | Limit (f : nat -> ordinal).
Check (ordinal_rect : forall P : ordinal -> Type, P Zero -> (forall f, (forall n, P (f n)) -> P (Limit f)) -> forall o, P o).

Inductive perfect (A : Type) := Leaf (a : A) | Deeper (t : perfect (A * A)).
Definition depth := perfect_rect (fun _ _ => nat) (fun _ _ => 0) (fun _ _ d => S d).
Example depth_two : depth nat (Deeper _ (Deeper _ (Leaf _ ((1, 2), (3, 4))))) = 2 := eq_refl.

Scheme tree_mut := Induction for tree Sort Set with forest_mut := Induction for forest Sort Set.
Definition size := tree_mut (fun _ => nat) (fun _ => nat) (fun _ n => S n) 0 (fun _ a _ b => a + b).
Example size_three : size (Node (Cons (Node Nil) (Cons (Node Nil) Nil))) = 3 := eq_refl.
Scheme tree_both := Induction for tree Sort Prop with forest_both := Induction for forest Sort Prop.
Combined Scheme both from tree_both, forest_both.
Check (both : forall (P : tree -> Prop) (Q : forest -> Prop), (forall f, Q f -> P (Node f)) -> Q Nil ->
  (forall t, P t -> forall f, Q f -> Q (Cons t f)) -> (forall t, P t) /\ (forall f, Q f)).
Scheme even_dep := Induction for even Sort Prop.
Check (even_dep : forall P : forall n, even n -> Prop, _).
Scheme two_min := Minimality for two Sort Type.
Example by_minimality : two_min nat 1 2 Right = 2 := eq_refl.
Scheme nat_cases := Case for nat Sort Set.
Example by_cases : nat_cases nat 7 (fun n _ => n) 5 = 4 := eq_refl.
Fail Scheme even_big := Induction for even Sort Type.

Unset Elimination Schemes.
Inductive plain := Plain | Other.
Fail Check plain_rect.
Set Elimination Schemes.

Inductive sequence {A : Type} := Stop : sequence | More : A -> sequence -> sequence.
Check (More 1 Stop).
Inductive counted (A : Type) | (n : nat) : Type := Done : counted n | Step : A -> counted (S n) -> counted n.
Check (Step nat 0 5 (Done nat 1)).
Inductive with_let (n : nat) (m := S n) := WithLet (k := m + m) (same : k = k) (v : nat).
Definition value_of n (w : with_let n) := match w with WithLet _ _ v => v end.

Fail Inductive a (n : nat) := A with b := B.
Fail Variant loop := Loop (next : loop).
Fail Record chain := { next : option chain }.
Inductive chain := { label : nat; next : option chain }.
Example second : option_map label (next {| label := 1; next := Some {| label := 2; next := None |} |}) = Some 2 := eq_refl.
Fail Inductive twice := Same | Same.
Fail Record clash := { x : bool }.

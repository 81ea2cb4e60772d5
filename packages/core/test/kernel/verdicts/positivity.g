Inductive infinitary := Leaf | Sup (f : nat -> bool -> infinitary).
Definition family (A : Type) := nat -> A.
Definition consumer (A : Type) := A -> nat.
Definition ignoring (A : Type) := nat.
Inductive by_alias := ByAlias (f : family by_alias).
Inductive by_constant := ByConstant (n : ignoring (by_constant -> nat)).
(* not-strictly-positive *) Fail Inductive negative := Negative (f : negative -> nat).
(* not-strictly-positive *) Fail Inductive doubly := Doubly (f : (doubly -> nat) -> nat).
(* not-strictly-positive *) Fail Inductive hidden := Hidden (f : consumer hidden).
(* not-strictly-positive *) Fail Inductive by_let := ByLet (T := by_let) (f : T -> nat).
(* not-strictly-positive *) Fail Inductive under (F : Set -> Set) : Set := Under (x : F (under F)).
(* not-strictly-positive *) Fail Inductive chosen (b : bool) : Set := Chosen (x : if b then chosen b else nat).
(* not-strictly-positive *) Fail Inductive client := Call (s : server) with server := Serve (f : client -> nat).
(* not-strictly-positive *) Fail Inductive in_index : Prop -> Prop := InIndex : in_index (in_index True).
(* not-strictly-positive *) Fail Inductive in_own_parameter (A : Set) : Set := InOwn (x : in_own_parameter (in_own_parameter A)).

(* Nesting. *)
Inductive sink (A : Type) := Sink (f : A -> nat).
Inductive perfect (A : Type) := Flat (a : A) | Deep (p : perfect (A * A)).
Inductive even_list (A : Type) := Stop | Even (a : A) (o : odd_list A) with odd_list (A : Type) := Odd (e : even_list A).
Inductive tagged : Set -> Set := Tagged : tagged nat.
Inductive deep := DeepNode (x : list (option (nat * list deep))).
Inductive keyed := Keyed (x : {n : nat & list keyed}).
Inductive witnessed : nat -> Prop := Witnessed n : (exists m, witnessed m /\ m = n) -> witnessed (S n).
(* not-strictly-positive *) Fail Inductive in_sink := InSink (x : sink in_sink).
(* not-strictly-positive *) Fail Inductive deep_sink := DeepSink (x : list (option (sink deep_sink))).
(* not-strictly-positive *) Fail Inductive arrow_in_list := ArrowInList (x : list (arrow_in_list -> nat)).
(* not-strictly-positive *) Fail Inductive in_perfect := InPerfect (x : perfect in_perfect).
(* not-strictly-positive *) Fail Inductive in_mutual := InMutual (x : even_list in_mutual).
(* not-strictly-positive *) Fail Inductive in_tag : Set := InTag (x : tagged in_tag).
(* not-strictly-positive *) Fail Inductive in_equation : Set := InEquation (e : in_equation = nat).
(* not-strictly-positive *) Fail Inductive negated : Prop := Negated (H : exists n : nat, ~ negated).

(* Conclusions. *)
Definition same (A : Set) := A.
Inductive aliased : Set := Aliased : same aliased.
(* bad-constructor *) Fail Inductive other : Set := Other : nat.
(* bad-constructor *) Fail Inductive changed (n : nat) : Set := Changed : changed 0.
(* bad-constructor *) Fail Inductive first := First : second with second := Second.
(* not-an-arity *) Fail Inductive not_a_sort : nat := .
(* recursive-variant *) Fail Variant loop := Loop (l : loop).

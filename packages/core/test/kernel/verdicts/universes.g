Definition U := Type.
Definition V := Type.
Definition u_in_v : V := U.
(* universe-inconsistency *) Fail Definition v_in_u : U := V.
(* universe-inconsistency *) Fail Definition u_in_u : U := U.
(* universe-inconsistency *) Fail Definition predicative : Set := forall A : Set, A.
Definition impredicative : Prop := forall A : Type, A -> True.
Definition prop_in_set : Set := True.
Definition covariant (P : nat -> Prop) : nat -> Type := P.
Definition identity (A : Type) (a : A) := a.
(* universe-inconsistency *) Fail Definition self := identity _ identity.

(* Constraints outlive the definition that needed them. *)
Record small := Small { small_type : Type }.
Record large := Large { large_type : Type }.
Definition one_way := Large small.
(* universe-inconsistency *) Fail Definition other_way := Small large.
(* universe-inconsistency *) Fail Inductive too_big : Set := TooBig (A : Set).
Definition only_sets (A : Set) := A.
(* universe-inconsistency *) Fail Inductive not_yet_set := NotYetSet (x : only_sets not_yet_set).
Inductive codes := Code (A : Type) (f : A -> codes).
(* universe-inconsistency *) Fail Definition all_codes := Code codes (fun c => c).

(* Template polymorphism. *)
Inductive wrap (A : Type) := Wrap (a : A).
Inductive wrap_list (A : Type) := WrapList (l : list A).
Inductive wrap_function (A : Type) := WrapFunction (f : A -> nat).
Definition list_set : Set := list nat.
Definition nested_set : Set := list (option (nat * wrap bool)).
Definition pair_prop : Prop := (True * True)%type.
Definition wrap_prop : Prop := wrap True.
Definition on_sets : Set -> Set := list.
Definition on_two_sets : Set -> Set -> Set := prod.
Definition list_of_types := cons nat (cons bool nil).
(* universe-inconsistency *) Fail Definition list_large : Set := list Set.
(* type-mismatch *) Fail Definition list_prop : Prop := list True.
(* type-mismatch *) Fail Definition sum_prop : Prop := (True + True)%type.
(* type-mismatch *) Fail Definition wrap_list_prop : Prop := wrap_list True.
(* type-mismatch *) Fail Definition wrap_function_prop : Prop := wrap_function True.

(* What a proof may be matched for. *)
Definition from_false (H : False) : nat := match H with end.
Definition from_and (H : True /\ True) : nat := match H with conj _ _ => 0 end.
Definition from_eq (H : 0 = 0) : Type := match H with eq_refl => nat end.
Definition or_to_proof (H : True \/ True) : True := match H with or_introl t | or_intror t => t end.
Inductive holds_type : Prop := HoldsType (A : Type).
Inductive holds_index : nat -> Prop := HoldsIndex n : holds_index n.
(* proof-elimination *) Fail Definition from_or (H : True \/ True) : bool := match H with or_introl _ => true | or_intror _ => false end.
(* proof-elimination *) Fail Definition or_to_prop (H : True \/ True) : Prop := match H with or_introl _ => True | or_intror _ => False end.
(* proof-elimination *) Fail Definition from_ex (H : exists n : nat, True) : nat := match H with ex_intro _ n _ => n end.
(* proof-elimination *) Fail Definition from_holds (H : holds_type) : Type := match H with HoldsType A => A end.
(* proof-elimination *) Fail Definition from_index n (H : holds_index n) : nat := match H with HoldsIndex m => m end.

(* Deciding properties of lists whose elements can be compared. *)
Require Import Coq.Lists.List.

Definition In_dec [A : Type] (dec : forall x y : A, {x = y} + {x <> y}) := in_dec dec.

Definition incl_dec [A : Type] (dec : forall x y : A, {x = y} + {x <> y}) (l l' : list A) : {incl l l'} + {~ incl l l'}.
Proof
  (match Forall_dec (fun a => In a l') (fun a => in_dec dec a l') l with
   | left all => left (proj1 (Forall_forall _ l) all)
   | right not_all => right (fun included : incl l l' => not_all (proj2 (Forall_forall _ l) included))
   end).

Definition NoDup_dec [A : Type] (dec : forall x y : A, {x = y} + {x <> y}) : forall l : list A, {NoDup l} + {~ NoDup l}.
Proof
  (fix check (l : list A) : {NoDup l} + {~ NoDup l} :=
     match l with
     | nil => left (NoDup_nil A)
     | x :: rest =>
       let parts := proj1 (NoDup_cons_iff x rest) in
       match in_dec dec x rest with
       | left again => right (fun distinct : NoDup (x :: rest) => proj1 (parts distinct) again)
       | right once =>
         match check rest with
         | left others => left (NoDup_cons x once others)
         | right repeats => right (fun distinct : NoDup (x :: rest) => repeats (proj2 (parts distinct)))
         end
       end
     end).

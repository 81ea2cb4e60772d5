(* The transitive closure of a well-founded relation is well-founded. *)
Require Import Coq.Relations.Relation_Definitions Coq.Relations.Relation_Operators.

Definition Acc_clos_trans (A : Type) (R : relation A) :=
  fix lift (x : A) (access : Acc R x) {struct access} : Acc (clos_trans A R) x :=
    Acc_intro x (fun y path =>
      clos_trans_ind A R (fun low high => (forall z, R z high -> Acc (clos_trans A R) z) -> Acc (clos_trans A R) low)
        (fun low _ step below => below low step)
        (fun _ _ _ first _ _ rest below => Acc_inv (rest below) first)
        y x path (fun z step => lift z (Acc_inv access step))).

Definition wf_clos_trans (A : Type) (R : relation A) (wf : well_founded R) : well_founded (clos_trans A R) :=
  fun x => Acc_clos_trans A R x (wf x).

(* Run-length encoding, with a proof that nothing is lost. *)
Require Import Ascii String List.
Import ListNotations.

(** A character, and how many times it stands in a row. *)
Record run := Run { symbol : ascii; count : nat }.

(** Splits a text into its longest runs. *)
Fixpoint encode (text : string) : list run :=
  match text with
  | EmptyString => []
  | String c rest =>
      match encode rest with
      | Run d n :: runs => if Ascii.eqb c d then Run d (S n) :: runs else Run c 1 :: Run d n :: runs
      | [] => [Run c 1]
      end
  end.

Local Fixpoint prepend (c : ascii) (n : nat) (text : string) : string :=
  match n with O => text | S m => String c (prepend c m text) end.

(** The inverse of [encode]. *)
Definition decode (runs : list run) : string :=
  fold_right (fun r => prepend (symbol r) (count r)) EmptyString runs.

Theorem decode_encode text : decode (encode text) = text.
Proof.
  induction text as [|c rest IH]; simpl; [reflexivity|].
  destruct (encode rest) as [|[d n] runs]; [now rewrite <- IH|].
  destruct (Ascii.eqb_spec c d) as [->|_]; now rewrite <- IH.
Qed.

(* Vectors of characters. *)
Require Import Coq.Strings.Ascii Coq.Strings.String Coq.Bool.Bvector.

Open Scope string_scope.

Definition ByteVector := Vector.t ascii.
Definition ByteNil : ByteVector 0 := Vector.nil ascii.

Definition little_endian_to_string {n : nat} (v : ByteVector n) : string := Vector.fold_right String v EmptyString.
Definition to_string {n : nat} (v : ByteVector n) : string := little_endian_to_string (Vector.rev v).

Fixpoint little_endian_of_string (s : string) : ByteVector (length s) :=
  match s with EmptyString => ByteNil | String ch rest => Vector.cons _ ch _ (little_endian_of_string rest) end.
Definition of_string (s : string) : ByteVector (length s) := Vector.rev (little_endian_of_string s).

Fixpoint to_Bvector {n : nat} (v : ByteVector n) : Bvector (n * 8) :=
  match v in Vector.t _ count return Bvector (count * 8) with
  | Vector.nil _ => Bnil
  | Vector.cons _ (Ascii a b c d e f g h) _ rest => Vector.append [a; b; c; d; e; f; g; h] (to_Bvector rest)
  end.

Fixpoint of_Bvector {n : nat} : Bvector (n * 8) -> ByteVector n :=
  match n with
  | O => fun _ => ByteNil
  | S more => fun bits =>
    let (byte, rest) := @Vector.splitat _ 8 (more * 8) bits in
    Vector.cons _ (Vector.fold_right Ascii.shift byte Ascii.zero) _ (of_Bvector rest)
  end.

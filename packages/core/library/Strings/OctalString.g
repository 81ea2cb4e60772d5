(* Numbers as text in base 8, such as "0o17". *)
Require Import Coq.Strings.Ascii Coq.Strings.String Coq.NArith.BinNat.
Require Coq.Strings.BinaryString.

Definition ascii_to_digit : ascii -> option N := BinaryString.digit_value 3.
Definition pos_oct_app : positive -> positive -> positive := BinaryString.append_digits 3.

Module Raw.
  Definition of_pos : positive -> string -> string := BinaryString.write 3.
  Definition to_N : string -> N -> N := BinaryString.read 3.
End Raw.

Definition of_N : N -> string := BinaryString.print 3 "o".
Definition of_pos (p : positive) : string := of_N (Npos p).
Definition of_nat (n : nat) : string := of_N (N.of_nat n).
Definition of_Z : Z -> string := BinaryString.print_signed of_N.

Definition to_N : string -> N := BinaryString.parse 3 "o".
Definition to_pos (s : string) : positive := match to_N s with N0 => xH | Npos p => p end.
Definition to_nat (s : string) : nat := N.to_nat (to_N s).
Definition to_Z : string -> Z := BinaryString.parse_signed to_N.

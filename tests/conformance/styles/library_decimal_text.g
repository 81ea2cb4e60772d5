(* Printing and reading a comma-separated record, with the library's decimal numerals. *)
From Coq Require Import ZArith Ascii String Bool List DecimalString.
Require Strings.Byte.
Import ListNotations.
Local Open Scope string_scope.

Definition show (n : Z) : string := NilZero.string_of_int (Z.to_int n).
Definition show_nat (n : nat) : string := NilEmpty.string_of_uint (Nat.to_uint n).
Definition read (s : string) : option Z := option_map Z.of_int (NilZero.int_of_string s).

Fixpoint fields (current s : string) : list string :=
  match s with
  | "" => [current]
  | String "," rest => current :: fields "" rest
  | String c rest => fields (current ++ String c "") rest
  end.

Definition upper (c : ascii) : ascii :=
  if ("a" <=? c)%char && (c <=? "z")%char then ascii_of_N (N_of_ascii c - 32) else c.

Definition line := String.concat "," [show (2 ^ 70); show (-45); "x1"; ""; show_nat 1203; "007"].
Definition codes (s : string) := map (fun b => Z.of_N (Byte.to_N b)) (list_byte_of_string s).

Definition main : list Z :=
  (map (fun field => match read field with Some n => n + 1 | None => -1 end)%Z (fields "" line)
   ++ codes (string_of_list_ascii (map upper (list_ascii_of_string (substring 21 8 line))))
   ++ map Z.of_nat [findex 0 "x1" line; Decimal.nb_digits (N.to_uint (10 ^ 30)); Nat.of_uint (Decimal.rev (Nat.to_uint 120))]
   ++ [match "abc" ?= "abd" with Lt => 1 | _ => 0 end]%string%Z)%list.

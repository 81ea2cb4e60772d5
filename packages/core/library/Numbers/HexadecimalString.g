(* Hexadecimal numerals as text. *)
Require Import Coq.Init.Hexadecimal Coq.Strings.Ascii Coq.Strings.String.

Definition uint_of_char (a : ascii) (d : option uint) : option uint :=
  match d with
  | None => None
  | Some rest =>
    match a with
    | "0"%char => Some (D0 rest)
    | "1"%char => Some (D1 rest)
    | "2"%char => Some (D2 rest)
    | "3"%char => Some (D3 rest)
    | "4"%char => Some (D4 rest)
    | "5"%char => Some (D5 rest)
    | "6"%char => Some (D6 rest)
    | "7"%char => Some (D7 rest)
    | "8"%char => Some (D8 rest)
    | "9"%char => Some (D9 rest)
    | "a"%char => Some (Da rest)
    | "b"%char => Some (Db rest)
    | "c"%char => Some (Dc rest)
    | "d"%char => Some (Dd rest)
    | "e"%char => Some (De rest)
    | "f"%char => Some (Df rest)
    | _ => None
    end
  end.

(* The empty numeral is the empty string. *)
Module NilEmpty.
  Fixpoint string_of_uint (d : uint) : string :=
    match d with
    | Nil => EmptyString
    | D0 rest => String "0" (string_of_uint rest)
    | D1 rest => String "1" (string_of_uint rest)
    | D2 rest => String "2" (string_of_uint rest)
    | D3 rest => String "3" (string_of_uint rest)
    | D4 rest => String "4" (string_of_uint rest)
    | D5 rest => String "5" (string_of_uint rest)
    | D6 rest => String "6" (string_of_uint rest)
    | D7 rest => String "7" (string_of_uint rest)
    | D8 rest => String "8" (string_of_uint rest)
    | D9 rest => String "9" (string_of_uint rest)
    | Da rest => String "a" (string_of_uint rest)
    | Db rest => String "b" (string_of_uint rest)
    | Dc rest => String "c" (string_of_uint rest)
    | Dd rest => String "d" (string_of_uint rest)
    | De rest => String "e" (string_of_uint rest)
    | Df rest => String "f" (string_of_uint rest)
    end.

  Fixpoint uint_of_string (s : string) : option uint :=
    match s with EmptyString => Some Nil | String c rest => uint_of_char c (uint_of_string rest) end.

  Definition string_of_int (d : signed_int) : string :=
    match d with Pos digits => string_of_uint digits | Neg digits => String "-" (string_of_uint digits) end.

  Definition int_of_string (s : string) : option signed_int :=
    match s with
    | EmptyString => Some (Pos Nil)
    | String c rest => if Ascii.eqb c "-" then option_map Neg (uint_of_string rest) else option_map Pos (uint_of_string s)
    end.
End NilEmpty.

(* The empty numeral is written 0, and the empty string is no numeral. *)
Module NilZero.
  Definition string_of_uint (d : uint) : string := match d with Nil => "0"%string | _ => NilEmpty.string_of_uint d end.
  Definition uint_of_string (s : string) : option uint := match s with EmptyString => None | _ => NilEmpty.uint_of_string s end.

  Definition string_of_int (d : signed_int) : string :=
    match d with Pos digits => string_of_uint digits | Neg digits => String "-" (string_of_uint digits) end.

  Definition int_of_string (s : string) : option signed_int :=
    match s with
    | EmptyString => None
    | String c rest => if Ascii.eqb c "-" then option_map Neg (uint_of_string rest) else option_map Pos (uint_of_string s)
    end.
End NilZero.

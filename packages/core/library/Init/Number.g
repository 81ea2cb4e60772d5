(* A numeral in either base: what the parser of a number notation is given. *)
Require Import Coq.Init.Decimal Coq.Init.Hexadecimal.

Variant uint : Set := UIntDecimal (u : Decimal.uint) | UIntHexadecimal (u : Hexadecimal.uint).
Variant signed_int : Set := IntDecimal (i : Decimal.signed_int) | IntHexadecimal (i : Hexadecimal.signed_int).
Variant number : Set := Decimal (d : Decimal.decimal) | Hexadecimal (h : Hexadecimal.hexadecimal).
Notation int := signed_int.

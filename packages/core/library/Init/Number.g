(* A numeral in either base: what the parser of a number notation is given. *)
Require Import Coq.Init.Notations Coq.Init.Logic Coq.Init.Datatypes Coq.Init.Specif.
Require Import Coq.Init.Decimal Coq.Init.Hexadecimal.

Variant uint : Set := UIntDecimal (u : Decimal.uint) | UIntHexadecimal (u : Hexadecimal.uint).
Variant signed_int : Set := IntDecimal (i : Decimal.signed_int) | IntHexadecimal (i : Hexadecimal.signed_int).
Variant number : Set := Decimal (d : Decimal.decimal) | Hexadecimal (h : Hexadecimal.hexadecimal).
Notation int := signed_int.

Scheme Equality for uint.
Scheme Equality for signed_int.
Scheme Equality for number.

Definition uint_of_uint (i : uint) : uint := i.
Definition int_of_int (i : signed_int) : signed_int := i.

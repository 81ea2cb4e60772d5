(* Machine integers of 63 bits. The operations whose names end in s read them as signed. *)
Require Export Coq.Numbers.Cyclic.Abstract.CarryType.

Primitive int := #int63_type.

Declare Scope uint63_scope.
Module Uint63NotationsInternalA.
  Delimit Scope uint63_scope with uint63.
  Bind Scope uint63_scope with int.
End Uint63NotationsInternalA.
Import Uint63NotationsInternalA.

Variant pos_neg_int63 : Set := Pos (d : int) | Neg (d : int).
Record int_wrapper : Set := wrap_int { int_wrap : int }.
Definition id_int (x : int) : int := x.
Definition parser (x : pos_neg_int63) : option int := match x with Pos digits => Some digits | Neg _ => None end.
Definition printer (x : int_wrapper) : pos_neg_int63 := Pos (int_wrap x).

Number Notation int parser printer : uint63_scope.

Primitive add : int -> int -> int := #int63_add.
Primitive sub : int -> int -> int := #int63_sub.
Primitive mul : int -> int -> int := #int63_mul.
Primitive div : int -> int -> int := #int63_div.
Primitive mod : int -> int -> int := #int63_mod.
Primitive divs : int -> int -> int := #int63_divs.
Primitive mods : int -> int -> int := #int63_mods.

Primitive land : int -> int -> int := #int63_land.
Primitive lor : int -> int -> int := #int63_lor.
Primitive lxor : int -> int -> int := #int63_lxor.
Primitive lsl : int -> int -> int := #int63_lsl.
Primitive lsr : int -> int -> int := #int63_lsr.
Primitive asr : int -> int -> int := #int63_asr.
Primitive head0 : int -> int := #int63_head0.
Primitive tail0 : int -> int := #int63_tail0.

Primitive eqb : int -> int -> bool := #int63_eq.
Primitive ltb : int -> int -> bool := #int63_lt.
Primitive leb : int -> int -> bool := #int63_le.
Primitive ltsb : int -> int -> bool := #int63_lts.
Primitive lesb : int -> int -> bool := #int63_les.
Primitive compare : int -> int -> comparison := #int63_compare.
Primitive compares : int -> int -> comparison := #int63_compares.

(* What arithmetic on numbers of several words needs. *)
Primitive addc : int -> int -> carry int := #int63_addc.
Primitive addcarryc : int -> int -> carry int := #int63_addcarryc.
Primitive subc : int -> int -> carry int := #int63_subc.
Primitive subcarryc : int -> int -> carry int := #int63_subcarryc.
Primitive mulc : int -> int -> int * int := #int63_mulc.
Primitive diveucl : int -> int -> int * int := #int63_diveucl.
Primitive diveucl_21 : int -> int -> int -> int * int := #int63_div21.
Primitive addmuldiv : int -> int -> int -> int := #int63_addmuldiv.

(* Names, and what Import brings with it. *)
Module Outer.
  Definition x := 1.
  Local Definition hidden := 2.
  Module Inner. Definition y := x + hidden. End Inner.
  Notation "a +++ b" := (a + b + 1) (at level 50).
  Local Notation "a --- b" := (a - b) (at level 50).
  Notation alias := x.
  Inductive coin := Heads | Tails.
  Coercion worth (c : coin) := match c with Heads => 1 | Tails => 0 end.
  Class Answer := answer : nat.
  #[export] Instance exported : Answer := 42.
  Definition identity (A : Type) (a : A) := a.
  Arguments identity {A}.
  Set Implicit Arguments.
  Fail Definition x := 2.
End Outer.

Fail Check x. Fail Check Inner.y. Fail Check (S Outer.Heads).
Fail Definition early : nat := Outer.answer.
Check (Outer.identity 1). Check Outer.alias.
Definition explicit A (a : A) := a. Check (explicit nat 1).
Fail Module Outer. 

Module OnlyNotations. Import(notations) Outer. Check (1 +++ 2). Fail Check x. Fail Check (S Outer.Heads). End OnlyNotations.
Module OnlyNames. Import Outer(x, coin(..)). Check (x, Heads, coin_rect). Fail Check worth. End OnlyNames.
Module AllButCoercions. Import -(coercions) Outer. Check x. Fail Check (S Heads). End AllButCoercions.
Module Importer. Import Outer. End Importer.
Module Exporter. Export Outer. End Exporter.
Import Importer. Fail Check x.
Import Exporter.
Example everything : x +++ Inner.y + Heads + answer = 48 := eq_refl.
Fail Check hidden. Check Outer.hidden.

Module Shadow. Definition x := 10. End Shadow.
Import Shadow. Example latest : x = 10 := eq_refl.
Import Outer. Example again : x = 1 := eq_refl.

Module Alias := Outer.
Example same_type : Alias.Heads = Outer.Heads := eq_refl.
Module Extended. Include Outer. Definition z := Inner.y. Fail Definition x := 0. End Extended.
Example included : Extended.Heads = Outer.Heads := eq_refl.
Module coin. Definition flip c := match c with Heads => Tails | Tails => Heads end. End coin.
Module Nat. Definition triple n := 3 * n. End Nat.
Example both_nats : Nat.triple (Nat.add 1 1) = 6 := eq_refl.

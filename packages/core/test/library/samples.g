(*
  Coq builds some of its definitions with tactics, and ours are not convertible with those. Each must be used by a
  sample here, which Bantam's kernel and Coq's both evaluate.
*)
Module Samples.
Import Bool Sumbool Arith NArith ZArith List ListNotations.

Definition yes {A B : Prop} (d : {A} + {B}) := if d then true else false.
Definition which {A B C : Prop} (d : {A} + {B} + {C}) := match d with inleft e => Some (yes e) | inright _ => None end.
Definition reflects {P b} (r : reflect P b) := match r with ReflectT _ _ => true | ReflectF _ _ => false end.
Definition table {A B} (values : list A) (f : A -> A -> B) := map (fun '(x, y) => f x y) (list_prod values values).

(* Computes only if the proof of equality does. *)
Definition casts {A} {x y : A} (d : {x = y} + {x <> y}) :=
  match d with left same => eq_rect x (fun _ => bool) true y same | right _ => false end.

Definition bools := [true; false].
Definition nats := [0; 1; 2; 5].
Definition positives := [1; 2; 3; 4; 6; 7]%positive.
Definition naturals := [0; 1; 2; 7]%N.
Definition integers := [-3; -2; 0; 1; 2; 3]%Z.

Definition sample_bool := table bools (fun a b =>
  [casts (bool_dec a b); reflects (Bool.eqb_spec a b); reflects (iff_reflect (a = true) a (conj (fun same => same) (fun same => same)));
   yes (orb_true_elim a true (orb_true_r a)); yes (andb_false_elim a false (andb_false_r a));
   yes (sumbool_and _ _ _ _ (sumbool_of_bool a) (sumbool_of_bool b));
   yes (sumbool_or _ _ _ _ (sumbool_of_bool a) (sumbool_of_bool b));
   bool_eq_rec a (fun _ => bool) (fun _ => b) (fun _ => negb b)]).

Definition sample_nat := table nats (fun n m =>
  ([casts (Nat.eq_dec n m); yes (le_lt_dec n m); yes (le_dec n m); yes (eq_nat_decide n m);
    yes (Nat.max_dec n m); yes (Nat.min_dec n m); yes (le_lt_eq_dec n (n + m) (Nat.le_add_r n m))],
   which (lt_eq_lt_dec n m),
   match O_or_S n with inleft p => Some (proj1_sig p) | inright _ => None end,
   match CompareSpec2Type (Nat.compare_spec n m) with CompEqT _ _ _ => Eq | CompLtT _ _ _ => Lt | CompGtT _ _ _ => Gt end)).

Definition sample_positive := table positives (fun p q => [casts (Pos.eq_dec p q); yes (Pos.max_dec p q); yes (Pos.min_dec p q)]).
Definition sample_N := table naturals (fun n m => [casts (N.eq_dec n m); yes (N.max_dec n m); yes (N.min_dec n m)]).

Definition sample_Z := table integers (fun x y =>
  ([casts (Z.eq_dec x y); yes (Z.max_dec x y); yes (Z.min_dec x y); yes (Zeven_dec x); yes (Zodd_dec x);
    yes (Z_lt_dec x y); yes (Z_gt_dec x y); yes (Z_le_dec x y); yes (Z_ge_dec x y); yes (Z_le_gt_dec x y); yes (Z_ge_lt_dec x y);
    match Z_le_dec x y with left below => yes (Z_le_lt_eq_dec x y below) | right _ => false end;
    match Z.eq_dec x y with left _ => false | right differ => yes (not_Zeq_inf x y differ) end;
    yes (Znumtheory.rel_prime_dec x y)],
   [which (Z_dec x y); which (Z_dec' x y)])).

Definition sum_below (n : nat) (below : forall m, m < n -> nat) : nat :=
  match n return (forall m, m < n -> nat) -> nat with O => fun _ => 0 | S p => fun below => n + below p (le_n _) end below.

Definition sample_measure := map (fun n =>
  [induction_ltof1 nat id _ sum_below n; induction_gtof1 nat id _ sum_below n;
   lt_wf_rect1 n _ sum_below; lt_wf_rec1 n _ sum_below; Fix lt_wf _ sum_below n]) nats.

Definition sample_euclid := table nats (fun n m =>
  [match Euclid.eucl_dev (S n) (Nat.lt_0_succ n) m with Euclid.divex _ _ q r _ _ => 10 * q + r end;
   proj1_sig (Euclid.quotient (S n) (Nat.lt_0_succ n) m); proj1_sig (Euclid.modulo (S n) (Nat.lt_0_succ n) m)]).

Definition sample_search :=
  proj1_sig (ConstructiveEpsilon.linear_search (fun n => 3 <= n) (le_dec 3) 0
    (ConstructiveEpsilon.O_witness _ 3 (ConstructiveEpsilon.stop _ 3 (le_n 3)))).

Definition sample_list := table [[]; [1]; [2]; [1; 2]; [2; 2]] (fun l m =>
  [casts (list_eq_dec Nat.eq_dec l m); yes (in_dec Nat.eq_dec 1 l);
   yes (Forall_dec _ (le_dec 2) l); yes (Exists_dec _ l (le_dec 2))]).

Definition sample_classes := table nats (fun n m =>
  [yes (EquivDec.unit_eqdec tt tt); yes (EquivDec.list_eqdec EquivDec.nat_eq_eqdec [n; 1] [m; 1]);
   yes (EquivDec.prod_eqdec EquivDec.nat_eq_eqdec EquivDec.nat_eq_eqdec (n, 1) (1, m));
   yes (EquivDec.sum_eqdec EquivDec.nat_eq_eqdec EquivDec.nat_eq_eqdec (inl n) (if n <? 2 then inl m else inr m));
   @DecidableClass.decide _ (DecidableClass.Decidable_eq_bool (n <? 2) (m <? 2));
   @DecidableClass.decide _ (DecidableClass.Decidable_eq_nat n m);
   @DecidableClass.decide _ (DecidableClass.Decidable_le_nat n m);
   @DecidableClass.decide _ (DecidableClass.Decidable_eq_Z (Z.of_nat n) (Z.of_nat m));
   @DecidableClass.decide _ (DecidableClass.Decidable_le_Z (Z.of_nat n) (Z.of_nat m));
   @DecidableClass.decide _ (DecidableClass.Decidable_lt_Z (Z.of_nat n) (Z.of_nat m))]).

Definition order {X lt eq} {x y : X} (c : OrderedType.Compare lt eq x y) :=
  match c with OrderedType.LT _ => Lt | OrderedType.EQ _ => Eq | OrderedType.GT _ => Gt end.

Definition sample_orders :=
  [table nats (fun x y => order (OrderedTypeEx.Nat_as_OT.compare x y));
   table positives (fun x y => order (OrderedTypeEx.Positive_as_OT.compare x y));
   table naturals (fun x y => order (OrderedTypeEx.N_as_OT.compare x y));
   table integers (fun x y => order (OrderedTypeEx.Z_as_OT.compare x y))].

Definition position {n} (p : Fin.t n) := proj1_sig (Fin.to_nat p).
Definition places : list (Fin.t 3) := [Fin.F1; Fin.FS Fin.F1; Fin.of_nat_lt (le_n 3)].
Definition three := Vector.of_list [7; 8; 9].

Definition sample_fin := table places (fun p q =>
  [position p; position (Fin.cast p Logic.eq_refl); position (Fin.weak 1 (@Fin.FS 2) p); position (Fin.L_R 2 p);
   Nat.b2n (yes (Fin.eq_dec p q)); Vector.nth three p;
   match Fin.of_nat (position p) 2 with inleft r => position r | inright _ => 9 end;
   Fin.caseS' p (fun _ => nat) 5 (fun r => position r);
   Fin.rectS (fun _ _ => nat) (fun n => n) (fun _ _ below => 10 + below) p;
   position (Fin.weak 3 (Fin.case0 (fun _ => Fin.t 0)) p)]).

Definition sample_vector :=
  [[Vector.case0 (fun _ => nat) 4 (Vector.nil nat); Vector.rectS (fun _ _ => nat) id (fun a _ _ rest => a + 2 * rest) three];
   Vector.to_list (Vector.cast three Logic.eq_refl);
   map (fun v => Nat.b2n (yes (Vector.eq_dec nat Nat.eqb Nat.eqb_eq 3 three v))) [three; Vector.const 7 3]].

Import Ascii String.

Definition sample_ascii := table ["a"; "b"; "225"; "000"]%char (fun a b => casts (ascii_dec a b)).
Definition sample_string := table [""; "a"; "ab"; "ac"; "b"]%string (fun a b => casts (string_dec a b)).

Definition sample_byte := map (fun n =>
  let b := byte_of_ascii (ascii_of_nat n) in
  (Byte.of_bits (Byte.to_bits b), Byte.of_nat n, Byte.of_N (N.of_nat n), Byte.to_nat b, Byte.to_N b,
   Byte.eqb b Byte.x41, yes (Byte.byte_eq_dec b Byte.x41))) (seq 0 258).

Import Uint63 PrimFloat.

Definition sample_sint := map (fun n =>
  (Sint63.parser (PrimInt63.Pos n), Sint63.parser (PrimInt63.Neg n), Sint63.printer (wrap_int n)))
  [0; 1; 4611686018427387903; 4611686018427387904; 4611686018427387905]%uint63.

Definition sample_float := map FloatOps.Prim2SF [0; -0; 1; -0.1; 0x1p-1074; 0x1.8p-1030; 0x1p-1022; 1e308; infinity; nan]%float.
End Samples.

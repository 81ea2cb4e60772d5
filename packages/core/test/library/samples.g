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

Module MoreSamples.
Import Samples(yes, which, table, nats, positives, naturals, integers).
Import Arith NArith ZArith List ListNotations.

Definition bits {n} (v : Vector.t bool n) := Vector.to_list v.

Definition sample_numerals := table [0; 7; 70; 171] (fun n m =>
  let '(d, e) := (Nat.to_uint n, Nat.to_uint m) in
  let '(h, i) := (Nat.to_hex_uint n, Nat.to_hex_uint m) in
  [yes (Decimal.uint_eq_dec d e); yes (Decimal.signed_int_eq_dec (Decimal.Neg d) (Decimal.Neg e));
   yes (Decimal.decimal_eq_dec (Decimal.Decimal (Decimal.Pos d) e) (Decimal.Decimal (Decimal.Pos e) d));
   yes (Hexadecimal.uint_eq_dec h i); yes (Hexadecimal.signed_int_eq_dec (Hexadecimal.Pos h) (Hexadecimal.Neg i));
   yes (Hexadecimal.hexadecimal_eq_dec (Hexadecimal.Hexadecimal (Hexadecimal.Pos h) i) (Hexadecimal.Hexadecimal (Hexadecimal.Pos i) h));
   yes (Number.uint_eq_dec (Nat.to_num_uint n) (Nat.to_num_uint m)); yes (Number.signed_int_eq_dec (Nat.to_num_int n) (Nat.to_num_int m));
   yes (Number.number_eq_dec (Number.Decimal (Decimal.Decimal (Decimal.Pos d) e)) (Number.Decimal (Decimal.Decimal (Decimal.Pos e) d)))]).

Definition sample_nat_more := map (fun n =>
  (yes (Nat.Even_Odd_dec n), yes (BoolEq.eq_dec nat Nat.eqb (fun x => eq_sym (Nat.eqb_refl x)) (fun x y same => proj1 (Nat.eqb_eq x y) (eq_sym same)) n 2),
   proj1_sig (@bool_choice nat _ _ (fun m => le_lt_dec m 1)) n, proj1_sig (BoolEq.exists_beq_eq nat Nat.eqb n 1),
   proj1_sig (@dependent_choice nat (fun x y => y = 2 * x) (fun x => exist _ (2 * x) eq_refl) 1) n,
   lt_wf_double_rect (fun _ _ => nat) (fun a b _ left => Samples.sum_below b left + a) 3 n,
   lt_wf_double_rec (fun _ _ => nat) (fun a b above _ => Samples.sum_below a (fun p below => above p b below) + b) n 3,
   eq_true_rect_r (fun _ => nat) n is_eq_true, eq_true_rec_r (fun _ => nat) n is_eq_true,
   yes (Compare.le_or_le_S n 1), which (Compare.Pcompare n 1),
   yes (Forall_Exists_dec _ (fun m => le_dec m n) [1; 2]), yes (SetoidList.InA_dec Nat.eq_dec n [1; 5]),
   SetoidList.removeA Nat.eq_dec n [1; 2; 1], SetoidList.findA (Nat.eqb n) [(1, 7); (2, 8); (1, 9)],
   Zgcd_alt.fibonacci (3 * n),
   [StreamMemo.memo_get _ n (StreamMemo.memo_list _ S); StreamMemo.memo_get _ n (StreamMemo.imemo_list _ S S);
    StreamMemo.memo_get_val (fun _ => nat) S n (@StreamMemo.memo_mval (fun _ => nat) 2 9);
    StreamMemo.dmemo_get (fun _ => nat) S n (StreamMemo.dmemo_list _ S);
    StreamMemo.dmemo_get (fun _ => nat) S n (StreamMemo.dimemo_list _ S (fun k m => k + m))], yes (StreamMemo.is_eq n 2))) nats.

Definition sample_shifts := map (fun count =>
  let word := Ndigits.N2Bv_sized 4 11 in
  map bits [Bvector.BshiftL_iter 3 word count; Bvector.BshiftRl_iter 3 word count; Bvector.BshiftRa_iter 3 word count]) nats.

Definition sample_views := map (fun p =>
  let count q view := Pos.PeanoView_iter (fun _ => nat) 1 (fun _ => S) q view in
  [count _ (Pos.peanoView p); count _ (Pos.peanoView_xO p (Pos.peanoView p)); count _ (Pos.peanoView_xI p (Pos.peanoView p))]) positives.

Definition sample_N_more := table [0; 1; 2; 6; 11; 300]%N (fun n m =>
  (Ndigits.Nless n m, Ndec.Nleb n m, Ndist.Npdist n m, Ndist.ni_min (Ndist.Nplength n) (Ndist.Nplength m),
   bits (Ndigits.N2Bv n), bits (Ndigits.P2Bv (N.succ_pos n)), bits (Ndigits.P2Bv_sized 3 (N.succ_pos n)),
   bits (Ndigits.N2Bv_gen_deprecated 3 n), Ndigits.Bv2N (Ndigits.N2Bv_sized 5 n), Ndigits.ByteV2N (Ndigits.N2ByteV_sized 2 (n * m)),
   N_rec_double n (fun _ => list bool) [] (fun _ => cons false) (fun _ => cons true))).

Definition sample_Z_more := table [-12; -7; -1; 0; 1; 2; 9; 12]%Z (fun x y =>
  ([yes (Zabs_dec x); yes (Zle_bool_total x y); yes (Znumtheory.Zdivide_dec x y);
    yes (Zlt_cotrans 0 5 eq_refl y);
    match Z_lt_dec 0 (x + y) with left sum => yes (Zlt_cotrans_pos x y sum) | right _ => false end;
    match Z_lt_dec (x + y) 0 with left sum => yes (Zlt_cotrans_neg x y sum) | right _ => false end],
   which (Ztrichotomy_inf x y), Zcompare_rect _ x y (fun _ => 0) (fun _ => 1) (fun _ => 2), Zcompare_rec _ x y (fun _ => 0) (fun _ => 1) (fun _ => 2),
   [Zmod' x y; Zmod_POS (Z.to_pos x) y; Zgcd_alt.Zgcd_alt x y; Zgcd_alt.Zgcdn 2 x y; Z.of_nat (Zgcd_alt.Zgcd_bound x);
    Zpow_alt.Zpower_alt x y; Zpow_facts.Zpow_mod x y 7; Zpow_facts.Zpow_mod 3 x y; Zpow_facts.Zpow_mod_pos x 5 y; Zdigits.Zmod2 x;
    Zdigits.binary_value 3 (Zdigits.Z_to_binary 3 x); Zdigits.two_compl_value 3 (Zdigits.Z_to_two_compl 3 x)],
   Zdiv_rest x (Z.to_pos y), Zdiv_rest_aux (x, y, 4%Z))).

Definition sample_Q := table integers (fun x y =>
  let '(p, q) := (QArith_base.Qmake x 2, QArith_base.Qmake y 3) in
  (proj1_sig (QArith_base.Qarchimedean p), Qabs.Qabs_case p (fun _ => bool) (fun _ => true) (fun _ => false),
   yes (Qminmax.Q.max_dec p q), yes (Qminmax.Q.min_dec p q))).

Import Ascii String.

Definition sample_bytes := map (fun s =>
  let bytes := ByteVector.to_Bvector (ByteVector.little_endian_of_string s) in
  (bits bytes, ByteVector.little_endian_to_string (ByteVector.of_Bvector bytes))) [""; "a"; "bytes"]%string.

Definition order {X lt eq} {x y : X} (c : OrderedType.Compare lt eq x y) :=
  match c with OrderedType.LT _ => Lt | OrderedType.EQ _ => Eq | OrderedType.GT _ => Gt end.

Definition sample_text_orders :=
  (table ["a"; "b"; "225"]%char (fun a b => (order (OrderedTypeEx.Ascii_as_OT.compare a b), yes (OrderedTypeEx.Ascii_as_OT.eq_dec a b))),
   table [""; "a"; "ab"; "b"]%string (fun a b => (order (OrderedTypeEx.String_as_OT.compare a b), yes (OrderedTypeEx.String_as_OT.eq_dec a b)))).

Definition sample_digits := map (fun n =>
  let ch := ascii_of_nat n in [BinaryString.ascii_to_digit ch; OctalString.ascii_to_digit ch; HexString.ascii_to_digit ch]) (seq 0 256).

Definition sample_print := map (fun z =>
  let '(n, p) := (Z.abs_N z, Z.to_pos z) in
  ([BinaryString.of_Z z; BinaryString.of_N n; BinaryString.of_pos p; BinaryString.of_nat (N.to_nat n); BinaryString.Raw.of_pos p "!";
    OctalString.of_Z z; OctalString.of_N n; OctalString.of_pos p; OctalString.of_nat (N.to_nat n); OctalString.Raw.of_pos p "!";
    HexString.of_Z z; HexString.of_N n; HexString.of_pos p; HexString.of_nat (N.to_nat n); HexString.Raw.of_pos p "!"],
   [BinaryString.pos_bin_app 5 p; OctalString.pos_oct_app 5 p; HexString.pos_hex_app 5 p])) [-255; -1; 0; 1; 7; 8; 15; 16; 171; 512]%Z.

Definition sample_parse := map (fun s =>
  ([BinaryString.to_Z s; OctalString.to_Z s; HexString.to_Z s], [BinaryString.to_N s; OctalString.to_N s; HexString.to_N s],
   [BinaryString.to_pos s; OctalString.to_pos s; HexString.to_pos s], [BinaryString.to_nat s; OctalString.to_nat s; HexString.to_nat s],
   [BinaryString.Raw.to_N s 1; OctalString.Raw.to_N s 1; HexString.Raw.to_N s 1]))
  [""; "-"; "0"; "10"; "0b101"; "-0b11"; "0b121"; "0o17"; "-0o180"; "0xfF"; "-0x1g2"; "-0x0"; "0X1"]%string.

Import SpecFloat.
Local Open Scope Z_scope.

(* Three digits, and exponents from -4 to 1: every kind of rounding, underflow and overflow occurs. *)
Definition small_floats := S754_nan :: flat_map (fun s => S754_zero s :: S754_infinity s ::
  map (fun '(m, e) => S754_finite s m e) [(1%positive, -4); (3%positive, -4); (4%positive, -4); (5%positive, -2); (4%positive, -1); (7%positive, 0); (7%positive, 1)])
  [false; true].

Definition sample_spec_binary := table small_floats (fun x y =>
  ([SFadd 3 4 x y; SFsub 3 4 x y; SFmul 3 4 x y; SFdiv 3 4 x y], SFcompare x y, [SFeqb x y; SFltb x y; SFleb x y])).

Definition sample_spec_unary := map (fun x =>
  ([SFsqrt 3 4 x; SFldexp 3 4 x (-2); SFulp 3 4 x; SFsucc 3 4 x; SFpred 3 4 x; SFpred_pos 3 4 x; SFone 3 4; SFmax_float 3 4],
   SFfrexp 3 4 x, SFclassify 3 x, SFnormfr_mantissa 3 (fst (SFfrexp 3 4 x)), valid_binary 3 3 x)) small_floats.

Definition sample_spec_rounding := table [-5; -1; 0; 1; 2; 13; 22] (fun m e =>
  let '(p, l) := (Z.to_pos m, new_location 6 (e mod 6)) in
  let record := shr_record_of_loc m l in
  ([binary_normalize 3 4 m e true; binary_round 3 4 true p e; binary_round_aux 3 4 false m e l],
   [loc_of_shr_record (shr_1 record); new_location_even m e; new_location_odd m e], [shr record 1 e; shr_fexp 3 4 m e l],
   [round_nearest_even m l; iter_pos Z.double p e], shl_align p e 1, [bounded 3 4 p e; canonical_mantissa 3 4 p e],
   [SFdiv_core_binary 3 4 m e 3 1; SFsqrt_core_binary 3 4 m e])).
End MoreSamples.

/**
 * Each paragraph has some modules of Coq's library, and then the names that Bantam leaves out of them all.
 * Written by `vitest run packages/core/test/library/absent -u`.
 */
export const omittedNames: string = `
Coq.Arith.Between P_nth P_nth_ind bet_eq between_Sk_l between_in_int between_le between_not_exists
  between_or_exists between_restr event_O eventually exists_S_le exists_in_int exists_le_S exists_lt in_int_S
  in_int_Sp_q in_int_between in_int_exists in_int_intro in_int_lt in_int_p_Sq nth_O nth_S nth_le
Coq.Arith.Cantor cancel_of_to cancel_to_of of_nat_inj to_nat_inj to_nat_non_decreasing to_nat_spec to_nat_spec2
Coq.Arith.Compare discrete_nat le_le_S_eq not_eq_sym
Coq.Arith.Compare_dec dec_ge dec_gt leb_iff leb_iff_conv nat_compare_S nat_compare_equiv nat_compare_ge
  nat_compare_gt nat_compare_le nat_compare_lt
Coq.Arith.Compare_dec Coq.Arith.PeanoNat.Nat Coq.NArith.BinNat.N Coq.PArith.BinPos.Pos Coq.ZArith.BinInt.Z
  leb_compare
Coq.Arith.Div2 ind_0_1_SS
Coq.Arith.EqNat beq_nat_eq beq_nat_false beq_nat_refl beq_nat_true eq_eq_nat eq_nat_elim eq_nat_eq
Coq.Arith.Le le_elim_rel
Coq.Arith.Minus minus_plus_simpl_l_reverse
Coq.Arith.Mult mult_O_le
Coq.Arith.PeanoNat.Nat EvenT_OddT_rect EvenT_even Even_Even_add Even_Odd_div2 Even_Odd_double Even_Odd_ind
  Even_add_Even_inv_l Even_add_Even_inv_r Even_add_Odd_inv_l Even_add_Odd_inv_r Even_add_aux Even_add_split Even_alt
  Even_alt_Even Even_alt_O Even_alt_Odd_alt_ind Even_alt_S Even_alt_ind Even_div2 Even_mul_aux Even_mul_inv_l
  Even_mul_inv_r Even_mul_l Even_mul_r OddT_EvenT_rect OddT_odd Odd_Even_ind Odd_Odd_add Odd_add_Even_inv_l
  Odd_add_Even_inv_r Odd_add_Odd_inv_l Odd_add_Odd_inv_r Odd_add_l Odd_add_r Odd_add_split Odd_alt
  Odd_alt_Even_alt_ind Odd_alt_Odd Odd_alt_S Odd_alt_ind Odd_div2 Odd_mul Odd_mul_inv_l Odd_mul_inv_r compare_succ
  div2_Even div2_Odd div2_bitwise divmod_spec double_Even double_Odd double_S gcd_divide le_div2 log2_iter_spec
  odd_bitwise shiftl_specif_high shiftr_specif sqrt_iter_spec sqrt_specif tail_addmul_spec tail_mul_spec
  testbit_bitwise_1 testbit_bitwise_2 testbit_even_succ' testbit_odd_succ'
Coq.Arith.PeanoNat.Nat Coq.Bool.BoolOrder Coq.NArith.BinNat.N Coq.PArith.BinPos.Pos Coq.ZArith.BinInt.Z
  le_preorder
Coq.Arith.PeanoNat.Nat Coq.Init.Logic Coq.NArith.BinNat.N Coq.ZArith.BinInt.Z eq_stepl
Coq.Arith.PeanoNat.Nat Coq.NArith.BinNat.N add_b2n_double_bit0 add_b2n_double_div2 add_dichotomy add_lnot_diag_low
  add_pos_l add_pos_r add_sub_eq_l add_sub_eq_nz add_sub_eq_r b2n_bit0 b2n_div2 b2n_inj b2n_proper bezout_comm
  case_analysis div2_double div2_succ_double div_str_pos_iff divide_gcd_iff' double_add double_induction
  eq_0_gt_0_cases eq_add_0 eq_add_1 eq_add_succ eq_pred_0 gcd_bezout_pos gcd_bezout_pos_pos gcd_nonneg gcd_unique'
  gcd_unique_alt' induction land_lnot_diag_low ldiff_land_low le_1_r le_alt le_alt_dichotomy le_alt_wd le_equiv
  le_ind_rel le_pred_le le_pred_le_succ lnot_0_l lnot_land_low lnot_ldiff_low lnot_lor_low lnot_ones lnot_spec_high
  lnot_spec_low lnot_sub_low log2_nonneg lor_lnot_diag_low lt_0_mul' lt_1_l' lt_1_r lt_alt lt_alt_wd lt_equiv
  lt_ind_rel lt_lt_0 lt_lt_add_l lt_lt_add_r min_0_l min_0_r mul_nonneg_nonneg mul_pow2_bits_high neq_0 neq_0_r
  pair_induction pred_0 recursion_0 recursion_succ recursion_wd shiftl_spec_high' shiftr_spec' sqrt_spec'
  square_le_mono square_lt_mono square_nonneg sub_add_le succ_add_discr succ_pred_pos two_dim_induction zero_one
  zero_or_succ
Coq.Arith.PeanoNat.Nat Coq.NArith.BinNat.N Coq.NArith.Ndigits Coq.ZArith.BinInt.Z eqf eqf_equiv
Coq.Arith.PeanoNat.Nat Coq.NArith.BinNat.N Coq.Numbers.Cyclic.Int63.Uint63 Coq.PArith.BinPos.Pos
  Coq.ZArith.BinInt.Z add_cancel_r sqrt_spec
Coq.Arith.PeanoNat.Nat Coq.NArith.BinNat.N Coq.Numbers.Cyclic.Int63.Uint63 Coq.ZArith.BinInt.Z land_spec lor_spec
  lxor_spec
Coq.Arith.PeanoNat.Nat Coq.NArith.BinNat.N Coq.PArith.BinPos.Pos mul_le_mono_r mul_lt_mono mul_max_distr_l
  mul_max_distr_r mul_min_distr_l mul_min_distr_r
Coq.Arith.PeanoNat.Nat Coq.NArith.BinNat.N Coq.PArith.BinPos.Pos Coq.QArith.Qminmax.Q Coq.ZArith.BinInt.Z
  Proper_instance_0 max_compat max_l_iff max_le max_le_compat max_le_compat_l max_le_compat_r max_le_iff max_lt_iff
  max_lub_iff max_lub_l max_lub_lt max_lub_lt_iff max_lub_r max_min_absorption max_min_antimono max_min_disassoc
  max_min_distr max_min_modular max_mono max_r_iff max_spec max_spec_le max_unicity max_unicity_ext min_assoc
  min_compat min_glb_iff min_glb_l min_glb_lt min_glb_lt_iff min_glb_r min_l_iff min_le min_le_compat
  min_le_compat_l min_le_compat_r min_le_iff min_lt_iff min_max_absorption min_max_antimono min_max_distr
  min_max_modular min_mono min_r_iff min_spec min_spec_le min_unicity min_unicity_ext
Coq.Arith.PeanoNat.Nat Coq.NArith.BinNat.N Coq.PArith.BinPos.Pos Coq.Strings.Ascii Coq.Strings.String
  Coq.ZArith.BinInt.Z eqb_compat leb_antisym
Coq.Arith.PeanoNat.Nat Coq.NArith.BinNat.N Coq.PArith.BinPos.Pos Coq.ZArith.BinInt.Z add_max_distr_l
  add_max_distr_r add_min_distr_l add_min_distr_r compare_ge_iff compare_le_iff compare_nge_iff compare_ngt_iff
  compare_nle_iff compare_nlt_iff divide_mul_l divide_mul_r eqb_compare gcd_greatest lt_ind ltb_antisym ltb_compare
  max_min_antimonotone max_monotone min_max_antimonotone min_monotone mul_cancel_l mul_cancel_r mul_sub_distr_l
  mul_sub_distr_r pow_1_r pow_gt_1 pow_succ_r square_spec sub_succ_r succ_min_distr
Coq.Arith.PeanoNat.Nat Coq.NArith.BinNat.N Coq.ZArith.BinInt.Z A'A_left A'A_right Bezout Bezout_wd Even_Odd_False
  Even_succ_succ Even_wd Odd_succ_succ Odd_wd Rgt_wd Rlt_wd add3_bit0 add3_bits_div2 add_bit0 add_bit1
  add_carry_bits add_carry_div2 add_le_cases add_le_lt_mono add_le_mul add_log2_lt add_log2_up_lt add_lt_cases
  add_lt_le_mono add_neg_cases add_nocarry_lt_pow2 add_nocarry_lxor add_nocarry_mod_lt_pow2 add_nonneg_cases
  add_nonneg_pos add_nonpos_cases add_pos_cases add_pos_nonneg add_pred_l add_pred_r add_shuffle0 add_shuffle1
  add_shuffle2 add_shuffle3 add_sqrt_le add_sqrt_up_le add_square_le add_sub_swap add_wd are_bits bezout_1_gcd
  bi_induction bit0_eqb bit0_mod bit0_odd bit_log2 bits_0 bits_above_log2 bits_inj bits_inj_0 bits_inj_iff
  central_induction clearbit_eq clearbit_eqb clearbit_iff clearbit_neq clearbit_spec' clearbit_wd
  crossmul_le_addsquare div2_bits div2_odd div2_spec div2_wd div_pow2_bits divide_0_l divide_0_r divide_1_l
  divide_1_r divide_1_r_nonneg divide_add_cancel_r divide_add_r divide_antisym divide_antisym_nonneg divide_div
  divide_div_mul_exact divide_factor_l divide_factor_r divide_gcd_iff divide_lcm_eq_r divide_lcm_iff divide_lcm_l
  divide_lcm_r divide_mul_split divide_pos_le divide_refl divide_reflexive divide_sub_r divide_trans
  divide_transitive divide_wd double_above double_below double_bits_succ eq_decidable eq_dne eq_mul_0 eq_mul_0_l
  eq_mul_0_r eq_mul_1 eq_mul_1_nonneg eq_mul_1_nonneg' eq_square_0 eq_sym_iff even_0 even_1 even_2 even_add
  even_add_even even_add_mul_2 even_add_mul_even even_mul even_pow even_pred even_sub even_succ_succ even_wd
  exists_div2 gauss gcd_0_l gcd_0_l_nonneg gcd_0_r gcd_0_r_nonneg gcd_1_l gcd_1_lcm_mul gcd_1_r gcd_add_diag_r
  gcd_add_mult_diag_r gcd_assoc gcd_bezout gcd_diag gcd_diag_nonneg gcd_div_factor gcd_div_gcd gcd_div_swap
  gcd_divide_iff gcd_eq_0 gcd_eq_0_l gcd_eq_0_r gcd_mod gcd_mul_diag_l gcd_mul_mono_l gcd_mul_mono_r gcd_sub_diag_r
  gcd_unique gcd_unique_alt gcd_wd land_0_l land_0_r land_assoc land_comm land_diag land_ldiff land_lnot_diag
  land_lor_distr_l land_lor_distr_r land_ones land_ones_low land_wd lbase lcm_0_l lcm_0_r lcm_1_l lcm_1_r lcm_assoc
  lcm_comm lcm_diag lcm_divide_iff lcm_eq_0 lcm_equiv1 lcm_equiv2 lcm_least lcm_mul_mono_l lcm_mul_mono_r lcm_unique
  lcm_unique_alt lcm_wd ldiff_0_l ldiff_0_r ldiff_diag ldiff_ldiff_l ldiff_le ldiff_ones_l_low ldiff_ones_r
  ldiff_ones_r_low ldiff_spec ldiff_wd le_0_2 le_add_le_sub_l le_add_le_sub_r le_decidable le_dne le_exists_sub
  le_ind le_le_add_le le_le_pred le_log2_log2_up le_log2_up_succ_log2 le_lt_add_lt le_neq le_partialorder
  le_sqrt_sqrt_up le_sqrt_up_succ_sqrt le_stepl le_stepr le_sub_le_add_l le_sub_le_add_r le_succ_le_pred le_succ_r
  le_wd left_induction left_induction' lnot_involutive lnot_lxor_l lnot_lxor_r lnot_wd log2_1 log2_2 log2_add_le
  log2_bits_unique log2_double log2_eq_succ_iff_pow2 log2_eq_succ_is_pow2 log2_land log2_le_lin log2_le_mono
  log2_le_pow2 log2_log2_up_exact log2_log2_up_spec log2_lor log2_lt_cancel log2_lt_lin log2_lt_pow2 log2_lxor
  log2_mul_above log2_mul_below log2_mul_pow2 log2_nonpos log2_null log2_pos log2_pow2 log2_pred_pow2 log2_same
  log2_shiftl log2_shiftr log2_spec log2_spec_alt log2_succ_double log2_succ_le log2_succ_or log2_unique
  log2_unique' log2_up_1 log2_up_2 log2_up_add_le log2_up_double log2_up_eq_succ_iff_pow2 log2_up_eq_succ_is_pow2
  log2_up_eqn log2_up_eqn0 log2_up_le_lin log2_up_le_mono log2_up_le_pow2 log2_up_lt_cancel log2_up_lt_lin
  log2_up_lt_pow2 log2_up_mul_above log2_up_mul_below log2_up_mul_pow2 log2_up_nonneg log2_up_nonpos log2_up_null
  log2_up_pos log2_up_pow2 log2_up_same log2_up_spec log2_up_succ_double log2_up_succ_le log2_up_succ_or
  log2_up_succ_pow2 log2_up_unique log2_up_wd log2_wd lor_0_l lor_0_r lor_assoc lor_comm lor_diag lor_eq_0_iff
  lor_eq_0_l lor_land_distr_l lor_land_distr_r lor_ldiff_and lor_lnot_diag lor_ones_low lor_wd ls'_ls'' ls_ls'
  lt_0_mul lt_1_l lt_1_mul_pos lt_add_lt_sub_l lt_add_lt_sub_r lt_add_pos_l lt_decidable lt_dne lt_exists_pred
  lt_exists_pred_strong lt_gt_cases lt_le_add_lt lt_le_pred lt_lt_pred lt_pred_le lt_pred_lt lt_pred_lt_succ
  lt_stepl lt_stepr lt_sub_lt_add_l lt_sub_lt_add_r lt_succ_lt_pred lt_succ_pred lt_wd lxor_0_l lxor_0_r lxor_assoc
  lxor_comm lxor_eq lxor_eq_0_iff lxor_lnot_lnot lxor_lor lxor_nilpotent lxor_wd mod_divide mod_pow2_bits_high
  mod_pow2_bits_low mul_2_mono_l mul_divide_cancel_l mul_divide_cancel_r mul_divide_mono_l mul_divide_mono_r
  mul_eq_0 mul_eq_0_l mul_eq_0_r mul_eq_1 mul_id_l mul_id_r mul_le_mono_neg_l mul_le_mono_neg_r mul_le_mono_nonneg
  mul_le_mono_nonneg_l mul_le_mono_nonneg_r mul_le_mono_nonpos_l mul_le_mono_nonpos_r mul_le_mono_pos_l
  mul_le_mono_pos_r mul_lt_mono_neg_l mul_lt_mono_neg_r mul_lt_mono_nonneg mul_lt_mono_pos_l mul_lt_mono_pos_r
  mul_lt_pred mul_neg_neg mul_neg_pos mul_nonneg_cancel_l mul_nonneg_cancel_r mul_pos_cancel_l mul_pos_cancel_r
  mul_pos_neg mul_pow2_bits_add mul_pow2_bits_low mul_pred_r mul_shuffle0 mul_shuffle1 mul_shuffle2 mul_shuffle3
  mul_wd negb_even negb_odd neq_mul_0 nlt_succ_diag_l nlt_succ_r nocarry_equiv odd_0 odd_1 odd_2 odd_add
  odd_add_even odd_add_mul_2 odd_add_mul_even odd_mul odd_pow odd_pred odd_sub odd_succ_succ odd_wd one_succ
  ones_add ones_div_pow2 ones_equiv ones_mod_pow2 ones_spec_high ones_spec_iff ones_spec_low ones_wd orb_even_odd
  order_induction order_induction' order_induction'_0 order_induction_0 pow2_bits_eqb pow2_bits_false pow2_bits_true
  pow_0_l pow_1_l pow_2_r pow_add_lower pow_add_upper pow_div_l pow_eq_0 pow_eq_0_iff pow_gt_lin_r pow_inj_l
  pow_inj_r pow_le_mono pow_le_mono_l pow_le_mono_l_iff pow_le_mono_r pow_le_mono_r_iff pow_lt_mono pow_lt_mono_l
  pow_lt_mono_l_iff pow_lt_mono_r pow_lt_mono_r_iff pow_mul_l pow_mul_r pow_neg_r pow_sub_r pow_wd pred_inj
  pred_lt_mono pred_wd quadmul_le_squareadd rbase right_induction right_induction' rs'_rs'' rs_rs' setbit_eq
  setbit_eqb setbit_iff setbit_neq setbit_spec' setbit_wd shiftl_0_l shiftl_0_r shiftl_1_l shiftl_eq_0_iff
  shiftl_land shiftl_ldiff shiftl_lor shiftl_lxor shiftl_mul_pow2 shiftl_shiftl shiftl_spec_alt shiftl_spec_high
  shiftl_spec_low shiftl_wd shiftr_0_l shiftr_0_r shiftr_div_pow2 shiftr_eq_0 shiftr_eq_0_iff shiftr_land
  shiftr_ldiff shiftr_lor shiftr_lxor shiftr_shiftl_l shiftr_shiftl_r shiftr_shiftr shiftr_spec shiftr_wd sqrt_0
  sqrt_1 sqrt_2 sqrt_add_le sqrt_le_lin sqrt_le_mono sqrt_le_square sqrt_lt_cancel sqrt_lt_lin sqrt_lt_square
  sqrt_mul_above sqrt_mul_below sqrt_neg sqrt_sqrt_up_exact sqrt_sqrt_up_spec sqrt_square sqrt_succ_le sqrt_succ_or
  sqrt_unique sqrt_up_0 sqrt_up_1 sqrt_up_2 sqrt_up_add_le sqrt_up_eq_succ_iff_square sqrt_up_eqn sqrt_up_eqn0
  sqrt_up_le_lin sqrt_up_le_mono sqrt_up_le_square sqrt_up_lt_cancel sqrt_up_lt_lin sqrt_up_lt_square
  sqrt_up_mul_above sqrt_up_mul_below sqrt_up_nonneg sqrt_up_pos sqrt_up_spec sqrt_up_square sqrt_up_succ_le
  sqrt_up_succ_or sqrt_up_succ_square sqrt_up_unique sqrt_up_wd square_add_le square_le_mono_nonneg
  square_le_simpl_nonneg square_lt_mono_nonneg square_lt_simpl_nonneg strong_left_induction strong_left_induction'
  strong_right_induction strong_right_induction' sub_le_mono_l sub_le_mono_r sub_max_distr_l sub_max_distr_r
  sub_min_distr_l sub_min_distr_r sub_nocarry_ldiff sub_succ_l sub_wd succ_inj_wd_neg succ_wd testbit_0_r
  testbit_eqb testbit_eqf testbit_even_0 testbit_even_succ testbit_false testbit_neg_r testbit_odd testbit_odd_0
  testbit_odd_succ testbit_spec testbit_spec' testbit_succ_r testbit_true testbit_unique testbit_wd two_succ
Coq.Arith.PeanoNat.Nat Coq.NArith.BinNat.N Coq.ZArith.BinInt.Z Coq.ZArith.Zeuclid.ZEuclid add_mod add_mod_idemp_l
  add_mod_idemp_r div_0_l div_1_l div_add div_add_l div_div div_exact div_le_compat_l div_le_lower_bound div_le_mono
  div_le_upper_bound div_mod_unique div_mul_cancel_l div_mul_cancel_r div_mul_le div_same div_small_iff div_str_pos
  div_unique div_unique_exact div_wd mod_0_l mod_1_l mod_1_r mod_add mod_eq mod_mul mod_mul_r mod_small_iff
  mod_unique mod_wd mul_div_le mul_mod mul_mod_distr_l mul_mod_distr_r mul_mod_idemp_l mul_mod_idemp_r
  mul_succ_div_gt
Coq.Arith.PeanoNat.Nat Coq.NArith.BinNat.N Coq.ZArith.Zeuclid.ZEuclid mod_divides
Coq.Arith.PeanoNat.Nat Coq.ZArith.BinInt.Z testbit_0_l
Coq.Arith.Peano_dec UIP_nat
Coq.Arith.Wf_nat acc_lt_rel dec_inh_nat_subset_has_unique_least_element gt_wf_ind has_unique_least_element
  inv_lt_rel lt_wf_double_ind well_founded_inv_lt_rel_compat well_founded_inv_rel_inv_lt_rel
Coq.Array.PArray array_ext default_copy default_make default_set get_copy get_not_default_lt get_set_same_default
  leb_length length_copy length_make
Coq.Bool.Bool BoolNotations Is_true_eq_right Is_true_eq_true2 absoption_andb absoption_orb absorption_andb
  absorption_orb absurd_eq_bool absurd_eq_true andb_b_false andb_b_true andb_false_b andb_false_intro1
  andb_false_intro2 andb_if andb_lazy_alt andb_neg_b andb_negb_l andb_orb_distrib_l andb_prop2 andb_prop_elim
  andb_prop_intro andb_true_b andb_true_intro2 bool_1 bool_3 bool_6 demorgan1 demorgan2 demorgan3 demorgan4
  eq_bool_prop_elim eq_bool_prop_intro eq_true_iff_eq eq_true_negb_classical eq_true_not_negb eqb_eq eqb_negb1
  eqb_negb2 eqb_refl eqb_subst false_xorb if_negb implb_andb_distrib_r implb_contrapositive implb_curry
  implb_false_iff implb_false_l implb_false_r implb_negb implb_negb_orb implb_orb implb_orb_distrib_l
  implb_orb_distrib_r implb_same implb_true_iff implb_true_l implb_true_r le_implb leb leb_implb negb_elim negb_if
  negb_intro negb_involutive_reverse negb_prop_classical negb_prop_elim negb_prop_intro negb_prop_involutive
  negb_sym negb_xorb_l negb_xorb_r no_fixpoint_negb orb_andb_distrib_l orb_andb_distrib_r orb_b_false orb_b_true
  orb_false_b orb_false_intro orb_lazy_alt orb_neg_b orb_negb_l orb_prop2 orb_prop_elim orb_prop_intro orb_true_b
  trans_eq_bool true_xorb xorb_assoc xorb_assoc_reverse xorb_false xorb_false_l xorb_move_l_r_1 xorb_move_l_r_2
  xorb_move_r_l_1 xorb_move_r_l_2 xorb_negb_negb xorb_true xorb_true_l xorb_true_r
Coq.Bool.Bool Coq.Numbers.Cyclic.Int63.Sint63 Coq.Numbers.Cyclic.Int63.Uint63 Coq.QArith.Qminmax.Q.OT compare_spec
Coq.Bool.Bool Coq.micromega.ZifyBool xorb_eq
Coq.Bool.BoolEq beq_eq_not_false beq_eq_true beq_false_not_eq not_eq_false_beq
Coq.Bool.BoolOrder false_le le_compat le_refl le_trans le_true lt_irrefl lt_le_incl
Coq.Bool.BoolOrder Coq.Bool.BoolOrder.BoolOrd Coq.QArith.Qminmax.Q.OT lt_total
Coq.Bool.BoolOrder Coq.QArith.Qminmax.Q.OT le_lteq lt_compat lt_strorder
Coq.Bool.BoolOrder Coq.Structures.OrderedTypeEx.PositiveOrderedTypeBits lt_trans
Coq.Bool.BoolOrder.BoolOrd Coq.Structures.OrderedTypeEx.PositiveOrderedTypeBits eq_refl eq_sym eq_trans
Coq.Bool.Bvector BvectorNotations
Coq.Bool.DecBool ifdec_left ifdec_right
Coq.Bool.IfProp IfProp_false IfProp_or IfProp_true
Coq.Bool.Sumbool bool_eq_ind
Coq.Bool.Zerob zerob_false_elim zerob_false_intro zerob_true_elim zerob_true_intro
Coq.Classes.DecidableClass Decidable_complete Decidable_complete_alt Decidable_ge_Z Decidable_gt_Z Decidable_not
  Decidable_sound Decidable_sound_alt
Coq.Classes.EquivDec DecidableEquivalence bool_function_eqdec setoid_decidable
Coq.Classes.Equivalence equiv_reflexive equiv_symmetric equiv_transitive pequiv pointwise_equivalence
  pointwise_reflexive pointwise_symmetric pointwise_transitive respecting respecting_equiv
Coq.Classes.Morphisms Build_Params Build_PartialApplication Normalizes PER_morphism Params PartialApplication
  PartialOrder_StrictOrder PartialOrder_proper ProperProxy ReflexiveProxy Reflexive_partial_app_morphism
  StrictOrder_PartialOrder StrictOrder_PreOrder apply_subrelation complement_proper compose_proper did_normalization
  do_subrelation eq_proper_proxy eq_rewrite_relation eq_subrelation flip1 flip2 flip_arrow flip_atom flip_proper
  flip_respectful forall_def forall_subrelation iff_flip_impl_subrelation iff_impl_subrelation normalization_done
  normalizes per_partial_app_morphism pointwise_pointwise pointwise_subrelation proper_eq proper_flip_proper
  proper_normalizes_proper proper_proper proper_proper_proxy proper_proxy proper_subrelation_proper proper_sym_flip
  proper_sym_flip_2 proper_sym_impl_iff proper_sym_impl_iff_2 reflexive_eq_dom_reflexive reflexive_proper
  reflexive_proper_proxy reflexive_proxy reflexive_reflexive_proxy respectful_hetero respectful_morphism
  respectful_per rewrite_relation_eq_dom rewrite_relation_pointwise subrelation_id_proper subrelation_proper
  subrelation_refl subrelation_respectful symmetric_equiv_flip trans_co_eq_inv_impl_morphism trans_co_impl_morphism
  trans_contra_co_morphism trans_contra_inv_impl_morphism trans_sym_co_inv_impl_morphism
  trans_sym_contra_impl_morphism
Coq.Classes.RelationClasses Build_RewriteRelation Equivalence_PER Equivalence_PreOrder PartialOrder_inverse
  RewriteRelation StrictOrder_Asymmetric Tcons Tlist Tlist_ind Tlist_rec Tlist_rect Tnil arrows binary_operation
  binary_relation complement_Irreflexive complement_Symmetric complement_inverse equivalence_rewrite_relation
  false_predicate flip_Antisymmetric flip_Asymmetric flip_Equivalence flip_Irreflexive flip_PER flip_PreOrder
  flip_Reflexive flip_StrictOrder flip_Symmetric flip_Transitive iff_rewrite_relation impl_Reflexive impl_Transitive
  impl_rewrite_relation inverse_impl_rewrite_relation partial_order_antisym pointwise_extension pointwise_lifting
  predicate_all predicate_equivalence predicate_equivalence_equivalence predicate_exists predicate_implication
  predicate_implication_preorder predicate_intersection predicate_union relation_equivalence_equivalence
  relation_equivalence_rewrite_relation relation_implication_preorder subrelation_partial_order
  subrelation_symmetric ternary_operation true_predicate unary_operation unary_predicate
Coq.Floats.FloatOps frexp ldexp
Coq.Floats.PrimFloat PrimFloatNotationsInternalA PrimFloatNotationsInternalB
Coq.Init.Byte of_bits_to_bits to_bits_of_bits
Coq.Init.Datatypes CompOpp_iff CompOpp_inj comparison_eq_stable eq_true_ind_r fstT identity identity_congr
  identity_ind identity_ind_r identity_rec identity_rec_r identity_rect identity_rect_r identity_refl identity_sym
  identity_trans not_identity_sym pairT prodT prodT_curry prodT_ind prodT_rec prodT_rect prodT_uncurry prod_curry
  prod_uncurry refl_id rew_pair sndT sym_id sym_not_id trans_id
Coq.Init.Decimal internal_decimal_dec_bl internal_decimal_dec_lb internal_signed_int_dec_bl
  internal_signed_int_dec_lb internal_uint_dec_bl internal_uint_dec_lb
Coq.Init.Decimal Coq.Init.Hexadecimal Coq.Init.Number int_beq int_eq_dec internal_int_dec_bl internal_int_dec_lb
Coq.Init.Hexadecimal internal_hexadecimal_dec_bl internal_hexadecimal_dec_lb internal_signed_int_dec_bl0
  internal_signed_int_dec_lb0 internal_uint_dec_bl0 internal_uint_dec_lb0
Coq.Init.Logic and_cancel_l and_cancel_r and_iff_compat_l and_iff_compat_r eq_ex eq_ex2 eq_ex2_eta eq_ex2_hprop
  eq_ex2_hprop_iff eq_ex2_ind eq_ex2_ind_uncurried eq_ex2_nondep eq_ex2_rec eq_ex2_rec_uncurried eq_ex2_rect
  eq_ex2_rect_ex_intro2 eq_ex2_rect_ex_intro2_l eq_ex2_rect_ex_intro2_r eq_ex2_rect_uncurried eq_ex2_uncurried
  eq_ex2_uncurried_iff eq_ex_eta eq_ex_hprop eq_ex_hprop_iff eq_ex_ind eq_ex_ind_uncurried eq_ex_intro eq_ex_intro2
  eq_ex_intro2_hprop eq_ex_intro2_hprop_nondep eq_ex_intro2_l eq_ex_intro2_r eq_ex_intro2_uncurried
  eq_ex_intro_hprop eq_ex_intro_l eq_ex_intro_r eq_ex_intro_uncurried eq_ex_rec eq_ex_rec_uncurried eq_ex_rect
  eq_ex_rect_ex_intro eq_ex_rect_ex_intro_l eq_ex_rect_ex_intro_r eq_ex_rect_uncurried eq_ex_uncurried
  eq_ex_uncurried_iff eq_id_comm_l eq_id_comm_r eq_refl_map_distr eq_sym_involutive eq_sym_map_distr eq_trans_assoc
  eq_trans_map eq_trans_map_distr eq_trans_r eq_trans_refl_l eq_trans_refl_r eq_trans_rew_distr eq_trans_sym_distr
  eq_trans_sym_inv_l eq_trans_sym_inv_r ex2_eta ex2_rec ex2_rect ex_eta ex_of_ex2 ex_of_ex2_eq ex_proj1 ex_proj1_eq
  ex_proj1_of_ex2_eq ex_proj2 ex_proj2_eq ex_proj2_of_ex2_eq ex_proj3 ex_proj3_eq ex_rec ex_rect exists_inhabited
  f_equal4 f_equal5 f_equal_compose f_equal_dep f_equal_dep2 forall_exists_coincide_unique_domain
  forall_exists_unique_domain_coincide gen iff_and iff_stepl iff_to_and imp_iff_compat_l imp_iff_compat_r
  inhabited_covariant inst map_subst map_subst_map or_cancel_l or_cancel_r or_iff_compat_l or_iff_compat_r
  rew_compose rew_const rew_ex rew_ex2 rew_map rew_opp_l rew_opp_r rew_swap unique_existence
Coq.Init.Number internal_number_dec_bl internal_number_dec_lb internal_signed_int_dec_bl1
  internal_signed_int_dec_lb1 internal_uint_dec_bl1 internal_uint_dec_lb1
Coq.Init.Peano mult_0_r_reverse mult_succ_r_reverse nat_rect_plus nat_rect_succ_r plus_0_r_reverse
  plus_succ_r_reverse
Coq.Init.Specif eq_exist2_curried eq_exist2_l eq_exist2_r eq_exist2_uncurried eq_existT2_curried eq_existT2_l
  eq_existT2_r eq_existT2_uncurried eq_existT_curried eq_existT_curried_congr eq_existT_curried_map
  eq_existT_curried_trans eq_existT_l eq_existT_r eq_existT_uncurried eq_exist_curried eq_exist_l eq_exist_r
  eq_exist_uncurried eq_sig eq_sig2 eq_sig2_hprop eq_sig2_hprop_iff eq_sig2_ind eq_sig2_ind_uncurried eq_sig2_nondep
  eq_sig2_rec eq_sig2_rec_uncurried eq_sig2_rect eq_sig2_rect_exist2 eq_sig2_rect_exist2_l eq_sig2_rect_exist2_r
  eq_sig2_rect_uncurried eq_sig2_uncurried eq_sig2_uncurried_iff eq_sigT eq_sigT2 eq_sigT2_hprop eq_sigT2_hprop_iff
  eq_sigT2_ind eq_sigT2_ind_uncurried eq_sigT2_nondep eq_sigT2_rec eq_sigT2_rec_uncurried eq_sigT2_rect
  eq_sigT2_rect_existT2 eq_sigT2_rect_existT2_l eq_sigT2_rect_existT2_r eq_sigT2_rect_uncurried eq_sigT2_uncurried
  eq_sigT2_uncurried_iff eq_sigT_hprop eq_sigT_hprop_iff eq_sigT_ind eq_sigT_ind_uncurried eq_sigT_nondep
  eq_sigT_rec eq_sigT_rec_uncurried eq_sigT_rect eq_sigT_rect_existT eq_sigT_rect_existT_l eq_sigT_rect_existT_r
  eq_sigT_rect_uncurried eq_sigT_uncurried eq_sigT_uncurried_iff eq_sig_hprop eq_sig_hprop_iff eq_sig_ind
  eq_sig_ind_uncurried eq_sig_rec eq_sig_rec_uncurried eq_sig_rect eq_sig_rect_exist eq_sig_rect_exist_l
  eq_sig_rect_exist_r eq_sig_rect_uncurried eq_sig_uncurried eq_sig_uncurried_iff ex2_of_sig2 ex2_of_sigT2
  ex_of_sigT exists_to_inhabited_sig inhabited_sig_to_exists prod_sigT_prod proj1_sig_eq proj1_sig_of_sig2_eq
  proj2_sig_eq proj2_sig_of_sig2_eq proj3_sig_eq projT1_eq projT1_of_sigT2_eq projT2_eq projT2_of_sigT2_eq projT3_eq
  rew_sig rew_sig2 rew_sigT rew_sigT2 sig2_eta sigT2_eta sigT_eta sigT_of_sigT2_eq sigT_prod_sigT sig_eta
  sig_of_sig2_eq
Coq.Init.Tactics decide_left decide_right
Coq.Init.Wf Acc_inv_dep Acc_iter Acc_iter_2
Coq.Init.Wf Coq.Program.Wf Fix_F_eq Fix_F_inv
Coq.Lists.List Add_app Add_in Add_inv Add_length Add_split AllS Exists_app Exists_concat Exists_flat_map
  Exists_fold_right Exists_impl Exists_nth Exists_or Exists_or_inv Exists_rev Forall2_app Forall2_app_inv_l
  Forall2_app_inv_r Forall2_refl ForallOrdPairs_ForallPairs ForallOrdPairs_In ForallPairs_ForallOrdPairs
  Forall_Exists_neg Forall_and Forall_and_inv Forall_concat Forall_cons_iff Forall_elt Forall_eq_repeat
  Forall_flat_map Forall_fold_right Forall_image Forall_map Forall_nil_iff Forall_nth Forall_rev In_nth In_nth_error
  In_rev In_split NoDup_Add NoDup_count_occ NoDup_count_occ' NoDup_incl_NoDup NoDup_incl_length NoDup_length_incl
  NoDup_map_inv NoDup_nth NoDup_nth_error NoDup_remove NoDup_remove_1 NoDup_remove_2 NoDup_rev app_ass app_eq_app
  app_eq_unit app_inj_tail app_inj_tail_iff app_inv_head app_inv_head_iff app_inv_tail app_inv_tail_iff app_nth1
  app_nth2 app_nth2_plus ass_app combine_firstn combine_firstn_l combine_firstn_r combine_nil combine_nth
  combine_split concat_app concat_cons concat_filter_map concat_map concat_nil concat_nil_Forall cons_seq
  count_occ_In count_occ_alt count_occ_app count_occ_bound count_occ_cons_eq count_occ_cons_neq count_occ_elt_eq
  count_occ_elt_neq count_occ_inv_nil count_occ_map count_occ_nil count_occ_not_In count_occ_repeat_eq
  count_occ_repeat_excl count_occ_repeat_neq count_occ_rev count_occ_sgt count_occ_unique distr_rev
  elements_in_partition elt_eq_unit exists_Forall existsb_app existsb_nth ext_in_filter ext_in_map filter_app
  filter_ext filter_ext_in filter_ext_in_iff filter_map firstn_O firstn_all firstn_all2 firstn_app firstn_app_2
  firstn_cons firstn_firstn firstn_length_le firstn_map firstn_nil firstn_removelast firstn_rev firstn_skipn_comm
  firstn_skipn_rev flat_map_app flat_map_concat_map flat_map_ext fold_left_length fold_left_rev_right fold_symmetric
  forallb_app hd_error_cons hd_error_nil hd_error_some_nil hd_error_tl_repr head_cons head_nil in_combine_l
  in_combine_r in_concat in_elt in_elt_inv in_flat_map in_flat_map_Exists in_in_remove in_prod in_prod_aux
  in_prod_iff in_remove in_split_l in_split_r incl_Add_inv incl_Exists incl_Forall incl_Forall_in_iff incl_app
  incl_app_app incl_app_inv incl_appl incl_appr incl_cons incl_cons_inv incl_filter incl_l_nil incl_map incl_nil_l
  incl_tran last_last last_length lel_cons lel_cons_cons lel_nil lel_refl lel_tail lel_trans list_ind list_max_app
  list_max_le list_max_lt list_rec list_rect list_sum_app map_cons map_eq_app map_eq_cons map_eq_nil map_ext_Forall
  map_ext_in_iff map_last map_nth_error neg_Forall_Exists_neg nodup_fixed_point nodup_incl nodup_inv not_in_cons
  notin_flat_map_Forall notin_remove nth_S_cons nth_default_eq nth_error_app1 nth_error_app2 nth_error_map
  nth_error_nth nth_error_nth' nth_error_repeat nth_error_split nth_ext nth_indep nth_middle nth_nth_nth_map
  nth_overflow nth_repeat nth_split partition_cons1 partition_cons2 partition_inv_nil prod_length remove_In
  remove_alt remove_app remove_concat remove_cons remove_incl remove_length_le remove_length_lt remove_remove_comm
  remove_remove_eq removelast_app removelast_firstn removelast_firstn_len removelast_last repeat_app repeat_cons
  repeat_eq_app repeat_eq_cons repeat_eq_elt repeat_spec repeat_to_concat rev_acc rev_acc_rev rev_alt rev_eq_app
  rev_list_ind rev_nth rev_unit seq_S seq_app seq_nth seq_shift skipn_O skipn_all skipn_all2 skipn_app skipn_cons
  skipn_firstn_comm skipn_map skipn_nil skipn_rev split_combine split_length_l split_length_r split_nth
Coq.Lists.List Coq.Lists.Streams Exists_map
Coq.Lists.List Coq.Vectors.Vector map_ext_in
Coq.Lists.ListDec In_decidable NoDup_decidable decidable_eq incl_decidable uniquify uniquify_map
Coq.Lists.ListSet set_add_elim set_add_elim2 set_add_iff set_add_intro set_add_intro1 set_add_intro2 set_add_nodup
  set_add_not_empty set_diff_elim1 set_diff_elim2 set_diff_iff set_diff_intro set_diff_nodup set_diff_trivial
  set_inter_elim set_inter_elim1 set_inter_elim2 set_inter_iff set_inter_intro set_inter_nodup set_mem_complete1
  set_mem_complete2 set_mem_correct1 set_mem_correct2 set_mem_ind set_mem_ind2 set_remove_1 set_remove_2
  set_remove_3 set_remove_iff set_remove_nodup set_union_elim set_union_emptyL set_union_emptyR set_union_iff
  set_union_intro set_union_intro1 set_union_intro2 set_union_nodup
Coq.Lists.SetoidList ForallOrdPairs_inclA InA_InfA InA_alt InA_altdef InA_app InA_app_idem InA_app_iff InA_compat
  InA_cons InA_double_head InA_eqA InA_nil InA_permute_heads InA_rev InA_singleton InA_split In_InA In_InfA InfA_alt
  InfA_app InfA_compat InfA_eqA InfA_ltA NoDupA_altdef NoDupA_app NoDupA_rev NoDupA_singleton NoDupA_split
  NoDupA_swap SortA_InfA_InA SortA_NoDupA SortA_app SortA_equivlistA_eqlistA app_eqlistA_compat compat_P compat_bool
  compat_nat compat_op eqarefl eqasym eqatrans eqlistA eqlistA_altdef eqlistA_app eqlistA_cons eqlistA_equiv
  eqlistA_equivlistA eqlistA_ind eqlistA_length eqlistA_nil eqlistA_rev eqlistA_rev_app equivlistA_NoDupA_split
  equivlistA_app_idem equivlistA_app_proper equivlistA_cons_nil equivlistA_cons_proper equivlistA_double_head
  equivlistA_nil_eq equivlistA_permute_heads equivlist_equiv filter_InA filter_sort filter_split findA_NoDupA
  fold_right_add fold_right_add2 fold_right_add_restr fold_right_add_restr2 fold_right_commutes fold_right_commutes2
  fold_right_commutes_restr fold_right_commutes_restr2 fold_right_eqlistA fold_right_eqlistA2 fold_right_equivlistA
  fold_right_equivlistA2 fold_right_equivlistA_restr fold_right_equivlistA_restr2 incl_nil removeA_InA
  removeA_NoDupA removeA_equivlistA removeA_filter rev_eqlistA_compat transpose transpose2 transpose_restr
  transpose_restr2
Coq.Lists.StreamMemo dimemo_get_correct dmemo_get_correct imemo_get_correct memo_get_correct
Coq.Lists.Streams EqSt_reflex ForAll_Str_nth_tl ForAll_coind ForAll_map Str_nth_map Str_nth_plus Str_nth_tl_map
  Str_nth_tl_plus Str_nth_tl_zipWith Str_nth_zipWith eqst_ntheq ntheq_eqst sym_EqSt tl_nth_tl trans_EqSt
Coq.Logic.Classical_Prop Eq_rect_eq EqdepTheory Peirce and_not_or imply_and_or imply_and_or2 imply_to_and
  imply_to_or not_and_or not_imply_elim not_imply_elim2 not_or_and or_not_and or_to_imply
Coq.Logic.Classical_Prop Coq.Logic.ProofIrrelevance.PI proof_irrelevance
Coq.Logic.Classical_Prop.Eq_rect_eq Coq.Logic.Classical_Prop.EqdepTheory
  Coq.Logic.ProofIrrelevance.ProofIrrelevanceTheory.Eq_rect_eq
  Coq.Logic.ProofIrrelevance.ProofIrrelevanceTheory.EqdepTheory eq_rect_eq
Coq.Logic.Classical_Prop.EqdepTheory Coq.Logic.Eqdep.EqdepTheory
  Coq.Logic.ProofIrrelevance.ProofIrrelevanceTheory.EqdepTheory Streicher_K eq_dep_eq eq_rec_eq
Coq.Logic.Classical_Prop.EqdepTheory Coq.Logic.ProofIrrelevance.ProofIrrelevanceTheory.EqdepTheory UIP UIP_refl
  inj_pair2
Coq.Logic.ConstructiveEpsilon P' P'_decidable P_eventually_implies_acc P_eventually_implies_acc_ex P_implies_acc
  Rnext Rstop acc_implies_P_eventually before_witness_dep_ind constructive_definite_description
  constructive_definite_ground_description constructive_epsilon constructive_epsilon_nat constructive_epsilon_spec
  constructive_epsilon_spec_nat constructive_ground_epsilon constructive_ground_epsilon_spec
  constructive_ground_epsilon_spec_nat constructive_indefinite_description constructive_indefinite_description_nat
  constructive_indefinite_ground_description constructive_indefinite_ground_description_nat_Acc
  constructive_indefinite_ground_description_nat_direct epsilon_smallest epsilon_smallest_direct
  linear_search_conform linear_search_conform_alt linear_search_from_0 linear_search_from_0_conform
  linear_search_from_0_rel linear_search_rel prog_linear_search rel_ls rel_ls_ind rel_ls_lower_bound rel_ls_post
Coq.Logic.Decidable contrapositive dec_functional_relation dec_iff imp_not_l imp_simp not_and_iff not_false_iff
  not_iff not_imp not_imp_iff not_imp_rev_iff not_not not_not_iff not_or_iff not_true_iff or_not_l_iff_1
  or_not_l_iff_2 or_not_r_iff_1 or_not_r_iff_2
Coq.Logic.Eqdep_dec DecidableEqDep DecidableEqDepSet DecidableSet DecidableType K_dec_on K_dec_set UIP_refl_unit
  eq_dep_eq_dec eq_proofs_unicity_on inj_right_pair inj_right_pair_on nu_left_inv_on trans_sym_eq
Coq.Logic.FunctionalExtensionality equal_f_dep eta_expansion eta_expansion_dep
  f_equal__functional_extensionality_dep_good f_equal__functional_extensionality_dep_good__fun forall_eq_rect
  forall_eq_rect_comp forall_extensionality forall_extensionalityP forall_extensionalityS forall_sig_eq_rect
  functional_extensionality_dep_good functional_extensionality_dep_good_refl
Coq.Logic.JMeq JMeq_congr JMeq_eq_dep JMeq_eq_dep_id JMeq_hom JMeq_ind JMeq_ind_r JMeq_rec JMeq_rec_r JMeq_rect
  JMeq_rect_r eq_dep_JMeq eq_dep_id_JMeq eq_dep_strictly_stronger_JMeq sym_JMeq trans_JMeq
Coq.Logic.ProofIrrelevance PI ProofIrrelevanceTheory
Coq.Logic.ProofIrrelevance.ProofIrrelevanceTheory eq_indd subsetT_eq_compat subset_eq_compat
Coq.NArith.BinNat N0 N_ind N_ind_double N_rec N_rect Ncompare_0 Ncompare_Eq_eq Ncompare_antisym
  Ncompare_eq_correct Ndouble_div2 Ndouble_plus_one Ndouble_plus_one_div2 Ndouble_plus_one_inj Ngt_Nlt Nind Nle_0
  Nle_lteq Nlt_not_eq Nminus_0_r Nminus_N0_Nle Nminus_succ_r Nmult_0_l Nmult_1_l Nmult_1_r Nmult_Sn_m Nmult_assoc
  Nmult_comm Nmult_plus_distr_l Nmult_plus_distr_r Nmult_reg_r Nplus_0_l Nplus_0_r Nplus_assoc Nplus_comm
  Nplus_reg_l Nplus_succ Npos Npred_minus Nrec Nrec_base Nrec_succ Nrect Nrect_base Nrect_step Nsucc_0 Ppred_N_spec
  Ppred_Nsucc
Coq.NArith.BinNat.N binary_ind compare_0_r div_eucl_spec div_mod' double_inj double_le_mono double_lt_mono
  double_mul le_add_l max_0_l max_0_r peano_rec_base peano_rec_succ pos_div_eucl_remainder pos_div_eucl_spec
  pos_land_spec pos_ldiff_spec pos_lor_spec pos_lxor_spec pos_pred_shiftl_high pos_pred_shiftl_low pos_pred_spec
  pos_pred_succ pred_div2_up shiftl_succ_r shiftr_succ_r size_log2 sub_0_le sub_gt succ_0_discr succ_double_add
  succ_double_inj succ_double_le_mono succ_double_lt succ_double_lt_mono succ_double_mul succ_pos_pred succ_pos_spec
  testbit_succ_r_div2
Coq.NArith.BinNat.N Coq.PArith.BinPos.Pos ge_le gt_lt iter_add iter_ind iter_invariant iter_succ iter_succ_r
  iter_swap iter_swap_gen le_ge lt_gt mul_le_mono_l peano_rect_base peano_rect_succ pred_sub size_gt size_le
Coq.NArith.BinNat.N Coq.PArith.BinPos.Pos Coq.QArith.Qminmax.Q Coq.ZArith.BinInt.Z max_assoc max_id min_id
Coq.NArith.BinNat.N Coq.PArith.BinPos.Pos Coq.ZArith.BinInt.Z add_sub_assoc ge_le_iff ggcd_correct_divisors
  ggcd_gcd gt_lt_iff sqrtrem_spec sub_1_r sub_add_distr succ_max_distr
Coq.NArith.BinNat.N Coq.ZArith.BinInt.Z Even_or_Odd Even_succ Odd_succ add_succ_comm double_spec even_succ
  lt_add_pos_r odd_succ peano_ind pred_le_mono sqrtrem_sqrt succ_double_spec succ_inj_wd
Coq.NArith.Ndec Nbit0_neq Ncompare_Gt_Nltb Ncompare_Lt_Nltb Ncompare_Neqb Ndiv2_bit_eq Ndiv2_bit_neq Ndiv2_eq
  Ndiv2_neq Neqb_Ncompare Neqb_comm Neqb_complete Neqb_correct Neven_not_double_plus_one Nleb_Nle Nleb_alt
  Nleb_antisym Nleb_double_mono Nleb_double_mono_conv Nleb_double_plus_one_mono Nleb_double_plus_one_mono_conv
  Nleb_ltb_trans Nleb_refl Nleb_trans Nltb_Ncompare Nltb_double_mono Nltb_double_mono_conv Nltb_double_plus_one_mono
  Nltb_double_plus_one_mono_conv Nltb_leb_trans Nltb_leb_weak Nltb_trans Nmin_choice Nmin_le_1 Nmin_le_2 Nmin_le_3
  Nmin_le_4 Nmin_le_5 Nmin_lt_3 Nmin_lt_4 Nneq_elim Nnot_div2_not_double Nnot_div2_not_double_plus_one
  Nodd_not_double Nxor_eq_false Nxor_eq_true Pcompare_Peqb Peqb_Pcompare Peqb_complete Peqb_correct
Coq.NArith.Ndigits Bnth_Nbit Bv2N_N2Bv Bv2N_Nsize Bv2N_Nsize_1 Bv2N_upper_bound ByteV2N_upper_bound N0_less_1
  N0_less_2 N2Bv_Bv2N N2Bv_N2Bv_gen N2Bv_N2Bv_gen_above N2Bv_N2Bv_sized_above N2Bv_sized_Bv2N N2Bv_sized_Nsize
  Nand_BVand Nand_semantics Nbit Nbit0_Blow Nbit0_correct Nbit0_gt Nbit0_less Nbit_Bth Nbit_Nsize Nbit_Ntestbit
  Nbit_faithful Nbit_faithful_iff Ndiff_semantics Ndiv2_correct Ndiv2_double Ndiv2_double_plus_one Ndouble_bit0
  Ndouble_plus_one_bit0 Nless_def_1 Nless_def_2 Nless_def_3 Nless_def_4 Nless_not_refl Nless_total Nless_trans
  Nless_z Nneg_bit0 Nneg_bit0_1 Nneg_bit0_2 Nor_semantics Nsame_bit0 Nshiftl_equiv_nat Nshiftl_nat_S
  Nshiftl_nat_equiv Nshiftl_nat_spec_high Nshiftl_nat_spec_low Nshiftr_equiv_nat Nshiftr_nat_S Nshiftr_nat_equiv
  Nshiftr_nat_spec Nsize Ntestbit_Nbit Nxor_BVxor Nxor_assoc Nxor_bit0 Nxor_comm Nxor_div2 Nxor_eq Nxor_neutral_left
  Nxor_neutral_right Nxor_nilpotent Nxor_semantics Pand_semantics Pbit Pbit_Ptestbit Pbit_faithful Pbit_faithful_0
  Pdiff_semantics Por_semantics Pshiftl_nat_0 Pshiftl_nat_N Pshiftl_nat_S Pshiftl_nat_plus Ptestbit_Pbit Pxor
  Pxor_semantics
Coq.NArith.Ndist Npdist_comm Npdist_eq_1 Npdist_eq_2 Npdist_ultra Nplength_first_one Nplength_infty Nplength_lb
  Nplength_one Nplength_ub Nplength_ultra Nplength_ultra_1 Nplength_zeros le_ni_le ni_le_antisym ni_le_le
  ni_le_min_1 ni_le_min_2 ni_le_min_induc ni_le_refl ni_le_total ni_le_trans ni_min_O_l ni_min_O_r ni_min_assoc
  ni_min_case ni_min_comm ni_min_idemp ni_min_inf_l ni_min_inf_r
Coq.NArith.Ndiv_def Ndiv_eucl_correct Ndiv_mod_eq Nmod Pdiv_eucl_correct Pdiv_eucl_remainder
Coq.NArith.Ngcd_def Ndivide Ngcd Ngcd_divide_l Ngcd_divide_r Ngcd_greatest Nggcd Nggcd_correct_divisors Nggcd_gcd
Coq.NArith.Nnat N_of_S N_of_div2 N_of_double N_of_double_plus_one N_of_max N_of_min N_of_minus N_of_mult
  N_of_nat_compare N_of_nat_div N_of_nat_inj N_of_nat_mod N_of_nat_of_N N_of_nat_pow N_of_plus N_of_pred
  nat_of_N_inj nat_of_N_of_nat nat_of_Ncompare nat_of_Ndiv nat_of_Ndiv2 nat_of_Ndouble nat_of_Ndouble_plus_one
  nat_of_Nmax nat_of_Nmin nat_of_Nminus nat_of_Nmod nat_of_Nmult nat_of_Nplus nat_of_Npow nat_of_Npred nat_of_Nsucc
Coq.NArith.Nnat.N2Nat Coq.NArith.Nnat.Nat2N Coq.PArith.Pnat.Nat2Pos Coq.PArith.Pnat.Pos2Nat
  Coq.PArith.Pnat.SuccNat2Pos Coq.ZArith.BinInt.Pos2Z Coq.ZArith.BinInt.Z2Pos Coq.ZArith.Znat Coq.ZArith.Znat.N2Z
  Coq.ZArith.Znat.Nat2Z Coq.ZArith.Znat.Z2N Coq.ZArith.Znat.Z2Nat Coq.ZArith.Znat.Zabs2N Coq.ZArith.Znat.Zabs2Nat
  inj_compare
Coq.NArith.Nnat.N2Nat Coq.NArith.Nnat.Nat2N Coq.PArith.Pnat.Nat2Pos Coq.PArith.Pnat.Pos2Nat
  Coq.PArith.Pnat.SuccNat2Pos Coq.ZArith.BinInt.Pos2Z Coq.ZArith.BinInt.Z2Pos Coq.ZArith.Znat.N2Z
  Coq.ZArith.Znat.Nat2Z Coq.ZArith.Znat.Z2N Coq.ZArith.Znat.Z2Nat inj_iff
Coq.NArith.Nnat.N2Nat Coq.NArith.Nnat.Nat2N Coq.PArith.Pnat.Nat2Pos Coq.PArith.Pnat.Pos2Nat
  Coq.ZArith.BinInt.Pos2Z Coq.ZArith.BinInt.Z2Pos Coq.ZArith.Znat Coq.ZArith.Znat.N2Z Coq.ZArith.Znat.Nat2Z
  Coq.ZArith.Znat.Z2N Coq.ZArith.Znat.Z2Nat Coq.ZArith.Znat.Zabs2N inj_pow
Coq.NArith.Nnat.N2Nat Coq.NArith.Nnat.Nat2N Coq.PArith.Pnat.Nat2Pos Coq.PArith.Pnat.Pos2Nat
  Coq.ZArith.BinInt.Pos2Z Coq.ZArith.BinInt.Z2Pos Coq.ZArith.Znat Coq.ZArith.Znat.N2Z Coq.ZArith.Znat.Nat2Z
  Coq.ZArith.Znat.Z2N Coq.ZArith.Znat.Z2Nat Coq.ZArith.Znat.Zabs2N Coq.ZArith.Znat.Zabs2Nat inj_max inj_min
Coq.NArith.Nnat.N2Nat Coq.NArith.Nnat.Nat2N Coq.PArith.Pnat.Nat2Pos Coq.PArith.Pnat.Pos2Nat
  Coq.ZArith.BinInt.Pos2Z Coq.ZArith.BinInt.Z2Pos Coq.ZArith.Znat.N2Z Coq.ZArith.Znat.Nat2Z Coq.ZArith.Znat.Z2N
  Coq.ZArith.Znat.Z2Nat Coq.ZArith.Znat.Zabs2N Coq.ZArith.Znat.Zabs2Nat inj_pred inj_sub
Coq.NArith.Nnat.N2Nat Coq.NArith.Nnat.Nat2N Coq.PArith.Pnat.Nat2Pos Coq.PArith.Pnat.Pos2Nat
  Coq.ZArith.BinInt.Pos2Z Coq.ZArith.BinInt.Z2Pos Coq.ZArith.Znat.N2Z Coq.ZArith.Znat.Z2N Coq.ZArith.Znat.Z2Nat
  Coq.ZArith.Znat.Zabs2N Coq.ZArith.Znat.Zabs2Nat inj_mul
Coq.NArith.Nnat.N2Nat Coq.NArith.Nnat.Nat2N Coq.PArith.Pnat.Pos2Nat inj_iter
Coq.NArith.Nnat.N2Nat Coq.NArith.Nnat.Nat2N Coq.ZArith.BinInt.Z2Pos inj_double inj_succ_double
Coq.NArith.Nnat.N2Nat Coq.NArith.Nnat.Nat2N Coq.ZArith.Znat Coq.ZArith.Znat.N2Z Coq.ZArith.Znat.Nat2Z
  Coq.ZArith.Znat.Z2N Coq.ZArith.Znat.Z2Nat inj_div inj_mod
Coq.NArith.Nnat.N2Nat Coq.NArith.Nnat.Nat2N Coq.ZArith.Znat.N2Z Coq.ZArith.Znat.Z2N inj_div2
Coq.NArith.Nnat.N2Nat Coq.PArith.Pnat.Nat2Pos Coq.ZArith.Znat Coq.ZArith.Znat.N2Z Coq.ZArith.Znat.Nat2Z
  Coq.ZArith.Znat.Z2N Coq.ZArith.Znat.Z2Nat Coq.ZArith.Znat.Zabs2N Coq.ZArith.Znat.Zabs2Nat inj_0
Coq.NArith.Nsqrt_def Nsqrt_spec
Coq.Numbers.Cyclic.Int63.PrimInt63 Int63NotationsInternalA PrimInt63Notations
Coq.Numbers.Cyclic.Int63.Sint63 Sint63NotationsInternalA Sint63NotationsInternalB abs_min_int abs_of_Z add_of_Z
  add_spec asr asr_0 asr_0_r asr_1 asr_neg_r asr_spec cmod_mod cmod_small leb_spec ltb_spec mul_of_Z mul_spec
  of_Z_cmod of_Z_spec of_pos_spec of_to_Z opp_of_Z pred_of_Z sub_of_Z sub_spec succ_of_Z to_Z_abs to_Z_add
  to_Z_bounded to_Z_cmodwB to_Z_inj to_Z_max to_Z_min to_Z_mod_Uint63to_Z to_Z_mul to_Z_opp to_Z_pred to_Z_sub
  to_Z_succ
Coq.Numbers.Cyclic.Int63.Sint63 Coq.Numbers.Cyclic.Int63.Uint63 div_spec eqbP is_int lebP ltbP mod_spec opp_spec
  pred_spec succ_spec to_Z_0
Coq.Numbers.Cyclic.Int63.Sint63 Coq.ZArith.BinInt.Z abs_spec
Coq.Numbers.Cyclic.Int63.Uint63 Uint63NotationsInternalB Uint63NotationsInternalC Uint63NotationsInternalD Z_evenE
  Z_oddE Zmod_distr add_assoc add_comm add_le_r addc_def addc_def_spec addc_spec addcarry_spec addcarryc_def
  addcarryc_def_spec addcarryc_spec addmuldiv_def addmuldiv_def_spec addmuldiv_spec bitE bit_0 bit_0_spec bit_1
  bit_M bit_add_or bit_b2i bit_ext bit_half bit_lsl bit_lsr bit_split can_inj cast cast_diff cast_refl compare_def
  compare_def_spec div2_phi diveucl_21_spec diveucl_21_spec_aux diveucl_def diveucl_def_spec diveucl_spec
  eqb_complete eqb_false_complete eqb_false_spec eqmE eqmI eqm_mod eqm_sub eqm_subE eqo eqo_diff eqo_refl gcd_spec
  head00_spec head0_spec high_bit int_eqm is_even_0 is_even_bit is_even_lsl_1 is_even_spec is_zeroE is_zero_spec
  iter2_sqrt iter2_sqrt_correct iter_sqrt_correct land0 land0_r landA landC land_spec' lor0 lor0_r lorA lorC lor_le
  lor_lsr lor_spec' lsl0 lsl0_r lsl_add_distr lsl_spec lsr0 lsr_0_r lsr_1 lsr_M_r lsr_add lsr_spec lt_pow_lt_log
  lxor0 lxor0_r lxorA lxorC lxor_spec' mod mulc_spec of_pos_rec_spec opp_to_Z_opp oppc_spec oppcarry_spec pow2_nz
  pow2_pos predc_spec quotient_by_2 sqrt2 sqrt2_lower_bound sqrt2_spec sqrt2_step sqrt2_step_correct sqrt2_step_def
  sqrt_init sqrt_main sqrt_main_trick sqrt_step_correct sqrt_test_false sqrt_test_true subc_def subc_def_spec
  subc_spec subcarry_spec subcarryc_def subcarryc_def_spec subcarryc_spec succc_spec tail00_spec tail0_spec to_Z_1
  to_Z_gcd to_Z_rec_bounded to_Z_split wB_diff_0 wB_pos
Coq.Numbers.Cyclic.Int63.Uint63 Coq.PArith.BinPos.Pos add_cancel_l
Coq.Numbers.Cyclic.Int63.Uint63 Coq.QArith.Qminmax.Q.OT Coq.Structures.OrderedTypeEx.PositiveOrderedTypeBits
  eq_dec
Coq.Numbers.DecimalString Coq.Numbers.HexadecimalString uint_of_char_spec
Coq.Numbers.DecimalString.NilEmpty Coq.Numbers.DecimalString.NilZero Coq.Numbers.HexadecimalString.NilEmpty
  Coq.Numbers.HexadecimalString.NilZero isi sis sus usu
Coq.Numbers.DecimalString.NilZero Coq.Numbers.HexadecimalString.NilZero isi_negnil isi_posnil
  uint_of_string_nonnil usu_gen usu_nil
Coq.PArith.BinPos Dcompare IsNeg IsNul IsPos Pcase Pcompare_1 Pcompare_Eq_eq Pcompare_Gt_Lt Pcompare_Lt_Gt
  Pcompare_antisym Pcompare_eq_Gt Pcompare_eq_Lt Pcompare_eq_iff Pcompare_p_Sp Pcompare_refl Pcompare_refl_id
  Pdouble_minus_one Pdouble_minus_one_o_succ_eq_xI Pdouble_minus_two Pdouble_plus_one_mask PeanoOne PeanoSucc
  PeanoView PeanoView_ind PeanoView_iter PeanoView_rec PeanoView_rect Peqb_true_eq Pind Plt_1 Plt_not_plus_l
  Plt_plus_r Pminus_Eq Pminus_Lt Pminus_compare_mono_l Pminus_compare_mono_r Pminus_decr Pminus_lt_mono_l
  Pminus_lt_mono_r Pminus_mask Pminus_mask_Gt Pminus_mask_Lt Pminus_mask_carry Pminus_mask_carry_spec
  Pminus_mask_diag Pminus_mask_succ_r Pminus_minus_distr Pminus_plus_distr Pminus_succ_r Pminus_xI_xI
  Pmult_1_inversion_l Pmult_1_r Pmult_Sn_m Pmult_assoc Pmult_comm Pmult_compare_mono_l Pmult_compare_mono_r
  Pmult_le_mono Pmult_le_mono_l Pmult_le_mono_r Pmult_lt_mono Pmult_lt_mono_l Pmult_lt_mono_r Pmult_minus_distr_l
  Pmult_nat Pmult_plus_distr_l Pmult_plus_distr_r Pmult_reg_l Pmult_reg_r Pmult_xI_mult_xO_discr Pmult_xI_permute_r
  Pmult_xO_discr Pmult_xO_permute_r Pplus_assoc Pplus_carry Pplus_carry_plus Pplus_carry_reg_l Pplus_carry_reg_r
  Pplus_carry_spec Pplus_comm Pplus_compare_mono_l Pplus_compare_mono_r Pplus_diag Pplus_le_mono Pplus_le_mono_l
  Pplus_le_mono_r Pplus_lt_mono Pplus_lt_mono_l Pplus_lt_mono_r Pplus_minus Pplus_minus_assoc Pplus_minus_eq
  Pplus_no_neutral Pplus_one_succ_l Pplus_one_succ_r Pplus_reg_l Pplus_reg_r Pplus_succ_permute_l
  Pplus_succ_permute_r Pplus_xI_double_minus_one Pplus_xO Pplus_xO_double_minus_one Ppred_minus Prec Prect
  Prect_base Prect_succ Psize Psize_monotone Psize_pos Psize_pos_gt Psize_pos_le Psucc_not_one
  Psucc_o_double_minus_one_eq_xO Psucc_pred ZC1 ZC2 ZC4 double_moins_un_xO_discr iter_pos iter_pos_invariant
  iter_pos_plus iter_pos_succ iter_pos_swap iter_pos_swap_gen peanoView peanoView_xI peanoView_xO positive
  positive_eq_dec positive_ind positive_mask positive_mask_ind positive_mask_rec positive_mask_rect positive_rec
  positive_rect xH xI xO xO_succ_permute
Coq.PArith.BinPos Coq.PArith.BinPos.Pos PeanoViewUnique eq_dep_eq_positive xI_succ_xO
Coq.PArith.BinPos.Pos SqrtApprox SqrtExact SqrtSpec SqrtSpec_ind SubIsNeg SubIsNul SubIsPos SubMaskSpec
  SubMaskSpec_ind add_carry_add add_carry_reg_l add_carry_reg_r add_carry_spec add_compare_mono_r add_le_mono
  add_le_mono_l add_le_mono_r add_lt_mono add_lt_mono_l add_lt_mono_r add_no_neutral add_reg_r add_xI_pred_double
  add_xO add_xO_pred_double compare_cont_Eq compare_cont_Gt_Gt compare_cont_Gt_Lt compare_cont_Gt_not_Gt
  compare_cont_Gt_not_Lt compare_cont_Lt_Gt compare_cont_Lt_Lt compare_cont_Lt_not_Gt compare_cont_Lt_not_Lt
  compare_cont_antisym compare_cont_refl compare_cont_spec compare_sub_mask compare_succ_l compare_succ_r
  compare_succ_succ compare_xI_xI compare_xI_xO compare_xO_xI compare_xO_xO divide_add_cancel_l divide_xO_xI
  divide_xO_xO double_succ gcd_divide_l gcd_divide_r gcdn_greatest ggcd_greatest ggcdn_correct_divisors ggcdn_gcdn
  gt_iff_add iter_op_succ le_partorder lt_add_diag_r lt_add_r lt_iff_add lt_lt_succ lt_not_add_l max_1_l max_1_r
  min_1_l min_1_r mul_compare_mono_l mul_compare_mono_r mul_eq_1_l mul_eq_1_r mul_le_mono mul_lt_mono_l
  mul_lt_mono_r mul_succ_l mul_succ_r mul_xI_mul_xO_discr mul_xI_r mul_xO_discr mul_xO_r of_nat_succ peano_case
  peano_equiv pred_N_succ pred_double_succ pred_double_xO_discr pred_of_succ_nat size_nat_monotone sqrtrem_step_spec
  square_xI square_xO sub_add sub_compare_mono_l sub_compare_mono_r sub_decr sub_diag sub_le sub_lt sub_mask_add
  sub_mask_add_diag_l sub_mask_add_diag_r sub_mask_carry_spec sub_mask_diag sub_mask_neg sub_mask_neg_iff
  sub_mask_neg_iff' sub_mask_nul_iff sub_mask_pos sub_mask_pos' sub_mask_pos_iff sub_mask_spec sub_mask_succ_r
  sub_xI_xI sub_xI_xO sub_xO_xI sub_xO_xO succ_discr succ_of_nat succ_pred succ_pred_double succ_pred_or
Coq.PArith.BinPos.Pos Coq.ZArith.BinInt.Z add_compare_mono_l add_diag add_reg_l mul_reg_l mul_reg_r
  pred_double_spec sub_lt_mono_l sub_lt_mono_r sub_sub_distr
Coq.PArith.POrderedType PositiveOrder
Coq.PArith.Pnat P_of_succ_nat_o_nat_of_P_eq_succ P_of_succ_nat_of_P Pcompare_nat_compare Pge_ge Pgt_gt Ple_le
  Plt_lt Pminus_minus Pmult_mult Pmult_nat_l_plus_morphism Pmult_nat_mult Pmult_nat_plus_carry_morphism
  Pmult_nat_r_plus_morphism Pmult_nat_succ_morphism Pos2SuccNat Pplus_plus Psucc_S SuccNat2Pos ZL4 ZL6 iter_nat_of_P
  le_Pmult_nat lt_O_nat_of_P nat_of_P_compare_morphism nat_of_P_gt_Gt_compare_complement_morphism
  nat_of_P_gt_Gt_compare_morphism nat_of_P_inj nat_of_P_inj_iff nat_of_P_is_S
  nat_of_P_lt_Lt_compare_complement_morphism nat_of_P_lt_Lt_compare_morphism nat_of_P_minus_morphism
  nat_of_P_mult_morphism nat_of_P_o_P_of_succ_nat_eq_succ nat_of_P_of_succ_nat nat_of_P_plus_morphism nat_of_P_pos
  nat_of_P_succ_morphism nat_of_P_xH nat_of_P_xI nat_of_P_xO pred_o_P_of_succ_nat_o_nat_of_P_eq_id
Coq.PArith.Pnat.Nat2Pos id_max
Coq.PArith.Pnat.Nat2Pos Coq.PArith.Pnat.SuccNat2Pos Coq.ZArith.BinInt.Pos2Z Coq.ZArith.BinInt.Z2Pos
  Coq.ZArith.Znat.N2Z Coq.ZArith.Znat.Z2N Coq.ZArith.Znat.Z2Nat Coq.ZArith.Znat.Zabs2N Coq.ZArith.Znat.Zabs2Nat
  inj_succ
Coq.PArith.Pnat.Nat2Pos Coq.PArith.Pnat.SuccNat2Pos Coq.ZArith.BinInt.Z2Pos Coq.ZArith.Znat.Z2N
  Coq.ZArith.Znat.Z2Nat inj
Coq.PArith.Pnat.Nat2Pos Coq.ZArith.BinInt.Pos2Z Coq.ZArith.BinInt.Z2Pos Coq.ZArith.Znat.N2Z Coq.ZArith.Znat.Z2N
  Coq.ZArith.Znat.Z2Nat Coq.ZArith.Znat.Zabs2N Coq.ZArith.Znat.Zabs2Nat inj_add
Coq.PArith.Pnat.Pos2Nat is_succ
Coq.PArith.Pnat.Pos2Nat Coq.ZArith.BinInt.Pos2Z inj_xI inj_xO
Coq.PArith.Pnat.Pos2Nat Coq.ZArith.BinInt.Pos2Z Coq.ZArith.BinInt.Z2Pos inj_1
Coq.PArith.Pnat.Pos2Nat Coq.ZArith.BinInt.Pos2Z Coq.ZArith.Znat.N2Z Coq.ZArith.Znat.Nat2Z inj_sub_max
Coq.PArith.Pnat.Pos2Nat Coq.ZArith.Znat Coq.ZArith.Znat.N2Z Coq.ZArith.Znat.Nat2Z inj_ge inj_gt
Coq.PArith.Pnat.Pos2Nat Coq.ZArith.Znat Coq.ZArith.Znat.N2Z Coq.ZArith.Znat.Z2N Coq.ZArith.Znat.Zabs2N
  Coq.ZArith.Znat.Zabs2Nat inj_le
Coq.PArith.Pnat.Pos2Nat Coq.ZArith.Znat.N2Z Coq.ZArith.Znat.Nat2Z inj_pred_max
Coq.PArith.Pnat.Pos2SuccNat Coq.PArith.Pnat.SuccNat2Pos id_succ pred_id
Coq.PArith.Pnat.SuccNat2Pos inv
Coq.Program.Equality Build_DependentEliminationPackage DependentEliminationPackage JMeq_eq_refl UIP_refl_refl
  block conditional_eq deletion elim elim_type inj_pairT2_refl simplification_K simplification_existT1
  simplification_existT2 simplification_heq solution_left solution_right
Coq.Program.Tactics fix_proto
Coq.Program.Wf F_unfold Fix_F_sub_rect Fix_eq Fix_sub_rect WfExtensionality eq_Fix_F_sub fix_sub_eq
Coq.Program.Wf.WfExtensionality fix_sub_eq_ext
Coq.QArith.QArith_base IQ IQ_ind IQ_rec IQ_rect IQdiv IQmake IQmake_to_decimal IQmake_to_decimal'
  IQmake_to_hexadecimal IQmake_to_hexadecimal' IQmult IZ IZ0 IZ_ind IZ_of_Z IZ_rec IZ_rect IZ_to_Z IZneg IZpos
  IZpow_pos Q_Setoid Q_apart_0_1 Qcompare_antisym Qcompare_comp Qcompare_spec Qden_cancel Qdiv_comp Qdiv_mult_l
  Qeq_alt Qeq_bool_comm Qeq_bool_eq Qeq_bool_neq Qeq_bool_refl Qeq_bool_sym Qeq_bool_trans Qeq_eq_bool Qeqb_comp
  Qge_alt Qge_le Qgt_alt Qgt_lt Qinv_comp Qinv_involutive Qinv_le_0_compat Qinv_lt_0_compat Qinv_lt_contravar
  Qinv_minus_distr Qinv_mult_distr Qinv_neg Qinv_plus_distr Qinv_pos Qle_alt Qle_antisym Qle_bool_imp_le Qle_comp
  Qle_ge Qle_lt_or_eq Qle_lt_trans Qle_lteq Qle_minus_iff Qle_not_lt Qle_shift_div_l Qle_shift_div_r Qle_shift_inv_l
  Qle_shift_inv_r Qleb_comp Qlt_alt Qlt_compat Qlt_gt Qlt_irrefl Qlt_le_trans Qlt_leneq Qlt_minus_iff Qlt_not_eq
  Qlt_not_le Qlt_shift_div_l Qlt_shift_div_r Qlt_shift_inv_l Qlt_shift_inv_r Qlt_trans Qmake_Qdiv Qminus_comp
  Qmult_0_l Qmult_0_r Qmult_1_l Qmult_1_r Qmult_comp Qmult_div_r Qmult_frac_l Qmult_frac_r Qmult_inj_l Qmult_inj_r
  Qmult_inject_Z_l Qmult_inject_Z_r Qmult_integral Qmult_integral_l Qmult_inv_r Qmult_le_0_compat Qmult_le_1_compat
  Qmult_le_compat_nonneg Qmult_le_compat_r Qmult_le_l Qmult_le_lt_compat_pos Qmult_le_r Qmult_lt_0_compat
  Qmult_lt_0_le_reg_r Qmult_lt_1_compat Qmult_lt_compat_nonneg Qmult_lt_compat_r Qmult_lt_l Qmult_lt_r
  Qmult_plus_distr_l Qmult_plus_distr_r Qnot_eq_sym Qnot_le_lt Qnot_lt_le Qnum_cancel Qopp_comp Qopp_involutive
  Qopp_le_compat Qopp_lt_compat Qplus_0_l Qplus_0_r Qplus_comp Qplus_inj_l Qplus_inj_r Qplus_le_compat Qplus_le_l
  Qplus_le_r Qplus_lt_compat Qplus_lt_l Qplus_lt_le_compat Qplus_lt_r Qplus_opp_r Qpower_comp Qpower_positive_comp
  Qreduce_den_inject_Z_l Qreduce_den_inject_Z_r Qreduce_den_l Qreduce_den_r Qreduce_l Qreduce_num_l Qreduce_num_r
  Qreduce_r Qreduce_zero Zle_Qle Zlt_Qlt inject_Z_injective inject_Z_mult inject_Z_opp inject_Z_plus of_decimal
  of_hexadecimal of_number to_decimal to_hex_number to_hexadecimal to_number
Coq.QArith.Qabs Qabs_Qinv Qabs_Qle_condition Qabs_Qlt_condition Qabs_Qminus Qabs_Qmult Qabs_diff_Qle_condition
  Qabs_diff_Qlt_condition Qabs_ge Qabs_gt Qabs_neg Qabs_nonneg Qabs_opp Qabs_pos Qabs_triangle Qabs_triangle_reverse
  Qabs_wd Qabs_wd_Proper Qle_Qabs Zabs_Qabs
Coq.QArith.Qminmax QHasMinMax
Coq.QArith.Qminmax.Q le_max_l le_max_r le_min_l le_min_r max_case max_case_strong max_comm max_lub min_case
  min_case_strong min_comm min_glb plus_max_distr_l plus_max_distr_r plus_min_distr_l plus_min_distr_r
Coq.QArith.Qminmax.Q Coq.QArith.Qminmax.QHasMinMax Coq.QArith.Qminmax.QHasMinMax.QMM max_l max_r min_l min_r
Coq.QArith.Qminmax.Q.OT eq_equiv le
Coq.QArith.Qminmax.Q.OT Coq.Structures.OrderedTypeEx.PositiveOrderedTypeBits compare eq lt t
Coq.QArith.Qminmax.QHasMinMax Coq.QArith.Qminmax.QHasMinMax.QMM max min
Coq.QArith.Qminmax.QHasMinMax.QMM ge_not_lt
Coq.QArith.Qpower Qarchimedean_power2_pos Qdiv_power Qinv_power Qinv_power_n Qinv_power_positive Qmult_power
  Qmult_power_positive Qpower_0 Qpower_0_le Qpower_0_lt Qpower_0_r Qpower_1 Qpower_1_le Qpower_1_le_pos Qpower_1_lt
  Qpower_1_lt_pos Qpower_1_r Qpower_decomp Qpower_decomp_neg_neg Qpower_decomp_neg_pos Qpower_decomp_pos
  Qpower_decomp_positive Qpower_le_compat_l Qpower_le_compat_l_inv Qpower_lt_compat_l Qpower_lt_compat_l_inv
  Qpower_minus Qpower_minus_neg Qpower_minus_pos Qpower_minus_positive Qpower_mult Qpower_mult_positive Qpower_not_0
  Qpower_not_0_positive Qpower_opp Qpower_plus Qpower_plus' Qpower_plus_positive Qpower_pos Qpower_pos_positive
  Qpower_positive_0 Qpower_positive_1 Qsqr_nonneg Zpower_Qpower
Coq.QArith.Qreduction Qminus'_comp Qminus'_comp_Proper Qminus'_correct Qmult'_comp Qmult'_comp_Proper
  Qmult'_correct Qplus'_comp Qplus'_comp_Proper Qplus'_correct Qred_comp Qred_comp_Proper Qred_compare Qred_eq_iff
  Qred_le Qred_lt Qred_opp Z2P Z2P_correct
Coq.QArith.Qround Qceiling_Z Qceiling_comp Qceiling_comp_Proper Qceiling_lt Qceiling_resp_le Qfloor_Z Qfloor_comp
  Qfloor_comp_Proper Qfloor_le Qfloor_resp_le Qle_ceiling Qle_floor_ceiling Qlt_floor Zdiv_Qdiv
Coq.Relations.Relation_Operators Desc Desc_ind Lt_hd Lt_nil Lt_tl Ltl Ltl_ind Pow clos_refl_sym_trans_1n
  clos_refl_sym_trans_1n_ind clos_refl_sym_trans_n1 clos_refl_sym_trans_n1_ind clos_trans_n1 clos_trans_n1_ind
  d_conc d_nil d_one lex_exp rst1n_refl rst1n_trans rstn1_refl rstn1_trans rts1n_refl rts1n_trans rtsn1_refl
  rtsn1_trans slexprod_lexprod sp_noswap sp_swap swapprod swapprod_ind tn1_step tn1_trans
Coq.Relations.Relations inverse_image_of_eq inverse_image_of_equivalence
Coq.Setoids.Setoid Build_Setoid_Theory Seq_refl Seq_sym Seq_trans gen_st
Coq.Sorting.Mergesort SimpleMergeExample
Coq.Sorting.Mergesort.NatSort Permuted_iter_merge Permuted_merge_list_to_stack Permuted_merge_stack SortedStack
  Sorted_iter_merge Sorted_merge Sorted_merge_list_to_stack Sorted_merge_stack flatten_stack
Coq.Sorting.Permutation NoDup_Permutation NoDup_Permutation_bis Permutation_Add Permutation_Add_inv
  Permutation_Equivalence Permutation_Exists Permutation_Forall Permutation_Forall2 Permutation_NoDup
  Permutation_NoDup' Permutation_Permutation_transp Permutation_add_inside Permutation_app' Permutation_app_head
  Permutation_app_inv Permutation_app_inv_l Permutation_app_inv_m Permutation_app_inv_r Permutation_app_middle
  Permutation_app_rot Permutation_app_swap Permutation_app_swap_app Permutation_app_tail Permutation_cons
  Permutation_cons_app_inv Permutation_cons_append Permutation_count_occ Permutation_elt Permutation_elt_map_inv
  Permutation_flat_map Permutation_image Permutation_in' Permutation_ind_bis Permutation_ind_transp
  Permutation_length' Permutation_length_1 Permutation_length_2 Permutation_length_2_inv Permutation_list_max
  Permutation_list_sum Permutation_map' Permutation_map_inv Permutation_middle2 Permutation_morph_transp
  Permutation_nil_app_cons Permutation_nil_cons Permutation_nth Permutation_nth_error Permutation_nth_error_bis
  Permutation_refl' Permutation_repeat Permutation_rev' Permutation_transp Permutation_transp_cons
  Permutation_transp_equiv Permutation_transp_ind Permutation_transp_sym Permutation_vs_cons_cons_inv
  Permutation_vs_cons_inv Permutation_vs_elt_inv nat_bijection_Permutation perm_t_refl perm_t_swap perm_t_trans
Coq.Sorting.Sorted Sorted_StronglySorted Sorted_extends Sorted_rect StronglySorted_rec StronglySorted_rect
  cons_leA cons_sort lelistA lelistA_inv nil_leA nil_sort sort sort_inv sort_rect
Coq.Strings.Ascii ascii_of_byte_of_ascii ascii_of_byte_via_N ascii_of_byte_via_nat byte_of_ascii_of_byte
  byte_of_ascii_via_N byte_of_ascii_via_nat
Coq.Strings.Ascii Coq.Strings.String compare_antisym compare_eq_iff leb_total
Coq.Strings.BinaryString Z_of_of_Z
Coq.Strings.BinaryString Coq.Strings.HexString Coq.Strings.OctalString of_N_0 of_Z_0 of_Z_m1 of_nat_0 of_pos_1
  of_pos_2 of_pos_3 to_N_of_N to_pos_of_pos
Coq.Strings.BinaryString Coq.Strings.HexString Coq.Strings.OctalString Coq.Vectors.Fin to_nat_of_nat
Coq.Strings.BinaryString.Raw Coq.Strings.HexString.Raw Coq.Strings.OctalString.Raw to_N_of_pos
Coq.Strings.Byte eqb_false of_N_None_iff of_N_via_nat of_nat_None_iff of_nat_via_N of_to_N of_to_nat to_N_bounded
  to_N_via_nat to_nat_bounded to_nat_via_N to_of_N to_of_N_iff to_of_N_option_map to_of_nat to_of_nat_iff
  to_of_nat_option_map
Coq.Strings.HexString of_pos_10 of_pos_11 of_pos_12 of_pos_13 of_pos_14 of_pos_15 of_pos_16 of_pos_9
Coq.Strings.HexString Coq.Strings.OctalString of_pos_7 of_pos_8 to_Z_of_Z
Coq.Strings.String HelloWorld append_correct1 append_correct2 get_correct index_correct1 index_correct2
  index_correct3 index_correct4 list_byte_of_string_of_list_byte prefix_correct string_of_list_byte_of_string
  substring_correct1 substring_correct2
Coq.Structures.Equalities BackportEq Backport_DT Backport_ET Bool2Dec BoolEqualityFacts BooleanDecidableType'
  BooleanEqualityType' Dec2Bool DecidableTypeBoth' DecidableTypeFull' DecidableTypeOrig' EqbSpec EqualityTypeBoth
  EqualityTypeBoth' EqualityTypeOrig EqualityTypeOrig' HasEqBool2Dec HasEqDec2Bool Make_UDTF Nop UpdateEq Update_DT
  Update_ET
Coq.Structures.OrderedType KeyOrderedType MOT_to_OT OrderedTypeFacts
Coq.Structures.OrderedTypeEx UOT_to_OT UsualOrderedType
Coq.Structures.OrderedTypeEx Coq.Structures.OrdersEx PairOrderedType PositiveOrderedTypeBits
Coq.Structures.OrderedTypeEx.Ascii_as_OT cmp_antisym cmp_lt_nat
Coq.Structures.OrderedTypeEx.Ascii_as_OT Coq.Structures.OrderedTypeEx.String_as_OT compare_helper_eq
  compare_helper_gt
Coq.Structures.OrderedTypeEx.PositiveOrderedTypeBits bits_lt bits_lt_antirefl bits_lt_trans lt_not_eq
Coq.Structures.OrderedTypeEx.String_as_OT compare_helper_lt lts_tail_unique nat_of_ascii_inverse
Coq.Structures.Orders BoolOrdSpecs CmpSpec Compare2EqBool DSO_to_OT DecStrOrder' EqLe' EqLeNotation EqLt' EqLtLe'
  EqLtLeNotation EqLtNotation HasBoolOrdFuns HasBoolOrdFuns' LebSpec LtBool LtBool' LtLeNotation LtbNotation LtbSpec
  OTF_LtIsTotal OTF_to_TTLB OTF_to_TotalOrder OT_to_Full OrderFunctions OrderFunctions' StrOrder' TTLB_to_OTF
  TotalOrder' UsualDecStrOrder' UsualStrOrder' UsualTotalOrder UsualTotalOrder'
Coq.Structures.OrdersEx Ascii_as_OT Bool_as_DT Bool_as_OT OT_as_DT String_as_OT
Coq.Vectors.Fin L_sanity R_sanity depair_sanity of_nat_ext of_nat_to_nat_inv
Coq.Vectors.Fin Coq.Vectors.Vector Coq.Vectors.VectorEq eqb_nat_eq
Coq.Vectors.Vector Forall2_nth_order Forall_forall Forall_impl Forall_nth_order append_comm_cons append_splitat
  cons_inj const_nth eq_nth_iff eta fold_left_right_assoc_eq length_to_list map_ext map_id map_map nth_map nth_map2
  nth_order_ext nth_order_hd nth_order_last nth_order_replace_eq nth_order_replace_neq nth_order_tl
  of_list_to_list_opp replace_id replace_replace_eq replace_replace_neq shiftin_last shiftin_nth shiftrepeat_last
  shiftrepeat_nth splitat_append take_O take_app take_idem take_prf_irr to_list_Exists to_list_Forall
  to_list_Forall2 to_list_In to_list_append to_list_cons to_list_const to_list_fold_left to_list_fold_right
  to_list_hd to_list_last to_list_map to_list_nil to_list_nth_order to_list_of_list_opp to_list_rev
  to_list_rev_append to_list_rev_append_tail to_list_tl uncons_cons
Coq.Wellfounded.Disjoint_Union acc_A_sum acc_B_sum
Coq.Wellfounded.Inverse_Image Acc_inverse_rel Acc_lemma wf_inverse_rel
Coq.Wellfounded.Lexicographic_Product Acc_swapprod Acc_symprod acc_A_B_lexprod swap_Acc wf_swapprod
Coq.Wellfounded.Transitive_Closure Acc_inv_trans incl_clos_trans
Coq.ZArith.BinInt Z Z0 ZL0 ZPminus Z_eq_mult Z_ind Z_rec Z_rect Zdouble_minus_one Zdouble_mult Zdouble_plus_one
  Zdouble_plus_one_mult Zeq_minus Zind Zminus_0_l_reverse Zminus_0_r Zminus_diag Zminus_diag_reverse Zminus_eq
  Zminus_plus Zminus_plus_distr Zminus_plus_simpl_l Zminus_plus_simpl_l_reverse Zminus_plus_simpl_r Zminus_succ_l
  Zminus_succ_r Zmult_0_l Zmult_0_r Zmult_0_r_reverse Zmult_1_inversion_l Zmult_1_l Zmult_1_r Zmult_assoc_reverse
  Zmult_integral Zmult_integral_l Zmult_minus_distr_l Zmult_minus_distr_r Zmult_opp_comm Zmult_opp_opp Zmult_permute
  Zmult_plus_distr_l Zmult_plus_distr_r Zmult_reg_l Zmult_reg_r Zmult_succ_l Zmult_succ_l_reverse Zmult_succ_r
  Zmult_succ_r_reverse Zneg Zneg_plus_distr Zneg_xI Zneg_xO Zopp_eq_mult_neg_1 Zopp_mult_distr_l
  Zopp_mult_distr_l_reverse Zopp_mult_distr_r Zopp_neg Zopp_plus_distr Zplus_0_r_reverse Zplus_assoc_reverse
  Zplus_diag_eq_mult_2 Zplus_eq_compat Zplus_minus Zplus_minus_eq Zplus_opp_l Zplus_opp_r Zplus_permute Zplus_reg_l
  Zplus_succ_comm Zplus_succ_l Zplus_succ_r Zplus_succ_r_reverse Zpos Zpos_eq Zpos_eq_iff Zpos_eq_rev
  Zpos_minus_morphism Zpos_mult_morphism Zpos_plus_distr Zpos_succ_morphism Zpos_xI Zpos_xO Zpred_succ Zsucc'_discr
  Zsucc_discr Zsucc_eq_compat Zsucc_pred
Coq.ZArith.BinInt.Pos2Z add_neg_pos add_pos_neg add_pos_pos divide_pos_neg_l divide_pos_neg_r inj_divide
  inj_neg_iff inj_pos_iff inj_square neg_is_nonpos neg_le_neg neg_le_pos neg_lt_neg neg_lt_pos neg_xI neg_xO opp_neg
  opp_pos pos_is_nonneg pos_is_pos pos_le_pos pos_lt_pos pos_xI pos_xO testbit_neg testbit_pos
Coq.ZArith.BinInt.Pos2Z Coq.ZArith.BinInt.Z add_neg_neg
Coq.ZArith.BinInt.Pos2Z Coq.ZArith.BinInt.Z2Pos inj_eqb inj_gcd inj_leb inj_ltb inj_pow_pos inj_sqrt
Coq.ZArith.BinInt.Pos2Z Coq.ZArith.Znat.N2Z Coq.ZArith.Znat.Z2N inj_testbit
Coq.ZArith.BinInt.Pos2Z Coq.ZArith.Znat.N2Z Coq.ZArith.Znat.Z2N Coq.ZArith.Znat.Z2Nat Coq.ZArith.Znat.Zabs2N
  Coq.ZArith.Znat.Zabs2Nat inj_pos
Coq.ZArith.BinInt.Pos2Z Coq.ZArith.Znat.Z2N Coq.ZArith.Znat.Z2Nat Coq.ZArith.Znat.Zabs2N Coq.ZArith.Znat.Zabs2Nat
  inj_neg
Coq.ZArith.BinInt.Z abs_0 abs_0_iff abs_case abs_case_strong abs_eq_cases abs_eq_iff abs_eq_or_opp abs_involutive
  abs_le abs_lt abs_max abs_mul abs_neq abs_neq' abs_neq_iff abs_opp abs_or_opp_abs abs_pos abs_pow abs_sgn
  abs_square abs_sub_triangle abs_triangle abs_wd add_add_simpl_l_l add_add_simpl_l_r add_add_simpl_r_l
  add_add_simpl_r_r add_b2z_double_bit0 add_b2z_double_div2 add_carry_bits_aux add_lnot_diag add_move_0_l
  add_move_0_r add_move_l add_move_r add_mul_mod_distr_l add_mul_mod_distr_r add_neg_nonpos add_nonpos_neg
  add_nonpos_nonpos add_opp_diag_l add_opp_l add_opp_r add_rem add_rem_idemp_l add_rem_idemp_r add_simpl_l
  add_simpl_r b2z_bit0 b2z_div2 b2z_inj b2z_wd bit_log2_neg bits_above_log2_neg bits_iff_neg bits_iff_neg'
  bits_iff_neg_ex bits_iff_nonneg bits_iff_nonneg' bits_iff_nonneg_ex bits_inj' bits_inj_iff' bits_m1 bits_opp
  compare_opp compare_sub div2_div div2_neg div2_nonneg div_eucl_eq div_opp_opp div_opp_r_nz div_opp_r_z
  div_unique_neg div_unique_pos divide_1_r_abs divide_Zpos divide_Zpos_Zneg_l divide_Zpos_Zneg_r divide_abs_l
  divide_abs_r divide_antisym_abs divide_opp_l divide_opp_r divide_quot_mul_exact double_bits eq_opp_l eq_opp_r
  even_opp gcd_abs_l gcd_abs_r gcd_mul_mono_l_nonneg gcd_mul_mono_r_nonneg gcd_opp_l gcd_opp_r gcd_quot_factor
  gcd_quot_gcd gcd_rem geb_ge geb_leb geb_spec ggcd_opp gtb_gt gtb_ltb gtb_spec land_m1_l land_m1_r land_neg
  land_nonneg lcm_1_l_nonneg lcm_1_r_nonneg lcm_abs_l lcm_abs_r lcm_diag_nonneg lcm_mul_mono_l_nonneg
  lcm_mul_mono_r_nonneg lcm_nonneg lcm_opp_l lcm_opp_r ldiff_land ldiff_m1_l ldiff_m1_r ldiff_neg ldiff_nonneg
  le_0_mul le_0_sub le_le_sub_lt le_lt_sub_lt le_mul_0 le_mul_diag_l le_mul_diag_r le_pred_lt le_pred_lt_succ
  le_sub_0 le_sub_le_add le_sub_nonneg lnot_0 lnot_land lnot_ldiff lnot_lor lnot_m1 lnot_neg lnot_nonneg lnot_shiftr
  lnot_spec log2_shiftl' lor_m1_l lor_m1_r lor_neg lor_nonneg lt_0_sub lt_1_mul_l lt_1_mul_neg lt_le_sub_lt lt_m1_0
  lt_m1_mul_r lt_m1_r lt_mul_0 lt_mul_diag_l lt_mul_diag_r lt_mul_m1_neg lt_mul_m1_pos lt_mul_r lt_sub_0
  lt_sub_lt_add lt_sub_pos lxor_m1_l lxor_m1_r lxor_nonneg mod_bound_abs mod_bound_or mod_bound_pos_le mod_neg_bound
  mod_opp_opp mod_opp_r_nz mod_opp_r_z mod_sign mod_sign_mul mod_sign_nz mod_unique_neg mod_unique_pos mul_div_ge
  mul_le_mono_nonpos mul_lt_mono_nonpos mul_max_distr_nonneg_l mul_max_distr_nonneg_r mul_max_distr_nonpos_l
  mul_max_distr_nonpos_r mul_min_distr_nonneg_l mul_min_distr_nonneg_r mul_min_distr_nonpos_l mul_min_distr_nonpos_r
  mul_nonneg_nonpos mul_nonpos_nonneg mul_nonpos_nonpos mul_opp_comm mul_opp_l mul_opp_opp mul_opp_r mul_pow2_bits
  mul_pred_l mul_pred_quot_gt mul_pred_quot_lt mul_quot_ge mul_quot_le mul_rem mul_rem_distr_l mul_rem_distr_r
  mul_rem_idemp_l mul_rem_idemp_r mul_succ_div_lt mul_succ_quot_gt mul_succ_quot_lt neg_nonneg_cases neg_pos_cases
  neq_pred_l nle_pred_r nlt_square_0 nonpos_nonneg_cases nonpos_pos_cases odd_opp opp_0 opp_eq_mul_m1 opp_inj
  opp_inj_wd opp_le_mono opp_lt_mono opp_max_distr opp_min_distr opp_mod_bound_or opp_neg_pos opp_nonneg_nonpos
  opp_nonpos_nonneg opp_pos_neg opp_pred opp_sub_distr opp_succ opp_wd pos_div_eucl_bound pos_div_eucl_eq
  pos_sub_diag pos_sub_discr pos_sub_gt pos_sub_lt pos_sub_opp pos_sub_spec pow_0_l' pow_add_r pow_even_abs
  pow_even_nonneg pow_nonzero pow_odd_abs_sgn pow_odd_sgn pow_opp_even pow_opp_odd pow_pos_fold pow_twice_r
  pred_inj_wd pred_max_distr pred_min_distr quot_0_l quot_1_l quot_1_r quot_abs quot_abs_l quot_abs_r quot_add
  quot_add_l quot_div quot_div_exact quot_div_nonneg quot_exact quot_le_compat_l quot_le_lower_bound quot_le_mono
  quot_le_upper_bound quot_lt quot_lt_upper_bound quot_mul quot_mul_cancel_l quot_mul_cancel_r quot_mul_le
  quot_opp_l quot_opp_opp quot_opp_r quot_pos quot_quot quot_rem quot_rem' quot_rem_unique quot_same quot_small
  quot_small_iff quot_str_pos quot_unique quot_unique_exact quot_wd quotrem_eq rem_0_l rem_1_l rem_1_r rem_abs
  rem_abs_l rem_abs_r rem_add rem_bound_abs rem_bound_pos rem_divide rem_eq rem_le rem_mod rem_mod_eq_0
  rem_mod_nonneg rem_mul rem_mul_r rem_nonneg rem_nonpos rem_opp_l rem_opp_l' rem_opp_opp rem_opp_r rem_opp_r'
  rem_quot rem_rem rem_same rem_sign rem_sign_mul rem_sign_nz rem_small rem_small_iff rem_unique rem_wd sgn_0
  sgn_abs sgn_mul sgn_neg sgn_neg_iff sgn_nonneg sgn_nonpos sgn_null sgn_null_iff sgn_opp sgn_pos sgn_pos_iff
  sgn_sgn sgn_spec sgn_wd shiftl_div_pow2 shiftl_neg shiftl_nonneg shiftl_opp_r shiftl_spec shiftr_mul_pow2
  shiftr_neg shiftr_nonneg shiftr_opp_r shiftr_spec_aux sqrt_eq_succ_iff_square sqrt_pos sqrt_pred_square
  sqrt_spec_alt sqrt_spec_nonneg sqrt_unique' sqrt_wd square_le_mono_nonpos square_le_simpl_nonpos
  square_lt_mono_nonpos square_lt_simpl_nonpos sub_0_l sub_add_simpl_r_l sub_add_simpl_r_r sub_cancel_l sub_cancel_r
  sub_le_cases sub_le_lt_mono sub_le_mono sub_lt_cases sub_lt_le_mono sub_lt_mono sub_move_0_l sub_move_0_r
  sub_move_l sub_move_r sub_neg_cases sub_nonneg_cases sub_nonpos_cases sub_opp_l sub_opp_r sub_pos_cases sub_pred_l
  sub_pred_r sub_simpl_l sub_simpl_r succ_m1 testbit_Zneg testbit_Zpos testbit_mod_pow2 testbit_of_N testbit_of_N'
  testbit_ones testbit_ones_nonneg zero_pos_neg
Coq.ZArith.BinInt.Z Coq.ZArith.Zeuclid.ZEuclid div_lt_upper_bound div_opp_l_nz div_opp_l_z mod_div mod_le
  mod_opp_l_nz mod_opp_l_z
Coq.ZArith.BinInt.Z2Pos to_pos_nonpos
Coq.ZArith.Wf_Z Z_lt_induction Z_of_nat_complete Z_of_nat_prop Zlt_0_ind Zlt_lower_bound_ind natlike_ind
Coq.ZArith.Zabs Zabs_Zmult Zabs_Zopp Zabs_Zsgn Zabs_eq_case Zabs_ind Zabs_nat_Z_of_nat Zabs_nat_Zminus
  Zabs_nat_Zplus Zabs_nat_Zsucc Zabs_nat_compare Zabs_nat_le Zabs_nat_lt Zabs_nat_mult Zabs_pos Zabs_spec Zsgn_Zabs
  Zsgn_Zmult Zsgn_Zopp Zsgn_neg Zsgn_null Zsgn_pos Zsgn_spec inj_Zabs_nat
Coq.ZArith.Zabs Coq.ZArith.Zcompare Zabs_non_eq
Coq.ZArith.Zbool Zeq_bool_if Zeq_is_eq_bool Zge_cases Zge_is_le_bool Zgt_cases Zgt_is_gt_bool Zgt_is_le_bool
  Zle_bool_antisym Zle_bool_plus_mono Zle_bool_refl Zle_bool_trans Zle_cases Zle_is_le_bool Zlt_cases Zlt_is_le_bool
  Zlt_is_lt_bool Zone_min_pos Zone_pos
Coq.ZArith.Zcompare Zcompare_Eq_eq Zcompare_Eq_iff_eq Zcompare_Gt_Lt_antisym Zcompare_Gt_not_Lt Zcompare_Gt_spec
  Zcompare_Gt_trans Zcompare_Lt_trans Zcompare_antisym Zcompare_elim Zcompare_eq_case Zcompare_mult_compat
  Zcompare_opp Zcompare_plus_compat Zcompare_succ_Gt Zcompare_succ_compat Zge_compare Zgt_compare Zle_compare
  Zlt_compare Zmult_compare_compat_l Zmult_compare_compat_r Zplus_compare_compat Zsgn_0 Zsgn_1 Zsgn_m1
Coq.ZArith.Zcomplements Z_lt_abs_induction Zcase_sign Zlength_cons Zlength_nil Zlength_nil_inv floor_gt0 floor_ok
  sqr_pos two_or_two_plus_one
Coq.ZArith.Zdigits Pdiv2 Z_div2_value Z_to_binary_Sn Z_to_binary_Sn_z Z_to_binary_to_Z Z_to_two_compl_Sn
  Z_to_two_compl_Sn_z Z_to_two_compl_to_Z Zdiv2_two_power_nat Zeven_bit_value Zge_minus_two_power_nat_S
  Zlt_two_power_nat_S Zmod2_twice Zodd_bit_value binary_to_Z_to_binary binary_value_Sn binary_value_pos
  two_compl_to_Z_to_two_compl two_compl_value_Sn
Coq.ZArith.Zdiv Z_div_exact_1 Z_div_exact_2 Z_div_exact_full_1 Z_div_exact_full_2 Z_div_ge Z_div_ge0 Z_div_le
  Z_div_mod Z_div_mod_POS Z_div_mod_eq Z_div_mod_eq_deprecated Z_div_mod_full Z_div_mult Z_div_mult_full
  Z_div_nonneg_nonneg Z_div_nz_opp_full Z_div_nz_opp_r Z_div_plus Z_div_plus_full Z_div_plus_full_l Z_div_same
  Z_div_same_full Z_div_zero_opp_full Z_div_zero_opp_r Z_mod_mult Z_mod_neg Z_mod_nonneg_nonneg Z_mod_nz_opp_full
  Z_mod_nz_opp_r Z_mod_plus Z_mod_plus_full Z_mod_remainder Z_mod_same Z_mod_same_full Z_mod_zero_opp
  Z_mod_zero_opp_full Z_mod_zero_opp_r Z_mult_div_ge Z_mult_div_ge_neg Zdiv2_div Zdiv_1_l Zdiv_1_r Zdiv_Zdiv
  Zdiv_eucl_POS Zdiv_le_compat_l Zdiv_le_lower_bound Zdiv_le_upper_bound Zdiv_lt_upper_bound Zdiv_mod_unique
  Zdiv_mod_unique_2 Zdiv_mult_cancel_l Zdiv_mult_cancel_r Zdiv_mult_le Zdiv_opp_opp Zdiv_sgn Zdiv_small Zdiv_unique
  Zdiv_unique_full Zeven_mod Zminus_eqm Zminus_mod Zminus_mod_idemp_l Zminus_mod_idemp_r Zmod'_correct Zmod_1_l
  Zmod_1_r Zmod_POS_bound Zmod_POS_correct Zmod_div Zmod_divides Zmod_eq Zmod_eq_full Zmod_eqm Zmod_even Zmod_le
  Zmod_neg_bound Zmod_odd Zmod_opp_opp Zmod_pos_bound Zmod_small Zmod_unique Zmod_unique_full Zmult_eqm
  Zmult_mod_distr_l Zmult_mod_distr_r Zmult_mod_idemp_l Zmult_mod_idemp_r Zodd_mod Zopp_eqm Zplus_eqm
  Zplus_mod_idemp_l Zplus_mod_idemp_r div_Zdiv div_Zdiv_deprecated eqm_refl eqm_setoid eqm_sym eqm_trans mod_Zmod
  mod_Zmod_deprecated
Coq.ZArith.Zdiv Coq.ZArith.Zquot Remainder_alt Remainder_equiv
Coq.ZArith.Zeuclid.ZEuclid div_1_r div_lt div_mod div_mul div_opp_opp_nz div_opp_opp_z div_opp_r div_pos div_small
  mod_always_pos mod_bound_pos mod_mod mod_opp_opp_nz mod_opp_opp_z mod_opp_r mod_same mod_small mul_pred_div_gt
Coq.ZArith.Zeven Zdiv2_odd_eqn Zeven_2p Zeven_Sn Zeven_bool_iff Zeven_bool_pred Zeven_bool_succ Zeven_div2
  Zeven_equiv Zeven_ex Zeven_ex_iff Zeven_mult_Zeven_l Zeven_mult_Zeven_r Zeven_odd_bool Zeven_plus_Zeven
  Zeven_plus_Zodd Zeven_pred Zeven_quot2 Zodd_2p_plus_1 Zodd_Sn Zodd_bool_iff Zodd_bool_pred Zodd_bool_succ
  Zodd_div2 Zodd_equiv Zodd_even_bool Zodd_ex Zodd_ex_iff Zodd_mult_Zodd Zodd_plus_Zeven Zodd_plus_Zodd Zodd_pred
  Zodd_quot2 Zodd_quot2_neg Zquot2_odd_eqn Zquot2_opp Zquot2_quot
Coq.ZArith.Zgcd_alt Zgcd_alt_pos Zgcd_bound_fibonacci Zgcd_bound_opp Zgcd_is_gcd Zgcdn_is_gcd Zgcdn_is_gcd_pos
  Zgcdn_linear_bound Zgcdn_ok_before_fibonacci Zgcdn_opp Zgcdn_pos Zgcdn_worst_is_fibonacci fibonacci_incr
  fibonacci_pos
Coq.ZArith.Zmax Zle_max_compat_l Zle_max_compat_r Zmax1 Zmax2 Zmax_SS Zmax_idempotent Zmax_irreducible_dec
  Zmax_irreducible_inf Zmax_le_prime Zmax_le_prime_inf Zmax_left Zmax_n_n Zmax_plus Zmax_right Zmax_spec
  Zplus_max_distr_l Zplus_max_distr_r Zpos_max Zpos_max_1 Zpos_minus
Coq.ZArith.Zmin Zle_min_compat_l Zle_min_compat_r Zmin_SS Zmin_idempotent Zmin_irreducible Zmin_irreducible_inf
  Zmin_n_n Zmin_or Zmin_plus Zmin_spec Zplus_min_distr_r Zpos_min Zpos_min_1
Coq.ZArith.Zmisc iter iter_nat_of_Z
Coq.ZArith.Znat N_nat_Z Z_N_nat Z_nat_N Z_of_N_abs Z_of_N_compare Z_of_N_eq Z_of_N_eq_iff Z_of_N_eq_rev Z_of_N_ge
  Z_of_N_ge_iff Z_of_N_ge_rev Z_of_N_gt Z_of_N_gt_iff Z_of_N_gt_rev Z_of_N_le Z_of_N_le_0 Z_of_N_le_iff
  Z_of_N_le_rev Z_of_N_lt Z_of_N_lt_iff Z_of_N_lt_rev Z_of_N_max Z_of_N_min Z_of_N_minus Z_of_N_mult Z_of_N_of_nat
  Z_of_N_plus Z_of_N_pos Z_of_N_succ Z_of_nat_of_N Z_of_nat_of_P Zabs2N Zabs2Nat Zabs_N_mult Zabs_N_mult_abs
  Zabs_N_nat Zabs_N_plus Zabs_N_plus_abs Zabs_N_succ Zabs_N_succ_abs Zabs_nat_N Zabs_of_N Zpos_P_of_succ_nat
  Zpos_eq_Z_of_nat_o_nat_of_P inj_S inj_eq inj_eq_iff inj_eq_rev inj_ge_iff inj_ge_rev inj_gt_iff inj_gt_rev
  inj_le_iff inj_le_rev inj_lt_iff inj_lt_rev inj_minus inj_minus1 inj_minus2 inj_mult inj_neq inj_plus nat_N_Z neq
  positive_N_Z positive_N_nat positive_nat_N positive_nat_Z
Coq.ZArith.Znat Coq.ZArith.Znat.Z2N Coq.ZArith.Znat.Zabs2N Coq.ZArith.Znat.Zabs2Nat inj_lt
Coq.ZArith.Znat.N2Z inj_abs_N
Coq.ZArith.Znat.N2Z Coq.ZArith.Znat.Z2N inj_quot2
Coq.ZArith.Znat.N2Z Coq.ZArith.Znat.Z2N Coq.ZArith.Znat.Zabs2N inj_quot inj_rem
Coq.ZArith.Znat.Nat2Z inj_abs_nat
Coq.ZArith.Znat.Zabs2N abs_N_nonneg abs_N_spec inj_opp
Coq.ZArith.Znat.Zabs2N Coq.ZArith.Znat.Zabs2Nat id id_abs inj_add_abs inj_mul_abs inj_succ_abs
Coq.ZArith.Znat.Zabs2Nat abs_nat_nonneg abs_nat_spec
Coq.ZArith.Znumtheory Gauss Z_0_1_more Z_lt_neq Zdivide_0 Zdivide_1 Zdivide_Zabs_inv_l Zdivide_Zabs_l
  Zdivide_Zdiv_eq Zdivide_Zdiv_eq_2 Zdivide_Zdiv_lt_pos Zdivide_Zgcd Zdivide_bounds Zdivide_factor_l
  Zdivide_factor_r Zdivide_intro Zdivide_le Zdivide_minus_l Zdivide_mod Zdivide_mod_minus Zdivide_mult_l
  Zdivide_mult_r Zdivide_opp_l Zdivide_opp_l_rev Zdivide_opp_r Zdivide_opp_r_rev Zdivide_plus_r Zgcd_0 Zgcd_1
  Zgcd_Zabs Zgcd_ass Zgcd_div_swap Zgcd_div_swap0 Zgcd_inv_0_l Zgcd_inv_0_r Zgcd_is_pos Zis_gcd_0_abs Zis_gcd_1
  Zis_gcd_bezout Zis_gcd_for_euclid2 Zis_gcd_gcd Zis_gcd_mult Zis_gcd_opp Zis_gcd_refl Zis_gcd_rel_prime
  Zis_gcd_unique Zis_gcd_uniqueness_apart_sign Zmod_div_mod Zmod_divide Zmod_divide_minus Zmult_divide_compat_l
  Zmult_divide_compat_r Zmult_one Zone_divide Zrel_prime_neq_mod_0 bezout_rel_prime not_prime_0 not_prime_1
  not_prime_divide not_rel_prime_0 prime_alt prime_div_prime prime_divisors prime_mult prime_rel_prime rel_prime_1
  rel_prime_bezout rel_prime_cross_prod rel_prime_div rel_prime_le_prime rel_prime_mod rel_prime_mod_rev
  rel_prime_mult rel_prime_sym square_not_prime
Coq.ZArith.Zorder Zeq_le Zeq_plus_swap Zge_iff_le Zge_trans Zgt_0_le_0_pred Zgt_asym Zgt_iff_lt Zgt_irrefl
  Zgt_le_succ Zgt_le_trans Zgt_square_simpl Zgt_succ Zgt_succ_gt_or_eq Zgt_succ_le Zgt_succ_pred Zgt_trans
  Zle_0_minus_le Zle_antisym Zle_gt_succ Zle_gt_trans Zle_le_succ Zle_lt_or_eq Zle_lt_or_eq_iff Zle_lt_succ
  Zle_minus_le_0 Zle_neg_pos Zle_not_gt Zle_or_lt Zle_plus_swap Zle_pred Zle_succ Zle_succ_gt Zle_succ_le
  Zlt_0_le_0_pred Zlt_0_minus_lt Zlt_O_minus_lt Zlt_asym Zlt_le_succ Zlt_le_weak Zlt_lt_succ Zlt_minus_simpl_swap
  Zlt_not_eq Zlt_plus_swap Zlt_pred Zlt_square_simpl Zlt_succ Zlt_succ_le Zlt_succ_pred Zmult_ge_compat
  Zmult_ge_compat_l Zmult_ge_compat_r Zmult_ge_reg_r Zmult_gt_0_compat Zmult_gt_0_le_0_compat Zmult_gt_0_le_compat_r
  Zmult_gt_0_lt_0_reg_r Zmult_gt_0_lt_compat_l Zmult_gt_0_lt_compat_r Zmult_gt_0_lt_reg_r Zmult_gt_0_reg_l
  Zmult_gt_compat_l Zmult_gt_compat_r Zmult_gt_reg_r Zmult_le_0_compat Zmult_le_0_reg_r Zmult_le_compat
  Zmult_le_compat_l Zmult_le_compat_r Zmult_le_reg_r Zmult_lt_0_compat Zmult_lt_0_le_compat_r Zmult_lt_0_le_reg_r
  Zmult_lt_0_reg_r Zmult_lt_O_compat Zmult_lt_compat Zmult_lt_compat2 Zmult_lt_compat_l Zmult_lt_compat_r
  Zmult_lt_reg_r Znot_le_succ Zplus_gt_compat_l Zplus_gt_compat_r Zplus_gt_reg_l Zplus_gt_reg_r Zplus_le_0_compat
  Zplus_le_compat Zplus_le_compat_l Zplus_le_compat_r Zplus_le_lt_compat Zplus_le_reg_l Zplus_le_reg_r
  Zplus_lt_compat Zplus_lt_compat_l Zplus_lt_compat_r Zplus_lt_le_compat Zplus_lt_reg_l Zplus_lt_reg_r
  Zsucc_gt_compat Zsucc_gt_reg Zsucc_le_compat Zsucc_le_reg Zsucc_lt_compat Zsucc_lt_reg Ztrichotomy dec_Zge dec_Zgt
  dec_Zle dec_Zlt dec_Zne dec_eq not_Zeq not_Zne
Coq.ZArith.Zpow_alt Piter_mul_acc Piter_op_square Zpower_alt_0_r Zpower_alt_Ppow Zpower_alt_neg_r
  Zpower_alt_succ_r Zpower_equiv
Coq.ZArith.Zpow_def Zpower_Ppow Zpower_neg_r Zpower_succ_r Zpower_theory
Coq.ZArith.Zpow_def Coq.ZArith.Zpow_facts Zpower_0_r
Coq.ZArith.Zpow_facts Psquare_correct Zdivide_power_2 Zmult_power Zpow_mod_correct Zpow_mod_pos_correct
  Zpower2_Psize Zpower2_le_lin Zpower2_lt_lin Zpower_0_l Zpower_1_l Zpower_1_r Zpower_2 Zpower_Zabs Zpower_Zsucc
  Zpower_divide Zpower_ge_0 Zpower_gt_0 Zpower_gt_1 Zpower_le_monotone Zpower_le_monotone2 Zpower_le_monotone3
  Zpower_le_monotone_inv Zpower_lt_monotone Zpower_mod Zpower_mult Zpower_pos_0_l Zpower_pos_1_l Zpower_pos_1_r
  Zpower_pos_pos Zsquare_correct prime_power_prime rel_prime_Zpower rel_prime_Zpower_r
Coq.ZArith.Zpow_facts Coq.ZArith.Zpower Zpower_nat_Zpower
Coq.ZArith.Zpower Zdiv_rest_correct1 Zdiv_rest_correct2 Zdiv_rest_ok Zdiv_rest_shiftr Zpower_exp Zpower_nat_0_r
  Zpower_nat_Z Zpower_nat_is_exp Zpower_nat_succ_r Zpower_pos_is_exp Zpower_pos_nat shift_equiv shift_nat_correct
  shift_nat_equiv shift_nat_plus shift_pos_correct shift_pos_equiv shift_pos_nat two_p_S two_p_correct two_p_equiv
  two_p_gt_ZERO two_p_is_exp two_p_pred two_power_nat_S two_power_nat_correct two_power_nat_equiv
  two_power_pos_correct two_power_pos_equiv two_power_pos_is_exp two_power_pos_nat
Coq.ZArith.Zquot Ndiv_Zquot Nmod_Zrem Z_mult_quot_ge Z_mult_quot_le Z_quot_exact_full Z_quot_lt Z_quot_monotone
  Z_quot_mult Z_quot_plus Z_quot_plus_l Z_quot_pos Z_quot_rem_eq Z_rem_mult Z_rem_plus Z_rem_same Zeven_rem
  Zmult_rem Zmult_rem_distr_l Zmult_rem_distr_r Zmult_rem_idemp_l Zmult_rem_idemp_r Zodd_rem Zplus_rem
  Zplus_rem_idemp_l Zplus_rem_idemp_r Zquot2_odd_remainder Zquot_0_l Zquot_0_r Zquot_Zdiv_pos Zquot_Zquot
  Zquot_le_lower_bound Zquot_le_upper_bound Zquot_lt_upper_bound Zquot_mod_unique_full Zquot_mult_cancel_l
  Zquot_mult_cancel_r Zquot_mult_le Zquot_opp_l Zquot_opp_opp Zquot_opp_r Zquot_sgn Zquot_unique_full
  Zquotrem_Zdiv_eucl_pos Zrem_0_l Zrem_0_r Zrem_Zmod_pos Zrem_Zmod_zero Zrem_divides Zrem_even Zrem_le Zrem_lt
  Zrem_lt_neg Zrem_lt_neg_neg Zrem_lt_neg_pos Zrem_lt_pos Zrem_lt_pos_neg Zrem_lt_pos_pos Zrem_odd Zrem_opp_l
  Zrem_opp_opp Zrem_opp_r Zrem_rem Zrem_sgn Zrem_sgn2 Zrem_unique_full
Coq.micromega.ZifyBool Inj_bool_bool Op_Neqb Op_Nleb Op_Nltb Op_Pos_eqb Op_Pos_leb Op_Pos_ltb Op_Zeqb Op_Zgeb
  Op_Zgtb Op_Zleb Op_Zltb Op_andb Op_b2n Op_b2z Op_eq_bool Op_eqb Op_false Op_implb Op_nat_eqb Op_nat_leb Op_nat_ltb
  Op_negb Op_orb Op_true Op_xorb Z_of_nat_eqb_iff Z_of_nat_leb_iff Z_of_nat_ltb_iff b2n_b2z b2zSpec b2z_spec
Coq.micromega.ZifyN Op_N_div Op_N_mod Op_N_pow
Coq.micromega.ZifyN Coq.micromega.ZifyNat SatDiv SatMod
Coq.micromega.ZifyNat Op_div Op_mod Op_pow
Coq.setoid_ring.ArithRing natSRth nat_morph_N natr_ring_lemma1 natr_ring_lemma2 protected_to_nat
Coq.setoid_ring.NArithRing Nr_ring_lemma1 Nr_ring_lemma2
Coq.setoid_ring.Ring BoolTheory bool_eq bool_eq_ok bool_ring_ring_lemma1 bool_ring_ring_lemma2
Coq.setoid_ring.ZArithRing N_of_Z Zr_ring_lemma1 Zr_ring_lemma2
`;

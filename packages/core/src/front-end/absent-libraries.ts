/**
 * What importing a file of Coq's library that Bantam lacks would do. After the file's name come, in order, the files that
 * it exports, the scopes that it opens (with a `%`) and the names that it defines.
 * Written by `vitest run packages/core/test/library/absent -u`.
 */
export const absentLibraries: string = `
Coq.Arith.Arith_prebase Coq.Arith.PeanoNat le_n_0_eq_stt lt_le_S_stt lt_n_Sm_le_stt le_lt_n_Sm_stt le_not_lt_stt
  lt_not_le_stt neq_0_lt_stt lt_0_neq_stt lt_n_S_stt lt_S_n_stt lt_pred_stt lt_pred_n_n_stt gt_Sn_O_stt gt_Sn_n_stt
  gt_n_S_stt gt_S_n_stt gt_pred_stt gt_irrefl_stt gt_asym_stt le_not_gt_stt gt_not_le_stt le_S_gt_stt gt_S_le_stt
  gt_le_S_stt le_gt_S_stt gt_trans_S_stt le_gt_trans_stt gt_le_trans_stt plus_gt_compat_l_stt plus_assoc_reverse_stt
  le_plus_r_stt le_plus_trans_stt lt_plus_trans_stt minus_n_O_stt minus_Sn_m_stt minus_diag_reverse_stt
  minus_plus_simpl_l_reverse_stt plus_minus_stt minus_plus_stt le_plus_minus_stt le_plus_minus_r_stt
  lt_O_minus_lt_stt mult_assoc_reverse_stt mult_O_le_stt mult_S_lt_compat_l_stt lt_n_Sm_le le_lt_n_Sm lt_S_n
  pred_of_minus
Coq.Arith.Even even_or_odd_stt even_odd_dec_stt not_even_and_odd_stt even_plus_split_stt odd_plus_split_stt
  even_even_plus_stt odd_plus_l_stt odd_plus_r_stt odd_even_plus_stt even_plus_aux_stt even_plus_even_inv_r_stt
  even_plus_even_inv_l_stt even_plus_odd_inv_r_stt even_plus_odd_inv_l_stt odd_plus_even_inv_l_stt
  odd_plus_even_inv_r_stt odd_plus_odd_inv_l_stt odd_plus_odd_inv_r_stt even_mult_aux_stt even_mult_l_stt
  even_mult_r_stt even_mult_inv_r_stt even_mult_inv_l_stt odd_mult_stt odd_mult_inv_l_stt odd_mult_inv_r_stt
Coq.Classes.CEquivalence Coq.Classes.CRelationClasses equiv pequiv respecting
Coq.Classes.CMorphisms Coq.Classes.CRelationClasses respectful_hetero respectful forall_def forall_relation
  pointwise_relation flip_proper proper_flip_proper
Coq.Classes.CRelationClasses Coq.Classes.Init crelation arrow flip iffT complement flip_Irreflexive flip_Symmetric
  flip_Asymmetric flip_Transitive flip_Antisymmetric complement_Irreflexive complement_Symmetric
  relation_equivalence relation_conjunction relation_disjunction
Coq.Classes.RelationPairs RelCompFun RelProd
Coq.Classes.SetoidClass Coq.Classes.RelationClasses Coq.Classes.Morphisms setoid_refl setoid_sym setoid_trans
Coq.Classes.SetoidDec Coq.Classes.SetoidClass swap_sumbool nequiv_dec equiv_decb nequiv_decb
Coq.Classes.SetoidTactics Coq.Classes.RelationClasses Coq.Relations.Relation_Definitions default_relation
Coq.Compat.Coq814 Coq.Compat.Coq815
Coq.Compat.Coq815 Coq.Compat.Coq816
Coq.FSets.FMapFacts Coq.FSets.FMapInterface
Coq.FSets.FMapInterface Coq.Bool.Bool Coq.Structures.DecidableType Coq.Structures.OrderedType Cmp
Coq.FSets.FMapPositive append
Coq.FSets.FMaps Coq.Structures.OrderedType Coq.Structures.OrderedTypeEx Coq.Structures.OrderedTypeAlt
  Coq.Structures.DecidableType Coq.Structures.DecidableTypeEx Coq.FSets.FMapInterface Coq.FSets.FMapPositive
  Coq.FSets.FMapFacts Coq.FSets.FMapWeakList Coq.FSets.FMapList
Coq.FSets.FSetBridge Coq.FSets.FSetInterface
Coq.FSets.FSetFacts Coq.FSets.FSetInterface
Coq.FSets.FSetInterface Coq.Bool.Bool Coq.Structures.OrderedType Coq.Structures.DecidableType
Coq.FSets.FSetList Coq.FSets.FSetInterface
Coq.FSets.FSetProperties Coq.FSets.FSetInterface
Coq.FSets.FSets Coq.Structures.OrderedType Coq.Structures.OrderedTypeEx Coq.Structures.OrderedTypeAlt
  Coq.Structures.DecidableType Coq.Structures.DecidableTypeEx Coq.FSets.FSetInterface Coq.FSets.FSetBridge
  Coq.FSets.FSetFacts Coq.FSets.FSetDecide Coq.FSets.FSetProperties Coq.FSets.FSetEqProperties
  Coq.FSets.FSetWeakList Coq.FSets.FSetList Coq.FSets.FSetPositive Coq.FSets.FSetAVL
Coq.Floats.FloatAxioms SF64classify SF64mul SF64add SF64sub SF64div SF64sqrt SF64succ SF64pred flatten_cmp_opt
Coq.Logic.Adjointification f_adjoint_gives_g_adjoint_pointwise f_adjoint_gives_g_adjoint fg_id' f_adjoint
  g_adjoint
Coq.Logic.Berardi IFProp pow U f g Not_b R
Coq.Logic.ChoiceFacts RelationalChoice_on FunctionalChoice_on_rel FunctionalChoice_on DependentFunctionalChoice_on
  InhabitedForallCommute_on FunctionalDependentChoice_on FunctionalCountableChoice_on FunctionalRelReification_on
  DependentFunctionalRelReification_on RepresentativeFunctionalChoice_on SetoidFunctionalChoice_on
  GeneralizedSetoidFunctionalChoice_on SimpleSetoidFunctionalChoice_on ConstructiveIndefiniteDescription_on
  ConstructiveDefiniteDescription_on GuardedRelationalChoice_on GuardedFunctionalChoice_on
  GuardedFunctionalRelReification_on OmniscientRelationalChoice_on OmniscientFunctionalChoice_on EpsilonStatement_on
  IotaStatement_on ProofIrrelevance IndependenceOfGeneralPremises SmallDrinker'sParadox ExcludedMiddle proj1_inf
Coq.Logic.ClassicalChoice Coq.Logic.ClassicalUniqueChoice Coq.Logic.RelationalChoice subset
Coq.Logic.ClassicalDescription Coq.Logic.Classical Coq.Logic.Description iota iota_spec dependent_description
  description
Coq.Logic.ClassicalEpsilon Coq.Logic.Classical epsilon epsilon_spec
Coq.Logic.ClassicalFacts prop_degeneracy prop_extensionality excluded_middle provable_prop_extensionality
  proof_irrelevance BoolP TrueP FalseP BoolP_elim BoolP_elim_redl BoolP_elim_redr BoolP_dep_induction
  boolP_elim_redl boolP_elim_redr or_elim_redl or_elim_redr weak_excluded_middle weak_generalized_excluded_middle
  classical_de_morgan_law GodelDummett RightDistributivityImplicationOverDisjunction IndependenceOfGeneralPremises
  DrinkerParadox generalized_excluded_middle Minimal Minimization_Property
Coq.Logic.ClassicalUniqueChoice Coq.Logic.Classical
Coq.Logic.Diaconescu PredicateExtensionality A' a1' a2'
Coq.Logic.Epsilon epsilon epsilon_spec iota iota_spec
Coq.Logic.EqdepFacts Eq_rect_eq_on Eq_rect_eq Eq_dep_eq_on Eq_dep_eq UIP_on_ UIP_ UIP_refl_on_ UIP_refl_
  Streicher_K_on_ Streicher_K_ Inj_dep_pair_on Inj_dep_pair
Coq.Logic.ExtensionalityFacts is_inverse delta action
Coq.Logic.FinFun Injective Surjective Bijective Full Finite Listing Finite' EqDec bFun bInjective bSurjective
Coq.Logic.HLevels IsHProp IsHSet IsHOneType
Coq.Logic.ProofIrrelevanceFacts Coq.Logic.EqdepFacts
Coq.Logic.SetoidChoice Coq.Logic.ClassicalChoice Coq.Logic.ExtensionalFunctionRepresentative
Coq.Logic.StrictProp Squash squash sEmpty sUnit stt
Coq.Logic.WKL infinite_from has_infinite_path Y demorgan_or demorgan_inductively_barred_at X
Coq.Logic.WeakFan approx barred Y X
Coq.MSets.MSetFacts Coq.MSets.MSetInterface
Coq.MSets.MSetInterface Coq.Bool.Bool Coq.Lists.SetoidList Coq.Classes.RelationClasses Coq.Classes.Morphisms
  Coq.Classes.RelationPairs Coq.Structures.Equalities Coq.Structures.Orders Coq.Structures.OrdersFacts
Coq.MSets.MSetList Coq.MSets.MSetInterface Coq.Structures.OrdersFacts Coq.Structures.OrdersLists
Coq.MSets.MSetProperties Coq.MSets.MSetInterface
Coq.MSets.MSetRBT color Red Black
Coq.MSets.MSets Coq.Structures.Orders Coq.Structures.OrdersEx Coq.Structures.OrdersAlt Coq.Structures.Equalities
  Coq.MSets.MSetInterface Coq.MSets.MSetFacts Coq.MSets.MSetDecide Coq.MSets.MSetProperties
  Coq.MSets.MSetEqProperties Coq.MSets.MSetWeakList Coq.MSets.MSetList Coq.MSets.MSetPositive Coq.MSets.MSetAVL
Coq.Numbers.AltBinNotations pos_of_z pos_to_z n_of_z n_to_z z_of_z
Coq.Numbers.DecimalFacts digits d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 to_list of_list lnzhead lzero lunorm lnztail nztail
  lnorm
Coq.Numbers.DecimalQ dnorm
Coq.Numbers.HexadecimalFacts digits d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 da db dc dd de df to_list of_list lnzhead lzero
  lunorm lnztail nztail lnorm
Coq.Numbers.HexadecimalQ dnorm
Coq.Numbers.HexadecimalZ double
Coq.Numbers.NaryFunctions nfun napply_cst nfun_to_nfun napply_except_last napply_then_last napply_discard nfold
  nprod ncurry nuncurry nfun_to_nfun_bis nfold_bis nprod_to_list nprod_of_list nfold_list
Coq.Numbers.NumPrelude Coq.Setoids.Setoid Coq.Classes.Morphisms Coq.Classes.Morphisms_Prop
Coq.Numbers.Cyclic.Abstract.DoubleType base interp_carry zn2z W0 WW zn2z_to_Z word
Coq.Numbers.Cyclic.Abstract.NZCyclic Coq.Numbers.NatInt.NZAxioms
Coq.Numbers.Cyclic.Int31.Cyclic31 Coq.Numbers.Cyclic.Int31.Int31 nshiftr nshiftl recrbis_aux recrbis incrbis_aux
  phibis_aux EqShiftL i2l lshiftl l2i cstlist p2ibis addmuldiv31_alt head031_alt tail031_alt
Coq.Numbers.Cyclic.Int31.Int31 Coq.ZArith.ZArith Coq.Numbers.Cyclic.Abstract.DoubleType size digits D0 D1 digits31
  int31 I31 On In Tn Twon sneakr sneakl shiftl shiftr twice twice_plus_one firstl firstr iszero base recl_aux
  recr_aux recl recr phi phi_inv_positive complement_negative incr phi_inv phi_inv_nonneg phi_inv2 phi2 add31 add31c
  add31carryc sub31 sub31c sub31carryc opp31 mul31 mul31c div3121 div31 compare31 eqb31 iter_int31 addmuldiv31 lor31
  land31 lxor31 lnot31 ldiff31 euler gcd31 sqrt31_step iter31_sqrt sqrt31 v30 sqrt312_step iter312_sqrt sqrt312 p2i
  positive_to_int31 T31 head031 tail031
Coq.Numbers.Cyclic.Int63.Cyclic63 Coq.ZArith.ZArith Coq.Numbers.Cyclic.Int63.Uint63 Pdigits positive_to_int_rec
  positive_to_int mulc_WW pos_mod
Coq.Numbers.Cyclic.ZModulo.ZModulo wB t zdigits to_Z of_pos zero one minus_one compare eq0 opp_c opp opp_carry
  succ_c add_c add_carry_c succ add add_carry pred_c sub_c sub_carry_c pred sub sub_carry mul_c mul square_c div
  div_gt modulo modulo_gt gcd gcd_gt div21 add_mul_div pos_mod is_even sqrt sqrt2 head0 Ptail tail0 lor land lxor
Coq.Numbers.Integer.Abstract.ZAdd Coq.Numbers.Integer.Abstract.ZBase
Coq.Numbers.Integer.Abstract.ZAddOrder Coq.Numbers.Integer.Abstract.ZLt
Coq.Numbers.Integer.Abstract.ZAxioms Coq.Numbers.NatInt.NZAxioms
Coq.Numbers.Integer.Abstract.ZBase Coq.Logic.Decidable Coq.Numbers.Integer.Abstract.ZAxioms
Coq.Numbers.Integer.Abstract.ZLt Coq.Numbers.Integer.Abstract.ZMul
Coq.Numbers.Integer.Abstract.ZMul Coq.Numbers.Integer.Abstract.ZAdd
Coq.Numbers.Integer.Abstract.ZMulOrder Coq.Numbers.Integer.Abstract.ZAddOrder
Coq.Numbers.Integer.Abstract.ZProperties Coq.Numbers.Integer.Abstract.ZAxioms Coq.Numbers.Integer.Abstract.ZMaxMin
  Coq.Numbers.Integer.Abstract.ZSgnAbs Coq.Numbers.Integer.Abstract.ZParity Coq.Numbers.Integer.Abstract.ZPow
  Coq.Numbers.Integer.Abstract.ZDivTrunc Coq.Numbers.Integer.Abstract.ZDivFloor Coq.Numbers.Integer.Abstract.ZGcd
  Coq.Numbers.Integer.Abstract.ZLcm Coq.Numbers.NatInt.NZLog Coq.Numbers.NatInt.NZSqrt
  Coq.Numbers.Integer.Abstract.ZBits
Coq.Numbers.Integer.NatPairs.ZNatPairs Coq.setoid_ring.Ring
Coq.Numbers.NatInt.NZAxioms Coq.Structures.Equalities Coq.Structures.Orders Coq.Numbers.NumPrelude
  Coq.Structures.GenericMinMax
Coq.Numbers.NatInt.NZDomain Coq.Numbers.NumPrelude Coq.Numbers.NatInt.NZAxioms
Coq.Numbers.NatInt.NZProperties Coq.Numbers.NatInt.NZAxioms Coq.Numbers.NatInt.NZMulOrder
Coq.Numbers.Natural.Abstract.NAdd Coq.Numbers.Natural.Abstract.NBase
Coq.Numbers.Natural.Abstract.NAddOrder Coq.Numbers.Natural.Abstract.NOrder
Coq.Numbers.Natural.Abstract.NAxioms Coq.Bool.Bool Coq.Numbers.NatInt.NZAxioms Coq.Numbers.NatInt.NZParity
  Coq.Numbers.NatInt.NZPow Coq.Numbers.NatInt.NZSqrt Coq.Numbers.NatInt.NZLog Coq.Numbers.NatInt.NZDiv
  Coq.Numbers.NatInt.NZGcd Coq.Numbers.NatInt.NZBits
Coq.Numbers.Natural.Abstract.NBase Coq.Logic.Decidable Coq.Numbers.Natural.Abstract.NAxioms
Coq.Numbers.Natural.Abstract.NDefOps Coq.Numbers.Natural.Abstract.NStrongRec
Coq.Numbers.Natural.Abstract.NMulOrder Coq.Numbers.Natural.Abstract.NAddOrder
Coq.Numbers.Natural.Abstract.NOrder Coq.Numbers.Natural.Abstract.NAdd
Coq.Numbers.Natural.Abstract.NProperties Coq.Numbers.Natural.Abstract.NAxioms
Coq.Numbers.Natural.Abstract.NStrongRec Coq.Numbers.Natural.Abstract.NSub
Coq.Numbers.Natural.Abstract.NSub Coq.Numbers.Natural.Abstract.NMulOrder
Coq.Numbers.Natural.Binary.NBinary Coq.NArith.BinNat
Coq.Program.Combinators Coq.Logic.FunctionalExtensionality
Coq.Program.Subset Coq.Logic.ProofIrrelevance match_eq
Coq.QArith.Qcabs Qcabs
Coq.QArith.Qcanon %Qc_scope Q2Qc Qcle Qclt Qccompare Qcplus Qcmult Qcopp Qcminus Qcinv Qcdiv Qcpower Qc_eq_bool
  Qcrt Qcft
Coq.QArith.Qfield Coq.setoid_ring.Field Coq.QArith.QArith_base Qsrt Qsft
Coq.QArith.Qreals Coq.QArith.QArith_base
Coq.QArith.Qring Coq.QArith.Qfield
Coq.Reals.AltSeries tg_alt positivity_seq PI_tg Alt_PI
Coq.Reals.Binomial C
Coq.Reals.ClassicalConstructiveReals Req_constr IQR Rabs_quot Rinv_quot Rlt_epsilon DRealConstructive
  Rrepr_morphism Rabst_morphism
Coq.Reals.ClassicalDedekindReals isLowerCut DReal DRealQlim_rec DRealAbstr DRealQlim DRealQlimExp2
  CReal_of_DReal_seq CReal_of_DReal_scale DRealRepr Rle
Coq.Reals.Cos_plus Majxy
Coq.Reals.Cos_rel A1 B1 C1 Reste1 Reste2 Reste
Coq.Reals.Exp_prop E1 Reste_E maj_Reste_E
Coq.Reals.Integration Coq.Reals.NewtonInt Coq.Reals.RiemannInt_SF Coq.Reals.RiemannInt
Coq.Reals.Machin atan_sub PI_2_3_7_tg
Coq.Reals.NewtonInt Newton_integrable NewtonInt
Coq.Reals.PSeries_reg Boule boule_of_interval boule_in_interval CVU CVN_r CVN_R SFL
Coq.Reals.PartSum Cauchy_crit_series SP
Coq.Reals.RIneq Coq.Reals.Raxioms Coq.setoid_ring.ZArithRing Coq.setoid_ring.RealField f_equal_R Rsqr
  Ropp_Ropp_IZR posreal_one posreal_half
Coq.Reals.RList MaxRlist MinRlist AbsList pos_Rl ordered_Rlist insert cons_ORlist mid_Rlist Rtail FF
Coq.Reals.ROrderedType Reqb Rcompare
Coq.Reals.R_Ifp Int_part frac_part
Coq.Reals.R_sqrt sqrt Delta Delta_is_pos sol_x1 sol_x2
Coq.Reals.Ranalysis Coq.Reals.Ranalysis1 Coq.Reals.Ranalysis2 Coq.Reals.Ranalysis3 Coq.Reals.Rtopology
  Coq.Reals.MVT Coq.Reals.PSeries_reg Coq.Reals.Exp_prop Coq.Reals.Rtrigo_reg Coq.Reals.Rsqrt_def Coq.Reals.R_sqrt
  Coq.Reals.Rtrigo_calc Coq.Reals.Rgeom Coq.Reals.Sqrt_reg Coq.Reals.Ranalysis4 Coq.Reals.Rpower
  Coq.Reals.Ranalysis_reg
Coq.Reals.Ranalysis1 Coq.Reals.Rlimit Coq.Reals.Rderiv plus_fct opp_fct mult_fct mult_real_fct minus_fct div_fct
  div_real_fct comp inv_fct mirr_fct fct_cte id increasing decreasing strict_increasing strict_decreasing constant
  no_cond constant_D_eq continuity_pt continuity derivable_pt_lim derivable_pt_abs derivable_pt derivable derive_pt
  derive antiderivative pow_fct
Coq.Reals.Ranalysis5 mkposreal_lb_ub
Coq.Reals.Ranalysis_reg Coq.Reals.Ranalysis1 Coq.Reals.Ranalysis2 Coq.Reals.Ranalysis3 Coq.Reals.Rtopology
  Coq.Reals.MVT Coq.Reals.PSeries_reg Coq.Reals.Exp_prop Coq.Reals.Rtrigo_reg Coq.Reals.Rsqrt_def Coq.Reals.R_sqrt
  Coq.Reals.Rtrigo_calc Coq.Reals.Rgeom Coq.Reals.Sqrt_reg Coq.Reals.Ranalysis4 Coq.Reals.Rpower AppVar
Coq.Reals.Ratan frame_tan pre_atan atan Ratan_seq ps_atan_exists_01 ps_atan_exists_1 in_int ps_atan Datan_seq asin
  acos
Coq.Reals.Raxioms Coq.ZArith.ZArith_base Coq.Reals.Rdefinitions INR is_upper_bound bound is_lub
Coq.Reals.Rbase Coq.Reals.Rdefinitions Coq.Reals.Raxioms Coq.Reals.RIneq Coq.Reals.DiscrR
Coq.Reals.Rbasic_fun Rmin Rmax Rabs RRle_abs
Coq.Reals.Rdefinitions Coq.ZArith.ZArith_base Rgt Rle Rge Rminus IPR_2 IPR IZR Rdiv up Q2R IR IRZ IRQ IRmult IRdiv
  of_decimal of_hexadecimal of_number IQmake_to_decimal to_decimal IQmake_to_hexadecimal to_hexadecimal to_number
  to_hex_number
Coq.Reals.Rderiv D_x continue_in D_in
Coq.Reals.Reals Coq.Reals.Rbase Coq.Reals.Rfunctions Coq.Reals.SeqSeries Coq.Reals.Rtrigo Coq.Reals.Ranalysis
  Coq.Reals.Integration
Coq.Reals.Rfunctions Coq.setoid_ring.ArithRing Coq.Reals.Rpow_def Coq.Reals.R_Ifp Coq.Reals.Rbasic_fun
  Coq.Reals.R_sqr Coq.Reals.SplitAbsolu Coq.Reals.SplitRmult Coq.Reals.ArithProp Z_spec ZintNull ZintPos ZintNeg
  powerRZ decimal_exp sum_nat_f_O sum_nat_f sum_nat_O sum_nat sum_f_R0 sum_f R_dist infinite_sum
Coq.Reals.Rgeom dist_euc xt yt xr yr
Coq.Reals.RiemannInt Riemann_integrable phi_sequence RinvN RiemannInt SubEquiN max_N SubEqui primitive
Coq.Reals.RiemannInt_SF Nbound open_interval co_interval adapted_couple adapted_couple_opt is_subdivision
  IsStepFun subdivision subdivision_val Int_SF RiemannInt_SF
Coq.Reals.Rlimit mul_factor limit_in R_met Dgf limit1_in adhDa
Coq.Reals.Rpow_def pow
Coq.Reals.Rpower P_Rmin_stt Rln ln Rlog Rpower arcsinh
Coq.Reals.Rprod prod_f_R0
Coq.Reals.Rseries Rmax_N EUn Un_cv Cauchy_crit Un_growing Pser
Coq.Reals.Rsigma sigma
Coq.Reals.Rsqrt_def Dichotomy_lb dicho_lb dicho_up pow_2_n cond_positivity Rsqrt
Coq.Reals.Rtopology included disc neighbourhood open_set complementary closed_set intersection_domain union_domain
  interior point_adherent adherence eq_Dom image_rec family_open_set domain_finite family_finite covering
  covering_open_set covering_finite subfamily compact bounded image_dir ValAdh intersection_family ValAdh_un
  family_closed_set intersection_vide_in intersection_vide_finite_in uniform_continuity
Coq.Reals.Rtrigo Coq.Reals.Rtrigo_fun Coq.Reals.Rtrigo_def Coq.Reals.Rtrigo_alt Coq.Reals.Cos_rel
  Coq.Reals.Cos_plus Coq.Reals.Rtrigo1 Coq.Reals.Ratan Coq.Reals.Machin
Coq.Reals.Rtrigo1 Coq.Reals.Rtrigo_fun Coq.Reals.Rtrigo_def Coq.Reals.Rtrigo_alt Coq.Reals.Cos_rel
  Coq.Reals.Cos_plus PI_2_aux PI2 PI tan sin_lb sin_ub cos_lb cos_ub
Coq.Reals.Rtrigo_alt sin_term cos_term sin_approx cos_approx
Coq.Reals.Rtrigo_calc plat toRad toDeg sind cosd tand
Coq.Reals.Rtrigo_def exp_in exp cosh sinh tanh cos_n cos_in cos sin_n sin_in sin
Coq.Reals.Runcountable enumeration in_holed_interval point_in_holed_interval first_in_holed_interval
  first_two_in_interval tearing_sequences tearing_elem_fst torn_number
Coq.Reals.SeqProp Un_decreasing opp_seq has_ub has_lb lub glb sequence_ub sequence_lb cv_infty
Coq.Reals.SeqSeries Coq.Reals.Rseries Coq.Reals.SeqProp Coq.Reals.Rcomplete Coq.Reals.PartSum Coq.Reals.AltSeries
  Coq.Reals.Binomial Coq.Reals.Rsigma Coq.Reals.Rprod Coq.Reals.Cauchy_prod Coq.Reals.Alembert
Coq.Reals.Abstract.ConstructiveLUB sig_forall_dec_T sig_not_dec_T is_upper_bound is_lub DDcut_limit_fix
  CRis_upper_bound
Coq.Reals.Abstract.ConstructiveMinMax CRmin CRmax
Coq.Reals.Abstract.ConstructivePower CRpow
Coq.Reals.Abstract.ConstructiveReals isLinearOrder CRup_nat CRfloor
Coq.Reals.Abstract.ConstructiveRealsMorphisms CRmorph_compose CR_Q_limit SlowMorph SlowConstructiveRealsMorphism
Coq.Reals.Abstract.ConstructiveSum CRsum INR series_cv series_cv_lim_lt series_cv_le_lim series_cv_abs
Coq.Reals.Cauchy.ConstructiveCauchyAbs CReal_abs_seq CReal_abs_scale CReal_abs CReal_min CReal_max
Coq.Reals.Cauchy.ConstructiveCauchyReals QCauchySeq QBound CRealLt CRealLtProp CRealGt CReal_appart CRealLe
  CRealGe CRealEq linear_order_T inject_Q inject_Z CReal_plus_seq CReal_plus_scale CReal_plus CReal_opp_seq
  CReal_opp_scale CReal_opp CReal_minus
Coq.Reals.Cauchy.ConstructiveCauchyRealsMult Coq.Reals.Cauchy.ConstructiveCauchyReals CReal_mult_seq
  CReal_mult_scale CReal_mult CReal_mult_lt_0_compat CRealLowerBound CReal_inv_pos_cm CReal_inv_pos_seq
  CReal_inv_pos_scale CReal_inv_pos CReal_neg_lt_pos CReal_inv pow CRealQ_dense Rup_nat
Coq.Reals.Cauchy.ConstructiveExtra Z_inj_nat Z_inj_nat_rev
Coq.Reals.Cauchy.ConstructiveRcomplete seq_cv Un_cauchy_mod Rfloor QCauchySeqLin CReal_from_cauchy_cm
  CReal_from_cauchy_seq CReal_from_cauchy_scale CReal_from_cauchy CRealConstructive
Coq.Reals.Cauchy.QExtra Pos_log2floor_plus1 Pos_log2ceil_plus1 Pos_is_pow2 Qbound_le_ZExp2 Qbound_leabs_ZExp2
  Qbound_lt_ZExp2 Qbound_ltabs_ZExp2 Qlowbound_ltabs_ZExp2 QarchimedeanExp2_Z QarchimedeanAbsExp2_Z
  QarchimedeanLowExp2_Z QarchimedeanLowAbsExp2_Z
Coq.Sets.Classical_sets Coq.Sets.Ensembles Coq.Sets.Constructive_sets Coq.Logic.Classical
Coq.Sets.Constructive_sets Coq.Sets.Ensembles
Coq.Sets.Cpo Coq.Sets.Ensembles Coq.Sets.Relations_1 Coq.Sets.Partial_Order Compatible
Coq.Sets.Ensembles Ensemble In Included Empty_set Full_set Full_intro Singleton In_singleton Union Union_introl
  Union_intror Add Intersection Intersection_intro Couple Couple_l Couple_r Triple Triple_l Triple_m Triple_r
  Complement Setminus Subtract Strict_Included Same_set
Coq.Sets.Finite_sets_facts Coq.Sets.Finite_sets Coq.Sets.Constructive_sets Coq.Logic.Classical
  Coq.Sets.Classical_sets Coq.Sets.Powerset Coq.Sets.Powerset_facts Coq.Sets.Powerset_Classical_facts
  Coq.Arith.PeanoNat Coq.Arith.Gt Coq.Arith.Lt
Coq.Sets.Image Coq.Sets.Finite_sets Coq.Sets.Constructive_sets Coq.Logic.Classical Coq.Sets.Classical_sets
  Coq.Sets.Powerset Coq.Sets.Powerset_facts Coq.Sets.Powerset_Classical_facts Coq.Sets.Finite_sets_facts Im Im_intro
  injective Coq.Arith.Gt Coq.Arith.Lt Coq.Arith.Le
Coq.Sets.Infinite_sets Coq.Sets.Finite_sets Coq.Sets.Constructive_sets Coq.Logic.Classical Coq.Sets.Classical_sets
  Coq.Sets.Powerset Coq.Sets.Powerset_facts Coq.Sets.Powerset_Classical_facts Coq.Sets.Finite_sets_facts
  Coq.Sets.Image Coq.Arith.Gt Coq.Arith.Lt Coq.Arith.Le
Coq.Sets.Integers Coq.Sets.Finite_sets Coq.Sets.Constructive_sets Coq.Logic.Classical Coq.Sets.Classical_sets
  Coq.Sets.Powerset Coq.Sets.Powerset_facts Coq.Sets.Powerset_Classical_facts Coq.Sets.Finite_sets_facts
  Coq.Sets.Image Coq.Sets.Infinite_sets Coq.Arith.Compare_dec Coq.Sets.Relations_1 Coq.Sets.Partial_Order
  Coq.Sets.Cpo Integers Integers_defn nat_po Coq.Arith.Gt Coq.Arith.Lt Coq.Arith.Le
Coq.Sets.Multiset multiset Bag EmptyBag SingletonBag multiplicity meq munion
Coq.Sets.Partial_Order Coq.Sets.Ensembles Coq.Sets.Relations_1 Carrier Rel Strict_Rel_of
Coq.Sets.Powerset Coq.Sets.Ensembles Coq.Sets.Relations_1 Coq.Sets.Relations_1_facts Coq.Sets.Partial_Order
  Coq.Sets.Cpo Power_set Definition_of_Power_set Power_set_PO
Coq.Sets.Powerset_Classical_facts Coq.Sets.Ensembles Coq.Sets.Constructive_sets Coq.Sets.Relations_1
  Coq.Sets.Relations_1_facts Coq.Sets.Partial_Order Coq.Sets.Cpo Coq.Sets.Powerset Coq.Sets.Powerset_facts
  Coq.Logic.Classical Coq.Sets.Classical_sets
Coq.Sets.Powerset_facts Coq.Sets.Ensembles Coq.Sets.Constructive_sets Coq.Sets.Relations_1
  Coq.Sets.Relations_1_facts Coq.Sets.Partial_Order Coq.Sets.Cpo Coq.Sets.Powerset
Coq.Sets.Relations_1 Relation Reflexive Transitive Symmetric Antisymmetric contains same_relation
Coq.Sets.Relations_1_facts Coq.Sets.Relations_1 Complement
Coq.Sets.Relations_2 Coq.Sets.Relations_1 Strongly_confluent
Coq.Sets.Relations_2_facts Coq.Sets.Relations_1 Coq.Sets.Relations_1_facts Coq.Sets.Relations_2
Coq.Sets.Relations_3 Coq.Sets.Relations_1 Coq.Sets.Relations_2 coherent locally_confluent Locally_confluent
  confluent Confluent Noetherian
Coq.Sets.Relations_3_facts Coq.Sets.Relations_1 Coq.Sets.Relations_1_facts Coq.Sets.Relations_2
  Coq.Sets.Relations_2_facts Coq.Sets.Relations_3
Coq.Sets.Uniset uniset Charac charac Emptyset Fullset Singleton In incl seq union
Coq.Sorting.Heap Tree Tree_Leaf Tree_Node leA_Tree merge_lem merge_exist contents equiv_Tree insert_spec
  insert_exist build_heap heap_exist flat_spec flat_exist
Coq.Sorting.PermutSetoid list_contents permutation
Coq.Structures.DecidableType Coq.Lists.SetoidList
Coq.Structures.GenericMinMax gmax gmin
Coq.Structures.OrdersFacts Coq.Structures.Orders
Coq.Structures.OrdersLists Coq.Classes.RelationPairs Coq.Lists.SetoidList Coq.Structures.Orders
  Coq.Structures.EqualitiesFacts
Coq.Structures.OrdersTac ord OEQ OLT OLE trans_ord
Coq.Vectors.VectorSpec cons_inj
Coq.Wellfounded.Well_Ordering WO sup B wof
Coq.ZArith.auxiliary Coq.Arith.Arith_base Coq.Arith.Compare_dec
Coq.btauto.Algebra poly Cst Poly beq_poly list_nth eval valid_dec poly_add poly_mul_cst poly_mul_mon poly_mul
  reduce_aux reduce
Coq.btauto.Reflect formula formula_var formula_btm formula_top formula_cnj formula_dsj formula_neg formula_xor
  formula_ifb formula_eval poly_of_formula make_last list_replace boolean_witness
Coq.extraction.ExtrHaskellString Coq.extraction.ExtrHaskellBasic
Coq.extraction.ExtrOcamlChar Coq.extraction.ExtrOcamlBasic
Coq.extraction.ExtrOcamlIntConv int_of_nat int_of_pos int_of_z int_of_n nat_of_int pos_of_int z_of_int n_of_int
Coq.funind.Recdef Coq.funind.FunInd iter max_type cmt max Acc_intro_generator_function
Coq.micromega.Env Env jump nth hd tail
Coq.micromega.EnvRing Coq.setoid_ring.Ring_theory PExpr PEc PEX PEadd PEsub PEmul PEopp PEpow Pol Pc Pinj PX P0 P1
  Peq mkPinj mkPinj_pred mkPX mkXi mkX Popp PaddC PsubC PaddI PsubI PaddX PsubX Padd Psub PmulC_aux PmulC PmulI Pmul
  Psquare Mon mon0 zmon vmon mkZmon zmon_pred mkVmon MFactor POneSubst PNSubst1 PNSubst PSubstL1 PSubstL PNSubstL
  Pphi Mphi MPcond mk_X PEeval Ppow_pos Ppow_N norm_aux norm_subst get_PEopp
Coq.micromega.Fourier Coq.micromega.Fourier_util
Coq.micromega.Fourier_util Coq.Reals.Rbase
Coq.micromega.QMicromega Qeval_expr Qeval_expr' Qeval_pop2 Qlt_bool Qeval_bop2 Qeval_op2 Qeval_formula
  Qeval_formula' Qeval_nformula Qeval_op1 QWitness QWeakChecker Qnormalise Qnegate qunsat qdeduce normQ cnfQ
  QTautoChecker
Coq.micromega.RMicromega Rsrt Rcst C0 C1 CQ CZ CPlus CMinus CMult CPow CInv COpp z_of_exp Q_of_Rcst is_neg CInvR0
  CPowR0 R_of_Rcst INZ Reval_expr Reval_pop2 sumboolb Reval_bop2 Reval_op2 Reval_formula Reval_formula' QReval_expr
  QReval_formula QReval_formula' Qeval_nformula RWitness RWeakChecker Rnormalise Rnegate runsat rdeduce
  RTautoChecker
Coq.micromega.Refl make_impl make_conj
Coq.micromega.RingMicromega cneqb cltb PolC PolEnv eval_pol Op1 Equal NonEqual Strict NonStrict NFormula eval_op1
  eval_nformula OpMult OpAdd Psatz PsatzLet PsatzIn PsatzSquare PsatzMulC PsatzMulE PsatzAdd PsatzC PsatzZ
  map_option map_option2 Rops_wd pexpr_times_nformula nformula_times_nformula nformula_plus_nformula eval_Psatz
  ge_bool xhyps_of_psatz nhyps_of_psatz extract_hyps paddC psubC PsubC_ok PaddC_ok check_inconsistent
  check_normalised_formulas Op2 OpEq OpNEq OpLe OpGe OpLt OpGt eval_op2 eval_pexpr eval_formula norm psub padd pmul
  popp normalise negate xnormalise xnegate cnf_of_list cnf_normalise cnf_negate xdenorm denorm map_PExpr map_Formula
  eval_sexpr eval_sformula simpl_cone
Coq.micromega.Tauto kind isProp isBool Trace null push merge GFormula TT FF X A AND OR NOT IMPL IFF EQ mapX foldA
  cons_id ids_of_formula collect_annot rtyp eTT eFF eAND eOR eIMPL eIFF eNOT eval_f hold eiff eKind BFormula
  map_bformula clause cnf cnf_tt cnf_ff add_term or_clause xor_clause_cnf or_clause_cnf or_cnf and_cnf TFormula
  is_cnf_tt is_cnf_ff and_cnf_opt or_cnf_opt mk_and mk_or mk_impl mk_iff is_bool xcnf radd_term ror_clause
  xror_clause_cnf ror_clause_cnf ror_cnf annot_of_clause annot_of_cnf ror_cnf_opt ocons ratom rxcnf_and rxcnf_or
  rxcnf_impl rxcnf_iff rxcnf aformula is_X is_X_inv abs_and abs_or abs_not mk_arrow abst_simpl abst_and abst_or
  abst_impl or_is_X abs_iff abst_iff abst_eq abst_form eval_tt eval_clause eval_cnf eval_opt_clause e_rtyp
  cnf_checker tauto_checker eval_bf
Coq.micromega.VarMap t Empty Elt Branch find singleton vm_add
Coq.micromega.ZArith_hints Coq.ZArith.Zhints
Coq.micromega.ZCoeff gen_order_phi_Z
Coq.micromega.ZMicromega Zeval_expr eval_expr Zeval_const Zeval_pop2 Zeval_bop2 Zeval_op2 Zeval_formula
  Zeval_formula' eval_nformula Zeval_op1 ZWitness ZWeakChecker psub popp padd pmul normZ eval_pol Zunsat Zdeduce
  xnnormalise xnormalise cnf_of_list normalise xnegate negate cnfZ ZweakTautoChecker ceiling ZArithProof DoneProof
  RatProof CutProof SplitProof EnumProof ExProof isZ0 ZgcdM Zgcd_pol Zdiv_pol makeCuttingPlane genCuttingPlane
  nformula_of_cutting_plane is_pol_Z0 eval_Psatz valid_cut_sign bound_var mk_eq_pos vars max_var max_var_nformulae F
  max_var_psatz max_var_prf ZChecker bdepth agree_env ZTautoChecker xhyps_of_pt hyps_of_pt %Z_scope make_impl
  make_conj env node empty leaf coneMember eval prod_pos_nat
Coq.micromega.ZifyClasses PropOp_iff PropUOp_iff
Coq.micromega.ZifyComparison Z_of_comparison ZcompareZ
Coq.micromega.ZifyPow Coq.micromega.ZifyInst
Coq.micromega.ZifySint63 quots
Coq.micromega.Ztac proof Hyp Add Mul Cst eval_proof
Coq.nsatz.Nsatz Coq.Classes.Morphisms Coq.Setoids.Setoid Coq.Bool.Bool Coq.setoid_ring.Algebra_syntax
  Coq.setoid_ring.Ncring Coq.setoid_ring.Ncring_initial Coq.setoid_ring.Ncring_tac Coq.setoid_ring.Integral_domain
  Coq.nsatz.NsatzTactic
Coq.nsatz.NsatzTactic Coq.Classes.Morphisms Coq.Setoids.Setoid Coq.Bool.Bool Coq.setoid_ring.Algebra_syntax
  Coq.setoid_ring.Ncring Coq.setoid_ring.Ncring_initial Coq.setoid_ring.Ncring_tac Coq.setoid_ring.Integral_domain
  PolZ PEZ P0Z PolZadd PolZmul PolZeq norm mult_l compute_list check PhiR PEevalR Rtheory Cond0 R2 IPR IZR1
  interpret3
Coq.omega.OmegaLemmas fast_Zplus_comm fast_Zplus_assoc_reverse fast_Zplus_assoc fast_Zplus_permute fast_OMEGA10
  fast_OMEGA11 fast_OMEGA12 fast_OMEGA15 fast_OMEGA16 fast_OMEGA13 fast_OMEGA14 fast_Zred_factor0
  fast_Zopp_eq_mult_neg_1 fast_Zmult_comm fast_Zopp_plus_distr fast_Zopp_mult_distr_r fast_Zmult_plus_distr_l
  fast_Zmult_assoc_reverse fast_Zred_factor1 fast_Zred_factor2 fast_Zred_factor3 fast_Zred_factor4 fast_Zred_factor5
  fast_Zred_factor6
Coq.rtauto.Bintree Coq.Lists.List Coq.PArith.BinPos %positive_scope Lget Poption PSome PNone Tree Tempty Branch0
  Branch1 Tget Tadd mkBranch0 Tremove empty push get Full F_empty F_push In Tmap map
Coq.rtauto.Rtauto Coq.Lists.List Coq.rtauto.Bintree form Atom Arrow Bot Conjunct Disjunct ctx pos_eq form_eq
  interp_form interp_ctx proof Ax I_Arrow E_Arrow D_Arrow E_False I_And E_And D_And I_Or_l I_Or_r E_Or D_Or Cut
  check_proof
Coq.setoid_ring.BinList Coq.Lists.List jump nth
Coq.setoid_ring.Cring Coq.Lists.List Coq.Classes.Morphisms Coq.Setoids.Setoid Coq.Bool.Bool
  Coq.setoid_ring.Algebra_syntax Coq.setoid_ring.Ncring Coq.setoid_ring.Ncring_initial Coq.setoid_ring.Ncring_tac
Coq.setoid_ring.Field Coq.setoid_ring.Field_theory Coq.setoid_ring.Field_tac
Coq.setoid_ring.Field_tac Coq.setoid_ring.Field_theory
Coq.setoid_ring.Field_theory NPEequiv PExpr_eq NPEadd NPEsub NPEopp NPEpow NPEmul PEsimp FExpr FEO FEI FEc FEX
  FEadd FEsub FEmul FEopp FEinv FEdiv FEpow FEeval PCond absurd_PCond default_isIn isIn ZtoN NtoZ split_aux split
  Fnorm display_linear display_pow_linear Fapp Fcons Fcons0 Fcons00 Pcond_simpl_gen Fcons1 Fcons2
  Pcond_simpl_complete F2AF SF2AF
Coq.setoid_ring.InitialRing NotConstant gen_phiPOS1 gen_phiPOS gen_phiZ1 gen_phiZ get_signZ Nsub Nopp gen_phiN1
  gen_phiN Nword NwO NwI Nwcons Nwadd Nwopp Nwsub Nwscal Nwmul Nw_is0 Nweq_bool gen_phiNword triv_div
Coq.setoid_ring.Integral_domain Coq.setoid_ring.Cring pow
Coq.setoid_ring.Ncring Coq.Classes.Morphisms Coq.Setoids.Setoid Coq.Bool.Bool Coq.ZArith.ZArith_base
  Coq.setoid_ring.Algebra_syntax pow_pos pow_N ZN id_phi_N
Coq.setoid_ring.Ncring_initial Coq.setoid_ring.Ncring Coq.setoid_ring.Ncring_polynom NotConstant gen_phiPOS1
  gen_phiPOS gen_phiZ1 gen_phiZ get_signZ
Coq.setoid_ring.Ncring_polynom Coq.setoid_ring.Ring_polynom Coq.setoid_ring.Ncring Pol Pc PX cO cI P0 P1 Peq mkPX
  mkXi mkX Popp PaddCl PaddX Padd Psub PmulC_aux PmulC Pmul Psquare Pphi PEeval mk_X Ppow_pos Ppow_N pow_pos_gen
  pow_N_gen norm_aux norm_subst interp_PElist
Coq.setoid_ring.Ncring_tac Coq.Classes.Morphisms Coq.Setoids.Setoid Coq.Bool.Bool Coq.setoid_ring.Ncring
  list_reifyl
Coq.setoid_ring.RealField Coq.setoid_ring.Ring Coq.setoid_ring.Field
Coq.setoid_ring.Ring_base Coq.setoid_ring.Ring_theory Coq.setoid_ring.Ring_tac
Coq.setoid_ring.Ring_polynom Coq.setoid_ring.Ring_theory Pol Pc Pinj PX P0 P1 Peq mkPinj mkPinj_pred mkPX mkXi mkX
  Popp PaddC PsubC PaddI PsubI PaddX PsubX Padd Psub PmulC_aux PmulC PmulI Pmul Mon mon0 zmon vmon mkZmon zmon_pred
  mkVmon CFactor MFactor POneSubst PNSubst1 PNSubst PSubstL1 PSubstL PNSubstL Pphi Pequiv Mphi MPcond PExpr PEO PEI
  PEc PEX PEadd PEsub PEmul PEopp PEpow mk_X PEeval Ppow_pos Ppow_N norm_aux norm_subst get_PEopp interp_PElist
  mon_of_pol mk_monpol_list mkmult_rec mkmult1 mkmultm1 mkmult_c_pos mkmult_c mkadd_mult add_pow_list add_mult_dev
  mult_dev Pphi_avoid r_list_pow Pphi_pow mkmult_pow mkpow mkopp_pow Pphi_dev
Coq.setoid_ring.Ring_tac Coq.Lists.ListTactics ring_subst_niter
Coq.setoid_ring.Ring_theory pow_pos pow_N id_phi_N get_sign_None IDphi pow_N_th SRopp SRsub SRIDmorph ring_kind
  Abstract Computational Morphism
Coq.setoid_ring.Rings_Q Coq.setoid_ring.Cring Coq.setoid_ring.Integral_domain
Coq.setoid_ring.Rings_R Coq.setoid_ring.Cring Coq.setoid_ring.Integral_domain
Coq.setoid_ring.Rings_Z Coq.setoid_ring.Cring Coq.setoid_ring.Integral_domain Coq.setoid_ring.Ncring_initial
Coq.ssr.ssrbool addb isT notF contraNN contraTN contraNT contraTT decidable if_spec IfSpecTrue IfSpecFalse if_expr
  decP alt_spec AltTrue AltFalse implies Implies unless classically pred subpred clone_pred simpl_pred SimplPred
  pred0 predT predI predU predC predD preim predArgType rel subrel simpl_rel SimplRel relU relpre mem_pred Mem
  in_mem eq_mem sub_mem mem applicative_pred collective_pred ApplicativePred inE memE qualifier Qualifier pred_key
  DefaultPredKey KeyedPred KeyedQualifier total transitive symmetric antisymmetric pre_symmetric reflexive
  irreflexive left_transitive right_transitive equivalence_rel prop_for prop_in1 prop_in11 prop_in2 prop_in111
  prop_in12 prop_in21 prop_in3 prop_on1 prop_on2 inPhantom onPhantom bijective_in bijective_on
Coq.ssr.ssreflect abstract_lock abstract_key abstract external_view tactic_view argumentType dependentReturnType
  returnType phantom Phantom phant Phant protect_term ssr_converse locked locked_with nary_congruence_statement
  Coq.ssr.ssrunder over UnderE
Coq.ssr.ssrfun all_pair esym nesym etrans congr1 congr2 all_equal_to simpl_fun SimplFun fun_of_simpl SimplFunDelta
  eqfun eqrel comp catcomp pcomp idfun phant_id of_void tag tagged Tagged tag2 tagged2 tagged2' Tagged2 s2val
  morphism_1 morphism_2 homomorphism_1 homomorphism_2 monomorphism_1 monomorphism_2 injective cancel pcancel ocancel
  involutive left_inverse right_inverse left_injective right_injective right_id left_zero right_commutative
  left_distributive right_loop rev_right_loop left_id right_zero left_commutative right_distributive left_loop
  rev_left_loop self_inverse commutative idempotent associative interchange
Coq.ssr.ssrunder Under_rel Over_rel
`;

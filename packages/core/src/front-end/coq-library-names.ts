/** The names of the files of Coq 8.16's standard library, by folder: to tell one that Bantam lacks from a misspelling. */
const folders: Readonly<Record<string, string>> = {
  Arith: `Arith Arith_base Arith_prebase Between Bool_nat Cantor Compare Compare_dec Div2 EqNat Euclid Even
    Factorial Gt Le Lt Max Min Minus Mult PeanoNat Peano_dec Plus Wf_nat`,
  Array: "PArray",
  Bool: "Bool BoolEq BoolOrder Bvector DecBool IfProp Sumbool Zerob",
  Classes: `CEquivalence CMorphisms CRelationClasses DecidableClass EquivDec Equivalence Init Morphisms
    Morphisms_Prop Morphisms_Relations RelationClasses RelationPairs SetoidClass SetoidDec SetoidTactics`,
  Compat: "AdmitAxiom Coq814 Coq815 Coq816",
  FSets: `FMapAVL FMapFacts FMapFullAVL FMapInterface FMapList FMapPositive FMapWeakList FMaps FSetAVL
    FSetBridge FSetCompat FSetDecide FSetEqProperties FSetFacts FSetInterface FSetList FSetPositive
    FSetProperties FSetToFiniteSet FSetWeakList FSets`,
  Floats: "FloatAxioms FloatClass FloatLemmas FloatOps Floats PrimFloat SpecFloat",
  Init: `Byte Datatypes Decimal Hexadecimal Logic Ltac Nat Notations Number Peano Prelude Specif Tactics
    Tauto Wf`,
  Lists: "List ListDec ListSet ListTactics SetoidList SetoidPermutation StreamMemo Streams",
  Logic: `Adjointification Berardi ChoiceFacts Classical ClassicalChoice ClassicalDescription ClassicalEpsilon
    ClassicalFacts ClassicalUniqueChoice Classical_Pred_Type Classical_Prop ConstructiveEpsilon
    Decidable Description Diaconescu Epsilon Eqdep EqdepFacts Eqdep_dec
    ExtensionalFunctionRepresentative ExtensionalityFacts FinFun FunctionalExtensionality HLevels
    Hurkens IndefiniteDescription JMeq ProofIrrelevance ProofIrrelevanceFacts PropExtensionality
    PropExtensionalityFacts PropFacts RelationalChoice SetIsType SetoidChoice StrictProp WKL WeakFan`,
  MSets: `MSetAVL MSetDecide MSetEqProperties MSetFacts MSetGenTree MSetInterface MSetList MSetPositive
    MSetProperties MSetRBT MSetToFiniteSet MSetWeakList MSets`,
  NArith: "BinNat BinNatDef NArith Ndec Ndigits Ndist Ndiv_def Ngcd_def Nnat Nsqrt_def",
  Numbers: `AltBinNotations BinNums DecimalFacts DecimalN DecimalNat DecimalPos DecimalQ DecimalR DecimalString
    DecimalZ HexadecimalFacts HexadecimalN HexadecimalNat HexadecimalPos HexadecimalQ HexadecimalR
    HexadecimalString HexadecimalZ NaryFunctions NumPrelude`,
  "Numbers.Cyclic.Abstract": "CarryType CyclicAxioms DoubleType NZCyclic",
  "Numbers.Cyclic.Int31": "Cyclic31 Int31 Ring31",
  "Numbers.Cyclic.Int63": "Cyclic63 PrimInt63 Ring63 Sint63 Uint63",
  "Numbers.Cyclic.ZModulo": "ZModulo",
  "Numbers.Integer.Abstract": `ZAdd ZAddOrder ZAxioms ZBase ZBits ZDivEucl ZDivFloor ZDivTrunc ZGcd ZLcm ZLt ZMaxMin ZMul ZMulOrder
    ZParity ZPow ZProperties ZSgnAbs`,
  "Numbers.Integer.Binary": "ZBinary",
  "Numbers.Integer.NatPairs": "ZNatPairs",
  "Numbers.NatInt": `NZAdd NZAddOrder NZAxioms NZBase NZBits NZDiv NZDomain NZGcd NZLog NZMul NZMulOrder NZOrder NZParity
    NZPow NZProperties NZSqrt`,
  "Numbers.Natural.Abstract": `NAdd NAddOrder NAxioms NBase NBits NDefOps NDiv NGcd NIso NLcm NLog NMaxMin NMulOrder NOrder NParity
    NPow NProperties NSqrt NStrongRec NSub`,
  "Numbers.Natural.Binary": "NBinary",
  "Numbers.Natural.Peano": "NPeano",
  PArith: "BinPos BinPosDef PArith POrderedType Pnat",
  Program: "Basics Combinators Equality Program Subset Syntax Tactics Utils Wf",
  QArith: `QArith QArith_base QOrderedType Qabs Qcabs Qcanon Qfield Qminmax Qpower Qreals Qreduction Qring
    Qround`,
  Reals: `Alembert AltSeries ArithProp Binomial Cauchy_prod ClassicalConstructiveReals ClassicalDedekindReals
    Cos_plus Cos_rel DiscrR Exp_prop Integration MVT Machin NewtonInt PSeries_reg PartSum RIneq RList
    ROrderedType R_Ifp R_sqr R_sqrt Ranalysis Ranalysis1 Ranalysis2 Ranalysis3 Ranalysis4 Ranalysis5
    Ranalysis_reg Ratan Raxioms Rbase Rbasic_fun Rcomplete Rdefinitions Rderiv Reals Rfunctions Rgeom
    RiemannInt RiemannInt_SF Rlimit Rlogic Rminmax Rpow_def Rpower Rprod Rregisternames Rseries Rsigma
    Rsqrt_def Rtopology Rtrigo Rtrigo1 Rtrigo_alt Rtrigo_calc Rtrigo_def Rtrigo_facts Rtrigo_fun
    Rtrigo_reg Runcountable SeqProp SeqSeries SplitAbsolu SplitRmult Sqrt_reg`,
  "Reals.Abstract": `ConstructiveAbs ConstructiveLUB ConstructiveLimits ConstructiveMinMax ConstructivePower
    ConstructiveReals ConstructiveRealsMorphisms ConstructiveSum`,
  "Reals.Cauchy": `ConstructiveCauchyAbs ConstructiveCauchyReals ConstructiveCauchyRealsMult ConstructiveExtra
    ConstructiveRcomplete PosExtra QExtra`,
  Relations: "Operators_Properties Relation_Definitions Relation_Operators Relations",
  Setoids: "Setoid",
  Sets: `Classical_sets Constructive_sets Cpo Ensembles Finite_sets Finite_sets_facts Image Infinite_sets
    Integers Multiset Partial_Order Permut Powerset Powerset_Classical_facts Powerset_facts Relations_1
    Relations_1_facts Relations_2 Relations_2_facts Relations_3 Relations_3_facts Uniset`,
  Sorting: "CPermutation Heap Mergesort PermutEq PermutSetoid Permutation Sorted Sorting",
  Strings: "Ascii BinaryString Byte ByteVector HexString OctalString String",
  Structures: `DecidableType DecidableTypeEx Equalities EqualitiesFacts GenericMinMax OrderedType OrderedTypeAlt
    OrderedTypeEx Orders OrdersAlt OrdersEx OrdersFacts OrdersLists OrdersTac`,
  Unicode: "Utf8 Utf8_core",
  Vectors: "Fin Vector VectorDef VectorEq VectorSpec",
  Wellfounded: `Disjoint_Union Inclusion Inverse_Image Lexicographic_Exponentiation Lexicographic_Product
    Transitive_Closure Union Well_Ordering Wellfounded`,
  ZArith: `BinInt BinIntDef Int Wf_Z ZArith ZArith_base ZArith_dec Zabs Zbool Zcompare Zcomplements Zdigits
    Zdiv Zeuclid Zeven Zgcd_alt Zhints Zmax Zmin Zminmax Zmisc Znat Znumtheory Zorder Zpow_alt Zpow_def
    Zpow_facts Zpower Zquot Zwf auxiliary`,
  btauto: "Algebra Btauto Reflect",
  derive: "Derive",
  extraction: `ExtrHaskellBasic ExtrHaskellNatInt ExtrHaskellNatInteger ExtrHaskellNatNum ExtrHaskellString
    ExtrHaskellZInt ExtrHaskellZInteger ExtrHaskellZNum ExtrOCamlFloats ExtrOCamlInt63 ExtrOCamlPArray
    ExtrOcamlBasic ExtrOcamlChar ExtrOcamlIntConv ExtrOcamlNatBigInt ExtrOcamlNatInt
    ExtrOcamlNativeString ExtrOcamlString ExtrOcamlZBigInt ExtrOcamlZInt Extraction`,
  funind: "FunInd Recdef",
  micromega: `DeclConstant Env EnvRing Fourier Fourier_util Lia Lqa Lra MExtraction OrderedRing Psatz QMicromega
    RMicromega Refl RingMicromega Tauto VarMap ZArith_hints ZCoeff ZMicromega Zify ZifyBool ZifyClasses
    ZifyComparison ZifyInst ZifyN ZifyNat ZifyPow ZifySint63 ZifyUint63 Ztac`,
  nsatz: "Nsatz NsatzTactic",
  omega: "OmegaLemmas PreOmega",
  rtauto: "Bintree Rtauto",
  setoid_ring: `Algebra_syntax ArithRing BinList Cring Field Field_tac Field_theory InitialRing Integral_domain
    NArithRing Ncring Ncring_initial Ncring_polynom Ncring_tac RealField Ring Ring_base Ring_polynom
    Ring_tac Ring_theory Rings_Q Rings_R Rings_Z ZArithRing`,
  ssr: "ssrbool ssrclasses ssreflect ssrfun ssrsetoid ssrunder",
  ssrmatching: "ssrmatching",
};

export const coqLibraryNames = (): string[] =>
  Object.entries(folders).flatMap(([folder, files]) => files.split(/\s+/).map((file) => `Coq.${folder}.${file}`));

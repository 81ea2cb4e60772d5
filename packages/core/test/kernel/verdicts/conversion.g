Require Import ZArith String Ascii.

Definition eta (f : nat -> nat) : f = (fun x => f x) := eq_refl.
Definition eta_constructor : S = (fun n => S n) := eq_refl.
Definition open_sum n : 2 + n = S (S n) := eq_refl.
Definition literal : 3 = S (S (S O)) := eq_refl.
Definition binary : 6%Z = Zpos (xO (xI xH)) := eq_refl.
Definition text : ("a" ++ "b")%string = String "a"%char "b"%string := eq_refl.
Definition large : (2 ^ 200 mod 1000 = 376)%Z := eq_refl.
Definition own_sum : Nat.add = fix add n m := match n with O => m | S p => S (add p m) end := eq_refl.
Fixpoint slow n := match n with O => 1 | S k => slow k + slow k end.
Definition lazy_argument : fst (0, slow 100) = 0 := eq_refl.
(* type-mismatch *) Fail Definition stuck_sum n : n + 0 = n := eq_refl.
(* type-mismatch *) Fail Definition no_pair_eta (p : nat * nat) : p = (fst p, snd p) := eq_refl.
(* type-mismatch *) Fail Definition no_unit_eta (u : unit) : u = tt := eq_refl.
(* type-mismatch *) Fail Definition no_irrelevance (p q : True) : p = q := eq_refl.
(* type-mismatch *) Fail Definition no_uip (e : 0 = 0) : match e with eq_refl => 1 end = 1 := eq_refl.
(* type-mismatch *) Fail Definition fix_waits n : (fix go (k : nat) := 0) n = 0 := eq_refl.

Section Primitive.
  Set Primitive Projections.
  Record point := Point { x : nat; y : nat }.
End Primitive.
Definition record_eta (p : point) : p = Point (x p) (y p) := eq_refl.
Definition record_match (p : point) : (let (a, _) := p in a) = x p := eq_refl.
(* type-mismatch *) Fail Definition record_swap (p : point) : p = Point (y p) (x p) := eq_refl.

(* Dependent matches. *)
Inductive vector : nat -> Set := VNil : vector 0 | VCons n : vector n -> vector (S n).
Definition tail n (v : vector (S n)) : vector n := match v with VCons _ t => t end.
Definition by_value (b : bool) : if b then nat else bool := match b with true => 0 | false => true end.
(* type-mismatch *) Fail Definition wrong_index n (v : vector n) : vector n := match v in vector k return vector k with VNil => VNil | VCons _ t => t end.
(* type-mismatch *) Fail Definition outer_unrefined n (v w : vector n) : vector n := match v in vector k return vector k with VNil => w | VCons m t => VCons m t end.
(* type-mismatch *) Fail Definition axiom_k (e : 0 = 0) : e = eq_refl := match e as p in _ = n return p = eq_refl with eq_refl => eq_refl end.

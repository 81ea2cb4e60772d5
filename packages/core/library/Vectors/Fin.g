(* [t n] has exactly [n] values: the positions in a vector of that length. *)
Require Import Coq.Arith.Arith_base.

Inductive t : nat -> Set := F1 : forall {n}, t (S n) | FS : forall {n}, t n -> t (S n).

(** * Case analysis and recursion *)

Definition case0 (P : t 0 -> Type) (p : t 0) : P p :=
  False_rect (P p) (match p in t n return match n with O => False | S _ => True end with F1 => I | FS _ => I end).

Definition caseS' {n : nat} (p : t (S n)) : forall (P : t (S n) -> Type) (P1 : P F1) (PS : forall p : t n, P (FS p)), P p :=
  match p in t bound
    return match bound return t bound -> Type with
           | O => fun _ => unit
           | S m => fun p => forall P : t (S m) -> Type, P F1 -> (forall q : t m, P (FS q)) -> P p
           end p with
  | F1 => fun P first _ => first
  | FS earlier => fun P _ later => later earlier
  end.

Definition caseS (P : forall n, t (S n) -> Type) (P1 : forall n, P n F1) (PS : forall n (p : t n), P n (FS p))
  {n : nat} (p : t (S n)) : P n p := caseS' p (P n) (P1 n) (PS n).

Definition rectS (P : forall n, t (S n) -> Type) (P1 : forall n, P n F1)
  (PS : forall n (p : t (S n)), P n p -> P (S n) (FS p)) :=
  fix walk (n : nat) : forall p : t (S n), P n p :=
    match n with
    | O => fun p => caseS' p (P O) (P1 O) (case0 _)
    | S m => fun p => caseS' p (P (S m)) (P1 (S m)) (fun q => PS m q (walk m q))
    end.
Arguments rectS P P1 PS {n} p.

Definition rect2 (P : forall n, t n -> t n -> Type) (H0 : forall n, P (S n) F1 F1)
  (H1 : forall n (f : t n), P (S n) F1 (FS f)) (H2 : forall n (f : t n), P (S n) (FS f) F1)
  (HS : forall n (f g : t n), P n f g -> P (S n) (FS f) (FS g)) :=
  fix walk (n : nat) (a : t n) {struct a} : forall b : t n, P n a b :=
    match a with
    | @F1 m => fun b => caseS' b (P (S m) F1) (H0 m) (H1 m)
    | @FS m f => fun b => caseS' b (P (S m) (FS f)) (H2 m f) (fun g => HS m f g (walk m f g))
    end.
Arguments rect2 P H0 H1 H2 HS {n} a b.

(** * To and from [nat] *)

Fixpoint to_nat {m : nat} (n : t m) {struct n} : {i : nat | i < m} :=
  match n with
  | @F1 k => exist (fun i => i < S k) 0 (Nat.lt_0_succ k)
  | @FS k p => match to_nat p with exist _ i below => exist (fun i => i < S k) (S i) (le_n_S (S i) k below) end
  end.

Fixpoint of_nat (p n : nat) {struct n} : t n + {exists m, p = n + m} :=
  match n with
  | O => inright (ex_intro (fun m => p = m) p eq_refl)
  | S bound =>
    match p with
    | O => inleft F1
    | S index =>
      match of_nat index bound with
      | inleft position => inleft (FS position)
      | inright beyond =>
        inright (match beyond with ex_intro _ m same => ex_intro (fun m => S index = S (bound + m)) m (f_equal S same) end)
      end
    end
  end.

Fixpoint of_nat_lt {p n : nat} {struct n} : p < n -> t n :=
  match n with
  | O => fun below => False_rect _ (Nat.nlt_0_r p below)
  | S bound => match p with O => fun _ => F1 | S index => fun below => FS (of_nat_lt (le_S_n (S index) bound below)) end
  end.

Lemma to_nat_inj {n} (p q : t n) : proj1_sig (to_nat p) = proj1_sig (to_nat q) -> p = q. Admitted.
Lemma FS_inj {n} (x y : t n) : FS x = FS y -> x = y. Admitted.

(** * Changing the bound *)

Fixpoint L {m : nat} (n : nat) (p : t m) {struct p} : t (m + n) := match p with F1 => F1 | FS q => FS (L n q) end.
Fixpoint R {m : nat} (n : nat) (p : t m) {struct n} : t (n + m) := match n with O => p | S more => FS (R more p) end.

Definition L_R {m : nat} (n : nat) (p : t m) : t (n + m) :=
  let fix widen (k : nat) (q : t k) {struct q} : t (S k) := match q with F1 => F1 | FS r => FS (widen _ r) end in
  nat_rect (fun n => t (n + m)) p (fun more => widen (more + m)) n.

Fixpoint depair {m n : nat} (o : t m) (p : t n) {struct o} : t (m * n) :=
  match o with @F1 k => L (k * n) p | FS row => R n (depair row p) end.

Fixpoint weak {m n : nat} (p : nat) (f : t m -> t n) {struct p} : t (p + m) -> t (p + n) :=
  match p with O => f | S more => fun x => caseS' x (fun _ => t (S (more + n))) F1 (fun y => FS (weak more f y)) end.

(* Rebuilds the value, so that it computes whatever the proof. *)
Fixpoint cast {m : nat} (v : t m) {struct v} : forall {n : nat}, m = n -> t n :=
  match v in t m return forall n, m = n -> t n with
  | @F1 k => fun n => match n with O => fun same => False_rect _ (Nat.neq_succ_0 k same) | S _ => fun _ => F1 end
  | @FS k p => fun n =>
    match n with O => fun same => False_rect _ (Nat.neq_succ_0 k same) | S j => fun same => FS (cast p (eq_add_S k j same)) end
  end.

(** * Equality *)

Fixpoint eqb {m n : nat} (p : t m) (q : t n) {struct p} : bool :=
  match p with
  | @F1 j => match q with @F1 k => Nat.eqb j k | FS _ => false end
  | FS x => match q with F1 => false | FS y => eqb x y end
  end.

Lemma eqb_eq n (p q : t n) : eqb p q = true <-> p = q. Admitted.

Definition eq_dec {n : nat} (x y : t n) : {x = y} + {x <> y} :=
  Bool.reflect_dec _ _ (Bool.iff_reflect _ _ (conj (proj2 (eqb_eq n x y)) (proj1 (eqb_eq n x y)))).

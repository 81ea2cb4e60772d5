(* Rational numbers, as fractions that are not reduced: their equality is [==]. *)
Require Export Coq.ZArith.ZArith_base Coq.Bool.Bool Coq.Classes.Morphisms Coq.Setoids.Setoid.

Record Q : Set := Qmake { Qnum : Z; Qden : positive }.

Declare Scope hex_Q_scope.
Delimit Scope hex_Q_scope with xQ.
Declare Scope Q_scope.
Delimit Scope Q_scope with Q.
Bind Scope Q_scope with Q.
Open Scope Q_scope.

Notation "a # b" := (Qmake a b) (at level 55, no associativity) : Q_scope.
Notation QDen p := (Zpos (Qden p)).

Definition inject_Z (x : Z) : Q := x # 1.

(* The front end reads these numerals itself, and does not look up the two functions. *)
Number Notation Q of_number to_hex_number : hex_Q_scope.
Number Notation Q of_number to_number : Q_scope.

(** * Order *)

Definition Qeq (p q : Q) : Prop := (Qnum p * QDen q = Qnum q * QDen p)%Z.
Definition Qle (x y : Q) : Prop := (Qnum x * QDen y <= Qnum y * QDen x)%Z.
Definition Qlt (x y : Q) : Prop := (Qnum x * QDen y < Qnum y * QDen x)%Z.
Definition Qcompare (p q : Q) : comparison := (Qnum p * QDen q ?= Qnum q * QDen p)%Z.
Definition Qeq_bool (x y : Q) : bool := Zeq_bool (Qnum x * QDen y) (Qnum y * QDen x).
Definition Qle_bool (x y : Q) : bool := (Qnum x * QDen y <=? Qnum y * QDen x)%Z.
Notation Qgt a b := (Qlt b a) (only parsing).
Notation Qge a b := (Qle b a) (only parsing).

Notation "x == y" := (Qeq x y) (at level 70, no associativity) : Q_scope.
Notation "x ?= y" := (Qcompare x y) : Q_scope.
Notation "x < y" := (Qlt x y) : Q_scope.
Notation "x <= y" := (Qle x y) : Q_scope.
Notation "x > y" := (Qlt y x) (only parsing) : Q_scope.
Notation "x >= y" := (Qle y x) (only parsing) : Q_scope.
Notation "x <= y <= z" := (Qle x y /\ Qle y z) : Q_scope.
Notation "x <= y < z" := (Qle x y /\ Qlt y z) : Q_scope.
Notation "x < y <= z" := (Qlt x y /\ Qle y z) : Q_scope.
Notation "x < y < z" := (Qlt x y /\ Qlt y z) : Q_scope.

Definition Qeq_dec (x y : Q) : {x == y} + {~ x == y} := Z.eq_dec (Qnum x * QDen y) (Qnum y * QDen x).
Definition Qlt_le_dec (x y : Q) : {x < y} + {y <= x} := Z_lt_le_dec (Qnum x * QDen y) (Qnum y * QDen x).
Definition Q_dec (x y : Q) : {x < y} + {y < x} + {x == y} := Z_dec' (Qnum x * QDen y) (Qnum y * QDen x).

(** * Field operations *)

Definition Qplus (x y : Q) : Q := Qnum x * QDen y + Qnum y * QDen x # Qden x * Qden y.
Definition Qmult (x y : Q) : Q := Qnum x * Qnum y # Qden x * Qden y.
Definition Qopp (x : Q) : Q := - Qnum x # Qden x.
Definition Qminus (x y : Q) : Q := Qplus x (Qopp y).
Definition Qinv (x : Q) : Q := match Qnum x with Z0 => Z0 # 1 | Zpos p => QDen x # p | Zneg p => Zneg (Qden x) # p end.
Definition Qdiv (x y : Q) : Q := Qmult x (Qinv y).

Definition Qpower_positive : Q -> positive -> Q :=
  fix power (x : Q) (n : positive) {struct n} : Q :=
    match n with
    | xI half => let root := power x half in Qmult x (Qmult root root)
    | xO half => let root := power x half in Qmult root root
    | xH => x
    end.
Definition Qpower (q : Q) (z : Z) : Q :=
  match z with Z0 => 1%Z # 1 | Zpos n => Qpower_positive q n | Zneg n => Qinv (Qpower_positive q n) end.

Notation "x + y" := (Qplus x y) : Q_scope.
Notation "x - y" := (Qminus x y) : Q_scope.
Notation "x * y" := (Qmult x y) : Q_scope.
Notation "x / y" := (Qdiv x y) : Q_scope.
Notation "x ^ y" := (Qpower x y) : Q_scope.
Notation "- x" := (Qopp x) : Q_scope.
Notation "/ x" := (Qinv x) : Q_scope.

Lemma Qeq_refl x : x == x. Admitted.
Lemma Qeq_sym x y : x == y -> y == x. Admitted.
Lemma Qeq_trans x y z : x == y -> y == z -> x == z. Admitted.
Lemma Qle_refl x : x <= x. Admitted.
Lemma Qle_trans x y z : x <= y -> y <= z -> x <= z. Admitted.
Lemma Qlt_le_weak x y : x < y -> x <= y. Admitted.
Lemma Qeq_bool_iff x y : Qeq_bool x y = true <-> x == y. Admitted.
Lemma Qle_bool_iff x y : Qle_bool x y = true <-> x <= y. Admitted.
Lemma Qplus_comm x y : x + y == y + x. Admitted.
Lemma Qplus_assoc x y z : x + (y + z) == x + y + z. Admitted.
Lemma Qmult_comm x y : x * y == y * x. Admitted.
Lemma Qmult_assoc x y z : x * (y * z) == x * y * z. Admitted.

Definition Qarchimedean (q : Q) : {p : positive | q < Zpos p # 1} :=
  exist _ (Z.to_pos (Qnum q + 1)) ltac:(destruct q as [[| p | p] d]; unfold Qlt; cbn; nia).

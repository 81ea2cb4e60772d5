(* The greater and the lesser of two fractions. *)
Require Import Coq.QArith.QArith_base.

Definition Qmax (x y : Q) : Q := match x ?= y with Lt => y | _ => x end.
Definition Qmin (x y : Q) : Q := match x ?= y with Gt => y | _ => x end.

Module Q.
  Definition max_dec (n m : Q) : {Qmax n m == n} + {Qmax n m == m} :=
    match Qlt_le_dec m n with
    | left above => left ltac:(unfold Qmax; destruct (Qcompare_spec n m); lra)
    | right below => right ltac:(unfold Qmax; destruct (Qcompare_spec n m); lra)
    end.

  Definition min_dec (n m : Q) : {Qmin n m == n} + {Qmin n m == m} :=
    match Qlt_le_dec m n with
    | left above => right ltac:(unfold Qmin; destruct (Qcompare_spec n m); lra)
    | right below => left ltac:(unfold Qmin; destruct (Qcompare_spec n m); lra)
    end.

  Arguments max_dec : clear scopes.
  Arguments min_dec : clear scopes.
End Q.

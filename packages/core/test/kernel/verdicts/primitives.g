Require Import Uint63 PrimFloat PArray.
Local Open Scope uint63_scope.

Definition wraps : max_int + 2 = 1 := eq_refl.
Definition one_nan : PrimFloat.opp nan = nan := eq_refl.
(* type-mismatch *) Fail Definition signed_zero : zero = neg_zero := eq_refl.
(* type-mismatch *) Fail Definition stuck (x : int) : x + 0 = x := eq_refl.

Definition written : (make 2 O).[1 <- S O] = [| O; S O | O |] := eq_refl.
Definition outside : (make 2 O).[2 <- S O] = make 2 O := eq_refl.
Definition open_element (x : nat) : [| O; x | O |].[1] = x := eq_refl.
Definition beyond (x : nat) : [| O | x |].[max_int] = x := eq_refl.
Definition measured : (PArray.length (copy (make 3 O)), default (make 0 true)) = (3, true) := eq_refl.
(* type-mismatch *) Fail Definition other_default : [| O | O |] = [| O | S O |] := eq_refl.
(* type-mismatch *) Fail Definition other_length : make 1 O = make 2 O := eq_refl.

Inductive tree := Leaf | Node (children : array tree).
Fixpoint leftmost (t : tree) : nat := match t with Leaf => O | Node a => S (leftmost a.[0] + leftmost (default a)) end.
(* unguarded-recursion *) Fail Fixpoint replaced (t : tree) : nat := match t with Leaf => O | Node a => replaced a.[0 <- t].[0] end.
(* not-strictly-positive *) Fail Inductive negative := Negative (a : array (negative -> nat)).

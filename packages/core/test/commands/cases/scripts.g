(* The scripts that build programs, and Program's obligations. *)
Require Import Arith List Lia Program ZArith String.
Import ListNotations.
Local Open Scope nat_scope.

Definition decided {P Q} (d : {P} + {Q}) := if d then true else false.

Inductive colour := Red | Green | Blue.
Definition colour_eq_dec : forall a b : colour, {a = b} + {a <> b}. Proof. decide equality. Defined.
Example colours : (decided (colour_eq_dec Red Red), decided (colour_eq_dec Red Blue)) = (true, false) := eq_refl.

Inductive term := Var (name : string) | Num (value : Z) | App (f : term) (args : list term).
Fixpoint slow_dec (a b : term) : {a = b} + {a <> b}.
Proof. decide equality; [apply string_dec | apply Z.eq_dec | apply (list_eq_dec slow_dec)]. Defined.
Example terms : decided (slow_dec (App (Var "f") [Num 1]) (App (Var "f") [Num 2])) = false := eq_refl.

Inductive tree A := Leaf | Node (l : tree A) (a : A) (r : tree A).
Definition tree_dec {A} (dec : forall a b : A, {a = b} + {a <> b}) (s t : tree A) : {s = t} + {s <> t}.
Proof. decide equality. Defined.
Example trees : decided (tree_dec colour_eq_dec (Node _ (Leaf _) Red (Leaf _)) (Node _ (Leaf _) Red (Leaf _))) = true := eq_refl.
Definition pair_eq_dec (p q : nat * option bool) : {p = q} + {p <> q}. Proof. repeat decide equality. Defined.
Example pairs : decided (pair_eq_dec (1, Some true) (1, None)) = false := eq_refl.

Scheme Equality for tree.
Example by_scheme : tree_beq nat Nat.eqb (Node _ (Leaf _) 1 (Leaf _)) (Node _ (Leaf _) 2 (Leaf _)) = false := eq_refl.
Inductive token := Plus | Literal (n : nat) (negative : bool).
Scheme Equality for token.
Example tokens : decided (token_eq_dec (Literal 2 true) (Literal 2 true)) = true := eq_refl.
Check (internal_token_dec_bl : forall a b, token_beq a b = true -> a = b).

Definition double : nat -> nat. Proof. intros n. exact (n + n). Defined.
Example doubled : double 4 = 8 := eq_refl.
Definition sealed : nat. Proof. exact 3. Qed.
Fail Example unsealed : sealed = 3 := eq_refl.

Definition above (n : nat) : {m | n < m}. Proof. refine (exist _ (S n) _). lia. Defined.
Example above_computes : proj1_sig (above 2) = 3 := eq_refl.
Definition safe_pred : forall n, n <> 0 -> {m | n = S m}.
  refine (fun n => match n with 0 => fun H => False_rec _ _ | S k => fun _ => exist _ k _ end); congruence.
Defined.
Example pred_computes : proj1_sig (safe_pred 3 (Nat.neq_succ_0 2)) = 2 := eq_refl.
Fixpoint halve (n : nat) : {m | 0 <= m}.
  refine (match n with S (S k) => let (m, H) := halve k in exist _ (S m) _ | _ => exist _ 0 _ end); apply Nat.le_0_l.
Defined.
Example halved : proj1_sig (halve 9) = 4 := eq_refl.
Definition inline : {n | n > 2} := exist (fun n => n > 2) 3 ltac:(apply le_n).

Program Definition next (n : nat) : {m | m > n} := n + 1.
Next Obligation. lia. Qed.
Example next_computes : proj1_sig (next 1) = 2 := eq_refl.
Program Fixpoint copy (n : nat) : {m | m = n} := match n with 0 => 0 | S k => S (copy k) end.
Example copied : proj1_sig (copy 3) = 3 := eq_refl.

Class Monoid A := { unit : A; op : A -> A -> A; unit_left : forall a, op unit a = a }.
#[export] Program Instance sums : Monoid nat := { unit := 0; op := Nat.add }.
#[export, refine] Instance lists A : Monoid (list A) := { unit := []; op := @app A }. Proof. reflexivity. Defined.
#[export] Instance conjunctions : Monoid bool. Proof. refine {| unit := true; op := andb |}. reflexivity. Defined.
Example instances : (op 1 2, op [1] unit, op unit false) = (3, [1], false) := eq_refl.
Fail #[export] Instance partial : Monoid Z := { unit := 0%Z }.
Class Size A := size : A -> nat.
#[export] Instance: Size bool := fun _ => 1.
#[export] Instance: forall A, Size A -> Size (option A) := { size o := match o with Some a => size a | None => 0 end }.
Check Size_instance_1.

Lemma given_up : False. Abort.
Fail Check given_up.
Goal 1 = 1. reflexivity. Qed.
Lemma as_term : 1 + 1 = 2. Proof (eq_refl 2).
Theorem even_or : forall n : nat, n = n with odd_or : forall n : nat, n + 0 = n + 0. Proof. all: reflexivity. Qed.
Check odd_or.

Definition k := 7.
Definition ignoring : forall k : nat, nat. Proof. intros _. exact k. Defined.
Definition renaming : forall k : nat, nat. Proof. intro. exact (k + k0). Defined.
Example names : (ignoring 1, renaming 1) = (7, 8) := eq_refl.

(* Whatever the script, a decider of equality has only one answer to give. *)
Definition by_cases (a b : colour) : {a = b} + {a <> b}.
Proof. destruct a, b; (left; reflexivity) || (right; discriminate). Defined.
Definition in_term : forall a b : colour, {a = b} + {a <> b} := ltac:(now decide equality).
Example any_script : (decided (by_cases Red Red), decided (in_term Red Blue)) = (true, false) := eq_refl.

Definition by_witness (n : nat) : {m | n < m}. Proof. exists (n + 2). lia. Defined.
Definition by_apply (n : nat) : {m | n < m}. Proof. apply (exist _ (S n)). lia. Defined.
Definition by_side (n : nat) : {n < 0} + {0 <= n}. Proof. right. lia. Defined.
Example built : (proj1_sig (by_witness 1), proj1_sig (by_apply 1), decided (by_side 1)) = (3, 2, false) := eq_refl.

(* A goal that is a class is the script's to fill, and is not searched for. *)
Class Amount := { amount : nat }.
#[export] Instance usual : Amount := { amount := 1 }.
Record priced := Priced { price : Amount; fair : True }.
Definition special : priced. Proof. split. exact {| amount := 2 |}. exact I. Defined.
Fail Example not_usual : @amount (price special) = 1 := eq_refl.

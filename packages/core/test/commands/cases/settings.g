(* Arguments, scopes, abbreviations and other settings. *)
Require Import ZArith List.
Import ListNotations.

Definition choose (A : Type) (b : bool) (x y : A) := if b then x else y.
Arguments choose {A} b x y.
Check (choose true 1 2).
Arguments choose A b x y : assert.
Check (choose (A := nat) true 1 2).
Arguments choose : clear implicits.
Check (choose nat true 1 2).
Arguments choose {T} test _ _ : rename.
Check (choose (T := nat) true 1 2).
Arguments choose : default implicits.
Check (choose true 1 2).
Fail Arguments choose A b x y z.
Fail Arguments nowhere {A}.
Definition raw (z : Z) := z.
Check (raw 1).
Arguments raw _ : clear scopes.
Fail Check (raw 1).
Arguments raw _%Z.
Check (raw 1).
Fail Arguments raw _%nowhere.
Definition checked {A} (x : A) (l : list A) := l.
Arguments checked {A} & x l.
Definition unfolds n m := n + m.
Arguments unfolds !n / m : simpl nomatch.

Inductive money := Cents (n : Z).
Definition worth (m : money) := m.
Declare Scope money_scope.
Notation "$ n" := (Cents n) (at level 5) : money_scope.
Fail Check ($ 1).
Bind Scope money_scope with money.
Check (worth ($ 1)).
Delimit Scope money_scope with money.
Check ($ 1)%money.
Open Scope money_scope. Check ($ 1). Close Scope money_scope. Fail Check ($ 1).
Fail Open Scope nowhere_scope.

Definition of_z (z : Z) := Cents (100 * z).
Definition to_z (m : money) := let (n) := m in (n / 100)%Z.
Number Notation money of_z to_z : money_scope.
Example dollars : 3%money = Cents 300 := eq_refl.

Notation "a @ b" := (a + b) (at level 50) : nat_scope.
Notation "a @ b" := (a * b) (at level 50).
Example lonely_is_later : 2 @ 3 = 6 := eq_refl.
Open Scope nat_scope.
Example scope_is_later : 2 @ 3 = 5 := eq_refl.
Notation twice f x := (f (f x)).
Example abbreviated : twice S 0 = 2 := eq_refl.
Fail Notation twice := 1.
Fail Notation "a ?? b" := (a + nowhere) (at level 50).

Implicit Types (k : Z) (flags : list bool).
Definition typed k k' flags0 := (k, k', flags0).
Check (typed : Z -> Z -> list bool -> _).

Class Show A := show : A -> nat.
Fail Definition early `{Show A} (a : A) := show a.
Generalizable Variables A.
Definition late `{Show A} (a : A) := show a.
Definition shown : Show nat := fun n => n.
Fail Definition unresolved := late 1.
#[export] Hint Resolve shown : typeclass_instances.
Example resolved : late 1 = 1 := eq_refl.
Inductive Small : nat -> Prop := small_one : Small 1.
Existing Class Small.
#[export] Existing Instance small_one.
Definition needs n `{Small n} := n.
Definition has := needs 1.
Fail Definition has_not := needs 2.

Definition ten := Eval compute in 5 + 5.
Opaque ten.
Example kernel_sees : ten = 10 := eq_refl.
#[deprecated(since="1", note="no")] Notation old := ten.
Fail Fail Definition fine := 1.
Succeed Definition gone := 1.
Fail Check gone.
Open Scope positive. Check (1 : positive).

(* Textbook style: everything from scratch, in playground modules that hide the prelude's names. *)
Require Coq.ZArith.ZArith.

Module Playground.
  Inductive bool : Type := | true | false.
  Inductive nat : Type := | O | S (n : nat).
  Definition andb (a b : bool) : bool := if a then b else false.
  Fixpoint plus (n : nat) (m : nat) : nat := match n with | O => m | S n' => S (plus n' m) end.
  Fixpoint count (n : nat) : Datatypes.nat := match n with O => 0 | S k => Datatypes.S (count k) end.
  Check S : nat -> nat.
End Playground.

Fixpoint eqb (n m : nat) : bool :=
  match n with
  | O => match m with | O => true | S m' => false end
  | S n' => match m with | O => false | S m' => eqb n' m' end
  end.
Notation "x =? y" := (eqb x y) (at level 70) : nat_scope.

Module NatList.
  Inductive natprod : Type := | pair (n1 n2 : nat).
  Notation "( x , y )" := (pair x y).
  Definition swap (p : natprod) : natprod := match p with | (x, y) => (y, x) end.
  Definition first (p : natprod) := let (a, _) := p in a.
  Theorem swap_swap : forall p, swap (swap p) = p.
  Proof. intros [n m]. reflexivity. Qed.
End NatList.

Inductive list (X : Type) : Type := | nil | cons (x : X) (l : list X).
Check (cons nat 3 (nil nat)) : list nat.
Arguments nil {X}.
Arguments cons {X}.

Notation "x :: y" := (cons x y) (at level 60, right associativity).
Notation "[ ]" := nil.
Notation "[ x ; .. ; y ]" := (cons x .. (cons y []) ..).

Fixpoint repeat X x count : list X := match count with | 0 => nil | S count' => cons x (repeat X x count') end.
Arguments repeat {X}.
Fixpoint app {X : Type} (l1 l2 : list X) : list X := match l1 with | nil => l2 | cons h t => cons h (app t l2) end.
Notation "x ++ y" := (app x y) (at level 60, right associativity).
Fail Definition mynil := nil.

Inductive prod (X Y : Type) : Type := | pair (x : X) (y : Y).
Arguments pair {X} {Y}.
Notation "( x , y )" := (pair x y).
Notation "X * Y" := (prod X Y) : type_scope.

Fixpoint combine {X Y : Type} (lx : list X) (ly : list Y) : list (X * Y) :=
  match lx, ly with
  | [], _ => []
  | _, [] => []
  | x :: tx, y :: ty => (x, y) :: (combine tx ty)
  end.

Fixpoint fold {X Y : Type} (f : X -> Y -> Y) (l : list X) (b : Y) : Y :=
  match l with | nil => b | h :: t => f h (fold f t b) end.
Definition filter {X} (test : X -> bool) (l : list X) := fold (fun x r => if test x then x :: r else r) l [].

Definition exercise (l : list nat) : nat
  (* Replace this line with a definition. *). Admitted.

Module Church.
  Definition cnat := forall X : Type, (X -> X) -> X -> X.
  Definition two : cnat := fun (X : Type) (f : X -> X) (x : X) => f (f x).
  Definition succ (n : cnat) : cnat := fun X f x => f (n X f x).
  Definition power (n m : cnat) : cnat := fun X => m (X -> X) (n X).
  Example eight : power two (succ two) nat S O = 8.
  Proof. reflexivity. Qed.
End Church.

Theorem app_nil : forall X (l : list X), l ++ [] = l.
Proof.
  intros X l. induction l as [| h t IH].
  - (* empty *) reflexivity.
  - { simpl. rewrite -> IH. reflexivity. }
Qed.

Compute (repeat 1 2).

Definition results : list nat :=
  [Playground.count (Playground.plus (Playground.S Playground.O) (Playground.S Playground.O));
   NatList.first (NatList.swap (NatList.pair 3 5));
   Church.power (Church.succ Church.two) Church.two nat S 0]
  ++ filter (fun n => negb (n =? 2)) [1; 2; 3] ++ repeat 7 2
  ++ fold (fun p r => match p with (a, b) => a * b :: r end) (combine [1; 2; 3] [4; 5]) [].

Definition main := fold (fun n r => Datatypes.cons (BinInt.Z.of_nat n) r) results Datatypes.nil.

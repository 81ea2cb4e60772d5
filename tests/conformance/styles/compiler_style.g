(* Compiler-writer style: an error monad with do-notation, positive-keyed tries, and records of machine words. *)
Require Import String.
Require Import Coq.Lists.List Coq.ZArith.ZArith Coq.micromega.Lia.
Set Implicit Arguments.
Local Unset Elimination Schemes.
Local Open Scope Z_scope.

Ltac inv H := inversion H; clear H; subst.
Definition zeq : forall x y : Z, {x = y} + {x <> y} := Z.eq_dec.
Definition zlt : forall x y : Z, {x < y} + {x >= y} := Z_lt_dec.
Definition proj_sumbool {P Q : Prop} (a : {P} + {Q}) : bool := if a then true else false.
Coercion proj_sumbool : sumbool >-> bool.

Inductive res (A : Type) : Type := OK : A -> res A | Error : string -> res A.
Arguments Error [A].
Definition bind (A B : Type) (f : res A) (g : A -> res B) : res B := match f with OK x => g x | Error m => Error m end.
Definition bind2 (A B C : Type) (f : res (A * B)) (g : A -> B -> res C) : res C :=
  match f with OK (x, y) => g x y | Error m => Error m end.

Declare Scope error_monad_scope.
Notation "'do' X <- A ; B" := (bind A (fun X => B)) (at level 200, X name, A at level 100, B at level 200) : error_monad_scope.
Notation "'do' ( X , Y ) <- A ; B" := (bind2 A (fun X Y => B))
  (at level 200, X name, Y name, A at level 100, B at level 200) : error_monad_scope.
Notation "'assertion' A ; B" := (if A then B else Error "assertion failed") (at level 200, A at level 100, B at level 200) : error_monad_scope.
Local Open Scope error_monad_scope.

Module Type WORDSIZE.
  Parameter wordsize : nat.
End WORDSIZE.

Module Make (WS : WORDSIZE).
  Definition modulus : Z := 2 ^ Z.of_nat WS.wordsize.
  Definition half_modulus : Z := modulus / 2.
  Record int : Type := mkint { intval : Z; intrange : 0 <= intval < modulus }.

  Remark in_range : forall x, 0 <= x mod modulus < modulus.
  Proof. intros. apply Z.mod_pos_bound. unfold modulus. apply Z.pow_pos_nonneg; lia. Qed.

  Definition repr (x : Z) : int := mkint (in_range x).
  Definition unsigned (n : int) : Z := intval n.
  Definition signed (n : int) : Z := let x := unsigned n in if zlt x half_modulus then x else x - modulus.
  Definition zero := repr 0.
  Definition eq (x y : int) : bool := zeq (unsigned x) (unsigned y).
  Definition add (x y : int) := repr (unsigned x + unsigned y).
  Definition divs (x y : int) := repr (Z.quot (signed x) (signed y)).
  Definition shl (x y : int) := repr (Z.shiftl (unsigned x) (unsigned y)).
  Global Opaque repr.
  Global Hint Resolve in_range : ints.
End Make.

Module Wordsize_32. Definition wordsize := 32%nat. End Wordsize_32.
Strategy opaque [Wordsize_32.wordsize].
Module Int := Make(Wordsize_32).
Notation int := Int.int.

Module PTree.
  Inductive tree (A : Type) : Type := Leaf : tree A | Node : tree A -> option A -> tree A -> tree A.
  Arguments Leaf {A}.
  Scheme tree_ind := Induction for tree Sort Prop.
  Definition t := tree.
  Definition empty (A : Type) := (Leaf : t A).

  Fixpoint get (A : Type) (i : positive) (m : t A) {struct i} : option A :=
    match m, i with
    | Leaf, _ => None
    | Node _ o _, xH => o
    | Node l _ _, xO j => get j l
    | Node _ _ r, xI j => get j r
    end.

  Fixpoint set (A : Type) (i : positive) (v : A) (m : t A) {struct i} : t A :=
    let '(l, o, r) := match m with Leaf => (Leaf, None, Leaf) | Node l o r => (l, o, r) end in
    match i with xH => Node l (Some v) r | xO j => Node (set j v l) o r | xI j => Node l o (set j v r) end.
End PTree.
Notation "a ! b" := (PTree.get b a) (at level 1).

Set Elimination Schemes.
Definition ident := positive.
Inductive binop : Type := Oadd | Odiv | Oshl.
Inductive expr : Type := Econst (n : int) | Evar (x : ident) | Ebinop (op : binop) (a b : expr) | Elet (x : ident) (a b : expr).

Definition binop_eq : forall a b : binop, {a = b} + {a <> b}.
Proof. decide equality. Defined.
Global Opaque binop_eq.

Section EVAL.
  Variable limit : int.

  Fixpoint eval (env : PTree.t int) (e : expr) : res (int * Z) :=
    match e with
    | Econst n => OK (n, 1)
    | Evar x => match env!x with Some v => OK (v, 1) | None => Error "unbound" end
    | Ebinop op a b =>
      do (x, i) <- eval env a;
      do (y, j) <- eval env b;
      assertion (negb (binop_eq op Odiv && Int.eq y Int.zero));
      assertion (negb (binop_eq op Oshl) || zlt (Int.unsigned y) (Int.unsigned limit));
      OK (match op with Oadd => Int.add | Odiv => Int.divs | Oshl => Int.shl end x y, i + j)
    | Elet x a b => do r <- eval env a; eval (PTree.set x (fst r) env) b
    end%bool.
End EVAL.

Definition outcome (e : expr) : Z :=
  match eval (Int.repr 32) (PTree.empty _) e with OK (v, _) => Int.signed v | Error m => Z.of_nat (String.length m) end.

Local Notation "# n" := (Econst (Int.repr n)) (at level 0).
Definition main : list Z :=
  map outcome
    (Ebinop Oshl #1 #31 :: Ebinop Oshl #1 #32 :: Ebinop Odiv #(-7) #2 :: Evar 3%positive
     :: Elet 5%positive #2147483647 (Ebinop Oadd (Evar 5%positive) #2) :: nil).

Require Import List Bool.
Import ListNotations.
Generalizable Variables A B M.

Class Eq A := { eqb : A -> A -> bool }.
Class Ord A `{Eq A} := { leb : A -> A -> bool }.
Class Default A := default : A.
Infix "==" := eqb (at level 70).
#[export] Instance eq_nat : Eq nat := { eqb := Nat.eqb }.
#[export] Instance eq_bool : Eq bool := {| eqb := Bool.eqb |}.
#[export] Instance eq_pair `{Eq A, Eq B} : Eq (A * B) := { eqb p q := (fst p == fst q) && (snd p == snd q) }.
#[export] Instance eq_list `(Eq A) : Eq (list A) :=
  { eqb := fix go l m := match l, m with [], [] => true | a :: l, b :: m => (a == b) && go l m | _, _ => false end }.
#[export] Instance ord_nat : Ord nat := { leb := Nat.leb }.
Check eq_refl : ([(1, true)] == [(1, true)]) = true.
Definition ltb `{Ord A} (a b : A) := leb a b && negb (a == b).
Check eq_refl : ltb 1 2 = true.
Definition strict `{!Eq A} (a : A) := a == a.
Fail Definition no_instance := tt == tt.
Fail Definition not_generalizable `{Eq C} := 0.
Check `(A -> B -> A).

#[export] Instance default_low : Default nat | 10 := 1.
#[export] Instance default_high : Default nat | 5 := 2.
#[export] Instance default_later : Default nat | 10 := 3.
#[export] Instance default_function `{Default B} A : Default (A -> B) := fun _ => default.
Check eq_refl : default = 2.
Check eq_refl : (default : bool -> nat) true = 2.
Check eq_refl : (let own : Default nat := 7 in default : nat) = 7.

(* The first choice of B leads nowhere, so the search goes back. *)
Class Convert A B := convert : A -> B.
#[export] Instance to_bool : Convert nat bool := Nat.even.
#[export] Instance to_unit : Convert nat unit := fun _ => tt.
Definition same_image {A B} `{Convert A B} `{Eq B} (a b : A) := convert a == convert b.
Definition parity_agrees := same_image 2 4.
Check eq_refl : parity_agrees = true.

Class Functor (F : Type -> Type) := fmap : forall {A B}, (A -> B) -> F A -> F B.
Class Monad (M : Type -> Type) := { monad_functor :> Functor M; ret {A} : A -> M A; bind {A B} : M A -> (A -> M B) -> M B }.
Notation "x <- m ;; k" := (bind m (fun x => k)) (at level 60, m at next level, right associativity).
#[export] Instance option_monad : Monad option :=
  { monad_functor := option_map; ret := @Some; bind _ _ m f := match m with Some a => f a | None => None end }.
Definition stateT S (M : Type -> Type) A := S -> M (A * S)%type.
#[export] Instance state_monad S `{Monad M} : Monad (stateT S M) := {
  monad_functor _ _ f m := fun s => fmap (fun '(a, s) => (f a, s)) (m s);
  ret _ a := fun s => ret (a, s);
  bind _ _ m f := fun s => p <- m s ;; f (fst p) (snd p)
}.
Definition tick `{Monad M} : stateT nat M nat := fun s => ret (s, S s).
Fixpoint traverse `{Monad M} {A B} (f : A -> M B) (l : list A) : M (list B) :=
  match l with [] => ret [] | a :: t => b <- f a ;; r <- traverse f t ;; ret (b :: r) end.
Definition number (l : list bool) : stateT nat option (list nat) := traverse (fun _ => n <- tick ;; ret (n * 2)) l.
Check eq_refl : number [true; true] 1 = Some ([2; 4], 3).
Definition mapped := fmap S (Some 1).
Check eq_refl : mapped = Some 2.

Class Decide (P : Prop) := decide : {P} + {~ P}.
Arguments decide P {_}.
#[export] Instance decide_bool : forall a b : bool, Decide (a = b) := bool_dec.
Definition occurs {A} `{forall a b : A, Decide (a = b)} (a : A) := existsb (fun b => if decide (a = b) then true else false).
Check eq_refl : occurs true [false; true] = true.

(* Neither a class nor a constant that is opaque for classes is unfolded by the search. *)
Class Width (A : Type) := width : nat.
#[export] Instance width_bool : Width bool := 1.
#[export] Instance width_nat : Width nat := 64.
Definition byte := nat.
Definition word := nat.
#[export] Typeclasses Opaque byte.
#[export] Instance width_byte : Width byte := 8.
Definition widths := [@width bool _; @width nat _; @width byte _; @width word _].
Check eq_refl : widths = [1; 64; 8; 64].

Class Positive (n : nat) : Prop := is_positive : n <> 0.
#[export] Hint Extern 1 (Positive _) => discriminate : typeclass_instances.
Definition divide (a b : nat) `{Positive b} := Nat.div a b.
Definition half := divide 8 2.
Check eq_refl : half = 4.

(* Superclasses are reached through their projections, but a nearer instance wins. *)
Class Labelled A := { label :> Default A }.
Definition via_superclass `{Labelled A} : A := default.
Check eq_refl : @via_superclass bool {| label := true |} = true.

Class Times A B C := times : A -> B -> C.
#[export] Instance times_nat : Times nat nat nat := Nat.mul.
#[export] Instance times_list {A B C} `{Times A B C} : Times A (list B) (list C) := fun a => map (times a).
Definition scaled := times 2 (times 3 [[1; 2]]).
Check eq_refl : scaled = [[6; 12]].

(* A `:>` field that is no class declares nothing. *)
Class Tagged := { tag_of :> nat }.
Fail Check fun t : Tagged => t + 1.

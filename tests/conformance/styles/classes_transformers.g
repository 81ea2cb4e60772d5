(* Class-heavy style: a functor hierarchy, monad transformers and effects found by instance search. *)
Require Import Coq.Lists.List Coq.ZArith.ZArith Coq.Strings.String.
Import ListNotations.
Set Implicit Arguments.
Set Maximal Implicit Insertion.
Generalizable All Variables.

Class Functor (F : Type -> Type) : Type := { fmap : forall {A B : Type}, (A -> B) -> F A -> F B }.
Class Monad (m : Type -> Type) : Type :=
{ ret : forall {t : Type}, t -> m t
; bind : forall {t u : Type}, m t -> (t -> m u) -> m u
}.

Module MonadNotation.
  Declare Scope monad_scope.
  Delimit Scope monad_scope with monad.
  Notation "c >>= f" := (@bind _ _ _ _ c f) (at level 58, left associativity) : monad_scope.
  Notation "x <- c1 ;; c2" := (@bind _ _ _ _ c1 (fun x => c2))
    (at level 61, c1 at next level, right associativity) : monad_scope.
  Notation "' pat <- c1 ;; c2" := (@bind _ _ _ _ c1 (fun x => match x with pat => c2 end))
    (at level 61, pat pattern, c1 at next level, right associativity) : monad_scope.
  Notation "e1 ;; e2" := (_ <- e1%monad ;; e2%monad)%monad (at level 61, right associativity) : monad_scope.
End MonadNotation.
Import MonadNotation.
Local Open Scope monad_scope.

#[global] Instance Functor_Monad `{Monad m} : Functor m := {| fmap := fun _ _ f x => x >>= fun a => ret (f a) |}.
Infix "<$>" := fmap (at level 52, left associativity).

Class MonadState (S : Type) (m : Type -> Type) := { get : m S; put : S -> m unit }.
Class MonadExc (E : Type) (m : Type -> Type) :=
  { raise : forall {T}, E -> m T; catch : forall {T}, m T -> (E -> m T) -> m T }.
Class MonadT (m mt : Type -> Type) := { lift : forall {t}, mt t -> m t }.

Record ident (A : Type) := mkIdent { unIdent : A }.
#[global] Instance Monad_ident : Monad ident := { ret _ x := mkIdent x; bind _ _ c f := f (unIdent c) }.

Section StateT.
  Variable S : Type.
  Variable m : Type -> Type.
  Record stateT (t : Type) : Type := mkStateT { runStateT : S -> m (t * S)%type }.
  Context {M : Monad m}.

  Global Instance Monad_stateT : Monad stateT :=
  { ret := fun _ x => mkStateT (fun s => ret (x, s))
  ; bind := fun _ _ c1 c2 => mkStateT (fun s => '(v, s') <- runStateT c1 s ;; runStateT (c2 v) s')
  }.
  Global Instance MonadState_stateT : MonadState S stateT :=
  { get := mkStateT (fun x => ret (x, x)); put := fun v => mkStateT (fun _ => ret (tt, v)) }.
End StateT.

Section EitherT.
  Context {E : Type} {m : Type -> Type} `{Monad m}.
  Inductive eitherT A := mkEitherT { unEitherT : m (E + A)%type }.

  Global Instance Monad_eitherT : Monad eitherT := {
    ret _ x := mkEitherT (ret (inr x));
    bind _ _ c f := mkEitherT (r <- unEitherT c ;; match r with inl e => ret (inl e) | inr x => unEitherT (f x) end)
  }.
  Global Instance Exception_eitherT : MonadExc E eitherT := {
    raise _ e := mkEitherT (ret (inl e));
    catch _ c h := mkEitherT (r <- unEitherT c ;; match r with inl e => unEitherT (h e) | inr x => ret (inr x) end)
  }.
  Global Instance MonadT_eitherT : MonadT eitherT m := { lift _ c := mkEitherT (inr <$> c) }.
  Global Instance MonadState_eitherT `{MonadState T m} : MonadState T eitherT := { get := lift get; put v := lift (put v) }.
End EitherT.
Arguments eitherT : clear implicits.

Section Machine.
  Context `{Monad m} `{MonadState (list Z) m} `{MonadExc string m}.

  Definition push (z : Z) : m unit := stack <- get ;; put (z :: stack).
  Definition pop : m Z := stack <- get ;; match stack with [] => raise "empty"%string | z :: rest => put rest ;; ret z end.

  Inductive op := Push (z : Z) | Plus | Divide.

  Definition step (o : op) : m unit :=
    match o with
    | Push z => push z
    | Plus => a <- pop ;; b <- pop ;; push (a + b)
    | Divide => a <- pop ;; b <- pop ;; if (a =? 0)%Z then raise "division by zero"%string else push (b / a)
    end.

  Fixpoint steps (os : list op) : m unit := match os with [] => ret tt | o :: rest => step o ;; steps rest end.

  Definition guarded os : m Z := catch (steps os ;; Z.abs <$> pop) (fun e => ret (- Z.of_nat (String.length e))%Z).
End Machine.

Definition App := eitherT string (stateT (list Z) ident).
Definition run (os : list op) : list Z :=
  match unIdent (runStateT (unEitherT (guarded (m := eitherT string (stateT (list Z) ident)) os)) []) with
  | (inr z, stack) => z :: stack
  | (inl _, _) => []
  end.

Definition main : list Z :=
  run [Push 1; Push (-20); Push 3; Plus] ++ run [Push 5; Push 0; Divide] ++ run [Plus] ++ run [Push 84; Push 2; Divide].

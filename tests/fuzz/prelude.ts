/** What generated programs may use besides the standard library. A program gets the parts that it mentions. */
export const header = `Require Import Ascii String Bool List Arith NArith ZArith Uint63 PArray Floats Wf_nat.
Import ListNotations.
Open Scope list_scope.
Open Scope Z_scope.`;

/** Each part follows those that it uses. */
export const helpers = [
  ["same", "Definition same (z : Z) : {z : Z | z = z} := exist _ z eq_refl."],
  ["twice", "Definition twice {A : Type} (f : A -> A) (x : A) : A := f (f x)."],
  ["apply_to", "Definition apply_to {A B : Type} (x : A) (f : A -> B) : B := f x."],
  ["through", "Definition through (k : forall A : Type, A -> A) {B : Type} (x : B) : B := k (B -> B) (k B) x."],
  [
    "first_of",
    `Definition first_of {A : Type} (l : list A) : l <> [] -> A :=
  match l with [] => fun h => False_rect A (h eq_refl) | x :: _ => fun _ => x end.`,
  ],
  [
    "not_nil",
    `Definition not_nil {A : Type} (x : A) (l : list A) : x :: l <> [] :=
  fun h => match h in _ = m return match m with [] => False | _ => True end with eq_refl => I end.`,
  ],
  ["nary", "Fixpoint nary (n : nat) (A : Type) : Type := match n with O => A | S m => Z -> nary m A end."],
  [
    "collect",
    `Fixpoint collect {A : Type} (n : nat) (k : list Z -> A) : nary n A :=
  match n with O => k [] | S m => fun z => collect m (fun l => k (z :: l)) end.`,
  ],
  [
    "feed",
    `Fixpoint feed {A : Type} (n : nat) (z : Z) : nary n A -> A :=
  match n with O => fun x => x | S m => fun f => feed m (z + 1) (f z) end.`,
  ],
  ["tuple", "Fixpoint tuple (n : nat) (A : Type) : Type := match n with O => unit | S m => prod A (tuple m A) end."],
  [
    "build_tuple",
    `Fixpoint build_tuple {A : Type} (f : nat -> A) (n : nat) : tuple n A :=
  match n with O => tt | S m => (f m, build_tuple f m) end.`,
  ],
  [
    "fold_tuple",
    `Fixpoint fold_tuple {A B : Type} (f : B -> A -> B) (n : nat) (b : B) : tuple n A -> B :=
  match n with O => fun _ => b | S m => fun t => fold_tuple f m (f b (fst t)) (snd t) end.`,
  ],
  ["Stream", "CoInductive Stream (A : Type) : Type := Next : A -> Stream A -> Stream A."],
  ["unfold", "CoFixpoint unfold {A : Type} (f : A -> A) (x : A) : Stream A := Next A x (unfold f (f x))."],
  [
    "pick",
    `Fixpoint pick {A : Type} (n : nat) (s : Stream A) : A :=
  match s with Next _ x rest => match n with O => x | S m => pick m rest end end.`,
  ],
  [
    "show_float",
    `Definition show_float (f : float) : list Z :=
  if is_nan f then [] else let (m, e) := frshiftexp f in [Z.b2z (get_sign f); Uint63.to_Z (normfr_mantissa m); Uint63.to_Z e].`,
  ],
  [
    "count_down",
    `Definition count_down {A : Type} (f : nat -> A -> A) : nat -> A -> A :=
  Fix lt_wf (fun _ => A -> A)
    (fun n => match n return (forall m, (m < n)%nat -> A -> A) -> A -> A with
              | O => fun _ x => x
              | S m => fun again x => again m (le_n (S m)) (f m x)
              end).`,
  ],
  [
    "Monad",
    `Class Monad (M : Type -> Type) : Type :=
  { ret : forall A : Type, A -> M A; bind : forall A B : Type, M A -> (A -> M B) -> M B }.`,
  ],
  [
    "option_monad",
    `Definition option_monad : Monad option :=
  {| ret := fun A x => Some x; bind := fun A B m k => match m with Some x => k x | None => None end |}.`,
  ],
  [
    "state_monad",
    `Definition state_monad (S : Type) {M : Type -> Type} (inner : Monad M) : Monad (fun A => S -> M (prod A S)) :=
  {| ret := fun A x s => @ret M inner _ (x, s);
     bind := fun A B m k s => @bind M inner _ _ (m s) (fun r => k (fst r) (snd r)) |}.`,
  ],
  [
    "for_each",
    `Fixpoint for_each {M : Type -> Type} (d : Monad M) {A B : Type} (f : A -> M B) (l : list A) : M (list B) :=
  match l with
  | [] => @ret M d _ []
  | x :: rest => @bind M d _ _ (f x) (fun y => @bind M d _ _ (for_each d f rest) (fun ys => @ret M d _ (y :: ys)))
  end.`,
  ],
];

(* Lists whose length is in their type. *)
Require Import Coq.Arith.Arith_base.
Require Coq.Vectors.Fin.

Inductive t (A : Type) : nat -> Type := nil : t A 0 | cons (h : A) (n : nat) : t A n -> t A (S n).

Local Notation "[ ]" := (nil _).
Local Notation "h :: rest" := (cons _ h _ rest) (at level 60, right associativity).

(** * Case analysis and recursion *)

Definition case0 {A : Type} (P : t A 0 -> Type) (H : P (nil A)) (v : t A 0) : P v :=
  match v in t _ n return match n return t A n -> Type with O => P | S _ => fun _ => IDProp end v with
  | nil _ => H
  | cons _ _ _ _ => @idProp
  end.

Definition caseS {A : Type} (P : forall n, t A (S n) -> Type) (H : forall h n (rest : t A n), P n (h :: rest))
  {n : nat} (v : t A (S n)) : P n v :=
  match v in t _ size return match size return t A size -> Type with O => fun _ => False -> IDProp | S m => P m end v with
  | nil _ => fun absurd => False_ind IDProp absurd
  | cons _ h m rest => H h m rest
  end.

Definition caseS' {A : Type} {n : nat} (v : t A (S n)) :
  forall (P : t A (S n) -> Type) (H : forall h rest, P (h :: rest)), P v :=
  caseS (fun n v => forall P : t A (S n) -> Type, (forall h rest, P (h :: rest)) -> P v) (fun h _ rest _ H => H h rest) v.

Definition rectS {A : Type} (P : forall n, t A (S n) -> Type) (bas : forall a, P 0 (a :: []))
  (rect : forall a n (v : t A (S n)), P n v -> P (S n) (a :: v)) :=
  fix walk (n : nat) : forall v : t A (S n), P n v :=
    match n with
    | O => fun v => caseS' v (P 0) (fun a => case0 (fun rest => P 0 (a :: rest)) (bas a))
    | S m => fun v => caseS' v (P (S m)) (fun a rest => rect a m rest (walk m rest))
    end.
Arguments rectS {A} P bas rect {n} v.

Definition rect2 {A B : Type} (P : forall n, t A n -> t B n -> Type) (bas : P 0 [] [])
  (rect : forall n v1 v2, P n v1 v2 -> forall a b, P (S n) (a :: v1) (b :: v2)) :=
  fix walk (n : nat) (v1 : t A n) {struct v1} : forall v2 : t B n, P n v1 v2 :=
    match v1 with
    | nil _ => fun v2 => case0 (P 0 []) bas v2
    | cons _ a m xs => fun v2 => caseS' v2 (P (S m) (a :: xs)) (fun b ys => rect m xs ys (walk m xs ys) a b)
    end.
Arguments rect2 {A B} P bas rect {n} v1 v2.

(** * Single elements *)

Definition hd {A : Type} {n : nat} (v : t A (S n)) : A := caseS (fun _ _ => A) (fun h _ _ => h) v.
Definition tl {A : Type} {n : nat} (v : t A (S n)) : t A n := caseS (fun n _ => t A n) (fun _ _ rest => rest) v.
Definition uncons {A : Type} {n : nat} (v : t A (S n)) : A * t A n := (hd v, tl v).
Definition last {A : Type} {n : nat} (v : t A (S n)) : A := rectS (fun _ _ => A) (fun a => a) (fun _ _ _ found => found) v.

Definition nth {A : Type} :=
  fix nth (m : nat) (v' : t A m) (p : Fin.t m) {struct v'} : A :=
    match v' in t _ m return Fin.t m -> A with
    | nil _ => Fin.case0 (fun _ => A)
    | cons _ h k rest => fun p => Fin.caseS' p (fun _ => A) h (nth k rest)
    end p.
Arguments nth {A m} v' p.

Fixpoint replace {A : Type} {n : nat} (v : t A n) (p : Fin.t n) (a : A) {struct p} : t A n :=
  match p in Fin.t n return t A n -> t A n with
  | @Fin.F1 k => fun v => caseS' v (fun _ => t A (S k)) (fun _ rest => a :: rest)
  | @Fin.FS k q => fun v => caseS' v (fun _ => t A (S k)) (fun h rest => h :: replace rest q a)
  end v.

Definition nth_order {A : Type} {n : nat} (v : t A n) {p : nat} (H : p < n) : A := nth v (Fin.of_nat_lt H).
Definition replace_order {A : Type} {n : nat} (v : t A n) {p : nat} (H : p < n) : A -> t A n := replace v (Fin.of_nat_lt H).

(** * Building and cutting *)

Definition const {A : Type} (a : A) := nat_rect (t A) [] (fun n rest => cons A a n rest).

Fixpoint append {A : Type} {n p : nat} (v : t A n) (w : t A p) {struct v} : t A (n + p) :=
  match v with nil _ => w | cons _ h _ rest => h :: append rest w end.

Fixpoint shiftin {A : Type} {n : nat} (a : A) (v : t A n) {struct v} : t A (S n) :=
  match v with nil _ => a :: [] | cons _ h _ rest => h :: shiftin a rest end.

Definition shiftout {A : Type} {n : nat} (v : t A (S n)) : t A n :=
  rectS (fun n _ => t A n) (fun _ => []) (fun h _ _ rest => h :: rest) v.
Definition shiftrepeat {A : Type} {n : nat} (v : t A (S n)) : t A (S (S n)) :=
  rectS (fun n _ => t A (S (S n))) (fun a => a :: a :: []) (fun h _ _ rest => h :: rest) v.

Fixpoint take {A : Type} {n : nat} (p : nat) (le : p <= n) (v : t A n) {struct p} : t A p :=
  match p return p <= n -> t A p with
  | O => fun _ => []
  | S more =>
    match v in t _ n return S more <= n -> t A (S more) with
    | nil _ => fun fits => False_rect _ (Nat.nle_succ_0 more fits)
    | cons _ h k rest => fun fits => h :: take more (le_S_n more k fits) rest
    end
  end le.

Fixpoint splitat {A : Type} (l : nat) {r : nat} {struct l} : t A (l + r) -> t A l * t A r :=
  match l with
  | O => fun v => ([], v)
  | S more => fun v => let (front, back) := splitat more (tl v) in (hd v :: front, back)
  end.

Fixpoint rev_append_tail {A : Type} {n p : nat} (v : t A n) (w : t A p) {struct v} : t A (Nat.tail_add n p) :=
  match v with nil _ => w | cons _ h _ rest => rev_append_tail rest (h :: w) end.

Definition rev_append {A : Type} {n p : nat} (v : t A n) (w : t A p) : t A (n + p) :=
  eq_rect _ (t A) (rev_append_tail v w) _ (Nat.tail_add_spec n p).
Definition rev {A : Type} {n : nat} (v : t A n) : t A n := eq_rect_r (t A) (rev_append v []) (plus_n_O n).

(** * Maps and folds *)

Definition map {A B : Type} (f : A -> B) :=
  fix map (n : nat) (v : t A n) {struct v} : t B n := match v with nil _ => [] | cons _ h m rest => f h :: map m rest end.
Arguments map {A B} f {n} v.

Definition map2 {A B C : Type} (g : A -> B -> C) {n : nat} (v1 : t A n) (v2 : t B n) : t C n :=
  rect2 (fun n _ _ => t C n) [] (fun _ _ _ rest a b => g a b :: rest) v1 v2.

Definition fold_left {A B : Type} (f : B -> A -> B) :=
  fix fold (b : B) (n : nat) (v : t A n) {struct v} : B := match v with nil _ => b | cons _ h m rest => fold (f b h) m rest end.
Arguments fold_left {A B} f b {n} v.

Definition fold_right {A B : Type} (f : A -> B -> B) :=
  fix fold (n : nat) (v : t A n) (b : B) {struct v} : B := match v with nil _ => b | cons _ h m rest => f h (fold m rest b) end.
Arguments fold_right {A B} f {n} v b.

Definition fold_left2 {A B C : Type} (f : A -> B -> C -> A) :=
  fix fold (a : A) (n : nat) (v : t B n) {struct v} : t C n -> A :=
    match v with
    | nil _ => fun w => case0 (fun _ => A) a w
    | cons _ x m xs => fun w => caseS' w (fun _ => A) (fun y ys => fold (f a x y) m xs ys)
    end.
Arguments fold_left2 {A B C} f a {n} v _.

Definition fold_right2 {A B C : Type} (g : A -> B -> C -> C) (c : C) (n : nat) (v1 : t A n) (v2 : t B n) : C :=
  rect2 (fun _ _ _ => C) c (fun _ _ _ folded a b => g a b folded) v1 v2.

(** * To and from lists *)

Fixpoint of_list {A : Type} (l : list A) : t A (length l) :=
  match l with Datatypes.nil => [] | Datatypes.cons h rest => h :: of_list rest end.

Definition to_list {A : Type} {n : nat} (v : t A n) : list A := fold_right (@Datatypes.cons A) v Datatypes.nil.

(** * Predicates *)

Inductive Forall {A : Type} (P : A -> Prop) : forall {n : nat}, t A n -> Prop :=
| Forall_nil : Forall P []
| Forall_cons {n} x (v : t A n) : P x -> Forall P v -> Forall P (x :: v).

Inductive Exists {A : Type} (P : A -> Prop) : forall {n : nat}, t A n -> Prop :=
| Exists_cons_hd {m} x (v : t A m) : P x -> Exists P (x :: v)
| Exists_cons_tl {m} x (v : t A m) : Exists P v -> Exists P (x :: v).

Inductive In {A : Type} (a : A) : forall {n : nat}, t A n -> Prop :=
| In_cons_hd {m} (v : t A m) : In a (a :: v)
| In_cons_tl {m} x (v : t A m) : In a v -> In a (x :: v).

Inductive Forall2 {A B : Type} (P : A -> B -> Prop) : forall {n : nat}, t A n -> t B n -> Prop :=
| Forall2_nil : Forall2 P [] []
| Forall2_cons {m} x1 x2 (v1 : t A m) v2 : P x1 x2 -> Forall2 P v1 v2 -> Forall2 P (x1 :: v1) (x2 :: v2).

Module VectorNotations.
  Declare Scope vector_scope.
  Delimit Scope vector_scope with vector.
  Notation "[ ]" := (nil _) (format "[ ]") : vector_scope.
  Notation "h :: t" := (cons _ h _ t) (at level 60, right associativity) : vector_scope.
  Notation "[ x ]" := (cons _ x _ (nil _)) : vector_scope.
  Notation "[ x ; y ; .. ; z ]" := (cons _ x _ (cons _ y _ .. (cons _ z _ (nil _)) ..)) : vector_scope.
  Notation "v [@ p ]" := (nth v p) (at level 1, format "v [@ p ]") : vector_scope.
  Notation "x ++ y" := (append x y) (at level 60, right associativity) : vector_scope.
  Open Scope vector_scope.
End VectorNotations.

Inductive Exists2 {A B : Type} (P : A -> B -> Prop) : forall {n : nat}, t A n -> t B n -> Prop :=
| Exists2_cons_hd {m} x1 x2 (v1 : t A m) (v2 : t B m) : P x1 x2 -> Exists2 P (cons _ x1 _ v1) (cons _ x2 _ v2)
| Exists2_cons_tl {m} x1 x2 (v1 : t A m) (v2 : t B m) : Exists2 P v1 v2 -> Exists2 P (cons _ x1 _ v1) (cons _ x2 _ v2).

(* Without its last [p] items. *)
Definition trunc {A : Type} {n : nat} (p : nat) (_ : n > p) (v : t A n) : t A (n - p) :=
  take (n - p) (PeanoNat.Nat.le_sub_l n p) v.

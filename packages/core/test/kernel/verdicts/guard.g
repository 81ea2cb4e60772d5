Require Import List.
Import ListNotations.

(* Subterms, through matches, lets and definitions. *)
Fixpoint half (n : nat) : nat := match n with S (S k) => S (half k) | _ => 0 end.
Fixpoint half' (n : nat) : nat := match n with S (S k as m) => half' m + half' k | _ => 0 end.
Fixpoint by_let (n : nat) : nat := match n with O => 0 | S k => let m := k in by_let m end.
Fixpoint by_if (b : bool) (n : nat) : nat := match n with S (S j as k) => by_if b (if b then k else j) | _ => 0 end.
Fixpoint by_pred (n : nat) : nat := match n with O => 0 | S k => by_pred (pred k) end.
Fixpoint by_sub (n m : nat) {struct n} : nat := match n with O => 0 | S k => S (by_sub (k - m) m) end.
Fixpoint euclid (a b : nat) : nat := match a with O => b | S k => euclid (Nat.modulo b (S k)) (S k) end.
Fixpoint by_id (n : nat) : nat := match n with O => 0 | S k => by_id (id k) end.
Fixpoint by_fst (n : nat) : nat := match n with O => 0 | S k => by_fst (fst (k, n)) end.
Fixpoint by_absurd (n : nat) (H : False) : nat := by_absurd (match H with end) H.
Fixpoint by_zero_add (n : nat) : nat := match n with O => 0 | S k => by_zero_add (0 + k) end.
(* unguarded-recursion *) Fail Fixpoint same (n : nat) : nat := same n.
(* unguarded-recursion *) Fail Fixpoint rebuilt (n : nat) : nat := match n with S (S k) => rebuilt (S (S k)) | _ => 0 end.
(* unguarded-recursion *) Fail Fixpoint on_zero (n : nat) : nat := match n with O => 0 | S k => on_zero 0 end.
(* unguarded-recursion *) Fail Fixpoint on_pred (n : nat) : nat := match n with O => 0 | S _ => on_pred (pred n) end.
(* unguarded-recursion *) Fail Fixpoint on_add (n : nat) : nat := match n with O => 0 | S k => on_add (k + 0) end.
(* unguarded-recursion *) Fail Fixpoint on_tl (l : list nat) : nat := match l with [] => 0 | _ :: t => on_tl (tl t) end.
(* unguarded-recursion *) Fail Fixpoint on_snd (n : nat) : nat := match n with O => 0 | S k => on_snd (snd (k, n)) end.
(* unguarded-recursion *) Fail Fixpoint on_head (l : list (list nat)) : nat := match l with [] => 0 | h :: _ => on_head [h] end.
Definition hidden (n : nat) : nat. Proof. exact n. Qed.
(* unguarded-recursion *) Fail Fixpoint on_opaque (n : nat) : nat := match n with O => 0 | S k => on_opaque (hidden k) end.

(* A bad call counts even where reduction would drop it. *)
(* unguarded-recursion *) Fail Fixpoint dropped_let (n : nat) : nat := let x := dropped_let n in 0.
(* unguarded-recursion *) Fail Fixpoint dropped_argument (n : nat) : nat := (fun _ => 0) (dropped_argument n).
(* unguarded-recursion *) Fail Fixpoint dropped_branch (n : nat) : nat := if true then 0 else dropped_branch n.
(* unguarded-recursion *) Fail Fixpoint in_type (n : nat) : nat := (fun _ : in_type n = in_type n -> True => 0) (fun _ => I).
Fixpoint unused_alias (n : nat) : nat := let g := unused_alias in 0.
Fixpoint counted (n : nat) : nat := length [counted].

(* Functions passed as values. *)
Definition apply (f : nat -> nat) (x : nat) := f x.
Fixpoint passed (n : nat) : nat := match n with O => 0 | S k => apply passed k end.
Fixpoint aliased (n : nat) : nat := let g := aliased in match n with O => 0 | S k => g k end.
Fixpoint wrapped (n : nat) : nat := let g x := S (wrapped x) in match n with O => 0 | S k => g k end.
Fixpoint paired (n : nat) : nat := match n with O => 0 | S k => fst (paired, 0) k end.
Fixpoint rematched (n : nat) : nat := match n with O => 0 | S k => match Some k with Some j => rematched j | None => 0 end end.
(* unguarded-recursion *) Fail Fixpoint passed_whole (n : nat) : nat := apply passed_whole n.
(* unguarded-recursion *) Fail Fixpoint escapes (h : (nat -> nat) -> nat) (n : nat) {struct n} : nat := h (escapes h).
(* unguarded-recursion *) Fail Fixpoint stored (l : list (nat -> nat)) (n : nat) {struct n} : nat := length (l ++ [stored l]).
(* unguarded-recursion *) Fail Fixpoint twice (n : nat) : nat := match n with O => 0 | S k => apply (fun x => twice (twice x)) k end.

(* Nested types and nested fixpoints. *)
Inductive rose := Rose (children : list rose).
Fixpoint size (t : rose) : nat := let (l) := t in S (fold_right (fun c n => size c + n) 0 l).
Fixpoint size_left (t : rose) : nat := let (l) := t in fold_left (fun n c => n + size_left c) l 1.
Fixpoint mirror (t : rose) : rose := let (l) := t in Rose (rev (map mirror l)).
Fixpoint all_leaves (t : rose) : bool := let (l) := t in forallb all_leaves l.
Fixpoint grandchildren (t : rose) : list (list nat) :=
  let (l) := t in map (fun c : rose => let (m) := c in map (fun g => length (grandchildren g)) m) l.
Fixpoint inner_loop (t : rose) : nat :=
  let (l) := t in (fix go l := match l with [] => 0 | c :: r => inner_loop c + go r end) l.
Fixpoint ack (m : nat) : nat -> nat :=
  match m with O => S | S k => fix go n := match n with O => ack k 1 | S j => ack k (go j) end end.
(* unguarded-recursion *) Fail Fixpoint after_rev (t : rose) : rose := let (l) := t in Rose (map after_rev (rev l)).
(* unguarded-recursion *) Fail Fixpoint with_self (t : rose) : list nat := let (l) := t in concat (map with_self (t :: l)).
(* unguarded-recursion *) Fail Fixpoint regrouped (t : rose) : nat := match t with Rose (_ :: r) => regrouped (Rose r) | _ => 0 end.
(* unguarded-recursion *) Fail Fixpoint unapplied (t : rose) : list rose -> nat := fix go l := match l with [] => 0 | c :: r => unapplied c r end.
(* unguarded-recursion *) Fail Fixpoint accumulator (n : nat) : nat := match n with O => 0 | S k => (fix go (i a : nat) {struct i} := match i with O => accumulator a | S j => go j (S a) end) k k end.
(* unguarded-recursion *) Fail Fixpoint inner_whole (n : nat) : nat := (fix go i := match i with O => inner_whole i | S j => go j end) n.
(* unguarded-recursion *) Fail Fixpoint inner_loops (n : nat) : nat := (fix go (i : nat) : nat := go i) n.
(* unguarded-recursion *) Fail Fixpoint grown (n : nat) : nat := match n with O => 0 | S k => grown ((fix go i := match i with O => n | S j => go j end) k) end.
(* unguarded-recursion *) Fail Fixpoint split_tree (t : rose) : nat := let (l) := t in split_list l with split_list (l : list rose) : nat := match l with [] => 0 | c :: r => split_tree c + split_list r end.
Inductive pairs := Pairs (p : option (pairs * pairs)).
Fixpoint depth (t : pairs) : nat := match t with Pairs (Some p) => depth (fst p) + depth (snd p) | _ => 0 end.

(* Mutual and higher-order types. *)
Inductive tree := Node (f : forest) with forest := Nil | Cons (t : tree) (f : forest).
Fixpoint count (t : tree) : nat := let (f) := t in S (count_all f)
with count_all (f : forest) : nat := match f with Nil => 0 | Cons t r => count t + count_all r end.
(* unguarded-recursion *) Fail Fixpoint ping (n : nat) : nat := pong n with pong (n : nat) : nat := match n with O => 0 | S k => ping k end.
Inductive ordinal := Zero | Limit (f : nat -> ordinal).
Fixpoint probe (o : ordinal) : nat := match o with Zero => 0 | Limit f => probe (f 3) + probe (f (probe (f 0))) end.
Inductive polymorphic : Prop := Polymorphic (f : forall A : Prop, A -> A).
(* unguarded-recursion *) Fail Fixpoint impredicative (p : polymorphic) : False := let (f) := p in impredicative (f _ p).
Fixpoint accessible (R : nat -> nat -> Prop) n (a : Acc R n) (next : forall n, option {m | R m n}) : nat :=
  match next n with None => n | Some (exist _ m H) => accessible R m (Acc_inv a H) next end.

(* Commutative cuts, and casts. *)
Fixpoint carried (b : bool) (n : nat) : nat :=
  match n with O => 0 | S k => (if b then fun x => carried b x else fun _ => 0) k end.
Fixpoint convoy (b : bool) (n : nat) : nat :=
  match n with O => 0 | S k => match b return nat -> b = b -> nat with true => fun x _ => convoy b x | false => fun _ _ => 0 end k eq_refl end.
Fixpoint harmless_cast (e : 0 = 0) (n : nat) {struct n} : nat :=
  match n with O => 0 | S k => harmless_cast e (match e return nat with eq_refl => k end) end.
(* unguarded-recursion *) Fail Fixpoint cast_result (e : nat = nat :> Set) (n : nat) {struct n} : nat := match n with O => 0 | S k => cast_result e (match e in _ = T return T with eq_refl => k end) end.
(* unguarded-recursion *) Fail Fixpoint cast_argument (e : nat = nat :> Set) (n : nat) {struct n} : nat := match n with O => 0 | S k => match e in _ = T return T -> (T -> nat) -> nat with eq_refl => fun x _ => cast_argument e x end k id end.
(* unguarded-recursion *) Fail Fixpoint cast_elements (e : rose = rose :> Set) (t : rose) {struct t} : nat := let (l) := t in match match e in _ = T return list T with eq_refl => l end with [] => 0 | c :: _ => cast_elements e c end.
Fixpoint cast_spine (e : nat = nat :> Set) (l : list nat) {struct l} : nat :=
  match l with [] => 0 | _ :: r => cast_spine e (match e in _ = T return list T with eq_refl => r end) end.

(* What may be recursed on. *)
CoInductive stream := More (head : nat) (tail : stream).
Record box := Box { content : nat }.
(* unguarded-recursion *) Fail Fixpoint on_stream (s : stream) : nat := let (_, t) := s in on_stream t.
(* unguarded-recursion *) Fail Fixpoint on_function (f : nat -> nat) {struct f} : nat := on_function f.
(* unguarded-recursion *) Fail Definition on_record := fix go (b : box) {struct b} : nat := 0.

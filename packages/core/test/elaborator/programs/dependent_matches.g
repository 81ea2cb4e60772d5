Require Import List.
Import ListNotations.

Inductive vector (A : Type) : nat -> Type := vnil : vector A 0 | vcons n : A -> vector A n -> vector A (S n).
Arguments vnil {A}.
Arguments vcons {A n}.
Inductive fin : nat -> Set := First n : fin (S n) | Next n : fin n -> fin (S n).
Arguments First {n}.
Arguments Next {n}.

Definition head {A n} (v : vector A (S n)) := match v with vcons a _ => a end.
Definition tail {A n} (v : vector A (S n)) : vector A n := match v with vcons _ t => t end.
Definition tail_in {A n} (v : vector A (S n)) := match v in vector _ (S m) return vector A m with vcons _ t => t end.
Definition head_by_hand {A n} (v : vector A (S n)) : A :=
  match v in vector _ m return match m with 0 => unit | S _ => A end with vnil => tt | vcons a _ => a end.
Definition head_with_dummy {A n} (v : vector A (S n)) : A := match v with vnil => tt | vcons a _ => a end.
Definition heads {n} (v w : vector nat (S n)) := match v, w with vcons a _, vcons b _ => a + b end.
Definition keeps_index {n} (v : vector nat (S n)) (other : fin n) : fin n := match v with vcons _ _ => other end.
Definition no_fin (i : fin 0) : False := match i with end.
Definition discriminate (e : 0 = 1) : False := match e with end.
Definition inject n m (e : S n = S m) : n = m := match e with eq_refl => eq_refl end.
Definition symmetry A (a b : A) (e : a = b) : b = a := match e with eq_refl => eq_refl end.
Definition cast {A n m} (e : n = m) (v : vector A n) : vector A m := match e with eq_refl => v end.
Definition cast_in {A B} (e : A = B) (a : A) := match e in _ = T return T with eq_refl => a end.
Fail Definition second (v : vector nat 2) := match v with vcons _ (vcons b _) => b end.
Fail Definition zip_heads {n} (v w : vector nat n) := match v, w with vnil, vnil => 0 | vcons a _, vcons b _ => a + b end.
Fail Definition any_head {A n} (v : vector A n) := match v with vcons a _ => a end.

Fixpoint vmap {A B n} (f : A -> B) (v : vector A n) : vector B n :=
  match v with vnil => vnil | vcons a t => vcons (f a) (vmap f t) end.
Fixpoint append {A n m} (v : vector A n) (w : vector A m) : vector A (n + m) :=
  match v with vnil => w | vcons a t => vcons a (append t w) end.
Fixpoint replicate {A} n (a : A) : vector A n := match n with 0 => vnil | S k => vcons a (replicate k a) end.
Fixpoint of_list {A} (l : list A) : vector A (length l) := match l with [] => vnil | a :: t => vcons a (of_list t) end.
Fixpoint nth {A n} (i : fin n) : vector A n -> A :=
  match i with First => head | Next j => fun v => nth j (tail v) end.
Fixpoint nth_both {A n} (i : fin n) (v : vector A n) : A :=
  match i, v with First, w => head w | Next j, w => nth_both j (tail w) end.
Fixpoint sum {n} (v : vector nat n) : nat := match n, v with 0, _ => 0 | S k, w => head w + sum (tail w) end.
Fixpoint zip {A B n} (v : vector A n) : vector B n -> vector (A * B) n :=
  match v in vector _ n return vector B n -> vector (A * B) n with
  | vnil => fun _ => vnil
  | vcons a t => fun w => vcons (a, head w) (zip t (tail w))
  end.
Check eq_refl : nth (Next First) (vmap S (of_list [1; 2; 3])) = 3.
Check eq_refl : sum (replicate 3 2) = 6.
Fail Definition unrefined {n} (v : vector nat n) := match n with 0 => 0 | S _ => head v end.
Definition inferred {n} (v : vector nat n) := match v with vnil => vnil | vcons a t => vcons (S a) t end.

Definition by_flag (b : bool) : if b then nat else bool := match b with true => 1 | false => true end.
Definition by_if (b : bool) := if b as c return (if c then nat else bool) then 1 else true.
Fail Definition by_plain_if (b : bool) : if b then nat else bool := if b then 1 else true.
Definition by_call (f : bool -> nat) : vector nat (f true) := match f true with 0 => vnil | S k => replicate (S k) 0 end.
Definition partly (n : nat) (e : n = 3) : vector nat n * (n = 3) :=
  match n with 0 => (vnil, e) | S k => (replicate (S k) 0, e) end.
Definition remember (f : nat -> bool) : {f 0 = true} + {f 0 = false} :=
  match f 0 as b return f 0 = b -> _ with true => fun e => left e | false => fun e => right e end eq_refl.
Definition two_flags (a b : bool) : andb a b = andb b a :=
  match a, b with true, true => eq_refl | true, false => eq_refl | false, true => eq_refl | false, false => eq_refl end.
Definition deep (n : nat) : n = n := match n with 0 => eq_refl | 1 => eq_refl | S (S k) => eq_refl end.
Definition alias (n : nat) : vector nat n := match n with 0 => vnil | m => replicate m 0 end.
Definition untouched (n : nat) (v : vector nat n) : vector nat n := match n with 0 => v | S _ => v end.
Definition eta (p : nat * nat) : p = (fst p, snd p) := let '(a, b) := p in eq_refl.
Definition eta_as (p : nat * nat) := let (a, b) as q return q = (fst q, snd q) := p in eq_refl.
Definition unpack (p : {n & vector nat n}) := match p with existT _ 0 _ => 0 | existT _ (S _) v => head v end.
Definition predecessor (s : {n | n <> 0}) : nat :=
  match s with exist _ 0 h => match h eq_refl with end | exist _ (S k) _ => k end.
Definition second_part (p : {n & vector nat n}) : vector nat (projT1 p) := match p with existT _ _ v => v end.
Fail Definition escapes (p : {n & vector nat n}) := match p with existT _ _ v => v end.
Fail Definition leaks (h : True \/ True) := match h with or_introl _ => 0 | or_intror _ => 1 end.

Inductive type := Nat | Bool | Pair (a b : type) | Arrow (a b : type).
Fixpoint denote t : Set :=
  match t with Nat => nat | Bool => bool | Pair a b => denote a * denote b | Arrow a b => denote a -> denote b end%type.
Inductive member {A} (x : A) : list A -> Type := Here l : member x (x :: l) | There y l : member x l -> member x (y :: l).
Inductive values : list type -> Type := Done : values [] | More t ts : denote t -> values ts -> values (t :: ts).
Definition first {t ts} (e : values (t :: ts)) : denote t := match e with More _ _ v _ => v end.
Definition others {t ts} (e : values (t :: ts)) : values ts := match e with More _ _ _ r => r end.
Fixpoint lookup {t ts} (m : member t ts) : values ts -> denote t :=
  match m with Here _ _ => first | There _ _ _ m' => fun e => lookup m' (others e) end.
Inductive term : list type -> type -> Type :=
| Const {G} : nat -> term G Nat
| Var {G t} : member t G -> term G t
| Zero {G} : term G Nat -> term G Bool
| If {G t} : term G Bool -> term G t -> term G t -> term G t
| Lam {G a b} : term (a :: G) b -> term G (Arrow a b)
| App {G a b} : term G (Arrow a b) -> term G a -> term G b.
Fixpoint eval {G t} (e : term G t) : values G -> denote t :=
  match e with
  | Const n => fun _ => n
  | Var m => lookup m
  | Zero a => fun s => match eval a s with 0 => true | _ => false end
  | If c a b => fun s => if eval c s then eval a s else eval b s
  | Lam b => fun s x => eval b (More _ _ x s)
  | App f a => fun s => eval f s (eval a s)
  end.
Check eq_refl : eval (App (Lam (If (Zero (Var (Here _ _))) (Const 1) (Const 2))) (Const 0)) Done = 1.
Definition constant_of {G} (e : term G Nat) : option nat := match e with Const n => Some n | _ => None end.
Definition first_branch {G t} (e : term G t) : term G t := match e with If _ a _ => a | other => other end.

Definition weaken {m} (i : fin (S m)) : option (fin m) :=
  match i with @First k => fun _ : k = m => None | @Next k j => fun e : k = m => Some (eq_rect _ fin j _ e) end eq_refl.

Definition mixed_sorts (b : bool) : if b then nat else True := if b return if b then nat else True then 1 else I.
Definition not_zero n (h : 1 <= n) :=
  match h in _ <= m return match m with 0 => False | S _ => m <> 0 end with
  | le_n _ => fun e : 1 = 0 => match e with end
  | le_S _ k _ => fun e : S k = 0 => match e with end
  end.

Definition empty_dec (v : vector nat 0) : {vnil = v} + {vnil <> v} := left match v in vector _ 0 with vnil => eq_refl end.
Definition negation (b : bool) : {c | c = negb b} := exist _ (negb b) match b with true => eq_refl | false => eq_refl end.
Definition hole_as_return (n : nat) : vector nat n := match n return _ with 0 => vnil | S k => replicate (S k) 0 end.
Fixpoint zeros n := match n with 0 => vnil | S k => vcons 0 (zeros k) end.
Definition zeros_by_recursor : forall n, vector nat n := nat_rect _ vnil (fun _ v => vcons 0 v).

(* Two matches that compute a type agree, whichever universes they were given. *)
Definition transported (c : bool) (e : c = true) :=
  eq_rect c (fun b => if b then nat -> nat else (nat * nat)%type)
    (match c as b return (if b then nat -> nat else (nat * nat)%type) with true => S | false => (1, 2) end) true e.

Module PrimitiveStreams.
  Set Primitive Projections.
  CoInductive stream := More { first : nat; others : stream }.
  Definition head (s : stream) := match s with More n _ => n end.
  Definition unrefined (s : stream) : s = s := match s with More _ _ => eq_refl s end.
  Fail Definition refined (s : stream) := match s as x return x = x with More _ _ => eq_refl end.
End PrimitiveStreams.

Fail Check fun v : vector nat 0 => match v in vector _ 1 with vnil => 0 | _ => 1 end.

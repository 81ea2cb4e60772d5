(* Dependently typed style: types computed from values, finite indices, and the convoy pattern. *)
From Coq Require Import Arith Ascii List String ZArith Lia.
Import ListNotations EqNotations.

Inductive format := Stop | Number (rest : format) | Text (rest : format) | Char (c : ascii) (rest : format).

Fixpoint parse (s : string) : format :=
  match s with
  | EmptyString => Stop
  | String "%" (String "d" rest) => Number (parse rest)
  | String "%" (String "s" rest) => Text (parse rest)
  | String c rest => Char c (parse rest)
  end.

Fixpoint signature (f : format) : Type :=
  match f with Stop => string | Number r => nat -> signature r | Text r => string -> signature r | Char _ r => signature r end.

Definition digit (n : nat) := String (ascii_of_nat (48 + n mod 10)) "".

Fixpoint render (f : format) (sofar : string) {struct f} : signature f :=
  match f as g return signature g with
  | Stop => sofar
  | Number r => fun n => render r (sofar ++ digit (n / 10) ++ digit n)
  | Text r => fun s => render r (sofar ++ s)
  | Char c r => render r (sofar ++ String c "")
  end%string.

Definition printf s := render (parse s) "".

Fixpoint tuple (A : Type) (n : nat) : Type := match n with 0 => unit | S k => A * tuple A k end%type.
Fixpoint index (n : nat) : Set := match n with 0 => Empty_set | S k => option (index k) end.

Fixpoint get {A n} : tuple A n -> index n -> A :=
  match n with
  | 0 => fun _ i => match i with end
  | S k => fun '(x, rest) i => match i with None => x | Some j => get rest j end
  end.

Fixpoint tabulate {A} n : (index n -> A) -> tuple A n :=
  match n return (index n -> A) -> tuple A n with
  | 0 => fun _ => tt
  | S k => fun f => (f None, tabulate k (fun i => f (Some i)))
  end.

Fixpoint position {n} : index n -> nat :=
  match n with 0 => fun i => match i with end | S k => fun i => match i with None => 0 | Some j => S (position j) end end.

Fixpoint append {A n m} : tuple A n -> tuple A m -> tuple A (n + m) :=
  match n with 0 => fun _ ys => ys | S k => fun xs ys => (fst xs, append (snd xs) ys) end.

Fixpoint to_list {A n} : tuple A n -> list A :=
  match n with 0 => fun _ => [] | S k => fun '(x, xs) => x :: to_list xs end.

Definition swap_halves {A} n m (xs : tuple A n) (ys : tuple A m) : tuple A (n + m) :=
  rew [tuple A] Nat.add_comm m n in append ys xs.

Lemma nothing_below_zero n : n < 0 -> False. Proof. lia. Qed.

Fixpoint nth_safe {A} (l : list A) (n : nat) : n < List.length l -> A :=
  match l return n < List.length l -> A with
  | [] => fun H => False_rect _ (nothing_below_zero n H)
  | x :: rest =>
    match n with
    | 0 => fun _ => x
    | S k => fun H => nth_safe rest k (proj2 (Nat.succ_lt_mono _ _) H)
    end
  end.

Definition lookup {A} (l : list A) (n : nat) : option A :=
  match n <? List.length l as b return (n <? List.length l) = b -> _ with
  | true => fun H => Some (nth_safe l n (proj1 (Nat.ltb_lt _ _) H))
  | false => fun _ => None
  end eq_refl.

Definition packed : list { n : nat & tuple nat n } := [existT _ 1 (4, tt); existT (tuple nat) 2 (5, (6, tt))].

Fixpoint variadic (n : nat) : Type := match n with 0 => nat | S k => nat -> variadic k end.
Fixpoint sum_of n (total : nat) : variadic n := match n with 0 => total | S k => fun x => sum_of k (total + x) end.

Definition main : list Z :=
  map Z.of_nat
    (map nat_of_ascii (list_ascii_of_string (printf "%s=%d!" "x"%string 42))
     ++ to_list (swap_halves 2 1 (tabulate 2 (fun i => 10 + position i)) (9, tt))
     ++ [@get nat 2 (1, (2, tt)) (Some None); sum_of 3 0 1 2 3; match lookup [7; 8] 1 with Some n => n | None => 0 end]
     ++ flat_map (fun p => to_list (projT2 p)) packed).

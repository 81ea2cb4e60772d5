(* Functions, predicates and facts on lists. A parameter that recursion leaves alone stands outside the [fix]. *)
Require Coq.Bool.Bool Coq.Arith.PeanoNat.

Open Scope list_scope.

Module ListNotations.
  Notation "[ ]" := nil (format "[ ]") : list_scope.
  Notation "[ x ]" := (cons x nil) : list_scope.
  Notation "[ x ; y ; .. ; z ]" := (cons x (cons y .. (cons z nil) ..)) : list_scope.
End ListNotations.

(* The prelude's names, so that [List.length] can be written. *)
Notation list := list (only parsing).
Notation nil := nil (only parsing).
Notation cons := cons (only parsing).
Notation length := length (only parsing).
Notation app := app (only parsing).

(** * Single elements *)

Definition hd [A : Type] (default : A) (l : list A) : A := match l with nil => default | x :: _ => x end.
Definition hd_error [A : Type] (l : list A) : option A := match l with nil => None | x :: _ => Some x end.
Definition tl [A : Type] (l : list A) : list A := match l with nil => nil | _ :: rest => rest end.
Notation head := hd_error (only parsing).
Notation tail := tl (only parsing).

Definition nth [A : Type] :=
  fix nth (n : nat) (l : list A) (default : A) {struct l} : A :=
    match n with
    | O => match l with nil => default | x :: _ => x end
    | S index => match l with nil => default | _ :: rest => nth index rest default end
    end.

Definition nth_ok [A : Type] :=
  fix nth_ok (n : nat) (l : list A) (default : A) {struct l} : bool :=
    match n with
    | O => match l with nil => false | _ :: _ => true end
    | S index => match l with nil => false | _ :: rest => nth_ok index rest default end
    end.

Definition nth_error [A : Type] :=
  fix nth_error (l : list A) (n : nat) {struct n} : option A :=
    match n with
    | O => match l with nil => None | x :: _ => Some x end
    | S index => match l with nil => None | _ :: rest => nth_error rest index end
    end.

Definition nth_default [A : Type] (default : A) (l : list A) (n : nat) : A :=
  match nth_error l n with Some x => x | None => default end.

Definition last [A : Type] :=
  fix last (l : list A) (d : A) {struct l} : A :=
    match l with nil => d | x :: rest => match rest with nil => x | _ :: _ => last rest d end end.

(** * Building and cutting *)

Definition repeat [A : Type] :=
  fix repeat (x : A) (n : nat) {struct n} : list A := match n with O => nil | S more => x :: repeat x more end.

Fixpoint seq (start len : nat) {struct len} : list nat :=
  match len with O => nil | S more => start :: seq (S start) more end.

Definition firstn [A : Type] :=
  fix firstn (n : nat) (l : list A) {struct n} : list A :=
    match n with O => nil | S more => match l with nil => nil | x :: rest => x :: firstn more rest end end.

Definition skipn [A : Type] :=
  fix skipn (n : nat) (l : list A) {struct n} : list A :=
    match n with O => l | S more => match l with nil => nil | _ :: rest => skipn more rest end end.

Definition removelast [A : Type] :=
  fix removelast (l : list A) : list A :=
    match l with nil => nil | x :: rest => match rest with nil => nil | _ :: _ => x :: removelast rest end end.

Definition rev [A : Type] :=
  fix rev (l : list A) : list A := match l with nil => nil | x :: rest => rev rest ++ x :: nil end.

Definition rev_append [A : Type] :=
  fix rev_append (l l' : list A) {struct l} : list A := match l with nil => l' | x :: rest => rev_append rest (x :: l') end.

Definition rev' [A : Type] (l : list A) : list A := rev_append l nil.

Definition concat [A : Type] :=
  fix concat (l : list (list A)) : list A := match l with nil => nil | part :: rest => part ++ concat rest end.

(** * Maps and folds *)

Definition map [A B : Type] (f : A -> B) :=
  fix map (l : list A) : list B := match l with nil => nil | x :: rest => f x :: map rest end.

Definition flat_map [A B : Type] (f : A -> list B) :=
  fix flat_map (l : list A) : list B := match l with nil => nil | x :: rest => f x ++ flat_map rest end.

Definition fold_left [A B : Type] (f : A -> B -> A) :=
  fix fold_left (l : list B) (a0 : A) {struct l} : A := match l with nil => a0 | x :: rest => fold_left rest (f a0 x) end.

Definition fold_right [A B : Type] (f : B -> A -> A) (a0 : A) :=
  fix fold_right (l : list B) : A := match l with nil => a0 | x :: rest => f x (fold_right rest) end.

Definition list_sum (l : list nat) : nat := fold_right Nat.add 0 l.
Definition list_max (l : list nat) : nat := fold_right Nat.max 0 l.

(** * Searching with a test *)

Definition existsb [A : Type] (f : A -> bool) :=
  fix existsb (l : list A) : bool := match l with nil => false | x :: rest => orb (f x) (existsb rest) end.

Definition forallb [A : Type] (f : A -> bool) :=
  fix forallb (l : list A) : bool := match l with nil => true | x :: rest => andb (f x) (forallb rest) end.

Definition find [A : Type] (f : A -> bool) :=
  fix find (l : list A) : option A := match l with nil => None | x :: rest => if f x then Some x else find rest end.

Definition filter [A : Type] (f : A -> bool) :=
  fix filter (l : list A) : list A := match l with nil => nil | x :: rest => if f x then x :: filter rest else filter rest end.

Definition partition [A : Type] (f : A -> bool) :=
  fix partition (l : list A) : list A * list A :=
    match l with
    | nil => (nil, nil)
    | x :: rest => let (passed, failed) := partition rest in if f x then (x :: passed, failed) else (passed, x :: failed)
    end.

(** * Lists of pairs *)

Definition combine [A B : Type] :=
  fix combine (l : list A) (l' : list B) {struct l} : list (A * B) :=
    match l with nil => nil | x :: xs => match l' with nil => nil | y :: ys => (x, y) :: combine xs ys end end.

Definition split [A B : Type] :=
  fix split (l : list (A * B)) : list A * list B :=
    match l with nil => (nil, nil) | (x, y) :: rest => let (xs, ys) := split rest in (x :: xs, y :: ys) end.

Definition list_prod [A B : Type] :=
  fix list_prod (l : list A) (l' : list B) {struct l} : list (A * B) :=
    match l with nil => nil | x :: rest => map (fun y : B => (x, y)) l' ++ list_prod rest l' end.

(* The graphs of all functions from [l] to [l']. *)
Fixpoint list_power [A B : Type] (l : list A) (l' : list B) {struct l} : list (list (A * B)) :=
  match l with
  | nil => nil :: nil
  | x :: rest => flat_map (fun graph : list (A * B) => map (fun y : B => (x, y) :: graph) l') (list_power rest l')
  end.

(** * Predicates *)

Definition In [A : Type] := fix In (a : A) (l : list A) {struct l} : Prop := match l with nil => False | x :: rest => x = a \/ In a rest end.
Definition incl [A : Type] (l m : list A) : Prop := forall a, In a l -> In a m.
Definition lel [A : Type] (l m : list A) : Prop := length l <= length m.
Definition ForallPairs [A : Type] (R : A -> A -> Prop) (l : list A) : Prop := forall a b, In a l -> In b l -> R a b.

Inductive Forall [A : Type] (P : A -> Prop) : list A -> Prop :=
| Forall_nil : Forall P nil
| Forall_cons x l : P x -> Forall P l -> Forall P (x :: l).
Arguments Forall_cons [A P] x [l] _ _.
Arguments Forall_ind [A P] _ _ _ [l] _.

Inductive Exists [A : Type] (P : A -> Prop) : list A -> Prop :=
| Exists_cons_hd x l : P x -> Exists P (x :: l)
| Exists_cons_tl x l : Exists P l -> Exists P (x :: l).
Arguments Exists_cons_tl [A P] x [l] _.
Arguments Exists_ind [A P] _ _ _ [l] _.

Inductive Forall2 [A B : Type] (R : A -> B -> Prop) : list A -> list B -> Prop :=
| Forall2_nil : Forall2 R nil nil
| Forall2_cons x y l l' : R x y -> Forall2 R l l' -> Forall2 R (x :: l) (y :: l').
Arguments Forall2_cons [A B R] x y [l l'] _ _.
Arguments Forall2_ind [A B R] _ _ _ [l l0] _.

Inductive ForallOrdPairs [A : Type] (R : A -> A -> Prop) : list A -> Prop :=
| FOP_nil : ForallOrdPairs R nil
| FOP_cons a l : Forall (R a) l -> ForallOrdPairs R l -> ForallOrdPairs R (a :: l).
Arguments FOP_cons [A R] a [l] _ _.
Arguments ForallOrdPairs_ind [A R] _ _ _ [l] _.

Inductive NoDup (A : Type) : list A -> Prop :=
| NoDup_nil : NoDup A nil
| NoDup_cons x l : ~ In x l -> NoDup A l -> NoDup A (x :: l).
Arguments NoDup [A] _.
Arguments NoDup_cons [A] x [l] _ _.
Arguments NoDup_ind [A] _ _ _ [l] _.

Inductive Add [A : Type] (a : A) : list A -> list A -> Prop :=
| Add_head l : Add a l (a :: l)
| Add_cons x l l' : Add a l l' -> Add a (x :: l) (x :: l').
Arguments Add_cons [A a] x [l l'] _.
Arguments Add_ind [A a] _ _ _ [l l0] _.

(** * Facts *)

Lemma nil_cons [A] [x : A] [l : list A] : nil <> x :: l. Admitted.
Lemma app_nil_l [A] (l : list A) : nil ++ l = l. Admitted.
Lemma app_nil_r [A] (l : list A) : l ++ nil = l. Admitted.
Lemma app_assoc [A] (l m n : list A) : l ++ m ++ n = (l ++ m) ++ n. Admitted.
Lemma app_assoc_reverse [A] (l m n : list A) : (l ++ m) ++ n = l ++ m ++ n. Admitted.
Lemma app_comm_cons [A] (x y : list A) (a : A) : a :: x ++ y = (a :: x) ++ y. Admitted.
Lemma app_cons_not_nil [A] (x y : list A) (a : A) : nil <> x ++ a :: y. Admitted.
Lemma app_eq_nil [A] (l l' : list A) : l ++ l' = nil -> l = nil /\ l' = nil. Admitted.
Lemma rev_involutive [A] (l : list A) : rev (rev l) = l. Admitted.
Lemma rev_app_distr [A] (x y : list A) : rev (x ++ y) = rev y ++ rev x. Admitted.
Lemma rev_append_rev [A] (l l' : list A) : rev_append l l' = rev l ++ l'. Admitted.
Lemma rev_ind [A] (P : list A -> Prop) : P nil -> (forall x l, P l -> P (l ++ x :: nil)) -> forall l, P l. Admitted.
Lemma map_id [A] (l : list A) : map (fun x => x) l = l. Admitted.
Lemma map_app [A B] (f : A -> B) (l l' : list A) : map f (l ++ l') = map f l ++ map f l'. Admitted.
Lemma map_map [A B C] (f : A -> B) (g : B -> C) (l : list A) : map g (map f l) = map (fun x => g (f x)) l. Admitted.
Lemma map_rev [A B] (f : A -> B) (l : list A) : map f (rev l) = rev (map f l). Admitted.
Lemma map_ext [A B] (f g : A -> B) : (forall a, f a = g a) -> forall l, map f l = map g l. Admitted.
Lemma app_removelast_last [A] [l : list A] d : l <> nil -> l = removelast l ++ last l d :: nil. Admitted.
Lemma firstn_skipn [A] n (l : list A) : firstn n l ++ skipn n l = l. Admitted.

Lemma length_zero_iff_nil [A] (l : list A) : length l = 0 <-> l = nil. Admitted.
Lemma app_length [A] (l l' : list A) : length (l ++ l') = length l + length l'. Admitted.
Lemma map_length [A B] (f : A -> B) (l : list A) : length (map f l) = length l. Admitted.
Lemma rev_length [A] (l : list A) : length (rev l) = length l. Admitted.
Lemma seq_length len start : length (seq start len) = len. Admitted.
Lemma repeat_length [A] (x : A) n : length (repeat x n) = n. Admitted.
Lemma firstn_length [A] n (l : list A) : length (firstn n l) = min n (length l). Admitted.
Lemma firstn_le_length [A] n (l : list A) : length (firstn n l) <= n. Admitted.
Lemma skipn_length [A] n (l : list A) : length (skipn n l) = length l - n. Admitted.
Lemma combine_length [A B] (l : list A) (l' : list B) : length (combine l l') = min (length l) (length l'). Admitted.
Lemma partition_length [A] (f : A -> bool) (l : list A) [l1 l2] : partition f l = (l1, l2) -> length l = length l1 + length l2. Admitted.
Lemma nth_error_None [A] (l : list A) n : nth_error l n = None <-> length l <= n. Admitted.
Lemma nth_error_Some [A] (l : list A) n : nth_error l n <> None <-> n < length l. Admitted.

Lemma app_nil_end [A] (l : list A) : l = l ++ nil. Admitted.
Lemma map_nth [A B] (f : A -> B) l d n : nth n (map f l) (f d) = f (nth n l d). Admitted.
Lemma fold_left_app [A B] (f : A -> B -> A) l l' i : fold_left f (l ++ l') i = fold_left f l' (fold_left f l i). Admitted.
Lemma fold_right_app [A B] (f : A -> B -> B) l l' i : fold_right f i (l ++ l') = fold_right f (fold_right f i l') l. Admitted.
Lemma in_split [A] (x : A) l : In x l -> exists l1 l2, l = l1 ++ x :: l2. Admitted.
Lemma in_eq [A] (a : A) l : In a (a :: l). Admitted.
Lemma in_cons [A] (a b : A) l : In b l -> In b (a :: l). Admitted.
Lemma in_nil [A] [a : A] : ~ In a nil. Admitted.
Lemma in_inv [A] [a b : A] [l] : In b (a :: l) -> a = b \/ In b l. Admitted.
Lemma in_app_or [A] (l m : list A) a : In a (l ++ m) -> In a l \/ In a m. Admitted.
Lemma in_or_app [A] (l m : list A) a : In a l \/ In a m -> In a (l ++ m). Admitted.
Lemma in_app_iff [A] (l l' : list A) a : In a (l ++ l') <-> In a l \/ In a l'. Admitted.
Lemma in_rev [A] (l : list A) x : In x l <-> In x (rev l). Admitted.
Lemma in_map [A B] (f : A -> B) l x : In x l -> In (f x) (map f l). Admitted.
Lemma in_map_iff [A B] (f : A -> B) l y : In y (map f l) <-> exists x, f x = y /\ In x l. Admitted.
Lemma in_seq len start n : In n (seq start len) <-> start <= n < start + len. Admitted.
Lemma nth_In [A] [n] (l : list A) d : n < length l -> In (nth n l d) l. Admitted.
Lemma nth_error_In [A] (l : list A) n [x] : nth_error l n = Some x -> In x l. Admitted.
Lemma filter_In [A] (f : A -> bool) x l : In x (filter f l) <-> In x l /\ f x = true. Admitted.
Lemma find_some [A] (f : A -> bool) l [x] : find f l = Some x -> In x l /\ f x = true. Admitted.
Lemma find_none [A] (f : A -> bool) l : find f l = None -> forall x, In x l -> f x = false. Admitted.
Lemma forallb_forall [A] (f : A -> bool) l : forallb f l = true <-> forall x, In x l -> f x = true. Admitted.
Lemma existsb_exists [A] (f : A -> bool) l : existsb f l = true <-> exists x, In x l /\ f x = true. Admitted.
Lemma incl_refl [A] (l : list A) : incl l l. Admitted.
Lemma incl_tl [A] (a : A) [l m] : incl l m -> incl l (a :: m). Admitted.

Lemma Forall_inv [A] [P : A -> Prop] [a l] : Forall P (a :: l) -> P a. Admitted.
Lemma Forall_inv_tail [A] [P : A -> Prop] [a l] : Forall P (a :: l) -> Forall P l. Admitted.
Lemma Forall_forall [A] (P : A -> Prop) l : Forall P l <-> forall x, In x l -> P x. Admitted.
Lemma Forall_app [A] (P : A -> Prop) l1 l2 : Forall P (l1 ++ l2) <-> Forall P l1 /\ Forall P l2. Admitted.
Lemma Forall_impl [A] [P : A -> Prop] (Q : A -> Prop) : (forall a, P a -> Q a) -> forall [l], Forall P l -> Forall Q l. Admitted.
Lemma Exists_nil [A] (P : A -> Prop) : Exists P nil <-> False. Admitted.
Lemma Exists_cons [A] (P : A -> Prop) x l : Exists P (x :: l) <-> P x \/ Exists P l. Admitted.
Lemma Exists_exists [A] (P : A -> Prop) l : Exists P l <-> exists x, In x l /\ P x. Admitted.
Lemma NoDup_cons_iff [A] (a : A) l : NoDup (a :: l) <-> ~ In a l /\ NoDup l. Admitted.
Lemma NoDup_filter [A] (f : A -> bool) [l] : NoDup l -> NoDup (filter f l). Admitted.
Lemma seq_NoDup len start : NoDup (seq start len). Admitted.

(** * Case analysis that informs *)

Definition destruct_list [A : Type] (l : list A) : {x : A & {tl : list A | l = x :: tl}} + {l = nil}.
Proof
  (match l with
   | nil => inright eq_refl
   | first :: rest => inleft (existT (fun x => {tl | first :: rest = x :: tl}) first (exist _ rest eq_refl))
   end).

Definition exists_last [A : Type] [l : list A] : l <> nil -> {l' : list A & {a : A | l = l' ++ a :: nil}}.
Proof
  (match l with
   | nil => fun filled : nil <> nil => False_rect _ (filled eq_refl)
   | x :: rest => fun filled : x :: rest <> nil =>
     existT (fun front => {a | x :: rest = front ++ a :: nil}) (removelast (x :: rest))
       (exist _ (last (x :: rest) x) (app_removelast_last x filled))
   end).

(** * With decidable equality or a decidable predicate *)

Definition in_dec [A : Type] (eq_dec : forall x y : A, {x = y} + {x <> y}) (a : A) :=
  fix search (l : list A) : {In a l} + {~ In a l} :=
    match l with
    | nil => right (fun absurd : False => absurd)
    | x :: rest =>
      match eq_dec x a with
      | left here => left (or_introl here)
      | right not_here =>
        match search rest with left later => left (or_intror later) | right not_later => right (or_ind not_here not_later) end
      end
    end.
Notation In_dec := in_dec (only parsing).

Definition list_eq_dec [A : Type] (eq_dec : forall x y : A, {x = y} + {x <> y}) :=
  fix compare (l l' : list A) {struct l} : {l = l'} + {l <> l'} :=
    match l with
    | nil => match l' with nil => left eq_refl | y :: ys => right (@nil_cons A y ys) end
    | x :: xs =>
      match l' with
      | nil => right (not_eq_sym (@nil_cons A x xs))
      | y :: ys =>
        match eq_dec x y with
        | left heads =>
          match compare xs ys with
          | left tails => left (eq_trans (f_equal (fun z => z :: xs) heads) (f_equal (cons y) tails))
          | right tails => right (fun same : x :: xs = y :: ys => tails (f_equal (@tl A) same))
          end
        | right heads => right (fun same : x :: xs = y :: ys => heads (f_equal (hd x) same))
        end
      end
    end.

Definition remove [A : Type] (eq_dec : forall x y : A, {x = y} + {x <> y}) :=
  fix remove (x : A) (l : list A) {struct l} : list A :=
    match l with nil => nil | y :: rest => if eq_dec x y then remove x rest else y :: remove x rest end.

Definition count_occ [A : Type] (eq_dec : forall x y : A, {x = y} + {x <> y}) :=
  fix count_occ (l : list A) (x : A) {struct l} : nat :=
    match l with nil => 0 | y :: rest => let later := count_occ rest x in if eq_dec y x then S later else later end.

Definition nodup [A : Type] (decA : forall x y : A, {x = y} + {x <> y}) :=
  fix nodup (l : list A) : list A :=
    match l with nil => nil | x :: rest => if in_dec decA x rest then nodup rest else x :: nodup rest end.

Definition remove' [A : Type] (eq_dec : forall x y : A, {x = y} + {x <> y}) (x : A) : list A -> list A :=
  filter (fun y => if eq_dec x y then false else true).
Definition count_occ' [A : Type] (eq_dec : forall x y : A, {x = y} + {x <> y}) (l : list A) (x : A) : nat :=
  length (filter (fun y => if eq_dec y x then true else false) l).

Lemma NoDup_nodup [A] (decA : forall x y : A, {x = y} + {x <> y}) l : NoDup (nodup decA l). Admitted.
Lemma nodup_In [A] (decA : forall x y : A, {x = y} + {x <> y}) l x : In x (nodup decA l) <-> In x l. Admitted.

Definition Forall_dec [A : Type] (P : A -> Prop) (decide : forall x, {P x} + {~ P x}) :=
  fix check (l : list A) : {Forall P l} + {~ Forall P l} :=
    match l with
    | nil => left (Forall_nil P)
    | x :: rest =>
      match check rest with
      | left others =>
        match decide x with
        | left here => left (Forall_cons x here others)
        | right fails => right (fun all : Forall P (x :: rest) => fails (Forall_inv all))
        end
      | right fails => right (fun all : Forall P (x :: rest) => fails (Forall_inv_tail all))
      end
    end.

Definition Exists_dec [A : Type] (P : A -> Prop) (l : list A) (decide : forall x, {P x} + {~ P x}) :=
  (fix search (l : list A) : {Exists P l} + {~ Exists P l} :=
     match l with
     | nil => right (proj1 (Exists_nil P))
     | x :: rest =>
       match decide x with
       | left here => left (Exists_cons_hd P x rest here)
       | right not_here =>
         match search rest with
         | left later => left (Exists_cons_tl x later)
         | right not_later => right (fun some => or_ind not_here not_later (proj1 (Exists_cons P x rest) some))
         end
       end
     end) l.

Lemma Exists_Forall_neg [A] (P : A -> Prop) l : (forall x, P x \/ ~ P x) -> Exists (fun x => ~ P x) l <-> ~ Forall P l. Admitted.

Definition Forall_Exists_dec [A : Type] (P : A -> Prop) (decide : forall x, {P x} + {~ P x}) (l : list A) :
  {Forall P l} + {Exists (fun x => ~ P x) l} :=
  let either x : P x \/ ~ P x := match decide x with left holds => or_introl holds | right fails => or_intror fails end in
  match Forall_dec P decide l with
  | left all => left all
  | right not_all => right (proj2 (Exists_Forall_neg P l either) not_all)
  end.

Lemma Forall_rect [A : Type] [P : A -> Prop] (Q : list A -> Type) (empty : Q nil) (first : forall b l, P b -> Q (b :: l))
  [l : list A] : Forall P l -> Q l.
Proof (match l with nil => fun _ => empty | x :: rest => fun all => first x rest (Forall_inv all) end).

Lemma nth_in_or_default [A : Type] (n : nat) (l : list A) (d : A) : {In (nth n l d) l} + {nth n l d = d}.
Proof (
  (fix search (l : list A) (n : nat) : {In (nth n l d) l} + {nth n l d = d} :=
     match l, n with
     | nil, O => right eq_refl
     | nil, S _ => right eq_refl
     | _ :: _, O => left (or_introl eq_refl)
     | _ :: rest, S later => match search rest later with left found => left (or_intror found) | right same => right same end
     end) l n).

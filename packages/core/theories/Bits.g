(** Bitstrings. To Coq they are lists of booleans. The WebAssembly and C back ends pack them, and run [bnil], [bsize],
    [bnth], [bappend], [bcount], [bword], [getword] and [bprefetch] on machine words. Matching on one unpacks it. *)
From Coq Require Import Arith Lia List.
Import ListNotations.

(* @opaque *)
Inductive bits : Set := bseq (booleans : list bool).

Definition booleans_of (s : bits) : list bool := match s with bseq l => l end.

Definition slice (start count : nat) (l : list bool) : list bool := firstn count (skipn start l).

Fixpoint occurrences (b : bool) (l : list bool) : nat :=
  match l with
  | [] => 0
  | x :: rest => (if Bool.eqb x b then 1 else 0) + occurrences b rest
  end.

(** The lowest binary digits of [n], the lowest first. *)
Fixpoint digits (width n : nat) : list bool :=
  match width with
  | 0 => []
  | S narrower => Nat.odd n :: digits narrower (Nat.div2 n)
  end.

Fixpoint spelled (l : list bool) : nat :=
  match l with
  | [] => 0
  | x :: rest => 2 * spelled rest + (if x then 1 else 0)
  end.

Definition bnil : bits := bseq [].
Definition bsize (s : bits) : nat := length (booleans_of s).
Definition bnth (s : bits) (position : nat) : bool := nth position (booleans_of s) false.
Definition bappend (s t : bits) : bits := bseq (booleans_of s ++ booleans_of t).

(** How many of the [count] bits from [start] on are [b]. *)
Definition bcount (b : bool) (start count : nat) (s : bits) : nat := occurrences b (slice start count (booleans_of s)).

(** The lowest [width] bits of [n]. *)
Definition bword (width n : nat) : bits := bseq (digits width n).

(** The number that the [width] bits from [start] on spell. *)
Definition getword (start width : nat) (s : bits) : nat := spelled (slice start width (booleans_of s)).

(** Just [n]. When it runs, it also starts to bring bit [position] into the processor's cache. *)
Definition bprefetch (s : bits) (position n : nat) : nat := n.

Lemma occurrences_le b l : occurrences b l <= length l.
Proof. induction l as [| x rest IH]; simpl; [| destruct (Bool.eqb x b)]; lia. Qed.

Lemma digits_length width n : length (digits width n) = width.
Proof. revert n. induction width; simpl; auto. Qed.

Lemma spelled_digits width n : n < 2 ^ width -> spelled (digits width n) = n.
Proof.
  revert n. induction width as [| width IH]; intros n fits; simpl in *; [lia |].
  pose proof (Nat.div2_odd n) as halves.
  rewrite IH; destruct (Nat.odd n); simpl in halves; lia.
Qed.

Lemma bsize_bappend s t : bsize (bappend s t) = bsize s + bsize t.
Proof. apply app_length. Qed.

Lemma bsize_bword width n : bsize (bword width n) = width.
Proof. apply digits_length. Qed.

Lemma bcount_le b start count s : bcount b start count s <= count.
Proof. eapply Nat.le_trans; [apply occurrences_le | apply firstn_le_length]. Qed.

Lemma bcount_split b start count s : bcount b 0 (start + count) s = bcount b 0 start s + bcount b start count s.
Proof.
  destruct s as [l]. unfold bcount, slice. simpl.
  revert l. induction start as [| start IH]; intros [| x rest]; simpl; try reflexivity.
  - now rewrite firstn_nil.
  - rewrite IH. lia.
Qed.

Lemma bcount_past_end b count s : bcount b 0 (Nat.min count (bsize s)) s = bcount b 0 count s.
Proof. unfold bcount, slice, bsize. simpl. now rewrite <- firstn_firstn, firstn_all. Qed.

Lemma getword_bappend start width s t :
  start + width <= bsize s -> getword start width (bappend s t) = getword start width s.
Proof.
  unfold getword, slice, bsize. simpl. intros within.
  rewrite skipn_app, firstn_app, skipn_length.
  replace (width - (length (booleans_of s) - start)) with 0 by lia.
  simpl. now rewrite app_nil_r.
Qed.

Lemma getword_bword width n s : n < 2 ^ width -> getword (bsize s) width (bappend s (bword width n)) = n.
Proof.
  unfold getword, slice, bsize. simpl. intros fits.
  rewrite skipn_app, skipn_all, Nat.sub_diag. simpl.
  rewrite firstn_all2 by now rewrite digits_length.
  now apply spelled_digits.
Qed.

(** Jacobson's rank in constant time, after Tanaka, Affeldt and Garrigue, "Formal Verification of the rank Algorithm for
    Succinct Data Structures". The input is cut into small blocks of [sz2] bits, and [k] of those make a big block. The
    first directory has the rank of each big block, and the second that of each small block within its big one. *)
From Coq Require Import Arith Lia List.
From Bantam Require Export Bits.

(** The specification: how many of the first [i] bits are [b]. *)
Definition rank (b : bool) (i : nat) (s : bits) : nat := occurrences b (firstn i (booleans_of s)).

Lemma rank_add b i count s : rank b (i + count) s = rank b i s + bcount b i count s.
Proof. apply bcount_split. Qed.

Lemma rank_le b i s : rank b i s <= i.
Proof. apply (bcount_le b 0). Qed.

(** Arrays of numbers that grow at the end. *)
Record store (D : Type) := { empty : D; push : D -> nat -> D; entry : D -> nat -> nat }.
Arguments empty {D}.
Arguments push {D}.
Arguments entry {D}.

(** The array of [f 0] to [f (count - 1)]. *)
Local Fixpoint tabulate {D} (array : store D) (f : nat -> nat) (count : nat) : D :=
  match count with
  | 0 => empty array
  | S last => push array (tabulate array f last) (f last)
  end.

(** An array gives back what was pushed, if none of that exceeds [most]. *)
Definition holds_up_to {D} (array : store D) (most : nat) : Prop :=
  forall f count i, i < count -> f i <= most -> entry array (tabulate array f count) i = f i.

(** The algorithm, for any block sizes and any two kinds of array. *)
Section Generic.
  Context {D1 D2 : Type} (array1 : store D1) (array2 : store D2) (k sz2 : nat) (b : bool) (s : bits).

  (** Enters [todo] more small blocks, from [block] on. The current big block has room for [room] of them. It has rank
      [before], and [within] more lie between its start and [block]. *)
  Local Fixpoint scan (todo block room before within : nat) (d1 : D1) (d2 : D2) : D1 * D2 :=
    match todo with
    | 0 => (d1, d2)
    | S todo' =>
        let count := bcount b (block * sz2) sz2 s in
        match room with
        | 0 =>
            let total := before + within in
            scan todo' (S block) (k - 1) total count (push array1 d1 total) (push array2 d2 0)
        | S room' => scan todo' (S block) room' before (within + count) d1 (push array2 d2 within)
        end
    end.

  Local Definition rank_init_gen : D1 * D2 := scan (S (bsize s / sz2)) 0 0 0 0 (empty array1) (empty array2).

  Local Definition rank_lookup_gen (d1 : D1) (d2 : D2) (i : nat) : nat :=
    let block := i / sz2 in
    let start := block * sz2 in
    entry array1 d1 (block / k) + entry array2 d2 block + bcount b start (i - start) s.

  (** What the directories should hold. *)
  Local Definition first_entry (big : nat) : nat := rank b (big * k * sz2) s.
  Local Definition second_entry (block : nat) : nat := bcount b (block / k * k * sz2) (block mod k * sz2) s.

  Hypothesis k_positive : 0 < k.

  Lemma entries_add block : first_entry (block / k) + second_entry block = rank b (block * sz2) s.
  Proof using k_positive.
    unfold first_entry, second_entry. rewrite <- rank_add. f_equal.
    rewrite (Nat.div_mod block k) at 3; lia.
  Qed.

  Lemma scan_tabulates todo : forall last room within,
    last mod k + room + 1 = k ->
    first_entry (last / k) + within = rank b (S last * sz2) s ->
    scan todo (S last) room (first_entry (last / k)) within
      (tabulate array1 first_entry (S (last / k))) (tabulate array2 second_entry (S last))
    = (tabulate array1 first_entry (S ((todo + last) / k)), tabulate array2 second_entry (S (todo + last))).
  Proof using k_positive.
    induction todo as [| todo IH]; intros last room within fill sum; [reflexivity |].
    pose proof (Nat.div_mod last k ltac:(lia)) as parts.
    pose proof (entries_add (S last)) as entries.
    pose proof (rank_add b (S last * sz2) sz2 s) as next.
    replace (S last * sz2 + sz2) with (S (S last) * sz2) in next by lia.
    rewrite Nat.add_succ_comm. cbn [scan]. destruct room as [| room].
    - assert (big : S (last / k) = S last / k) by (apply Nat.div_unique with 0; lia).
      assert (small : 0 = S last mod k) by (apply Nat.mod_unique with (S (last / k)); lia).
      assert (zero : second_entry (S last) = 0) by (unfold second_entry; now rewrite <- small).
      rewrite <- (IH (S last) (k - 1) (bcount b (S last * sz2) sz2 s)) by lia.
      replace (first_entry (last / k) + within) with (first_entry (S last / k)) by lia.
      rewrite <- big. cbn [tabulate]. now rewrite zero.
    - assert (big : last / k = S last / k) by (apply Nat.div_unique with (S (last mod k)); lia).
      assert (small : S (last mod k) = S last mod k) by (apply Nat.mod_unique with (last / k); lia).
      rewrite big in sum |- *.
      rewrite <- (IH (S last) room (within + bcount b (S last * sz2) sz2 s)) by lia.
      cbn [tabulate]. now replace (second_entry (S last)) with within by lia.
  Qed.

  Lemma rank_init_gen_tabulates :
    rank_init_gen
    = (tabulate array1 first_entry (S (bsize s / sz2 / k)), tabulate array2 second_entry (S (bsize s / sz2))).
  Proof using k_positive.
    pose proof (scan_tabulates (bsize s / sz2) 0 (k - 1) (bcount b 0 sz2 s)) as rest.
    rewrite Nat.add_0_r, Nat.mul_1_l, Nat.div_0_l, Nat.mod_0_l in rest by lia.
    rewrite <- rest by (reflexivity || lia).
    cbn [tabulate]. unfold second_entry. now rewrite Nat.mod_0_l by lia.
  Qed.

  Theorem rank_lookup_gen_correct i :
    0 < sz2 -> holds_up_to array1 (bsize s / sz2 * sz2) -> holds_up_to array2 ((k - 1) * sz2) -> i <= bsize s ->
    rank_lookup_gen (fst rank_init_gen) (snd rank_init_gen) i = rank b i s.
  Proof using k_positive.
    intros sz2_positive holds1 holds2 in_range.
    rewrite rank_init_gen_tabulates. unfold rank_lookup_gen, fst, snd.
    assert (block_in_range : i / sz2 <= bsize s / sz2) by (apply Nat.div_le_mono; lia).
    rewrite holds1, holds2.
    - rewrite entries_add, <- rank_add. f_equal. pose proof (Nat.mul_div_le i sz2). lia.
    - lia.
    - eapply Nat.le_trans; [apply bcount_le | apply Nat.mul_le_mono_r].
      pose proof (Nat.mod_upper_bound (i / sz2) k). lia.
    - apply Nat.lt_succ_r, Nat.div_le_mono; lia.
    - eapply Nat.le_trans; [apply rank_le | apply Nat.mul_le_mono_r].
      pose proof (Nat.mul_div_le (i / sz2) k). lia.
  Qed.
End Generic.

(** Numbers of [width] bits, side by side in a bitstring. *)
Local Definition packed (width : nat) : store bits :=
  {| empty := bnil; push d n := bappend d (bword width n); entry d i := getword (i * width) width d |}.

(** The bits that it takes to store any number up to [most]; at least one. *)
Local Definition width_for (most : nat) : nat := S (Nat.log2 most).

Lemma width_for_fits most : most < 2 ^ width_for most.
Proof. destruct most; [simpl; lia | apply Nat.log2_spec; lia]. Qed.

Lemma packed_size width f count : bsize (tabulate (packed width) f count) = count * width.
Proof.
  induction count as [| count IH]; [reflexivity |].
  cbn [tabulate push packed]. rewrite bsize_bappend, bsize_bword, IH. lia.
Qed.

Lemma packed_holds most : holds_up_to (packed (width_for most)) most.
Proof.
  pose proof (width_for_fits most) as room. set (width := width_for most) in *.
  intros f count i in_range fits. induction count as [| count IH]; [lia |].
  cbn [tabulate push entry packed] in *. destruct (Nat.eq_dec i count) as [-> | earlier].
  - rewrite <- (packed_size width f count). apply getword_bword. lia.
  - rewrite getword_bappend; [apply IH; lia | rewrite packed_size; nia].
Qed.

(** Both [k] and [sz2], for [n] bits: one more than the number of binary digits of [n]. *)
Definition block_size (n : nat) : nat := match n with 0 => 1 | _ => S (S (Nat.log2 n)) end.

Lemma block_size_positive n : 0 < block_size n.
Proof. destruct n; simpl; lia. Qed.

(* @opaque *)
Record rank_index := {
  query_bit : bool;
  input_bits : bits;
  index_block_size : nat;
  first_width : nat;
  second_width : nat;
  first_directory : bits;
  second_directory : bits
}.

(** Builds the directories that count the bit [b] in [s], in linear time. *)
Definition rank_init (b : bool) (s : bits) : rank_index :=
  let m := block_size (bsize s) in
  let w1 := width_for (bsize s / m * m) in
  let w2 := width_for ((m - 1) * m) in
  let directories := rank_init_gen (packed w1) (packed w2) m m b s in
  {| query_bit := b; input_bits := s; index_block_size := m; first_width := w1; second_width := w2;
     first_directory := fst directories; second_directory := snd directories |}.

(** How many of the first [i] bits are the index's bit, in constant time. *)
Definition rank_lookup (index : rank_index) (i : nat) : nat :=
  let m := index_block_size index in
  let s := input_bits index in
  rank_lookup_gen (packed (first_width index)) (packed (second_width index)) m m (query_bit index) s
    (first_directory index) (second_directory index) (Nat.min i (bsize s)).

Theorem rank_lookup_correct b s i : rank_lookup (rank_init b s) i = rank b i s.
Proof.
  transitivity (rank b (Nat.min i (bsize s)) s); [| apply bcount_past_end].
  apply rank_lookup_gen_correct; auto using block_size_positive, packed_holds, Nat.le_min_r.
Qed.

(** Just [n], after prefetching what the lookups of the first [count] positions will read. *)
Local Fixpoint prefetch (index : rank_index) (count : nat) (positions : list nat) (n : nat) : nat :=
  match count, positions with
  | S fewer, i :: rest =>
      let entry_start := i / index_block_size index * second_width index in
      prefetch index fewer rest (bprefetch (input_bits index) i (bprefetch (second_directory index) entry_start n))
  | _, _ => n
  end.

Lemma prefetch_is_identity index count positions n : prefetch index count positions n = n.
Proof. revert positions. induction count as [| count IH]; intros [| i rest]; simpl; auto. Qed.

(** The first [ready] positions have been prefetched. *)
Local Fixpoint lookups_from (index : rank_index) (ready : nat) (positions : list nat) : list nat :=
  match positions, ready with
  | nil, _ => nil
  | i :: rest, 0 => rank_lookup index (prefetch index 256 positions i) :: lookups_from index 255 rest
  | i :: rest, S fewer => rank_lookup index i :: lookups_from index fewer rest
  end.

(** Many at once. On an index that is larger than the cache this is faster, since the cache misses overlap. *)
Definition rank_lookups (index : rank_index) (positions : list nat) : list nat := lookups_from index 0 positions.

Corollary rank_lookups_correct b s positions :
  rank_lookups (rank_init b s) positions = map (fun i => rank b i s) positions.
Proof.
  unfold rank_lookups. generalize 0.
  induction positions as [| i rest IH]; intros [| ready]; cbn [lookups_from map];
    now rewrite ?prefetch_is_identity, ?rank_lookup_correct, ?IH.
Qed.

Theorem first_directory_size b s :
  let n := bsize s in
  let m := block_size n in
  bsize (first_directory (rank_init b s)) = S (n / m / m) * width_for (n / m * m).
Proof.
  cbn [first_directory rank_init]. rewrite rank_init_gen_tabulates by apply block_size_positive. apply packed_size.
Qed.

Theorem second_directory_size b s :
  let n := bsize s in
  let m := block_size n in
  bsize (second_directory (rank_init b s)) = S (n / m) * width_for ((m - 1) * m).
Proof.
  cbn [second_directory rank_init]. rewrite rank_init_gen_tabulates by apply block_size_positive. apply packed_size.
Qed.

(** About n / log n. *)
Corollary first_directory_bound b s :
  let n := bsize s in
  let m := block_size n in
  bsize (first_directory (rank_init b s)) <= n / m + m.
Proof.
  intros n m. rewrite first_directory_size. fold n. fold m.
  assert (positive : 0 < m) by apply block_size_positive.
  assert (narrow : width_for (n / m * m) <= m).
  { apply Nat.le_trans with (width_for n).
    - apply le_n_S, Nat.log2_le_mono. pose proof (Nat.mul_div_le n m). lia.
    - unfold m, width_for, block_size. destruct n; auto. }
  eapply Nat.le_trans; [apply Nat.mul_le_mono_l, narrow |].
  pose proof (Nat.mul_div_le (n / m) m). lia.
Qed.

(** About 2 n log (log n) / log n. *)
Corollary second_directory_bound b s :
  let n := bsize s in
  let m := block_size n in
  bsize (second_directory (rank_init b s)) <= S (n / m) * (2 * S (Nat.log2 m)).
Proof.
  intros n m. rewrite second_directory_size. fold n. fold m. apply Nat.mul_le_mono_l. unfold width_for.
  pose proof (Nat.log2_mul_above (m - 1) m). pose proof (Nat.log2_le_mono (m - 1) m). lia.
Qed.

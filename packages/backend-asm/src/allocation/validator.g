(* The check that every colouring must pass, and a proof that it decides the three conditions of a correct one. *)
Require Import Bool List NArith PArith.
Import ListNotations.

Inductive class := Int | Float.

Inductive location :=
| Register (bank : class) (index : N)
| Slot (bank : class) (index : N).

(** A pseudo-register, with the pseudo-registers and the machine registers that it interferes with. *)
Record node := { name : positive; wanted : class; neighbours : list positive; excluded : list location }.

Definition colouring := list (positive * location).

(* The specification. *)

Definition class_of (l : location) : class := match l with Register c _ | Slot c _ => c end.

Fixpoint colour (phi : colouring) (r : positive) : option location :=
  match phi with
  | [] => None
  | (s, l) :: rest => if Pos.eqb r s then Some l else colour rest r
  end.

Definition correct (graph : list node) (phi : colouring) : Prop :=
  forall n, In n graph -> exists l, colour phi (name n) = Some l
    /\ (forall r, In r (neighbours n) -> colour phi r <> Some l)
    /\ ~ In l (excluded n)
    /\ class_of l = wanted n.

(* The validator, which looks colours up in a binary trie. *)

Inductive trie := Empty | Fork (zero : trie) (here : option location) (one : trie).

Fixpoint get (t : trie) (r : positive) : option location :=
  match t with
  | Empty => None
  | Fork zero here one => match r with xH => here | xO s => get zero s | xI s => get one s end
  end.

Fixpoint put (r : positive) (l : location) (t : trie) : trie :=
  let '(zero, here, one) := match t with Empty => (Empty, None, Empty) | Fork a b c => (a, b, c) end in
  match r with
  | xH => Fork zero (Some l) one
  | xO s => Fork (put s l zero) here one
  | xI s => Fork zero here (put s l one)
  end.

Fixpoint table (phi : colouring) : trie :=
  match phi with [] => Empty | (r, l) :: rest => put r l (table rest) end.

Definition same_class (a b : class) : bool :=
  match a, b with Int, Int | Float, Float => true | _, _ => false end.

Definition differ (a b : location) : bool :=
  match a, b with
  | Register c i, Register d j | Slot c i, Slot d j => negb (same_class c d && N.eqb i j)
  | _, _ => true
  end.

Definition avoids (t : trie) (l : location) (r : positive) : bool :=
  match get t r with Some other => differ l other | None => true end.

Definition check (t : trie) (n : node) : bool :=
  match get t (name n) with
  | Some l =>
      forallb (avoids t l) (neighbours n) && (forallb (differ l) (excluded n) && same_class (class_of l) (wanted n))
  | None => false
  end.

Definition validate (graph : list node) (phi : colouring) : bool := forallb (check (table phi)) graph.

(* The proof. *)

Lemma get_put : forall s r l t, get (put s l t) r = if Pos.eqb r s then Some l else get t r.
Proof. induction s; intros [r | r |] l [| zero here one]; simpl; rewrite ?IHs; reflexivity. Qed.

Lemma get_table : forall phi r, get (table phi) r = colour phi r.
Proof. induction phi as [| [s l] rest IH]; intro r; simpl; rewrite ?get_put, ?IH; reflexivity. Qed.

Lemma same_class_spec : forall a b, same_class a b = true <-> a = b.
Proof. intros [] []; simpl; split; congruence. Qed.

Lemma differ_spec : forall a b, differ a b = true <-> a <> b.
Proof. intros [[] i | [] i] [[] j | [] j]; simpl; destruct (N.eqb_spec i j); simpl; split; congruence. Qed.

Lemma avoids_spec : forall phi l r, avoids (table phi) l r = true <-> colour phi r <> Some l.
Proof.
  intros. unfold avoids. rewrite get_table.
  destruct (colour phi r); rewrite ?differ_spec; split; congruence.
Qed.

Theorem validate_decides : forall graph phi, validate graph phi = true <-> correct graph phi.
Proof.
  intros. unfold validate, correct, check. rewrite forallb_forall.
  split; intros H n Hn; specialize (H n Hn); rewrite get_table in *.
  - destruct (colour phi (name n)) as [l |]; [exists l | discriminate].
    rewrite !andb_true_iff, !forallb_forall, same_class_spec in H. destruct H as (apart & allowed & classed).
    repeat split; trivial.
    + intros r Hr. apply avoids_spec, apart, Hr.
    + intro Hl. apply allowed, differ_spec in Hl. congruence.
  - destruct H as (l & -> & apart & allowed & classed).
    rewrite !andb_true_iff, !forallb_forall, same_class_spec. repeat split; trivial.
    + intros r Hr. apply avoids_spec, apart, Hr.
    + intros other Hother. apply differ_spec. congruence.
Qed.

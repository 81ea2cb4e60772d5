(* Strings: lists of bytes. *)
Require Import Coq.Arith.Arith Coq.Bool.Bool Coq.Strings.Ascii.

Inductive string : Set := EmptyString : string | String : ascii -> string -> string.

Declare Scope string_scope.
Delimit Scope string_scope with string.
Bind Scope string_scope with string.
Arguments String _%char _%string.
Arguments string_rect P%function _ _%function _%string.
Arguments string_rec P%function _ _%function _%string.
Arguments string_ind P%function _ _%function _%string.

Fixpoint length (s : string) : nat := match s with EmptyString => 0 | String _ rest => S (length rest) end.

Fixpoint append (s1 s2 : string) {struct s1} : string :=
  match s1 with EmptyString => s2 | String c rest => String c (append rest s2) end.
Notation "x ++ y" := (append x y) (at level 60, right associativity) : string_scope.

Fixpoint concat (sep : string) (ls : list string) {struct ls} : string :=
  match ls with
  | nil => EmptyString
  | cons part rest => match rest with nil => part | cons _ _ => append part (append sep (concat sep rest)) end
  end.

Fixpoint list_ascii_of_string (s : string) : list ascii :=
  match s with EmptyString => nil | String c rest => cons c (list_ascii_of_string rest) end.
Fixpoint string_of_list_ascii (s : list ascii) : string :=
  match s with nil => EmptyString | cons c rest => String c (string_of_list_ascii rest) end.

Definition string_of_list_byte (s : list Byte.byte) : string := string_of_list_ascii (List.map ascii_of_byte s).
Definition list_byte_of_string (s : string) : list Byte.byte := List.map byte_of_ascii (list_ascii_of_string s).

Lemma string_of_list_ascii_of_string s : string_of_list_ascii (list_ascii_of_string s) = s. Admitted.
Lemma list_ascii_of_string_of_list_ascii s : list_ascii_of_string (string_of_list_ascii s) = s. Admitted.

(** * Comparison *)

Fixpoint eqb (s1 s2 : string) {struct s1} : bool :=
  match s1 with
  | EmptyString => match s2 with EmptyString => true | String _ _ => false end
  | String a p => match s2 with EmptyString => false | String b q => if Ascii.eqb a b then eqb p q else false end
  end.

Fixpoint compare (s1 s2 : string) {struct s1} : comparison :=
  match s1 with
  | EmptyString => match s2 with EmptyString => Eq | String _ _ => Lt end
  | String a p =>
    match s2 with EmptyString => Gt | String b q => match Ascii.compare a b with Eq => compare p q | Lt => Lt | Gt => Gt end end
  end.

Definition ltb (s1 s2 : string) : bool := match compare s1 s2 with Lt => true | _ => false end.
Definition leb (s1 s2 : string) : bool := match compare s1 s2 with Gt => false | _ => true end.

Notation "x =? y" := (eqb x y) (at level 70) : string_scope.
Notation "x ?= y" := (compare x y) (at level 70) : string_scope.
Notation "x <? y" := (ltb x y) (at level 70) : string_scope.
Notation "x <=? y" := (leb x y) (at level 70) : string_scope.

Lemma eqb_refl x : eqb x x = true. Admitted.
Lemma eqb_sym x y : eqb x y = eqb y x. Admitted.
Lemma eqb_eq x y : eqb x y = true <-> x = y. Admitted.
Lemma eqb_neq x y : eqb x y = false <-> x <> y. Admitted.

Definition eqb_spec (s1 s2 : string) : reflect (s1 = s2) (eqb s1 s2).
Proof (iff_reflect _ _ (iff_sym (eqb_eq s1 s2))).

Fixpoint string_dec (s1 s2 : string) {struct s1} : {s1 = s2} + {s1 <> s2} :=
  let differ (a b : string) (test : eqb a b = false) : {a = b} + {a <> b} := right (proj1 (eqb_neq a b) test) in
  match s1 with
  | EmptyString =>
    match s2 with EmptyString => left Logic.eq_refl | String b q => differ EmptyString (String b q) Logic.eq_refl end
  | String a p =>
    match s2 with
    | EmptyString => differ (String a p) EmptyString Logic.eq_refl
    | String b q =>
      let first (s : string) := match s with EmptyString => a | String c _ => c end in
      let rest (s : string) := match s with EmptyString => p | String _ r => r end in
      match ascii_dec a b with
      | left heads =>
        match string_dec p q with
        | left tails => left (eq_trans (f_equal (fun c => String c p) heads) (f_equal (String b) tails))
        | right tails => right (fun same : String a p = String b q => tails (f_equal rest same))
        end
      | right heads => right (fun same : String a p = String b q => heads (f_equal first same))
      end
    end
  end.

(** * Parts *)

Fixpoint get (n : nat) (s : string) {struct s} : option ascii :=
  match s with EmptyString => None | String c rest => match n with O => Some c | S index => get index rest end end.

(* At most [m] characters, from position [n] on. *)
Fixpoint substring (n m : nat) (s : string) {struct s} : string :=
  match n with
  | O =>
    match m with
    | O => EmptyString
    | S more => match s with EmptyString => s | String c rest => String c (substring O more rest) end
    end
  | S skip => match s with EmptyString => s | String _ rest => substring skip m rest end
  end.

Fixpoint prefix (s1 s2 : string) {struct s2} : bool :=
  match s1 with
  | EmptyString => true
  | String a p => match s2 with EmptyString => false | String b q => if ascii_dec a b then prefix p q else false end
  end.

(* Where [s1] first occurs in [s2], from position [n] on. *)
Fixpoint index (n : nat) (s1 s2 : string) {struct s2} : option nat :=
  let one_later (found : option nat) := match found with Some position => Some (S position) | None => None end in
  match s2 with
  | EmptyString => match n, s1 with O, EmptyString => Some O | _, _ => None end
  | String _ rest =>
    match n with
    | O => if prefix s1 s2 then Some O else one_later (index O s1 rest)
    | S skip => one_later (index skip s1 rest)
    end
  end.

Definition findex (n : nat) (s1 s2 : string) : nat := match index n s1 s2 with Some position => position | None => O end.

Module Export StringSyntax.
  String Notation string string_of_list_byte list_byte_of_string : string_scope.
End StringSyntax.

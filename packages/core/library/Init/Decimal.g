(* Numerals in base 10, as lists of digits with the most significant first. *)
Require Import Coq.Init.Notations Coq.Init.Logic Coq.Init.Datatypes Coq.Init.Specif.

Inductive uint : Set :=
| Nil | D0 (_ : uint) | D1 (_ : uint) | D2 (_ : uint) | D3 (_ : uint) | D4 (_ : uint) | D5 (_ : uint) | D6 (_ : uint)
| D7 (_ : uint) | D8 (_ : uint) | D9 (_ : uint).

Variant signed_int : Set := Pos (d : uint) | Neg (d : uint).
Notation int := signed_int.
Notation zero := (D0 Nil).

(* The digits before the point, those after it, and the exponent. *)
Variant decimal : Set :=
| Decimal (i : signed_int) (f : uint)
| DecimalExp (i : signed_int) (f : uint) (e : signed_int).

Declare Scope dec_uint_scope.
Delimit Scope dec_uint_scope with uint.
Bind Scope dec_uint_scope with uint.
Declare Scope dec_int_scope.
Delimit Scope dec_int_scope with int.
Bind Scope dec_int_scope with signed_int.

Fixpoint nb_digits (digits : uint) : nat :=
  match digits with
  | Nil => O
  | D0 d | D1 d | D2 d | D3 d | D4 d | D5 d | D6 d | D7 d | D8 d | D9 d => S (nb_digits d)
  end.

(** * Signs and leading zeros *)

Fixpoint nzhead (d : uint) : uint := match d with D0 rest => nzhead rest | _ => d end.
Definition unorm (d : uint) : uint := match nzhead d with Nil => D0 Nil | trimmed => trimmed end.

Definition norm (d : signed_int) : signed_int :=
  match d with
  | Pos digits => Pos (unorm digits)
  | Neg digits => match nzhead digits with Nil => Pos (D0 Nil) | trimmed => Neg trimmed end
  end.

Definition opp (d : signed_int) : signed_int := match d with Pos digits => Neg digits | Neg digits => Pos digits end.
Definition abs (d : signed_int) : uint := match d with Pos digits => digits | Neg digits => digits end.

(** * Reversing, joining and cutting *)

Fixpoint revapp (digits onto : uint) {struct digits} : uint :=
  match digits with
  | Nil => onto
  | D0 d => revapp d (D0 onto) | D1 d => revapp d (D1 onto) | D2 d => revapp d (D2 onto) | D3 d => revapp d (D3 onto)
  | D4 d => revapp d (D4 onto) | D5 d => revapp d (D5 onto) | D6 d => revapp d (D6 onto) | D7 d => revapp d (D7 onto)
  | D8 d => revapp d (D8 onto) | D9 d => revapp d (D9 onto)
  end.

Definition rev (d : uint) : uint := revapp d Nil.
Definition app (d d' : uint) : uint := revapp (rev d) d'.
Definition app_int (d1 : signed_int) (d2 : uint) : signed_int :=
  match d1 with Pos digits => Pos (app digits d2) | Neg digits => Neg (app digits d2) end.

(* Drops the trailing zeros, and counts them. *)
Definition nztail (d : uint) : uint * nat :=
  let fix strip (reversed : uint) : uint * nat :=
    match reversed with
    | D0 rest => let (kept, count) := strip rest in (kept, S count)
    | _ => (reversed, O)
    end in
  let (kept, count) := strip (rev d) in (rev kept, count).

Definition nztail_int (d : signed_int) : signed_int * nat :=
  match d with
  | Pos digits => let (kept, count) := nztail digits in (Pos kept, count)
  | Neg digits => let (kept, count) := nztail digits in (Neg kept, count)
  end.

Fixpoint del_head (n : nat) (digits : uint) {struct n} : uint :=
  match n with
  | O => digits
  | S more =>
    match digits with
    | Nil => D0 Nil
    | D0 d | D1 d | D2 d | D3 d | D4 d | D5 d | D6 d | D7 d | D8 d | D9 d => del_head more d
    end
  end.

Definition del_tail (n : nat) (d : uint) : uint := rev (del_head n (rev d)).
Definition del_head_int (n : nat) (d : signed_int) : uint :=
  match d with Pos digits => del_head n digits | Neg digits => del_head n digits end.
Definition del_tail_int (n : nat) (d : signed_int) : signed_int :=
  match d with Pos digits => Pos (del_tail n digits) | Neg digits => Neg (del_tail n digits) end.

(* Arithmetic with the least significant digit first. *)
Module Little.
  Fixpoint succ (digits : uint) : uint :=
    match digits with
    | Nil => D1 Nil
    | D0 d => D1 d | D1 d => D2 d | D2 d => D3 d | D3 d => D4 d | D4 d => D5 d | D5 d => D6 d | D6 d => D7 d
    | D7 d => D8 d | D8 d => D9 d | D9 d => D0 (succ d)
    end.

  Fixpoint double (digits : uint) : uint :=
    match digits with
    | Nil => Nil
    | D0 d => D0 (double d) | D1 d => D2 (double d) | D2 d => D4 (double d) | D3 d => D6 (double d)
    | D4 d => D8 (double d) | D5 d => D0 (succ_double d) | D6 d => D2 (succ_double d) | D7 d => D4 (succ_double d)
    | D8 d => D6 (succ_double d) | D9 d => D8 (succ_double d)
    end
  with succ_double (digits : uint) : uint :=
    match digits with
    | Nil => D1 Nil
    | D0 d => D1 (double d) | D1 d => D3 (double d) | D2 d => D5 (double d) | D3 d => D7 (double d)
    | D4 d => D9 (double d) | D5 d => D1 (succ_double d) | D6 d => D3 (succ_double d) | D7 d => D5 (succ_double d)
    | D8 d => D7 (succ_double d) | D9 d => D9 (succ_double d)
    end.
End Little.

Scheme Equality for uint.
Scheme Equality for signed_int.
Scheme Equality for decimal.
Arguments uint_beq : clear scopes.
Arguments uint_eq_dec : clear scopes.
Arguments signed_int_beq : clear scopes.
Arguments signed_int_eq_dec : clear scopes.

Definition uint_of_uint (i : uint) : uint := i.
Definition int_of_int (i : signed_int) : signed_int := i.

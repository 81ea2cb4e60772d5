(* Matches a regular expression by its derivatives, with simplifying constructors. *)
Require Import Arith Bool List ZArith.
Import ListNotations.
Open Scope Z_scope.

Inductive re := Empty | Eps | Sym (c : Z) | Alt (a b : re) | Cat (a b : re) | Star (a : re).

Definition re_dec (a b : re) : {a = b} + {a <> b}.
Proof. decide equality. apply Z.eq_dec. Defined.

Fixpoint nullable (r : re) : bool :=
  match r with
  | Empty | Sym _ => false
  | Eps | Star _ => true
  | Alt a b => nullable a || nullable b
  | Cat a b => nullable a && nullable b
  end.

Fixpoint among (r s : re) : bool :=
  match s with Alt a b => among r a || among r b | _ => if re_dec r s then true else false end.

Definition alt (a b : re) : re :=
  match a, b with Empty, _ => b | _, Empty => a | _, _ => if among a b then b else Alt a b end.

Definition cat (a b : re) : re :=
  match a, b with Empty, _ | _, Empty => Empty | Eps, _ => b | _, Eps => a | _, _ => Cat a b end.

Fixpoint derive (c : Z) (r : re) : re :=
  match r with
  | Empty | Eps => Empty
  | Sym d => if c =? d then Eps else Empty
  | Alt a b => alt (derive c a) (derive c b)
  | Cat a b => if nullable a then alt (cat (derive c a) b) (derive c b) else cat (derive c a) b
  | Star a => cat (derive c a) r
  end.

Definition any := Alt (Sym 0) (Alt (Sym 1) (Sym 2)).
Definition pattern := Cat (Star any) (Cat (Sym 0) (Cat any (Cat any (Cat any (Sym 1))))).

Definition bench (n : Z) : Z :=
  let '(_, _, matches) :=
    Z.iter n (fun '(seed, r, matches) =>
      let r' := derive (seed mod 3) r in
      (seed * 75 mod 65537, r', if nullable r' then matches + 1 else matches)) (1, pattern, 0) in
  matches.

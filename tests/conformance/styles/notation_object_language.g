(* Two object languages in custom entries, one inside the other: regular expressions, and rules that score words. *)
Require Import List ZArith Ascii String Bool.
Import ListNotations.

Inductive regex := Void | Eps | Chr (c : ascii) | Alt (a b : regex) | Cat (a b : regex) | Star (a : regex).

Fixpoint word (s : string) : regex := match s with EmptyString => Eps | String c rest => Cat (Chr c) (word rest) end.
Coercion word : string >-> regex.

Declare Custom Entry re.
Notation "'re:(' e )" := e (e custom re at level 60).
Notation "( e )" := e (in custom re, e at level 60).
Notation "x" := x (in custom re at level 0, x constr at level 0).
Notation "'ε'" := Eps (in custom re).
Notation "a *" := (Star a) (in custom re at level 10).
Notation "a ?" := (Alt Eps a) (in custom re at level 10).
Notation "a b" := (Cat a b) (in custom re at level 40, left associativity).
Notation "a | b" := (Alt a b) (in custom re at level 60, right associativity).
Notation "[ a , .. , b ]" := (Alt a .. (Alt b Void) ..) (in custom re at level 0, a at level 40, b at level 40).

Fixpoint nullable (r : regex) : bool :=
  match r with
  | re:(ε) | re:(_ * ) => true
  | re:(a | b) => nullable a || nullable b
  | re:(a b) => nullable a && nullable b
  | _ => false
  end.

Fixpoint derive (c : ascii) (r : regex) : regex :=
  match r with
  | Chr d => if Ascii.eqb c d then Eps else Void
  | re:(a | b) => Alt (derive c a) (derive c b)
  | re:(a b) => let a' := derive c a in let b' := derive c b in if nullable a then re:(a' b | b') else re:(a' b)
  | re:(a * ) => let a' := derive c a in re:(a' r)
  | _ => Void
  end.

Definition matches (r : regex) (s : string) := nullable (fold_left (fun r c => derive c r) (list_ascii_of_string s) r).

Declare Custom Entry rules.
Notation "'score' {{ r }}" := r (r custom rules at level 90).
Notation "'on' e => n" := (fun s => if matches e s then n else 0)%Z
  (in custom rules at level 10, e custom re at level 60, n constr at level 0).
Notation "a ; b" := (fun s => a s + b s)%Z (in custom rules at level 90, right associativity).

Open Scope string_scope.

Definition bit := re:(["0", "1"]).
Definition points : string -> Z := score {{
  on bit bit* => 1;
  on "1" ("0" | "1")* "0" => 10;
  on ("-")? "ab"* => (-100)
}}.

Definition main : list Z := map points [""; "0"; "110"; "-abab"; "aba"].

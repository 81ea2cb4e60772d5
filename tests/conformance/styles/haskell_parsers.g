(* Haskell style: applicative parser combinators, sections of operators, and a Show class. *)
Require Import Ascii Basics Bool List String ZArith.
Import ListNotations.
Open Scope program_scope.
Open Scope char_scope.
Generalizable Variable a.

Notation "f $ x" := (f x) (at level 99, right associativity, only parsing).

Definition Parser (A : Type) := list ascii -> option (A * list ascii).

Class Functor (f : Type -> Type) := fmap : forall {a b}, (a -> b) -> f a -> f b.
Class Applicative (f : Type -> Type) := {
  applicative_functor :> Functor f;
  pure {a} : a -> f a;
  ap {a b} : f (a -> b) -> f a -> f b
}.
Class Alternative f `{Applicative f} := { empty {a} : f a; choose {a} : f a -> f a -> f a }.

Infix "<$>" := fmap (at level 28, left associativity).
Infix "<*>" := ap (at level 28, left associativity).
Infix "<|>" := choose (at level 30, right associativity).
Notation "x <* y" := (const <$> x <*> y) (at level 28, left associativity).
Notation "x *> y" := ((fun _ b => b) <$> x <*> y) (at level 28, left associativity).

#[export] Instance Parser_Functor : Functor Parser :=
  fun _ _ f p => option_map (fun '(a, rest) => (f a, rest)) ∘ p.
#[export] Instance Parser_Applicative : Applicative Parser := {|
  pure _ a := fun s => Some (a, s);
  ap _ _ pf pa := fun s => match pf s with Some (f, rest) => (f <$> pa) rest | None => None end
|}.
#[export] Instance Parser_Alternative : Alternative Parser := {
  empty _ := const None;
  choose _ p q := fun s => if p s then p s else q s
}.

Fixpoint many {f a} `{Alternative f} (fuel : nat) (p : f a) : f (list a) :=
  match fuel with O => pure [] | S n => cons <$> p <*> many n p <|> pure [] end.
Definition some {f a} `{Alternative f} fuel (p : f a) := cons <$> p <*> many fuel p.

Definition satisfy (ok : ascii -> bool) : Parser ascii :=
  fun s => match s with c :: rest => if ok c then Some (c, rest) else None | [] => None end.
Definition char := satisfy ∘ Ascii.eqb.
Definition code := Z.of_N ∘ N_of_ascii.
Definition digit : Parser Z := (fun c => code c - code "0")%Z <$> satisfy (fun c => (48 <=? code c) && (code c <=? 57))%Z.
Definition number := fold_left (fun n d => 10 * n + d)%Z <$> some 9 digit <*> pure 0%Z.

Inductive json := Null | Number (z : Z) | Array (items : list json).

Fixpoint value (fuel : nat) : Parser json :=
  match fuel with
  | O => empty
  | S n =>
    Number <$> number
    <|> const Null <$> char "n"
    <|> Array <$> (char "[" *> (cons <$> value n <*> many 5 (char "," *> value n) <|> pure []) <* char "]")
  end.

Class Show a := { show : a -> string }.
#[export] Instance Show_list `{Show a} : Show (list a) := { show l := ("(" ++ concat " " (map show l) ++ ")")%string }.
#[export] Instance Show_json : Show json := {
  show := fix go j := match j with
                      | Null => "null"
                      | Number z => if (z <? 10)%Z then "small" else "large"
                      | Array l => @show _ (@Show_list _ {| show := id |}) (map go l)
                      end%string
}.

Fixpoint total (j : json) : Z := match j with Null => 0 | Number z => z | Array l => fold_right (Z.add ∘ total) 0 l end%Z.

Definition main : list Z :=
  flip (@flat_map _ _) ["[1,[20,n,[]],300]"; "12x"; "[1,"]%string $ fun text =>
    match value 4 $ list_ascii_of_string text with
    | Some (j, rest) => [total j; Z.of_nat $ String.length $ show j; Z.of_nat $ List.length rest]
    | None => [(-1)%Z]
    end.

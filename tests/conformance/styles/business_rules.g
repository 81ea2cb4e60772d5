(* Application style: records with update functions, strings, documentation comments and a ledger's invariant. *)
From Coq Require Import Bool List String NArith ZArith Lia.
Import ListNotations.
#[local] Open Scope string_scope.
#[local] Open Scope Z_scope.
Set Default Goal Selector "!".
Set Default Proof Using "Type".

(** An amount in cents. *)
Definition cents := Z.
Bind Scope Z_scope with cents.

Variant currency : Set := EUR | USD | JPY.
Scheme Equality for currency.

Record account : Type := mkAccount {
  owner : string;       (** unique *)
  denomination : currency;
  balance : cents;
  frozen : bool;
}.

Definition with_balance (a : account) (b : cents) := {| owner := a.(owner); denomination := a.(denomination); balance := b; frozen := a.(frozen) |}.
Notation "a <| 'balance' += d |>" := (with_balance a (balance a + d)) (at level 12, left associativity).

Variant failure := NoSuchAccount (name : string) | Frozen | Mismatch (_ _ : currency) | Overdrawn (by_amount : cents).
Variant command := Open (_ : account) | Transfer (from to : string) (amount : cents) | Interest (basis_points : N).

Definition result A : Type := A + failure.
Definition and_then {A B} (r : result A) (f : A -> result B) : result B := match r with inl a => f a | inr e => inr e end.
Notation "'let*' p := r 'in' k" := (and_then r (fun p => k)) (at level 200, p pattern, right associativity).
Definition ensure (ok : bool) (e : failure) : result unit := if ok then inl tt else inr e.

Module Ledger.
  Definition t := list account.

  Definition find (name : string) (l : t) : result account :=
    match List.find (fun a => (a.(owner) =? name)%string) l with
    | Some {| frozen := true |} => inr Frozen
    | Some a => inl a
    | None => inr (NoSuchAccount name)
    end.

  #[local] Definition credit name d : t -> t := map (fun a => if String.eqb (owner a) name then a <| balance += d |> else a).

  Definition apply (l : t) (c : command) : result t :=
    match c with
    | Open a => inl (l ++ [a])%list
    | Transfer from to amount =>
      let* (mkAccount _ c1 available _) := find from l in
      let* b := find to l in
      let* _ := ensure (currency_beq c1 b.(denomination)) (Mismatch c1 b.(denomination)) in
      let* tt := ensure (amount <=? available) (Overdrawn (amount - available)) in
      inl (credit to amount (credit from (- amount) l))
    | Interest 0%N => inl l
    | Interest points => inl (map (fun a => a <| balance += balance a * Z.of_N points / 10_000 |>) l)
    end.

  Definition total (l : t) := fold_right (fun a sum => balance a + sum) 0 l.

  Fact total_nil : total [] = 0. Proof. reflexivity. Qed.
End Ledger.

Definition code (e : failure) : Z :=
  match e with NoSuchAccount "" => -1 | NoSuchAccount _ => -2 | Frozen => -3 | Mismatch (EUR | USD) _ => -4 | Mismatch _ _ => -5 | Overdrawn d => - d end.

Definition replay := fold_left (fun '(l, log) c => match Ledger.apply l c with inl l' => (l', log) | inr e => (l, code e :: log) end).

Definition main : list Z :=
  let (ledger, log) := replay
    [Open (mkAccount "ada" EUR 100_00 false); Open (mkAccount "bo" EUR 0x10 false); Open (mkAccount "cy" JPY 5 false);
     Open {| frozen := true; owner := "di"; balance := 1; denomination := USD |};
     Transfer "ada" "bo" 25_50; Transfer "bo" "ada" 9999; Transfer "cy" "bo" 1; Transfer "ada" "di" 1; Transfer "" "bo" 1;
     Interest 250] ([], []) in
  (Ledger.total ledger :: map balance ledger ++ log)%list.

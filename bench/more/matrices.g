(* Powers of a matrix of lists, over a ring that a class describes. *)
Require Import Arith Bool List ZArith.
Import ListNotations.
Open Scope Z_scope.

Class Ring (A : Type) := { zero : A; add : A -> A -> A; mul : A -> A -> A }.

#[export] Instance modular : Ring Z := { zero := 0; add a b := (a + b) mod 10007; mul a b := a * b mod 10007 }.

Section Matrices.
  Context {A : Type} `{Ring A}.

  Definition dot (u v : list A) : A := fold_left (fun sum '(a, b) => add sum (mul a b)) (combine u v) zero.

  Definition transpose (width : nat) (m : list (list A)) : list (list A) :=
    fold_right (fun row columns => map (fun '(x, column) => x :: column) (combine row columns)) (repeat [] width) m.

  Definition product (a b : list (list A)) : list (list A) :=
    let columns := transpose (length b) b in map (fun row => map (dot row) columns) a.
End Matrices.

Definition bench (n : Z) : Z :=
  let indices := map Z.of_nat (seq 0 40) in
  let m := map (fun i => map (fun j => i * i + 3 * j + 1) indices) indices in
  fold_left add (concat (Z.iter n (product m) m)) 0.

(* Numbers are machine words until they overflow, and exact after that. *)
Require Import ZArith.
Open Scope Z_scope.

(* F(p) and F(p + 1), by doubling along the binary digits of p. *)
Local Fixpoint pair_at (p : positive) : Z * Z :=
  match p with
  | xH => (1, 1)
  | xO q => let '(a, b) := pair_at q in (a * (2 * b - a), a * a + b * b)
  | xI q => let '(a, b) := pair_at q in (a * a + b * b, b * (2 * a + b))
  end.

Definition fibonacci (n : N) : Z :=
  match n with
  | N0 => 0
  | Npos p => fst (pair_at p)
  end.

(* This proof is a term, so Bantam's kernel checks it. Change a digit. *)
Example hundredth : fibonacci 100 = 354224848179261915075 := eq_refl.

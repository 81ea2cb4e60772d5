(* A mathematician's file: Unicode names, big operators, comprehensions and matrices written in rows. *)
Require Import Utf8 List ZArith.
Import ListNotations.
Local Open Scope Z_scope.

Notation ℤ := Z.
Notation ℕ := nat.

Definition interval (a b : ℤ) : list ℤ := map (λ i, a + Z.of_nat i) (seq 0 (Z.to_nat (b - a + 1))).
Notation "⟦ a , b ⟧" := (interval a b).
Notation "∑ i ∈ s , e" := (fold_right (λ i acc, e + acc) 0 s) (at level 45, i name, s at level 50, e at level 45).
Notation "∏ i ∈ s , e" := (fold_right (λ i acc, e * acc) 1 s) (at level 45, i name, s at level 50, e at level 45).
Notation "⦃ e ∣ x ← s ⦄" := (map (λ x, e) s) (x pattern).
Notation "⦃ e ∣ x ← s , c ⦄" := (map (λ x, e) (filter (λ x, c) s)) (x pattern).
Notation "x ²" := (x * x) (at level 2).
Notation "n !" := (∏ k ∈ ⟦1, n⟧, k) (at level 2).
Notation "⌊ a ⁄ b ⌋" := (a / b).
Infix "×" := list_prod (at level 40, left associativity).

Definition φ (n : ℤ) : ℤ := ∑ k ∈ ⟦1, n⟧, (if Z.gcd k n =? 1 then 1 else 0).
Definition σ₁ (n : ℤ) : ℤ := ∑ d ∈ ⦃ d ∣ d ← ⟦1, n⟧, n mod d =? 0 ⦄, d.

Lemma σ₁_perfect : ∃ n, n > 1 ∧ σ₁ n = 2 * n.
Proof. exists 6. split; reflexivity. Qed.

Definition Mat := list (list ℤ).
Notation "⟨ x , .. , y ⟩" := (cons x .. (cons y nil) ..).
Notation "⟪ r ; .. ; s ⟫" := (cons r .. (cons s nil) .. : Mat).

Fixpoint transpose (m : Mat) : Mat :=
  match m with
  | [] => []
  | [r] => ⦃ ⟨x⟩ ∣ x ← r ⦄
  | r :: rest => ⦃ x :: c ∣ (x, c) ← combine r (transpose rest) ⦄
  end.
Notation "m ⊺" := (transpose m) (at level 2).

Definition dot (u v : list ℤ) := ∑ p ∈ combine u v, fst p * snd p.
Infix "·" := dot (at level 40).

Reserved Notation "m ↑ n" (at level 30, right associativity).
Fixpoint power (m : Mat) (n : ℕ) : Mat :=
  match n with
  | O => ⟪ ⟨1, 0⟩; ⟨0, 1⟩ ⟫
  | S k => let p := m ↑ k in ⦃ ⦃ r · c ∣ c ← p⊺ ⦄ ∣ r ← m ⦄
  end
where "m ↑ n" := (power m n).

Definition main : list ℤ :=
  [φ 36; σ₁ 28; 20!; ⌊ -7 ⁄ 2 ⌋; ∑ i ∈ ⟦1, 10⟧, i² + 1; - 3²]
  ++ ⦃ 10 * a + b ∣ (a, b) ← ⟦1, 9⟧ × ⟦1, 9⟧, (Z.sqrt (a² + b²))² =? a² + b² ⦄
  ++ concat (⟪ ⟨1, 1⟩; ⟨1, 0⟩ ⟫ ↑ 90).

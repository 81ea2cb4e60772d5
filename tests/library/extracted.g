Require Import Arith NArith ZArith Znumtheory List.
Require Ascii String Vector ByteVector BoolOrder Compare Ndec.
Import ListNotations.
Open Scope Z_scope.

Definition side {A B : Prop} (d : {A} + {B}) : Z := if d then 1 else 0.
Definition half {P Q : Z -> Prop} (d : sig P + sig Q) : list Z :=
  match d with inl (exist _ h _) => [0; h] | inr (exist _ h _) => [1; h] end.
Definition pair {P : Z * Z -> Prop} (p : sig P) : list Z := let (x, y) := proj1_sig p in [x; y].
Definition codes (s : String.string) : list Z := map (fun c => Z.of_N (Ascii.N_of_ascii c)) (String.list_ascii_of_string s).

Definition on_integers (x y : Z) : list Z :=
  [Z.max_case x y (fun _ => Z) 1 0; Z.min_case x y (fun _ => Z) 1 0; Zabs_intro (fun _ => Z) x 1 0;
   side (prime_dec (x + y)); side (prime_dec_aux x y); proj1_sig (Zgcd_spec x y);
   side (Zmin_le_prime_inf x y (Z.min x y) (Z.le_refl _));
   Z_lt_abs_rec (fun _ => Z) (fun n _ => n + y) x]
  ++ half (Z_modulo_2 x) ++ pair (Zsplit2 x)
  ++ (let (u, v, d, _, _) := euclid x y in [u; v; d])
  ++ (let (q, r, _, _, _) := Zdiv_rest_correct x 2 in [q; r])
  ++ match Z.eq_dec y 0 with left _ => [] | right nonzero => pair (Zdiv_eucl_extended nonzero x) end
  ++ match Z_gt_dec y 0 with left above => pair (Zdiv_eucl_exist above x) | right _ => [] end
  ++ match Z_le_dec 0 x with
     | left natural =>
       [natlike_rec (fun _ => Z) y (fun z _ sum => z + sum) x natural;
        natlike_rec2 (fun _ => Z) y (fun z _ sum => z - sum) x natural;
        natlike_rec3 (fun _ => Z) y (fun z _ sum => z * 2 + sum) x natural;
        Z_lt_rec (fun _ => Z) (fun z _ => z * y) x natural; Z_of_nat_set (fun _ => Z) Z.of_nat x natural]
     | right _ => []
     end.

Definition on_naturals (n m : nat) : list Z :=
  [Nat.max_case n m (fun _ => Z) 1 0; Nat.min_case n m (fun _ => Z) 1 0;
   N.max_case (N.of_nat n) (N.of_nat m) (fun _ => Z) 1 0; Pos.min_case (Pos.of_nat n) (Pos.of_nat m) (fun _ => Z) 1 0;
   match Nat.EvenT_OddT_dec n with inl (exist _ h _) => Z.of_nat h | inr (exist _ h _) => - Z.of_nat h end;
   match Ndec.Ndouble_or_double_plus_un (N.of_nat n) with inl (exist _ h _) => Z.of_N h | inr (exist _ h _) => - Z.of_N h end;
   side (Compare.le_dec n m); side (nth_in_or_default n (seq 0 m) 9%nat);
   match BoolOrder.lt_trichotomy (Nat.odd n) (Nat.odd m) with inleft d => side d | inright _ => 2 end].

Definition table {A} (f : A -> A -> list Z) (values : list A) : list Z := flat_map (fun x => flat_map (f x) values) values.

Definition main : list Z :=
  let word := String.string_of_list_ascii (map Ascii.ascii_of_nat [1; 2; 3]%nat) in
  table on_integers [-12; -7; 0; 1; 4; 9] ++ table on_naturals [0; 1; 2; 5]%nat
  ++ Vector.to_list (Vector.trunc 2 (le_S _ _ (le_n 3)) (Vector.of_list [4; 5; 6; 7]))
  ++ codes (ByteVector.to_string (ByteVector.little_endian_of_string word))
  ++ codes (ByteVector.little_endian_to_string (ByteVector.of_string word)).

(* Multi-word arithmetic and a hash, as a cryptographer builds them from carries. *)
From Coq Require Import ZArith List Uint63.
Import ListNotations.
Local Open Scope uint63_scope.

Fixpoint scale (factor carry : int) (limbs : list int) : list int :=
  match limbs with
  | [] => if is_zero carry then [] else [carry]
  | limb :: rest =>
    let (high, low) := mulc limb factor in
    match low +c carry with C0 sum => sum :: scale factor high rest | C1 sum => sum :: scale factor (succ high) rest end
  end.

Definition factorial (n : nat) := fold_left (fun limbs k => scale (of_Z (Z.of_nat k)) 0 limbs) (seq 1 n) [1].
Definition value (limbs : list int) : Z := fold_right (fun limb high => (to_Z limb + wB * high)%Z) 0%Z limbs.
Definition remainder (limbs : list int) (modulus : int) := fold_right (fun limb high => snd (diveucl_21 high limb modulus)) 0 limbs.

Definition rotate (x n : int) := addmuldiv n x x.
Definition absorb (state word : int) := rotate ((state lxor word) * 1099511628211) 29 + (state >> 7).

Definition main : list Z :=
  value (factorial 45) :: map to_Z
    [remainder (factorial 100) 1000000007; fold_left absorb (factorial 60) 14695981039; gcd 123456789000 987654321000;
     head0 255; tail0 (1 << 40); Uint63.sqrt max_int; - (1); set_digit 0 62 true; if bit 5 2 then 1 else 0].

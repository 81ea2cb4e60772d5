(* Arithmetic on [N]: the cases of zero, around that on [positive]. *)
Require Export Coq.Numbers.BinNums.
Require Import Coq.PArith.BinPos.

Module N.
  Definition t := N.
  Notation pos := Npos.
  Definition zero := N0.
  Definition one := Npos xH.
  Definition two := Npos (xO xH).

  (** * Ring operations *)

  Definition succ_double (n : N) : N := match n with N0 => Npos xH | Npos p => Npos (xI p) end.
  Definition double (n : N) : N := match n with N0 => N0 | Npos p => Npos (xO p) end.
  Definition succ (n : N) : N := match n with N0 => Npos xH | Npos p => Npos (Pos.succ p) end.
  Definition succ_pos (n : N) : positive := match n with N0 => xH | Npos p => Pos.succ p end.
  Definition pred (n : N) : N := match n with N0 => N0 | Npos p => Pos.pred_N p end.

  Definition add (n m : N) : N :=
    match n with N0 => m | Npos p => match m with N0 => n | Npos q => Npos (Pos.add p q) end end.

  Definition sub (n m : N) : N :=
    match n with
    | N0 => N0
    | Npos p => match m with N0 => n | Npos q => match Pos.sub_mask p q with Pos.IsPos r => Npos r | _ => N0 end end
    end.

  Definition mul (n m : N) : N :=
    match n with N0 => N0 | Npos p => match m with N0 => N0 | Npos q => Npos (Pos.mul p q) end end.

  Definition pow (n m : N) : N :=
    match m with N0 => Npos xH | Npos q => match n with N0 => N0 | Npos p => Npos (Pos.pow p q) end end.

  Definition square (n : N) : N := match n with N0 => N0 | Npos p => Npos (Pos.square p) end.

  (** * Order *)

  Definition compare (n m : N) : comparison :=
    match n with
    | N0 => match m with N0 => Eq | Npos _ => Lt end
    | Npos p => match m with N0 => Gt | Npos q => Pos.compare p q end
    end.

  Definition eqb (n m : N) : bool := match n, m with N0, N0 => true | Npos p, Npos q => Pos.eqb p q | _, _ => false end.
  Definition leb (n m : N) : bool := match compare n m with Gt => false | _ => true end.
  Definition ltb (n m : N) : bool := match compare n m with Lt => true | _ => false end.
  Definition min (n m : N) : N := match compare n m with Gt => m | _ => n end.
  Definition max (n m : N) : N := match compare n m with Gt => n | _ => m end.

  (** * Division, roots and logarithms *)

  Definition div2 (n : N) : N :=
    match n with N0 => N0 | Npos (xI p) => Npos p | Npos (xO p) => Npos p | Npos xH => N0 end.
  Definition even (n : N) : bool := match n with N0 => true | Npos (xO _) => true | _ => false end.
  Definition odd (n : N) : bool := negb (even n).

  Definition log2 (n : N) : N :=
    match n with N0 => N0 | Npos (xI p) => Npos (Pos.size p) | Npos (xO p) => Npos (Pos.size p) | Npos xH => N0 end.
  Definition size (n : N) : N := match n with N0 => N0 | Npos p => Npos (Pos.size p) end.
  Definition size_nat (n : N) : nat := match n with N0 => O | Npos p => Pos.size_nat p end.

  (* Long division. *)
  Fixpoint pos_div_eucl (a : positive) (b : N) {struct a} : N * N :=
    let next_bit (q r : N) := if leb b r then (succ_double q, sub r b) else (double q, r) in
    match a with
    | xI high => let (q, r) := pos_div_eucl high b in next_bit q (succ_double r)
    | xO high => let (q, r) := pos_div_eucl high b in next_bit q (double r)
    | xH => match b with Npos xH => (Npos xH, N0) | _ => (N0, Npos xH) end
    end.

  Definition div_eucl (a b : N) : N * N :=
    match a with N0 => (N0, N0) | Npos p => match b with N0 => (N0, a) | Npos _ => pos_div_eucl p b end end.
  Definition div (a b : N) : N := fst (div_eucl a b).
  Definition modulo (a b : N) : N := snd (div_eucl a b).

  Definition gcd (a b : N) : N :=
    match a with N0 => b | Npos p => match b with N0 => a | Npos q => Npos (Pos.gcd p q) end end.

  Definition ggcd (a b : N) : N * (N * N) :=
    match a with
    | N0 => (b, (N0, Npos xH))
    | Npos p =>
      match b with
      | N0 => (a, (Npos xH, N0))
      | Npos q => let '(g, (u, v)) := Pos.ggcd p q in (Npos g, (Npos u, Npos v))
      end
    end.

  Definition sqrtrem (n : N) : N * N :=
    match n with
    | N0 => (N0, N0)
    | Npos p => match Pos.sqrtrem p with (root, Pos.IsPos r) => (Npos root, Npos r) | (root, _) => (Npos root, N0) end
    end.
  Definition sqrt (n : N) : N := match n with N0 => N0 | Npos p => Npos (Pos.sqrt p) end.

  (** * Bits *)

  Definition lor (n m : N) : N :=
    match n with N0 => m | Npos p => match m with N0 => n | Npos q => Npos (Pos.lor p q) end end.
  Definition land (n m : N) : N := match n with N0 => N0 | Npos p => match m with N0 => N0 | Npos q => Pos.land p q end end.
  Definition ldiff (n m : N) : N := match n with N0 => N0 | Npos p => match m with N0 => n | Npos q => Pos.ldiff p q end end.
  Definition lxor (n m : N) : N := match n with N0 => m | Npos p => match m with N0 => n | Npos q => Pos.lxor p q end end.

  Definition shiftl_nat (a : N) := nat_rect (fun _ => N) a (fun _ => double).
  Definition shiftr_nat (a : N) := nat_rect (fun _ => N) a (fun _ => div2).
  Definition shiftl (a n : N) : N := match a with N0 => N0 | Npos p => Npos (Pos.shiftl p n) end.
  Definition shiftr (a n : N) : N := match n with N0 => a | Npos count => Pos.iter div2 a count end.

  Definition testbit_nat (a : N) : nat -> bool := match a with N0 => fun _ => false | Npos p => Pos.testbit_nat p end.
  Definition testbit (a n : N) : bool := match a with N0 => false | Npos p => Pos.testbit p n end.

  (** * Conversions *)

  Definition to_nat (n : N) : nat := match n with N0 => O | Npos p => Pos.to_nat p end.
  Definition of_nat (n : nat) : N := match n with O => N0 | S p => Npos (Pos.of_succ_nat p) end.

  Definition iter (n : N) {A : Type} (f : A -> A) (x : A) : A := match n with N0 => x | Npos count => Pos.iter f x count end.

  Definition of_uint (d : Decimal.uint) : N := Pos.of_uint d.
  Definition of_int (d : Decimal.signed_int) : option N :=
    match Decimal.norm d with Decimal.Pos digits => Some (of_uint digits) | Decimal.Neg _ => None end.
  Definition to_uint (n : N) : Decimal.uint := match n with N0 => Decimal.zero | Npos p => Pos.to_uint p end.
  Definition to_int (n : N) : Decimal.signed_int := Decimal.Pos (to_uint n).

  Definition of_hex_uint (d : Hexadecimal.uint) : N := Pos.of_hex_uint d.
  Definition of_hex_int (d : Hexadecimal.signed_int) : option N :=
    match Hexadecimal.norm d with Hexadecimal.Pos digits => Some (of_hex_uint digits) | Hexadecimal.Neg _ => None end.
  Definition to_hex_uint (n : N) : Hexadecimal.uint := match n with N0 => Hexadecimal.zero | Npos p => Pos.to_hex_uint p end.
  Definition to_hex_int (n : N) : Hexadecimal.signed_int := Hexadecimal.Pos (to_hex_uint n).

  Definition of_num_uint (d : Number.uint) : N :=
    match d with Number.UIntDecimal digits => of_uint digits | Number.UIntHexadecimal digits => of_hex_uint digits end.
  Definition of_num_int (d : Number.signed_int) : option N :=
    match d with Number.IntDecimal digits => of_int digits | Number.IntHexadecimal digits => of_hex_int digits end.
  Definition to_num_uint (n : N) : Number.uint := Number.UIntDecimal (to_uint n).
  Definition to_num_hex_uint (n : N) : Number.uint := Number.UIntHexadecimal (to_hex_uint n).
  Definition to_num_int (n : N) : Number.signed_int := Number.IntDecimal (to_int n).
  Definition to_num_hex_int (n : N) : Number.signed_int := Number.IntHexadecimal (to_hex_int n).
End N.

Number Notation N N.of_num_uint N.to_num_hex_uint : hex_N_scope.
Number Notation N N.of_num_uint N.to_num_uint : N_scope.

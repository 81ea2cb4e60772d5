(* Arithmetic on [Z]: the cases of the signs, around that on [positive] and [N]. *)
Require Export Coq.Numbers.BinNums.
Require Import Coq.PArith.BinPos Coq.NArith.BinNat.

Module Z.
  Definition t := Z.
  Notation pos := Zpos.
  Notation neg := Zneg.
  Definition zero := Z0.
  Definition one := Zpos xH.
  Definition two := Zpos (xO xH).

  (** * Ring operations *)

  Definition double (x : Z) : Z := match x with Z0 => Z0 | Zpos p => Zpos (xO p) | Zneg p => Zneg (xO p) end.
  Definition succ_double (x : Z) : Z :=
    match x with Z0 => Zpos xH | Zpos p => Zpos (xI p) | Zneg p => Zneg (Pos.pred_double p) end.
  Definition pred_double (x : Z) : Z :=
    match x with Z0 => Zneg xH | Zpos p => Zpos (Pos.pred_double p) | Zneg p => Zneg (xI p) end.

  Fixpoint pos_sub (x y : positive) {struct y} : Z :=
    match x with
    | xI p => match y with xI q => double (pos_sub p q) | xO q => succ_double (pos_sub p q) | xH => Zpos (xO p) end
    | xO p => match y with xI q => pred_double (pos_sub p q) | xO q => double (pos_sub p q) | xH => Zpos (Pos.pred_double p) end
    | xH => match y with xI q => Zneg (xO q) | xO q => Zneg (Pos.pred_double q) | xH => Z0 end
    end.

  Definition add (x y : Z) : Z :=
    match x with
    | Z0 => y
    | Zpos p => match y with Z0 => x | Zpos q => Zpos (Pos.add p q) | Zneg q => pos_sub p q end
    | Zneg p => match y with Z0 => x | Zpos q => pos_sub q p | Zneg q => Zneg (Pos.add p q) end
    end.

  Definition opp (x : Z) : Z := match x with Z0 => Z0 | Zpos p => Zneg p | Zneg p => Zpos p end.
  Definition succ (x : Z) : Z := add x (Zpos xH).
  Definition pred (x : Z) : Z := add x (Zneg xH).
  Definition sub (x y : Z) : Z := add x (opp y).

  Definition mul (x y : Z) : Z :=
    match x with
    | Z0 => Z0
    | Zpos p => match y with Z0 => Z0 | Zpos q => Zpos (Pos.mul p q) | Zneg q => Zneg (Pos.mul p q) end
    | Zneg p => match y with Z0 => Z0 | Zpos q => Zneg (Pos.mul p q) | Zneg q => Zpos (Pos.mul p q) end
    end.

  Definition pow_pos (x : Z) : positive -> Z := Pos.iter (mul x) (Zpos xH).
  Definition pow (x y : Z) : Z := match y with Z0 => Zpos xH | Zpos p => pow_pos x p | Zneg _ => Z0 end.
  Definition square (x : Z) : Z := match x with Z0 => Z0 | Zpos p => Zpos (Pos.square p) | Zneg p => Zpos (Pos.square p) end.

  (** * Order *)

  Definition compare (x y : Z) : comparison :=
    match x with
    | Z0 => match y with Z0 => Eq | Zpos _ => Lt | Zneg _ => Gt end
    | Zpos p => match y with Zpos q => Pos.compare p q | _ => Gt end
    | Zneg p => match y with Zneg q => CompOpp (Pos.compare p q) | _ => Lt end
    end.

  Definition eqb (x y : Z) : bool :=
    match x, y with Z0, Z0 => true | Zpos p, Zpos q => Pos.eqb p q | Zneg p, Zneg q => Pos.eqb p q | _, _ => false end.
  Definition leb (x y : Z) : bool := match compare x y with Gt => false | _ => true end.
  Definition ltb (x y : Z) : bool := match compare x y with Lt => true | _ => false end.
  Definition geb (x y : Z) : bool := match compare x y with Lt => false | _ => true end.
  Definition gtb (x y : Z) : bool := match compare x y with Gt => true | _ => false end.
  Definition max (x y : Z) : Z := match compare x y with Lt => y | _ => x end.
  Definition min (x y : Z) : Z := match compare x y with Gt => y | _ => x end.
  Definition sgn (x : Z) : Z := match x with Z0 => Z0 | Zpos _ => Zpos xH | Zneg _ => Zneg xH end.
  Definition abs (x : Z) : Z := match x with Z0 => Z0 | Zpos p => Zpos p | Zneg p => Zpos p end.

  (** * Conversions *)

  Definition abs_nat (x : Z) : nat := match x with Z0 => O | Zpos p => Pos.to_nat p | Zneg p => Pos.to_nat p end.
  Definition abs_N (x : Z) : N := match x with Z0 => N0 | Zpos p => Npos p | Zneg p => Npos p end.
  Definition to_nat (x : Z) : nat := match x with Zpos p => Pos.to_nat p | _ => O end.
  Definition to_N (x : Z) : N := match x with Zpos p => Npos p | _ => N0 end.
  Definition to_pos (x : Z) : positive := match x with Zpos p => p | _ => xH end.
  Definition of_nat (n : nat) : Z := match n with O => Z0 | S p => Zpos (Pos.of_succ_nat p) end.
  Definition of_N (n : N) : Z := match n with N0 => Z0 | Npos p => Zpos p end.

  Definition iter (n : Z) {A : Type} (f : A -> A) (x : A) : A := match n with Zpos count => Pos.iter f x count | _ => x end.

  (** * Division that rounds down *)

  Fixpoint pos_div_eucl (a : positive) (b : Z) {struct a} : Z * Z :=
    let twice := mul two in
    let next_bit (q r : Z) := if ltb r b then (twice q, r) else (add (twice q) one, sub r b) in
    match a with
    | xI high => let (q, r) := pos_div_eucl high b in next_bit q (add (twice r) one)
    | xO high => let (q, r) := pos_div_eucl high b in next_bit q (twice r)
    | xH => if leb two b then (Z0, one) else (one, Z0)
    end.

  Definition div_eucl (a b : Z) : Z * Z :=
    match a with
    | Z0 => (Z0, Z0)
    | Zpos n =>
      match b with
      | Z0 => (Z0, a)
      | Zpos _ => pos_div_eucl n b
      | Zneg d => let (q, r) := pos_div_eucl n (Zpos d) in match r with Z0 => (opp q, Z0) | _ => (opp (succ q), add b r) end
      end
    | Zneg n =>
      match b with
      | Z0 => (Z0, a)
      | Zpos _ => let (q, r) := pos_div_eucl n b in match r with Z0 => (opp q, Z0) | _ => (opp (succ q), sub b r) end
      | Zneg d => let (q, r) := pos_div_eucl n (Zpos d) in (q, opp r)
      end
    end.

  Definition div (a b : Z) : Z := let (q, _) := div_eucl a b in q.
  Definition modulo (a b : Z) : Z := let (_, r) := div_eucl a b in r.

  Definition div2 (x : Z) : Z :=
    match x with Z0 => Z0 | Zpos xH => Z0 | Zpos p => Zpos (Pos.div2 p) | Zneg p => Zneg (Pos.div2_up p) end.

  (** * Division that rounds towards zero *)

  Definition quotrem (a b : Z) : Z * Z :=
    match a with
    | Z0 => (Z0, Z0)
    | Zpos n =>
      match b with
      | Z0 => (Z0, a)
      | Zpos d => let (q, r) := N.pos_div_eucl n (Npos d) in (of_N q, of_N r)
      | Zneg d => let (q, r) := N.pos_div_eucl n (Npos d) in (opp (of_N q), of_N r)
      end
    | Zneg n =>
      match b with
      | Z0 => (Z0, a)
      | Zpos d => let (q, r) := N.pos_div_eucl n (Npos d) in (opp (of_N q), opp (of_N r))
      | Zneg d => let (q, r) := N.pos_div_eucl n (Npos d) in (of_N q, opp (of_N r))
      end
    end.

  Definition quot (a b : Z) : Z := fst (quotrem a b).
  Definition rem (a b : Z) : Z := snd (quotrem a b).

  Definition quot2 (x : Z) : Z :=
    match x with Z0 => Z0 | Zpos xH => Z0 | Zpos p => Zpos (Pos.div2 p) | Zneg xH => Z0 | Zneg p => Zneg (Pos.div2 p) end.

  (** * Roots, logarithms and divisors *)

  Definition log2 (x : Z) : Z := match x with Zpos (xI p) => Zpos (Pos.size p) | Zpos (xO p) => Zpos (Pos.size p) | _ => Z0 end.
  Definition sqrt (x : Z) : Z := match x with Zpos p => Zpos (Pos.sqrt p) | _ => Z0 end.

  Definition sqrtrem (x : Z) : Z * Z :=
    match x with
    | Zpos p => match Pos.sqrtrem p with (root, Pos.IsPos r) => (Zpos root, Zpos r) | (root, _) => (Zpos root, Z0) end
    | _ => (Z0, Z0)
    end.

  Definition gcd (a b : Z) : Z :=
    match a with
    | Z0 => abs b
    | Zpos p | Zneg p => match b with Z0 => abs a | Zpos q | Zneg q => Zpos (Pos.gcd p q) end
    end.

  Definition ggcd (a b : Z) : Z * (Z * Z) :=
    let signed (first : positive -> Z) (p : positive) :=
      match b with
      | Z0 => (abs a, (sgn a, Z0))
      | Zpos q => let '(g, (u, v)) := Pos.ggcd p q in (Zpos g, (first u, Zpos v))
      | Zneg q => let '(g, (u, v)) := Pos.ggcd p q in (Zpos g, (first u, Zneg v))
      end in
    match a with Z0 => (abs b, (Z0, sgn b)) | Zpos p => signed Zpos p | Zneg p => signed Zneg p end.

  (** * Bits, in two's complement: those of [Zneg p] are the inverse of those of [p - 1] *)

  Definition even (x : Z) : bool := match x with Z0 => true | Zpos (xO _) => true | Zneg (xO _) => true | _ => false end.
  Definition odd (x : Z) : bool := match x with Z0 => false | Zpos (xO _) => false | Zneg (xO _) => false | _ => true end.

  Definition testbit (a n : Z) : bool :=
    match n with
    | Z0 => odd a
    | Zpos index =>
      match a with Z0 => false | Zpos p => Pos.testbit p (Npos index) | Zneg p => negb (N.testbit (Pos.pred_N p) (Npos index)) end
    | Zneg _ => false
    end.

  Definition shiftl (a n : Z) : Z :=
    match n with Z0 => a | Zpos count => Pos.iter (mul two) a count | Zneg count => Pos.iter div2 a count end.
  Definition shiftr (a n : Z) : Z := shiftl a (opp n).

  Local Notation below := Pos.pred_N (only parsing).
  Local Notation inverse bits := (Zneg (N.succ_pos bits)) (only parsing).

  Definition lor (a b : Z) : Z :=
    match a with
    | Z0 => b
    | Zpos p => match b with Z0 => a | Zpos q => Zpos (Pos.lor p q) | Zneg q => inverse (N.ldiff (below q) (Npos p)) end
    | Zneg p =>
      match b with Z0 => a | Zpos q => inverse (N.ldiff (below p) (Npos q)) | Zneg q => inverse (N.land (below p) (below q)) end
    end.

  Definition land (a b : Z) : Z :=
    match a with
    | Z0 => Z0
    | Zpos p => match b with Z0 => Z0 | Zpos q => of_N (Pos.land p q) | Zneg q => of_N (N.ldiff (Npos p) (below q)) end
    | Zneg p =>
      match b with Z0 => Z0 | Zpos q => of_N (N.ldiff (Npos q) (below p)) | Zneg q => inverse (N.lor (below p) (below q)) end
    end.

  Definition ldiff (a b : Z) : Z :=
    match a with
    | Z0 => Z0
    | Zpos p => match b with Z0 => a | Zpos q => of_N (Pos.ldiff p q) | Zneg q => of_N (N.land (Npos p) (below q)) end
    | Zneg p =>
      match b with Z0 => a | Zpos q => inverse (N.lor (below p) (Npos q)) | Zneg q => of_N (N.ldiff (below q) (below p)) end
    end.

  Definition lxor (a b : Z) : Z :=
    match a with
    | Z0 => b
    | Zpos p => match b with Z0 => a | Zpos q => of_N (Pos.lxor p q) | Zneg q => inverse (N.lxor (Npos p) (below q)) end
    | Zneg p =>
      match b with Z0 => a | Zpos q => inverse (N.lxor (below p) (Npos q)) | Zneg q => of_N (N.lxor (below p) (below q)) end
    end.

  (** * Numerals *)

  Definition of_uint (d : Decimal.uint) : Z := of_N (Pos.of_uint d).
  Definition of_int (d : Decimal.signed_int) : Z :=
    match d with Decimal.Pos digits => of_uint digits | Decimal.Neg digits => opp (of_uint digits) end.
  Definition to_int (x : Z) : Decimal.signed_int :=
    match x with
    | Z0 => Decimal.Pos Decimal.zero
    | Zpos p => Decimal.Pos (Pos.to_uint p)
    | Zneg p => Decimal.Neg (Pos.to_uint p)
    end.

  Definition of_hex_uint (d : Hexadecimal.uint) : Z := of_N (Pos.of_hex_uint d).
  Definition of_hex_int (d : Hexadecimal.signed_int) : Z :=
    match d with Hexadecimal.Pos digits => of_hex_uint digits | Hexadecimal.Neg digits => opp (of_hex_uint digits) end.
  Definition to_hex_int (x : Z) : Hexadecimal.signed_int :=
    match x with
    | Z0 => Hexadecimal.Pos Hexadecimal.zero
    | Zpos p => Hexadecimal.Pos (Pos.to_hex_uint p)
    | Zneg p => Hexadecimal.Neg (Pos.to_hex_uint p)
    end.

  Definition of_num_uint (d : Number.uint) : Z :=
    match d with Number.UIntDecimal digits => of_uint digits | Number.UIntHexadecimal digits => of_hex_uint digits end.
  Definition of_num_int (d : Number.signed_int) : Z :=
    match d with Number.IntDecimal digits => of_int digits | Number.IntHexadecimal digits => of_hex_int digits end.
  Definition to_num_int (n : Z) : Number.signed_int := Number.IntDecimal (to_int n).
  Definition to_num_hex_int (n : Z) : Number.signed_int := Number.IntHexadecimal (to_hex_int n).
End Z.

Number Notation Z Z.of_num_int Z.to_num_hex_int : hex_Z_scope.
Number Notation Z Z.of_num_int Z.to_num_int : Z_scope.

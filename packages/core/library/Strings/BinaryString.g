(* Numbers as text in base 2, such as "0b101". The local definitions serve any base 2 ^ width. *)
Require Import Coq.Strings.Ascii Coq.Strings.String Coq.PArith.BinPos Coq.NArith.BinNat.
Require Coq.ZArith.BinInt.

Local Open Scope bool_scope.
Local Open Scope N_scope.

Local Definition digit_value (width : N) (ch : ascii) : option N :=
  let code := N_of_ascii ch in
  let letter := N.lor code 32 in
  let value := if (48 <=? code) && (code <=? 57) then code - 48 else if 97 <=? letter then letter - 87 else 16 in
  if value <? 2 ^ width then Some value else None.

(* [low] is the value of the bits of this digit that came before, and [weight] that of the next bit. *)
Local Definition write (width : N) : positive -> string -> string :=
  let digit (value : N) := String (ascii_of_N (value + if value <? 10 then 48 else 87)) in
  (fix bits (low weight : N) (p : positive) (rest : string) : string :=
     let next (value : N) (more : N -> N -> string -> string) :=
       if 2 * weight =? 2 ^ width then more 0 1 (digit value rest) else more value (2 * weight) rest in
     match p with
     | xI high => next (low + weight) (fun low weight => bits low weight high)
     | xO high => next low (fun low weight => bits low weight high)
     | xH => digit (low + weight) rest
     end) 0 1.

(* A character that is no digit forgets what came before it. *)
Local Definition read (width : N) :=
  fix digits (s : string) (high : N) : N :=
    match s with
    | EmptyString => high
    | String ch rest => digits rest match digit_value width ch with Some value => 2 ^ width * high + value | None => 0 end
    end.

Local Definition append_digits (width : N) (p q : positive) : positive :=
  Pos.add (Pos.shiftl p ((N.size (Npos q) + width - 1) / width * width)) q.

Local Definition print (width : N) (mark : ascii) (n : N) : string :=
  String "0" (String mark match n with N0 => "0"%string | Npos p => write width p EmptyString end).

Local Definition parse (width : N) (mark : ascii) (s : string) : N :=
  match s with
  | String zero (String letter digits) => if Ascii.eqb zero "0" && Ascii.eqb letter mark then read width digits 0 else 0
  | _ => 0
  end.

Local Definition print_signed (unsigned : N -> string) (z : Z) : string :=
  match z with Zneg p => String "-" (unsigned (Npos p)) | _ => unsigned (BinInt.Z.to_N z) end.

Local Definition parse_signed (unsigned : string -> N) (s : string) : Z :=
  match s with
  | String sign rest => if Ascii.eqb sign "-" then BinInt.Z.opp (BinInt.Z.of_N (unsigned rest)) else BinInt.Z.of_N (unsigned s)
  | EmptyString => Z0
  end.

Definition ascii_to_digit : ascii -> option N := digit_value 1.
Definition pos_bin_app : positive -> positive -> positive := append_digits 1.

Module Raw.
  Definition of_pos : positive -> string -> string := write 1.
  Definition to_N : string -> N -> N := read 1.
End Raw.

Definition of_N : N -> string := print 1 "b".
Definition of_pos (p : positive) : string := of_N (Npos p).
Definition of_nat (n : nat) : string := of_N (N.of_nat n).
Definition of_Z : Z -> string := print_signed of_N.

Definition to_N : string -> N := parse 1 "b".
Definition to_pos (s : string) : positive := match to_N s with N0 => xH | Npos p => p end.
Definition to_nat (s : string) : nat := N.to_nat (to_N s).
Definition to_Z : string -> Z := parse_signed to_N.

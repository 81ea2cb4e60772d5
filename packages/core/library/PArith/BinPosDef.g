(* Arithmetic on [positive], a bit at a time. These bodies say what is convertible; running code does not use them. *)
Require Export Coq.Numbers.BinNums.

Notation "p ~ 1" := (xI p) (at level 7, left associativity, format "p '~' '1'") : positive_scope.
Notation "p ~ 0" := (xO p) (at level 7, left associativity, format "p '~' '0'") : positive_scope.

Module Pos.
  Definition t := positive.

  (** * Addition and subtraction *)

  Fixpoint succ (x : positive) : positive := match x with xI p => xO (succ p) | xO p => xI p | xH => xO xH end.

  Fixpoint add (x y : positive) {struct x} : positive :=
    match x with
    | xI p => match y with xI q => xO (add_carry p q) | xO q => xI (add p q) | xH => xO (succ p) end
    | xO p => match y with xI q => xI (add p q) | xO q => xO (add p q) | xH => xI p end
    | xH => match y with xI q => xO (succ q) | xO q => xI q | xH => xO xH end
    end
  with add_carry (x y : positive) {struct x} : positive :=
    match x with
    | xI p => match y with xI q => xI (add_carry p q) | xO q => xO (add_carry p q) | xH => xI (succ p) end
    | xO p => match y with xI q => xO (add_carry p q) | xO q => xI (add p q) | xH => xO (succ p) end
    | xH => match y with xI q => xI (succ q) | xO q => xO (succ q) | xH => xI xH end
    end.

  Fixpoint pred_double (x : positive) : positive :=
    match x with xI p => xI (xO p) | xO p => xI (pred_double p) | xH => xH end.
  Definition pred (x : positive) : positive := match x with xI p => xO p | xO p => pred_double p | xH => xH end.
  Definition pred_N (x : positive) : N := match x with xI p => Npos (xO p) | xO p => Npos (pred_double p) | xH => N0 end.

  (* A difference, of which only the sign is kept when it is not positive. *)
  Inductive mask : Set := IsNul : mask | IsPos : positive -> mask | IsNeg : mask.

  Definition succ_double_mask (x : mask) : mask :=
    match x with IsNul => IsPos xH | IsPos p => IsPos (xI p) | IsNeg => IsNeg end.
  Definition double_mask (x : mask) : mask := match x with IsNul => IsNul | IsPos p => IsPos (xO p) | IsNeg => IsNeg end.
  Definition double_pred_mask (x : positive) : mask :=
    match x with xI p => IsPos (xO (xO p)) | xO p => IsPos (xO (pred_double p)) | xH => IsNul end.
  Definition pred_mask (x : mask) : mask := match x with IsPos xH => IsNul | IsPos p => IsPos (pred p) | _ => IsNeg end.

  Fixpoint sub_mask (x y : positive) {struct y} : mask :=
    match x with
    | xI p => match y with xI q => double_mask (sub_mask p q) | xO q => succ_double_mask (sub_mask p q) | xH => IsPos (xO p) end
    | xO p =>
      match y with
      | xI q => succ_double_mask (sub_mask_carry p q)
      | xO q => double_mask (sub_mask p q)
      | xH => IsPos (pred_double p)
      end
    | xH => match y with xH => IsNul | _ => IsNeg end
    end
  with sub_mask_carry (x y : positive) {struct y} : mask :=
    match x with
    | xI p =>
      match y with
      | xI q => succ_double_mask (sub_mask_carry p q)
      | xO q => double_mask (sub_mask p q)
      | xH => IsPos (pred_double p)
      end
    | xO p =>
      match y with
      | xI q => double_mask (sub_mask_carry p q)
      | xO q => succ_double_mask (sub_mask_carry p q)
      | xH => double_pred_mask p
      end
    | xH => IsNeg
    end.

  Definition sub (x y : positive) : positive := match sub_mask x y with IsPos difference => difference | _ => xH end.

  (** * Products and powers *)

  Fixpoint mul (x y : positive) {struct x} : positive :=
    match x with xI p => add y (xO (mul p y)) | xO p => xO (mul p y) | xH => y end.

  Definition iter {A : Type} (f : A -> A) :=
    fix repeat (x : A) (n : positive) {struct n} : A :=
      match n with xI half => f (repeat (repeat x half) half) | xO half => repeat (repeat x half) half | xH => f x end.

  Definition pow (x : positive) : positive -> positive := iter (mul x) xH.

  Fixpoint square (x : positive) : positive :=
    match x with xI p => xI (xO (add (square p) p)) | xO p => xO (xO (square p)) | xH => xH end.

  Definition div2 (x : positive) : positive := match x with xI p => p | xO p => p | xH => xH end.
  Definition div2_up (x : positive) : positive := match x with xI p => succ p | xO p => p | xH => xH end.

  Fixpoint size_nat (x : positive) : nat := match x with xI p => S (size_nat p) | xO p => S (size_nat p) | xH => S O end.
  Fixpoint size (x : positive) : positive := match x with xI p => succ (size p) | xO p => succ (size p) | xH => xH end.

  (** * Order *)

  (* [r] is how the lower bits compared, which settles a tie. *)
  Fixpoint compare_cont (r : comparison) (x y : positive) {struct y} : comparison :=
    match x with
    | xI p => match y with xI q => compare_cont r p q | xO q => compare_cont Gt p q | xH => Gt end
    | xO p => match y with xI q => compare_cont Lt p q | xO q => compare_cont r p q | xH => Gt end
    | xH => match y with xH => r | _ => Lt end
    end.

  Definition compare : positive -> positive -> comparison := compare_cont Eq.
  Definition min (x y : positive) : positive := match compare x y with Gt => y | _ => x end.
  Definition max (x y : positive) : positive := match compare x y with Gt => x | _ => y end.
  Definition leb (x y : positive) : bool := match compare x y with Gt => false | _ => true end.
  Definition ltb (x y : positive) : bool := match compare x y with Lt => true | _ => false end.

  Fixpoint eqb (x y : positive) {struct y} : bool :=
    match x, y with xI p, xI q => eqb p q | xO p, xO q => eqb p q | xH, xH => true | _, _ => false end.

  (** * Roots and divisors *)

  (* Extends a root and its remainder by two more bits of the radicand, [f] the higher and [g] the lower. *)
  Definition sqrtrem_step (f g : positive -> positive) (state : positive * mask) : positive * mask :=
    match state with
    | (root, IsPos remainder) =>
      if leb (xI (xO root)) (g (f remainder))
      then (xI root, sub_mask (g (f remainder)) (xI (xO root)))
      else (xO root, IsPos (g (f remainder)))
    | (root, _) => (xO root, sub_mask (g (f xH)) (xO (xO xH)))
    end.

  Fixpoint sqrtrem (x : positive) : positive * mask :=
    match x with
    | xI high =>
      match high with xI p => sqrtrem_step xI xI (sqrtrem p) | xO p => sqrtrem_step xO xI (sqrtrem p) | xH => (xH, IsPos (xO xH)) end
    | xO high =>
      match high with xI p => sqrtrem_step xI xO (sqrtrem p) | xO p => sqrtrem_step xO xO (sqrtrem p) | xH => (xH, IsPos xH) end
    | xH => (xH, IsNul)
    end.

  Definition sqrt (x : positive) : positive := fst (sqrtrem x).

  Definition divide (p q : positive) : Prop := exists r, q = mul r p.

  (* Stein's binary algorithm, with [n] as fuel. *)
  Fixpoint gcdn (n : nat) (a b : positive) {struct n} : positive :=
    match n with
    | O => xH
    | S fuel =>
      match a with
      | xI p =>
        match b with
        | xI q => match compare p q with Eq => a | Lt => gcdn fuel (sub q p) a | Gt => gcdn fuel (sub p q) b end
        | xO q => gcdn fuel a q
        | xH => xH
        end
      | xO p => match b with xI _ => gcdn fuel p b | xO q => xO (gcdn fuel p q) | xH => xH end
      | xH => xH
      end
    end.

  Definition gcd (a b : positive) : positive := gcdn (Nat.add (size_nat a) (size_nat b)) a b.

  (* The divisor, with both operands divided by it. *)
  Fixpoint ggcdn (n : nat) (a b : positive) {struct n} : positive * (positive * positive) :=
    match n with
    | O => (xH, (a, b))
    | S fuel =>
      match a with
      | xI p =>
        match b with
        | xI q =>
          match compare p q with
          | Eq => (a, (xH, xH))
          | Lt => let '(g, (gap, u)) := ggcdn fuel (sub q p) a in (g, (u, add u (xO gap)))
          | Gt => let '(g, (gap, v)) := ggcdn fuel (sub p q) b in (g, (add v (xO gap), v))
          end
        | xO q => let '(g, (u, v)) := ggcdn fuel a q in (g, (u, xO v))
        | xH => (xH, (a, xH))
        end
      | xO p =>
        match b with
        | xI _ => let '(g, (u, v)) := ggcdn fuel p b in (g, (xO u, v))
        | xO q => let (g, cofactors) := ggcdn fuel p q in (xO g, cofactors)
        | xH => (xH, (a, xH))
        end
      | xH => (xH, (xH, b))
      end
    end.

  Definition ggcd (a b : positive) := ggcdn (Nat.add (size_nat a) (size_nat b)) a b.

  (** * Bits *)

  Definition Nsucc_double (x : N) : N := match x with N0 => Npos xH | Npos p => Npos (xI p) end.
  Definition Ndouble (x : N) : N := match x with N0 => N0 | Npos p => Npos (xO p) end.

  Fixpoint lor (x y : positive) {struct x} : positive :=
    match x with
    | xI p => match y with xI q => xI (lor p q) | xO q => xI (lor p q) | xH => x end
    | xO p => match y with xI q => xI (lor p q) | xO q => xO (lor p q) | xH => xI p end
    | xH => match y with xO q => xI q | _ => y end
    end.

  Fixpoint land (x y : positive) {struct x} : N :=
    match x with
    | xI p => match y with xI q => Nsucc_double (land p q) | xO q => Ndouble (land p q) | xH => Npos xH end
    | xO p => match y with xI q => Ndouble (land p q) | xO q => Ndouble (land p q) | xH => N0 end
    | xH => match y with xO _ => N0 | _ => Npos xH end
    end.

  Fixpoint ldiff (x y : positive) {struct x} : N :=
    match x with
    | xI p => match y with xI q => Ndouble (ldiff p q) | xO q => Nsucc_double (ldiff p q) | xH => Npos (xO p) end
    | xO p => match y with xI q => Ndouble (ldiff p q) | xO q => Ndouble (ldiff p q) | xH => Npos x end
    | xH => match y with xO _ => Npos xH | _ => N0 end
    end.

  Fixpoint lxor (x y : positive) {struct x} : N :=
    match x with
    | xI p => match y with xI q => Ndouble (lxor p q) | xO q => Nsucc_double (lxor p q) | xH => Npos (xO p) end
    | xO p => match y with xI q => Nsucc_double (lxor p q) | xO q => Ndouble (lxor p q) | xH => Npos (xI p) end
    | xH => match y with xI q => Npos (xO q) | xO q => Npos (xI q) | xH => N0 end
    end.

  Definition shiftl_nat (p : positive) := nat_rect (fun _ => positive) p (fun _ => xO).
  Definition shiftr_nat (p : positive) := nat_rect (fun _ => positive) p (fun _ => div2).
  Definition shiftl (p : positive) (n : N) : positive := match n with N0 => p | Npos count => iter xO p count end.
  Definition shiftr (p : positive) (n : N) : positive := match n with N0 => p | Npos count => iter div2 p count end.

  Fixpoint testbit_nat (x : positive) : nat -> bool :=
    match x with
    | xI p => fun n => match n with O => true | S index => testbit_nat p index end
    | xO p => fun n => match n with O => false | S index => testbit_nat p index end
    | xH => fun n => match n with O => true | S _ => false end
    end.

  Fixpoint testbit (x : positive) (n : N) {struct x} : bool :=
    match x with
    | xI p => match n with N0 => true | Npos index => testbit p (pred_N index) end
    | xO p => match n with N0 => false | Npos index => testbit p (pred_N index) end
    | xH => match n with N0 => true | Npos _ => false end
    end.

  (** * To and from [nat] *)

  (* Combines [x] copies of [a] by doubling. *)
  Definition iter_op {A : Type} (op : A -> A -> A) :=
    fix combine (x : positive) (a : A) {struct x} : A :=
      match x with xI p => op a (combine p (op a a)) | xO p => combine p (op a a) | xH => a end.

  Definition to_nat (x : positive) : nat := iter_op Nat.add x (S O).
  Fixpoint of_nat (n : nat) : positive := match n with O => xH | S O => xH | S p => succ (of_nat p) end.
  Fixpoint of_succ_nat (n : nat) : positive := match n with O => xH | S p => succ (of_succ_nat p) end.

  (** * Numerals *)

  Fixpoint of_uint_acc (digits : Decimal.uint) (acc : positive) {struct digits} : positive :=
    let shifted := mul (xO (xI (xO xH))) in
    match digits with
    | Decimal.Nil => acc
    | Decimal.D0 d => of_uint_acc d (shifted acc)
    | Decimal.D1 d => of_uint_acc d (add xH (shifted acc))
    | Decimal.D2 d => of_uint_acc d (add (xO xH) (shifted acc))
    | Decimal.D3 d => of_uint_acc d (add (xI xH) (shifted acc))
    | Decimal.D4 d => of_uint_acc d (add (xO (xO xH)) (shifted acc))
    | Decimal.D5 d => of_uint_acc d (add (xI (xO xH)) (shifted acc))
    | Decimal.D6 d => of_uint_acc d (add (xO (xI xH)) (shifted acc))
    | Decimal.D7 d => of_uint_acc d (add (xI (xI xH)) (shifted acc))
    | Decimal.D8 d => of_uint_acc d (add (xO (xO (xO xH))) (shifted acc))
    | Decimal.D9 d => of_uint_acc d (add (xI (xO (xO xH))) (shifted acc))
    end.

  Fixpoint of_uint (digits : Decimal.uint) : N :=
    match digits with
    | Decimal.Nil => N0
    | Decimal.D0 d => of_uint d
    | Decimal.D1 d => Npos (of_uint_acc d xH)
    | Decimal.D2 d => Npos (of_uint_acc d (xO xH))
    | Decimal.D3 d => Npos (of_uint_acc d (xI xH))
    | Decimal.D4 d => Npos (of_uint_acc d (xO (xO xH)))
    | Decimal.D5 d => Npos (of_uint_acc d (xI (xO xH)))
    | Decimal.D6 d => Npos (of_uint_acc d (xO (xI xH)))
    | Decimal.D7 d => Npos (of_uint_acc d (xI (xI xH)))
    | Decimal.D8 d => Npos (of_uint_acc d (xO (xO (xO xH))))
    | Decimal.D9 d => Npos (of_uint_acc d (xI (xO (xO xH))))
    end.

  Definition of_int (d : Decimal.signed_int) : option positive :=
    match d with
    | Decimal.Pos digits => match of_uint digits with N0 => None | Npos p => Some p end
    | Decimal.Neg _ => None
    end.

  Fixpoint to_little_uint (p : positive) : Decimal.uint :=
    match p with
    | xI high => Decimal.Little.succ_double (to_little_uint high)
    | xO high => Decimal.Little.double (to_little_uint high)
    | xH => Decimal.D1 Decimal.Nil
    end.

  Definition to_uint (p : positive) : Decimal.uint := Decimal.rev (to_little_uint p).
  Definition to_int (p : positive) : Decimal.signed_int := Decimal.Pos (to_uint p).

  Fixpoint of_hex_uint_acc (digits : Hexadecimal.uint) (acc : positive) {struct digits} : positive :=
    let shifted := mul (xO (xO (xO (xO xH)))) in
    match digits with
    | Hexadecimal.Nil => acc
    | Hexadecimal.D0 d => of_hex_uint_acc d (shifted acc)
    | Hexadecimal.D1 d => of_hex_uint_acc d (add xH (shifted acc))
    | Hexadecimal.D2 d => of_hex_uint_acc d (add (xO xH) (shifted acc))
    | Hexadecimal.D3 d => of_hex_uint_acc d (add (xI xH) (shifted acc))
    | Hexadecimal.D4 d => of_hex_uint_acc d (add (xO (xO xH)) (shifted acc))
    | Hexadecimal.D5 d => of_hex_uint_acc d (add (xI (xO xH)) (shifted acc))
    | Hexadecimal.D6 d => of_hex_uint_acc d (add (xO (xI xH)) (shifted acc))
    | Hexadecimal.D7 d => of_hex_uint_acc d (add (xI (xI xH)) (shifted acc))
    | Hexadecimal.D8 d => of_hex_uint_acc d (add (xO (xO (xO xH))) (shifted acc))
    | Hexadecimal.D9 d => of_hex_uint_acc d (add (xI (xO (xO xH))) (shifted acc))
    | Hexadecimal.Da d => of_hex_uint_acc d (add (xO (xI (xO xH))) (shifted acc))
    | Hexadecimal.Db d => of_hex_uint_acc d (add (xI (xI (xO xH))) (shifted acc))
    | Hexadecimal.Dc d => of_hex_uint_acc d (add (xO (xO (xI xH))) (shifted acc))
    | Hexadecimal.Dd d => of_hex_uint_acc d (add (xI (xO (xI xH))) (shifted acc))
    | Hexadecimal.De d => of_hex_uint_acc d (add (xO (xI (xI xH))) (shifted acc))
    | Hexadecimal.Df d => of_hex_uint_acc d (add (xI (xI (xI xH))) (shifted acc))
    end.

  Fixpoint of_hex_uint (digits : Hexadecimal.uint) : N :=
    match digits with
    | Hexadecimal.Nil => N0
    | Hexadecimal.D0 d => of_hex_uint d
    | Hexadecimal.D1 d => Npos (of_hex_uint_acc d xH)
    | Hexadecimal.D2 d => Npos (of_hex_uint_acc d (xO xH))
    | Hexadecimal.D3 d => Npos (of_hex_uint_acc d (xI xH))
    | Hexadecimal.D4 d => Npos (of_hex_uint_acc d (xO (xO xH)))
    | Hexadecimal.D5 d => Npos (of_hex_uint_acc d (xI (xO xH)))
    | Hexadecimal.D6 d => Npos (of_hex_uint_acc d (xO (xI xH)))
    | Hexadecimal.D7 d => Npos (of_hex_uint_acc d (xI (xI xH)))
    | Hexadecimal.D8 d => Npos (of_hex_uint_acc d (xO (xO (xO xH))))
    | Hexadecimal.D9 d => Npos (of_hex_uint_acc d (xI (xO (xO xH))))
    | Hexadecimal.Da d => Npos (of_hex_uint_acc d (xO (xI (xO xH))))
    | Hexadecimal.Db d => Npos (of_hex_uint_acc d (xI (xI (xO xH))))
    | Hexadecimal.Dc d => Npos (of_hex_uint_acc d (xO (xO (xI xH))))
    | Hexadecimal.Dd d => Npos (of_hex_uint_acc d (xI (xO (xI xH))))
    | Hexadecimal.De d => Npos (of_hex_uint_acc d (xO (xI (xI xH))))
    | Hexadecimal.Df d => Npos (of_hex_uint_acc d (xI (xI (xI xH))))
    end.

  Definition of_hex_int (d : Hexadecimal.signed_int) : option positive :=
    match d with
    | Hexadecimal.Pos digits => match of_hex_uint digits with N0 => None | Npos p => Some p end
    | Hexadecimal.Neg _ => None
    end.

  Fixpoint to_little_hex_uint (p : positive) : Hexadecimal.uint :=
    match p with
    | xI high => Hexadecimal.Little.succ_double (to_little_hex_uint high)
    | xO high => Hexadecimal.Little.double (to_little_hex_uint high)
    | xH => Hexadecimal.D1 Hexadecimal.Nil
    end.

  Definition to_hex_uint (p : positive) : Hexadecimal.uint := Hexadecimal.rev (to_little_hex_uint p).
  Definition to_hex_int (p : positive) : Hexadecimal.signed_int := Hexadecimal.Pos (to_hex_uint p).

  Definition of_num_uint (d : Number.uint) : N :=
    match d with Number.UIntDecimal digits => of_uint digits | Number.UIntHexadecimal digits => of_hex_uint digits end.
  Definition of_num_int (d : Number.signed_int) : option positive :=
    match d with Number.IntDecimal digits => of_int digits | Number.IntHexadecimal digits => of_hex_int digits end.
  Definition to_num_uint (n : positive) : Number.uint := Number.UIntDecimal (to_uint n).
  Definition to_num_hex_uint (n : positive) : Number.uint := Number.UIntHexadecimal (to_hex_uint n).
  Definition to_num_int (n : positive) : Number.signed_int := Number.IntDecimal (to_int n).
  Definition to_num_hex_int (n : positive) : Number.signed_int := Number.IntHexadecimal (to_hex_int n).
End Pos.

Number Notation positive Pos.of_num_int Pos.to_num_hex_uint : hex_positive_scope.
Number Notation positive Pos.of_num_int Pos.to_num_uint : positive_scope.

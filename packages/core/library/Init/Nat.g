(* Arithmetic in unary. These bodies say what is convertible; running code uses machine arithmetic instead. *)
Require Import Coq.Init.Notations Coq.Init.Logic Coq.Init.Datatypes.
Require Coq.Init.Decimal Coq.Init.Hexadecimal Coq.Init.Number.

Local Open Scope nat_scope.

Definition t := nat.
Definition zero := O.
Definition one := S O.
Definition two := S (S O).
Definition succ := S.
Definition pred (n : nat) : nat := match n with O => n | S p => p end.

Definition iter (n : nat) {A : Type} (f : A -> A) (x : A) : A := nat_rect (fun _ => A) x (fun _ => f) n.

(** * Ring operations *)

Fixpoint add (n m : nat) {struct n} : nat := match n with O => m | S p => S (add p m) end.
Fixpoint mul (n m : nat) {struct n} : nat := match n with O => O | S p => add m (mul p m) end.
Fixpoint pow (n m : nat) {struct m} : nat := match m with O => S O | S q => mul n (pow n q) end.

Fixpoint sub (n m : nat) {struct n} : nat :=
  match n with
  | O => n
  | S p => match m with O => n | S q => sub p q end
  end.

Definition double (n : nat) : nat := add n n.
Definition square (n : nat) : nat := mul n n.

Fixpoint tail_add (n m : nat) {struct n} : nat := match n with O => m | S p => tail_add p (S m) end.
Fixpoint tail_addmul (r n m : nat) {struct n} : nat :=
  match n with O => r | S p => tail_addmul (tail_add m r) p m end.
Definition tail_mul (n m : nat) : nat := tail_addmul O n m.

(** * Order *)

Fixpoint eqb (n m : nat) {struct n} : bool :=
  match n with
  | O => match m with O => true | S _ => false end
  | S p => match m with O => false | S q => eqb p q end
  end.

Fixpoint leb (n m : nat) {struct n} : bool :=
  match n with
  | O => true
  | S p => match m with O => false | S q => leb p q end
  end.

Definition ltb (n m : nat) : bool := leb (S n) m.

Fixpoint compare (n m : nat) {struct n} : comparison :=
  match n with
  | O => match m with O => Eq | S _ => Lt end
  | S p => match m with O => Gt | S q => compare p q end
  end.

Fixpoint max (n m : nat) {struct n} : nat :=
  match n with
  | O => m
  | S p => match m with O => n | S q => S (max p q) end
  end.

Fixpoint min (n m : nat) {struct n} : nat :=
  match n with
  | O => O
  | S p => match m with O => O | S q => S (min p q) end
  end.

(** * Division, roots and logarithms *)

(* Divides [x] by [y + 1]. [q] is the quotient so far, and [u] counts down to its next increment. *)
Fixpoint divmod (x y q u : nat) {struct x} : nat * nat :=
  match x with
  | O => (q, u)
  | S rest => match u with O => divmod rest y (S q) y | S wait => divmod rest y q wait end
  end.

Definition div (x y : nat) : nat := match y with O => y | S p => fst (divmod x p O p) end.
Definition modulo (x y : nat) : nat := match y with O => x | S p => sub p (snd (divmod x p O p)) end.

Fixpoint gcd (a b : nat) {struct a} : nat := match a with O => b | S p => gcd (modulo b (S p)) (S p) end.

(* Both count [k] down. [p] is the answer so far, and [r] the distance to its next increment. *)
Fixpoint sqrt_iter (k p q r : nat) {struct k} : nat :=
  match k with
  | O => p
  | S rest => match r with O => sqrt_iter rest (S p) (S (S q)) (S (S q)) | S wait => sqrt_iter rest p q wait end
  end.

Fixpoint log2_iter (k p q r : nat) {struct k} : nat :=
  match k with
  | O => p
  | S rest => match r with O => log2_iter rest (S p) (S q) q | S wait => log2_iter rest p (S q) wait end
  end.

Definition sqrt (n : nat) : nat := sqrt_iter n O O O.
Definition log2 (n : nat) : nat := log2_iter (pred n) O (S O) O.

(** * Bits *)

Fixpoint even (n : nat) : bool := match n with O => true | S O => false | S (S p) => even p end.
Definition odd (n : nat) : bool := negb (even n).
Fixpoint div2 (n : nat) : nat := match n with O => O | S O => O | S (S p) => S (div2 p) end.

Fixpoint testbit (a n : nat) {struct n} : bool := match n with O => odd a | S p => testbit (div2 a) p end.

Definition shiftl (a : nat) := nat_rect (fun _ => nat) a (fun _ => double).
Definition shiftr (a : nat) := nat_rect (fun _ => nat) a (fun _ => div2).

(* Combines the lowest [n] bits of [a] and [b]. *)
Fixpoint bitwise (op : bool -> bool -> bool) (n a b : nat) {struct n} : nat :=
  match n with
  | O => O
  | S p => add (if op (odd a) (odd b) then S O else O) (mul (S (S O)) (bitwise op p (div2 a) (div2 b)))
  end.

Definition land (a b : nat) : nat := bitwise andb a a b.
Definition lor (a b : nat) : nat := bitwise orb (max a b) a b.
Definition lxor (a b : nat) : nat := bitwise xorb (max a b) a b.
Definition ldiff (a b : nat) : nat := bitwise (fun keep clear => andb keep (negb clear)) a a b.

(** * Numerals *)

Fixpoint of_uint_acc (digits : Decimal.uint) (acc : nat) {struct digits} : nat :=
  let shifted := tail_mul (S (S (S (S (S (S (S (S (S (S O)))))))))) in
  match digits with
  | Decimal.Nil => acc
  | Decimal.D0 d => of_uint_acc d (shifted acc)
  | Decimal.D1 d => of_uint_acc d (S (shifted acc))
  | Decimal.D2 d => of_uint_acc d (S (S (shifted acc)))
  | Decimal.D3 d => of_uint_acc d (S (S (S (shifted acc))))
  | Decimal.D4 d => of_uint_acc d (S (S (S (S (shifted acc)))))
  | Decimal.D5 d => of_uint_acc d (S (S (S (S (S (shifted acc))))))
  | Decimal.D6 d => of_uint_acc d (S (S (S (S (S (S (shifted acc)))))))
  | Decimal.D7 d => of_uint_acc d (S (S (S (S (S (S (S (shifted acc))))))))
  | Decimal.D8 d => of_uint_acc d (S (S (S (S (S (S (S (S (shifted acc)))))))))
  | Decimal.D9 d => of_uint_acc d (S (S (S (S (S (S (S (S (S (shifted acc))))))))))
  end.

Fixpoint to_little_uint (n : nat) (acc : Decimal.uint) {struct n} : Decimal.uint :=
  match n with O => acc | S p => to_little_uint p (Decimal.Little.succ acc) end.

Definition of_uint (d : Decimal.uint) : nat := of_uint_acc d O.
Definition to_uint (n : nat) : Decimal.uint := Decimal.rev (to_little_uint n Decimal.zero).
Definition of_int (d : Decimal.signed_int) : option nat :=
  match Decimal.norm d with Decimal.Pos digits => Some (of_uint digits) | Decimal.Neg _ => None end.
Definition to_int (n : nat) : Decimal.signed_int := Decimal.Pos (to_uint n).

Fixpoint of_hex_uint_acc (digits : Hexadecimal.uint) (acc : nat) {struct digits} : nat :=
  let shifted := tail_mul (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S O)))))))))))))))) in
  match digits with
  | Hexadecimal.Nil => acc
  | Hexadecimal.D0 d => of_hex_uint_acc d (shifted acc)
  | Hexadecimal.D1 d => of_hex_uint_acc d (S (shifted acc))
  | Hexadecimal.D2 d => of_hex_uint_acc d (S (S (shifted acc)))
  | Hexadecimal.D3 d => of_hex_uint_acc d (S (S (S (shifted acc))))
  | Hexadecimal.D4 d => of_hex_uint_acc d (S (S (S (S (shifted acc)))))
  | Hexadecimal.D5 d => of_hex_uint_acc d (S (S (S (S (S (shifted acc))))))
  | Hexadecimal.D6 d => of_hex_uint_acc d (S (S (S (S (S (S (shifted acc)))))))
  | Hexadecimal.D7 d => of_hex_uint_acc d (S (S (S (S (S (S (S (shifted acc))))))))
  | Hexadecimal.D8 d => of_hex_uint_acc d (S (S (S (S (S (S (S (S (shifted acc)))))))))
  | Hexadecimal.D9 d => of_hex_uint_acc d (S (S (S (S (S (S (S (S (S (shifted acc))))))))))
  | Hexadecimal.Da d => of_hex_uint_acc d (S (S (S (S (S (S (S (S (S (S (shifted acc)))))))))))
  | Hexadecimal.Db d => of_hex_uint_acc d (S (S (S (S (S (S (S (S (S (S (S (shifted acc))))))))))))
  | Hexadecimal.Dc d => of_hex_uint_acc d (S (S (S (S (S (S (S (S (S (S (S (S (shifted acc)))))))))))))
  | Hexadecimal.Dd d => of_hex_uint_acc d (S (S (S (S (S (S (S (S (S (S (S (S (S (shifted acc))))))))))))))
  | Hexadecimal.De d => of_hex_uint_acc d (S (S (S (S (S (S (S (S (S (S (S (S (S (S (shifted acc)))))))))))))))
  | Hexadecimal.Df d => of_hex_uint_acc d (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (shifted acc))))))))))))))))
  end.

Fixpoint to_little_hex_uint (n : nat) (acc : Hexadecimal.uint) {struct n} : Hexadecimal.uint :=
  match n with O => acc | S p => to_little_hex_uint p (Hexadecimal.Little.succ acc) end.

Definition of_hex_uint (d : Hexadecimal.uint) : nat := of_hex_uint_acc d O.
Definition to_hex_uint (n : nat) : Hexadecimal.uint := Hexadecimal.rev (to_little_hex_uint n Hexadecimal.zero).
Definition of_hex_int (d : Hexadecimal.signed_int) : option nat :=
  match Hexadecimal.norm d with Hexadecimal.Pos digits => Some (of_hex_uint digits) | Hexadecimal.Neg _ => None end.
Definition to_hex_int (n : nat) : Hexadecimal.signed_int := Hexadecimal.Pos (to_hex_uint n).

Definition of_num_uint (d : Number.uint) : nat :=
  match d with Number.UIntDecimal digits => of_uint digits | Number.UIntHexadecimal digits => of_hex_uint digits end.
Definition of_num_int (d : Number.signed_int) : option nat :=
  match d with Number.IntDecimal digits => of_int digits | Number.IntHexadecimal digits => of_hex_int digits end.
Definition to_num_uint (n : nat) : Number.uint := Number.UIntDecimal (to_uint n).
Definition to_num_hex_uint (n : nat) : Number.uint := Number.UIntHexadecimal (to_hex_uint n).
Definition to_num_int (n : nat) : Number.signed_int := Number.IntDecimal (to_int n).

Notation "x + y" := (add x y) : nat_scope.
Notation "x - y" := (sub x y) : nat_scope.
Notation "x * y" := (mul x y) : nat_scope.
Notation "x / y" := (div x y) : nat_scope.
Notation "x ^ y" := (pow x y) : nat_scope.
Notation "x 'mod' y" := (modulo x y) (at level 40, no associativity) : nat_scope.
Notation "x =? y" := (eqb x y) (at level 70) : nat_scope.
Notation "x <=? y" := (leb x y) (at level 70) : nat_scope.
Notation "x <? y" := (ltb x y) (at level 70) : nat_scope.
Notation "x ?= y" := (compare x y) (at level 70) : nat_scope.

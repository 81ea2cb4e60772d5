(* Module types, functors and sealing. *)
Module Type CARRIER. Parameter t : Type. Parameter zero : t. End CARRIER.
Module Type STEP (Import C : CARRIER). Parameter step : t -> t. End STEP.
Module Type COUNTER := CARRIER <+ STEP.

Module Naturals <: COUNTER. Definition t := nat. Definition zero := 0. Definition step := S. End Naturals.
Module Booleans <: CARRIER <: COUNTER. Definition t := bool. Definition zero := false. Definition step := negb. End Booleans.

Module Iterate (C : COUNTER).
  Inductive trace := Start | Then (value : C.t) (rest : trace).
  Fixpoint nth (n : nat) : C.t := match n with 0 => C.zero | S k => C.step (nth k) end.
  Notation "n .th" := (nth n) (at level 2).
  Record state := { current : C.t }.
  Class Origin := origin : C.t.
  #[export] Instance zero_origin : Origin := C.zero.
  Coercion current : state >-> C.t.
  Module Twice. Definition second := nth 2. End Twice.
  Module Again (D : CARRIER). Definition both := (C.zero, D.zero). End Again.
  Section Offset. Variable k : nat. Definition later n := nth (k + n). End Offset.
End Iterate.

Fail Check Iterate.nth. Fail Check COUNTER.t. Fail Import Iterate. Fail Import COUNTER.
Module N := Iterate Naturals.
Module N' := Iterate Naturals.
Module B := Iterate Booleans.
Example applied : (N.nth 3, B.nth 3, N.Twice.second, N.later 1 1) = (3, true, 2, 2) := eq_refl.
Fail Check (N.Start = N'.Start).
Module NB := N.Again Booleans.
Example nested : NB.both = (0, false) := eq_refl.
Module Opened. Import B. Example brought : (1 .th, origin) = (true, false) := eq_refl. End Opened.

Module Product (L R : CARRIER) <: CARRIER. Definition t := (L.t * R.t)%type. Definition zero := (L.zero, R.zero). End Product.
Module Partial := Product Naturals.
Module Whole := Partial Booleans.
Example curried : Whole.zero = (0, false) := eq_refl.
Module Square (C : CARRIER) := Product C C.
Module Squared := Square Whole.
Example squared : Squared.zero = ((0, false), (0, false)) := eq_refl.
Module Stepper (C : CARRIER) (S : STEP C). Definition one := S.step C.zero. End Stepper.
Module One := Stepper Naturals Naturals.
Fail Module Mixed := Stepper Naturals Booleans.
Fail Module Lacking := Iterate Whole.
Fail Module NoFunctor := Naturals Booleans.
Fail Module OfType := CARRIER.
Fail Module Typed : Naturals := Naturals.

Module Abstract : COUNTER := Naturals.
Fail Check (Abstract.zero : nat).
Fail Example leak : Abstract.step Abstract.zero = Abstract.step (Abstract.step Abstract.zero) := eq_refl.
Module Manifest : COUNTER with Definition t := nat := Naturals.
Check (Manifest.zero + 1).
Fail Example value_leak : Manifest.zero = 0 := eq_refl.
Fail Module Wrong : COUNTER with Definition t := bool := Naturals.
Fail Module Type Absent := COUNTER with Definition u := nat.
Fail Module Type IllTyped := COUNTER with Definition t := 3.

Module Hide (C : COUNTER) : CARRIER. Definition t := C.t. Definition helper := C.step C.zero. Definition zero := helper. End Hide.
Module H := Hide Naturals.
Fail Check H.helper. Fail Check (H.zero : nat).
Module Wider. Include H. Definition helper := 5. End Wider.

Module Type SHAPES.
  Parameter size : Type.
  Inductive shape := Dot | Line (length : size).
  Parameter unit_size : size.
  Definition unit_line := Line unit_size.
  Axiom different : unit_line <> Dot.
End SHAPES.
Module Shapes : SHAPES.
  Definition size := nat.
  Inductive shape := Dot | Line (length : size).
  Definition unit_size := 1.
  Definition unit_line := Line unit_size.
  Lemma different : unit_line <> Dot. Proof. discriminate. Qed.
End Shapes.
Example matched : (match Shapes.unit_line with Shapes.Line s => s | _ => Shapes.unit_size end) = Shapes.unit_size := eq_refl.
Fail Check (Shapes.Line 1).
Module Type COIN. Inductive coin := Heads | Tails. End COIN.
Module Swapped. Inductive coin := Tails | Heads. End Swapped.
Fail Module Checked <: COIN := Swapped.
Module Inductively. Inductive t := zero. End Inductively.
Fail Module NotADefinition <: CARRIER := Inductively.
Module Type FIXED. Definition two := 2. End FIXED.
Module Three. Definition two := 3. End Three.
Fail Module Differs <: FIXED := Three.
Module Type SMALL. Parameter t : Set. End SMALL.
Module Large. Definition t := Set. End Large.
Fail Module TooLarge <: SMALL := Large.

Module Type STACK. Declare Module Item : CARRIER. Parameter top : Item.t. End STACK.
Module Stack (C : CARRIER) : STACK with Module Item := C. Module Item := C. Definition top := C.zero. End Stack.
Module S := Stack Naturals.
Check (S.top + S.Item.zero).
Module Type NAT_STACK := STACK with Definition Item.t := nat.
Module UsesNat (X : NAT_STACK). Definition next := 1 + X.top. End UsesNat.
Module Used := UsesNat S.
Module Reexport (Export C : CARRIER). Definition copy := zero. End Reexport.
Declare Module Assumed : COUNTER.
Module A := Iterate Assumed.
Check (A.nth 2 : Assumed.t).

Module Interfaces. Module Type Clock. Parameter now : nat. End Clock. End Interfaces.
Import Interfaces.
Module Clock <: Clock. Definition now := 1. End Clock.
Module Later (C : Clock). Definition now := 1 + C.now. End Later.
Module LaterClock := Later Clock.

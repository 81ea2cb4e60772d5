(* The precedence of every standard operator is fixed here, once, so that all scopes parse it alike. *)

Declare Scope core_scope.
Declare Scope function_scope.
Declare Scope type_scope.
Delimit Scope core_scope with core.
Delimit Scope function_scope with function.
Delimit Scope type_scope with type.
Bind Scope function_scope with Funclass.
Bind Scope type_scope with Sortclass.
Open Scope core_scope.
Open Scope function_scope.
Open Scope type_scope.

(* Arithmetic and boolean operators, tightest first. *)
Reserved Notation "x ^ y" (at level 30, right associativity).
Reserved Notation "- x" (at level 35, right associativity).
Reserved Notation "/ x" (at level 35, right associativity).
Reserved Notation "x * y" (at level 40, left associativity).
Reserved Notation "x / y" (at level 40, left associativity).
Reserved Notation "x && y" (at level 40, left associativity).
Reserved Notation "x + y" (at level 50, left associativity).
Reserved Notation "x - y" (at level 50, left associativity).
Reserved Notation "x || y" (at level 50, left associativity).

(* Relations. A chain shares its first two operands with the plain form. *)
Reserved Notation "x = y :> T" (at level 70, y at next level, no associativity).
Reserved Notation "x = y" (at level 70, no associativity).
Reserved Notation "x = y = z" (at level 70, y at next level, no associativity).
Reserved Notation "x <> y :> T" (at level 70, y at next level, no associativity).
Reserved Notation "x <> y" (at level 70, no associativity).
Reserved Notation "x < y" (at level 70, no associativity).
Reserved Notation "x > y" (at level 70, no associativity).
Reserved Notation "x <= y" (at level 70, no associativity).
Reserved Notation "x >= y" (at level 70, no associativity).
Reserved Notation "x < y < z" (at level 70, y at next level).
Reserved Notation "x < y <= z" (at level 70, y at next level).
Reserved Notation "x <= y < z" (at level 70, y at next level).
Reserved Notation "x <= y <= z" (at level 70, y at next level).

(* Connectives. *)
Reserved Notation "~ x" (at level 75, right associativity).
Reserved Notation "x /\ y" (at level 80, right associativity).
Reserved Notation "x \/ y" (at level 85, right associativity).
Reserved Notation "x <-> y" (at level 95, no associativity).
Reserved Notation "x -> y" (at level 99, y at level 200, right associativity).

(* Tuples, and the forms in braces: all of those begin like the bare one. *)
Reserved Notation "( x , y , .. , z )" (at level 0).
Reserved Notation "{ x }" (at level 0, x at level 99).
Reserved Notation "{ A } + { B }" (at level 50, left associativity).
Reserved Notation "A + { B }" (at level 50, left associativity).
Reserved Notation "{ x | P }" (at level 0, x at level 99).
Reserved Notation "{ x & P }" (at level 0, x at level 99).
Reserved Notation "{ x | P & Q }" (at level 0, x at level 99).
Reserved Notation "{ x & P & Q }" (at level 0, x at level 99).
Reserved Notation "{ x : A | P }" (at level 0, x at level 99).
Reserved Notation "{ x : A & P }" (at level 0, x at level 99).
Reserved Notation "{ x : A | P & Q }" (at level 0, x at level 99).
Reserved Notation "{ x : A & P & Q }" (at level 0, x at level 99).
Reserved Notation "{ ' pat | P }" (at level 0, pat strict pattern).
Reserved Notation "{ ' pat & P }" (at level 0, pat strict pattern).
Reserved Notation "{ ' pat | P & Q }" (at level 0, pat strict pattern).
Reserved Notation "{ ' pat & P & Q }" (at level 0, pat strict pattern).
Reserved Notation "{ ' pat : A | P }" (at level 0, pat strict pattern).
Reserved Notation "{ ' pat : A & P }" (at level 0, pat strict pattern).
Reserved Notation "{ ' pat : A | P & Q }" (at level 0, pat strict pattern).
Reserved Notation "{ ' pat : A & P & Q }" (at level 0, pat strict pattern).

Module IfNotations.
  Notation "'if' c 'is' p 'then' u 'else' v" := (match c with p => u | _ => v end)
    (at level 200, p pattern at level 100).
End IfNotations.

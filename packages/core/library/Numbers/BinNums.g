(* Binary numbers. At run time each of these types is an exact integer. *)

(* The least significant bit comes first, and [xH] is the leading one. *)
Inductive positive : Set := xI : positive -> positive | xO : positive -> positive | xH : positive.

Declare Scope hex_positive_scope.
Delimit Scope hex_positive_scope with xpositive.
Declare Scope positive_scope.
Delimit Scope positive_scope with positive.
Bind Scope positive_scope with positive.
Arguments xI _%positive.
Arguments xO _%positive.
Arguments positive_rect (P _ _)%function _ _%positive.
Arguments positive_rec (P _ _)%function _ _%positive.
Arguments positive_ind (P _ _)%function _ _%positive.

Inductive N : Set := N0 : N | Npos : positive -> N.

Declare Scope hex_N_scope.
Delimit Scope hex_N_scope with xN.
Declare Scope N_scope.
Delimit Scope N_scope with N.
Bind Scope N_scope with N.
Arguments N_rect P%function _ _%function _%N.
Arguments N_rec P%function _ _%function _%N.
Arguments N_ind P%function _ _%function _%N.

Inductive Z : Set := Z0 : Z | Zpos : positive -> Z | Zneg : positive -> Z.

Declare Scope hex_Z_scope.
Delimit Scope hex_Z_scope with xZ.
Declare Scope Z_scope.
Delimit Scope Z_scope with Z.
Bind Scope Z_scope with Z.
Arguments Z_rect P%function _ (_ _)%function _%Z.
Arguments Z_rec P%function _ (_ _)%function _%Z.
Arguments Z_ind P%function _ (_ _)%function _%Z.

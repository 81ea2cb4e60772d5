(* Notations for programming with subset types. *)
Require Coq.Bool.Sumbool.

Declare Scope program_scope.
Delimit Scope program_scope with prg.

Notation "{ ( x , y ) : A | P }" := (sig (fun both : A => let (x, y) := both in P))
  (x name, y name, at level 0) : type_scope.
Notation "!" := (False_rect _ _) : program_scope.
Notation "` t" := (proj1_sig t) (at level 10, t at next level) : program_scope.
Notation dec := Sumbool.sumbool_of_bool.
Notation in_left := (@left _ _ _).
Notation in_right := (@right _ _ _).

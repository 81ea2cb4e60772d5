CoInductive stream := More (head : nat) (tail : stream).
Definition rest (s : stream) := let (_, t) := s in t.
Definition prepend n s := More n s.

CoFixpoint ones := More 1 ones.
CoFixpoint from n := More n (from (S n)).
CoFixpoint two_steps n := More n (More n (two_steps n)).
CoFixpoint branching (b : bool) := if b then More 0 (branching false) else More 1 (if b then ones else branching b).
CoFixpoint by_let := let s := by_let in More 0 s.
CoFixpoint by_definition := prepend 0 by_definition.
CoFixpoint tick := More 0 tock with tock := More 1 tick.
CoFixpoint outer := More 0 (cofix inner := More 1 outer).
(* unguarded-corecursion *) Fail CoFixpoint bare : stream := bare.
(* unguarded-corecursion *) Fail CoFixpoint one_branch (b : bool) : stream := if b then More 0 (one_branch b) else one_branch b.
(* unguarded-corecursion *) Fail CoFixpoint ping : stream := pong with pong : stream := More 0 ping.
(* unguarded-corecursion *) Fail CoFixpoint inductive : nat := S inductive.
(* misplaced-recursive-call *) Fail CoFixpoint peeks : stream := More 0 (rest peeks).
(* misplaced-recursive-call *) Fail CoFixpoint in_head : stream := More (let (h, _) := in_head in h) ones.
(* misplaced-recursive-call *) Fail CoFixpoint nested (s : stream) : stream := More 0 (nested (nested s)).
(* misplaced-recursive-call *) Fail CoFixpoint under (f : stream -> stream) : stream := More 0 (f (under f)).
(* misplaced-recursive-call *) Fail CoFixpoint under_fix n : stream := More 0 ((fix go k := match k with O => under_fix n | S j => go j end) n).
(* misplaced-recursive-call *) Fail CoFixpoint cast (e : stream = stream :> Set) : stream := More 0 (match e in _ = T return T with eq_refl => cast e end).

CoInductive bush := Bush (children : list bush) (more : nat -> bush).
CoFixpoint wide := Bush (cons wide (cons wide nil)) (fun _ => wide).

(* A cofixpoint unfolds only under a match. *)
Definition unfolds : rest ones = ones := eq_refl.
(* type-mismatch *) Fail Definition stays : ones = More 1 ones := eq_refl.

(* A sign-up form. Its state cannot hold two users of one name, nor a password that is too short. *)
Require Import Arith List String.
Import ListNotations.

Record user := { name : string; password : string }.

(** What has been typed so far. *)
Record draft := { draft_name : string; draft_password : string; repeated : string }.

(** A password's length is counted in bytes of UTF-8. *)
Definition valid (u : user) : Prop := name u <> ""%string /\ 8 <= length (password u).

(** Only this module can make one, so its invariants always hold. *)
Record roster := {
  users : list user;
  names_unique : NoDup (map name users);
  all_valid : Forall valid users
}.

Inductive problem := NameEmpty | NameTaken | PasswordShort | PasswordsDiffer.

Record model := { members : roster; form : draft; problems : list problem }.

Inductive msg := SetName (text : string) | SetPassword (text : string) | SetRepeated (text : string) | Submit.

Local Definition blank := {| draft_name := ""; draft_password := ""; repeated := "" |}.

Definition init : model :=
  {| members := {| users := []; names_unique := NoDup_nil _; all_valid := Forall_nil _ |};
     form := blank;
     problems := [] |}.

Local Definition unless (ok : bool) (p : problem) := if ok then [] else [p].

Local Definition check (d : draft) (r : roster) : list problem :=
  unless (negb (draft_name d =? "")%string) NameEmpty
  ++ unless (negb (existsb (String.eqb (draft_name d)) (map name (users r)))) NameTaken
  ++ unless (8 <=? length (draft_password d)) PasswordShort
  ++ unless (draft_password d =? repeated d)%string PasswordsDiffer.

Local Definition user_of (d : draft) := {| name := draft_name d; password := draft_password d |}.

Lemma unless_nil ok p rest : (unless ok p ++ rest = [])%list -> ok = true /\ rest = [].
Proof. destruct ok; easy. Qed.

Lemma checked_unique d r : check d r = [] -> NoDup (map name (user_of d :: users r)).
Proof.
  intros H. apply unless_nil in H as [_ H]. apply unless_nil in H as [free _].
  constructor; [intros taken | apply names_unique].
  apply Bool.negb_true_iff, Bool.not_true_iff_false in free.
  apply free, existsb_exists. exists (draft_name d). split; [exact taken | apply String.eqb_refl].
Qed.

Lemma checked_valid d r : check d r = [] -> Forall valid (user_of d :: users r).
Proof.
  intros H. apply unless_nil in H as [named H]. apply unless_nil in H as [_ H]. apply unless_nil in H as [long _].
  constructor; [split | apply all_valid].
  - now apply String.eqb_neq, Bool.negb_true_iff.
  - now apply Nat.leb_le.
Qed.

Local Definition submit (d : draft) (r : roster) : model :=
  match check d r as found return check d r = found -> model with
  | [] => fun ok =>
      {| members := {| users := user_of d :: users r;
                       names_unique := checked_unique d r ok;
                       all_valid := checked_valid d r ok |};
         form := blank;
         problems := [] |}
  | found => fun _ => {| members := r; form := d; problems := found |}
  end eq_refl.

Local Definition edit (m : model) (d : draft) := {| members := members m; form := d; problems := [] |}.

Definition update (message : msg) (m : model) : model :=
  let d := form m in
  match message with
  | SetName text => edit m {| draft_name := text; draft_password := draft_password d; repeated := repeated d |}
  | SetPassword text => edit m {| draft_name := draft_name d; draft_password := text; repeated := repeated d |}
  | SetRepeated text => edit m {| draft_name := draft_name d; draft_password := draft_password d; repeated := text |}
  | Submit => submit d (members m)
  end.

Theorem always_sound messages :
  let everyone := users (members (fold_right update init messages)) in
  NoDup (map name everyone) /\ Forall valid everyone.
Proof. split; [apply names_unique | apply all_valid]. Qed.

Theorem nobody_is_lost message m : incl (users (members m)) (users (members (update message m))).
Proof.
  destruct message; try apply incl_refl.
  unfold update, submit. generalize (checked_unique (form m) (members m)) (checked_valid (form m) (members m)).
  destruct (check (form m) (members m)); intros; [apply incl_tl |]; apply incl_refl.
Qed.

(** * The verdict [enclosed]

    One ball holds every number that the input allows, and each number of that ball has a preimage
    in the disc. *)

From JCert Require Export Inputs Preimage.

Definition check_enclosed (p q : positive) (i : input) (x y r : Q) : outcome :=
  with_input q i (fun W => if locates p q W x y r then Proved else NoPreimage).

Theorem enclosed_sound p q i x y r : check_enclosed p q i x y r = Proved ->
  for_every (allows i) (fun w => exists tau, disc x y r tau /\ 0 < Im tau /\ j tau = w).
Proof.
  apply with_input_sound. intros W w Test _. apply (locates_sound p q). now destruct locates.
Qed.

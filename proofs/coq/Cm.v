(** * The verdict [cm]

    A polynomial f vanishes at w. If f = H g for the class polynomial H, and g does not vanish at w,
    then w is a singular modulus of the discriminant D. Its preimage in a small disc is then the
    point of a form of that discriminant, and the claimed form is the only candidate. *)

From JCert Require Export Inputs Preimage Candidates ClassPolynomial.

(** The precisions [p] and [q] and the disc are those of [locates]. *)
Definition check_cm (p q class_bits : positive) (f : list Z) (x y r : Q)
    (i : input) (D : Z) (claimed : form) (h : nat) : outcome :=
  with_input q i (fun W =>
    let forms := reduced_forms D in
    let f := of_integers f in
    let is_claimed g :=
      negb (discriminant g =? D)%Z ||| if form_eq_dec g claimed then true else false in
    demand vanishes f i else BadPolynomial;
    demand (length forms =? h)%nat else BadClasses;
    demand locates p q W x y r else NoPreimage;
    demand all_candidates is_claimed (- D) x y r else BadCandidate;
    match class_polynomial (p := class_bits) forms with
    | Some H =>
      let g := quotient f H in
      demand is_zero (poly_sub f (poly_mul H g)) else BadClasses;
      demand avoids_0 (eval_ball (p := q) g W) else BadClasses;
      Proved
    | None => BadClasses
    end).

Theorem cm_sound p q class_bits f x y r i D claimed h :
  check_cm p q class_bits f x y r i D claimed h = Proved -> Integral ->
  for_every (allows i) (fun w => has_cm w D /\ w = j (point claimed)) /\ class_number D h.
Proof.
  intros Result integral. split.
  - revert Result. apply with_input_sound. intros W w Result Allowed Hw. cbv zeta in Result.
    destruct vanishes eqn:Vanishes; [|discriminate]. destruct (_ =? _)%nat; [|discriminate].
    destruct locates eqn:Locates; [|discriminate].
    destruct all_candidates eqn:Unique; [|discriminate].
    destruct class_polynomial as [H|] eqn:HH; [|discriminate].
    destruct is_zero eqn:Factors; [|discriminate]. destruct avoids_0 eqn:Cofactor; [|discriminate].
    assert (Singular : has_cm w D).
    { apply (class_polynomial_root D _ H w integral (reduced_forms_classes D) HH).
      pose proof (vanishes_sound _ _ _ Vanishes Allowed) as Root.
      rewrite (eval_equal _ _ w Factors), eval_mul in Root.
      apply Cmult_eq_0 in Root as [Root | Root]; [exact Root|].
      contradict Root. apply (avoids_0_sound _ _ Cofactor). enclose. }
    split; [exact Singular|].
    pose proof (locates_sound _ _ _ _ _ _ _ Locates Hw) as Preimage.
    destruct (all_candidates_sound _ _ _ _ _ w D Unique Preimage Singular)
      as (g & _ & HD & -> & Same); [lia|].
    rewrite HD, Z.eqb_refl in Same. destruct form_eq_dec; [now subst | discriminate].
  - exists (reduced_forms D). split; [apply reduced_forms_classes|]. apply Nat.eqb_eq.
    unfold check_cm, with_input in Result. destruct input_ball; [|discriminate].
    destruct vanishes; [|discriminate]. now destruct (_ =? _)%nat.
Qed.

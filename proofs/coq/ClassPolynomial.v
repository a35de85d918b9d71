(** * The class polynomial

    The product of x - j(point f) over the reduced forms is multiplied out in balls. If its
    coefficients are integers, then each is the one integer that is less than 1 from its ball. *)

From JCert Require Export Polynomials Evaluation Forms.

(** ** Polynomials with complex coefficients *)

Fixpoint horner (f : list C) (x : C) : C :=
  match f with [] => 0 | c :: g => c + x * horner g x end%C.

Lemma horner_bounded f : exists B, forall x, Cmod x <= 1 -> Cmod (horner f x) <= B.
Proof.
  induction f as [|c f [B HB]]; cbn [horner]; [now exists (Cmod 0); right|].
  exists (Cmod c + 1 * B). intros x Hx.
  exact (sum_le _ _ _ _ _ _ eq_refl (Rle_refl _) (product_le _ _ _ _ Hx (HB x Hx)) (Rle_refl _)).
Qed.

(** Let x tend to 0 for the constant terms, and then divide by x. *)
Lemma same_values c d f g : (forall x : C, x <> 0 -> horner (c :: f) x = horner (d :: g) x) ->
  c = d /\ forall x : C, x <> 0 -> horner f x = horner g x.
Proof.
  cbn [horner]. intros E. assert (c = d) as <-.
  { destruct (horner_bounded f) as [A HA], (horner_bounded g) as [B HB].
    apply (squeeze_eq _ _ (A + B) (/ 2)); [lra|]. intros n. set (x := RtoC ((/ 2) ^ n)).
    pose proof (pow_unit (/ 2) n ltac:(lra)).
    assert (Hx : Cmod x = (/ 2) ^ n) by now apply Cmod_real.
    replace c with (d + x * horner g x - x * horner f x)%C
      by (rewrite <- E by (apply real_neq_0, pow_nonzero; lra); ring).
    apply (sum_le _ (- horner f x * x) (horner g x * x) (A * (/ 2) ^ n) (B * (/ 2) ^ n));
      [ring | | | lra]; apply product_le; rewrite ?Cmod_opp; try apply HA; try apply HB; lra. }
  split; [reflexivity|]. intros x Hx.
  replace (horner f x) with ((c + x * horner f x - c) / x)%C by now field.
  rewrite E by exact Hx. now field.
Qed.

(** [carry + (x - root) f]. *)
Fixpoint times_linear (root carry : C) (f : list C) : list C :=
  match f with [] => [carry] | c :: g => (carry - root * c)%C :: times_linear root c g end.

Definition class_product (forms : list form) : list C :=
  fold_right (fun f => times_linear (j (point f)) 0) [RtoC 1] forms.

Lemma horner_times_linear root f x :
  forall carry, horner (times_linear root carry f) x = (carry + (x - root) * horner f x)%C.
Proof. induction f as [|c f IH]; intros carry; cbn [times_linear horner]; rewrite ?IH; ring. Qed.

Lemma horner_class_product forms x :
  horner (class_product forms) x = fold_right (fun f v => (x - j (point f)) * v)%C (RtoC 1) forms.
Proof.
  induction forms as [|f forms IH]; cbn [class_product fold_right horner]; [ring|].
  rewrite horner_times_linear, <- IH. apply Cplus_0_l.
Qed.

Lemma class_product_root forms x :
  horner (class_product forms) x = 0 -> exists f, In f forms /\ x = j (point f).
Proof.
  rewrite horner_class_product. induction forms as [|f forms IH]; cbn [fold_right In].
  - intros E. now destruct (integer_neq_0 1).
  - intros [E%Cminus_eq_0 | (g & ? & ?)%IH]%Cmult_eq_0; eauto.
Qed.

Definition embedded (f : list Z) : list C := map (fun c => RtoC (IZR c)) f.

Lemma horner_embedded f x : horner (embedded f) x = eval (of_integers f) x.
Proof. induction f as [|c f IH]; [reflexivity|]. now rewrite eval_integers_cons, <- IH. Qed.

(** ** The computation *)

Section Balls.
  Context {p : precision}.

  Fixpoint times_linear_ball (Root Carry : Cball) (f : list Cball) : list Cball :=
    match f with [] => [Carry] | B :: g => (Carry - Root * B)%B :: times_linear_ball Root B g end.

  Definition class_balls (forms : list form) : list Cball :=
    fold_right (fun f => times_linear_ball (j_ball (point_ball f)) (whole 0)) [whole 1] forms.

  Definition rounded (B : Cball) : Z := nearest_integer (fst (centre B)).
  Definition determined (B : Cball) : bool := less (size (B - whole (rounded B))) (integer 1).

  Definition class_polynomial (forms : list form) : option Qpoly :=
    let balls := class_balls forms in
    if forallb determined balls then Some (of_integers (map rounded balls)) else None.

  Lemma holds_class_balls forms : Forall2 holds (class_balls forms) (class_product forms).
  Proof.
    induction forms as [|f forms IH]; [constructor; [apply holds_whole | constructor]|].
    cbn [class_balls class_product fold_right]. fold (class_balls forms) (class_product forms).
    generalize (whole 0) (RtoC 0) (holds_whole 0).
    induction IH; intros Carry carry Hcarry; constructor; auto. enclose.
  Qed.

  Lemma determined_sound B n : determined B = true -> holds B (IZR n) -> rounded B = n.
  Proof.
    intros Test H. assert (Near : dist (IZR n) (IZR (rounded B)) < 1).
    { apply (less_sound _ _ _ _ Test), has_below; enclose. }
    rewrite <- RtoC_minus, <- minus_IZR, Cmod_R, <- abs_IZR in Near. apply lt_IZR in Near. lia.
  Qed.

  Lemma rounding_sound balls f : Forall2 holds balls f -> forallb determined balls = true ->
    forall H, (forall x : C, x <> 0 -> horner f x = horner (embedded H) x) ->
    embedded (map rounded balls) = f.
  Proof.
    induction 1 as [|B c balls f Hc _ IH]; [reflexivity|]. intros [Test Tests]%both H E.
    destruct (same_values c (IZR (hd 0%Z H)) f (embedded (tl H))) as [-> Rest].
    { intros x Hx. rewrite E by exact Hx.
      destruct H; [cbn [embedded map horner hd tl]; ring | reflexivity]. }
    cbn [embedded map]. rewrite (determined_sound _ _ Test Hc). f_equal. exact (IH Tests _ Rest).
  Qed.

  Theorem class_polynomial_root D forms H w : Integral -> classes D forms ->
    class_polynomial forms = Some H -> eval H w = 0 -> has_cm w D.
  Proof.
    unfold class_polynomial. intros integral Classes. destruct forallb eqn:Test; [|discriminate].
    intros [= <-]. destruct (integral D forms Classes) as [H E].
    rewrite <- horner_embedded, (rounding_sound _ _ (holds_class_balls forms) Test H).
    - intros (f & [Reduced HD]%Classes & ->)%class_product_root. exists f.
      destruct f. split; [apply Reduced | now split].
    - intros x _. rewrite horner_class_product, horner_embedded, <- E. symmetry.
      apply eval_rationals.
  Qed.
End Balls.

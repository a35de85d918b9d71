(** * A Gaussian along horizontal lines

    The function exp (w z^2), with Re w < 0, falls faster than any exponential in a horizontal
    strip. So does the error of its linear approximation, and hence its second difference. *)

From JCert Require Export Theta.

Definition gauss (w z : C) : C := Cexp (w * z ^ 2).

Section Gaussian.
  Variable w : C.
  Hypothesis Hw : Re w < 0.

  Lemma gauss_strip K L : exists M, 0 < M /\ forall (x : R) c, Cmod c <= K ->
    Cmod (gauss w (x + c)) * exp (L * Rabs x) <= M * exp (- Rabs x).
  Proof.
    set (u := 2 * (Cmod w * K) + L + 1).
    exists (exp (u ^ 2 / (4 * - Re w) + Cmod w * K * K)). split; [apply exp_pos|]. intros x c Hc.
    unfold gauss. rewrite Cmod_exp, <- !exp_plus. apply exp_le.
    replace (Re (w * (x + c) ^ 2)%C) with (Re w * x ^ 2 + 2 * Re (w * c * x)%C + Re (w * c * c)%C)
      by (unfold Re; cbn; ring).
    assert (Part : forall z r, Cmod z <= r -> Re (w * c * z)%C <= Cmod w * K * r).
    { intros z r Hz. eapply Rle_trans; [apply Rle_abs|]. eapply Rle_trans; [apply Re_le|].
      auto using product_le, Rle_refl. }
    pose proof (Part c K Hc). pose proof (Part x _ (Req_le _ _ (Cmod_R x))).
    pose proof (parabola_top (- Re w) u x ltac:(lra)). unfold u in *. lra.
  Qed.

  (** The error of the tangent at [z], at the distance [d]. *)
  Definition remainder (z d : C) : C := (gauss w (z + d) - gauss w z * (1 + 2 * w * z * d))%C.

  Lemma remainder_relative z d delta K rho :
    Cmod d <= delta <= K -> Cmod (w * (2 * z + d)) <= rho ->
    Cmod (remainder z d) <= Cmod (gauss w z) * (delta ^ 2 * (1 + Cmod w) * exp ((2 + K) * rho)).
  Proof.
    intros Hd Hrho. set (u := (d * (w * (2 * z + d)))%C).
    replace (remainder z d) with (gauss w z * (Cexp u - 1 - u + w * d * d))%C.
    2: { unfold remainder, gauss. replace (w * (z + d) ^ 2)%C with (w * z ^ 2 + u)%C
           by (unfold u; ring). rewrite Cexp_add. unfold u. ring. }
    apply product_le; [apply Rle_refl|]. pose proof (Cmod_ge_0 d). pose proof (Cmod_ge_0 w).
    pose proof (Cmod_ge_0 (w * (2 * z + d))).
    eapply sum_le; [reflexivity | ..].
    - apply Cexp_second_order, product_le; [apply Hd | exact Hrho].
    - apply product_le; [apply product_le; [apply Rle_refl|] |]; apply Hd.
    - assert (Large : rho * (rho * exp (delta * rho)) <= exp ((2 + K) * rho)).
      { replace ((2 + K) * rho) with (rho + (rho + K * rho)) by ring. rewrite !exp_plus.
        pose proof (exp_ineq1_le rho). pose proof (exp_pos (delta * rho)).
        repeat apply Rmult_le_compat; try apply exp_le; nra. }
      assert (One : 1 <= exp ((2 + K) * rho)) by (rewrite <- exp_0 at 1; apply exp_le; nra).
      apply (Rmult_le_compat_l (delta ^ 2)) in Large; [|nra].
      apply (Rmult_le_compat_l (delta ^ 2 * Cmod w)) in One; [lra | nra].
  Qed.

  Lemma remainder_strip K : exists M, forall (x : R) c d delta,
    Cmod c <= K -> Cmod d <= delta <= K ->
    Cmod (remainder (x + c) d) <= M * delta ^ 2 * exp (- Rabs x).
  Proof.
    destruct (gauss_strip K ((2 + K) * Cmod w * 2)) as (M & _ & HM).
    set (A := (1 + Cmod w) * exp ((2 + K) * Cmod w * 3 * K)).
    assert (0 < A) by (apply Rmult_lt_0_compat; [pose proof (Cmod_ge_0 w); lra | apply exp_pos]).
    exists (A * M). intros x c d delta Hc Hd. eapply Rle_trans.
    - apply (remainder_relative _ _ _ _ (Cmod w * (2 * Rabs x + 3 * K)) Hd).
      apply product_le; [apply Rle_refl|]. eapply Rle_trans; [apply Cmod_triangle|].
      rewrite Cmod_mult, Cmod_real by lra. pose proof (Cmod_triangle x c). rewrite Cmod_R in *. lra.
    - specialize (HM x c Hc). apply (Rmult_le_compat_l (A * delta ^ 2)) in HM; [|nra].
      replace ((2 + K) * _) with ((2 + K) * Cmod w * 3 * K + (2 + K) * Cmod w * 2 * Rabs x) by ring.
      rewrite exp_plus. unfold A in *. lra.
  Qed.
End Gaussian.

(** How far three values of [f] are from lying on a line. *)
Definition bend (f : C -> C) (z d d' : C) : C :=
  (d' * (f (z + d) - f z) - d * (f (z + d') - f z))%C.

Theorem gauss_bend w K : Re w < 0 -> exists M, forall (x : R) c d d' delta,
  Cmod c <= K -> Cmod d <= delta -> Cmod d' <= delta -> delta <= K ->
  Cmod (bend (gauss w) (x + c) d d') <= M * delta ^ 3 * exp (- Rabs x).
Proof.
  intros Hw. destruct (remainder_strip w Hw K) as [M HM]. exists (2 * M).
  intros x c d d' delta Hc Hd Hd' HK.
  eapply (sum_le _ (d' * remainder w (x + c) d) (- d * remainder w (x + c) d')).
  - unfold bend, remainder. ring.
  - apply product_le; [exact Hd' | now apply (HM x c d delta)].
  - apply product_le; [rewrite Cmod_opp; exact Hd | now apply (HM x c d' delta)].
  - lra.
Qed.

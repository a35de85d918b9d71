(** * Theta functions at - 1 / tau

    By finite Fourier inversion, theta (b / 2) at - 1 / tau is a sum of Riemann sums. Completing the
    square turns each into a term of theta 0 at tau + b, times a Riemann sum of the Gaussian along
    a shifted line. In the limit the line does not matter, so this factor is common to all terms and
    to both b = 0 and b = 1. It cancels in the quotient, and no integral has to be evaluated. *)

From JCert Require Export Inversion Landen Moebius.

Lemma inverse_upper (tau : C) : 0 < Im tau -> 0 < Im (- / tau)%C.
Proof.
  intros H. destruct tau as [x y]. cbn in *. unfold Rdiv. rewrite <- Ropp_mult_distr_l.
  rewrite Ropp_involutive. apply Rdiv_lt_0_compat; nra.
Qed.

Lemma upper_neq_0 (tau : C) : 0 < Im tau -> tau <> 0.
Proof. intros H ->. cbn in H. lra. Qed.

Lemma mesh N : (0 < N)%nat -> 0 < / INR (2 * N) <= 1 /\ INR N * / INR (2 * N) = 1 / 2.
Proof.
  intros H%(le_INR 1). rewrite mult_INR. cbn [INR] in *.
  assert (INR N * / ((1 + 1) * INR N) = 1 / 2) by (field; lra). nra.
Qed.

Section Poisson.
  Variable tau : C.
  Hypothesis H : 0 < Im tau.
  Let w := (pi_i * - / tau)%C.

  Let Hw : Re w < 0.
  Proof. unfold w. rewrite Re_pi_i. pose proof (inverse_upper tau H). pose proof PI_RGT_0. nra. Qed.

  Lemma complete_square h k b : 0 < h ->
    transform w h (IZR k) (IZR b / 2) =
    (transform w h 0 (IZR b / 2 + IZR k * tau) * Cexp (pi_i * (tau + IZR b) * (IZR k + 0) ^ 2))%C.
  Proof.
    intros Hh. unfold transform, riemann. rewrite <- Cmult_assoc, (Cmult_comm (Zsum _)). f_equal.
    rewrite <- Zsum_scale by now apply sample_decays. apply Zsum_ext. intros m.
    destruct (consecutive_even (- k)) as [n E]. unfold sample, gauss, turn. rewrite <- !Cexp_add.
    apply (Cexp_period (- b * n)). revert E. embed. intros E.
    replace (2 * (- IZR b * IZR n))%C with (- IZR b * (2 * IZR n))%C by ring. rewrite <- E.
    unfold w. field. pose proof (upper_neq_0 tau H). nonzero.
  Qed.

  Lemma poisson_limit b eps : 0 < eps -> eventually (fun N =>
    dist (theta (IZR b / 2) (- / tau))
         (transform w (/ INR (2 * N)) 0 0 * theta 0 (tau + IZR b)) <= eps).
  Proof.
    intros He. destruct (gauss_line w Hw 0) as [S HS].
    destruct (transform_decay w Hw (IZR b / 2)%C) as [B HB].
    pose (u N k := transform w (/ INR (2 * N)) (IZR k) (IZR b / 2)).
    destruct (tannery u (fun N => transform w (/ INR (2 * N)) 0 0) _ B (8 * S) eps
      (theta_decays 0 (tau + IZR b)%C ltac:(upper)) He) as [K HK].
    - intros N HN%mesh. now apply riemann_bound.
    - intros N k [Hh Half]%mesh Hk%IZR_le. rewrite abs_IZR, <- INR_IZR_INZ in Hk.
      apply HB; [exact Hh|]. rewrite Rabs_mult, (Rabs_pos_eq (/ _)); nra.
    - intros k. destruct (transform_flat w Hw (IZR b / 2 + IZR k * tau)%C) as [A HA].
      set (term := Cexp _). exists (A / 2 * Cmod term). intros N HN. unfold u.
      rewrite complete_square by apply (mesh N HN). fold term.
      assert (Factor : forall x y, (x * term - y * term = (x - y) * term)%C) by (intros; ring).
      rewrite Factor. eapply Rle_trans; [apply product_le; [apply HA; lia | apply Rle_refl]|].
      rewrite mult_INR. cbn [INR]. right. field. apply not_0_INR. lia.
    - exists (1 + K)%nat. intros N HN. specialize (HK N ltac:(lia)). unfold u, transform in HK.
      rewrite inversion in HK; [exact HK | lia|]. intros k. apply (sample_decays w Hw), mesh. lia.
  Qed.

  Theorem poisson : (theta2 (- / tau) * theta3 tau = theta3 (- / tau) * theta4 tau)%C.
  Proof.
    apply (squeeze_eq _ _ (Cmod (theta3 tau) + Cmod (theta4 tau)) (1 / 2)); [lra|]. intros n.
    assert (He : 0 < (1 / 2) ^ n) by (apply pow_lt; lra).
    destruct (filter_and _ _ (poisson_limit 0 _ He) (poisson_limit 1 _ He)) as [N HN].
    destruct (HN N (le_n N)) as [Even Odd]. set (s := transform _ _ _ _) in *.
    unfold Cdiv in Even. rewrite Cmult_0_l, Cplus_0_r, dist_sym in Even.
    eapply sum_le;
      [| apply (product_le (theta3 tau) _ _ _ (Rle_refl _) Odd)
       | apply (product_le (theta4 tau) _ _ _ (Rle_refl _) Even) | lra].
    unfold theta2, theta3, theta4. ring.
  Qed.
End Poisson.

(** * The function lambda high in the upper half-plane

    Above the height 0.85 the nome x is at most 1/14. There the lacunary series hardly move, so
    lambda is 16 x times the fourth power of a quotient that stays near 1 and varies slowly. *)

From Coq Require Import Machin.
From JCert Require Export Theta.

Lemma nome_small tau : 0.85 <= Im tau -> Cmod (nome tau) <= 1 / 14.
Proof.
  intros H. assert (Hpi : 3.13 <= PI).
  { destruct (PI_2_3_7_ineq 0) as [Hpi _]. unfold tg_alt, PI_2_3_7_tg, Ratan_seq in Hpi.
    cbn in Hpi. lra. }
  assert (Hexp : 1.935 <= exp 0.665).
  { pose proof (exp_ge_taylor 0.665 3 ltac:(lra)) as Hexp. cbn in Hexp. lra. }
  rewrite Cmod_nome, <- Ropp_mult_distr_l, exp_Ropp. replace (1 / 14) with (/ 14) by lra.
  apply Rinv_le_contravar; [lra|]. apply Rle_trans with (exp 0.665 ^ 4).
  - apply Rle_trans with (1.935 ^ 4); [|apply pow_incr]; lra.
  - rewrite exp_pow. apply exp_le. cbn [INR]. nra.
Qed.

Lemma nome_tiny tau : 1.7 <= Im tau -> Cmod (nome tau) <= 1 / 196.
Proof.
  intros H. replace (nome tau) with (nome (/ 2 * tau)%C * nome (/ 2 * tau)%C)%C.
  - replace (1 / 196) with (1 / 14 * (1 / 14)) by lra.
    apply product_le; apply nome_small; unfold Im in *; cbn; lra.
  - unfold nome. rewrite <- Cexp_add. f_equal. field; nonzero.
Qed.

Lemma near_1 z r : dist z 1 <= r -> 1 - r <= Cmod z <= 1 + r.
Proof.
  intros H. pose proof (Cmod_near z 1) as Above. pose proof (Cmod_near 1 z) as Below.
  rewrite dist_sym in Below. rewrite Cmod_1 in *. lra.
Qed.

Lemma power_lipschitz x y r k :
  Cmod x <= r -> Cmod y <= r -> dist (x ^ S k) (y ^ S k) <= (2 * r) ^ k * dist x y.
Proof.
  intros Hx Hy. pose proof (Cmod_ge_0 y). induction k.
  - cbn [Cpow]. rewrite !Cmult_1_r. lra.
  - assert (Hk : Cmod (y ^ k) <= (2 * r) ^ k) by (rewrite Cmod_pow; apply pow_incr; lra).
    eapply (sum_le _ (x * (x ^ S k - y ^ S k)) (y * y ^ k * (x - y))); [cbn [Cpow]; ring | ..].
    + apply product_le; eassumption.
    + apply product_le; [apply product_le; eassumption | apply Rle_refl].
    + cbn [pow]. lra.
Qed.

Lemma lacunary_lipschitz a x y : (0 < a)%nat -> Cmod x <= 1 / 14 -> Cmod y <= 1 / 14 ->
  dist (lacunary a x) (lacunary a y) <= dist x y / 3.
Proof.
  intros Ha Hx Hy. unfold lacunary. rewrite <- Csum_sub by (apply lacunary_summable; lra).
  set (term := fun n => (_ - _)%C). pose proof (Cmod_ge_0 (x - y)).
  assert (Terms : dominated term (dist x y) (2 * (1 / 14))).
  { split; [lra|]. unfold term. intros [|n]; [cbn [Nat.mul]; rewrite dist_refl; lra|].
    destruct (S n * (S n + a))%nat as [|k] eqn:E; [lia|].
    eapply Rle_trans; [apply power_lipschitz; eassumption|]. rewrite Rmult_comm.
    apply Rmult_le_compat_l, pow_decreasing; [lra | lra | nia]. }
  apply (Csum_error _ _ _ 1) in Terms.
  replace (Csum term - partial term 1)%C with (Csum term) in Terms
    by (unfold term at 3; cbn [partial Nat.mul Cpow]; ring). lra.
Qed.

Lemma lacunary_0 a : lacunary a 0 = 1.
Proof.
  apply Cminus_eq_0, Cmod_le_0. unfold lacunary. set (term := fun n => (0 ^ _)%C).
  replace (RtoC 1) with (partial term 1) by apply Cplus_0_l.
  eapply Rle_trans; [apply (Csum_error term 1 0 1) | lra]. split; [lra|]. intros n.
  unfold term. rewrite Cmod_pow, Cmod_0, Rmult_1_l. apply pow_decreasing; [lra | nia].
Qed.

Lemma lacunary_near_1 a x : (0 < a)%nat -> Cmod x <= 1 / 14 -> dist (lacunary a x) 1 <= Cmod x / 3.
Proof.
  intros Ha Hx. rewrite <- (lacunary_0 a). replace x with (x - 0)%C at 2 by ring.
  apply lacunary_lipschitz; rewrite ?Cmod_0; (assumption || lra).
Qed.

(** ** The denominator and the quotient *)

Definition theta_series (x : C) : C := (1 + 2 * x * lacunary 2 x)%C.
Definition quotient (x : C) : C := (lacunary 1 x / theta_series x)%C.

Lemma theta_series_size x :
  Cmod x <= 1 / 14 -> 1 - 2.05 * Cmod x <= Cmod (theta_series x) <= 1 + 2.05 * Cmod x.
Proof.
  intros Hx. apply near_1. replace (_ - _)%C with (2 * x * lacunary 2 x)%C
    by (unfold theta_series; ring).
  rewrite !Cmod_mult, Cmod_real by lra. pose proof (Cmod_ge_0 x).
  pose proof (near_1 _ _ (lacunary_near_1 2 x ltac:(lia) Hx)). nra.
Qed.

Lemma theta_series_neq_0 x : Cmod x <= 1 / 14 -> theta_series x <> 0.
Proof. intros Hx. apply Cmod_gt_0. pose proof (theta_series_size x Hx). lra. Qed.

Lemma quotient_size x : Cmod x <= 1 / 14 -> 0.85 <= Cmod (quotient x) <= 1 + 2.8 * Cmod x.
Proof.
  intros Hx. unfold quotient. rewrite Cmod_div by now apply theta_series_neq_0.
  pose proof (theta_series_size x Hx). pose proof (Cmod_ge_0 x).
  pose proof (near_1 _ _ (lacunary_near_1 1 x ltac:(lia) Hx)).
  split; [apply -> Rle_div_r | apply Rle_div_l]; nra.
Qed.

Lemma quotient_lipschitz x y :
  Cmod x <= 1 / 14 -> Cmod y <= 1 / 14 -> dist (quotient x) (quotient y) <= 4 * dist x y.
Proof.
  intros Hx Hy. pose proof (Cmod_ge_0 (x - y)).
  assert (Denominator : dist (theta_series y) (theta_series x) <= 2.2 * dist x y).
  { replace (_ - _)%C with (2 * (lacunary 2 y * (y - x) + x * (lacunary 2 y - lacunary 2 x)))%C
      by (unfold theta_series; ring).
    rewrite Cmod_mult, Cmod_real, (dist_sym x y) by lra.
    pose proof (near_1 _ _ (lacunary_near_1 2 y ltac:(lia) Hy)).
    pose proof (product_le (lacunary 2 y) (y - x)%C 1.05 _ ltac:(lra) (Rle_refl _)).
    pose proof (product_le _ _ _ _ Hx (lacunary_lipschitz 2 y x ltac:(lia) Hy Hx)).
    pose proof (Cmod_triangle (lacunary 2 y * (y - x)) (x * (lacunary 2 y - lacunary 2 x))).
    pose proof (Cmod_ge_0 (y - x)). lra. }
  assert (Cleared : Cmod (theta_series x * (quotient x - quotient y)) <= 3 * dist x y).
  { eapply (sum_le _ (lacunary 1 x - lacunary 1 y)
      (quotient y * (theta_series y - theta_series x)) _ (1.2 * _)).
    - unfold quotient. field. split; now apply theta_series_neq_0.
    - apply lacunary_lipschitz; auto.
    - apply product_le; [pose proof (quotient_size y Hy); lra | exact Denominator].
    - lra. }
  rewrite Cmod_mult in Cleared. pose proof (theta_series_size x Hx).
  pose proof (Cmod_ge_0 (quotient x - quotient y)). nra.
Qed.

(** ** Consequences for lambda *)

Lemma lambda_size tau bound : 0.85 <= Im tau -> (1 + 2.8 * Cmod (nome tau)) <= bound ->
  0 < Cmod (lambda tau) <= 16 * Cmod (nome tau) * bound ^ 4.
Proof.
  intros H Hb. rewrite lambda_nome by lra. unfold lambda_of_nome.
  fold (theta_series (nome tau)) (quotient (nome tau)).
  rewrite 2 Cmod_mult, Cmod_pow, Cmod_real by lra.
  pose proof (quotient_size _ (nome_small tau H)).
  assert (0 < Cmod (nome tau)) by apply Cmod_gt_0, Cexp_neq_0.
  split; [apply Rmult_lt_0_compat, pow_lt | apply Rmult_le_compat_l, pow_incr]; lra.
Qed.

Lemma lambda_tiny tau : 1.7 <= Im tau ->
  0 < Cmod (lambda tau) <= 17 * Cmod (nome tau) /\ Cmod (lambda tau) <= 0.087.
Proof.
  intros H. pose proof (nome_tiny tau H).
  pose proof (lambda_size tau 1.015 ltac:(lra) ltac:(lra)). lra.
Qed.

Lemma lambda_of_nome_injective x y :
  Cmod x <= 1 / 14 -> Cmod y <= 1 / 196 -> lambda_of_nome x = lambda_of_nome y -> x = y.
Proof.
  intros Hx Hy E. assert (Hy' : Cmod y <= 1 / 14) by lra.
  change (16 * x * quotient x ^ 4 = 16 * y * quotient y ^ 4)%C in E.
  pose proof (quotient_size x Hx). pose proof (quotient_size y Hy').
  pose proof (power_lipschitz (quotient y) (quotient x) 1.2 3 ltac:(lra) ltac:(lra)) as Fourth.
  apply (product_le _ _ _ _ Hy) in Fourth.
  replace (y * _)%C with ((x - y) * quotient x ^ 4)%C in Fourth.
  - rewrite Cmod_mult, Cmod_pow, (dist_sym (quotient y)) in Fourth.
    pose proof (quotient_lipschitz x y Hx Hy'). pose proof (Cmod_ge_0 (x - y)).
    assert (Low : 0.85 ^ 4 <= Cmod (quotient x) ^ 4) by (apply pow_incr; lra).
    apply (Rmult_le_compat_l (dist x y)) in Low; [|lra]. apply Cminus_eq_0, Cmod_le_0. lra.
  - transitivity (16 * x * quotient x ^ 4 / 16 - y * quotient x ^ 4)%C;
      [|rewrite E]; field; nonzero.
Qed.

(** * The complex exponential *)

From JCert Require Export Modulus.

Arguments Cexp z%C.

Lemma Cexp_0 : Cexp 0 = 1.
Proof. unfold Cexp. cbn. rewrite exp_0, cos_0, sin_0. by_parts. Qed.

Lemma Cexp_add a b : Cexp (a + b) = (Cexp a * Cexp b)%C.
Proof. by_parts; unfold Re, Im; rewrite exp_plus, ?cos_plus, ?sin_plus; ring. Qed.

Lemma Cmod_exp z : Cmod (Cexp z) = exp (Re z).
Proof.
  unfold Cmod, Cexp. cbn [fst snd]. rewrite <- (sqrt_pow2 (exp (Re z))) at 3 by (left; apply exp_pos).
  f_equal. pose proof (sin2_cos2 (Im z)) as E. unfold Rsqr in E.
  rewrite <- (Rmult_1_r (exp (Re z) ^ 2)), <- E. ring.
Qed.

Lemma Cexp_neq_0 z : Cexp z <> 0.
Proof. apply Cmod_gt_0. rewrite Cmod_exp. apply exp_pos. Qed.

Lemma Cexp_pow z n : (Cexp z ^ n)%C = Cexp (INR n * z).
Proof.
  induction n; cbn [Cpow].
  - rewrite <- Cexp_0. f_equal. cbn [INR]. ring.
  - rewrite IHn, <- Cexp_add, S_INR. f_equal. embed. ring.
Qed.

Lemma exp_le x y : x <= y -> exp x <= exp y.
Proof. intros [H| ->]; [left; now apply exp_increasing | lra]. Qed.

Lemma exp_pow x n : exp x ^ n = exp (INR n * x).
Proof. rewrite <- Rpower_pow by apply exp_pos. unfold Rpower. now rewrite ln_exp. Qed.

(** ** Periods *)

Definition pi_i : C := (Ci * PI)%C.

Lemma Cexp_imaginary (x : R) : Cexp (pi_i * x) = (cos (PI * x), sin (PI * x)).
Proof.
  replace (pi_i * x)%C with (0, PI * x) by by_parts. unfold Cexp. cbn. rewrite exp_0. by_parts.
Qed.

Lemma Cexp_half_turn : Cexp pi_i = (- (1))%C.
Proof. rewrite <- (Cmult_1_r pi_i), Cexp_imaginary, Rmult_1_r, cos_PI, sin_PI. by_parts. Qed.

(** Exponents may differ by a multiple of 2 pi i. *)
Lemma Cexp_period n a b : a = (b + pi_i * (2 * IZR n))%C -> Cexp a = Cexp b.
Proof.
  intros ->. rewrite Cexp_add, <- RtoC_mult, Cexp_imaginary.
  replace (PI * (2 * IZR n)) with (2 * (IZR n * PI)) by ring.
  rewrite cos_2a_sin, sin_2a, (sin_eq_0_1 (IZR n * PI)) by now exists n. by_parts.
Qed.

Lemma Cexp_injective a b : Cexp (pi_i * a) = Cexp (pi_i * b) -> exists n, a = (b + IZR (2 * n))%C.
Proof.
  intros E. pose proof PI_RGT_0 as Hpi.
  assert (One : Cexp (pi_i * (a - b)) = 1).
  { replace (pi_i * (a - b))%C with (pi_i * a + - (pi_i * b))%C by ring.
    now rewrite Cexp_add, E, <- Cexp_add, Cplus_opp_r, Cexp_0. }
  replace a with (b + (a - b))%C by ring. destruct (a - b)%C as [x y].
  assert (y = 0) as ->.
  { apply (f_equal Cmod) in One. rewrite Cmod_exp, Cmod_1, <- exp_0 in One.
    apply exp_inv in One. cbn in One. nra. }
  change (x, 0) with (RtoC x) in *. rewrite Cexp_imaginary in One. injection One as Hcos _.
  replace (PI * x) with (2 * (PI * x / 2)) in Hcos by field. rewrite cos_2a_sin in Hcos.
  destruct (sin_eq_0_0 (PI * x / 2)) as [n Hn]; [nra|].
  exists n. do 2 f_equal. rewrite mult_IZR. nra.
Qed.

(** ** Roots *)

Lemma polar (z : C) : z <> 0 -> exists u, Cexp u = z.
Proof.
  intros Hz. apply Cmod_gt_0 in Hz. pose proof (Cmod_square z) as Hsquare.
  set (r := Cmod z) in *. set (c := Re z / r).
  assert (Hc : -1 <= c <= 1).
  { pose proof (Re_le z) as H. apply Rabs_le_between in H. fold r in H.
    split; [apply Rle_div_r | apply Rle_div_l]; lra. }
  assert (Hs : sin (acos c) = Rabs (Im z) / r).
  { rewrite sin_acos by exact Hc. rewrite <- (Rabs_pos_eq r) at 1 by lra.
    rewrite <- Rabs_div, <- sqrt_Rsqr_abs by lra. f_equal. unfold Rsqr, c.
    field_simplify_eq; lra. }
  exists (ln r, if Rcase_abs (Im z) then - acos c else acos c). unfold Rabs in Hs.
  unfold Cexp. cbn [Re Im fst snd]. rewrite exp_ln by exact Hz.
  destruct (Rcase_abs (Im z)); rewrite ?cos_neg, ?sin_neg, Hs, cos_acos by exact Hc;
    unfold c, Re, Im; by_parts; lra.
Qed.

Lemma root_exists (z : C) n : exists v, (v ^ S n)%C = z.
Proof.
  destruct (Ceq_dec z 0) as [-> | Hz]; [exists 0; apply Cmult_0_l|].
  destruct (polar z Hz) as [u <-]. exists (Cexp (u / INR (S n))). rewrite Cexp_pow. f_equal.
  field. now apply real_neq_0, not_0_INR.
Qed.

(** ** Estimates *)

(** The mean value inequality. The difference is projected on its own direction. *)
Lemma Cexp_mean_value (a u c : C) bound :
  (forall t, 0 <= t <= 1 -> dist (Cexp (a + t * u)) c <= bound) ->
  dist (Cexp (a + u) - Cexp a) (u * c) <= Cmod u * bound.
Proof.
  intros H. set (d := (Cexp (a + u) - Cexp a - u * c)%C).
  set (along (z : C) := Re d * Re z + Im d * Im z).
  assert (Hsize : forall z, along z <= Cmod d * Cmod z).
  { intros z. replace (Cmod d) with (Cmod (Cconj d)) by (unfold Cmod, Cconj; cbn [fst snd]; f_equal; ring).
    rewrite <- Cmod_mult. eapply Rle_trans; [|apply Re_le]. eapply Rle_trans; [|apply Rle_abs].
    unfold along. generalize d. intros [x y]. unfold Re, Im. cbn. lra. }
  set (path (t : R) := along (Cexp (a + t * u) - t * u * c)%C).
  destruct (MVT_cor2 path (fun t => along (u * (Cexp (a + t * u) - c))%C) 0 1) as (t & E & Ht); [lra| |].
  - intros t _. apply is_derive_Reals. unfold path, along. generalize (Re d) (Im d). intros x y.
    cbn. auto_derive; [trivial|]. unfold Rminus. ring.
  - assert (Hd : path 1 - path 0 = Cmod d ^ 2).
    { rewrite Cmod_square. unfold path. rewrite Cmult_1_l, !Cmult_0_l, Cplus_0_r.
      assert (Linear : forall x y, along x - along y = along (x - y)%C).
      { intros x y. unfold along. generalize (Re d) (Im d). unfold Re, Im. cbn. intros. ring. }
      rewrite Linear. replace (_ - _)%C with d by (unfold d; ring). unfold along. ring. }
    pose proof (Hsize (u * (Cexp (a + t * u) - c))%C) as Hle.
    pose proof (product_le u _ _ _ (Rle_refl _) (H t ltac:(lra))).
    pose proof (Cmod_ge_0 d). pose proof (Cmod_ge_0 (u * (Cexp (a + t * u) - c))). nra.
Qed.

Lemma Cmod_part (t : R) (u : C) : 0 <= t <= 1 -> Cmod (t * u) <= Cmod u.
Proof. intros Ht. rewrite Cmod_mult, Cmod_real by lra. pose proof (Cmod_ge_0 u). nra. Qed.

Lemma Cexp_first_order u r : Cmod u <= r -> dist (Cexp u) 1 <= r * exp r.
Proof.
  intros Hu. apply Rle_trans with (Cmod u * exp r); [|pose proof (exp_pos r); nra].
  replace (Cexp u - 1)%C with (Cexp (0 + u) - Cexp 0 - u * 0)%C by (rewrite Cplus_0_l, Cexp_0; ring).
  apply Cexp_mean_value. intros t Ht. replace (Cexp (0 + t * u) - 0)%C with (Cexp (t * u)).
  - rewrite Cmod_exp. apply exp_le. pose proof (Cmod_part t u Ht).
    pose proof (Re_le (t * u)). pose proof (Rle_abs (Re (t * u))). lra.
  - rewrite Cplus_0_l. ring.
Qed.

Lemma Cexp_second_order u r : Cmod u <= r -> dist (Cexp u - 1) u <= r * (r * exp r).
Proof.
  intros Hu. apply Rle_trans with (Cmod u * (r * exp r)).
  - replace (Cexp u - 1 - u)%C with (Cexp (0 + u) - Cexp 0 - u * 1)%C by (rewrite Cplus_0_l, Cexp_0; ring).
    apply Cexp_mean_value. intros t Ht. rewrite Cplus_0_l. apply Cexp_first_order.
    pose proof (Cmod_part t u Ht). lra.
  - pose proof (exp_pos r). pose proof (Cmod_ge_0 u). apply Rmult_le_compat_r; nra.
Qed.

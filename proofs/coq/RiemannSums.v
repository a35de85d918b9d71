(** * Riemann sums for the Fourier transform of a Gaussian

    [transform w h k c] is the Riemann sum of mesh h for the integral of exp (w (x + c)^2) against
    exp (- 2 pi i k x). Moving c by h only multiplies it by exp (2 pi i k h), and as a function of c
    it bends little. Hence it is O(1 / k^2), and for k = 0 it depends on c only up to O(h). *)

From JCert Require Export Fubini Gaussian.

Definition turn (x : R) : C := Cexp (pi_i * (2 * x)%R).

Lemma turn_add x y : turn (x + y) = (turn x * turn y)%C.
Proof. unfold turn. rewrite <- Cexp_add. f_equal. embed. ring. Qed.

Lemma turn_0 : turn 0 = 1.
Proof. unfold turn. now rewrite Rmult_0_r, Cmult_0_r, Cexp_0. Qed.

Lemma Cmod_turn x : Cmod (turn x) = 1.
Proof. unfold turn. rewrite Cmod_exp, Re_pi_i, <- exp_0. f_equal. apply Rmult_0_r. Qed.

Lemma sine_large y : 0 <= y <= 1 / 2 -> y <= sin (PI * y).
Proof.
  intros Hy. pose proof PI_4. pose proof PI2_3_2. assert (Ha : 3 * y <= PI * y <= 2) by nra.
  destruct (sin_bound (PI * y) 0) as [Low _]; [nra.. |]. revert Ha Low. generalize (PI * y).
  intros a Ha Low. unfold sin_approx, sin_term in Low. cbn in Low.
  assert (a * a <= 4) by nra. nra.
Qed.

Lemma turn_second_difference y : Rabs y <= 1 / 2 -> y ^ 2 <= Cmod (2 - turn y - turn (- y)).
Proof.
  intros Hy. eapply Rle_trans; [|apply Re_le]. eapply Rle_trans; [|apply Rle_abs].
  unfold turn. rewrite !Cexp_imaginary. cbn [Re Cminus Cplus Copp RtoC fst].
  rewrite <- !(Rmult_assoc PI), (Rmult_comm PI 2), !Rmult_assoc, !cos_2a_sin.
  destruct (Rle_dec 0 y); apply Rabs_le_between in Hy;
    [pose proof (sine_large y ltac:(lra)) | pose proof (sine_large (- y) ltac:(lra))]; nra.
Qed.

Definition sample (f : R -> C) (h k : R) (m : Z) : C :=
  (f (IZR m * h)%R * turn (- k * IZR m * h))%C.
Definition riemann (f : R -> C) (h k : R) : C := (h * Zsum (sample f h k))%C.

Lemma sample_below f M h k :
  0 < h -> (forall x, Cmod (f x) <= M * exp (- Rabs x)) -> below (sample f h k) M h.
Proof.
  intros Hh H. split; [exact Hh|]. intros m. unfold sample. rewrite Cmod_mult, Cmod_turn, Rmult_1_r.
  eapply Rle_trans; [apply H|]. rewrite Rabs_mult, (Rabs_pos_eq h) by lra.
  right. do 2 f_equal. ring.
Qed.

Lemma riemann_bound f M h k :
  0 < h <= 1 -> (forall x, Cmod (f x) <= M * exp (- Rabs x)) -> Cmod (riemann f h k) <= 8 * M.
Proof.
  intros Hh H. apply (sample_below f M h k) in H; [|lra]. pose proof (below_nonnegative _ _ _ H).
  eapply Rle_trans; [apply product_le; [right; apply Cmod_real; lra | apply Zsum_bound, H]|].
  replace (h * _) with (4 * M * (h + 1)) by (field; lra). nra.
Qed.

Definition transform (w : C) (h k : R) (c : C) : C := riemann (fun x => gauss w (x + c)) h k.

Section Transform.
  Variable w : C.
  Hypothesis Hw : Re w < 0.

  Lemma gauss_line c : exists M, forall x : R, Cmod (gauss w (x + c)) <= M * exp (- Rabs x).
  Proof.
    destruct (gauss_strip w Hw (Cmod c) 0) as (M & _ & H). exists M. intros x.
    specialize (H x c (Rle_refl _)). rewrite Rmult_0_l, exp_0 in H. lra.
  Qed.

  Lemma sample_decays h k c : 0 < h -> decays (sample (fun x => gauss w (x + c)) h k).
  Proof. intros Hh. destruct (gauss_line c) as [M H]. exists M, h. now apply sample_below. Qed.

  Lemma transform_shift n h k (c : C) : 0 < h ->
    transform w h k (c + (IZR n * h)%R) = (turn (IZR n * (k * h)) * transform w h k c)%C.
  Proof.
    intros Hh. unfold transform, riemann. rewrite Cmult_assoc, (Cmult_comm _ h), <- Cmult_assoc.
    rewrite <- (Zsum_shift _ n (sample_decays h k c Hh)). f_equal.
    rewrite <- Zsum_scale by now apply decays_shift, sample_decays. apply Zsum_ext. intros m.
    unfold sample, gauss, turn. rewrite <- !Cexp_add. f_equal. embed. ring.
  Qed.

  Lemma transform_bend K : exists M, forall h k c d d' delta, 0 < h <= 1 ->
    Cmod c <= K -> Cmod d <= delta -> Cmod d' <= delta -> delta <= K ->
    Cmod (bend (transform w h k) c d d') <= M * delta ^ 3.
  Proof.
    destruct (gauss_bend w K Hw) as [M HM]. exists (8 * M). intros h k c d d' delta Hh Hc Hd Hd' HK.
    replace (bend _ _ _ _) with (riemann (fun x => bend (gauss w) (x + c) d d') h k).
    - rewrite Rmult_assoc. apply riemann_bound; auto.
    - pose (s c := sample (fun x => gauss w (x + c)) h k).
      assert (Decays : forall c, decays (s c)) by (intros; unfold s; apply sample_decays; lra).
      unfold riemann. rewrite (Zsum_ext _ (fun m => bend (fun c => s c m) c d d')); unfold bend.
      + rewrite Zsum_sub, !Zsum_scale, !Zsum_sub by auto using decays_sub, decays_scale.
        unfold transform, riemann, s. ring.
      + intros m. unfold s, sample. rewrite !Cplus_assoc. ring.
  Qed.

  Theorem transform_decay c : exists M, forall h k,
    0 < h <= 1 -> Rabs (k * h) <= 1 / 2 -> k ^ 2 * Cmod (transform w h k c) <= M.
  Proof.
    destruct (transform_bend (Cmod c + 1)) as [M HM]. exists M. intros h k Hh Hk.
    pose proof (Cmod_ge_0 c).
    assert (Bend : Cmod (bend (transform w h k) c (1 * h)%R (-1 * h)%R) <= M * h ^ 3).
    { apply HM; rewrite ?Cmod_R; try apply Rabs_le; lra. }
    replace (bend _ _ _ _) with (h * transform w h k c * (2 - turn (k * h) - turn (- (k * h))))%C
      in Bend.
    - rewrite !Cmod_mult, Cmod_real in Bend by lra. apply turn_second_difference in Hk.
      apply (Rmult_le_compat_l (h * Cmod (transform w h k c))) in Hk;
        [|apply Rmult_le_pos; [lra | apply Cmod_ge_0]].
      apply (Rmult_le_reg_r (h ^ 3)); [apply pow_lt|]; lra.
    - unfold bend. rewrite !transform_shift, !Rmult_1_l by lra.
      replace (-1 * (k * h)) with (- (k * h)) by ring. embed. ring.
  Qed.

  (** Go from 0 to c in N steps. Each changes the sum by O(1 / N^2). *)
  Theorem transform_flat c : exists M, forall N, (0 < N)%nat ->
    dist (transform w (/ INR N) 0 c) (transform w (/ INR N) 0 0) <= M / INR N.
  Proof.
    set (K := Cmod c + 1). destruct (transform_bend K) as [M HM]. exists (M * K ^ 3). intros N HN.
    pose proof (Cmod_ge_0 c). assert (1 <= INR N) by now apply (le_INR 1).
    assert (Hh : / INR N * INR N = 1) by (field; lra). unfold Rdiv. set (h := / INR N) in *.
    assert (0 < h <= 1) by nra. set (f := transform w h 0).
    assert (Step : forall z, Cmod z <= K -> dist (f (z + h * c)%C) (f z) <= M * K ^ 3 * h ^ 2).
    { intros z Hz. assert (Bend : Cmod (bend f z (h * c) (1 * h)%R) <= M * (K * h) ^ 3).
      { apply HM; rewrite ?Cmod_mult, ?Cmod_real; unfold K in *; nra. }
      replace (bend _ _ _ _) with (h * (f (z + h * c) - f z))%C in Bend.
      - rewrite Cmod_mult, Cmod_real in Bend by lra. apply (Rmult_le_reg_l h); lra.
      - unfold bend, f. rewrite transform_shift, !Rmult_1_l, Rmult_0_l, turn_0 by lra. ring. }
    assert (Walk : forall n, (n <= N)%nat ->
      dist (f ((h * INR n)%R * c)%C) (f 0) <= M * K ^ 3 * h * (h * INR n)).
    { induction n; intros Hn; [cbn [INR]; rewrite Rmult_0_r, Cmult_0_l, dist_refl; lra|].
      assert (0 <= INR n <= INR N) by (split; [apply pos_INR | apply le_INR; lia]).
      rewrite S_INR. set (z := ((h * INR n)%R * c)%C) in *.
      replace ((h * (INR n + 1))%R * c)%C with (z + h * c)%C by (unfold z; embed; ring).
      assert (Hz : Cmod z <= Cmod c) by (apply Cmod_part; nra).
      pose proof (Step z ltac:(unfold K; lra)). pose proof (IHn ltac:(lia)).
      pose proof (dist_triangle (f (z + h * c)%C) (f z) (f 0)). lra. }
    specialize (Walk N (le_n N)). rewrite Hh, Cmult_1_l in Walk. lra.
  Qed.
End Transform.

(** * The function j separates orbits

    Suppose j s = j t. Moving s and t in their orbits, Im s >= 0.85 and lambda s = lambda t. By
    Landen's identities we can also arrange lambda (2 s) = lambda (2 t). This value is small, and a
    small value is taken only once by the power series in the nome. So 2 t is the image of 2 s under
    a matrix whose upper right entry is even, and then t is an image of s. *)

From JCert Require Export Invariance.

(** High up, lambda is near neither 1 nor infinity. *)
Lemma lambda_high tau : 0.85 <= Im tau -> Cmod (lambda tau) <= 3 /\ 0.2 <= Cmod (1 - lambda tau).
Proof.
  intros H. split.
  - pose proof (nome_small tau H). pose proof (lambda_size tau 1.2 H ltac:(lra)). lra.
  - pose proof (theta3_high tau H). pose proof (theta3_high (tau + 1)%C ltac:(upper)) as H4.
    change (theta3 (tau + 1)) with (theta4 tau) in H4.
    rewrite lambda_complement, Cmod_pow, Cmod_div by (try apply Cmod_gt_0; lra).
    apply Rle_trans with (0.7 ^ 4); [lra|]. apply pow_incr. split; [|apply -> Rle_div_r]; lra.
Qed.

(** Four of the six ratios of a small number are near 1 or infinity. The other two remain. *)
Lemma anharmonic_small a b c d l : 0 < Cmod l <= 0.087 -> let m := anharmonic a b c d l in
  Cmod m <= 3 /\ 0.2 <= Cmod (1 - m) -> m = if Z.odd b then (l / (l - 1))%C else l.
Proof.
  intros Hl. assert (Near : 1 - 0.087 <= Cmod (1 - l)).
  { apply near_1. replace (1 - l - 1)%C with (- l)%C by ring. rewrite Cmod_opp. lra. }
  assert (H0 : l <> 0) by (apply Cmod_gt_0; lra).
  assert (H1 : (1 - l)%C <> 0) by (apply Cmod_gt_0; lra).
  assert (Large : 3 < Cmod (1 / l)).
  { rewrite Cmod_div, Cmod_1 by exact H0. apply -> Rlt_div_r; lra. }
  unfold anharmonic. destruct (Z.odd a), (Z.odd b), (Z.odd c); cbv zeta; intros [Finite Apart];
    try lra; trivial; [|destruct (Z.odd d)]; exfalso.
  - rewrite Cmod_div, dist_sym in Finite by exact H0. apply Rle_div_l in Finite; lra.
  - replace (1 - 1 / (1 - l))%C with (- l / (1 - l))%C in Apart by now field.
    rewrite Cmod_div, Cmod_opp in Apart by exact H1. apply Rle_div_r in Apart; lra.
  - replace (1 - (1 - l))%C with l in Apart by ring. lra.
Qed.

Lemma small_value_orbit u v : 1.7 <= Im u -> 0 < Im v -> lambda v = lambda u -> equivalent u v.
Proof.
  intros Hu Hv E. pose proof (lambda_tiny u Hu) as Tiny.
  assert (exists z, equivalent v z /\ 0.85 <= Im z /\ lambda z = lambda u) as (z & Hvz & Hz & Ez).
  { destruct (high_point v Hv) as (z & Hvz & Hz). pose proof (lambda_high z Hz) as High.
    pose proof Hvz as (a & b & c & d & Hdet & Image).
    pose proof (lambda_moebius a b c d v Hdet Hv) as Ez. rewrite <- Image, E in Ez.
    rewrite Ez in High. rewrite anharmonic_small in Ez by (exact High || lra).
    destruct (Z.odd b); [|exists z; auto]. exists (z + 1)%C.
    split; [eauto using equivalent_trans, equivalent_translation|]. split; [upper|].
    rewrite lambda_next, Ez by lra. field. split.
    - intros One%Cminus_eq_0. apply (lambda_neq_1 u); [lra | exact One].
    - intros Zero. apply (real_neq_0 1 R1_neq_R0). rewrite <- Zero. ring. }
  rewrite !lambda_nome in Ez by lra.
  apply lambda_of_nome_injective in Ez; [|now apply nome_small | now apply nome_tiny].
  apply Cexp_injective in Ez as [n Ez]. apply (equivalent_trans u z); [lra | |].
  - rewrite Ez. apply equivalent_translation.
  - now apply equivalent_sym.
Qed.

Lemma small_value_even a b c d u : (a * d - b * c = 1)%Z -> 1.7 <= Im u ->
  lambda (moebius a b c d u) = lambda u -> Z.odd b = false.
Proof.
  intros Hdet Hu E. pose proof (lambda_tiny u Hu) as Tiny.
  rewrite lambda_moebius in E by (exact Hdet || lra).
  pose proof (anharmonic_small a b c d (lambda u) ltac:(lra)) as Cases. rewrite E in Cases.
  specialize (Cases (lambda_high u ltac:(lra))). destruct (Z.odd b); [exfalso | reflexivity].
  assert (Zero : (lambda u * (lambda u - 2) = 0)%C).
  { transitivity ((lambda u - lambda u / (lambda u - 1)) * (lambda u - 1))%C.
    - field. intros One%Cminus_eq_0. apply (lambda_neq_1 u); [lra | exact One].
    - rewrite <- Cases. ring. }
  apply Cmult_eq_0 in Zero as [Zero | Zero%Cminus_eq_0]; rewrite Zero, Cmod_real in Tiny; lra.
Qed.

Lemma moebius_double a b c d (s : C) : (a * d - 2 * b * c = 1)%Z -> 0 < Im s ->
  moebius a (2 * b) c d (2 * s) = (2 * moebius a b (2 * c) d s)%C.
Proof.
  intros Hdet H. pose proof (denominator_neq_0 a b (2 * c) d s ltac:(lia) H) as Denominator.
  revert Denominator. unfold moebius. embed. intros Denominator. field. nonzero.
Qed.

Lemma doubles_agree (s t : C) :
  0.85 <= Im s -> 0 < Im t -> lambda (2 * t) = lambda (2 * s) -> equivalent s t.
Proof.
  intros Hs Ht E. assert (Hu : 1.7 <= Im (2 * s)%C) by upper.
  destruct (small_value_orbit _ (2 * t)%C Hu ltac:(upper) E) as (a & b & c & d & Hdet & Image).
  rewrite Image in E. apply small_value_even in E; [|assumption..].
  pose proof (Zdiv2_odd_eqn b) as Hb. rewrite E, Z.add_0_r in Hb. rewrite Hb in Hdet, Image.
  rewrite moebius_double in Image by (exact Hdet || lra).
  exists a, (Z.div2 b), (2 * c)%Z, d. split; [lia|].
  transitivity (2 * t / 2)%C; [|rewrite Image]; field; nonzero.
Qed.

Lemma lambda_landen (tau : C) : 0 < Im tau ->
  exists k, (lambda (2 * tau) = k ^ 2 /\ lambda tau * (1 + k) ^ 2 = 4 * k)%C.
Proof.
  intros H. destruct (theta_neq_0 tau H) as (_ & H3 & _).
  destruct (theta_neq_0 (2 * tau)%C) as (_ & H3' & _); [upper|].
  exists ((theta2 (2 * tau) / theta3 (2 * tau)) ^ 2)%C. rewrite !lambda_theta. split; [ring|].
  replace ((theta2 tau / theta3 tau) ^ 4)%C with ((theta2 tau ^ 2 / theta3 tau ^ 2) ^ 2)%C
    by now field.
  apply (Cpow_neq_0 _ 2) in H3. revert H3.
  rewrite (theta2_square tau H), (theta3_square tau H). intros H3. now field.
Qed.

Lemma lambda_injective s t : 0.85 <= Im s -> 0 < Im t -> lambda t = lambda s -> equivalent s t.
Proof.
  intros Hs Ht E. destruct (lambda_landen s) as (k & Square & Hk); [lra|].
  destruct (lambda_landen t Ht) as (k' & Square' & Hk'). rewrite E in Hk'.
  assert (Factors : ((k' - k) * (1 - k * k') = 0)%C).
  { transitivity ((4 * k' * (1 + k) ^ 2 - 4 * k * (1 + k') ^ 2) / 4)%C;
      [|rewrite <- Hk, <- Hk']; field; nonzero. }
  apply Cmult_eq_0 in Factors as [Same%Cminus_eq_0 | Inverse%Cminus_eq_0].
  - apply doubles_agree; [assumption.. | now rewrite Square, Square', Same].
  - apply (equivalent_trans s (moebius 1 0 (2 * 1) 1 t));
      [lra | | now apply equivalent_sym, equivalent_moebius].
    apply doubles_agree; [exact Hs | now apply moebius_upper|].
    rewrite <- moebius_double, lambda_moebius by (reflexivity || upper).
    change (1 / lambda (2 * t) = lambda (2 * s))%C. rewrite Square, Square'.
    assert (k' <> 0) by (intros ->; apply (real_neq_0 1 R1_neq_R0); rewrite Inverse; ring).
    transitivity ((k * k') ^ 2 / k' ^ 2)%C; [rewrite <- Inverse|]; now field.
Qed.

Theorem j_injective s t : 0 < Im s -> 0 < Im t -> j s = j t ->
  exists a b c d, (a * d - b * c = 1)%Z /\ t = moebius a b c d s.
Proof.
  intros Hs Ht E. destruct (high_point s Hs) as (z & Hsz & Hz).
  apply (equivalent_trans s z t Hs Hsz).
  assert (Ez : j z = j t) by (destruct Hsz as (a & b & c & d & Hdet & ->); now rewrite j_invariant).
  assert (Hz0 : 0 < Im z) by lra.
  destruct (legendre_fibre _ (lambda_neq_0 t Ht) (lambda_neq_1 t Ht)
    _ (lambda_neq_0 z Hz0) (lambda_neq_1 z Hz0) Ez) as (a & b & c & d & Hdet & Ratio).
  rewrite <- (lambda_moebius a b c d t Hdet Ht) in Ratio.
  apply (equivalent_trans z (moebius a b c d t));
    [lra | | now apply equivalent_sym, equivalent_moebius].
  apply lambda_injective; auto using moebius_upper.
Qed.

(** * The modular group acts on the upper half-plane

    Every orbit has a point of height at least 0.85: translate to |Re tau| <= 1/2, and if the point
    is still lower, invert it, which multiplies its height by at least 1.02. *)

From JCert Require Export Modulus.

Definition moebius (a b c d : Z) (tau : C) : C := ((IZR a * tau + IZR b) / (IZR c * tau + IZR d))%C.

Lemma denominator_neq_0 a b c d (tau : C) :
  (a * d - b * c = 1)%Z -> 0 < Im tau -> (IZR c * tau + IZR d)%C <> 0.
Proof.
  intros Hdet H E. destruct tau as [x y]. injection E as Hre Him. cbn in H.
  assert (c = 0%Z) as -> by (apply eq_IZR; nra).
  assert (d = 0%Z) as -> by (apply eq_IZR; lra). lia.
Qed.

Lemma Im_moebius a b c d (tau : C) : (a * d - b * c = 1)%Z ->
  Im (moebius a b c d tau) = Im tau / Cmod (IZR c * tau + IZR d) ^ 2.
Proof.
  intros Hdet. rewrite Cmod_square, <- (Rmult_1_l (Im tau)), <- Hdet, minus_IZR, !mult_IZR.
  unfold moebius, Cdiv, Cinv, Re, Im, Rdiv. cbn [Cmult fst snd].
  generalize (/ (fst (IZR c * tau + IZR d)%C ^ 2 + snd (IZR c * tau + IZR d)%C ^ 2)).
  intros r. cbn. ring.
Qed.

Lemma moebius_upper a b c d tau :
  (a * d - b * c = 1)%Z -> 0 < Im tau -> 0 < Im (moebius a b c d tau).
Proof.
  intros Hdet H. rewrite Im_moebius by exact Hdet. apply Rdiv_lt_0_compat; [exact H|].
  now apply pow_lt, Cmod_gt_0, (denominator_neq_0 a b).
Qed.

Lemma moebius_translation n (tau : C) : moebius 1 n 0 1 tau = (tau + IZR n)%C.
Proof. unfold moebius. field; nonzero. Qed.

Lemma moebius_identity tau : moebius 1 0 0 1 tau = tau.
Proof. rewrite moebius_translation. ring. Qed.

Lemma moebius_compose a b c d a' b' c' d' tau :
  (a * d - b * c = 1)%Z -> (a' * d' - b' * c' = 1)%Z -> 0 < Im tau ->
  moebius a b c d (moebius a' b' c' d' tau) =
  moebius (a * a' + b * c') (a * b' + b * d') (c * a' + d * c') (c * b' + d * d') tau.
Proof.
  intros Hdet Hdet' H. pose proof (denominator_neq_0 _ _ _ _ _ Hdet' H) as Inner.
  assert (Outer : (IZR (c * a' + d * c') * tau + IZR (c * b' + d * d'))%C <> 0).
  { apply (denominator_neq_0 (a * a' + b * c') (a * b' + b * d')); [nia | exact H]. }
  revert Outer. unfold moebius. embed. intros Outer. field. nonzero.
Qed.

Lemma moebius_inverse a b c d tau : (a * d - b * c = 1)%Z -> 0 < Im tau ->
  moebius d (- b) (- c) a (moebius a b c d tau) = tau.
Proof.
  intros Hdet H. rewrite moebius_compose by (assumption || lia).
  rewrite <- (moebius_identity tau) at 2. f_equal; lia.
Qed.

(** ** Orbits *)

Definition equivalent (s t : C) : Prop :=
  exists a b c d, (a * d - b * c = 1)%Z /\ t = moebius a b c d s.

Lemma equivalent_moebius a b c d s : (a * d - b * c = 1)%Z -> equivalent s (moebius a b c d s).
Proof. now exists a, b, c, d. Qed.

Lemma equivalent_translation (s : C) n : equivalent s (s + IZR n)%C.
Proof. rewrite <- moebius_translation. apply equivalent_moebius. lia. Qed.

Lemma equivalent_refl s : equivalent s s.
Proof. rewrite <- (moebius_identity s) at 2. now apply equivalent_moebius. Qed.

Lemma equivalent_sym s t : 0 < Im s -> equivalent s t -> equivalent t s.
Proof.
  intros H (a & b & c & d & Hdet & ->). exists d, (- b)%Z, (- c)%Z, a.
  split; [lia | now rewrite moebius_inverse].
Qed.

Lemma equivalent_trans s t u : 0 < Im s -> equivalent s t -> equivalent t u -> equivalent s u.
Proof.
  intros H (a' & b' & c' & d' & Hdet' & ->) (a & b & c & d & Hdet & ->).
  rewrite moebius_compose by assumption. apply equivalent_moebius. nia.
Qed.

Lemma higher_point s : 0 < Im s < 0.85 -> exists t, equivalent s t /\ Im s * 1.02 <= Im t.
Proof.
  intros H. destruct (archimed (- Re s - 1 / 2)) as [Hlow Hhigh]. set (n := up _) in *.
  assert (Hdet : (0 * n - -1 * 1 = 1)%Z) by lia.
  exists (moebius 0 (-1) 1 n s). split; [now apply equivalent_moebius|].
  rewrite Im_moebius by exact Hdet. apply -> Rle_div_r; cycle 1.
  - now apply pow_lt, Cmod_gt_0, (denominator_neq_0 0 (-1)).
  - assert (Cmod (1 * s + IZR n) ^ 2 <= 0.9725); [|nra].
    rewrite Cmod_square. destruct s as [x y]. cbn in *. nra.
Qed.

Theorem high_point s : 0 < Im s -> exists t, equivalent s t /\ 0.85 <= Im t.
Proof.
  intros H. destruct (eventually_small 0.85 0.99 (Im s)) as [n Hn]; try lra.
  revert s H Hn. induction n; intros s H Hn; cbn [pow] in Hn;
    (destruct (Rle_lt_dec 0.85 (Im s)); [exists s; auto using equivalent_refl|]); [lra|].
  destruct (higher_point s) as (t & Hst & Ht); [lra|].
  destruct (IHn t) as (u & Htu & Hu); try lra. exists u. eauto using equivalent_trans.
Qed.

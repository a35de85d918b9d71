(** * Newton's method finds a solution, by Banach's fixed point theorem *)

From JCert Require Export Sums.

Section Banach.
  Variables (g : C -> C) (m : C) (r L : R).
  Hypothesis rate : 0 <= L < 1.
  Hypothesis first_step : dist (g m) m <= (1 - L) * r.
  Hypothesis contracts :
    forall a b, dist a m <= r -> dist b m <= r -> dist (g a) (g b) <= L * dist a b.

  Let z (n : nat) : C := Nat.iter n g m.
  Let step (n : nat) : C := (z (S n) - z n)%C.
  Let limit : C := (m + Csum step)%C.

  Lemma orbit_inside n : dist (z n) m <= r.
  Proof.
    assert (Hm : dist m m <= r) by (rewrite dist_refl; pose proof (Cmod_ge_0 (g m - m)); nra).
    induction n; [exact Hm|]. change (z (S n)) with (g (z n)).
    pose proof (dist_triangle (g (z n)) (g m) m). pose proof (contracts _ _ IHn Hm). nra.
  Qed.

  Lemma steps_shrink : dominated step (Cmod (step 0)) L.
  Proof.
    split; [exact rate|]. induction n; cbn [pow]; [lra|].
    assert (Cmod (step (S n)) <= L * Cmod (step n)) by apply (contracts _ _ (orbit_inside (S n)) (orbit_inside n)).
    nra.
  Qed.

  Lemma orbit_converges : exists c, forall n, dist limit (z n) <= c * L ^ n.
  Proof.
    eexists. intros n. replace (limit - z n)%C with (Csum step - partial step n)%C.
    - apply Csum_error, steps_shrink.
    - replace (partial step n) with (z n - m)%C; [unfold limit; ring|].
      induction n; cbn [partial]; [change (z 0) with m | rewrite <- IHn; unfold step]; ring.
  Qed.

  Theorem banach : exists x, dist x m <= r /\ g x = x.
  Proof.
    destruct orbit_converges as [c Hc].
    assert (Inside : dist limit m <= r).
    { apply (squeeze _ _ c L rate). intros n. pose proof (dist_triangle limit (z n) m).
      pose proof (Hc n). pose proof (orbit_inside n). lra. }
    exists limit. split; [exact Inside|]. apply (squeeze_eq _ _ (2 * c * L) L rate). intros n.
    pose proof (dist_triangle (g limit) (z (S n)) limit). pose proof (Hc n).
    assert (dist (g limit) (z (S n)) <= L * dist limit (z n)) by apply (contracts _ _ Inside (orbit_inside n)).
    pose proof (Hc (S n)) as Next. rewrite dist_sym in Next. cbn [pow] in Next. nra.
  Qed.
End Banach.

(** If every slope of [f] on a disc is within [e] of [c], then [f] takes each value near [f m]. *)
Theorem newton (f : C -> C) (m c w : C) r e :
  0 <= e < Cmod c -> dist (f m) w <= (Cmod c - e) * r ->
  (forall a b, dist a m <= r -> dist b m <= r -> dist (f a - f b) (c * (a - b)) <= e * dist a b) ->
  exists x, dist x m <= r /\ f x = w.
Proof.
  intros He Hm Hslope. assert (Hc : c <> 0) by (apply Cmod_gt_0; lra).
  destruct (banach (fun x => x - (f x - w) / c)%C m r (e / Cmod c)) as (x & Hx & Fixed).
  - split; [apply Rle_div_r | apply Rlt_div_l]; lra.
  - replace (m - (f m - w) / c - m)%C with (- (f m - w) / c)%C by now field.
    rewrite Cmod_div, Cmod_opp by exact Hc. apply Rle_div_l; [lra|].
    eapply Rle_trans; [exact Hm | right; field; lra].
  - intros a b Ha Hb. replace (a - _ - _)%C with (- (f a - f b - c * (a - b)) / c)%C by now field.
    rewrite Cmod_div, Cmod_opp by exact Hc. apply Rle_div_l; [lra|].
    eapply Rle_trans; [now apply Hslope | right; field; lra].
  - exists x. split; [exact Hx|].
    replace (f x) with (w + c * (x - (x - (f x - w) / c)))%C by now field. rewrite Fixed. ring.
Qed.

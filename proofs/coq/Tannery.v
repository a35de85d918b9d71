(** * Passing to the limit in a sum over a growing window

    If the terms are O(1 / k^2) uniformly, then all but a fixed finite number of them contribute
    little, and the limit may be taken term by term. This is Tannery's theorem. *)

From JCert Require Export Bilateral.

Lemma window_S a N : window a (S N) = (window a N + (a (Z.of_nat N) + a (- 1 - Z.of_nat N)%Z))%C.
Proof. reflexivity. Qed.

Lemma window_tail a B K N : (0 < K <= N)%nat ->
  (forall k, (Z.abs k <= Z.of_nat N)%Z -> IZR k ^ 2 * Cmod (a k) <= B) ->
  dist (window a N) (window a K) <= 4 * B / INR K - 4 * B / INR N.
Proof.
  intros [HK HN]. induction HN as [|N HN IH]; intros H; [rewrite dist_refl; lra|].
  assert (1 <= INR N) by (apply (le_INR 1); lia).
  assert (Term : forall k, (Z.of_nat N <= Z.abs k <= Z.of_nat (S N))%Z ->
    Cmod (a k) <= 2 * B / (INR N * (INR N + 1))).
  { intros k [Low%IZR_le High%H]. rewrite abs_IZR, <- INR_IZR_INZ in Low.
    rewrite <- pow2_abs in High. pose proof (Cmod_ge_0 (a k)).
    assert (INR N * (INR N + 1) <= 2 * Rabs (IZR k) ^ 2) by nra. apply -> Rle_div_r; nra. }
  eapply (sum_le _ (window a N - window a K) (a (Z.of_nat N) + a (- 1 - Z.of_nat N)%Z)).
  - rewrite window_S. ring.
  - apply IH. intros k Hk. apply H. lia.
  - eapply Rle_trans; [apply Cmod_triangle|]. apply Rplus_le_compat; apply Term; lia.
  - rewrite S_INR. right. field. pose proof (lt_0_INR K HK). lra.
Qed.

Lemma window_termwise (u : nat -> Z -> C) (s : nat -> C) t K :
  (forall k, exists A, forall N, (0 < N)%nat -> dist (u N k) (s N * t k) <= A / INR N) ->
  exists A, forall N, (0 < N)%nat -> dist (window (u N) K) (s N * window t K) <= A / INR N.
Proof.
  intros H. induction K as [|K [A HA]].
  - exists 0. intros N _. cbn [window partial]. rewrite Cmult_0_r, dist_refl. lra.
  - destruct (H (Z.of_nat K)) as [B HB], (H (- 1 - Z.of_nat K)%Z) as [B' HB'].
    exists (A + (B + B')). intros N HN. eapply sum_le; [|apply (HA N HN) | ..]; cycle 1.
    + eapply Rle_trans; [apply Cmod_triangle|].
      apply Rplus_le_compat; [apply HB | apply HB']; eauto.
    + lra.
    + rewrite !window_S. ring.
Qed.

Lemma eventually_ratio A eps : 0 < eps -> eventually (fun N => A / INR N <= eps).
Proof.
  intros He. apply (filter_imp (fun N => 0 < INR N /\ A / eps < INR N)).
  - intros N [Positive Large]. apply Rlt_div_l in Large; [apply Rle_div_l|]; lra.
  - apply filter_and; apply is_lim_seq_INR; eexists; intros x Hx; exact Hx.
Qed.

Theorem tannery (u : nat -> Z -> C) (s : nat -> C) t B S eps : decays t -> 0 < eps ->
  (forall N, (0 < N)%nat -> Cmod (s N) <= S) ->
  (forall N k, (0 < N)%nat -> (Z.abs k <= Z.of_nat N)%Z -> IZR k ^ 2 * Cmod (u N k) <= B) ->
  (forall k, exists A, forall N, (0 < N)%nat -> dist (u N k) (s N * t k) <= A / INR N) ->
  eventually (fun N => dist (window (u N) N) (s N * Zsum t) <= eps).
Proof.
  intros (T & e & Ht) He Hs Hu Termwise. assert (He3 : 0 < eps / 3) by lra.
  pose proof (exp_negative e (proj1 Ht)) as Hr.
  destruct (eventually_ratio (4 * B) _ He3) as [K1 HK1].
  destruct (eventually_small (S * (4 * T * (1 + / e))) _ _ Hr He3) as [K2 HK2].
  set (K := (1 + K1 + K2)%nat). destruct (window_termwise u s t K Termwise) as [A HA].
  destruct (eventually_ratio A _ He3) as [K3 HK3]. exists (K + K3)%nat. intros N HN.
  assert (Positive : (0 < N)%nat) by lia.
  assert (Far : dist (window (u N) N) (window (u N) K) <= eps / 3).
  { eapply Rle_trans; [apply (window_tail _ B); [lia | auto]|].
    pose proof (HK1 K ltac:(lia)). pose proof (Hu N 0%Z Positive ltac:(lia)).
    assert (0 <= 4 * B / INR N) by (apply Rdiv_le_0_compat; [lra | now apply lt_0_INR]). lra. }
  assert (Rest : dist (s N * window t K) (s N * Zsum t) <= eps / 3).
  { rewrite dist_sym. replace (_ - _)%C with (s N * (Zsum t - window t K))%C by ring.
    rewrite Rmult_assoc in HK2.
    eapply Rle_trans; [apply product_le; [now apply Hs|] | left; exact HK2].
    eapply Rle_trans; [apply Zsum_error, Ht|]. apply Rmult_le_compat_l.
    - eapply Rle_trans; [apply Cmod_ge_0 | apply Zsum_bound, Ht].
    - apply pow_decreasing; [lra | lia]. }
  pose proof (HA N Positive). pose proof (HK3 N ltac:(lia)).
  pose proof (dist_triangle (window (u N) N) (window (u N) K) (s N * Zsum t)).
  pose proof (dist_triangle (window (u N) K) (s N * window t K) (s N * Zsum t)). lra.
Qed.

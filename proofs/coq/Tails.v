(** * The tails of the theta series

    For a nome of modulus at most 1/8, a tail is at most three times its first term. The tail after
    two terms changes so slowly that its slopes are at most 1/128. *)

From JCert Require Export Theta.

Definition term (a : nat) (x : C) (n : nat) : C := (x ^ (n * (n + a)))%C.

Lemma tail_dominated a x N :
  Cmod x <= / 8 -> dominated (fun n => term a x (N + n)) (Cmod (term a x N)) (/ 8).
Proof.
  intros Hx. pose proof (Cmod_ge_0 x). split; [lra|]. intros n. unfold term. rewrite !Cmod_pow.
  apply Rle_trans with (Cmod x ^ (N * (N + a) + n)); [apply pow_decreasing; [lra | nia]|].
  rewrite pow_add. apply Rmult_le_compat_l; [now apply pow_le | apply pow_incr; lra].
Qed.

Lemma lacunary_split a x N : Cmod x <= / 8 ->
  lacunary a x = (partial (term a x) N + Csum (fun n => term a x (N + n)))%C.
Proof. intros Hx. apply (Csum_split (term a x)). eexists _, _. exact (tail_dominated a x 0 Hx). Qed.

Lemma lacunary_tail a x N :
  Cmod x <= / 8 -> dist (lacunary a x) (partial (term a x) N) <= 3 * Cmod (term a x N).
Proof.
  intros Hx. rewrite (lacunary_split a x N Hx).
  replace (_ - _)%C with (Csum (fun n => term a x (N + n))) by ring.
  pose proof (Csum_bound _ _ _ (tail_dominated a x N Hx)). pose proof (Cmod_ge_0 (term a x N)). lra.
Qed.

Lemma power_slope x y m :
  Cmod x <= / 8 -> Cmod y <= / 8 -> dist (x ^ m) (y ^ m) <= 8 * dist x y * (/ 4) ^ m.
Proof.
  intros Hx Hy. pose proof (Cmod_ge_0 (x - y)). pose proof (Cmod_ge_0 y).
  induction m; cbn [Cpow pow]; [rewrite dist_refl; lra|].
  assert (Hm : Cmod (y ^ m) <= (/ 4) ^ m) by (rewrite Cmod_pow; apply pow_incr; lra).
  refine (sum_le _ _ _ _ _ _ _ (product_le _ _ _ _ Hx IHm)
            (product_le (x - y) _ _ _ (Rle_refl _) Hm) _); [ring | lra].
Qed.

Lemma lacunary_slope a x y : Cmod x <= / 8 -> Cmod y <= / 8 ->
  dist (lacunary (S a) x - lacunary (S a) y) (x ^ (2 + a) - y ^ (2 + a)) <= dist x y / 128.
Proof.
  intros Hx Hy. pose proof (Cmod_ge_0 (x - y)).
  set (difference n := (term (S a) x (2 + n) - term (S a) y (2 + n))%C).
  assert (Small : dominated difference (8 * dist x y * (/ 4) ^ 6) (/ 4)).
  { split; [lra|]. intros n. eapply Rle_trans; [now apply power_slope|].
    rewrite (Rmult_assoc (8 * _)), <- pow_add.
    apply Rmult_le_compat_l; [lra | apply pow_decreasing; [lra | nia]]. }
  apply Csum_bound in Small. replace (_ - (x ^ _ - _))%C with (Csum difference); [lra|].
  unfold difference. rewrite Csum_sub by (eexists _, _; now apply tail_dominated).
  rewrite !(lacunary_split _ _ 2) by assumption. cbn [partial]. unfold term at 3 4 6 7.
  rewrite !Nat.mul_1_l. cbn [Nat.mul Nat.add Cpow]. ring.
Qed.

(** * The size of j high in the upper half-plane

    There lambda is small, about 16 times the nome, and j is about 256 / lambda^2. *)

From JCert Require Export SmallNome.

Lemma legendre_large l : 0 < Cmod l <= 0.087 -> 160 <= Cmod (legendre l) * Cmod l ^ 2.
Proof.
  intros Hl. assert (Bottom : 1 - 0.087 <= Cmod (1 - l) <= 1 + 0.087).
  { apply near_1. replace (1 - l - 1)%C with (- l)%C by ring. rewrite Cmod_opp. lra. }
  assert (Top : 1 - 0.095 <= Cmod (1 - l + l ^ 2)).
  { apply near_1. replace (1 - l + l ^ 2 - 1)%C with (- l * (1 - l))%C by ring.
    rewrite Cmod_mult, Cmod_opp. nra. }
  unfold legendre. rewrite Cmod_div by (apply Cpow_neq_0, Cmult_neq_0; apply Cmod_gt_0; lra).
  rewrite Cmod_mult, !Cmod_pow, Cmod_mult, Cmod_real by lra.
  replace (_ * Cmod l ^ 2) with (256 * Cmod (1 - l + l ^ 2) ^ 3 / Cmod (1 - l) ^ 2) by (field; lra).
  assert (0.905 ^ 3 <= Cmod (1 - l + l ^ 2) ^ 3) by (apply pow_incr; lra).
  assert (Cmod (1 - l) ^ 2 <= 1.087 ^ 2) by (apply pow_incr; lra).
  apply -> Rle_div_r; [lra | apply pow_lt; lra].
Qed.

Theorem j_large tau : 2 <= Im tau -> exp (2 * PI * Im tau) / 2 <= Cmod (j tau).
Proof.
  intros H. destruct (lambda_tiny tau) as [Hnome Hsmall]; [lra|].
  pose proof (legendre_large (lambda tau) ltac:(lra)) as Large. fold (j tau) in Large.
  assert (Square : Cmod (lambda tau) ^ 2 <= (17 * Cmod (nome tau)) ^ 2) by (apply pow_incr; lra).
  apply (Rmult_le_compat_l _ _ _ (Cmod_ge_0 (j tau))) in Square.
  assert (exp (2 * PI * Im tau) * Cmod (nome tau) ^ 2 = 1).
  { rewrite Cmod_nome, exp_pow, <- exp_plus, <- exp_0. f_equal. cbn [INR]. ring. }
  apply (Rmult_le_reg_r (Cmod (nome tau) ^ 2)); [apply pow_lt|]; lra.
Qed.

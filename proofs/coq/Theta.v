(** * Theta functions as power series in the nome

    The terms of a theta series are values of a Gaussian, so they decay. Folding the sum over the
    integers in two gives a power series in the nome x = exp (pi i tau). *)

From JCert Require Export Bilateral.

Definition nome (tau : C) := Cexp (pi_i * tau).

(** For a = 1 this is 1 + x^2 + x^6 + ..., and for a = 2 it is 1 + x^3 + x^8 + ... *)
Definition lacunary (a : nat) (x : C) : C := Csum (fun n => x ^ (n * (n + a)))%C.
Definition lambda_of_nome (x : C) : C :=
  (16 * x * (lacunary 1 x / (1 + 2 * x * lacunary 2 x)) ^ 4)%C.

Lemma parabola_top p u x : 0 < p -> - p * x ^ 2 + u * Rabs x <= u ^ 2 / (4 * p).
Proof.
  intros Hp. rewrite <- (pow2_abs x). apply Rle_div_r; [lra|].
  pose proof (pow2_ge_0 (2 * p * Rabs x - u)). lra.
Qed.

Lemma gaussian_decays (w a : C) : Re w < 0 -> decays (fun n => Cexp (w * (IZR n + a) ^ 2)).
Proof.
  intros Hw. set (u := Re (2 * w * a)%C).
  exists (exp ((Rabs u + 1) ^ 2 / (4 * - Re w) + Re (w * a ^ 2)%C)), 1. split; [lra|]. intros n.
  rewrite Cmod_exp, <- exp_plus. apply exp_le.
  replace (Re (w * (IZR n + a) ^ 2)%C) with (Re w * IZR n ^ 2 + u * IZR n + Re (w * a ^ 2)%C)
    by (unfold u, Re; cbn; ring).
  pose proof (parabola_top (- Re w) (Rabs u + 1) (IZR n) ltac:(lra)).
  pose proof (Rle_abs (u * IZR n)) as Hu. rewrite Rabs_mult in Hu. lra.
Qed.

Lemma Re_pi_i tau : Re (pi_i * tau)%C = - PI * Im tau.
Proof. unfold Re, Im. cbn. ring. Qed.

Lemma theta_decays (a tau : C) :
  0 < Im tau -> decays (fun n => Cexp (pi_i * tau * (IZR n + a) ^ 2)).
Proof. intros H. apply gaussian_decays. rewrite Re_pi_i. pose proof PI_RGT_0. nra. Qed.

Lemma Cmod_nome tau : Cmod (nome tau) = exp (- PI * Im tau).
Proof. unfold nome. now rewrite Cmod_exp, Re_pi_i. Qed.

Lemma nome_inside tau : 0 < Im tau -> Cmod (nome tau) < 1.
Proof. intros H. rewrite Cmod_nome, <- exp_0. apply exp_increasing. pose proof PI_RGT_0. nra. Qed.

Lemma lacunary_summable a x : Cmod x < 1 -> summable (fun n => x ^ (n * (n + a)))%C.
Proof.
  intros H. pose proof (Cmod_ge_0 x). exists 1, (Cmod x). split; [lra|]. intros n.
  rewrite Cmod_pow, Rmult_1_l. apply pow_decreasing; [lra | nia].
Qed.

(** Half of a theta series. *)
Lemma lacunary_nome a (c tau : C) (exponent : nat -> C) : 0 < Im tau ->
  (forall n, exponent n = c + IZR (Z.of_nat n) * (IZR (Z.of_nat n) + INR a) * (pi_i * tau))%C ->
  Csum (fun n => Cexp (exponent n)) = (Cexp c * lacunary a (nome tau))%C.
Proof.
  intros H E. unfold lacunary. rewrite <- Csum_scale by now apply lacunary_summable, nome_inside.
  apply Csum_ext. intros n. unfold nome.
  rewrite E, Cexp_pow, Cexp_add, mult_INR, plus_INR, <- INR_IZR_INZ. now embed.
Qed.

Lemma theta3_nome tau :
  0 < Im tau -> theta 0 tau = (1 + 2 * nome tau * lacunary 2 (nome tau))%C.
Proof.
  intros H. unfold theta, Zsum. fold pi_i.
  rewrite Csum_first by apply (decays_halves _ (theta_decays 0 tau H)).
  rewrite !(lacunary_nome 2 (pi_i * tau) tau _ H)
    by (intros n; rewrite ?Nat2Z.inj_succ, <- ?Z.add_1_r; cbn [INR]; embed; ring).
  replace (pi_i * tau * _)%C with (RtoC 0) by (cbn [Z.of_nat]; ring).
  rewrite Cexp_0. unfold nome. ring.
Qed.

Lemma theta2_nome tau :
  0 < Im tau -> theta (1 / 2) tau = (2 * Cexp (pi_i * tau / 4) * lacunary 1 (nome tau))%C.
Proof.
  intros H. unfold theta, Zsum. fold pi_i.
  rewrite !(lacunary_nome 1 (pi_i * tau / 4) tau _ H)
    by (intros n; cbn [INR]; embed; field; nonzero).
  ring.
Qed.

Theorem lambda_nome tau : 0 < Im tau -> lambda tau = lambda_of_nome (nome tau).
Proof.
  intros H. unfold lambda, lambda_of_nome. rewrite theta2_nome, <- theta3_nome by exact H.
  assert (Fourth : nome tau = (Cexp (pi_i * tau / 4) ^ 4)%C).
  { rewrite Cexp_pow. unfold nome. f_equal. cbn [INR]. embed. field; nonzero. }
  rewrite Fourth at 2. generalize (Cexp (pi_i * tau / 4)). intros y. unfold Cdiv. ring.
Qed.

(** * The function j is modular

    By Jacobi's identity, lambda (tau + 1) is lambda / (lambda - 1), and by Poisson's,
    lambda (- 1 / tau) is 1 - lambda. By Euclid's algorithm these two maps generate the modular
    group. So the group moves lambda among its six anharmonic ratios, and it fixes j. *)

From JCert Require Export Poisson Anharmonic.

Lemma lambda_theta tau : lambda tau = ((theta2 tau / theta3 tau) ^ 4)%C.
Proof. reflexivity. Qed.

Lemma lambda_complement tau : 0 < Im tau -> (1 - lambda tau = (theta4 tau / theta3 tau) ^ 4)%C.
Proof.
  intros H. destruct (theta_neq_0 tau H) as (_ & H3 & _). rewrite lambda_theta.
  now field [(jacobi tau H)].
Qed.

Lemma Cdiv_neq_0 (a b : C) : a <> 0 -> b <> 0 -> (a / b)%C <> 0.
Proof. intros Ha Hb E. apply Ha. transitivity (a / b * b)%C; [now field | rewrite E; ring]. Qed.

Lemma lambda_neq_0 tau : 0 < Im tau -> lambda tau <> 0.
Proof.
  intros (H2 & H3 & _)%theta_neq_0. rewrite lambda_theta. now apply Cpow_neq_0, Cdiv_neq_0.
Qed.

Lemma lambda_neq_1 tau : 0 < Im tau -> lambda tau <> 1.
Proof.
  intros H E. destruct (theta_neq_0 tau H) as (_ & H3 & H4).
  apply (Cpow_neq_0 _ 4 (Cdiv_neq_0 _ _ H4 H3)). rewrite <- lambda_complement, E by exact H. ring.
Qed.

(** ** The generators *)

Lemma lambda_next (tau : C) : 0 < Im tau -> lambda (tau + 1) = (lambda tau / (lambda tau - 1))%C.
Proof.
  intros H. destruct (theta_neq_0 tau H) as (_ & H3 & H4).
  replace (lambda tau - 1)%C with (- (1 - lambda tau))%C by ring.
  rewrite lambda_complement, !lambda_theta, theta2_translate by exact H.
  change (theta3 (tau + 1)) with (theta4 tau).
  transitivity (Cexp (pi_i / 4) ^ 4 * (theta2 tau / theta4 tau) ^ 4)%C; [unfold Cdiv; ring|].
  rewrite eighth_turn. revert H3 H4. generalize (theta2 tau) (theta3 tau) (theta4 tau).
  intros x y z Hy Hz. field. repeat split; try assumption.
  intros E. apply (Cpow_neq_0 z 4 Hz). transitivity (- - z ^ 4)%C; [|rewrite E]; ring.
Qed.

Lemma lambda_period (tau : C) n : 0 < Im tau -> lambda (tau + IZR (2 * n)) = lambda tau.
Proof.
  intros H. rewrite !lambda_nome by upper. f_equal. apply (Cexp_period n). embed. ring.
Qed.

Lemma lambda_translate (tau : C) q : 0 < Im tau ->
  lambda (tau + IZR q) = if Z.odd q then (lambda tau / (lambda tau - 1))%C else lambda tau.
Proof.
  intros H. rewrite (Zdiv2_odd_eqn q) at 1. destruct (Z.odd q).
  - rewrite <- lambda_next, <- (lambda_period (tau + 1) (Z.div2 q)) by upper. f_equal. embed. ring.
  - rewrite Z.add_0_r. now apply lambda_period.
Qed.

Lemma lambda_invert tau : 0 < Im tau -> lambda (- / tau) = (1 - lambda tau)%C.
Proof.
  intros H. destruct (theta_neq_0 tau H) as (_ & H3 & _).
  destruct (theta_neq_0 _ (inverse_upper tau H)) as (_ & H3' & _).
  rewrite lambda_complement, lambda_theta by exact H. f_equal.
  transitivity (theta2 (- / tau) * theta3 tau / (theta3 (- / tau) * theta3 tau))%C;
    [|rewrite poisson by exact H]; now field.
Qed.

(** ** The whole group *)

Lemma modular_induction (P : Z -> Z -> Z -> Z -> Prop) :
  (P 1 0 0 1 ->
   (forall a b c d q, a * d - b * c = 1 -> P a b c d -> P (a + q * c) (b + q * d) c d) ->
   (forall a b c d, a * d - b * c = 1 -> P a b c d -> P (- c) (- d) a b) ->
   forall a b c d, a * d - b * c = 1 -> P a b c d)%Z.
Proof.
  intros Identity Translate Invert a b c. revert a b.
  induction c as [c IH] using (induction_ltof1 _ Z.abs_nat). intros a b d Hdet.
  destruct (Z.eq_dec c 0) as [-> | Hc].
  - assert (Diagonal : P a 0%Z 0%Z d).
    { destruct (Z.mul_eq_1 a d) as [-> | ->]; [lia | now replace d with 1%Z by lia|].
      replace d with (-1)%Z by lia. now apply (Invert 0 (-1) 1 0)%Z, (Invert 1 0 0 1)%Z. }
    apply (Translate _ _ _ _ (b * a)%Z) in Diagonal; [|lia].
    replace (a + b * a * 0)%Z with a in Diagonal by lia.
    replace (0 + b * a * d)%Z with (b * (a * d - b * 0))%Z in Diagonal by ring.
    now rewrite Hdet, Z.mul_1_r in Diagonal.
  - pose proof (Z.quot_rem' a c). pose proof (Z.rem_bound_abs a c Hc).
    set (q := Z.quot a c) in *. set (r := Z.rem a c) in *.
    replace a with (- - r + q * c)%Z by lia. replace b with (- (q * d - b) + q * d)%Z by lia.
    apply Translate; [nia|]. apply Invert; [nia|]. apply IH; [unfold ltof; lia | nia].
Qed.

Theorem lambda_moebius a b c d tau : (a * d - b * c = 1)%Z -> 0 < Im tau ->
  lambda (moebius a b c d tau) = anharmonic a b c d (lambda tau).
Proof.
  intros Hdet H. pose proof (lambda_neq_0 tau H). pose proof (lambda_neq_1 tau H).
  revert a b c d Hdet. apply modular_induction.
  - now rewrite moebius_identity.
  - intros a b c d q Hdet IH. rewrite anharmonic_translate, <- IH by assumption.
    rewrite <- lambda_translate by now apply moebius_upper.
    f_equal. unfold moebius. embed. field. now apply (denominator_neq_0 a b).
  - intros a b c d Hdet IH. rewrite anharmonic_invert, <- IH by assumption.
    rewrite <- lambda_invert by now apply moebius_upper. f_equal. unfold moebius. embed. field.
    split; [apply (denominator_neq_0 a b) | apply (denominator_neq_0 (- c) (- d))]; (lia || easy).
Qed.

Theorem j_invariant a b c d tau :
  (a * d - b * c = 1)%Z -> 0 < Im tau -> j (moebius a b c d tau) = j tau.
Proof.
  intros Hdet H. unfold j. rewrite lambda_moebius by assumption.
  apply legendre_anharmonic; auto using lambda_neq_0, lambda_neq_1.
Qed.

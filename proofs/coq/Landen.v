(** * Theta functions at tau and at 2 tau

    In the square of a theta series, sort the terms by the parity of the difference of the indices:
    each half is a product of two theta series at 2 tau. Jacobi's quartic identity follows. No
    theta function vanishes, since this is true high up and passes from 2 tau to tau. *)

From JCert Require Export Fubini SmallNome.

Definition theta2 (tau : C) : C := theta (1 / 2) tau.
Definition theta3 (tau : C) : C := theta 0 tau.
Definition theta4 (tau : C) : C := theta 0 (tau + 1).

Lemma Im_double (tau : C) : Im (2 * tau)%C = 2 * Im tau.
Proof. unfold Im. cbn. ring. Qed.

Lemma Im_translate (tau : C) (x : R) : Im (tau + x)%C = Im tau.
Proof. apply Rplus_0_r. Qed.

Ltac upper := rewrite ?Im_translate, ?Im_double, ?Im_translate; lra.

Lemma theta_period k (a b tau : C) : 0 < Im tau -> b = (a + IZR k)%C -> theta b tau = theta a tau.
Proof.
  intros H ->. unfold theta. fold pi_i. rewrite <- (Zsum_shift _ k (theta_decays a tau H)).
  apply Zsum_ext. intros n. f_equal. embed. ring.
Qed.

Theorem theta_square (a tau : C) : 0 < Im tau ->
  (theta a tau ^ 2 =
   theta a (2 * tau) * theta3 (2 * tau) + theta (a + 1 / 2) (2 * tau) * theta2 (2 * tau))%C.
Proof.
  intros H. assert (H2 : 0 < Im (2 * tau)%C) by upper.
  destruct (Zsum_square _ (theta_decays a tau H)) as [Decays Square].
  etransitivity; [exact Square|]. set (diagonal := fun k => Zsum _) in *.
  assert (Half : forall r (b c : C), b = (IZR r / 2)%C -> c = (a + b)%C ->
    Zsum (fun k => diagonal (2 * k + r)%Z) = (theta c (2 * tau) * theta b (2 * tau))%C).
  { intros r b c Hb Hc. unfold theta at 2. fold pi_i.
    rewrite <- Zsum_scale by now apply theta_decays. apply Zsum_ext. intros k.
    rewrite <- (theta_period k c _ _ H2 eq_refl), Cmult_comm. unfold theta. fold pi_i.
    rewrite <- Zsum_scale by now apply theta_decays. apply Zsum_ext. intros n.
    rewrite <- !Cexp_add, Hc, Hb. f_equal. embed. field; nonzero. }
  rewrite (Zsum_parity _ Decays). f_equal; apply Half; field; nonzero.
Qed.

(** ** Translation by 1 *)

Lemma theta3_period (tau : C) : theta4 (tau + 1) = theta3 tau.
Proof. apply Zsum_ext. intros n. apply (Cexp_period (n * n)). fold pi_i. embed. ring. Qed.

Lemma consecutive_even n : exists k, (IZR n * (IZR n + 1) = 2 * IZR k)%C.
Proof.
  destruct (Z.Even_or_Odd n) as [[m ->] | [m ->]];
    [exists (m * (2 * m + 1))%Z | exists ((2 * m + 1) * (m + 1))%Z]; embed; ring.
Qed.

Lemma theta2_translate (tau : C) :
  0 < Im tau -> theta2 (tau + 1) = (Cexp (pi_i / 4) * theta2 tau)%C.
Proof.
  intros H. unfold theta2, theta. fold pi_i. rewrite <- Zsum_scale by now apply theta_decays.
  apply Zsum_ext. intros n. destruct (consecutive_even n) as [k E].
  rewrite <- Cexp_add. apply (Cexp_period k). rewrite <- E. field; nonzero.
Qed.

Lemma eighth_turn : (Cexp (pi_i / 4) ^ 4 = - (1))%C.
Proof. rewrite Cexp_pow, <- Cexp_half_turn. f_equal. cbn [INR]. embed. field; nonzero. Qed.

(** ** Landen's and Jacobi's identities *)

Section Identities.
  Variable tau : C.
  Hypothesis H : 0 < Im tau.

  Lemma theta2_square : (theta2 tau ^ 2 = 2 * theta2 (2 * tau) * theta3 (2 * tau))%C.
  Proof.
    unfold theta2 at 1. rewrite theta_square, (theta_period 1 0 (1 / 2 + 1 / 2));
      [unfold theta2, theta3; ring | upper | field; nonzero | exact H].
  Qed.

  Lemma theta3_square : (theta3 tau ^ 2 = theta3 (2 * tau) ^ 2 + theta2 (2 * tau) ^ 2)%C.
  Proof.
    unfold theta3 at 1. rewrite theta_square, Cplus_0_l by exact H. unfold theta2, theta3. ring.
  Qed.
End Identities.

Lemma theta4_square (tau : C) :
  0 < Im tau -> (theta4 tau ^ 2 = theta3 (2 * tau) ^ 2 - theta2 (2 * tau) ^ 2)%C.
Proof.
  intros H. change (theta4 tau) with (theta3 (tau + 1)). rewrite theta3_square by upper.
  replace (2 * (tau + 1))%C with (2 * tau + 1 + 1)%C by ring.
  change (theta3 (2 * tau + 1 + 1)) with (theta4 (2 * tau + 1)).
  rewrite theta3_period, !theta2_translate by upper. ring [eighth_turn].
Qed.

Theorem jacobi (tau : C) : 0 < Im tau -> (theta4 tau ^ 4 = theta3 tau ^ 4 - theta2 tau ^ 4)%C.
Proof.
  intros H. assert (Fourth : forall z, (z ^ 4 = (z ^ 2) ^ 2)%C) by (intros; ring).
  rewrite !Fourth, theta2_square, theta3_square, theta4_square by exact H. ring.
Qed.

(** ** No theta function vanishes *)

Lemma theta3_high tau : 0.85 <= Im tau -> 0.853 <= Cmod (theta3 tau) <= 1.147.
Proof.
  intros H. unfold theta3. rewrite theta3_nome by lra. pose proof (nome_small tau H) as Hx.
  pose proof (theta_series_size _ Hx). unfold theta_series in *. lra.
Qed.

Lemma power_base_neq_0 (z : C) n : (z ^ S n)%C <> 0 -> z <> 0.
Proof. intros H ->. apply H, Cmult_0_l. Qed.

Theorem theta_neq_0 tau : 0 < Im tau -> theta2 tau <> 0 /\ theta3 tau <> 0 /\ theta4 tau <> 0.
Proof.
  intros H. destruct (eventually_small 0.85 (1 / 2) (Im tau)) as [n Hn]; try lra.
  revert tau H Hn. induction n; intros tau H Hn; cbn [pow] in Hn.
  - pose proof (theta3_high tau ltac:(lra)). pose proof (theta3_high (tau + 1)%C ltac:(upper)).
    split; [|split; apply Cmod_gt_0; unfold theta3, theta4 in *; lra].
    unfold theta2. rewrite theta2_nome by exact H.
    apply Cmult_neq_0; [apply Cmult_neq_0; [nonzero | apply Cexp_neq_0] | apply Cmod_gt_0].
    pose proof (nome_small tau ltac:(lra)) as Hx.
    pose proof (near_1 _ _ (lacunary_near_1 1 _ (le_n 1) Hx)). lra.
  - destruct (IHn (2 * tau)%C) as (H2 & H3 & H4); [upper.. |]. split.
    + apply (power_base_neq_0 _ 1). rewrite theta2_square by exact H.
      repeat apply Cmult_neq_0; nonzero.
    + assert (Product : (theta3 tau ^ 2 * theta4 tau ^ 2 = theta4 (2 * tau) ^ 4)%C).
      { rewrite theta3_square, theta4_square, jacobi by upper. ring. }
      split; intros E; apply (Cpow_neq_0 _ 4 H4); rewrite <- Product, E; ring.
Qed.

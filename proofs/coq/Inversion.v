(** * Finite Fourier inversion

    Add the Riemann sums of mesh 1 / (2 N) for 2 N consecutive frequencies. The roots of unity
    cancel except at the integer points, and what remains is the sum over the integers. *)

From JCert Require Export RiemannSums Tannery.

Lemma turn_period n x y : x = y + IZR n -> turn x = turn y.
Proof. intros ->. apply (Cexp_period n). embed. ring. Qed.

Lemma turn_neq_1 y : 0 < y < 1 -> turn y <> 1.
Proof.
  intros Hy E. rewrite <- turn_0 in E. apply Cexp_injective in E as [n E].
  rewrite <- RtoC_plus, mult_IZR in E. apply RtoC_inj in E.
  assert (0 < n < 1)%Z by (split; apply lt_IZR; lra). lia.
Qed.

Lemma window_ext a b N : (forall k, a k = b k) -> window a N = window b N.
Proof. intros E. apply partial_ext. intros n _. now rewrite !E. Qed.

Lemma window_scale c a N : window (fun k => c * a k)%C N = (c * window a N)%C.
Proof. induction N; [cbn [window partial] | rewrite !window_S, IHN]; ring. Qed.

Lemma window_constant c N : window (fun _ => c) N = (INR (2 * N) * c)%C.
Proof.
  rewrite mult_INR. induction N; [cbn [window partial] | rewrite window_S, IHN, (S_INR N)];
    cbn [INR]; embed; ring.
Qed.

Lemma window_telescope (a : Z -> C) N :
  window (fun k => a (k + 1)%Z - a k)%C N = (a (Z.of_nat N) - a (- Z.of_nat N)%Z)%C.
Proof.
  induction N; [cbn [window partial Z.of_nat Z.opp]; ring|]. rewrite window_S, IHN.
  replace (Z.of_nat N + 1)%Z with (Z.of_nat (S N)) by lia.
  replace (- 1 - Z.of_nat N + 1)%Z with (- Z.of_nat N)%Z by lia.
  replace (- 1 - Z.of_nat N)%Z with (- Z.of_nat (S N))%Z by lia. ring.
Qed.

Lemma roots_cancel N m y : INR (2 * N) * y = IZR m -> turn y <> 1 ->
  window (fun k => turn (- IZR k * y)) N = 0.
Proof.
  intros Hm Hy. destruct (Cmult_eq_0 (1 - turn y) (window (fun k => turn (- IZR k * y)) N))
    as [E%Cminus_eq_0|]; [|congruence..].
  pose (a k := turn ((1 - IZR k) * y)).
  rewrite <- window_scale, (window_ext _ (fun k => a (k + 1)%Z - a k)%C).
  - rewrite window_telescope. unfold a. rewrite (turn_period m ((1 - IZR (- _)) * y)
      ((1 - IZR (Z.of_nat N)) * y)); [ring|].
    rewrite <- Hm, opp_IZR, mult_INR, <- INR_IZR_INZ. cbn [INR]. ring.
  - intros k. unfold a. replace ((1 - IZR (k + 1)) * y) with (- IZR k * y) by (embed; ring).
    replace ((1 - IZR k) * y) with (y + - IZR k * y) by ring. rewrite turn_add. ring.
Qed.

Lemma partial_single (a : nat -> C) N :
  (0 < N)%nat -> (forall i, (0 < i < N)%nat -> a i = 0) -> partial a N = a O.
Proof.
  induction 1 as [|N HN IH]; intros H; cbn [partial]; [ring|].
  rewrite IH, (H N) by (intros; try apply H; lia). ring.
Qed.

Theorem inversion (f : R -> C) N : (0 < N)%nat -> let h := / INR (2 * N) in
  (forall k, decays (sample f h k)) ->
  window (fun k => riemann f h (IZR k)) N = Zsum (fun n => f (IZR n)).
Proof.
  intros HN h Decays. assert (Positive : 0 < INR (2 * N)) by (apply lt_0_INR; lia).
  unfold riemann. rewrite window_scale, (Zsum_window (fun k => sample f h (IZR k))) by easy.
  pose proof (decays_window (fun k => sample f h (IZR k)) N (fun k => Decays (IZR k))) as Inner.
  rewrite <- Zsum_scale, (Zsum_blocks _ (2 * N)) by (auto using decays_scale; lia).
  apply Zsum_ext. intros n.
  assert (Point : forall i, IZR (Z.of_nat (2 * N) * n + Z.of_nat i) * h = INR i * h + IZR n).
  { intros i. rewrite plus_IZR, mult_IZR, <- !INR_IZR_INZ. unfold h. field. lra. }
  assert (Phase : forall k i, turn (- IZR k * IZR (Z.of_nat (2 * N) * n + Z.of_nat i) * h) =
    turn (- IZR k * (INR i * h))).
  { intros k i. apply (turn_period (- k * n)). rewrite Rmult_assoc, Point. embed. ring. }
  rewrite partial_single; [|lia | intros i [Low%lt_0_INR High%lt_INR]];
    unfold sample; rewrite window_scale, (window_ext _ _ N (fun k => Phase k _)).
  - rewrite Point, (window_ext _ (fun _ => 1)), window_constant.
    + change (INR 0) with 0. rewrite Rmult_0_l, Rplus_0_l. unfold h. rewrite RtoC_inv by lra.
      field. apply real_neq_0. lra.
    + intros k. rewrite <- turn_0. f_equal. cbn [INR]. ring.
  - rewrite (roots_cancel N (Z.of_nat i)); [ring | rewrite <- INR_IZR_INZ; unfold h; field; lra|].
    apply turn_neq_1. split; [apply Rdiv_lt_0_compat | apply Rlt_div_l]; lra.
Qed.

(** * Sums over all integers

    The terms decay exponentially in both directions. Such a sum is linear, it is the limit of the
    sums over the windows -N <= n < N, and its terms may be shifted or grouped in blocks. *)

From JCert Require Export Exponential Sums.

Definition below (a : Z -> C) (B e : R) : Prop :=
  0 < e /\ forall n, Cmod (a n) <= B * exp (- e * Rabs (IZR n)).
Definition decays (a : Z -> C) : Prop := exists B e, below a B e.

Definition window (a : Z -> C) : nat -> C :=
  partial (fun n => a (Z.of_nat n) + a (- 1 - Z.of_nat n)%Z)%C.

Lemma partial_add a b N : partial (fun n => a n + b n)%C N = (partial a N + partial b N)%C.
Proof. induction N; cbn [partial]; [|rewrite IHN]; ring. Qed.

Lemma exp_negative e : 0 < e -> 0 <= exp (- e) < 1.
Proof. intros He. split; [left; apply exp_pos | rewrite <- exp_0; apply exp_increasing; lra]. Qed.

Lemma below_nonnegative a B e : below a B e -> 0 <= B.
Proof.
  intros [_ H]. specialize (H 0%Z). rewrite Rabs_R0, Rmult_0_r, exp_0 in H.
  pose proof (Cmod_ge_0 (a 0%Z)). lra.
Qed.

Lemma below_weaken a B e n x :
  below a B e -> x <= e * Rabs (IZR n) -> Cmod (a n) <= B * exp (- x).
Proof.
  intros H Hx. eapply Rle_trans; [apply H|].
  apply Rmult_le_compat_l; [apply (below_nonnegative _ _ _ H) | apply exp_le; lra].
Qed.

Lemma below_halves a B e : below a B e ->
  dominated (fun n => a (Z.of_nat n)) B (exp (- e)) /\
  dominated (fun n => a (- 1 - Z.of_nat n)%Z) B (exp (- e)).
Proof.
  intros H. pose proof (proj1 H) as He.
  assert (Term : forall n k, (Z.of_nat n <= Z.abs k)%Z -> Cmod (a k) <= B * exp (- e) ^ n).
  { intros n k Hk%IZR_le. rewrite abs_IZR, <- INR_IZR_INZ in Hk.
    rewrite exp_pow, <- Ropp_mult_distr_r. apply (below_weaken _ _ _ _ _ H). nra. }
  split; (split; [now apply exp_negative | intros n; apply Term; lia]).
Qed.

Lemma decays_halves a : decays a ->
  summable (fun n => a (Z.of_nat n)) /\ summable (fun n => a (- 1 - Z.of_nat n)%Z).
Proof. intros (B & e & H). split; exists B, (exp (- e)); apply (below_halves _ _ _ H). Qed.

(** ** New decaying sequences from old *)

Lemma decays_le a b c : decays a -> (forall n, Cmod (b n) <= Cmod (a n) * c) -> decays b.
Proof.
  intros (B & e & He & H) Hb. exists (B * Rabs c), e. split; [exact He|]. intros n.
  specialize (H n). specialize (Hb n).
  pose proof (Cmod_ge_0 (a n)). pose proof (Rle_abs c). pose proof (Rabs_pos c). nra.
Qed.

Lemma decays_scale c a : decays a -> decays (fun n => c * a n)%C.
Proof. intros H. apply (decays_le a _ (Cmod c) H). intros n. rewrite Cmod_mult. lra. Qed.

Lemma decays_add a b : decays a -> decays b -> decays (fun n => a n + b n)%C.
Proof.
  intros (A & e & Ha) (B & f & Hb). exists (A + B), (Rmin e f).
  split; [apply Rmin_pos; [apply Ha | apply Hb]|]. intros n. rewrite <- Ropp_mult_distr_l.
  eapply sum_le; [reflexivity | | | right; symmetry; apply Rmult_plus_distr_r];
    (eapply below_weaken; [eassumption|]);
    apply Rmult_le_compat_r; auto using Rabs_pos, Rmin_l, Rmin_r.
Qed.

Lemma decays_reindex a (f : Z -> Z) k :
  decays a -> (forall n, Z.abs n <= Z.abs (f n) + k)%Z -> decays (fun n => a (f n)).
Proof.
  intros (B & e & H) Hf. pose proof (proj1 H) as He. exists (B * exp (e * IZR k)), e.
  split; [exact He|]. intros n. specialize (Hf n). apply IZR_le in Hf.
  rewrite plus_IZR, !abs_IZR in Hf. rewrite Rmult_assoc, <- exp_plus, <- (Ropp_involutive (_ + _)).
  apply (below_weaken _ _ _ _ _ H). nra.
Qed.

Lemma decays_shift a k : decays a -> decays (fun n => a (n + k)%Z).
Proof. intros H. apply (decays_reindex a _ (Z.abs k) H). lia. Qed.

Lemma below_0 : below (fun _ => 0) 0 1.
Proof. split; [lra|]. intros n. rewrite Cmod_0. lra. Qed.

Lemma decays_partial (a : nat -> Z -> C) N :
  (forall i, decays (a i)) -> decays (fun n => partial (fun i => a i n) N).
Proof. intros H. induction N; [exists 0, 1; apply below_0 | now apply decays_add]. Qed.

(** ** Estimates *)

Lemma Zsum_error a B e N :
  below a B e -> dist (Zsum a) (window a N) <= 4 * B * (1 + / e) * exp (- e) ^ N.
Proof.
  intros H. destruct (below_halves _ _ _ H) as [Hp Hn]. pose proof (proj1 H) as He.
  eapply sum_le; [|apply (Csum_error _ _ _ N Hp) | apply (Csum_error _ _ _ N Hn) |].
  - unfold Zsum, window. rewrite partial_add. ring.
  - pose proof (exp_negative e He) as Hr. pose proof (below_nonnegative _ _ _ H).
    assert (Ratio : / (1 - exp (- e)) <= 1 + / e).
    { assert (exp e * exp (- e) = 1) by now rewrite <- exp_plus, Rplus_opp_r, exp_0.
      pose proof (exp_ineq1_le e). replace (1 + / e) with (/ (e / (1 + e))) by (field; lra).
      apply Rinv_le_contravar; [apply Rdiv_lt_0_compat | apply Rle_div_l]; nra. }
    pose proof (pow_unit (exp (- e)) N ltac:(lra)).
    apply (Rmult_le_compat_l (B * exp (- e) ^ N)) in Ratio; [lra | nra].
Qed.

Lemma Zsum_bound a B e : below a B e -> Cmod (Zsum a) <= 4 * B * (1 + / e).
Proof.
  intros H%(Zsum_error _ _ _ 0). cbn [window partial pow] in H.
  replace (Zsum a - 0)%C with (Zsum a) in H by ring. lra.
Qed.

(** ** Linearity *)

Lemma Zsum_ext a b : (forall n, a n = b n) -> Zsum a = Zsum b.
Proof. intros E. unfold Zsum. f_equal; now apply Csum_ext. Qed.

Lemma Zsum_add a b : decays a -> decays b -> Zsum (fun n => a n + b n)%C = (Zsum a + Zsum b)%C.
Proof.
  intros [? ?]%decays_halves [? ?]%decays_halves. unfold Zsum.
  rewrite !Csum_add by assumption. ring.
Qed.

Lemma Zsum_scale c a : decays a -> Zsum (fun n => c * a n)%C = (c * Zsum a)%C.
Proof. intros [? ?]%decays_halves. unfold Zsum. rewrite !Csum_scale by assumption. ring. Qed.

Lemma Zsum_partial (a : nat -> Z -> C) N : (forall i, decays (a i)) ->
  Zsum (fun n => partial (fun i => a i n) N) = partial (fun i => Zsum (a i)) N.
Proof.
  intros H. induction N; cbn [partial].
  - apply Cmod_le_0. pose proof (Zsum_bound _ _ _ below_0). lra.
  - rewrite Zsum_add, IHN; auto using decays_partial.
Qed.

(** ** Rearrangements *)

Lemma Zsum_next a : decays a -> Zsum (fun n => a (n + 1)%Z) = Zsum a.
Proof.
  intros H. unfold Zsum. rewrite (Csum_first _ (proj1 (decays_halves _ H))).
  rewrite (Csum_first _ (proj2 (decays_halves _ (decays_shift a 1 H)))).
  rewrite Cplus_assoc, (Cplus_comm (Csum _)). f_equal; [f_equal|];
    apply Csum_ext; intros n; f_equal; lia.
Qed.

Lemma Zsum_shift a k : decays a -> Zsum (fun n => a (n + k)%Z) = Zsum a.
Proof.
  intros H. induction k as [|k IH|k IH] using Z.peano_ind;
    [|rewrite <- IH; symmetry | rewrite <- IH];
    [|rewrite <- Zsum_next by now apply decays_shift ..]; apply Zsum_ext; intros n; f_equal; lia.
Qed.

Lemma window_blocks a N M :
  window (fun n => partial (fun i => a (Z.of_nat N * n + Z.of_nat i)%Z) N) M = window a (N * M).
Proof.
  assert (Step : forall K L, window a (K + L) = (window a K +
    (partial (fun i => a (Z.of_nat K + Z.of_nat i)%Z) L +
     partial (fun i => a (- Z.of_nat (K + L) + Z.of_nat i)%Z) L))%C).
  { intros K L. induction L; [rewrite Nat.add_0_r; cbn [partial]; ring|].
    rewrite (partial_app (fun i => a (- _ + _)%Z) 1 L), Nat.add_succ_r.
    unfold window in *. cbn [partial]. rewrite IHL, <- Nat2Z.inj_add.
    rewrite (partial_ext (fun i => a (_ + Z.of_nat (1 + i))%Z)
      (fun i => a (- Z.of_nat (K + L) + Z.of_nat i)%Z)) by (intros; f_equal; lia).
    replace (- Z.of_nat (S (K + L)) + Z.of_nat 0)%Z with (- 1 - Z.of_nat (K + L))%Z by lia. ring. }
  induction M; [now rewrite Nat.mul_0_r|]. rewrite Nat.mul_succ_r, Step, <- IHM.
  unfold window. cbn [partial]. do 2 f_equal; apply partial_ext; intros; f_equal; lia.
Qed.

Lemma decays_progression a p k : (0 < p)%Z -> decays a -> decays (fun n => a (p * n + k)%Z).
Proof. intros Hp H. apply (decays_reindex a _ (Z.abs k) H). nia. Qed.

Lemma Zsum_blocks a N : (0 < N)%nat -> decays a ->
  Zsum a = Zsum (fun n => partial (fun i => a (Z.of_nat N * n + Z.of_nat i)%Z) N).
Proof.
  intros HN H. set (b := fun n => partial _ N). assert (decays b) as (B & f & Hb).
  { apply (decays_partial (fun i n => a _)). intros i. apply decays_progression; [lia | exact H]. }
  destruct H as (A & e & Ha).
  pose proof (exp_negative e (proj1 Ha)). pose proof (exp_negative f (proj1 Hb)).
  pose proof (Zsum_bound _ _ _ Ha). pose proof (Zsum_bound _ _ _ Hb).
  pose proof (Cmod_ge_0 (Zsum a)). pose proof (Cmod_ge_0 (Zsum b)).
  set (r := Rmax (exp (- e)) (exp (- f))).
  assert (exp (- e) <= r /\ exp (- f) <= r /\ r < 1).
  { repeat split; [apply Rmax_l | apply Rmax_r | apply Rmax_lub_lt; lra]. }
  apply (squeeze_eq _ _ (4 * A * (1 + / e) + 4 * B * (1 + / f)) r); [lra|]. intros M.
  eapply Rle_trans; [apply (dist_triangle _ (window b M))|]. rewrite (dist_sym (window b M)).
  rewrite Rmult_plus_distr_r. apply Rplus_le_compat.
  - unfold b. rewrite window_blocks. eapply Rle_trans; [apply Zsum_error, Ha|].
    apply Rmult_le_compat_l; [lra|].
    apply Rle_trans with (exp (- e) ^ M); [apply pow_decreasing; [lra | nia] | apply pow_incr; lra].
  - eapply Rle_trans; [apply Zsum_error, Hb|]. apply Rmult_le_compat_l, pow_incr; lra.
Qed.

Lemma Zsum_parity a : decays a ->
  Zsum a = (Zsum (fun n => a (2 * n + 0)%Z) + Zsum (fun n => a (2 * n + 1)%Z))%C.
Proof.
  intros H. rewrite <- Zsum_add, (Zsum_blocks a 2) by auto using decays_progression with zarith.
  apply Zsum_ext. intros n. cbn [partial]. now rewrite Cplus_0_l.
Qed.

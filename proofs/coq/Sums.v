(** * Series whose terms decrease geometrically *)

From JCert Require Export Modulus.

(** The sum of the first [n] terms. *)
Fixpoint partial (a : nat -> C) (n : nat) : C :=
  match n with O => 0 | S k => partial a k + a k end%C.

Definition dominated (a : nat -> C) (B r : R) : Prop :=
  0 <= r < 1 /\ forall n, Cmod (a n) <= B * r ^ n.
Definition summable (a : nat -> C) : Prop := exists B r, dominated a B r.

Lemma real_series (u : nat -> R) B r : 0 <= r < 1 -> (forall n, Rabs (u n) <= B * r ^ n) ->
  ex_series u /\ Rabs (Series u) <= B / (1 - r).
Proof.
  intros Hr H. assert (Hq : Rabs r < 1) by (rewrite Rabs_pos_eq; lra).
  assert (Geometric : ex_series (fun n => B * r ^ n)) by apply (ex_series_scal_l B _ (ex_series_geom _ Hq)).
  assert (Absolute : ex_series (fun n => Rabs (u n))).
  { apply (ex_series_le (fun n => Rabs (u n)) (fun n => B * r ^ n)); [|exact Geometric].
    intros n. change (Rabs (Rabs (u n)) <= B * r ^ n). now rewrite Rabs_Rabsolu. }
  split; [now apply ex_series_Rabs|]. eapply Rle_trans; [now apply Series_Rabs|].
  eapply Rle_trans; [apply Series_le; [|exact Geometric]; split; [apply Rabs_pos | apply H]|].
  rewrite Series_scal_l, Series_geom by exact Hq. now right.
Qed.

Lemma dominated_parts a B r : dominated a B r ->
  (ex_series (fun n => Re (a n)) /\ Rabs (Re (Csum a)) <= B / (1 - r)) /\
  (ex_series (fun n => Im (a n)) /\ Rabs (Im (Csum a)) <= B / (1 - r)).
Proof.
  intros [Hr H]. split; apply real_series; try exact Hr; intros n;
    (eapply Rle_trans; [|apply H]); [apply Re_le | apply Im_le].
Qed.

Lemma Csum_bound a B r : dominated a B r -> Cmod (Csum a) <= 2 * B / (1 - r).
Proof. intros H. pose proof (dominated_parts a B r H). pose proof (Cmod_le_parts (Csum a)). lra. Qed.

Lemma summable_parts a : summable a -> ex_series (fun n => Re (a n)) /\ ex_series (fun n => Im (a n)).
Proof. intros (B & r & H). apply dominated_parts in H. tauto. Qed.

Lemma dominated_weaken a B r s : dominated a B r -> r <= s < 1 -> dominated a B s.
Proof.
  intros [Hr H] Hs. split; [lra|]. intros n. eapply Rle_trans; [apply H|].
  apply Rmult_le_compat_l; [|apply pow_incr; lra].
  specialize (H O). pose proof (Cmod_ge_0 (a O)). cbn in H. lra.
Qed.

Lemma dominated_tail a B r N : dominated a B r -> dominated (fun n => a (N + n)%nat) (B * r ^ N) r.
Proof. intros [Hr H]. split; [exact Hr|]. intros n. rewrite Rmult_assoc, <- pow_add. apply H. Qed.

Lemma Csum_ext a b : (forall n, a n = b n) -> Csum a = Csum b.
Proof. intros E. unfold Csum. f_equal; apply Series_ext; intros n; now rewrite E. Qed.

Lemma Csum_add a b : summable a -> summable b -> Csum (fun n => a n + b n)%C = (Csum a + Csum b)%C.
Proof.
  intros [? ?]%summable_parts [? ?]%summable_parts. apply injective_projections; now apply Series_plus.
Qed.

Lemma Csum_scale c a : summable a -> Csum (fun n => c * a n)%C = (c * Csum a)%C.
Proof.
  intros [Hre Him]%summable_parts. apply injective_projections; cbn; rewrite <- !Series_scal_l.
  - apply Series_minus; now apply (ex_series_scal_l (V := R_NormedModule)).
  - apply Series_plus; now apply (ex_series_scal_l (V := R_NormedModule)).
Qed.

Lemma Csum_sub a b : summable a -> summable b -> Csum (fun n => a n - b n)%C = (Csum a - Csum b)%C.
Proof.
  intros [? ?]%summable_parts [? ?]%summable_parts. apply injective_projections; now apply Series_minus.
Qed.

Lemma Csum_first a : summable a -> Csum a = (a O + Csum (fun n => a (S n)))%C.
Proof. intros [? ?]%summable_parts. apply injective_projections; now apply Series_incr_1. Qed.

Lemma Csum_split a N : summable a -> Csum a = (partial a N + Csum (fun n => a (N + n)%nat))%C.
Proof.
  intros (B & r & H). induction N; cbn [partial]; [now rewrite Cplus_0_l|].
  rewrite IHN, Csum_first by (eexists _, _; apply dominated_tail, H).
  rewrite Nat.add_0_r, Cplus_assoc. f_equal. apply Csum_ext. intros n. f_equal. lia.
Qed.

Lemma Csum_error a B r N : dominated a B r -> dist (Csum a) (partial a N) <= 2 * B / (1 - r) * r ^ N.
Proof.
  intros H. rewrite (Csum_split a N) by now exists B, r.
  replace (_ - _)%C with (Csum (fun n => a (N + n)%nat)) by ring.
  eapply Rle_trans; [apply Csum_bound, dominated_tail, H | lra].
Qed.

(** ** Finite sums *)

Lemma partial_ext a b N : (forall n, (n < N)%nat -> a n = b n) -> partial a N = partial b N.
Proof. induction N; intros E; cbn [partial]; [|rewrite IHN, E]; auto. Qed.

Lemma partial_linear a b c N :
  partial (fun n => a n + c * b n)%C N = (partial a N + c * partial b N)%C.
Proof. induction N; cbn [partial]; [|rewrite IHN]; ring. Qed.

Lemma partial_bound a B N : (forall n, (n < N)%nat -> Cmod (a n) <= B) -> Cmod (partial a N) <= INR N * B.
Proof.
  induction N; intros H; cbn [partial]; [rewrite Cmod_0; cbn; lra|].
  eapply sum_le; [reflexivity | apply IHN | apply H | rewrite S_INR; lra]; auto.
Qed.

Lemma partial_app a N M : partial a (N + M) = (partial a N + partial (fun n => a (N + n)%nat) M)%C.
Proof.
  induction M; [rewrite Nat.add_0_r | rewrite Nat.add_succ_r]; cbn [partial]; [|rewrite IHM]; ring.
Qed.

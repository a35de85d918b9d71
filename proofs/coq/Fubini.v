(** * Exchanging two sums over the integers

    A sum commutes with the finite sum over a window, and what lies outside the window is small. *)

From JCert Require Export Bilateral.

Lemma decays_sub a b : decays a -> decays b -> decays (fun n => a n - b n)%C.
Proof.
  intros Ha Hb. apply (decays_add a _ Ha), (decays_le b _ 1 Hb). intros n. rewrite Cmod_opp. lra.
Qed.

Lemma Zsum_sub a b : decays a -> decays b -> Zsum (fun n => a n - b n)%C = (Zsum a - Zsum b)%C.
Proof.
  intros [? ?]%decays_halves [? ?]%decays_halves. unfold Zsum.
  rewrite !Csum_sub by assumption. ring.
Qed.

Lemma decays_window (a : Z -> Z -> C) N :
  (forall k, decays (a k)) -> decays (fun m => window (fun k => a k m) N).
Proof. intros H. apply (decays_partial (fun i m => a _ m + a _ m)%C). auto using decays_add. Qed.

Lemma Zsum_window (a : Z -> Z -> C) N : (forall k, decays (a k)) ->
  window (fun k => Zsum (a k)) N = Zsum (fun m => window (fun k => a k m) N).
Proof.
  intros H. unfold window.
  rewrite (Zsum_partial (fun i m => a _ m + a _ m)%C) by auto using decays_add.
  apply partial_ext. intros n _. now rewrite Zsum_add.
Qed.

Definition below_twice (a : Z -> Z -> C) (B e : R) : Prop :=
  forall m, below (a m) (B * exp (- e * Rabs (IZR m))) e.

Lemma below_transpose a B e : below_twice a B e -> below_twice (fun n m => a m n) B e.
Proof.
  intros H n. split; [apply (H n)|]. intros m. eapply Rle_trans; [apply H | lra].
Qed.

Lemma below_rows a B e : below_twice a B e -> below (fun m => Zsum (a m)) (4 * B * (1 + / e)) e.
Proof.
  intros H. split; [apply (H 0%Z)|]. intros m. eapply Rle_trans; [apply Zsum_bound, H | lra].
Qed.

Theorem fubini a B e : below_twice a B e ->
  Zsum (fun m => Zsum (a m)) = Zsum (fun n => Zsum (fun m => a m n)).
Proof.
  intros H. pose proof (below_transpose _ _ _ H) as H'. pose proof (proj1 (H 0%Z)) as He.
  assert (Columns : forall n, decays (fun m => a m n)) by (intros n; eexists _, _; apply H').
  set (K := 4 * (1 + / e)). apply (squeeze_eq _ _ (2 * B * K * K) _ (exp_negative e He)). intros N.
  eapply Rle_trans; [apply (dist_triangle _ (window (fun n => Zsum (fun m => a m n)) N))|].
  rewrite (dist_sym (window _ _)). eapply Rle_trans; [apply Rplus_le_compat|].
  - rewrite (Zsum_window (fun n m => a m n)), <- Zsum_sub;
      [| eexists _, _; apply below_rows, H | now apply (decays_window (fun n m => a m n)) | easy].
    apply (Zsum_bound _ (B * K * exp (- e) ^ N) e). split; [exact He|]. intros m.
    eapply Rle_trans; [apply Zsum_error, H | unfold K; lra].
  - apply Zsum_error, (below_rows _ _ _ H').
  - unfold K. lra.
Qed.

(** The square of a sum, arranged by the difference of the two indices. *)
Theorem Zsum_square a : decays a ->
  let diagonal k := Zsum (fun n => a n * a (k + n)%Z)%C in
  decays diagonal /\ (Zsum a ^ 2)%C = Zsum diagonal.
Proof.
  intros Ha. pose proof Ha as (B & e & H). pose proof (proj1 H) as He.
  assert (Twice : below_twice (fun k n => a n * a (k + n)%Z)%C (B * B) (e / 2)).
  { intros k. split; [lra|]. intros n. eapply Rle_trans; [apply product_le; apply H|].
    assert (Triangle : (Z.abs k <= Z.abs (k + n) + Z.abs n)%Z) by lia.
    apply IZR_le in Triangle. rewrite plus_IZR, !abs_IZR in Triangle.
    replace (B * _ * _) with (B * B * (exp (- e * Rabs (IZR n)) * exp (- e * Rabs (IZR (k + n)))))
      by ring.
    rewrite (Rmult_assoc (B * B)), <- !exp_plus. apply Rmult_le_compat_l; [nra | apply exp_le].
    pose proof (Rabs_pos (IZR (k + n))). nra. }
  split; [eexists _, _; apply (below_rows _ _ _ Twice)|]. rewrite (fubini _ _ _ Twice).
  cbn [Cpow]. rewrite Cmult_1_r, <- Zsum_scale by exact Ha. apply Zsum_ext. intros n.
  rewrite Zsum_scale, Zsum_shift by auto using decays_shift. ring.
Qed.

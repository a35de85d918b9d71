(** * The verdict [not-cm]

    A polynomial f vanishes at w. If w is a singular modulus, then f vanishes at all those of its
    discriminant. That of the principal form is about exp (pi sqrt |D|), so Cauchy's bound on the
    roots of f bounds |D|. Each candidate that remains is refuted: its value is not w, or f does
    not vanish at another value of its discriminant. *)

From JCert Require Export Inputs Preimage Candidates.
From JCert Require Import Growth.

(** The sum of the moduli of the coefficients. *)
Definition length_of (f : list Z) : Z := fold_right (fun c sum => Z.abs c + sum)%Z 0%Z f.

Lemma length_nonneg f : (0 <= length_of f)%Z.
Proof. induction f; cbn [length_of fold_right]; [|fold (length_of f)]; lia. Qed.

(** Cauchy's bound, in the form that suits induction. *)
Lemma beyond_roots f x : IZR (length_of f) + 1 <= Cmod x ->
  length_of f = 0%Z /\ eval (of_integers f) x = 0 \/ 1 <= Cmod (eval (of_integers f) x).
Proof.
  induction f as [|c f IH]; [now left|]. change (length_of (c :: f)) with (Z.abs c + length_of f)%Z.
  rewrite eval_integers_cons, plus_IZR, abs_IZR. intros Large.
  pose proof (Rabs_pos (IZR c)). pose proof (IZR_le _ _ (length_nonneg f)).
  destruct IH as [[-> ->] | IH]; [lra | |].
  - rewrite Cmult_0_r, Cplus_0_r, Cmod_R, <- abs_IZR.
    destruct (Z.eq_dec c 0) as [-> | Hc]; [now left | right; apply IZR_le; lia].
  - right. set (v := eval _ x) in *. pose proof (Cmod_near (x * v) (IZR c + x * v)) as Near.
    replace (x * v - _)%C with (- IZR c)%C in Near by ring.
    rewrite Cmod_opp, Cmod_R, Cmod_mult in Near. nra.
Qed.

Lemma exp_pi : 16 <= exp PI.
Proof.
  pose proof PI2_3_2. apply Rle_trans with (exp (INR 32 * (3 / 32))); [|apply exp_le; cbn; lra].
  rewrite <- exp_pow. apply Rle_trans with ((1 + 3 / 32) ^ 32); [lra|].
  apply pow_incr. split; [lra | apply exp_ineq1_le].
Qed.

(** Twice the bound on the roots is at most 16^n. *)
Definition discriminant_bound (f : list Z) : Z :=
  let n := (Z.log2_up (2 * (length_of f + 1)) / 4 + 4)%Z in n * n.

Lemma principal_bounded f D : length_of f <> 0%Z -> discriminant (principal D) = D ->
  eval (of_integers f) (j (point (principal D))) = 0 -> (- D <= discriminant_bound f)%Z.
Proof.
  intros Nonzero HD Root. pose proof (length_nonneg f). unfold discriminant_bound.
  set (M := (2 * (length_of f + 1))%Z). set (n := (Z.log2_up M / 4 + 4)%Z).
  assert (4 <= n /\ M <= 16 ^ n)%Z as [Hn Power].
  { pose proof (Z.log2_up_nonneg M).
    assert (4 <= n /\ Z.log2_up M <= 4 * n)%Z as [] by (unfold n; Z.div_mod_to_equations; lia).
    rewrite <- (Z.pow_mul_r 2 4), Z.log2_up_le_pow2; lia. }
  clearbody n. apply Z.nlt_ge. intros Large. set (tau := point _) in Root.
  assert (Height : IZR n <= 2 * Im tau).
  { unfold tau, principal, point, discriminant in *. cbn [Im snd].
    rewrite <- (sqrt_square (IZR n)), <- mult_IZR by (apply IZR_le; lia).
    apply Rle_trans with (sqrt (IZR (- D))); [apply sqrt_le_1_alt, IZR_le; lia|].
    replace (4 * 1 * _ - _)%Z with (- D)%Z by lia. lra. }
  assert (Growth : IZR M <= exp (2 * PI * Im tau)).
  { apply Rle_trans with (exp PI ^ Z.to_nat n).
    - apply Rle_trans with (16 ^ Z.to_nat n); [|apply pow_incr; pose proof exp_pi; lra].
      rewrite pow_IZR, Z2Nat.id by lia. now apply IZR_le.
    - rewrite exp_pow, INR_IZR_INZ, Z2Nat.id by lia. apply exp_le. pose proof PI_RGT_0. nra. }
  apply IZR_le in Hn. pose proof (j_large tau ltac:(lra)).
  unfold M in Growth. rewrite mult_IZR, plus_IZR in Growth.
  destruct (beyond_roots f (j tau)) as [[] | One]; [lra | contradiction|].
  rewrite Root, Cmod_0 in One. lra.
Qed.

(** At the precision [p], the value of [g] is not in [W], or one of its conjugates is no root. *)
Definition refutes (f : Qpoly) (W : Cball) (witnesses : list form) (g : form) (p : precision) :=
  avoids_0 (W - j_ball (point_ball g)) |||
  any (fun other => (discriminant other =? discriminant g)%Z &&& is_primitive other
                    &&& avoids_0 (eval_ball f (j_ball (point_ball other))))
      (witnesses ++ [principal (discriminant g)]).

(** The precisions [p] and [q] and the disc are those of [locates]. *)
Definition check_not_cm (p q gap_bits : positive) (f : list Z) (x y r : Q) (witnesses : list form)
    (i : input) : outcome :=
  with_input q i (fun W =>
    let refuted g := any (refutes (of_integers f) W witnesses g) [128%positive; gap_bits] in
    demand negb (length_of f =? 0)%Z &&& vanishes (of_integers f) i else BadPolynomial;
    demand locates p q W x y r else NoPreimage;
    demand all_candidates refuted (discriminant_bound f) x y r else BadCandidate;
    Proved).

Theorem not_cm_sound p q gap_bits f x y r witnesses i :
  check_not_cm p q gap_bits f x y r witnesses i = Proved -> Conjugate ->
  for_every (allows i) (fun w => forall D, ~ has_cm w D).
Proof.
  intros Result conjugate. revert Result. apply with_input_sound.
  intros W w Result Allowed Hw D Singular. cbv zeta in Result.
  revert Result. run_test Test; [|discriminate].
  apply both in Test as [Nonzero%negb_true_iff%Z.eqb_neq Vanishes].
  destruct locates eqn:Locates; [|discriminate].
  destruct all_candidates eqn:Refuted; [|discriminate]. intros _.
  assert (Roots : forall g, primitive g -> discriminant g = D ->
    eval (of_integers f) (j (point g)) = 0).
  { intros g Hg HD. pose proof (vanishes_sound _ _ _ Vanishes Allowed) as Root.
    unfold of_integers in *. rewrite eval_rationals in *. apply (conjugate D w); try assumption.
    now exists g. }
  assert (Bound : (- D <= discriminant_bound f)%Z).
  { destruct Singular as (g & [? ?]%principal_spec & <- & _). apply principal_bounded; auto. }
  pose proof (locates_sound _ _ _ _ _ _ _ Locates Hw) as Preimage.
  destruct (all_candidates_sound _ _ _ _ _ w D Refuted Preimage Singular Bound)
    as (g & _ & HD & E & (bits & _ & [Apart | (other & _ & Test)%any_sound]%either)%any_sound).
  - apply (avoids_0_sound _ (w - j (point g)) Apart); [enclose | rewrite <- E; ring].
  - apply both in Test as [[Same%Z.eqb_eq Hother%is_primitive_iff]%both Value].
    apply (avoids_0_sound _ (eval (of_integers f) (j (point other))) Value); [enclose|].
    apply Roots; congruence.
Qed.

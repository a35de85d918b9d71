(** * The forms whose point may lie in a disc

    The point x + y i of (a, b, c) has 2 a y = sqrt |D|, b = - 2 a x and 4 a c = b^2 + (2 a y)^2.
    So a bound on |D| leaves few values of a, and a small disc leaves few of b and c. Since j
    separates orbits, every preimage of a singular modulus is such a point. *)

From Coq Require Import Qround.
From JCert Require Export Forms.
From JCert Require Import Injectivity.

Lemma preimage_is_point w D tau : has_cm w D -> 0 < Im tau -> j tau = w ->
  exists f, primitive f /\ discriminant f = D /\ tau = point f.
Proof.
  intros (f & Hf & <- & ->) Upper E.
  destruct (j_injective (point f) tau (point_upper f Hf) Upper (eq_sym E))
    as (p & q & r & s & Det & ->).
  exists (act p q r s f). auto using act_primitive, act_discriminant, act_point.
Qed.

Definition integers_between (low high : Q) : list Z := range (Qceiling low) (Qfloor high).

Lemma in_integers_between low high n :
  Q2R low <= IZR n <= Q2R high -> In n (integers_between low high).
Proof.
  rewrite <- Q2R_integer.
  intros [Low%Rle_Qle%Qceiling_resp_le High%Rle_Qle%Qfloor_resp_le].
  rewrite Qceiling_Z in Low. rewrite Qfloor_Z in High. now apply in_range.
Qed.

(** The primitive forms with |D| <= N whose point may lie in a rectangle. *)
Definition in_rectangle (N : Z) (left right bottom top : Q) : list form :=
  let twice a := inject_Z (2 * a) in
  let third a b y :=
    ((inject_Z (b * b) + (twice a * y) * (twice a * y)) * (1 # Z.to_pos (4 * a)))%Q in
  filter (fun f => (- discriminant f <=? N)%Z &&& is_primitive f)
    (flat_map (fun a =>
       flat_map (fun b => map (Form a b) (integers_between (third a b bottom) (third a b top)))
         (integers_between (- twice a * right) (- twice a * left)))
       (integers_between 1 (inject_Z (Z.sqrt_up N) / (2 * bottom)))).

Lemma in_rectangle_complete N left right bottom top f :
  primitive f -> (- discriminant f <= N)%Z -> 0 < Q2R bottom ->
  Q2R left <= Re (point f) <= Q2R right -> Q2R bottom <= Im (point f) <= Q2R top ->
  In f (in_rectangle N left right bottom top).
Proof.
  intros Hf HN Bottom Hx Hy. apply filter_In. split.
  2: { rewrite (proj2 (Z.leb_le _ _) HN). now apply is_primitive_iff. }
  destruct f as [a b c], Hf as (Ha & HD & _). unfold discriminant in HN.
  destruct (proj1 (point_spec a b c _ Ha HD) eq_refl) as (_ & Eb & Ec).
  set (x := Re _) in *. set (y := Im _) in *. clearbody x y.
  assert (1 <= IZR a) by (apply IZR_le; lia).
  assert (Height : 2 * IZR a * y <= IZR (Z.sqrt_up N)).
  { apply Rsqr_incr_0_var; [|apply IZR_le, Z.sqrt_up_nonneg].
    rewrite Rsqr_pow2, Ec. unfold Rsqr. rewrite <- mult_IZR. apply IZR_le.
    pose proof (Z.sqrt_up_spec N). lia. }
  apply in_flat_map. exists a. split; [|apply in_flat_map; exists b; split; [|apply in_map]];
    apply in_integers_between.
  - assert (Double : Q2R (2 * bottom) = 2 * Q2R bottom)
      by (rewrite Q2R_mult; f_equal; apply (Q2R_integer 2%Z)).
    rewrite RMicromega.Q2R_1, Q2R_div, Q2R_integer, Double.
    + split; [assumption | apply Rle_div_r; nra].
    + intros E%Qeq_eqR. rewrite RMicromega.Q2R_0 in E. lra.
  - rewrite !Q2R_mult, Q2R_opp, Q2R_integer, mult_IZR. nra.
  - rewrite !Q2R_mult, !Q2R_plus, !Q2R_mult, !Q2R_integer.
    replace (Q2R (1 # _)) with (/ IZR (4 * a))
      by (unfold Q2R; cbn [Qnum Qden]; rewrite Z2Pos.id by lia; ring).
    rewrite minus_IZR in Ec. rewrite !mult_IZR in *.
    pose proof (pow_incr (2 * IZR a * Q2R bottom) (2 * IZR a * y) 2 ltac:(nra)).
    pose proof (pow_incr (2 * IZR a * y) (2 * IZR a * Q2R top) 2 ltac:(nra)).
    split; [apply Rle_div_l | apply Rle_div_r]; lra.
Qed.

(** Every primitive form with |D| <= N and its point in the disc passes the test. *)
Definition all_candidates (test : form -> bool) (N : Z) (x y r : Q) : bool :=
  negb (Qle_bool y r) &&&
  forallb test (in_rectangle N (Qred (x - r)) (Qred (x + r)) (Qred (y - r)) (Qred (y + r))).

Theorem all_candidates_sound test N x y r w D :
  all_candidates test N x y r = true -> (exists tau, disc x y r tau /\ 0 < Im tau /\ j tau = w) ->
  has_cm w D -> (- D <= N)%Z ->
  exists f, primitive f /\ discriminant f = D /\ w = j (point f) /\ test f = true.
Proof.
  intros [Upper Test]%both (tau & Hdisc & Htau & E) Singular HN.
  destruct (preimage_is_point w D tau Singular Htau E) as (f & Hf & <- & ->).
  exists f. repeat split; [exact Hf | now symmetry|]. apply (proj1 (forallb_forall _ _) Test).
  assert (Q2R r < Q2R y).
  { apply Qlt_Rlt, Qnot_le_lt. intros H%Qle_bool_iff. now rewrite H in Upper. }
  pose proof (Rle_trans _ _ _ (Re_le _) Hdisc) as Hx%Rabs_le_between.
  pose proof (Rle_trans _ _ _ (Im_le _) Hdisc) as Hy%Rabs_le_between.
  unfold Re, Im in Hx, Hy. cbn [Cminus Cplus Copp fst snd] in Hx, Hy.
  apply in_rectangle_complete; try assumption;
    rewrite !(Qeq_eqR _ _ (Qred_correct _)), ?Q2R_minus, ?Q2R_plus; unfold Re, Im; lra.
Qed.

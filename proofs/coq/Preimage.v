(** * Solving j(tau) = w on a disc

    Newton's method fails for j at i and rho, where its derivative vanishes. It works for lambda
    everywhere, and the equation [legendre l = w] is solved by radicals. Put v = 2 l - 1 and
    k^2 = -3. Then w = 1728 + s^2 for s = 8 v (v^2 - 9) / (v^2 - 1), and u = (v - k) / (v + k) is a
    cube root of (s - 24 k) / (s + 24 k). The roots are taken near their values at the centre of
    the disc, and k has the sign that keeps u finite at the nearest corner. *)

From JCert Require Export Evaluation Radicals.

Lemma legendre_in_v (l : C) : let v := (2 * l - 1)%C in (v ^ 2 - 1)%C <> 0 ->
  (legendre l = 64 * (v ^ 2 + 3) ^ 3 / (v ^ 2 - 1) ^ 2 /\
   legendre l = 1728 + (8 * v * (v ^ 2 - 9) / (v ^ 2 - 1)) ^ 2)%C.
Proof.
  intros v Hv. assert (l <> 0 /\ (1 - l)%C <> 0) as [].
  { split; contradict Hv; [|apply Cminus_eq_0 in Hv]; subst v l; ring. }
  unfold legendre, v in *. split; field; nonzero.
Qed.

Lemma legendre_by_radicals (k s u : C) :
  (k * k = IZR (-3))%C -> (s + 24 * k)%C <> 0 -> (1 - u)%C <> 0 ->
  (u ^ 3 = 1 - 48 * k / (s + 24 * k))%C -> legendre (k / (1 - u) + (1 - k) / 2) = (1728 + s ^ 2)%C.
Proof.
  intros Hk Hs Hu Cube. set (l := (_ + _ / 2)%C). set (v := (2 * l - 1)%C).
  assert (Hk0 : k <> 0).
  { intros ->. apply (integer_neq_0 (-3)); [discriminate|]. rewrite <- Hk. ring. }
  assert (Cubic : ((v - k) ^ 3 * (s + 24 * k) = (v + k) ^ 3 * (s - 24 * k))%C).
  { replace (v - k)%C with (u * (v + k))%C by (unfold v, l; field; nonzero).
    transitivity (u ^ 3 * (v + k) ^ 3 * (s + 24 * k))%C; [ring|]. rewrite Cube. now field. }
  assert (Es : (s * (v ^ 2 - 1) = 8 * v * (v ^ 2 - 9))%C).
  { apply Cminus_eq_0. destruct (Cmult_eq_0 (6 * k) (s * (v ^ 2 - 1) - 8 * v * (v ^ 2 - 9)));
      [|now destruct (Cmult_neq_0 6 k); nonzero | assumption].
    transitivity ((v + k) ^ 3 * (s - 24 * k) - (v - k) ^ 3 * (s + 24 * k))%C;
      [ring [Hk] | rewrite Cubic; ring]. }
  assert (Hv : (v ^ 2 - 1)%C <> 0).
  { intros E. apply (integer_neq_0 64); [discriminate|].
    transitivity (v * (s * (v ^ 2 - 1) - 8 * v * (v ^ 2 - 9))
                  + (v ^ 2 - 1) * (8 * v ^ 2 - 64 - s * v))%C; [ring | rewrite Es, E; ring]. }
  destruct (legendre_in_v l Hv) as [_ ->]. fold v. rewrite <- Es. now field.
Qed.

Section Radicals.
  Context {p : precision}.

  (** The ball of s. The denominator v^2 - 1 is written so that it is accurate for a small l. *)
  Definition square_root_ball (L : Cball) : Cball :=
    let V := (whole 2 * L - whole 1)%B in
    whole 8 * V * (V ^ 2 - whole 9) / (whole 4 * L * (L - whole 1)).

  Definition root_of_minus_3 (sign : bool) : Cball :=
    let K := parts (integer 0) (I.sqrt (F.PtoP p) (integer 3)) in if sign then K else - K.

  (** A ball near [Guess] in which [legendre] takes every value of [W]. *)
  Definition legendre_preimage (W Guess : Cball) : option Cball :=
    let L := middle Guess in
    let V := (whole 2 * L - whole 1)%B in
    let K := root_of_minus_3 (upper_half L) in
    let S := radical 1 (I.sqrt rough (integer 4)) (W - whole 1728) (middle (square_root_ball L)) in
    let U := radical 2 (I.sqrt rough (integer 3))
               (whole 1 - whole 48 * K / (S + whole 24 * K)) (middle ((V - K) / (V + K))) in
    if avoids_0 (S + whole 24 * K) &&& avoids_0 (whole 1 - U)
    then Some (K / (whole 1 - U) + (whole 1 - K) / whole 2)%B else None.

  Lemma holds_root_of_minus_3 sign :
    exists k, holds (root_of_minus_3 sign) k /\ (k * k = IZR (-3))%C.
  Proof.
    pose proof (sqrt_sqrt 3 ltac:(lra)).
    exists (if sign then (0, sqrt 3) else Copp (0, sqrt 3)). unfold root_of_minus_3.
    destruct sign; (split; [enclose | apply injective_projections; cbn; lra]).
  Qed.

  Theorem legendre_preimage_sound W Guess L w :
    legendre_preimage W Guess = Some L -> holds W w -> exists l, holds L l /\ legendre l = w.
  Proof.
    unfold legendre_preimage. intros Result Hw.
    destruct (holds_root_of_minus_3 (upper_half (middle Guess))) as (k & Hk & Square).
    set (K := root_of_minus_3 _) in *. set (S := radical 1 _ _ _) in *.
    set (U := radical 2 _ _ _) in *.
    assert (exists s, holds S s /\ (s ^ 2 = w - 1728)%C) as (s & Hs & Es).
    { edestruct holds_middle as [y Hy].
      apply (radical_sound 1 _ _ _ _ _ y near_square_root);
        [| apply sqrt_pos | | exact Hy]; enclose. }
    assert (exists u, holds U u /\ (u ^ 3 = 1 - 48 * k / (s + 24 * k))%C) as (u & Hu & Eu).
    { edestruct holds_middle as [y Hy].
      apply (radical_sound 2 _ _ _ _ _ y near_cube_root);
        [| apply sqrt_pos | | exact Hy]; enclose. }
    clearbody K S U. revert Result. run_test Test; [|discriminate].
    apply both in Test as [TestS TestU]. intros [= <-].
    exists (k / (1 - u) + (1 - k) / 2)%C. split; [enclose|].
    rewrite (legendre_by_radicals k s u Square), Es; [ring | | | exact Eu].
    - apply (avoids_0_sound _ _ TestS). enclose.
    - apply (avoids_0_sound _ _ TestU). enclose.
  Qed.
End Radicals.

(** The series are summed to [p] bits, and the radicals are taken to [q] bits. Slopes vary less on
    a smaller disc, so Newton's method is tried on several. *)
Definition locates (p q : precision) (W : Cball) (x y r : Q) : bool :=
  let Centre := lambda_ball (p := p) (rational (p := p) x y) in
  upper_half (disc_ball (p := slope_bits) x y r) &&& Qle_bool 0 r &&&
  match legendre_preimage (p := q) W Centre with
  | Some L => any (fun part => newton_test (p := slope_bits) (lambda_jet (p := slope_bits))
                                 (sub (p := p) Centre L) x y (part * r)) [1; 3 # 4; 5 # 8]%Q
  | None => false
  end.

Theorem locates_sound p q W x y r w :
  locates p q W x y r = true -> holds W w -> exists tau, disc x y r tau /\ 0 < Im tau /\ j tau = w.
Proof.
  unfold locates. intros [[Upper Hr%Qle_bool_iff%Qle_Rle]%both Test]%both Hw.
  destruct legendre_preimage as [L|] eqn:Result; [|discriminate].
  destruct (legendre_preimage_sound _ _ _ _ Result Hw) as (l & Hl & <-).
  apply any_sound in Test as (part & Part & Test).
  destruct (newton_test_sound _ lambda tracks_lambda _ _ _ _ l Test) as (tau & Inner & <-);
    [enclose|].
  assert (Hdisc : disc x y r tau).
  { unfold disc in *. rewrite Q2R_mult in Inner. rewrite RMicromega.Q2R_0 in Hr.
    enough (Q2R part <= 1) by nra. destruct Part as [<- | [<- | [<- | []]]]; unfold Q2R; cbn; lra. }
  exists tau. repeat split; [exact Hdisc|]. apply (upper_half_sound _ _ Upper). enclose.
Qed.

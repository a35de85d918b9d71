(** * Balls and jets for lambda and j

    The series are summed until a term falls below the precision, and the tail is added to the
    radius. Slopes need few bits, and only two terms. *)

From JCert Require Export Slopes Tails.

Section Operations.
  Context {p : precision}.

  Definition small (X : Cball) : bool := at_most (size X) (integer 1 / integer 8).

  (** [Ratio] takes [Term] to the next term, and [Square] takes [Ratio] to the next ratio. *)
  Fixpoint summation (fuel : nat) (negligible : interval) (Square Sum Term Ratio : Cball) : Cball :=
    let stop _ := widen Sum (integer 3 * size Term) in
    match fuel with
    | O => stop tt
    | S fuel => if less (size Term) negligible then stop tt
      else summation fuel negligible Square (Sum + Term) (Term * Ratio) (Ratio * Square)
    end.

  Definition lacunary_ball (a : nat) (X : Cball) : Cball :=
    let negligible := I.power_int rough (integer 2) (Zneg p) in
    if small X
    then summation (Pos.to_nat (Pos.sqrt p)) negligible (X ^ 2) (whole 0) (whole 1) (X ^ (1 + a))
    else plane.

  Definition lacunary_jet (a : nat) (X : jet) : jet :=
    let Main := (X ^ (2 + a))%J in
    if small (values X) then
      Jet (lacunary_ball (S a) (values X))
          (widen (slopes Main) (size (slopes X) / integer 128))
    else unknown.

  Definition pi_i_ball : Cball := parts (integer 0) (I.pi (F.PtoP p)).

  Definition lambda_ball (T : Cball) : Cball :=
    let X := exponential (pi_i_ball * T) in
    if upper_half T
    then whole 16 * X * (lacunary_ball 1 X / (whole 1 + whole 2 * X * lacunary_ball 2 X)) ^ 4
    else plane.

  Definition lambda_jet (T : Cball) : jet :=
    let X := jet_exp pi_i_ball T in
    if upper_half T then
      fixed (whole 16) * X
      * (lacunary_jet 0 X / (fixed (whole 1) + fixed (whole 2) * X * lacunary_jet 1 X)) ^ 4
    else unknown.

  Definition legendre_ball (L : Cball) : Cball :=
    whole 256 * (whole 1 - L + L ^ 2) ^ 3 / (L * (whole 1 - L)) ^ 2.
  Definition j_ball (T : Cball) : Cball := legendre_ball (lambda_ball T).
End Operations.

Definition slope_bits : precision := 60%positive.

Section Soundness.
  Context {p : precision}.

  Lemma small_sound X x : small X = true -> holds X x -> Cmod x <= / 8.
  Proof.
    intros Test Hx. replace (/ 8) with (1 / 8) by lra.
    apply (at_most_sound _ _ _ _ Test), has_below; enclose.
  Qed.

  Lemma holds_summation a x negligible Square : Cmod x <= / 8 -> holds Square (x ^ 2) ->
    forall fuel n Sum Term Ratio,
    holds Sum (partial (term a x) n) -> holds Term (term a x n) ->
    holds Ratio (x ^ (2 * n + 1 + a)) ->
    holds (summation fuel negligible Square Sum Term Ratio) (lacunary a x).
  Proof.
    intros Hx HSquare.
    assert (Stop : forall n Sum Term, holds Sum (partial (term a x) n) -> holds Term (term a x n) ->
      holds (widen Sum (integer 3 * size Term)) (lacunary a x)).
    { intros n Sum Term HSum (t & ? & ?)%size_above. apply (holds_widen _ _ _ _ HSum).
      exists (3 * t). split; [enclose|]. pose proof (lacunary_tail a x n Hx). lra. }
    induction fuel; intros n Sum Term Ratio HSum HTerm HRatio; cbn [summation];
      [now apply (Stop n)|].
    destruct less; [now apply (Stop n)|]. apply (IHfuel (S n)).
    - now apply holds_add.
    - unfold term. replace (S n * (S n + a))%nat with (n * (n + a) + (2 * n + 1 + a))%nat by lia.
      rewrite Cpow_add. now apply holds_mul.
    - replace (2 * S n + 1 + a)%nat with (2 * n + 1 + a + 2)%nat by lia.
      rewrite Cpow_add. now apply holds_mul.
  Qed.

  Lemma holds_lacunary a X x : holds X x -> holds (lacunary_ball a X) (lacunary a x).
  Proof.
    intros Hx. unfold lacunary_ball. destruct (small X) eqn:Test; [|apply holds_plane].
    apply holds_summation with (n := O); try apply holds_whole; try now apply holds_raise.
    now apply (small_sound X).
  Qed.

  Lemma tracks_lacunary h a X x y :
    tracks h X x y -> tracks h (lacunary_jet a X) (lacunary (S a) x) (lacunary (S a) y).
  Proof.
    intros HX. unfold lacunary_jet. destruct small eqn:Test; [|apply tracks_unknown].
    destruct (tracks_raise _ _ _ _ (2 + a) HX) as (_ & _ & Main), HX as (Hx & Hy & Slope).
    split; [|split]; try now apply holds_lacunary. intros Hh.
    apply (holds_widen _ _ _ _ (Main Hh)). destruct (size_above _ _ (Slope Hh)) as (s & ? & Hs).
    exists (s / 128). split; [enclose|].
    pose proof (lacunary_slope a x y (small_sound _ _ Test Hx) (small_sound _ _ Test Hy)) as Tail.
    assert (Split : forall u v, (u / h - v / h = (u - v) / h)%C) by (intros; now field).
    rewrite Split. rewrite Cmod_div in * by exact Hh. apply Cmod_gt_0 in Hh.
    apply Rle_div_l in Hs; [|exact Hh]. apply Rle_div_l; lra.
  Qed.

  Lemma holds_pi_i : holds pi_i_ball pi_i.
  Proof. replace pi_i with (0, PI) by by_parts. apply holds_parts; enclose. Qed.

  Hint Resolve holds_lacunary tracks_lacunary holds_pi_i : enclose.

  Theorem holds_lambda T tau : holds T tau -> holds (lambda_ball T) (lambda tau).
  Proof.
    intros H. unfold lambda_ball. destruct upper_half eqn:Test; [|apply holds_plane].
    rewrite lambda_nome by now apply (upper_half_sound T). unfold lambda_of_nome, nome. enclose.
  Qed.

  Theorem tracks_lambda T a b : spans T a b -> tracks (a - b) (lambda_jet T) (lambda a) (lambda b).
  Proof.
    intros H. unfold lambda_jet. destruct upper_half eqn:Test; [|apply tracks_unknown].
    destruct (spans_ends _ _ _ H). rewrite !lambda_nome by now apply (upper_half_sound T).
    assert (tracks (a - b) (jet_exp pi_i_ball T) (nome a) (nome b)).
    { apply tracks_exp; [apply holds_pi_i | | exact H].
      intros E%(f_equal snd). cbn in E. pose proof PI_RGT_0. lra. }
    unfold lambda_of_nome. enclose.
  Qed.

  Lemma holds_legendre L l : holds L l -> holds (legendre_ball L) (legendre l).
  Proof. intros. unfold legendre_ball, legendre. enclose. Qed.

  Theorem holds_j T tau : holds T tau -> holds (j_ball T) (j tau).
  Proof. intros. now apply holds_legendre, holds_lambda. Qed.
End Soundness.

#[export] Hint Resolve holds_lambda holds_legendre holds_j : enclose.

(** * The verdict [evaluated]

    A matrix moves the ball of tau to the fundamental domain, where the mean value form gives a ball
    for lambda. Three formulas then enclose j, and one of them must fit the claim: the mean value
    form is tight in general, 1728 + s^2 near i, and the formula with a cube near rho. *)

From JCert Require Export Inputs Preimage.
From JCert Require Import Invariance.

Section Operations.
  Context {p : precision}.

  (** The ball occurs once in each formula, so that nothing is lost. *)
  Definition moebius_ball (a b c d : Z) (T : Cball) : Cball :=
    if (c =? 0)%Z then (whole a * T + whole b) / whole d
    else whole a / whole c - whole 1 / (whole c * (whole c * T + whole d)).

  Definition legendre_jet (B : Cball) : jet :=
    let L := variable B in
    let One := fixed (whole 1) in fixed (whole 256) * (One - L + L ^ 2) ^ 3 / (L * (One - L)) ^ 2.

  Definition enclosures (L : Cball) : list Cball :=
    let V := (whole 2 * L - whole 1)%B in
    let Pole := (V ^ 2 - whole 1)%B in
    mean_value legendre_ball legendre_jet L ::
    if avoids_0 Pole
    then [whole 64 * (V ^ 2 + whole 3) ^ 3 / Pole ^ 2;
          whole 1728 + (whole 8 * V * (V ^ 2 - whole 9) / Pole) ^ 2]%B
    else [].

  Definition lies_in (x y r : Q) (B : Cball) : bool :=
    at_most (size (B - rational x y)) (fraction rough r).

  Lemma holds_moebius a b c d T tau : (a * d - b * c = 1)%Z -> 0 < Im tau -> holds T tau ->
    holds (moebius_ball a b c d T) (moebius a b c d tau).
  Proof.
    intros Det Upper H. unfold moebius_ball, moebius. destruct (Z.eqb_spec c 0) as [-> | Hc].
    - rewrite Cmult_0_l, Cplus_0_l. enclose.
    - replace ((IZR a * tau + IZR b) / _)%C
        with (IZR a / IZR c - IZR (a * d - b * c) / (IZR c * (IZR c * tau + IZR d)))%C;
        [rewrite Det; enclose|].
      embed. field. split; [|now apply integer_neq_0].
      intros E%(f_equal snd). apply not_0_IZR in Hc. unfold Im in Upper. cbn in E. nra.
  Qed.

  Lemma tracks_legendre B a b :
    spans B a b -> tracks (a - b) (legendre_jet B) (legendre a) (legendre b).
  Proof. intros. unfold legendre_jet, legendre. enclose. Qed.

  Lemma holds_enclosures L l B : holds L l -> In B (enclosures L) -> holds B (legendre l).
  Proof.
    intros H [<- | Other]; [now apply (holds_mean_value _ _ _ tracks_legendre holds_legendre)|].
    destruct avoids_0 eqn:Test; [|contradiction].
    destruct (legendre_in_v l) as [Cube Square]; [apply (avoids_0_sound _ _ Test); enclose|].
    destruct Other as [<- | [<- | []]]; [rewrite Cube | rewrite Square]; enclose.
  Qed.

  Lemma lies_in_sound x y r B z : lies_in x y r B = true -> holds B z -> disc x y r z.
  Proof. intros Test H. apply (at_most_sound _ _ _ _ Test), has_below; enclose. Qed.
End Operations.

(** The input is moved to [q] bits, and j is computed to [p] bits. *)
Definition check_evaluated (p q : positive) (a b c d : Z) (i : input) (x y r : Q) : outcome :=
  with_input q i (fun T =>
    let L := mean_value (lambda_ball (p := p)) (lambda_jet (p := slope_bits))
               (moebius_ball (p := q) a b c d T) in
    if (a * d - b * c =? 1)%Z &&& upper_half T
       &&& any (lies_in (p := p) x y r) (enclosures (p := p) L)
    then Proved else NoValue).

Theorem evaluated_sound p q a b c d i x y r : check_evaluated p q a b c d i x y r = Proved ->
  for_every (allows i) (fun tau => 0 < Im tau /\ disc x y r (j tau)).
Proof.
  apply with_input_sound. intros T tau Result _ H. cbv zeta in Result.
  revert Result. run_test Test; [|discriminate].
  intros _. apply both in Test as [[Det%Z.eqb_eq Upper]%both (B & HB & Test)%any_sound].
  apply (upper_half_sound _ tau) in Upper; [|exact H]. split; [exact Upper|].
  rewrite <- (j_invariant a b c d) by assumption. apply (lies_in_sound _ _ _ _ _ Test).
  refine (holds_enclosures _ _ _ _ HB).
  now apply (holds_mean_value _ _ _ tracks_lambda holds_lambda), holds_moebius.
Qed.

(** * Slopes

    A jet is a ball for the values of a function on a set, and a ball for its slopes
    (f a - f b) / (a - b) there. Jets are computed by the rules for derivatives. They give the mean
    value form of a function, and the hypotheses of Newton's method. *)

From JCert Require Export Balls Contraction.

Record jet := Jet { values : Cball; slopes : Cball }.

(** The function takes the values [u] and [v] at two points that differ by [h]. *)
Definition tracks (h : C) (J : jet) (u v : C) : Prop :=
  holds (values J) u /\ holds (values J) v /\ (h <> 0 -> holds (slopes J) ((u - v) / h)).

Declare Scope jet_scope.
Delimit Scope jet_scope with J.
Bind Scope jet_scope with jet.

Definition unknown : jet := Jet plane plane.
Definition fixed (B : Cball) : jet := Jet B (whole 0).
Definition variable (B : Cball) : jet := Jet B (whole 1).

Section Operations.
  Context {p : precision}.

  Definition jet_add (A B : jet) : jet := Jet (values A + values B) (slopes A + slopes B).
  Definition jet_sub (A B : jet) : jet := Jet (values A - values B) (slopes A - slopes B).
  Definition jet_mul (A B : jet) : jet :=
    Jet (values A * values B) (slopes A * values B + values A * slopes B).
  Definition jet_div (A B : jet) : jet :=
    let quotient := (values A / values B)%B in
    if avoids_0 (values B) then Jet quotient ((slopes A - quotient * slopes B) / values B)
    else unknown.
  Fixpoint jet_raise (A : jet) (n : nat) : jet :=
    match n with O => fixed (whole 1) | S k => jet_mul A (jet_raise A k) end.

  (** The jet of exp (factor * z) on [B]. A slope of the exponential is a mean of its values. *)
  Definition jet_exp (factor B : Cball) : jet :=
    let E := exponential (factor * B) in
    let M := middle E in
    let spread := size (E - M) in
    if at_most spread (top spread) then Jet E (widen M (top spread) * factor) else unknown.
End Operations.

Infix "+" := jet_add : jet_scope.
Infix "-" := jet_sub : jet_scope.
Infix "*" := jet_mul : jet_scope.
Infix "/" := jet_div : jet_scope.
Infix "^" := jet_raise : jet_scope.

(** [B] holds the segment from [b] to [a]. *)
Definition spans (B : Cball) (a b : C) : Prop := forall t, 0 <= t <= 1 -> holds B (b + t * (a - b)).

Lemma spans_ends B a b : spans B a b -> holds B a /\ holds B b.
Proof.
  intros H. split.
  - replace a with (b + 1 * (a - b))%C by ring. apply H. lra.
  - replace b with (b + 0 * (a - b))%C by ring. apply H. lra.
Qed.

Lemma disc_convex (a b c : C) r t :
  dist a c <= r -> dist b c <= r -> 0 <= t <= 1 -> dist (b + t * (a - b)) c <= r.
Proof.
  intros Ha Hb Ht. apply (sum_le _ (t * (a - c)) (RtoC (1 - t) * (b - c)) (t * r) ((1 - t) * r));
    [embed; ring | | | lra]; apply product_le; rewrite ?Cmod_real; lra.
Qed.

Section Soundness.
  Context {p : precision}.

  Lemma tracks_unknown h u v : tracks h unknown u v.
  Proof. split; [|split; [|intros _]]; apply holds_plane. Qed.

  Lemma tracks_intro (h : C) V S u v s :
    holds V u -> holds V v -> (h <> 0 -> holds S s /\ (u - v = s * h)%C) -> tracks h (Jet V S) u v.
  Proof.
    intros Hu Hv Hs. split; [|split]; try assumption. intros Hh. destruct (Hs Hh) as [? ->].
    now replace (s * h / h)%C with s by now field.
  Qed.

  Lemma tracks_fixed h B c : holds B c -> tracks h (fixed B) c c.
  Proof. intros. apply tracks_intro with (RtoC 0); try assumption. split; [enclose | ring]. Qed.

  Lemma tracks_variable B a b : spans B a b -> tracks (a - b) (variable B) a b.
  Proof.
    intros []%spans_ends. apply tracks_intro with (RtoC 1); try assumption. split; [enclose | ring].
  Qed.

  Section Rules.
    Variables (h : C) (A B : jet) (a a' b b' : C).
    Hypotheses (HA : tracks h A a a') (HB : tracks h B b b').
    Let da := ((a - a') / h)%C.
    Let db := ((b - b') / h)%C.

    Ltac rule slope :=
      destruct HA as (? & ? & ?), HB as (? & ? & ?); apply tracks_intro with slope; try enclose;
      intros Hh; unfold da, db; split; [enclose | now field].

    Lemma tracks_add : tracks h (A + B) (a + b) (a' + b'). Proof. rule (da + db)%C. Qed.
    Lemma tracks_sub : tracks h (A - B) (a - b) (a' - b'). Proof. rule (da - db)%C. Qed.
    Lemma tracks_mul : tracks h (A * B) (a * b) (a' * b'). Proof. rule (da * b + a' * db)%C. Qed.

    Lemma tracks_div : tracks h (A / B) (a / b) (a' / b').
    Proof.
      unfold jet_div. destruct (avoids_0 (values B)) eqn:Test; [|apply tracks_unknown].
      assert (b <> 0 /\ b' <> 0) as [] by (split; apply (avoids_0_sound _ _ Test), HB).
      rule ((da - a' / b' * db) / b)%C.
    Qed.
  End Rules.

  Lemma tracks_raise h A a a' n : tracks h A a a' -> tracks h (A ^ n) (a ^ n) (a' ^ n).
  Proof. intros H. induction n; [apply tracks_fixed, holds_whole | now apply tracks_mul]. Qed.

  Lemma tracks_exp K B (k a b : C) : holds K k -> k <> 0 -> spans B a b ->
    tracks (a - b) (jet_exp K B) (Cexp (k * a)) (Cexp (k * b)).
  Proof.
    intros Hk Hk0 Segment. destruct (spans_ends _ _ _ Segment). unfold jet_exp.
    set (E := exponential _). destruct at_most eqn:Test; [|apply tracks_unknown].
    destruct (holds_middle E) as [c Hc], (has_top (size (E - middle E))) as [e He].
    set (mean := ((Cexp (k * a) - Cexp (k * b)) / (k * (a - b)))%C).
    apply tracks_intro with (mean * k)%C; try (unfold E; enclose). intros Hh.
    split; [|unfold mean; now field]. apply holds_mul; [|exact Hk].
    apply (holds_widen _ _ _ _ Hc). exists e. split; [exact He|].
    assert (Hu : (k * (a - b))%C <> 0) by now apply Cmult_neq_0.
    replace (mean - c)%C
      with ((Cexp (k * b + k * (a - b)) - Cexp (k * b) - k * (a - b) * c) / (k * (a - b)))%C
      by (replace (k * b + k * (a - b))%C with (k * a)%C by ring; unfold mean; now field).
    rewrite Cmod_div by exact Hu. apply Rle_div_l; [now apply Cmod_gt_0|]. rewrite Rmult_comm.
    apply Cexp_mean_value. intros t Ht%Segment.
    replace (k * b + t * (k * (a - b)))%C with (k * (b + t * (a - b)))%C by ring.
    apply (at_most_sound _ _ _ _ Test); [unfold E in *; enclose | now apply has_below].
  Qed.
End Soundness.

#[export] Hint Resolve tracks_fixed tracks_variable tracks_add tracks_sub tracks_mul tracks_div
  tracks_raise : enclose.

(** ** Two uses of slopes *)

Section Uses.
  Context {p : precision}.
  Variables (on_ball : Cball -> Cball) (on_jet : Cball -> jet).

  (** f z = f c + slope * (z - c) for the centre c of [B]. *)
  Definition mean_value (B : Cball) : Cball :=
    let steepest := size (slopes (on_jet B)) in
    if at_most steepest (top steepest) &&& at_most (integer 0) (top steepest)
    then widen (on_ball (Ball (centre B) (integer 0))) (top steepest * radius B) else plane.

  (** The hypotheses of [newton] on the disc about x + y i, for a ball [Miss] that holds f m - w. *)
  Definition newton_test (Miss : Cball) (x y r : Q) : bool :=
    let S := slopes (on_jet (disc_ball x y r)) in
    let spread := size (S - middle S) in
    let margin := (least (middle S) - top spread)%I in
    at_most spread (top spread) &&& at_most (integer 0) (top spread) &&& less (integer 0) margin
    &&& at_most (size Miss) (margin * fraction rough r) &&& at_most (integer 0) (fraction rough r).

  Variable f : C -> C.
  Hypothesis jet_sound : forall B a b, spans B a b -> tracks (a - b) (on_jet B) (f a) (f b).

  Lemma slope_exists B a b : spans B a b ->
    a = b \/ exists s, holds (slopes (on_jet B)) s /\ (f a - f b = s * (a - b))%C.
  Proof.
    intros (_ & _ & Hs)%jet_sound. destruct (Ceq_dec (a - b) 0) as [E | Hh].
    - left. now apply Cminus_eq_0.
    - right. eexists. split; [now apply Hs | now field].
  Qed.

  Theorem newton_test_sound Miss x y r w : newton_test Miss x y r = true ->
    holds Miss (f (Q2R x, Q2R y) - w) -> exists z, disc x y r z /\ f z = w.
  Proof.
    unfold newton_test. set (S := slopes _).
    intros [[[[Spread Sign]%both Margin]%both Reach]%both Radius]%both HMiss.
    destruct (holds_middle S) as [c Hc], (has_top (size (S - middle S))) as [e He].
    destruct (least_below _ _ Hc) as (l & Hl & Hlc).
    pose proof (has_above _ _ (has_integer 0)) as Zero.
    assert (0 <= e) by now apply (at_most_sound _ _ _ _ Sign), has_below.
    assert (0 < l - e) by (apply (less_sound _ _ _ _ Margin), has_below; enclose).
    assert (0 <= Q2R r) by (apply (at_most_sound _ _ _ _ Radius), has_below; enclose).
    apply (newton f _ c w _ e); [lra | |].
    - apply Rle_trans with ((l - e) * Q2R r); [|nra].
      apply (at_most_sound _ _ _ _ Reach), has_below; enclose.
    - intros a b Ha Hb. destruct (slope_exists (disc_ball x y r) a b) as [-> | (s & Hs & ->)].
      + intros t Ht. now apply holds_disc, disc_convex.
      + replace (f b - f b - c * (b - b))%C with (b - b)%C by ring. rewrite dist_refl. lra.
      + replace (_ - _)%C with ((s - c) * (a - b))%C at 1 by ring. apply product_le; [|lra].
        fold S in Hs. apply (at_most_sound _ _ _ _ Spread), has_below; enclose.
  Qed.

  Hypothesis ball_sound : forall B z, holds B z -> holds (on_ball B) (f z).

  Theorem holds_mean_value B z : holds B z -> holds (mean_value B) (f z).
  Proof.
    intros (c & r & Hc & Hr & Hz). pose proof (Cmod_ge_0 (z - c)).
    assert (Segment : spans B z c).
    { intros t Ht. exists c, r. do 2 (split; [assumption|]).
      apply disc_convex; rewrite ?dist_refl; lra. }
    unfold mean_value. run_test Test; [|apply holds_plane].
    apply both in Test as [Steepest Sign]. destruct (has_top (size (slopes (on_jet B)))) as [e He].
    apply holds_widen with (f c).
    - apply ball_sound, (holds_intro _ _ _ c 0); [exact Hc | enclose | rewrite dist_refl; lra].
    - exists (e * r). split; [enclose|]. apply has_below in He.
      destruct (slope_exists _ _ _ Segment) as [-> | (s & Hs & ->)].
      + pose proof (at_most_sound _ _ _ _ Sign (has_above _ _ (has_integer 0)) He).
        rewrite dist_refl. nra.
      + apply product_le; [|exact Hz]. apply (at_most_sound _ _ _ _ Steepest); enclose.
  Qed.
End Uses.

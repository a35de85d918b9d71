(** * Square and cube roots of a ball

    The product of the distances from y to the n-th roots of z is |z - y^n|. So the nearest root is
    at a distance d with d^n <= |z - y^n|. The other roots are at least g |y| - d away, where g is
    the gap between two roots of unity, and this improves the bound when y is not near 0. *)

From JCert Require Export Balls.

(** For the degree n + 1: a root at the distance d, when the others are at least [e] away. *)
Definition near_root (n : nat) (gap : R) : Prop :=
  forall z y : C, exists x e, (x ^ S n)%C = z /\
    dist x y <= e /\ gap * Cmod y - dist x y <= e /\ dist x y * e ^ n <= dist z (y ^ S n).

Lemma other_root (x y unit : C) :
  Cmod unit = 1 -> dist 1 unit * Cmod y - dist x y <= dist (unit * x) y.
Proof.
  intros Hunit. replace (dist x y) with (Cmod (unit * (x - y))) by (rewrite Cmod_mult, Hunit; ring).
  rewrite <- Cmod_mult, (dist_sym (unit * x)). apply Rle_minus_l.
  refine (sum_le _ _ _ _ _ _ _ (Rle_refl _) (Rle_refl _) (Rle_refl _)). ring.
Qed.

Lemma near_square_root : near_root 1 (sqrt 4).
Proof.
  intros z y. replace (sqrt 4) with (dist 1 (IZR (-1))) by (unfold Cmod; f_equal; cbn; ring).
  assert (exists x, (x ^ 2)%C = z /\ dist x y <= dist (IZR (-1) * x) y) as (x & <- & Nearest).
  { destruct (root_exists z 1) as [x <-].
    destruct (Rle_dec (dist x y) (dist (IZR (-1) * x) y)); [now exists x|].
    exists (IZR (-1) * x)%C. split; [ring|].
    replace (IZR (-1) * (IZR (-1) * x))%C with x by ring. lra. }
  exists x, (dist (IZR (-1) * x) y). repeat split; [exact Nearest | |].
  - apply other_root. rewrite Cmod_R, Rabs_left; lra.
  - rewrite pow_1, <- Cmod_mult, (dist_sym (x ^ 2)). right. f_equal. ring.
Qed.

Lemma cube_roots_of_1 : exists u v : C,
  (v = - (1) - u /\ u * u = - (1) - u)%C /\
  Cmod u = 1 /\ Cmod v = 1 /\ dist 1 u = sqrt 3 /\ dist 1 v = sqrt 3.
Proof.
  exists (- 1 / 2, sqrt 3 / 2), (- 1 / 2, - sqrt 3 / 2). pose proof (sqrt_sqrt 3 ltac:(lra)).
  split; [split; apply injective_projections; cbn; lra|]. rewrite <- sqrt_1 at 1 2.
  repeat split; unfold Cmod; f_equal; cbn; lra.
Qed.

Lemma near_cube_root : near_root 2 (sqrt 3).
Proof.
  intros z y. destruct cube_roots_of_1 as (u & v & [Ev Eu] & Hu & Hv & Gu & Gv).
  assert (exists x, (x ^ 3)%C = z /\ dist x y <= dist (u * x) y /\ dist x y <= dist (v * x) y)
    as (x & <- & Nu & Nv).
  { destruct (root_exists z 2) as [x <-].
    assert (Order : forall a b c, a <= b /\ a <= c \/ b <= c /\ b <= a \/ c <= a /\ c <= b)
      by (intros; lra).
    destruct (Order (dist x y) (dist (u * x) y) (dist (v * x) y)) as [N | [N | N]].
    - now exists x.
    - exists (u * x)%C. replace (u * (u * x))%C with (v * x)%C by (subst v; ring [Eu]).
      replace (v * (u * x))%C with x by (subst v; ring [Eu]). split; [ring [Eu] | exact N].
    - exists (v * x)%C. replace (v * (v * x))%C with (u * x)%C by (subst v; ring [Eu]).
      replace (u * (v * x))%C with x by (subst v; ring [Eu]).
      split; [subst v; ring [Eu] | exact N]. }
  pose proof (other_root x y u Hu) as Fu. pose proof (other_root x y v Hv) as Fv.
  rewrite Gu in Fu. rewrite Gv in Fv. set (e := Rmin (dist (u * x) y) (dist (v * x) y)).
  assert (dist x y <= e) by now apply Rmin_glb.
  exists x, e. repeat split; [assumption | now apply Rmin_glb|].
  replace (x ^ 3 - y ^ 3)%C with ((x - y) * ((u * x - y) * (v * x - y)))%C by (subst v; ring [Eu]).
  pose proof (Cmod_ge_0 (x - y)). rewrite !Cmod_mult. apply Rmult_le_compat_l; [assumption|].
  cbn [pow]. rewrite Rmult_1_r. apply Rmult_le_compat; try lra; [apply Rmin_l | apply Rmin_r].
Qed.

(** ** The computation *)

Definition improve (n : nat) (miss apart bound : interval) : interval :=
  let better := (miss / (apart - bound) ^ n)%I in
  if less (integer 0) (apart - bound) &&& less better bound then better else bound.

(** A little more than the root of degree n + 1. *)
Definition first_bound (n : nat) (miss : interval) : interval :=
  if at_most miss (integer 0) then integer 0 else
  I.exp rough (I.ln rough (top miss) / integer (Z.of_nat (S n))) * fraction rough (1001 # 1000).

(** A ball about [Y] that holds a root of each number of [Z]. *)
Definition radical {p : precision} (n : nat) (gap : interval) (Z Y : Cball) : Cball :=
  let miss := size (Z - Y ^ S n) in
  let bound := top (first_bound n miss) in
  if at_most miss (bound ^ S n) &&& at_most (integer 0) bound
  then widen Y (Nat.iter 6 (improve n miss (gap * least Y)) bound) else plane.

Lemma improve_sound n miss apart bound d e :
  0 <= d -> above miss (d * e ^ n) -> below apart (d + e) -> above bound d ->
  above (improve n miss apart bound) d.
Proof.
  intros Hd (m & ? & Hm) (a & ? & Ha) Hbound. unfold improve.
  run_test Test; [|exact Hbound]. apply both in Test as [Test _].
  destruct Hbound as (b & ? & Hb). exists (m / (a - b) ^ n). split; [enclose|].
  assert (0 < a - b)
    by (apply (less_sound _ _ _ _ Test); [apply has_above | apply has_below]; enclose).
  apply Rle_div_r; [now apply pow_lt|]. pose proof (pow_incr (a - b) e n ltac:(lra)). nra.
Qed.

Lemma pow_le_reverse x y n : 0 <= y -> x ^ S n <= y ^ S n -> x <= y.
Proof.
  intros Hy H. apply Rnot_lt_le. intros Hlt. cbn [pow] in H.
  pose proof (pow_incr y x n ltac:(lra)). pose proof (pow_lt x n ltac:(lra)). nra.
Qed.

Theorem radical_sound {p : precision} n G gap Z Y z y :
  near_root n gap -> has G gap -> 0 <= gap -> holds Z z -> holds Y y ->
  exists x, holds (radical n G Z Y) x /\ (x ^ S n)%C = z.
Proof.
  intros Near HG Hgap Hz Hy. destruct (Near z y) as (x & e & Root & Nearest & Apart & Product).
  exists x. split; [|exact Root]. unfold radical. set (miss := size _).
  run_test Test; [|apply holds_plane]. apply both in Test as [Power Sign].
  pose proof (Cmod_ge_0 (x - y)) as Hd.
  assert (above miss (dist z (y ^ S n))) as (m & Hm & ?) by (unfold miss; enclose).
  apply (holds_widen _ _ _ _ Hy). generalize 6%nat. intros steps. induction steps.
  - destruct (has_top (first_bound n miss)) as [b Hb]. exists b. split; [exact Hb|].
    apply (pow_le_reverse _ _ n).
    + apply (at_most_sound _ _ _ _ Sign); [apply has_above | apply has_below]; enclose.
    + apply (at_most_sound _ _ _ _ Power); [|apply has_below; enclose].
      exists m. split; [exact Hm|]. pose proof (pow_incr (dist x y) e n ltac:(lra)). cbn [pow]. nra.
  - apply improve_sound with e; [exact Hd | exists m; split; [exact Hm | lra] | | exact IHsteps].
    destruct (least_below _ _ Hy) as (l & ? & ?). exists (gap * l). split; [enclose | nra].
Qed.

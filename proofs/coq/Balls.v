(** * Complex balls

    A ball is a disc whose centre is known to lie in a narrow box, and whose radius in an interval.
    Unlike a rectangle, a wide disc does not grow when it is turned. An operation that cannot be
    carried out, such as division by a ball about 0, gives the whole plane. *)

From JCert Require Export Boxes.

Record Cball := Ball { centre : box; radius : interval }.
Definition holds (B : Cball) (z : C) : Prop :=
  exists c r, inside (centre B) c /\ has (radius B) r /\ dist z c <= r.

Declare Scope ball_scope.
Delimit Scope ball_scope with B.
Bind Scope ball_scope with Cball.

Definition plane : Cball := Ball (I.nai, I.nai) I.nai.
Definition parts (X Y : interval) : Cball := Ball (X, Y) (integer 0).
(** A whole number. *)
Definition whole (n : Z) : Cball := parts (integer n) (integer 0).

(** Adds [E] to the radius. *)
Definition widen (B : Cball) (E : interval) : Cball := Ball (centre B) (radius B + E).

(** An upper and a lower bound for the modulus. *)
Definition size (B : Cball) : interval := box_modulus (centre B) + radius B.
Definition least (B : Cball) : interval := box_modulus (centre B) - radius B.

Definition avoids_0 (B : Cball) : bool := less (integer 0) (least B).
Definition upper_half (B : Cball) : bool := less (radius B) (snd (centre B)).

(** A point near the centre. *)
Definition middle (B : Cball) : Cball :=
  parts (midpoint (fst (centre B))) (midpoint (snd (centre B))).

Section Operations.
  Context {p : precision}.

  Definition rational (x y : Q) : Cball := parts (fraction (F.PtoP p) x) (fraction (F.PtoP p) y).
  Definition disc_ball (x y r : Q) : Cball := widen (rational x y) (fraction rough r).

  Definition add (A B : Cball) : Cball :=
    Ball (box_add (centre A) (centre B)) (radius A + radius B).
  Definition negate (A : Cball) : Cball := Ball (box_neg (centre A)) (radius A).
  Definition sub (A B : Cball) : Cball := add A (negate B).
  Definition mul (A B : Cball) : Cball :=
    Ball (box_mul (centre A) (centre B)) (box_modulus (centre A) * radius B + radius A * size B).
  Definition inv (A : Cball) : Cball :=
    if avoids_0 A then Ball (box_inv (centre A)) (radius A / (least A * box_modulus (centre A)))
    else plane.
  Definition div (A B : Cball) : Cball := mul A (inv B).
  Fixpoint raise (A : Cball) (n : nat) : Cball :=
    match n with O => whole 1 | 1 => A | S k => mul A (raise A k) end%nat.

  (** Each squaring in [box_exp] costs less than two bits. *)
  Definition exponential (A : Cball) : Cball :=
    let k := Pos.sqrt p in
    let E := box_exp (p := (p + 2 * k)%positive) (Pos.to_nat k) (centre A) in
    Ball E (box_modulus E * (radius A * I.exp rough (radius A))).
End Operations.

Infix "+" := add : ball_scope.
Infix "-" := sub : ball_scope.
Infix "*" := mul : ball_scope.
Infix "/" := div : ball_scope.
Infix "^" := raise : ball_scope.
Notation "- A" := (negate A) : ball_scope.

Lemma holds_intro B E z c r : inside B c -> has E r -> dist z c <= r -> holds (Ball B E) z.
Proof. now exists c, r. Qed.

Lemma holds_plane z : holds plane z.
Proof. apply (holds_intro _ _ z z (dist z z)); [split | | lra]; apply has_all. Qed.

Lemma holds_parts X Y x y : has X x -> has Y y -> holds (parts X Y) (x, y).
Proof.
  intros. apply (holds_intro _ _ _ (x, y) 0); [now split | enclose | rewrite dist_refl; lra].
Qed.

Lemma holds_whole n : holds (whole n) (IZR n).
Proof. apply holds_parts; enclose. Qed.

Lemma holds_middle B : exists z, holds (middle B) z.
Proof.
  destruct (has_midpoint (fst (centre B))) as [x Hx], (has_midpoint (snd (centre B))) as [y Hy].
  exists (x, y). now apply holds_parts.
Qed.

Lemma holds_widen B E z z' : holds B z -> above E (dist z' z) -> holds (widen B E) z'.
Proof.
  intros (c & r & Hc & Hr & Hz) (e & He & Hz'). apply (holds_intro _ _ _ c (r + e)); try enclose.
  pose proof (dist_triangle z' z c). lra.
Qed.

Lemma size_above B z : holds B z -> above (size B) (Cmod z).
Proof.
  intros (c & r & Hc & Hr & Hz). exists (Cmod c + r). split; [unfold size; enclose|].
  pose proof (Cmod_near z c). lra.
Qed.

Lemma least_below B z : holds B z -> below (least B) (Cmod z).
Proof.
  intros (c & r & Hc & Hr & Hz). exists (Cmod c - r). split; [unfold least; enclose|].
  pose proof (Cmod_near c z). rewrite dist_sym in Hz. lra.
Qed.

Lemma avoids_0_sound B z : avoids_0 B = true -> holds B z -> z <> 0.
Proof.
  intros Test Hz. apply Cmod_gt_0, (less_sound _ _ _ _ Test); [|now apply least_below].
  apply has_above, has_integer.
Qed.

Lemma upper_half_sound B z : upper_half B = true -> holds B z -> 0 < Im z.
Proof.
  intros Test (c & r & [_ Hc] & Hr & Hz).
  pose proof (less_sound _ _ _ _ Test (has_above _ _ Hr) (has_below _ _ Hc)).
  pose proof (Im_le (z - c)) as Near%Rabs_le_between. unfold Im in *.
  cbn [Cminus Cplus Copp snd] in Near. lra.
Qed.

Section Soundness.
  Context {p : precision}.

  Lemma holds_rational x y : holds (rational x y) (Q2R x, Q2R y).
  Proof. apply holds_parts; enclose. Qed.

  Lemma holds_disc x y r z : disc x y r z -> holds (disc_ball x y r) z.
  Proof.
    intros H. apply (holds_widen _ _ _ _ (holds_rational x y)). exists (Q2R r). split; enclose.
  Qed.

  Lemma holds_add A B a b : holds A a -> holds B b -> holds (A + B) (a + b).
  Proof.
    intros (c & r & ? & ? & Ha) (d & s & ? & ? & Hb).
    apply (holds_intro _ _ _ (c + d) (r + s)); try enclose.
    refine (sum_le _ _ _ _ _ _ _ Ha Hb _); [ring | lra].
  Qed.

  Lemma holds_neg A a : holds A a -> holds (- A) (- a).
  Proof.
    intros (c & r & ? & ? & Ha). apply (holds_intro _ _ _ (- c) r); try enclose.
    replace (- a - - c)%C with (c - a)%C by ring. now rewrite dist_sym.
  Qed.

  Lemma holds_sub A B a b : holds A a -> holds B b -> holds (A - B) (a - b).
  Proof. intros. now apply holds_add, holds_neg. Qed.

  Lemma holds_mul A B a b : holds A a -> holds B b -> holds (A * B) (a * b).
  Proof.
    intros (c & r & ? & ? & Ha) Hb. destruct (size_above _ _ Hb) as (t & ? & Ht).
    destruct Hb as (d & s & ? & ? & Hb).
    apply (holds_intro _ _ _ (c * d) (Cmod c * s + r * t)); try enclose.
    refine (sum_le _ (c * (b - d)) ((a - c) * b) _ _ _ _ _ _ (Rle_refl _)); [ring | |];
      apply product_le; lra.
  Qed.

  Lemma holds_inv A a : holds A a -> holds (inv A) (/ a).
  Proof.
    intros (c & r & ? & ? & Ha). unfold inv. destruct (avoids_0 A) eqn:Test; [|apply holds_plane].
    assert (Hleast : has (least A) (Cmod c - r)) by (unfold least; enclose).
    pose proof (less_sound _ _ _ _ Test (has_above _ _ (has_integer 0)) (has_below _ _ Hleast)).
    apply (holds_intro _ _ _ (/ c) (r / ((Cmod c - r) * Cmod c))); try enclose.
    rewrite dist_sym in Ha. pose proof (Cmod_near c a). pose proof (Cmod_ge_0 (c - a)).
    assert (a <> 0 /\ c <> 0) as [] by (split; apply Cmod_gt_0; lra).
    replace (/ a - / c)%C with ((c - a) / (a * c))%C by now field.
    rewrite Cmod_div, Cmod_mult by now apply Cmult_neq_0.
    apply Rmult_le_compat; try lra; [left; apply Rinv_0_lt_compat | apply Rinv_le_contravar]; nra.
  Qed.

  Lemma holds_div A B a b : holds A a -> holds B b -> holds (A / B) (a / b).
  Proof. intros. now apply holds_mul, holds_inv. Qed.

  Lemma holds_raise A a n : holds A a -> holds (A ^ n) (a ^ n).
  Proof.
    intros H. induction n as [|[|n] IH]; [apply holds_whole | | now apply holds_mul].
    cbn [Cpow]. now rewrite Cmult_1_r.
  Qed.

  Lemma Cexp_near z c r : dist z c <= r -> dist (Cexp z) (Cexp c) <= Cmod (Cexp c) * (r * exp r).
  Proof.
    intros H. replace z with (c + (z - c))%C by ring. rewrite Cexp_add.
    replace (_ - Cexp c)%C with (Cexp c * (Cexp (z - c) - 1))%C by ring.
    apply product_le; [lra | now apply Cexp_first_order].
  Qed.

  Lemma holds_exponential A a : holds A a -> holds (exponential A) (Cexp a).
  Proof.
    intros (c & r & ? & ? & Ha).
    apply (holds_intro _ _ _ (Cexp c) (Cmod (Cexp c) * (r * exp r))); try enclose.
    now apply Cexp_near.
  Qed.
End Soundness.

#[export] Hint Resolve holds_plane holds_parts holds_whole holds_rational holds_disc holds_add
  holds_neg holds_sub holds_mul holds_inv holds_div holds_raise holds_exponential size_above
  least_below : enclose.

(** * Real intervals

    The arithmetic is that of the Interval library, on floating-point numbers of any length. The
    operators of the scope [I] work to 30 bits, which is enough for radii and other bounds. *)

From Interval Require Specific_bigint Specific_ops Float_full.
From Interval Require Import Xreal Basic Interval.
From JCert Require Export Modulus.

Module F := Specific_ops.SpecificFloat Specific_bigint.BigIntRadix2.
Module I := Float_full.FloatIntervalFull F.

Definition interval := I.type.
Definition has (X : interval) (x : R) : Prop := contains (I.convert X) (Xreal x).

Definition rough := F.PtoP 30.
Definition integer (n : Z) : interval := I.fromZ rough n.
Definition fraction p (q : Q) : interval := I.div p (integer (Qnum q)) (integer (Zpos (Qden q))).
Fixpoint power (X : interval) (n : nat) : interval :=
  match n with O => integer 1 | S k => I.mul rough X (power X k) end.

Declare Scope interval_scope.
Delimit Scope interval_scope with I.
Bind Scope interval_scope with interval.
Notation "x + y" := (I.add rough x%I y%I) : interval_scope.
Notation "x - y" := (I.sub rough x%I y%I) : interval_scope.
Notation "x * y" := (I.mul rough x%I y%I) : interval_scope.
Notation "x / y" := (I.div rough x%I y%I) : interval_scope.
Infix "^" := power : interval_scope.

Section Operations.
  Variables (p : F.precision) (X Y : interval) (x y : R).
  Hypotheses (Hx : has X x) (Hy : has Y y).

  Lemma has_add : has (I.add p X Y) (x + y). Proof. exact (I.add_correct p _ _ _ _ Hx Hy). Qed.
  Lemma has_sub : has (I.sub p X Y) (x - y). Proof. exact (I.sub_correct p _ _ _ _ Hx Hy). Qed.
  Lemma has_mul : has (I.mul p X Y) (x * y). Proof. exact (I.mul_correct p _ _ _ _ Hx Hy). Qed.
  Lemma has_neg : has (I.neg X) (- x). Proof. exact (I.neg_correct _ _ Hx). Qed.
  Lemma has_sqrt : has (I.sqrt p X) (sqrt x). Proof. exact (I.sqrt_correct p _ _ Hx). Qed.
  Lemma has_exp : has (I.exp p X) (exp x). Proof. exact (I.exp_correct p _ _ Hx). Qed.
  Lemma has_cos : has (I.cos p X) (cos x). Proof. exact (I.cos_correct p _ _ Hx). Qed.
  Lemma has_sin : has (I.sin p X) (sin x). Proof. exact (I.sin_correct p _ _ Hx). Qed.
  Lemma has_pi : has (I.pi p) PI. Proof. apply I.pi_correct. Qed.
  Lemma has_integer n : has (integer n) (IZR n). Proof. apply I.fromZ_correct. Qed.
  Lemma has_all : has I.nai x. Proof. exact Logic.I. Qed.

  Lemma has_square : has (I.sqr p X) (x ^ 2).
  Proof. rewrite <- Rsqr_pow2. exact (I.sqr_correct p _ _ Hx). Qed.

  Lemma has_div : has (I.div p X Y) (x / y).
  Proof.
    generalize (I.div_correct p _ _ _ _ Hx Hy). unfold has. cbn [Xbind2]. unfold Xdiv'.
    destruct (is_zero y); [|trivial]. now destruct (I.convert (I.div p X Y)).
  Qed.
End Operations.

Lemma Q2R_integer n : Q2R (inject_Z n) = IZR n.
Proof. unfold Q2R. cbn. field. Qed.

Lemma has_fraction p q : has (fraction p q) (Q2R q).
Proof. apply has_div; apply has_integer. Qed.

Lemma has_power X x n : has X x -> has (X ^ n) (x ^ n).
Proof. intros H. induction n; [apply has_integer | now apply has_mul]. Qed.

(** [enclose] proves that a computation encloses the expression of the same shape. *)
Create HintDb enclose discriminated.
#[export] Hint Constants Opaque : enclose.
#[export] Hint Resolve has_add has_sub has_mul has_div has_neg has_square has_sqrt has_exp has_cos
  has_sin has_pi has_integer has_all has_fraction has_power : enclose.
Ltac enclose := solve [auto 40 with enclose nocore].

(** ** Comparisons *)

Definition above (X : interval) (x : R) : Prop := exists bound, has X bound /\ x <= bound.
Definition below (X : interval) (x : R) : Prop := exists bound, has X bound /\ bound <= x.

Lemma has_above X x : has X x -> above X x.
Proof. exists x. split; [assumption | lra]. Qed.

Lemma has_below X x : has X x -> below X x.
Proof. exists x. split; [assumption | lra]. Qed.

Definition less (X Y : interval) : bool :=
  match I.sign_strict (Y - X)%I with Xgt => true | _ => false end.
Definition at_most (X Y : interval) : bool :=
  match I.sign_large (Y - X)%I with Xgt | Xeq => true | _ => false end.

Lemma less_sound X Y x y : less X Y = true -> above X x -> below Y y -> x < y.
Proof.
  unfold less. intros Test (a & Ha & ?) (b & Hb & ?).
  pose proof (I.sign_strict_correct (Y - X)%I) as Sign. destruct I.sign_strict; try discriminate.
  destruct (Sign _ (has_sub _ _ _ _ _ Hb Ha)) as [_ Hsign]. cbn in Hsign. lra.
Qed.

Lemma at_most_sound X Y x y : at_most X Y = true -> above X x -> below Y y -> x <= y.
Proof.
  unfold at_most. intros Test (a & Ha & ?) (b & Hb & ?).
  pose proof (I.sign_large_correct (Y - X)%I) as Sign.
  destruct I.sign_large; try discriminate; specialize (Sign _ (has_sub _ _ _ _ _ Hb Ha)).
  - injection Sign. lra.
  - cbn in Sign. lra.
Qed.

(** ** Guesses

    The proofs use only that these intervals are not empty. *)

Definition midpoint (X : interval) : interval := I.singleton (I.midpoint X).
Definition top (X : interval) : interval := I.singleton (I.upper X).

Lemma has_midpoint X : exists x, has (midpoint X) x.
Proof. eexists. apply I.singleton_correct. Qed.

Lemma has_top X : exists x, has (top X) x.
Proof. eexists. apply I.singleton_correct. Qed.

Definition nearest_integer (X : interval) : Z :=
  match F.toF (I.midpoint X) with
  | Basic.Float negative m e =>
    let n := Z.div2 (Z.shiftl (Zpos m) (e + 1) + 1) in if negative then Z.opp n else n
  | _ => 0%Z
  end.

(** ** Tests that stop as soon as the answer is known *)

Open Scope lazy_bool_scope.

Fixpoint any {A} (test : A -> bool) (l : list A) : bool :=
  match l with [] => false | a :: rest => test a ||| any test rest end.

Lemma any_sound {A} (test : A -> bool) l : any test l = true -> exists a, In a l /\ test a = true.
Proof.
  intros H. apply existsb_exists. induction l as [|a l IH]; [exact H|].
  cbn in *. destruct (test a); auto.
Qed.

Lemma both (a b : bool) : a &&& b = true -> a = true /\ b = true.
Proof. apply andb_prop. Qed.

Lemma either (a b : bool) : a ||| b = true -> a = true \/ b = true.
Proof. apply orb_prop. Qed.

(** Distinguishes the outcomes of the first test in the goal. *)
Ltac run_test name :=
  match goal with |- context [if ?test then _ else _] => destruct test eqn:name end.

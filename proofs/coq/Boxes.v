(** * Complex rectangles

    A box is a pair of intervals. Boxes carry the rounding errors in the centres of balls. *)

From JCert Require Export Intervals Exponential.

(** The number of bits to which a computation works. No proof depends on it. *)
Class precision := bits : positive.

Definition box : Type := interval * interval.
Definition inside (B : box) (z : C) : Prop := has (fst B) (fst z) /\ has (snd B) (snd z).

Section Operations.
  Context {p : precision}.
  Local Infix "+" := (I.add (F.PtoP p)).
  Local Infix "-" := (I.sub (F.PtoP p)).
  Local Infix "*" := (I.mul (F.PtoP p)).
  Local Infix "/" := (I.div (F.PtoP p)).

  Definition box_add (A B : box) : box := (fst A + fst B, snd A + snd B).
  Definition box_neg (A : box) : box := (I.neg (fst A), I.neg (snd A)).
  Definition box_mul (A B : box) : box :=
    (fst A * fst B - snd A * snd B, fst A * snd B + snd A * fst B).
  Definition box_inv (A : box) : box :=
    let norm := I.sqr (F.PtoP p) (fst A) + I.sqr (F.PtoP p) (snd A) in
    (fst A / norm, I.neg (snd A) / norm).

  (** The series converge faster after the argument is halved [k] times. *)
  Fixpoint box_exp (k : nat) (A : box) : box :=
    match k with
    | O => let size := I.exp (F.PtoP p) (fst A) in
      (size * I.cos (F.PtoP p) (snd A), size * I.sin (F.PtoP p) (snd A))
    | S k => let half := fraction rough (1 # 2) in
      let root := box_exp k (fst A * half, snd A * half) in box_mul root root
    end.
End Operations.

(** The parts are rounded before they are squared. *)
Definition box_modulus (A : box) : interval :=
  I.sqrt rough (I.sqr rough (fst A + integer 0) + I.sqr rough (snd A + integer 0))%I.

Section Soundness.
  Context {p : precision}.

  Lemma inside_add A B a b : inside A a -> inside B b -> inside (box_add A B) (a + b).
  Proof. intros [] []. split; cbn [box_add Cplus fst snd]; enclose. Qed.

  Lemma inside_neg A a : inside A a -> inside (box_neg A) (- a).
  Proof. intros []. split; cbn [box_neg Copp fst snd]; enclose. Qed.

  Lemma inside_mul A B a b : inside A a -> inside B b -> inside (box_mul A B) (a * b).
  Proof. intros [] []. split; cbn [box_mul Cmult fst snd]; enclose. Qed.

  Lemma inside_inv A a : inside A a -> inside (box_inv A) (/ a).
  Proof. intros []. split; cbn [box_inv Cinv fst snd]; enclose. Qed.

  Lemma inside_exp k : forall A a, inside A a -> inside (box_exp k A) (Cexp a).
  Proof.
    induction k; intros A a []; cbn [box_exp].
    - split; unfold Cexp, Re, Im; cbn [fst snd]; enclose.
    - set (half := (fst a * Q2R (1 # 2), snd a * Q2R (1 # 2))).
      replace a with (half + half)%C by (unfold half, Q2R; by_parts). rewrite Cexp_add.
      apply inside_mul; apply IHk; split; cbn [half fst snd]; enclose.
  Qed.

  Lemma has_modulus A a : inside A a -> has (box_modulus A) (Cmod a).
  Proof.
    intros []. unfold box_modulus, Cmod. rewrite <- (Rplus_0_r (fst a)), <- (Rplus_0_r (snd a)).
    enclose.
  Qed.
End Soundness.

#[export] Hint Resolve inside_add inside_neg inside_mul inside_inv inside_exp has_modulus : enclose.

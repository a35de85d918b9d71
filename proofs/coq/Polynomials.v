(** * Polynomials with rational coefficients

    A polynomial is the list of its coefficients, constant term first. Only its values matter.
    Division is not proved correct: whatever multiple of G is subtracted, the value at a root of G
    stays the same. *)

From JCert Require Export Slopes.
From Bignums Require Import BigQ.

Definition Qpoly := list bigQ.
Definition scalar (c : bigQ) : C := Q2R (BigQ.to_Q c).
Fixpoint eval (f : Qpoly) (x : C) : C :=
  match f with [] => 0 | c :: g => scalar c + x * eval g x end%C.

Definition of_rationals (f : list Q) : Qpoly := map BigQ.of_Q f.
Definition of_integers (f : list Z) : Qpoly := of_rationals (map inject_Z f).

Fixpoint poly_add (f g : Qpoly) : Qpoly :=
  match f, g with a :: f, b :: g => BigQ.add_norm a b :: poly_add f g | [], h | h, [] => h end.
Definition poly_scale (c : bigQ) (f : Qpoly) : Qpoly := map (BigQ.mul_norm c) f.
Definition poly_sub (f g : Qpoly) : Qpoly := poly_add f (map BigQ.opp g).
Fixpoint poly_mul (f g : Qpoly) : Qpoly :=
  match f with
  | [] => []
  | c :: f => poly_add (poly_scale c g) (BigQ.zero :: poly_mul f g)
  end.
Definition is_zero (f : Qpoly) : bool := forallb (fun c => BigQ.eq_bool c BigQ.zero) f.

Fixpoint trim (f : Qpoly) : Qpoly :=
  match f with
  | [] => []
  | c :: g => match trim g with [] => if is_zero [c] then [] else [c] | h => c :: h end
  end.

(** Long division by a trimmed [g]: the quotient and the remainder. *)
Fixpoint divide (f g : Qpoly) : Qpoly * Qpoly :=
  match f with
  | [] => ([], [])
  | c :: f =>
    let (q, r) := divide f g in
    let lead := BigQ.div_norm (nth (pred (length g)) (c :: r) BigQ.zero) (last g BigQ.one) in
    (lead :: q, trim (poly_sub (c :: r) (poly_scale lead g)))
  end.
Definition quotient (f g : Qpoly) : Qpoly := fst (divide f (trim g)).
Definition remainder (f g : Qpoly) : Qpoly := snd (divide f (trim g)).

(** f(e), modulo g. *)
Fixpoint substitute (f e g : Qpoly) : Qpoly :=
  match f with [] => [] | c :: f => remainder (poly_add [c] (poly_mul e (substitute f e g))) g end.

Lemma scalar_of_Q q : scalar (BigQ.of_Q q) = Q2R q.
Proof. unfold scalar. now rewrite BigQ.strong_spec_of_Q. Qed.

Lemma scalar_zero : scalar BigQ.zero = 0.
Proof. unfold scalar. now rewrite (Qeq_eqR _ _ BigQ.spec_0), RMicromega.Q2R_0. Qed.

Lemma eval_rationals f x : eval (of_rationals f) x = value f x.
Proof.
  unfold of_rationals. induction f as [|c f IH]; [reflexivity|]. cbn [map eval].
  now rewrite scalar_of_Q, IH.
Qed.

Lemma eval_integers_cons c f x :
  eval (of_integers (c :: f)) x = (IZR c + x * eval (of_integers f) x)%C.
Proof. cbn [of_integers of_rationals map eval]. now rewrite scalar_of_Q, Q2R_integer. Qed.

Lemma eval_add f g x : eval (poly_add f g) x = (eval f x + eval g x)%C.
Proof.
  revert g. induction f as [|a f IH]; intros [|b g]; cbn [poly_add eval]; try ring.
  unfold scalar. rewrite IH, (Qeq_eqR _ _ (BigQ.spec_add_norm a b)), Q2R_plus. embed. ring.
Qed.

Lemma eval_scale c f x : eval (poly_scale c f) x = (scalar c * eval f x)%C.
Proof.
  unfold poly_scale. induction f as [|a f IH]; cbn [map eval]; [ring|]. rewrite IH.
  unfold scalar. rewrite (Qeq_eqR _ _ (BigQ.spec_mul_norm c a)), Q2R_mult. embed. ring.
Qed.

Lemma eval_sub f g x : eval (poly_sub f g) x = (eval f x - eval g x)%C.
Proof.
  unfold poly_sub, Cminus. rewrite eval_add. f_equal.
  induction g as [|a g IH]; cbn [map eval]; [ring|].
  unfold scalar. rewrite IH, (Qeq_eqR _ _ (BigQ.spec_opp a)), Q2R_opp. embed. ring.
Qed.

Lemma eval_mul f g x : eval (poly_mul f g) x = (eval f x * eval g x)%C.
Proof.
  induction f as [|c f IH]; cbn [poly_mul eval]; [ring|].
  rewrite eval_add, eval_scale. cbn [eval]. rewrite IH, scalar_zero. ring.
Qed.

Lemma eval_zero f x : is_zero f = true -> eval f x = 0.
Proof.
  induction f as [|c f IH]; [reflexivity|]. intros [Hc Hf]%both. cbn [eval]. rewrite (IH Hf).
  rewrite BigQ.spec_eq_bool in Hc. apply Qeq_bool_eq, Qeq_eqR in Hc.
  unfold scalar. rewrite Hc. fold (scalar BigQ.zero). rewrite scalar_zero. ring.
Qed.

Lemma eval_equal f g x : is_zero (poly_sub f g) = true -> eval f x = eval g x.
Proof. intros H. apply Cminus_eq_0. rewrite <- eval_sub. now apply eval_zero. Qed.

Lemma eval_trim f x : eval (trim f) x = eval f x.
Proof.
  induction f as [|c f IH]; [reflexivity|]. cbn [trim eval]. rewrite <- IH.
  destruct (trim f); [|reflexivity]. destruct is_zero eqn:Test; [|reflexivity].
  symmetry. exact (eval_zero _ x Test).
Qed.

Lemma eval_remainder f g x : eval g x = 0 -> eval (remainder f g) x = eval f x.
Proof.
  intros Root. unfold remainder. induction f as [|c f IH]; [reflexivity|]. cbn [divide].
  destruct (divide f (trim g)) as [q r]. cbn [snd] in *.
  rewrite eval_trim, eval_sub, eval_scale, eval_trim, Root. cbn [eval]. rewrite IH. ring.
Qed.

Lemma eval_substitute f e g x : eval g x = 0 -> eval (substitute f e g) x = eval f (eval e x).
Proof.
  intros Root. induction f as [|c f IH]; [reflexivity|]. cbn [substitute].
  rewrite eval_remainder, eval_add, eval_mul, IH by exact Root. cbn [eval]. ring.
Qed.

(** ** Horner's rule for balls and jets *)

Section Horner.
  Context {p : precision}.

  Definition scalar_ball (c : bigQ) : Cball :=
    parts (fraction (F.PtoP p) (BigQ.to_Q c)) (integer 0).
  Fixpoint eval_ball (f : Qpoly) (X : Cball) : Cball :=
    match f with [] => whole 0 | c :: g => scalar_ball c + X * eval_ball g X end.
  Fixpoint eval_jet (f : Qpoly) (X : Cball) : jet :=
    match f with
    | [] => fixed (whole 0)
    | c :: g => fixed (scalar_ball c) + variable X * eval_jet g X
    end.

  Lemma holds_scalar c : holds (scalar_ball c) (scalar c).
  Proof. apply holds_parts; enclose. Qed.
  Hint Resolve holds_scalar : enclose.

  Lemma holds_eval f X x : holds X x -> holds (eval_ball f X) (eval f x).
  Proof. intros. induction f; cbn [eval_ball eval]; enclose. Qed.

  Lemma tracks_eval f X a b : spans X a b -> tracks (a - b) (eval_jet f X) (eval f a) (eval f b).
  Proof. intros. induction f; cbn [eval_jet eval]; enclose. Qed.
End Horner.

#[export] Hint Resolve holds_eval : enclose.

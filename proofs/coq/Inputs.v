(** * The numbers that an input allows

    The tactics read the input of a theorem as a term of the type [input], whose meaning is that
    input again. An exact input becomes a polynomial E in a root of a polynomial G. For a curve
    this needs the inverse of its discriminant modulo G, which is given and checked. Newton's
    method shows that the disc holds a root of G. *)

From JCert Require Export Polynomials.

Inductive expression :=
  | Generator
  | Integer (n : Z)
  | Fraction (n : Z) (d : positive)
  | Opposite (e : expression)
  | Sum (e f : expression)
  | Difference (e f : expression)
  | Product (e f : expression)
  | Power (e : expression) (n : nat).

Inductive quantity :=
  | Element (e : expression)
  | Curve (a1 a2 a3 a4 a6 : expression) (inverse_discriminant : list Q).

Inductive input :=
  | Approximate (x y r : Q)
  | Rational (n : quantity)
  | Root (G : expression) (x y r : Q)
  | Algebraic (G : expression) (x y r : Q) (n : quantity).

Fixpoint meaning (e : expression) (a : C) : C :=
  match e with
  | Generator => a
  | Integer n => IZR n
  | Fraction n d => IZR n / IZR (Zpos d)
  | Opposite e => - meaning e a
  | Sum e f => meaning e a + meaning f a
  | Difference e f => meaning e a - meaning f a
  | Product e f => meaning e a * meaning f a
  | Power e n => meaning e a ^ n
  end%C.

Definition denotes (n : quantity) (a w : C) : Prop :=
  match n with
  | Element e => w = meaning e a
  | Curve a1 a2 a3 a4 a6 _ =>
    curve (meaning a1 a) (meaning a2 a) (meaning a3 a) (meaning a4 a) (meaning a6 a) w
  end.

Definition allows (i : input) (w : C) : Prop :=
  match i with
  | Approximate x y r => disc x y r w
  | Rational n => denotes n 0 w
  | Root G x y r => meaning G w = 0 /\ disc x y r w
  | Algebraic G x y r n => exists a, meaning G a = 0 /\ disc x y r a /\ denotes n a w
  end.

(** ** From expressions to polynomials *)

Fixpoint expand (e : expression) : Qpoly :=
  match e with
  | Generator => of_integers [0; 1]%Z
  | Integer n => of_integers [n]
  | Fraction n d => of_rationals [n # d]
  | Opposite e => poly_sub [] (expand e)
  | Sum e f => poly_add (expand e) (expand f)
  | Difference e f => poly_sub (expand e) (expand f)
  | Product e f => poly_mul (expand e) (expand f)
  | Power e n => let f := expand e in Nat.iter n (fun g => trim (poly_mul f g)) (of_integers [1%Z])
  end.

Lemma eval_constant n x : eval (of_integers [n]) x = IZR n.
Proof. rewrite eval_integers_cons. cbn [of_integers of_rationals map eval]. ring. Qed.

Lemma eval_expand e a : eval (expand e) a = meaning e a.
Proof.
  induction e as [| | n d | | | | | e IH n]; cbn [expand meaning];
    rewrite ?eval_add, ?eval_sub, ?eval_mul, ?eval_constant; try congruence.
  - rewrite eval_integers_cons, eval_constant. ring.
  - rewrite eval_rationals, <- RtoC_div by now apply not_0_IZR. unfold value, fold_right.
    now rewrite Cmult_0_r, Cplus_0_r.
  - rewrite IHe. cbn [eval]. ring.
  - induction n; [apply eval_constant|]. cbn [Nat.iter nat_rect Cpow].
    rewrite eval_trim, eval_mul, IH. f_equal. exact IHn.
Qed.

(** Tate's formulas for c4^3, and for 1728 times the discriminant. *)
Definition tate (a1 a2 a3 a4 a6 : expression) : expression * expression :=
  let times n := Product (Integer n) in
  let b2 := Sum (Product a1 a1) (times 4%Z a2) in
  let b4 := Sum (Product a1 a3) (times 2%Z a4) in
  let b6 := Sum (Product a3 a3) (times 4%Z a6) in
  let c4 := Difference (Product b2 b2) (times 24%Z b4) in
  let c6 := Difference (Difference (Product (times 36%Z b2) b4) (Power b2 3)) (times 216%Z b6) in
  (Power c4 3, Difference (Power c4 3) (Power c6 2)).

Definition element (G : Qpoly) (n : quantity) : option Qpoly :=
  match n with
  | Element e => Some (expand e)
  | Curve a1 a2 a3 a4 a6 inverse =>
    let formulas := tate a1 a2 a3 a4 a6 in
    let over_discriminant e :=
      remainder (poly_mul (of_rationals inverse) (remainder (expand e) G)) G in
    if is_zero (poly_sub (over_discriminant (snd formulas)) (of_integers [1728%Z]))
    then Some (over_discriminant (fst formulas)) else None
  end.

Lemma element_sound G n E a w :
  element G n = Some E -> eval G a = 0 -> denotes n a w <-> w = eval E a.
Proof.
  intros Result Root. destruct n as [e | a1 a2 a3 a4 a6 inverse]; cbn [element] in Result.
  - injection Result as <-. now rewrite eval_expand.
  - set (formulas := tate _ _ _ _ _) in Result.
    change (denotes _ a w) with (meaning (snd formulas) a <> 0 /\
      w = 1728 * meaning (fst formulas) a / meaning (snd formulas) a)%C.
    clearbody formulas. destruct is_zero eqn:Test; [|discriminate]. injection Result as <-.
    apply (eval_equal _ _ a) in Test. rewrite eval_constant in Test.
    rewrite eval_remainder, eval_mul, eval_remainder, eval_expand in * by exact Root.
    assert (Regular : meaning (snd formulas) a <> 0).
    { intros E. apply (integer_neq_0 1728); [discriminate|]. rewrite <- Test, E. ring. }
    rewrite <- Test. split; [intros [_ ->] | intros ->; split; [exact Regular|]]; now field.
Qed.

(** ** Exact input *)

(** The values of [coordinates] at the roots of [modulus] in a disc. *)
Record exact :=
  Exact { modulus : Qpoly; root_re : Q; root_im : Q; root_radius : Q; coordinates : Qpoly }.

Definition fits (e : exact) (w : C) : Prop := exists a,
  eval (modulus e) a = 0 /\ disc (root_re e) (root_im e) (root_radius e) a /\
  w = eval (coordinates e) a.

Definition as_exact (i : input) : option exact :=
  let over G x y r n := option_map (Exact (expand G) x y r) (element (expand G) n) in
  match i with
  | Approximate _ _ _ => None
  | Rational n => over Generator 0%Q 0%Q 0%Q n
  | Root G x y r => over G x y r (Element Generator)
  | Algebraic G x y r n => over G x y r n
  end.

Lemma disc_centre x y r : 0 <= Q2R r -> disc x y r (Q2R x, Q2R y).
Proof. unfold disc. now rewrite dist_refl. Qed.

Lemma as_exact_sound i e w : as_exact i = Some e -> allows i w <-> fits e w.
Proof.
  assert (Over : forall G x y r n,
    option_map (Exact (expand G) x y r) (element (expand G) n) = Some e ->
    allows (Algebraic G x y r n) w <-> fits e w).
  { intros G x y r n. destruct element as [E|] eqn:Result; [|discriminate]. intros [= <-].
    split; intros (a & Root & Hdisc & Hw); exists a; cbn [modulus coordinates] in *;
      pose proof (element_sound _ _ _ a w Result); rewrite eval_expand in *; tauto. }
  destruct i as [| n | G x y r | G x y r n]; [discriminate | | |];
    intros <-%Over; cbn [allows meaning].
  - split; [|now intros (a & -> & _ & H)]. exists (RtoC 0). repeat split; [|assumption].
    unfold disc. rewrite RMicromega.Q2R_0. right. apply dist_refl.
  - split; [now exists w | now intros (a & ? & ? & ->)].
  - reflexivity.
Qed.

(** The input is exact, and [f] vanishes on it. *)
Definition vanishes (f : Qpoly) (i : input) : bool :=
  match as_exact i with
  | Some e => is_zero (substitute f (coordinates e) (modulus e))
  | None => false
  end.

Lemma vanishes_sound f i w : vanishes f i = true -> allows i w -> eval f w = 0.
Proof.
  unfold vanishes. destruct (as_exact i) as [e|] eqn:Result; [|discriminate].
  intros Test (a & Root & _ & ->)%(as_exact_sound i e w Result).
  rewrite <- (eval_substitute _ _ _ _ Root). now apply eval_zero.
Qed.

Section Balls.
  Context {p : precision}.

  Definition has_root (e : exact) : bool :=
    let '(Exact G x y r _) := e in newton_test (eval_jet G) (eval_ball G (rational x y)) x y r.
  Definition exact_ball (e : exact) : Cball :=
    eval_ball (coordinates e) (disc_ball (root_re e) (root_im e) (root_radius e)).

  (** A ball that holds the input, if the input is not empty. *)
  Definition input_ball (i : input) : option Cball :=
    match as_exact i, i with
    | Some e, _ => if has_root e then Some (exact_ball e) else None
    | None, Approximate x y r => if Qle_bool 0 r then Some (disc_ball x y r) else None
    | None, _ => None
    end.

  Lemma exact_ball_sound e : has_root e = true -> for_every (fits e) (holds (exact_ball e)).
  Proof.
    destruct e as [G x y r E]. intros Test. split.
    - destruct (newton_test_sound _ _ (tracks_eval G) _ _ _ _ 0 Test) as (a & ? & ?).
      + unfold Cminus. rewrite Copp_0, Cplus_0_r. enclose.
      + now exists (eval E a), a.
    - intros w (a & _ & Ha & ->). unfold exact_ball. enclose.
  Qed.

  Theorem input_ball_sound i W : input_ball i = Some W -> for_every (allows i) (holds W).
  Proof.
    unfold input_ball. destruct (as_exact i) as [e|] eqn:Result.
    - destruct has_root eqn:Test; [|discriminate]. intros [= <-].
      destruct (exact_ball_sound e Test) as [[w Hw] All].
      split; [exists w | intros z Hz; apply All]; now apply (as_exact_sound i e).
    - destruct i as [x y r| | |]; try discriminate.
      destruct Qle_bool eqn:Hr; [|discriminate]. intros [= <-]. split; [|apply holds_disc].
      eexists. apply disc_centre. rewrite <- RMicromega.Q2R_0. now apply Qle_Rle, Qle_bool_iff.
  Qed.
End Balls.

(** ** Checks on an input *)

(** The outcome of a check. The tactics turn each failure into a message. *)
Inductive outcome :=
  Proved | BadInput | NoPreimage | NoValue | BadPolynomial | BadClasses | BadCandidate.

Notation "'demand' test 'else' failure ; rest" := (if test then rest else failure)
  (at level 200, test at level 100, failure at level 0, only parsing).

Definition with_input (p : precision) (i : input) (rest : Cball -> outcome) : outcome :=
  match input_ball i with Some W => rest W | None => BadInput end.

Lemma with_input_sound p i rest (claim : C -> Prop) :
  (forall W w, rest W = Proved -> allows i w -> holds W w -> claim w) ->
  with_input p i rest = Proved -> for_every (allows i) claim.
Proof.
  unfold with_input. intros Sound Test. destruct input_ball as [W|] eqn:Result; [|discriminate].
  destruct (input_ball_sound _ _ Result) as [Nonempty All]. split; [exact Nonempty | eauto].
Qed.

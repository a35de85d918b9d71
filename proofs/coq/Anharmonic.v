(** * The six values of lambda that share a value of j

    An integer matrix of determinant 1 is congruent modulo 2 to one of six. To each belongs one of
    the six anharmonic ratios of l, and these are just the points where [legendre] takes the value
    that it has at l. *)

From JCert Require Export Modulus.

Definition anharmonic (a b c d : Z) (l : C) : C :=
  match Z.odd a, Z.odd b, Z.odd c, Z.odd d with
  | _, false, false, _ => l
  | _, true, false, _ => l / (l - 1)
  | _, false, true, _ => 1 / l
  | false, true, true, false => 1 - l
  | false, true, true, true => 1 / (1 - l)
  | true, true, true, _ => (l - 1) / l
  end%C.

(** Splits into the six cases, given the equation for the determinant. *)
Ltac parities a b c d Hdet :=
  apply (f_equal Z.odd) in Hdet; rewrite Z.odd_sub, !Z.odd_mul in Hdet;
  destruct (Z.odd a), (Z.odd b), (Z.odd c), (Z.odd d); try discriminate Hdet; cbn [xorb andb].

Lemma legendre_complement l : legendre (1 - l) = legendre l.
Proof. unfold legendre. f_equal; ring. Qed.

Lemma legendre_reciprocal (l : C) : l <> 0 -> (l - 1)%C <> 0 -> legendre (1 / l) = legendre l.
Proof.
  intros H0 H1. unfold legendre. field. repeat split; try assumption.
  intros E%Cminus_eq_0. apply H1. rewrite E. ring.
Qed.

Section Anharmonic.
  Variable l : C.
  Hypotheses (H0 : l <> 0) (H1 : l <> 1).

  Let Above : (l - 1)%C <> 0.
  Proof. now intros E%Cminus_eq_0. Qed.
  Let Below : (1 - l)%C <> 0.
  Proof. intros E%Cminus_eq_0. congruence. Qed.

  (** Every denominator is 1, l or l - 1, up to its sign. *)
  Ltac denominator := intros E; match type of E with ?x = _ =>
    (apply H0 + apply Above + apply (real_neq_0 1 R1_neq_R0));
    (transitivity x + transitivity (- x)%C); [ring | rewrite E; ring] end.

  Lemma anharmonic_translate a b c d q : (a * d - b * c = 1)%Z ->
    let m := anharmonic a b c d l in
    anharmonic (a + q * c) (b + q * d) c d l = if Z.odd q then (m / (m - 1))%C else m.
  Proof.
    intros Hdet. unfold anharmonic. rewrite !Z.odd_add, !Z.odd_mul.
    destruct (Z.odd q); parities a b c d Hdet; try reflexivity; field;
      repeat split; try assumption; denominator.
  Qed.

  Lemma anharmonic_invert a b c d : (a * d - b * c = 1)%Z ->
    anharmonic (- c) (- d) a b l = (1 - anharmonic a b c d l)%C.
  Proof. intros Hdet. unfold anharmonic. rewrite !Z.odd_opp. parities a b c d Hdet; now field. Qed.

  Lemma legendre_anharmonic a b c d : legendre (anharmonic a b c d l) = legendre l.
  Proof.
    unfold anharmonic. replace (l / (l - 1))%C with (1 - 1 / (1 - l))%C by now field.
    replace ((l - 1) / l)%C with (1 - 1 / l)%C by now field.
    assert ((1 - l - 1)%C <> 0) by denominator.
    destruct (Z.odd a), (Z.odd b), (Z.odd c), (Z.odd d);
      rewrite ?legendre_complement, ?legendre_reciprocal, ?legendre_complement by assumption;
      reflexivity.
  Qed.

  Lemma legendre_fibre (m : C) : m <> 0 -> m <> 1 -> legendre m = legendre l ->
    exists a b c d, (a * d - b * c = 1)%Z /\ m = anharmonic a b c d l.
  Proof.
    intros Hm0 Hm1 E. assert ((1 - m)%C <> 0) by (intros E'%Cminus_eq_0; congruence).
    assert (Factors : ((m - l) * (m - l / (l - 1)) * (m - 1 / l) * (m - (1 - l)) *
      (m - 1 / (1 - l)) * (m - (l - 1) / l) = 0)%C).
    { transitivity ((legendre m - legendre l) * (m * (1 - m)) ^ 2 / 256)%C;
        [unfold legendre | rewrite E]; field; nonzero. }
    repeat apply Cmult_eq_0 in Factors as [Factors | Factors%Cminus_eq_0].
    - apply Cminus_eq_0 in Factors. now exists 1%Z, 0%Z, 0%Z, 1%Z.
    - now exists 1%Z, 1%Z, 0%Z, 1%Z.
    - now exists 1%Z, 0%Z, 1%Z, 1%Z.
    - now exists 0%Z, (-1)%Z, 1%Z, 0%Z.
    - now exists 0%Z, (-1)%Z, 1%Z, 1%Z.
    - now exists 1%Z, (-1)%Z, 1%Z, 0%Z.
  Qed.
End Anharmonic.

(** * Quadratic forms

    A matrix of determinant 1 takes the point of a primitive form to the point of another, of the
    same discriminant. The reduced forms of a discriminant D have 3 a^2 <= |D|, so they can be
    listed. *)

From JCert Require Export Balls Moebius.

Definition is_primitive '(Form a b c) : bool :=
  ((0 <? a) && (b * b <? 4 * a * c) && (Z.gcd a (Z.gcd b c) =? 1))%Z.

Lemma is_primitive_iff f : is_primitive f = true <-> primitive f.
Proof. destruct f. unfold is_primitive, primitive. lia. Qed.

Definition form_eq_dec (f g : form) : {f = g} + {f <> g}.
Proof. decide equality; apply Z.eq_dec. Defined.

(** ** Points *)

Lemma point_spec a b c (tau : C) : (0 < a)%Z -> (b * b < 4 * a * c)%Z ->
  tau = point (Form a b c) <->
  0 < Im tau /\ 2 * IZR a * Re tau = - IZR b /\ (2 * IZR a * Im tau) ^ 2 = IZR (4 * a * c - b * b).
Proof.
  intros Ha%IZR_lt Definite. assert (HD : 0 < IZR (4 * a * c - b * b)) by (apply IZR_lt; lia).
  unfold point. generalize dependent (IZR (4 * a * c - b * b)). intros N HN. split.
  - intros ->. cbn [Re Im fst snd]. pose proof (sqrt_lt_R0 N HN).
    repeat split; [apply Rdiv_lt_0_compat; lra | field; lra|].
    rewrite <- (pow2_sqrt N) at 2 by lra. field. lra.
  - intros (Upper & <- & <-). rewrite sqrt_pow2 by nra. unfold Re, Im.
    apply injective_projections; cbn [fst snd]; field; lra.
Qed.

Lemma point_upper f : primitive f -> 0 < Im (point f).
Proof. destruct f as [a b c]. intros (Ha & HD & _). now apply (point_spec a b c _ Ha HD). Qed.

Lemma point_root a b c (tau : C) : (0 < a)%Z -> (b * b < 4 * a * c)%Z -> 0 < Im tau ->
  tau = point (Form a b c) <-> (IZR a * tau ^ 2 + IZR b * tau + IZR c)%C = 0.
Proof.
  intros Ha Definite Upper. rewrite point_spec, minus_IZR, !mult_IZR by assumption.
  apply IZR_lt in Ha. destruct tau as [x y]. cbn [Re Im fst snd] in *. split.
  - intros (_ & Eb & Ec). replace (IZR b) with (- 2 * IZR a * x) in * by lra.
    apply injective_projections; cbn; [apply (Rmult_eq_reg_l (IZR a))|]; lra.
  - intros [= Ere Eim]. assert (Eb : IZR b = - 2 * IZR a * x) by (apply (Rmult_eq_reg_l y); lra).
    rewrite Eb in *. replace (IZR c) with (IZR a * (x ^ 2 + y ^ 2)) by lra. lra.
Qed.

Definition act (p q r s : Z) '(Form a b c) : form :=
  Form (a * s * s - b * r * s + c * r * r) (b * (p * s + q * r) - 2 * a * q * s - 2 * c * p * r)
       (a * q * q - b * p * q + c * p * p).

Lemma act_discriminant p q r s f :
  (p * s - q * r = 1)%Z -> discriminant (act p q r s f) = discriminant f.
Proof.
  intros Det.
  transitivity ((p * s - q * r) * (p * s - q * r) * discriminant f)%Z; [|rewrite Det; ring].
  destruct f. unfold act, discriminant. ring.
Qed.

Lemma act_inverse p q r s f : (p * s - q * r = 1)%Z -> act s (- q) (- r) p (act p q r s f) = f.
Proof.
  intros Det. assert (E : (p * s = 1 + q * r)%Z) by lia. destruct f. unfold act. f_equal; ring [E].
Qed.

Definition content '(Form a b c) : Z := Z.gcd a (Z.gcd b c).

Lemma act_content p q r s f : (content f | content (act p q r s f))%Z.
Proof.
  destruct f as [a b c]. cbn [content act]. set (g := Z.gcd a (Z.gcd b c)).
  assert ((g | a) /\ (g | b) /\ (g | c))%Z as (? & ? & ?).
  { rewrite <- !Z.gcd_divide_iff. apply Z.divide_refl. }
  repeat apply Z.gcd_greatest;
    auto 8 using Z.divide_add_r, Z.divide_sub_r, Z.divide_mul_l, Z.divide_mul_r.
Qed.

Lemma act_primitive p q r s f : (p * s - q * r = 1)%Z -> primitive f -> primitive (act p q r s f).
Proof.
  intros Det. pose proof (act_discriminant p q r s f Det) as Same.
  pose proof (act_content s (- q) (- r) p (act p q r s f)) as Divides.
  rewrite act_inverse in Divides by exact Det. destruct f as [a b c]. intros (Ha & HD & Coprime).
  cbn [act discriminant content] in *. split; [|split; [lia|]].
  - apply (Z.mul_pos_cancel_l (4 * a)); [lia|].
    replace (4 * a * _)%Z
      with ((2 * a * s - b * r) * (2 * a * s - b * r) + (4 * a * c - b * b) * (r * r))%Z by ring.
    destruct (Z.eq_dec r 0) as [-> | Hr].
    + clear - Det Ha. assert (0 < s * s)%Z by nia. nia.
    + apply Z.add_nonneg_pos; [apply Z.square_nonneg | apply Z.mul_pos_pos; nia].
  - rewrite Coprime in Divides. apply Z.divide_1_r_nonneg; [apply Z.gcd_nonneg | exact Divides].
Qed.

Theorem act_point p q r s f :
  (p * s - q * r = 1)%Z -> primitive f -> moebius p q r s (point f) = point (act p q r s f).
Proof.
  intros Det Hf. pose proof (point_upper f Hf) as Upper.
  pose proof (act_primitive p q r s f Det Hf) as Hg.
  destruct f as [a b c], Hf as (Ha & HD & _), Hg as (Ha' & HD' & _).
  pose proof (proj1 (point_root a b c _ Ha HD Upper) eq_refl) as Root.
  set (tau := point (Form a b c)) in *. apply point_root; [assumption.. | now apply moebius_upper|].
  assert (Pole : (IZR r * tau + IZR s)%C <> 0) by now apply (denominator_neq_0 p q).
  transitivity (IZR (p * s - q * r) ^ 2 * (IZR a * tau ^ 2 + IZR b * tau + IZR c)
                / (IZR r * tau + IZR s) ^ 2)%C; [|rewrite Root; now field].
  unfold moebius. embed. now field.
Qed.

Definition point_ball {p : precision} '(Form a b c) : Cball :=
  let over_2a X := I.div (F.PtoP p) X (integer (2 * a)) in
  parts (over_2a (I.neg (integer b))) (over_2a (I.sqrt (F.PtoP p) (integer (4 * a * c - b * b)))).

Lemma holds_point {p : precision} f : holds (point_ball f) (point f).
Proof. destruct f as [a b c]. unfold point_ball, point. rewrite <- (mult_IZR 2 a). enclose. Qed.
#[export] Hint Resolve holds_point : enclose.

(** ** Reduced forms *)

Fixpoint count_from (n : Z) (length : nat) : list Z :=
  match length with O => [] | S k => n :: count_from (n + 1) k end.
Definition range (first last : Z) : list Z := count_from first (Z.to_nat (last + 1 - first)).

Lemma in_range first last n : (first <= n <= last)%Z -> In n (range first last).
Proof.
  unfold range. intros H.
  assert (Bounds : (first <= n < first + Z.of_nat (Z.to_nat (last + 1 - first)))%Z) by lia.
  revert Bounds. generalize (Z.to_nat (last + 1 - first)). clear H. intros k. revert first.
  induction k; intros first Bounds; [lia|].
  destruct (Z.eq_dec first n); [now left | right; apply IHk; lia].
Qed.

Definition is_reduced (D : Z) '(Form a b c) : bool :=
  ((b * b - 4 * a * c =? D) && (- a <? b) && (b <=? a) && (a <=? c) && ((a <? c) || (0 <=? b)))%Z
  &&& is_primitive (Form a b c).

Lemma is_reduced_iff D f : is_reduced D f = true <-> reduced f /\ discriminant f = D.
Proof.
  destruct f as [a b c]. unfold is_reduced, reduced, discriminant.
  rewrite <- andb_lazy_alt, <- is_primitive_iff. destruct is_primitive; lia.
Qed.

Definition reduced_forms (D : Z) : list form :=
  let with_first a := map (fun b => Form a b ((b * b - D) / (4 * a))) (range (- a) a) in
  nodup form_eq_dec
    (flat_map (fun a => filter (is_reduced D) (with_first a)) (range 1 (Z.sqrt (- D / 3)))).

Theorem reduced_forms_classes D : classes D (reduced_forms D).
Proof.
  split; [apply NoDup_nodup|]. intros f. unfold reduced_forms. rewrite nodup_In, in_flat_map. split.
  - now intros (a & _ & [_ H%is_reduced_iff]%filter_In).
  - intros H. pose proof (proj2 (is_reduced_iff D f) H) as Test.
    destruct f as [a b c], H as [[(Ha & HD & _) Reduced] E]. unfold discriminant in E.
    exists a. split.
    + assert (a * a <= - D / 3)%Z by (apply Z.div_le_lower_bound; nia).
      apply in_range. split; [lia | apply Z.sqrt_le_square; nia].
    + apply filter_In. split; [|exact Test]. apply in_map_iff. exists b.
      split; [|apply in_range; lia].
      f_equal. symmetry. apply Z.div_unique_exact; lia.
Qed.

(** ** The principal form *)

Definition principal (D : Z) : form := let b := (D mod 2)%Z in Form 1 b ((b - D) / 4).

Lemma principal_spec f : primitive f ->
  let g := principal (discriminant f) in primitive g /\ discriminant g = discriminant f.
Proof.
  destruct f as [a b c]. intros (_ & HD & _). cbn [discriminant principal primitive].
  rewrite Z.gcd_1_l. set (D := (b * b - 4 * a * c)%Z).
  assert (D < 0 /\ exists k, D = 4 * k \/ D = 4 * k + 1)%Z as (Negative & k & Residue).
  { split; [lia|]. destruct (Z.Even_or_Odd b) as [[m E] | [m E]];
      [exists (m * m - a * c)%Z | exists (m * m + m - a * c)%Z]; subst b D; lia. }
  clearbody D. assert (D mod 2 = 0 \/ D mod 2 = 1)%Z as [E | E] by (Z.div_mod_to_equations; lia);
    rewrite E; Z.div_mod_to_equations; lia.
Qed.

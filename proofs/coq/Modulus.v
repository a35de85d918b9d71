(** * Powers, moduli and distances of complex numbers *)

From Coq Require Export Lra Lia Psatz ZArith Bool.
From JCert Require Export Definitions.
Open Scope R_scope.

(** Inside a complex expression, the operators are the complex ones. *)
Arguments Cmod x%C.
Arguments Cpow z%C n%nat.
Local Set Warnings "-notation-overridden".
Notation "x + y" := (Cplus x%C y%C) : C_scope.
Notation "x - y" := (Cminus x%C y%C) : C_scope.
Notation "x * y" := (Cmult x%C y%C) : C_scope.
Notation "x / y" := (Cdiv x%C y%C) : C_scope.
Notation "- x" := (Copp x%C) : C_scope.
Notation "/ x" := (Cinv x%C) : C_scope.
Notation dist a b := (Cmod (Cminus a%C b%C)).


(** Proves an identity of complex numbers by its real and imaginary parts. *)
Ltac by_parts := apply injective_projections; cbn; try field.

(** Moves the embeddings of Z and R in C down to the variables. *)
Ltac embed :=
  repeat rewrite ?plus_IZR, ?minus_IZR, ?mult_IZR, ?opp_IZR;
  repeat rewrite ?RtoC_plus, ?RtoC_minus, ?RtoC_mult, ?RtoC_opp.

Lemma real_neq_0 (x : R) : x <> 0 -> RtoC x <> 0.
Proof. intros Hx E. now apply Hx, RtoC_inj. Qed.

Lemma integer_neq_0 n : n <> 0%Z -> RtoC (IZR n) <> 0.
Proof. intros Hn. now apply real_neq_0, not_0_IZR. Qed.

(** Coquelicot's [field] takes a numeral for a variable. This instance computes with them. *)
Lemma C_morphism :
  ring_morph (RtoC 0) (RtoC 1) Cplus Cmult Cminus Copp eq 0%Z 1%Z Z.add Z.mul Z.sub Z.opp Zeq_bool
    (fun n => RtoC (IZR n)).
Proof. split; intros; embed; try reflexivity. now rewrite (Zeq_bool_eq x y). Qed.

Lemma C_powers : power_theory (RtoC 1) Cmult eq N.to_nat Cpow.
Proof.
  split. intros z [|n]; [reflexivity|]. cbn [N.to_nat pow_N].
  induction n using Pos.peano_ind; [apply Cmult_1_r|].
  rewrite Pos2Nat.inj_succ, (pow_pos_succ _ _ Cmult_assoc). cbn [Cpow]. now rewrite IHn.
Qed.

Ltac numeral t := match t with RtoC (IZR ?n) =>
  match isZcst n with true => n | _ => constr:(NotConstant) end | _ => constr:(NotConstant) end.
Ltac exponent t :=
  match isnatcst t with true => constr:(N.of_nat t) | _ => constr:(NotConstant) end.

Add Field C_numerals : C_field_theory
  (morphism C_morphism, constants [numeral], power_tac C_powers [exponent]).

(** Closes the side conditions that [field] leaves. *)
Ltac nonzero := repeat split; try assumption; try (apply integer_neq_0; discriminate); auto.

Lemma Cpow_add z n m : (z ^ (n + m) = z ^ n * z ^ m)%C.
Proof. induction n; cbn [Cpow Nat.add]; [|rewrite IHn]; ring. Qed.

Lemma Cpow_neq_0 (z : C) n : z <> 0 -> (z ^ n)%C <> 0.
Proof. intros Hz. induction n; [nonzero | now apply Cmult_neq_0]. Qed.

Lemma Cmult_eq_0 (a b : C) : (a * b)%C = 0 -> a = 0 \/ b = 0.
Proof.
  intros E. destruct (Ceq_dec a 0) as [|Ha], (Ceq_dec b 0) as [|Hb]; auto.
  now destruct (Cmult_neq_0 a b).
Qed.

Lemma Cminus_eq_0 (a b : C) : (a - b)%C = 0 -> a = b.
Proof. intros E. replace a with (a - b + b)%C by ring. rewrite E. ring. Qed.

Lemma Cmod_pow z n : Cmod (z ^ n) = Cmod z ^ n.
Proof. induction n; cbn [Cpow pow]; [apply Cmod_1 | now rewrite Cmod_mult, IHn]. Qed.

Lemma Cmod_real x : 0 <= x -> Cmod (RtoC x) = x.
Proof. intros Hx. now rewrite Cmod_R, Rabs_pos_eq. Qed.

Lemma Cmod_Ci : Cmod Ci = 1.
Proof. unfold Cmod. cbn. transitivity (sqrt 1); [f_equal; ring | apply sqrt_1]. Qed.

Lemma Cmod_square z : Cmod z ^ 2 = Re z ^ 2 + Im z ^ 2.
Proof. apply pow2_sqrt. nra. Qed.

Lemma Re_le z : Rabs (Re z) <= Cmod z.
Proof. eapply Rle_trans; [apply Rmax_l | apply Rmax_Cmod]. Qed.

Lemma Im_le z : Rabs (Im z) <= Cmod z.
Proof. eapply Rle_trans; [apply Rmax_r | apply Rmax_Cmod]. Qed.

Lemma Cmod_le_parts z : Cmod z <= Rabs (Re z) + Rabs (Im z).
Proof.
  replace z with (Re z + Ci * Im z)%C at 1 by (destruct z; by_parts).
  eapply Rle_trans; [apply Cmod_triangle|]. rewrite Cmod_mult, !Cmod_R, Cmod_Ci. lra.
Qed.

Lemma Cmod_le_0 z : Cmod z <= 0 -> z = 0.
Proof. intros H. apply Cmod_eq_0, Rle_antisym; [exact H | apply Cmod_ge_0]. Qed.

(** The triangle inequality and the rule for products, in the shape in which they are used. *)
Lemma sum_le (z a b : C) x y r : z = (a + b)%C -> Cmod a <= x -> Cmod b <= y -> x + y <= r -> Cmod z <= r.
Proof. intros -> Ha Hb Hr. pose proof (Cmod_triangle a b). lra. Qed.

Lemma product_le a b x y : Cmod a <= x -> Cmod b <= y -> Cmod (a * b) <= x * y.
Proof. intros. rewrite Cmod_mult. apply Rmult_le_compat; auto using Cmod_ge_0. Qed.

Lemma dist_sym a b : dist a b = dist b a.
Proof. rewrite <- Cmod_opp. f_equal. ring. Qed.

Lemma dist_refl a : dist a a = 0.
Proof. rewrite <- Cmod_0. f_equal. ring. Qed.

Lemma dist_triangle a b c : dist a c <= dist a b + dist b c.
Proof. apply (sum_le _ (a - b) (b - c) (dist a b) (dist b c)); try lra. ring. Qed.

Lemma Cmod_near a b : Cmod a <= Cmod b + dist a b.
Proof. apply (sum_le _ b (a - b) (Cmod b) (dist a b)); try lra. ring. Qed.

Lemma pow_unit x n : 0 <= x <= 1 -> 0 <= x ^ n <= 1.
Proof. intros. induction n; cbn; nra. Qed.

Lemma pow_decreasing x n m : 0 <= x <= 1 -> (n <= m)%nat -> x ^ m <= x ^ n.
Proof.
  intros Hx Hn. replace m with (n + (m - n))%nat by lia. rewrite pow_add.
  pose proof (pow_unit x n Hx). pose proof (pow_unit x (m - n) Hx). nra.
Qed.

(** A geometric sequence comes below every positive number. *)
Lemma eventually_small c r e : 0 <= r < 1 -> 0 < e -> exists n, c * r ^ n < e.
Proof.
  intros Hr He. pose proof (Rabs_pos c). pose proof (Rle_abs c).
  destruct (pow_lt_1_zero r) with (y := e / (Rabs c + 1)) as [n Hn].
  - rewrite Rabs_pos_eq; lra.
  - apply Rdiv_lt_0_compat; lra.
  - exists n. specialize (Hn n (le_n n)). pose proof (pow_unit r n ltac:(lra)).
    rewrite Rabs_pos_eq in Hn by lra. apply Rlt_div_r in Hn; nra.
Qed.

Lemma squeeze x y c r : 0 <= r < 1 -> (forall n, x <= y + c * r ^ n) -> x <= y.
Proof.
  intros Hr H. apply Rnot_lt_le. intros Hlt.
  destruct (eventually_small c r (x - y)) as [n Hn]; try lra. specialize (H n). lra.
Qed.

Lemma squeeze_eq a b c r : 0 <= r < 1 -> (forall n, dist a b <= c * r ^ n) -> a = b.
Proof.
  intros Hr H. apply Cminus_eq_0, Cmod_le_0, (squeeze _ _ c r Hr). intros n. specialize (H n). lra.
Qed.

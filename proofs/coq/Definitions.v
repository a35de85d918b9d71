(** * What the theorems mean

    This is the only file that a reader must study. A theorem written by [jcert explain] uses these
    words, those of Coq's library, and Coquelicot's complex numbers [C] and sum [Series]. *)

From Coq Require Export QArith Qreals Reals List.
From Coquelicot Require Export Coquelicot.
Export ListNotations.
Open Scope R_scope.
Open Scope C_scope.
Bind Scope C_scope with C.

(** ** The j-function *)

Fixpoint Cpow (z : C) (n : nat) : C := match n with O => 1 | S k => z * Cpow z k end.
Infix "^" := Cpow : C_scope.

Definition Cexp (z : C) : C := (exp (Re z) * cos (Im z), exp (Re z) * sin (Im z))%R.

(** The sums of a series over n >= 0, and over all integers. *)
Definition Csum (a : nat -> C) : C := (Series (fun n => Re (a n)), Series (fun n => Im (a n))).
Definition Zsum (a : Z -> C) : C :=
  Csum (fun n => a (Z.of_nat n)) + Csum (fun n => a (- 1 - Z.of_nat n)%Z).

(** Jacobi's theta_3 is [theta 0], and theta_2 is [theta (1 / 2)]. *)
Definition theta (a tau : C) : C := Zsum (fun n => Cexp (Ci * PI * tau * (IZR n + a) ^ 2)).
Definition lambda (tau : C) : C := (theta (1 / 2) tau / theta 0 tau) ^ 4.
Definition legendre (l : C) : C := 256 * (1 - l + l ^ 2) ^ 3 / (l * (1 - l)) ^ 2.
Definition j (tau : C) : C := legendre (lambda tau).

(** ** Inputs *)

(** [z] is within [r] of [x + y i]. *)
Definition disc (x y r : Q) (z : C) : Prop := Cmod (z - (Q2R x, Q2R y)) <= Q2R r.

(** y^2 + a1 x y + a3 y = x^3 + a2 x^2 + a4 x + a6 is an elliptic curve, with the invariant [w]. *)
Definition curve (a1 a2 a3 a4 a6 w : C) : Prop :=
  let b2 := a1 * a1 + 4 * a2 in
  let b4 := a1 * a3 + 2 * a4 in
  let b6 := a3 * a3 + 4 * a6 in
  let c4 := b2 * b2 - 24 * b4 in
  let c6 := 36 * b2 * b4 - b2 ^ 3 - 216 * b6 in
  c4 ^ 3 - c6 ^ 2 <> 0 /\ w = 1728 * c4 ^ 3 / (c4 ^ 3 - c6 ^ 2).

(** Some number fits the input, and the claim holds for every one that does. *)
Definition for_every (input claim : C -> Prop) : Prop :=
  (exists w, input w) /\ forall w, input w -> claim w.

(** ** Complex multiplication *)

(** The quadratic form a x^2 + b x y + c y^2, and its root in the upper half-plane. *)
Inductive form := Form (a b c : Z).
Definition discriminant '(Form a b c) : Z := (b * b - 4 * a * c)%Z.
Definition point '(Form a b c) : C :=
  (- IZR b / (2 * IZR a), sqrt (IZR (4 * a * c - b * b)) / (2 * IZR a))%R.

Definition primitive '(Form a b c) : Prop :=
  (0 < a /\ b * b < 4 * a * c /\ Z.gcd a (Z.gcd b c) = 1)%Z.
Definition reduced '(Form a b c) : Prop :=
  primitive (Form a b c) /\ (- a < b <= a /\ a <= c /\ (a = c -> 0 <= b))%Z.

(** [w] is a singular modulus of discriminant [D]. *)
Definition has_cm (w : C) (D : Z) : Prop :=
  exists f, primitive f /\ discriminant f = D /\ w = j (point f).

(** [forms] lists the reduced forms of discriminant [D], each once. *)
Definition classes (D : Z) (forms : list form) : Prop :=
  NoDup forms /\ forall f, In f forms <-> reduced f /\ discriminant f = D.
Definition class_number (D : Z) (h : nat) : Prop :=
  exists forms, classes D forms /\ length forms = h.

(** ** Two classical theorems

    They are not proved here. A theorem that needs one has it as a premise. *)

(** The value of a polynomial with rational coefficients, constant term first. *)
Definition value (p : list Q) (x : C) : C := fold_right (fun c v => Q2R c + x * v) (RtoC 0) p.

(** The class polynomial has integer coefficients. *)
Definition Integral : Prop :=
  forall D forms, classes D forms -> exists H : list Z, forall x,
    value (map inject_Z H) x = fold_right (fun f v => (x - j (point f)) * v) (RtoC 1) forms.

(** The singular moduli of one discriminant are conjugate over the rationals. *)
Definition Conjugate : Prop :=
  forall D w w' p, has_cm w D -> has_cm w' D -> value p w = 0 -> value p w' = 0.

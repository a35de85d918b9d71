(** * The tactics that prove a certificate's theorem

    Each reads the input and the claim from the statement, and runs a check in Coq's virtual
    machine. Its arguments are hints: precisions, and witnesses that the check confirms. Wrong hints
    can make the check fail, but cannot prove a false statement. *)

From JCert Require Import Enclosed Evaluated Cm NotCm.

(** Reads the body of [fun a => t] as an expression in [a]. *)
Ltac read_expression t :=
  let binary node u v :=
    let e := read_expression u in let f := read_expression v in constr:(node e f) in
  lazymatch t with
  | fun a => a => constr:(Generator)
  | fun _ => RtoC (IZR ?n) => constr:(Integer n)
  | fun _ => Cdiv (RtoC (IZR ?n)) (RtoC (IZR (Zpos ?d))) => constr:(Fraction n d)
  | fun a => Copp (@?u a) => let e := read_expression u in constr:(Opposite e)
  | fun a => Cpow (@?u a) ?n => let e := read_expression u in constr:(Power e n)
  | fun a => Cplus (@?u a) (@?v a) => binary Sum u v
  | fun a => Cminus (@?u a) (@?v a) => binary Difference u v
  | fun a => Cmult (@?u a) (@?v a) => binary Product u v
  | _ => fail "jcert: not a polynomial with rational coefficients:" t
  end.

Ltac read_quantity t inverse :=
  lazymatch t with
  | fun a w => w = @?e a => let e := read_expression e in constr:(Element e)
  | fun a w => curve (@?a1 a) (@?a2 a) (@?a3 a) (@?a4 a) (@?a6 a) w =>
    let a1 := read_expression a1 in let a2 := read_expression a2 in
    let a3 := read_expression a3 in let a4 := read_expression a4 in
    let a6 := read_expression a6 in constr:(Curve a1 a2 a3 a4 a6 inverse)
  | _ => fail "jcert: the input has an unknown shape:" t
  end.

Ltac read_input t inverse :=
  lazymatch t with
  | fun w => disc ?x ?y ?r w => constr:(Approximate x y r)
  | fun w => @?G w = RtoC 0 /\ disc ?x ?y ?r w =>
    let G := read_expression G in constr:(Root G x y r)
  | fun w => exists a, @?G a = RtoC 0 /\ disc ?x ?y ?r a /\ @?n a w =>
    let G := read_expression G in let n := read_quantity n inverse in constr:(Algebraic G x y r n)
  | _ => let n := read_quantity constr:(fun _ : C => t) inverse in constr:(Rational n)
  end.

Ltac explain failure :=
  lazymatch failure with
  | BadInput =>
    fail "jcert: the input is not confirmed: its disc must hold a simple root, and a curve needs"
      "the inverse of its discriminant"
  | NoPreimage => fail "jcert: the disc of tau is not shown to hold a preimage"
  | NoValue => fail "jcert: the value is not shown to lie in the disc"
  | BadPolynomial => fail "jcert: the given polynomial is zero, or does not vanish at the input"
  | BadClasses => fail "jcert: the class number or the class polynomial does not fit the claim"
  | BadCandidate => fail "jcert: a form that contradicts the claim is not excluded"
  | Proved => fail "jcert: the statement has an unknown shape"
  end.

(** A check that succeeds runs once. One that fails runs again, for the message. *)
Ltac conclude theorem :=
  lazymatch type of theorem with ?check = Proved -> _ =>
    tryif refine (theorem _); abstract (vm_cast_no_check (eq_refl Proved)) then idtac
    else let failure := eval vm_compute in check in explain failure
  end.

(** ** The hints and the tactics *)

(** The precision of the theta series, and that of the input, the matrix and the radicals. *)
Inductive precisions := Bits (series algebra : positive).

(** It takes tau to the fundamental domain. *)
Inductive modular_matrix := Matrix (a b c d : Z).

(** The precision of singular moduli, a polynomial that vanishes at the input, and a disc that
    holds a preimage. *)
Inductive cm_hints := Hints (bits : positive) (f : list Z) (x y r : Q).

(** For a curve, [inverse] has the coordinates of the inverse of its discriminant. *)
Tactic Notation "enclosed" constr(bits) uconstr(inverse) :=
  lazymatch bits with Bits ?p ?q =>
    lazymatch goal with
    | |- for_every ?input (fun w => exists tau, disc ?x ?y ?r tau /\ _) =>
      let i := read_input input inverse in conclude (enclosed_sound p q i x y r)
    | _ => explain Proved
    end
  end.

Tactic Notation "evaluated" constr(bits) constr(matrix) :=
  lazymatch constr:((bits, matrix)) with (Bits ?p ?q, Matrix ?a ?b ?c ?d) =>
    lazymatch goal with
    | |- for_every ?input (fun tau => _ /\ disc ?x ?y ?r (j tau)) =>
      let i := read_input input (@nil Q) in conclude (evaluated_sound p q a b c d i x y r)
    | _ => explain Proved
    end
  end.

Tactic Notation "cm" constr(bits) uconstr(inverse) constr(hints) :=
  lazymatch constr:((bits, hints)) with (Bits ?p ?q, Hints ?more ?f ?x ?y ?r) =>
    lazymatch goal with
    | |- Integral ->
         for_every ?input (fun w => has_cm w ?D /\ w = j (point ?g)) /\ class_number _ ?h =>
      let i := read_input input inverse in conclude (cm_sound p q more f x y r i D g h)
    | _ => explain Proved
    end
  end.

(** The [witnesses] are forms at whose values the polynomial may not vanish. *)
Tactic Notation "not_cm" constr(bits) uconstr(inverse) constr(hints) uconstr(witnesses) :=
  lazymatch constr:((bits, hints)) with (Bits ?p ?q, Hints ?more ?f ?x ?y ?r) =>
    lazymatch goal with
    | |- Conjugate -> for_every ?input _ =>
      let i := read_input input inverse in conclude (not_cm_sound p q more f x y r witnesses i)
    | _ => explain Proved
    end
  end.

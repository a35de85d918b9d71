(** * The defined j is the classical one

    The soundness proofs would survive some mistakes in the definition of j. These thirteen values
    would not: they are the rational singular moduli, each confirmed to 300 bits. *)

From JCert Require Import Evaluation Forms.

Definition rational_moduli : list (form * Z) :=
  [(Form 1 1 1, 0); (Form 1 0 1, 1728); (Form 1 1 2, -3375); (Form 1 0 2, 8000);
   (Form 1 1 3, -32768); (Form 1 0 3, 54000); (Form 1 0 4, 287496); (Form 1 1 5, -884736);
   (Form 1 1 7, -12288000); (Form 1 0 7, 16581375); (Form 1 1 11, -884736000);
   (Form 1 1 17, -147197952000); (Form 1 1 41, -262537412640768000)]%Z.

#[local] Instance guard_bits : precision := 372%positive.

Definition confirmed (f : form) (n : Z) : bool :=
  at_most (size (j_ball (point_ball f) - whole n)) (integer 1 / integer 2 ^ 300).

Theorem known_values f n : In (f, n) rational_moduli -> Cmod (j (point f) - IZR n) <= 1 / 2 ^ 300.
Proof.
  assert (All : forallb (fun '(f, n) => confirmed f n) rational_moduli = true)
    by vm_cast_no_check (eq_refl true).
  intros Test%(proj1 (forallb_forall _ _) All). unfold confirmed in Test.
  apply (at_most_sound _ _ _ _ Test), has_below; enclose.
Qed.

(* An exported proof starts with the paragraphs of this file that it needs. A paragraph provides
   the names that it defines, and those in a comment that starts with "provides". *)

(* provides NNPP classic imply_to_or *)
Require Import Classical_Prop.

(* provides propositional_extensionality *)
Require Import PropExtensionality.

(* provides functional_extensionality *)
Require Import FunctionalExtensionality.

(* provides epsilon epsilon_spec excluded_middle_informative *)
Require Import ClassicalEpsilon.

(* provides Inverse_Image *)
Require Inverse_Image.

(* provides Z lia nia *)
Require Import ZArith Lia.

(* provides R IZR Q2R lra nra *)
Require Import QArith Qreals RIneq R_Ifp Lra.

(* provides Qc Q2Qc this *)
Require Import Qcanon.

(* Every type of the problem has an element. *)
Record type := Type_of { carrier :> Type; default : carrier }.

Definition prop := Type_of Prop True.

Definition arrow (A B : type) := Type_of (A -> B) (fun _ => default B).

Definition empty_tuple := Type_of unit tt.

Definition pairs (A B : type) := Type_of (prod A B) (default A, default B).

Definition choice (A : type) (P : A -> Prop) : A := epsilon (inhabits (default A)) P.

Definition ite (A : type) (C : Prop) (X Y : A) : A :=
  if excluded_middle_informative C then X else Y.

Lemma holds (A : Prop) : A -> A = True.
Proof. intro. apply propositional_extensionality. tauto. Qed.

Lemma fails (A : Prop) : ~ A -> A = False.
Proof. intro. apply propositional_extensionality. tauto. Qed.

Lemma by_truth {A : Prop} : A = True -> A.
Proof. intros ->. exact I. Qed.

Lemma by_cases (A : Prop) : (A = False -> False) -> (A = True -> False) -> False.
Proof. intros F T. apply F, fails. intro. now apply T, holds. Qed.

Lemma not_false (A : Prop) : (A = False -> False) -> A = True.
Proof. intro F. apply holds, NNPP. intro. now apply F, fails. Qed.

Lemma not_true (A : Prop) : (A = True -> False) -> A = False.
Proof. intro T. apply fails. intro. now apply T, holds. Qed.

Lemma applied {A B : Type} {F G : A -> B} {X Y : A} : F = G -> X = Y -> F X = G Y.
Proof. now intros -> ->. Qed.

Lemma pointwise {A B : Type} {F G : A -> B} : (forall X, F X = G X) -> F = G.
Proof. apply functional_extensionality. Qed.

Lemma at_point {A B : Type} (F G : A -> B) (X : A) : F = G -> F X = G X.
Proof. now intros ->. Qed.

Lemma flipped {T : Type} {A B C D : T} : A = D -> B = C -> (A = B) = (C = D).
Proof. intros -> ->. apply propositional_extensionality. now split. Qed.

Lemma as_false {A : Prop} : A = False -> ~ A.
Proof. now intros ->. Qed.

Ltac by_table :=
  intros;
  repeat match goal with
         | H : _ = True |- _ => apply by_truth in H
         | H : _ = False |- _ => apply as_false in H
         end;
  tauto.

Lemma not_1 (A : Prop) : (~ A) = True -> A = True -> False.
Proof. by_table. Qed.

Lemma not_2 (A : Prop) : (~ A) = False -> A = False -> False.
Proof. by_table. Qed.

Lemma or_1 (A B : Prop) : (A \/ B) = True -> A = False -> B = False -> False.
Proof. by_table. Qed.

Lemma or_2 (A B : Prop) : (A \/ B) = False -> A = True -> False.
Proof. by_table. Qed.

Lemma or_3 (A B : Prop) : (A \/ B) = False -> B = True -> False.
Proof. by_table. Qed.

Lemma and_1 (A B : Prop) : (A /\ B) = False -> A = True -> B = True -> False.
Proof. by_table. Qed.

Lemma and_2 (A B : Prop) : (A /\ B) = True -> A = False -> False.
Proof. by_table. Qed.

Lemma and_3 (A B : Prop) : (A /\ B) = True -> B = False -> False.
Proof. by_table. Qed.

Lemma implies_1 (A B : Prop) : (A -> B) = True -> A = True -> B = False -> False.
Proof. by_table. Qed.

Lemma implies_2 (A B : Prop) : (A -> B) = False -> A = False -> False.
Proof. by_table. Qed.

Lemma implies_3 (A B : Prop) : (A -> B) = False -> B = True -> False.
Proof. by_table. Qed.

Lemma iff_1 (A B : Prop) : (A = B) = False -> A = True -> B = True -> False.
Proof. intros H -> ->. now apply (as_false H). Qed.

Lemma iff_2 (A B : Prop) : (A = B) = False -> A = False -> B = False -> False.
Proof. intros H -> ->. now apply (as_false H). Qed.

Lemma iff_3 (A B : Prop) : (A = B) = True -> A = True -> B = False -> False.
Proof. intros H -> ->. now rewrite <- (by_truth H). Qed.

Lemma iff_4 (A B : Prop) : (A = B) = True -> A = False -> B = True -> False.
Proof. intros H -> ->. now rewrite (by_truth H). Qed.

Lemma all_instance (A : type) (P : A -> Prop) (X : A) : (forall Y, P Y) -> P X.
Proof. auto. Qed.

Lemma ex_instance (A : type) (P : A -> Prop) (X : A) : P X -> exists Y, P Y.
Proof. eauto. Qed.

Lemma chosen (A : type) (P : A -> Prop) (X : A) : P X -> P (choice A P).
Proof. intro. unfold choice. apply epsilon_spec. eauto. Qed.

Lemma described (A : type) (P : A -> Prop) (X : A) :
  P X -> (exists Y, P Y /\ Y <> X) \/ choice A P = X.
Proof. intro H. apply chosen in H. destruct (classic (choice A P = X)); eauto. Qed.

Lemma ex_witness (A : type) (P : A -> Prop) : (exists X, P X) = P (choice A P).
Proof. apply propositional_extensionality. split; [intros [X]; now apply (chosen A P X) | eauto]. Qed.

Lemma all_witness (A : type) (P : A -> Prop) : (forall X, P X) = P (choice A (fun X => ~ P X)).
Proof.
  apply propositional_extensionality. split; [auto | intros H X]. apply NNPP. intro N.
  exact (chosen A (fun X => ~ P X) X N H).
Qed.

Lemma ite_true (A : type) (X Y : A) : ite A True X Y = X.
Proof. unfold ite. now destruct excluded_middle_informative. Qed.

Lemma ite_false (A : type) (X Y : A) : ite A False X Y = Y.
Proof. unfold ite. now destruct excluded_middle_informative. Qed.

Lemma ite_same (A : type) (C : Prop) (X : A) : ite A C X X = X.
Proof. unfold ite. now destruct excluded_middle_informative. Qed.

Ltac by_scope A :=
  pose proof (default A); apply propositional_extensionality; solve [firstorder].

Ltac by_scope_on A B := destruct (classic B); by_scope A.

Lemma all_idle (A : type) (B : Prop) : (forall X : A, B) = B.
Proof. by_scope A. Qed.

Lemma ex_idle (A : type) (B : Prop) : (exists X : A, B) = B.
Proof. by_scope A. Qed.

Lemma all_not (A : type) (P : A -> Prop) : (forall X, ~ P X) = ~ exists X, P X.
Proof. by_scope A. Qed.

Lemma ex_not (A : type) (P : A -> Prop) : (exists X, ~ P X) = ~ forall X, P X.
Proof. now rewrite all_witness, ex_witness. Qed.

Lemma all_and_left (A : type) (P : A -> Prop) (B : Prop) :
  (forall X, P X /\ B) = ((forall X, P X) /\ B).
Proof. by_scope A. Qed.

Lemma all_and_right (A : type) (B : Prop) (P : A -> Prop) :
  (forall X, B /\ P X) = (B /\ forall X, P X).
Proof. by_scope A. Qed.

Lemma all_and_both (A : type) (P Q : A -> Prop) :
  (forall X, P X /\ Q X) = ((forall X, P X) /\ forall X, Q X).
Proof. by_scope A. Qed.

Lemma all_or_left (A : type) (P : A -> Prop) (B : Prop) :
  (forall X, P X \/ B) = ((forall X, P X) \/ B).
Proof. by_scope_on A B. Qed.

Lemma all_or_right (A : type) (B : Prop) (P : A -> Prop) :
  (forall X, B \/ P X) = (B \/ forall X, P X).
Proof. by_scope_on A B. Qed.

Lemma all_implies_left (A : type) (P : A -> Prop) (B : Prop) :
  (forall X, P X -> B) = ((exists X, P X) -> B).
Proof. by_scope A. Qed.

Lemma all_implies_right (A : type) (B : Prop) (P : A -> Prop) :
  (forall X, B -> P X) = (B -> forall X, P X).
Proof. by_scope A. Qed.

Lemma ex_and_left (A : type) (P : A -> Prop) (B : Prop) :
  (exists X, P X /\ B) = ((exists X, P X) /\ B).
Proof. by_scope A. Qed.

Lemma ex_and_right (A : type) (B : Prop) (P : A -> Prop) :
  (exists X, B /\ P X) = (B /\ exists X, P X).
Proof. by_scope A. Qed.

Lemma ex_or_left (A : type) (P : A -> Prop) (B : Prop) :
  (exists X, P X \/ B) = ((exists X, P X) \/ B).
Proof. by_scope A. Qed.

Lemma ex_or_right (A : type) (B : Prop) (P : A -> Prop) :
  (exists X, B \/ P X) = (B \/ exists X, P X).
Proof. by_scope A. Qed.

Lemma ex_or_both (A : type) (P Q : A -> Prop) :
  (exists X, P X \/ Q X) = ((exists X, P X) \/ exists X, Q X).
Proof. by_scope A. Qed.

Lemma ex_implies_both (A : type) (P Q : A -> Prop) :
  (exists X, P X -> Q X) = ((forall X, P X) -> exists X, Q X).
Proof.
  apply propositional_extensionality. split; [firstorder | rewrite all_witness]. intro H.
  destruct (classic (P (choice A (fun X => ~ P X)))) as [T | F]; [destruct (H T); eauto |].
  eexists. intro T. destruct (F T).
Qed.

Lemma ex_implies_left (A : type) (P : A -> Prop) (B : Prop) :
  (exists X, P X -> B) = ((forall X, P X) -> B).
Proof. now rewrite (ex_implies_both A P (fun _ => B)), (ex_idle A B). Qed.

Lemma ex_implies_right (A : type) (B : Prop) (P : A -> Prop) :
  (exists X, B -> P X) = (B -> exists X, P X).
Proof. now rewrite (ex_implies_both A (fun _ => B) P), (all_idle A B). Qed.

Ltac by_parts :=
  clear; intros; cbn in *;
  repeat match goal with X : prod _ _ |- _ => destruct X | X : unit |- _ => destruct X end;
  solve [repeat split; congruence | repeat eexists].

Definition integers := Type_of Z 0%Z.

Lemma measure_induction (A : Type) (P : A -> Prop) (M : A -> Z) (X : A) :
  ~ (forall X, (forall Y, (0 <= M Y)%Z /\ (M Y < M X)%Z -> P Y) -> P X) \/ P X.
Proof.
  apply imply_to_or. intro Step.
  induction X as [X Smaller] using (well_founded_ind
    (Inverse_Image.wf_inverse_image _ _ _ M (Z.lt_wf 0))).
  now apply Step.
Qed.

Definition rationals := Type_of Qc 0%Qc.

Definition reals := Type_of R 0%R.

Definition quotient_e_int (A B : Z) : Z := (Z.sgn B * (A / Z.abs B))%Z.

Definition quotient_t_int : Z -> Z -> Z := Z.quot.

Definition quotient_f_int : Z -> Z -> Z := Z.div.

Lemma quotient_e_int_rest (A B : Z) (D := (A - quotient_e_int A B * B)%Z) :
  ((0 < B -> 0 <= D < B) /\ (B < 0 -> 0 <= D < - B))%Z.
Proof.
  unfold D, quotient_e_int. split; intro;
  [rewrite Z.sgn_pos, Z.abs_eq by lia | rewrite Z.sgn_neg, Z.abs_neq by lia];
  Z.div_mod_to_equations; lia.
Qed.

Lemma quotient_t_int_rest (A B : Z) (D := (A - quotient_t_int A B * B)%Z) :
  ((0 < B -> - B < D < B) /\ (B < 0 -> B < D < - B) /\
   (B <> 0 -> (0 <= A -> 0 <= D) /\ (A <= 0 -> D <= 0)))%Z.
Proof. unfold D, quotient_t_int. Z.quot_rem_to_equations. lia. Qed.

Lemma quotient_f_int_rest (A B : Z) (D := (A - quotient_f_int A B * B)%Z) :
  ((0 < B -> 0 <= D < B) /\ (B < 0 -> B < D <= 0))%Z.
Proof. unfold D, quotient_f_int. Z.div_mod_to_equations. lia. Qed.

Ltac by_integers := intros; solve [lia | nia].

Definition real_of_rat (X : Qc) : R := Q2R (this X).

Definition rat_of_int (N : Z) : Qc := Q2Qc (N # 1).

Definition floor_real (X : R) : Z := Int_part X.

Lemma floor_real_rest (X : R) : (IZR (floor_real X) <= X < IZR (floor_real X) + 1)%R.
Proof. unfold floor_real. pose proof (base_Int_part X). lra. Qed.

Definition ceiling_real (X : R) : Z := (- floor_real (- X))%Z.

Lemma ceiling_real_rest (X : R) : (IZR (ceiling_real X) - 1 < X <= IZR (ceiling_real X))%R.
Proof. unfold ceiling_real. rewrite opp_IZR. pose proof (floor_real_rest (- X)). lra. Qed.

Definition truncate_real (X : R) : Z := if Rle_dec 0 X then floor_real X else ceiling_real X.

Lemma whole_cut (N K : Z) : (IZR N <= IZR K \/ IZR K + 1 <= IZR N)%R.
Proof. rewrite <- plus_IZR. destruct (Z_le_gt_dec N K); [left | right]; apply IZR_le; lia. Qed.

Lemma truncate_real_rest (X : R) (D := (X - IZR (truncate_real X))%R) :
  ((0 <= X -> 0 <= D < 1) /\ (X <= 0 -> -1 < D <= 0))%R.
Proof.
  unfold D, truncate_real. pose proof (floor_real_rest X). pose proof (ceiling_real_rest X).
  pose proof (whole_cut (floor_real X) (-1)). destruct Rle_dec; lra.
Qed.

Definition round_real (X : R) : Z :=
  let N := floor_real (X + 1 / 2) in
  if excluded_middle_informative (IZR N = X + 1 / 2)%R then (2 * (N / 2))%Z else N.

Lemma floor_of_whole (N : Z) : floor_real (IZR N) = N.
Proof.
  apply eq_IZR. pose proof (floor_real_rest (IZR N)). pose proof (whole_cut N (floor_real (IZR N))).
  lra.
Qed.

Lemma round_real_rest (X : R) (N := IZR (round_real X)) :
  (- 1 / 2 <= X - N <= 1 / 2 /\ (- 1 / 2 < X - N < 1 / 2 \/ N / 2 = IZR (floor_real (N / 2))))%R.
Proof.
  unfold N, round_real. pose proof (floor_real_rest (X + 1 / 2)). cbv zeta.
  destruct excluded_middle_informative; [| lra]. set (M := floor_real _) in *.
  assert (M = 2 * (M / 2) \/ M = 2 * (M / 2) + 1)%Z as E by (Z.div_mod_to_equations; lia).
  replace (IZR (2 * (M / 2)) / 2)%R with (IZR (M / 2)) by (rewrite mult_IZR; lra).
  rewrite floor_of_whole. destruct E as [E | E]; apply (f_equal IZR) in E;
  rewrite ?plus_IZR in E; lra.
Qed.

Definition quotient_e_real (A B : R) : Z :=
  if Rle_dec 0 B then floor_real (A / B) else ceiling_real (A / B).

Definition quotient_t_real (A B : R) : Z := truncate_real (A / B).

Definition quotient_f_real (A B : R) : Z := floor_real (A / B).

Lemma quotient_rest (A B : R) : (B <> 0 -> A / B * B = A)%R.
Proof. intro. now field. Qed.

Ltac by_ratio A B :=
  pose proof (quotient_rest A B) as Exact; repeat split; intros; specialize (Exact ltac:(lra)); nra.

Lemma quotient_e_real_rest (A B : R) (D := (A - IZR (quotient_e_real A B) * B)%R) :
  ((0 < B -> 0 <= D < B) /\ (B < 0 -> 0 <= D < - B))%R.
Proof.
  unfold D, quotient_e_real. pose proof (floor_real_rest (A / B)).
  pose proof (ceiling_real_rest (A / B)). destruct Rle_dec; by_ratio A B.
Qed.

Lemma quotient_t_real_rest (A B : R) (D := (A - IZR (quotient_t_real A B) * B)%R) :
  ((0 < B -> - B < D < B) /\ (B < 0 -> B < D < - B) /\
   (B <> 0 -> (0 <= A -> 0 <= D) /\ (A <= 0 -> D <= 0)))%R.
Proof.
  unfold D, quotient_t_real. destruct (truncate_real_rest (A / B)) as [Up Down].
  destruct (Rtotal_order B 0) as [? | [? | ?]]; [| lra |];
  (destruct (Rtotal_order (A / B) 0) as [? | [? | ?]];
   try specialize (Up ltac:(lra)); try specialize (Down ltac:(lra)); by_ratio A B).
Qed.

Lemma quotient_f_real_rest (A B : R) (D := (A - IZR (quotient_f_real A B) * B)%R) :
  ((0 < B -> 0 <= D < B) /\ (B < 0 -> B < D <= 0))%R.
Proof. unfold D, quotient_f_real. pose proof (floor_real_rest (A / B)). by_ratio A B. Qed.

Lemma real_of_Q (X : Q) : real_of_rat (Q2Qc X) = Q2R X.
Proof. apply Qeq_eqR, Qred_correct. Qed.

Lemma real_of_fraction N D : real_of_rat (Q2Qc (N # D)) = (IZR N / IZR (Z.pos D))%R.
Proof. apply real_of_Q. Qed.

Lemma real_of_whole N : real_of_rat (rat_of_int N) = IZR N.
Proof. unfold rat_of_int. rewrite real_of_fraction. field. Qed.

Lemma real_of_sum X Y : real_of_rat (X + Y)%Qc = (real_of_rat X + real_of_rat Y)%R.
Proof. unfold Qcplus. rewrite real_of_Q. apply Q2R_plus. Qed.

Lemma real_of_product X Y : real_of_rat (X * Y)%Qc = (real_of_rat X * real_of_rat Y)%R.
Proof. unfold Qcmult. rewrite real_of_Q. apply Q2R_mult. Qed.

Lemma real_of_opposite X : real_of_rat (- X)%Qc = (- real_of_rat X)%R.
Proof. unfold Qcopp. rewrite real_of_Q. apply Q2R_opp. Qed.

Lemma real_of_inverse X : real_of_rat (/ X)%Qc = (/ real_of_rat X)%R.
Proof.
  unfold Qcinv. rewrite real_of_Q. unfold real_of_rat.
  destruct (Qeq_dec X 0) as [E | E]; [| now apply Q2R_inv].
  rewrite (Qeq_eqR (/ X) 0), (Qeq_eqR X 0 E), RMicromega.Q2R_0, Rinv_0 by now rewrite E.
  reflexivity.
Qed.

Lemma rat_equation (X Y : Qc) : (X = Y) = (real_of_rat X = real_of_rat Y).
Proof.
  apply propositional_extensionality. split; [now intros -> | intro].
  now apply Qc_is_canon, eqR_Qeq.
Qed.

Lemma rat_less X Y : (X < Y)%Qc = (real_of_rat X < real_of_rat Y)%R.
Proof. apply propositional_extensionality. split; [apply Qlt_Rlt | apply Rlt_Qlt]. Qed.

Lemma rat_at_most X Y : (X <= Y)%Qc = (real_of_rat X <= real_of_rat Y)%R.
Proof. apply propositional_extensionality. split; [apply Qle_Rle | apply Rle_Qle]. Qed.

Definition rat_of_real (X : R) : Qc := choice rationals (fun Y => real_of_rat Y = X).

Lemma rat_of_real_rest (X : R) (Y : Qc) : real_of_rat Y = X -> real_of_rat (rat_of_real X) = X.
Proof. exact (chosen rationals (fun Y => real_of_rat Y = X) Y). Qed.

Ltac rats_to_reals :=
  unfold Qcminus, Qcdiv;
  repeat match goal with
         | |- context [@eq Qc ?X ?Y] => rewrite (rat_equation X Y)
         | |- context [(?X < ?Y)%Qc] => rewrite (rat_less X Y)
         | |- context [(?X <= ?Y)%Qc] => rewrite (rat_at_most X Y)
         | |- context [real_of_rat (?X + ?Y)%Qc] => rewrite (real_of_sum X Y)
         | |- context [real_of_rat (?X * ?Y)%Qc] => rewrite (real_of_product X Y)
         | |- context [real_of_rat (- ?X)%Qc] => rewrite (real_of_opposite X)
         | |- context [real_of_rat (/ ?X)%Qc] => rewrite (real_of_inverse X)
         | |- context [real_of_rat (rat_of_int ?N)] => rewrite (real_of_whole N)
         | |- context [real_of_rat (Q2Qc (?N # ?D))] => rewrite (real_of_fraction N D)
         end.

Lemma int_equation (X Y : Z) : (X = Y) = (IZR X = IZR Y).
Proof. apply propositional_extensionality. split; [now intros -> | apply eq_IZR]. Qed.

Lemma int_less X Y : (X < Y)%Z = (IZR X < IZR Y)%R.
Proof. apply propositional_extensionality. split; [apply IZR_lt | apply lt_IZR]. Qed.

Lemma int_at_most X Y : (X <= Y)%Z = (IZR X <= IZR Y)%R.
Proof. apply propositional_extensionality. split; [apply IZR_le | apply le_IZR]. Qed.

Ltac ints_to_reals :=
  repeat match goal with
         | |- context [@eq Z ?X ?Y] => rewrite (int_equation X Y)
         | |- context [(?X < ?Y)%Z] => rewrite (int_less X Y)
         | |- context [(?X <= ?Y)%Z] => rewrite (int_at_most X Y)
         | |- context [floor_real (IZR ?N)] => rewrite (floor_of_whole N)
         | |- context [IZR (?X + ?Y)] => rewrite (plus_IZR X Y)
         | |- context [IZR (?X - ?Y)] => rewrite (minus_IZR X Y)
         | |- context [IZR (?X * ?Y)] => rewrite (mult_IZR X Y)
         | |- context [IZR (- ?X)] => rewrite (opp_IZR X)
         end.

(* Under a name, so that lra does not go through all cuts at once. *)
Definition cut (Low High : Prop) := Low \/ High.

Lemma cut_at (N K : Z) : cut (IZR N <= IZR K)%R (IZR K + 1 <= IZR N)%R.
Proof. apply whole_cut. Qed.

Ltac by_cuts finish :=
  first [ finish
        | match goal with H : cut _ _ |- _ => destruct H; by_cuts finish end ].

Ltac by_reals :=
  ints_to_reals; unfold Rdiv; intros;
  solve [by_cuts ltac:(idtac; lra) | by_cuts ltac:(idtac; nra)].

"""Proofs for Coq, which coqc compiles."""

import re
import shutil
import subprocess

from test_command_line import CASES, ROOT, THEOREM, pride
from test_external_provers import ExternalTest
from test_plain_proofs import POLYMORPHIC_GOALS

CLASSICAL = {"classic", "constructive_indefinite_description", "propositional_extensionality",
             "functional_extensionality_dep"}
OF_THE_REALS = {"sig_forall_dec", "sig_not_dec"}
SOCRATES = """
fof(men_die, axiom, ![Man]: (man(Man) => mortal(Man))). fof(idle, axiom, wise(socrates)).
fof(is_man, axiom, man(socrates)). fof(c, conjecture, ?[Who]: mortal(Who))."""
INTEGERS = """tff(c, conjecture, ![X: $int]: (
    $sum($product(2,$quotient_e(X,2)),$remainder_e(X,2)) = X & $quotient_t(-7,2) = -3
  & $quotient_f(-7,2) = -4 & $product(2,X) != 1 & $greatereq($product(X,X),0)))."""
OTHER_NUMBERS = """tff(c, conjecture, ![X: $real, Y: $rat, N: $int]: (
    $lesseq($floor(X),$ceiling(X)) & $less($difference(Y,1/1),$truncate($sum(Y,1/2)))
  & $round(2.5) = 2.0 & $is_int($to_real(N)) & ~ $is_int(1/2) & $is_rat($to_real(Y))
  & ($less($to_rat(N),1/2) => $lesseq(N,0)) & $quotient(1,3) = 1/3
  & $remainder_f(7.5,2.0) = 1.5 & (X != 0.0 => $product(X,$quotient(1.0,X)) = 1.0)))."""
LOCAL_DEFINITIONS = """
thf(h, type, h: $i > $i > $i). thf(nice, type, nice: ($i > $i) > $o).
thf(lemma, axiom, ![F: $i > $i, A: $i]: ((![X: $i]: ((F @ X) = (h @ X @ A))) => (nice @ F))).
thf(c, conjecture, ![G: $i > $i > $i, A: $i]: (
  (![X: $i, Y: $i]: ((G @ Y @ X) = (h @ X @ Y))) => (nice @ (G @ A))))."""
DEFINITION_FOR_TWO_CLAIMS = """
thf(f, type, f: $i > $i). thf(a, type, a: $i). thf(p, type, p: ($i > $i) > $o).
thf(q, type, q: $i > $o).
thf(one, axiom, p @ (^[X: $i]: (f @ (f @ X)))). thf(two, axiom, q @ (f @ (f @ a))).
thf(c, conjecture, ![G: $i > $i]: (
  (![X: $i]: ((G @ X) = (f @ (f @ X)))) => ((p @ G) & (q @ (G @ a)))))."""
DIVIDING = """{"version": 1, "agents": [{"name": "parts", "kind": "division", "share": 100},
  {"name": "whole", "share": 0.01, "options": {"function_variables": "solve"}}]}"""
AWKWARD_NAMES = """
tff(t, type, 'forall': $tType). tff(t, type, type: 'forall'). tff(t, type, 'a *) "b': $o).
tff(t, type, 'A': 'forall' > $o). tff(t, type, goal: [$i,$int]).
tff(holds, axiom, ![Prop: 'forall', R: $i]: ('A'(Prop) | 'a *) "b' | R = "one")).
tff(1, axiom, ~ 'A'(type) & ~ 'a *) "b').
tff(c, conjecture, "one" = "two" & ?[X: $i, Y: $int]: goal = [X,Y])."""


class CoqTest(ExternalTest):
    def export(self, problem, *options, text=""):
        return pride(problem, "--proof-format", "coq", "--cores", "1", *options, text=text).stdout

    def compile(self, file):
        self.write("proof.v", file + "Print Assumptions goal.\n")
        return subprocess.run(["coqc", "-q", "proof.v"], cwd=self.folder, capture_output=True,
                              text=True)

    def assert_accepted(self, file, axioms=CLASSICAL):
        done = self.compile(file)
        self.assertEqual((done.returncode, done.stderr), (0, ""), file[:300])
        self.assertNotRegex(file, r"\b(Admitted|admit|Axiom|Parameter)\b")
        self.assertLessEqual(set(re.findall(r"(?m)^(?:\w+\.)*(\w+)\s+:", done.stdout)), axioms)

    def test_the_whole_prelude_compiles(self):
        shutil.copy(ROOT / "core/coq/prelude.v", self.folder)
        self.assertEqual(subprocess.run(["coqc", "-q", "prelude.v"], cwd=self.folder).returncode, 0)

    def test_the_theorem_is_the_problem(self):
        file = self.export("-", text=SOCRATES)
        self.assertIn("Hypothesis men_die : forall Man : i, man Man -> mortal Man.\n", file)
        self.assertIn("Theorem goal : exists Who : i, mortal Who.\n", file)
        self.assertNotIn("wise", file)
        self.assert_accepted(file)

    def test_a_definition_in_the_goal(self):
        file = self.export("-", "--strategy", "plain", "--set", "function_variables=solve",
                           "--verify", text=LOCAL_DEFINITIONS)
        self.assertIn("Theorem goal", file)
        self.assert_accepted(file)

    def test_a_definition_in_a_goal_that_is_divided(self):
        self.assert_accepted(self.export("-", "--portfolio", self.write("parts.json", DIVIDING),
                                         text=DEFINITION_FOR_TWO_CLAIMS))

    def test_each_logic(self):
        for problem in [CASES / "cantor_surjective_polymorphic.p",
                        CASES / "choice_and_description.p",
                        self.write("goals.p", POLYMORPHIC_GOALS), CASES / "contradictory_axioms.p",
                        ROOT / "examples/wise_men.p"]:
            with self.subTest(problem.name):
                self.assert_accepted(self.export(problem))

    def test_integers_need_no_reals(self):
        self.assert_accepted(self.export("-", text=INTEGERS))

    def test_rationals_and_reals(self):
        self.assert_accepted(self.export("-", text=OTHER_NUMBERS), CLASSICAL | OF_THE_REALS)

    def test_a_constant_can_be_a_tuple(self):
        self.assert_accepted(self.export("-", text="""
            thf(t, type, a: [$i,$i]). thf(c, conjecture, ?[X: $i, Y: $i]: (a = [X,Y]))."""))

    def test_names_stay_names(self):
        self.assert_accepted(self.export(self.write('"odd*).p', AWKWARD_NAMES), "--core"))

    def test_a_changed_proof_does_not_compile(self):
        file = self.export("-", text=SOCRATES)
        for old, new in [("is_man : man socrates", "is_man : mortal socrates"),
                         ("goal : exists Who", "goal : forall Who"),
                         ("-> mortal Man.", "-> ~ mortal Man."), ("not_true", "not_false")]:
            start = file.index("Section Problem")
            self.assertIn(old, file[start:])
            changed = file[:start] + file[start:].replace(old, new)
            self.assertNotEqual(self.compile(changed).returncode, 0, new)

    def test_a_proof_that_cannot_be_exported_says_so(self):
        names = ",".join(f"c{number}" for number in range(70))
        problem = f"fof(a, axiom, $distinct({names})). fof(c, conjecture, c1 != c2)."
        output = self.answer("-", "--proof-format", "coq", text=problem).output
        self.assertIn("cannot be exported to Coq: it has a `$distinct` of more than 64", output)
        self.assertIn("$false", output)

    def test_the_status_is_in_a_comment(self):
        self.assertTrue(self.export("-", text=THEOREM).startswith("(*\n% SZS status Theorem for"))

"""Proofs and models as other programs read them."""

import re
from pathlib import Path

from test_command_line import CASES, ROOT, pride
from test_external_provers import ExternalTest

STEP = re.compile(r"(\w+)\(('(?:[^'\\]|\\.)*'|\w+), (\w+), (.*), "
                  r"((?:file|introduced|inference)\(.*)\)\.")
SUGARED = """
thf(p, type, p: $i > $o). thf(a, type, a: $i). thf(q, type, q: $o).
thf('a lemma', lemma, ![X: $i]: ( % any
    ((^[Y: $i]: (p @ Y)) @ X) = /* comment, with a ) */ q)).
thf(fact, axiom, q, some(source), [and, information]).
thf(goal, conjecture, (p @ a) <= $true)."""
POLYMORPHIC_GOALS = """
tff(one, conjecture, ![A: $tType, X: A]: X = X).
fof(two, conjecture, p | ~p).
tff(three, conjecture, ![A: $tType, B: $tType, X: A, Y: B]: ?[Z: B]: Z = Y)."""
CUMULATIVE = "$modal == [$domains == $cumulative, $modalities == $modal_system_K]"


def solution_of(problem, *options):
    return pride(problem, "--proof-format", "plain", "--cores", "1", "--work-limit", "5000000",
                 *options).stdout


def steps_of(solution):
    lines = [line for line in solution.splitlines() if line[0] != "%" and ", type, " not in line]
    return [STEP.fullmatch(line).groups() for line in lines]


class PlainTest(ExternalTest):
    def check(self, problem: Path, solution: str, *options: str) -> str:
        done = pride("check", problem, "-", *options, text=solution)
        return done.stdout.split()[3] + done.stderr

    def assert_readable(self, solution):
        introduced = set()
        for _, name, _, formula, source in steps_of(solution):
            self.assertNotRegex(source, r"introduced\(theory|^introduced.*,\[\]\)$|\w:\[bind")
            for symbols in re.findall(r"new_symbols\(\w+,\[(.*?)\]", source):
                introduced.update(symbols.split(","))
            self.assertLessEqual(set(re.findall(r"\bs[KPT]\d+", formula + source)), introduced,
                                 name)
            if "status(cth)" in source:
                self.assertRegex(source, r",\[\w+\]\)$")

    def test_each_case_is_readable_and_verified(self):
        proofs = 0
        for problem in sorted(CASES.glob("*.p")):
            for strategy in [], ["--strategy", "tableau"]:
                solution = solution_of(problem, *strategy)
                with self.subTest(problem=problem.name, strategy=strategy):
                    if "output start" in solution:
                        self.assertEqual(self.check(problem, solution), "Verified")
                    if "output start Refutation" in solution:
                        self.assert_readable(solution)
                        proofs += 1
        self.assertGreater(proofs, 25)

    def test_a_leaf_is_the_formula_as_written(self):
        problem = self.write("sugared.p", SUGARED)
        leaves = {step[1:4] for step in steps_of(solution_of(problem)) if "file(" in step[4]}
        self.assertEqual(leaves, {
            ("'a lemma'", "lemma", "![X: $i]: ( ((^[Y: $i]: (p @ Y)) @ X) = q)"),
            ("fact", "axiom", "q"), ("goal", "conjecture", "(p @ a) <= $true")})
        for format in "tstp", "dot":
            self.assertIn("(p @ a) <= $true", pride(problem, "--proof-format", format).stdout)

    def test_what_only_a_leaf_names_is_declared(self):
        solution = solution_of(self.write("idle.p", """
            thf(t, type, t: $tType). thf(t, type, c: t). thf(t, type, p: $o).
            thf(a, axiom, (^[X: t]: p) @ 'c'). thf(goal, conjecture, p)."""))
        self.assertCountEqual(re.findall(r", type, (\w+):", solution), "tcp")

    def test_a_kripke_interpretation_has_tuples(self):
        problem = self.write("pairs.p", "thf(c, conjecture, ![X: [$i,$i]]: (X != X)).")
        self.assertEqual(self.check(problem, solution_of(problem, "--logic", "K"), "--logic", "K"),
                         "Verified")

    def test_a_modal_leaf_is_embedded_by_a_step(self):
        solution = solution_of(ROOT / "examples/wise_men.p")
        self.assertIn("tff(c_knows, conjecture, {$knows(#c)} @ (white_c), file(", solution)
        self.assertIn("inference(embed,[status(thm)],[c_knows])", solution)
        self.assertNotIn("<embedding>", solution)

    def test_a_changed_leaf_or_restatement_fails(self):
        problem = self.write("sugared.p", SUGARED)
        solution = solution_of(problem)
        for old, new, reason in [
            ("fact, axiom, q,", "fact, axiom, ~ q,", "written otherwise"),
            ("'a lemma', lemma,", "'a lemma', axiom,", "written otherwise"),
            ("plain, q, inference(restate", "plain, $false, inference(restate", "another formula"),
            (", conjecture, $true =>", ", plain, $true =>", "another formula or role"),
            ("(restate,[status(thm)],[fact])", "(rewrite,[status(thm)],[goal])", "no earlier step"),
        ]:
            with self.subTest(new):
                self.assertIn(old, solution)
                self.assertRegex(self.check(problem, solution.replace(old, new)),
                                 "^FailedVerified.*" + reason)

    def test_conjectures_are_joined_with_their_types_apart(self):
        problem = self.write("goals.p", POLYMORPHIC_GOALS)
        solution = solution_of(problem)
        self.assert_readable(solution)
        self.assertEqual(self.check(problem, solution), "Verified")
        [join] = [line for line in solution.splitlines() if "join_conjectures" in line]
        for wrong in re.sub(r",s\d+\]\)", "])", join), join.replace("p | ~ p", "p"):
            self.assertIn("not the conjunction", self.check(problem, solution.replace(join, wrong)))

    def test_a_symbol_that_only_fills_a_type_is_introduced_too(self):
        problem = self.write("empty.p", "fof(a, axiom, ![X]: p(X)). fof(b, axiom, ![X]: ~p(X)).")
        solution = solution_of(problem, "--strategy", "tableau")
        self.assertIn("sK", solution)
        self.assert_readable(solution)
        self.assertEqual(self.check(problem, solution), "Verified")

    def test_a_modal_countermodel_is_a_kripke_interpretation(self):
        problem = ROOT / "examples/barcan.p"
        model = solution_of(problem, "--logic", CUMULATIVE)
        for word in "$world", "$local_world", "$accessible_world", "$in_world":
            self.assertIn(word, model)
        self.assertEqual(self.check(problem, model, "--logic", CUMULATIVE), "Verified")
        for wrong, logic, reason in [
            (model.replace("~ material", "material"), CUMULATIVE, "conjecture is true"),
            (re.sub(r"  & ~ \$accessible_world.*,world_1\)\n", "", model), CUMULATIVE,
             "lacks some"),
            (model.replace("$local_world =", "$local_world = world_2 & $local_world = world_1 & "
                           "$local_world ="), CUMULATIVE, "second value"),
            (model, CUMULATIVE.replace("cumulative", "constant"), ""),
            (model, CUMULATIVE.replace("_K", "_S5"), ""),
        ]:
            self.assertRegex(self.check(problem, wrong, "--logic", logic),
                             "^FailedVerified.*" + reason)

    def test_a_model_that_the_kripke_format_cannot_state_is_one_of_the_embedding(self):
        problem = self.write("agents.p", """
            tff(logic, logic, $modal == [$modalities == $modal_system_K]).
            tff(goal, conjecture, {$box(#a)} @ (p) => {$box(#b)} @ (p)).""")
        model = solution_of(problem)
        self.assertIn("accessible_a", model)
        self.assertEqual(self.check(problem, model), "Verified")

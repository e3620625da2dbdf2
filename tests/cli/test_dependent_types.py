"""Dependent types from the outside. PRIDE says where the program is."""

import json
import re
import shutil
import subprocess
import unittest

from test_command_line import ROOT, pride
from test_external_provers import ExternalTest

VECTORS = ROOT / "examples" / "vectors.p"
LIMITS = ["--cores", "1", "--work-limit", "10000000"]
VOCABULARY = """thf(t, type, nat: $tType). thf(t, type, z: nat). thf(t, type, s: nat > nat).
thf(t, type, fin: nat > $tType). thf(t, type, p: !>[N: nat]: ((fin @ N) > $o)).
"""
FIRST = "thf(t, type, first: !>[N: nat]: (fin @ (s @ N)))."
LISTS = """thf(t, type, list: $tType > nat > $tType). thf(t, type, size: !>[A: $tType]: nat).
thf(t, type, nil: !>[A: $tType]: (list @ A @ z))."""
TWO = "![M: nat, N: nat, X: fin @ M, Y: fin @ N]: "
PREDICATES = "![P: (fin @ z) > $o, Q: (fin @ z) > $o, H: ((fin @ z) > $o) > $o]: "
SOME_X = "![X: fin @ z, Y: fin @ z]: "
CONSTANTS = "thf(t, type, a: fin @ z). thf(t, type, b: fin @ (s @ z)).\n"


def problem(goal, more=""):
    return f"{VOCABULARY}{more}\nthf(goal, conjecture, {goal}).\n"


class DependentCase(ExternalTest):
    def solve(self, text, *options):
        return self.answer("-", *LIMITS, *options, text=text)

    def expect(self, status, goals, more=""):
        for goal in goals:
            with self.subTest(goal):
                answer = self.solve(problem(goal, more), "-p")
                self.assertEqual(answer.status, status, answer.complaint)
                if status in ("Theorem", "CounterSatisfiable"):
                    self.assertIn("status Verified",
                                  self.check(problem(goal, more), answer.output).stdout)


class MeaningTest(DependentCase):
    def test_an_instance_may_be_empty_and_a_simple_type_may_not(self):
        self.expect("CounterSatisfiable", ["?[X: fin @ z]: $true", "![X: fin @ z]: $false",
                                           "?[F: nat > (fin @ z)]: $true"], FIRST)
        self.expect("Theorem", ["?[N: nat]: $true", "?[X: fin @ (s @ z)]: $true",
                                "?[F: (fin @ z) > (fin @ z)]: $true"], FIRST)

    def test_one_instance_says_nothing_of_another(self):
        single = "thf(one, axiom, ![X: fin @ z, Y: fin @ z]: (X = Y))."
        self.expect("CounterSatisfiable", ["![X: fin @ (s @ z), Y: fin @ (s @ z)]: (X = Y)"],
                    single)

    def test_functions_are_equal_if_they_agree_on_their_domain(self):
        agree = "(![X: fin @ z]: ((P @ X) <=> (Q @ X)))"
        self.expect("Theorem", [f"{PREDICATES}({agree} => (P = Q))",
                                f"{PREDICATES}({agree} => ((H @ P) => (H @ Q)))",
                                f"{PREDICATES}((![X: fin @ z]: $false) => (P = Q))"])
        self.expect("CounterSatisfiable", [f"{PREDICATES}((H @ P) => (H @ Q))"])

    def test_a_family_of_inhabited_types_has_a_section(self):
        self.expect("Theorem", ["(![N: nat]: ?[X: fin @ N]: (p @ N @ X)) =>"
                                " (?[F: !>[N: nat]: (fin @ N)]: ![N: nat]: (p @ N @ (F @ N)))"])
        self.expect("CounterSatisfiable", ["?[F: !>[N: nat]: (fin @ N)]: $true"])

    def test_a_choice_stays_in_its_type_and_goes_by_the_set(self):
        chosen = "(@+[Z: fin @ z]: (p @ z @ Z))"
        self.expect("Theorem", [
            f"{SOME_X}((p @ z @ X) => (p @ z @ {chosen}))",
            f"{SOME_X}(?[W: fin @ z]: (W = (@+[Z: fin @ z]: $false)))",
            f"{SOME_X}((@-[Z: fin @ z]: (Z = X)) = X)",
            f"{SOME_X}((![Z: fin @ z]: (p @ z @ Z)) => ({chosen} = (@+[Z: fin @ z]: $true)))"])
        self.expect("CounterSatisfiable", [
            f"{SOME_X}(p @ z @ {chosen})",
            f"{SOME_X}((p @ z @ X) => (p @ z @ (@-[Z: fin @ z]: (p @ z @ Z))))",
            f"{SOME_X}((@+[Z: fin @ z]: $false) = (@+[Z: fin @ z]: $true))"])
        self.expect("TypeError", [f"p @ z @ {chosen}"])

    def test_a_variable_captures_no_namesake(self):
        self.expect("CounterSatisfiable", [
            "![N: nat, X: fin @ N, N: nat]: (?[Y: fin @ N]: $true)",
            "![N: nat, X: fin @ N]: (?[F: !>[N: nat]: (fin @ N)]: $true)"])
        pair = "thf(t, type, r: !>[M: nat, N: nat]: ((fin @ M) > (fin @ N) > $o))."
        self.expect("Theorem", [f"{TWO}((r @ N @ M @ Y) = (^[Z: fin @ M]: (r @ N @ M @ Y @ Z)))"],
                    pair)

    def test_a_generated_name_yields_to_the_problem(self):
        self.expect("CounterSatisfiable", ["![X: fin @ z]: (in_fin @ z @ X)"],
                    "thf(t, type, in_fin: !>[N: nat]: ((fin @ N) > $o)).")

    def test_a_type_variable_ranges_over_instances(self):
        self.expect("Theorem", ["?[L: list @ (list @ (fin @ z) @ z) @ z]: $true",
                                "((s @ z) = z) => ((size @ (fin @ z)) = (size @ (fin @ (s @ z))))"],
                    LISTS)
        self.expect("CounterSatisfiable", ["(size @ (fin @ z)) = (size @ (fin @ (s @ z)))",
                                           "![A: $tType]: ?[X: A]: $true",
                                           "![A: $tType, N: nat]: ?[L: list @ A @ N]: $true"],
                    LISTS)

    def test_a_choice_at_a_type_variable_is_the_choice_at_its_value(self):
        axiom = """thf(t, type, f: !>[A: $tType]: (A > A)).
            thf(a, axiom, ![A: $tType, X: A]: ((f @ A @ X) = (@+[Y: A]: (Y != X))))."""
        self.expect("Theorem", ["(f @ nat @ z) = (@+[Y: nat]: (Y != z))"], axiom)

    def test_numbers_can_be_indices(self):
        more = "tff(t, type, row: $int > $tType). tff(t, type, r: row(2))."
        self.expect("Theorem", ["?[R: row @ ($sum @ 1 @ 1)]: (R = r)"], more)
        self.expect("TypeError", ["?[R: row @ 3]: (R = r)"], more)

    def test_the_logic_can_be_named(self):
        text = "thf(goal, conjecture, ![A: $tType]: ?[X: A]: $true)."
        self.assertEqual(self.solve(text).status, "Theorem")
        self.assertEqual(self.solve(text, "--logic", "$$dhol").status, "CounterSatisfiable")
        for logic, status in [("$$dhol", "CounterSatisfiable"),
                              ("$$dhol == []", "CounterSatisfiable"),
                              ("$$dhol == [$$a == $$b]", "InputError")]:
            self.assertEqual(self.solve(f"{text} thf(l, logic, {logic}).").status, status)


class InductionTest(DependentCase):
    THEORY = LISTS + """
        thf(t, type, cons: !>[A: $tType, N: nat]: (A > (list @ A @ N) > (list @ A @ (s @ N)))).
        thf(t, type, keep: !>[A: $tType, N: nat]: ((list @ A @ N) > nat > (list @ A @ N))).
        thf(keep_nil, axiom, ![A: $tType, K: nat]: ((keep @ A @ z @ (nil @ A) @ K) = (nil @ A))).
        thf(keep_cons, axiom, ![A: $tType, N: nat, X: A, L: list @ A @ N, K: nat]:
            ((keep @ A @ (s @ N) @ (cons @ A @ N @ X @ L) @ K)
              = (cons @ A @ N @ X @ (keep @ A @ N @ L @ (s @ K))))).
        thf(induction, axiom, ![A: $tType, P: !>[N: nat]: ((list @ A @ N) > $o)]:
            (((P @ z @ (nil @ A)) & (![N: nat, X: A, L: list @ A @ N]:
                ((P @ N @ L) => (P @ (s @ N) @ (cons @ A @ N @ X @ L)))))
              => (![N: nat, L: list @ A @ N]: (P @ N @ L))))."""

    def test_the_property_has_the_index_and_is_generalised(self):
        self.expect("Theorem", [
            "![A: $tType, N: nat, K: nat, L: list @ A @ N]: ((keep @ A @ N @ L @ K) = L)",
            "![N: nat, L: list @ (fin @ z) @ N, K: nat]: ((keep @ (fin @ z) @ N @ L @ K) = L)"],
            self.THEORY)

    def test_the_core_names_the_axiom_of_an_instance(self):
        text = problem("![N: nat, K: nat, L: list @ nat @ N]: ((keep @ nat @ N @ L @ K) = L)",
                       self.THEORY)
        self.assertIn("% Used: keep_nil, keep_cons, induction, goal\n",
                      self.solve(text, "--core").output)


class ObligationsTest(DependentCase):
    def test_an_operand_may_rely_on_those_that_leave_the_value_open(self):
        for formula, status in [
                ("(M = N) => (X = Y)", "Success"), ("(X = Y) <= (M = N)", "Success"),
                ("(M = N) & $true & (X = Y)", "Success"), ("(M = N) ~& (X = Y)", "Success"),
                ("(M != N) | (X = Y)", "Success"), ("(M != N) ~| (X = Y)", "Success"),
                ("p @ M @ ($ite @ (M = N) @ Y @ X)", "Success"),
                ("(X = Y) => (M = N)", "TypeError"), ("(M = N) <= (X = Y)", "TypeError"),
                ("(M = N) | (X = Y)", "TypeError"), ("(M = N) <=> (X = Y)", "TypeError"),
                ("((M = N) => (X = Y)) & (X = Y)", "TypeError"),
                ("p @ M @ ($ite @ (M = N) @ X @ Y)", "TypeError"),
                ("(p @ M) = (p @ N)", "TypeError")]:
            answer = self.solve(problem(f"{TWO}({formula})"), "--typecheck")
            self.assertEqual(answer.status, status, formula)

    def test_a_later_axiom_helps_unless_it_needs_help_itself(self):
        same = CONSTANTS + "thf(same, axiom, a = b)."
        self.expect("Theorem", ["b = a"], same + "thf(fixed, axiom, (s @ z) = z).")
        self.expect("TypeError", ["$true"], same + "thf(fixed, axiom, (a = b) & ((s @ z) = z)).")

    def test_the_conjecture_has_them_as_lemmas(self):
        converted = pride("convert", VECTORS, "--to", "th0").stdout
        self.assertIn("thf(obligation_of_append_keeps_head, axiom,", converted)

    def test_an_axiom_does_not_vouch_for_a_declaration_that_it_needs(self):
        self.expect("TypeError", ["$true"], CONSTANTS + """thf(t, type, over: (fin @ z) > $tType).
            thf(t, type, c: over @ b). thf(fixed, axiom, (c = c) & ((s @ z) = z)).""")

    def test_each_that_fails_is_reported_with_its_place(self):
        text = problem("(p @ z @ b)\n<=> (p @ (s @ z) @ a)", CONSTANTS)
        answer = self.solve(text)
        self.assertEqual(answer.status, "TypeError")
        self.assertEqual(re.findall(r":(\d+:\d+): type checking", answer.complaint),
                         ["5:32", "6:20"])
        self.assertIn("the index `s @ z` of `fin` equals the expected `z`", answer.complaint)

    def test_an_open_one_allows_no_answer(self):
        endless = CONSTANTS + """thf(a, axiom, ![N: nat]: ((s @ N) != z)).
            thf(t, type, f: nat > nat). thf(a, axiom, ![N: nat]: ((f @ (s @ N)) = N)).
            thf(a, axiom, ![P: nat > $o]: (((P @ z) & (![N: nat]: ((P @ N) => (P @ (s @ N)))))
              => (![N: nat]: (P @ N)))).
            thf(a, axiom, ![N: nat]: ?[M: nat]: (M != N))."""
        text = problem("$true", endless + "thf(same, axiom, a = b).")
        for options in [[], ["--typecheck"], ["--toTHF"]]:
            answer = self.solve(text, *options)
            self.assertIn(answer.status, ["ResourceOut", "GaveUp"])
            self.assertIn("which is not proved", answer.complaint)

    def test_other_errors_have_their_cause(self):
        for goal, status, cause in [
                ("p @ z @ z", "TypeError", "expected type `fin @ z`, but this has type `nat`"),
                ("![X: fin]: $true", "TypeError", "needs more arguments"),
                ("![X: fin @ nat]: $true", "TypeError", "`nat` is a type"),
                ("![X: fim @ z]: $true", "TypeError", "the nearest declared name is `fin`"),
                ("![X: fin @ N]: $true", "TypeError", "`N` is not bound"),
                ("(s @ z @ z) = z", "TypeError", "so many arguments"),
                ("$less @ z @ z", "TypeError", "takes numbers"),
                ("[z, z] = [z, z]", "Inappropriate", "a tuple"),
                ("{$box} @ $true", "Inappropriate", "non-classical"),
                ("(size @ ((fin @ z) > $o)) = z", "Inappropriate", "as a type argument"),
                ("?[A: $tType]: $true", "Inappropriate", "must be universal")]:
            answer = self.solve(problem(goal, LISTS))
            self.assertEqual(answer.status, status, goal)
            self.assertRegex(answer.complaint, rf":5:\d+: .*{re.escape(cause)}")
        self.assertEqual(self.solve(problem("$true"), "--logic", "S5").status, "Inappropriate")


class CommandsTest(DependentCase):
    def test_a_model_lists_the_instances(self):
        text = problem("![N: nat]: ?[X: fin @ N]: $true", FIRST)
        for options, prefix in [(["-p"], "% "), (["--proof-format", "text"], "")]:
            members = re.findall(rf"(?m)^{prefix}type fin @ nat_\d: (.*)$",
                                 self.solve(text, *options).output)
            self.assertEqual(sorted(members), ["empty", "fin_1"])

    def test_a_model_may_leave_a_family_out(self):
        unused = """thf(t, type, u: $tType). thf(t, type, by_map: ((u > nat) > nat) > $tType).
            thf(t, type, by_number: ($int > nat) > $tType). thf(t, type, by_index: nat > $tType)."""
        output = self.solve(problem("?[X: fin @ z]: $true", unused), "-p").output
        self.assertEqual(re.findall(r"% type (.*)", output), ["fin @ nat_1: empty"])

    def test_the_check_needs_the_right_proof_of_each_obligation(self):
        text = VECTORS.read_text()
        output = self.solve(text, "-p", "--verify").output
        status, main, *proofs = re.split(r"(?=% SZS output start)", output)
        self.assertEqual(len(proofs), 3)
        for blocks, verdict in [([main, *proofs], "Verified"),
                                ([main, *proofs[:-1]], "NotVerified"),
                                ([main, *proofs[::-1]], "FailedVerified"),
                                ([proofs[0], *proofs], "FailedVerified"),
                                ([main, *proofs, main], "FailedVerified")]:
            self.assertIn(f"status {verdict}", self.check(text, status + "".join(blocks)).stdout)

    def test_the_check_lets_no_axiom_vouch_for_itself(self):
        good = problem("b = a", CONSTANTS + "thf(fixed, axiom, (s @ z) = z).")
        bad = good.replace("axiom, (s @ z) = z", "axiom, (a = b) & ((s @ z) = z)")
        self.assertIn("FailedVerified", self.check(bad, self.solve(good, "-p").output).stdout)

    def test_the_core_has_what_type_checking_needs(self):
        text = problem("(a = b) => (a = b)",
                       CONSTANTS + "thf(idle, axiom, p @ z @ a). thf(fixed, axiom, (s @ z) = z).")
        self.assertIn("% Used: fixed, goal\n", self.solve(text, "--core").output)

    def test_each_conjecture_has_its_own_obligations(self):
        fine = f"thf(fine, conjecture, {TWO}((M = N) => ((p @ M) = (p @ N))))."
        text = problem("a = b", CONSTANTS + fine)
        output = pride(self.write("each.p", text), "--each", "-p", *LIMITS).stdout
        self.assertEqual(re.findall(r"status (\w+)", output), ["Theorem", "TypeError"])
        self.assertRegex(self.check(text, output).stdout, "status Verified for fine")

    def test_a_served_theory_can_have_dependent_types(self):
        requests = [{"command": "load", "theory": "t", "text": VOCABULARY + CONSTANTS},
                    *({"command": "prove", "theory": "t", "id": goal,
                       "text": f"thf(goal, conjecture, {goal})."} for goal in ["a = a", "a = b"])]
        replies = pride("serve", text="".join(json.dumps(one) + "\n" for one in requests)).stdout
        self.assertEqual({reply.get("id"): reply["status"]
                          for reply in map(json.loads, replies.splitlines())},
                         {None: "Success", "a = a": "Theorem", "a = b": "TypeError"})

    def test_a_batch_can_have_dependent_types(self):
        problems = self.write("list.tsv", f"problem\n{VECTORS}\n")
        self.assertIn("Theorem", pride("batch", problems, *LIMITS).stdout)

    def test_the_converted_problem_is_simply_typed_and_keeps_its_status(self):
        converted = pride("convert", VECTORS, "--to", "tf0").stdout
        self.assertIn("vector: $tType", converted)
        self.assertEqual(self.solve(converted).status, "Theorem")

    @unittest.skipUnless(shutil.which("coqc"), "needs Coq")
    def test_the_file_for_coq_compiles_and_says_what_it_leaves_out(self):
        file = pride(VECTORS, "--proof-format", "coq", *LIMITS).stdout
        self.assertIn("obligations of type checking", file)
        self.write("proof.v", file)
        self.assertEqual(subprocess.run(["coqc", "-q", "proof.v"], cwd=self.folder).returncode, 0)

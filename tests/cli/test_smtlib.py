"""SMT-LIB scripts, from the outside."""

import json
import tempfile
import unittest
from pathlib import Path

from test_command_line import pride

PREAMBLE = """(declare-sort U 0) (declare-const a U) (declare-const b U) (declare-fun f (U) U)
(declare-const p Bool) (declare-const q Bool)"""
LIST = """(declare-datatypes ((L 1)) ((par (T) ((nil) (cons (hd T) (tl (L T)))))))
(declare-const xs (L U))"""
NAT = "(declare-datatype Nat ((zero) (succ (pred Nat)))) (declare-const n Nat)"
EVEN = """(define-funs-rec ((even ((n Nat)) Bool) (odd ((n Nat)) Bool))
  ((match n ((zero true) ((succ m) (odd m)))) (match n (((succ m) (even m)) (other false)))))"""
ARRAYS = "(declare-const s (Array U U)) (declare-const t (Array U U))"
# Has only infinite models, and does not saturate.
ENDLESS = """(declare-fun r (U U) Bool) (assert (forall ((x U)) (and (r x (f x)) (not (r x x)))))
(assert (forall ((x U) (y U) (z U)) (=> (r x y) (r y z) (r x z))))
(assert (forall ((x Int)) (exists ((y Int)) (> (* y y) x))))"""


def responses(script: str, *options: str) -> list[str]:
    done = pride("-", "--cores", "1", *options, text=f"{PREAMBLE} {script}")
    assert "BUG" not in done.stderr, done.stderr
    return [line for line in done.stdout.splitlines() if not line.startswith(";")]


class MeaningTest(unittest.TestCase):
    def test_what_is_contradictory_is_unsat(self) -> None:
        for script in [
            "(assert (distinct p q (not p)))",
            "(assert (not (and (= (div (- 7) 2) (- 4)) (= (mod (- 7) (- 2)) 1))))",
            "(assert (distinct (/ 1 2) 0.5))",
            "(assert (distinct (div 1 0) (div 1 0)))",
            f"{ARRAYS} (assert (distinct s (store s a (select s a))))",
            f"{ARRAYS} (assert (= s ((as const (Array U U)) a))) "
            "(assert (distinct (select s b) a))",
            f"{LIST} (assert (= xs (cons a (cons b xs))))",
            f"{LIST} (assert (= (cons a xs) (cons b nil))) (assert (distinct a b))",
            f"{LIST} (assert (not (or ((_ is nil) xs) (is-cons xs))))",
            f"{LIST} (assert (distinct a (match (cons a xs) ((nil b) ((cons y ys) y)))))",
            f"{NAT} {EVEN} (assert (odd (succ (succ zero))))",
            f"""{LIST} (define-fun-rec map (par (s t) (((g (=> s t)) (ys (L s))) (L t)))
                  (match ys ((nil (_ nil t)) ((cons z zs) (cons (@ g z) (map g zs))))))
                (prove (par (s) (forall ((y s))
                  (= (map (lambda ((z s)) z) (cons y (_ nil s))) (cons y (_ nil s))))))""",
            "(assert (forall ((g (-> U U))) (distinct (g a) b)))",
        ]:
            with self.subTest(script):
                self.assertEqual(responses(script, "--verify", "--work-limit", "200000000"),
                                 ["unsat"])

    def test_what_has_a_model_is_never_unsat(self) -> None:
        for script in [
            "(assert (= (div 1 0) 5)) (assert (= (div 2 0) 6)) (assert (= (mod 1 0) 7))",
            "(assert (= (/ 0.0 0.0) 3.0))",
            f"{LIST} (assert (distinct (tl (as nil (L U))) nil))",
        ]:
            with self.subTest(script):
                self.assertIn(responses(script, "--work-limit", "1000000"), [["sat"], ["unknown"]])

    def test_a_model_of_first_order_axioms_is_not_sat(self) -> None:
        for script in [
            f"{ARRAYS} (assert (distinct a b))"
            "(assert (forall ((u (Array U U)) (v (Array U U))) (= u v)))",
            "(declare-datatype T ((zero) (next (before T))))",
            "(define-fun-rec g ((x U)) U (g x))",
        ]:
            with self.subTest(script):
                self.assertEqual(responses(script, "--work-limit", "1000000"), ["unknown"])

    def test_different_symbols_stay_apart(self) -> None:
        names = ["$true", "$false", "|x\ny|", "|x?y|", "||", "empty", "|'z'|", "z", "Z", "|1|",
                 '|"o"|', "$distinct", "$answer", "|let|", "select", "|\u00e9|", "|[2]|", "U"]
        declarations = "".join(f"(declare-const {name} U)" for name in names)
        for relation in "=", "distinct":
            script = f"{declarations} (assert ({relation} {' '.join(names)}))"
            self.assertEqual(responses(script), ["sat"])


class ResponseTest(unittest.TestCase):
    def test_a_status_follows_as_a_comment(self) -> None:
        done = pride("-", text="; comment\n(assert false) (check-sat) (exit) (nonsense")
        self.assertEqual((done.stdout, done.returncode),
                         ("unsat\n; SZS status Unsatisfiable for stdin\n", 0))
        report = json.loads(pride("-", "--json", text="(check-sat)").stdout)
        self.assertEqual((report["status"], report["output"].split()[0]), ("Satisfiable", "sat"))

    def test_an_error_has_the_form_of_the_standard(self) -> None:
        done = pride("-", text='(check-sat)\n(assert |"|)')
        self.assertRegex(done.stdout, r'\A\(error "<stdin>:2:9: `""` is not declared.*"\)\n'
                                      r"; SZS status TypeError for stdin\n\Z")
        self.assertEqual(done.returncode, 2)

    def test_push_and_pop_bound_assertions_and_definitions(self) -> None:
        script = f"""(assert p) (push 2) (define-fun g () Bool (not p)) (assert g) (check-sat)
            (pop 1) (define-fun g () Bool p) (assert g) {NAT} (pop 1) (echo "a ""b""!") (check-sat)
            (check-sat-assuming ((not p))) (check-sat) (reset-assertions) (assert true) (check-sat)
            (get-proof)"""
        self.assertEqual(responses(script),
                         ["unsat", '"a ""b""!"', "sat", "unsat", "sat", "sat", "unsupported"])

    def test_a_hard_check_leaves_time_for_the_others(self) -> None:
        script = f"""(push) {ENDLESS} (check-sat) (get-info :reason-unknown) (pop)
                     (assert false) (check-sat)"""
        first, reason, second = responses(script, "-t", "2")
        self.assertEqual((first, second), ("unknown", "unsat"))
        self.assertRegex(reason, r"\(:reason-unknown \w+\)")

    def test_a_core_names_assertions_and_assumptions(self) -> None:
        script = """(assert (! (=> p q) :named |if p|)) (assert (! (= a b) :named idle))
            (check-sat-assuming (p (not q))) (get-unsat-core) (get-unsat-assumptions) (get-model)"""
        self.assertEqual(responses(script), ["unsat", "(|if p| p (not q))", "(p (not q))",
                                             '(error "no model has been found")'])

    def test_a_model_is_in_the_words_of_the_script(self) -> None:
        script = """(assert (and p (distinct a b) (= (f a) b) (= (f b) a)))
                    (check-sat) (get-value ((not p) (= (f (f a)) a))) (get-model)"""
        sat, values, *model = responses(script)
        self.assertEqual((sat, values), ("sat", "(((not p) false) ((= (f (f a)) a) true))"))
        definitions = "".join(model[1:-1]).replace("(as @0 U)", "e0").replace("(as @1 U)", "e1")
        denial = f"""(declare-datatype U ((e0) (e1))) {definitions}
                     (assert (not (and (or p (and q (not q))) (distinct a b) (= (f a) b))))"""
        self.assertRegex(pride("-", text=denial).stdout, r"\Aunsat\n")

    def test_check_verifies_each_answer(self) -> None:
        script = Path(self.enterContext(tempfile.TemporaryDirectory())) / "script"
        script.write_text(f"""{PREAMBLE} (assert (distinct a b)) (check-sat) (get-model) {LIST}
                              (assert (= (cons a xs) (cons b xs))) (check-sat) (get-unsat-core)""")
        solution = pride(script, "-p").stdout

        def statuses(text: str) -> list[str]:
            return pride("check", script, "-", text=text).stdout.split()[3::6]

        self.assertEqual(statuses(solution), ["Verified", "Verified"])
        self.assertEqual(statuses("un" + solution), ["FailedVerified", "Verified"])
        self.assertEqual(statuses(solution.partition("\nunsat")[0]), ["FailedVerified"])
        script.write_text(script.read_text().replace("(distinct a b)", "(= a b)"))
        self.assertEqual(statuses(solution), ["FailedVerified", "FailedVerified"])

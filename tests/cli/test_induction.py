"""Proofs by induction, their subgoals, their check and their export."""

import json
import re
import subprocess

from induction_case import (ADDITION, EVALUATOR, LISTS, NATURALS, PEANO, PROVED, PROVER, STEP,
                            InductionCase, law, status_in)
from test_command_line import ROOT

EXPLORER = {"name": "explorer", "kind": "exploration"}
LEMMAS = {"name": "lemmas", "kind": "induction", "options": {"subgoals": True}}
SATURATION = {"name": "helper", "options": {"subgoals": True, "drop_pure": False}}
TABLEAU = {"name": "helper", "kind": "instantiation",
           "options": {"subgoals": True, "drop_pure": False, "eager_clausification": False}}

COMMUTES = "thf(goal, conjecture, ![X: n, Y: n]: ((add @ X @ Y) = (add @ Y @ X))).\n"
TRIANGLE = "(define-fun-rec sum ((n Int)) Int (ite (<= n 0) 0 (+ n (sum (- n 1)))))\n"
GAUSS = TRIANGLE + law("(n Int)", "(=> (>= n 0) (= (* 2 (sum n)) (* n (+ n 1))))")
FROM_FIVE = """tff(t, type, p: $int > $o). tff(base, axiom, p(5)).
tff(step, axiom, ![N: $int]: (($greatereq(N,5) & p(N)) => p($sum(N,1)))).
tff(goal, conjecture, ![N: $int]: ($greatereq(N,{}) => p(N)))."""
# The step follows from these by a search, and not by rewriting.
DETOUR = ADDITION + PEANO + """thf(t, type, p: n > $o). thf(t, type, q: n > n > $o).
thf(t, type, r: n > n > $o). thf(base, axiom, p @ z).
thf(out, axiom, ![X: n]: ((p @ X) => (?[Y: n]: ((q @ X @ Y) | (r @ X @ Y))))).
thf(turn, axiom, ![X: n, Y: n]:
    (((q @ X @ Y) | (r @ X @ Y)) => (?[Z: n]: ((q @ Z @ X) & (r @ Z @ Z))))).
thf(back, axiom, ![X: n, Y: n]: (((q @ Y @ X) & (r @ Y @ Y)) => (p @ (s @ X)))).
thf(goal, conjecture, ![X: n]: (p @ X))."""
STAR = """thf(t, type, r: $i > $i > $o). thf(t, type, star: $i > $i > $o).
thf(star, definition, star = (^[A: $i, B: $i]: ![Q: $i > $o]:
    (((Q @ A) & (![X: $i, Y: $i]: (((Q @ X) & (r @ X @ Y)) => (Q @ Y)))) => (Q @ B)))).
"""
PATHS = STAR + "thf(goal, conjecture, ![X: $i, Y: $i]: ((star @ X @ Y) => (star @ Y @ X))).\n"
SYMMETRY = "thf(symmetry, axiom, ![X: $i, Y: $i]: ((r @ X @ Y) => (r @ Y @ X)))."
FIXED_POINT = """thf(t, type, f: ($i > $o) > $i > $o).
thf(goal, conjecture, ?[A: $i > $o]: ![X: $i]: ((f @ A @ X) <=> (A @ X))).
"""
MONOTONY = """thf(monotony, axiom, ![A: $i > $o, B: $i > $o]:
    ((![X: $i]: ((A @ X) => (B @ X))) => (![X: $i]: ((f @ A @ X) => (f @ B @ X)))))."""


class ProofTest(InductionCase):
    def assert_inductions(self, problems, agents=(PROVER,)):
        for name, text in problems.items():
            with self.subTest(name):
                self.assertIn("inference(induction", self.solution(text, PROVED, agents))

    def test_datatypes(self):
        self.assert_inductions({
            "as stated": LISTS + law("(xs List)", "(= (append xs nil) xs)"),
            "with lemmas": NATURALS + law("(m Nat) (n Nat)", "(= (add m n) (add n m))"),
            "one occurrence": NATURALS + law(
                "(n Nat)", "(= (add n (add n n)) (add (add n n) n))"),
            "an accumulator": LISTS + law(
                "(xs List) (ys List)", "(= (onto xs ys) (append (reverse xs) ys))"),
            "two steps": NATURALS + law("(n Nat)", "(= (even n) (not (even (succ n))))"),
            "two steps and a lemma": NATURALS + law("(n Nat)", "(= (half (add n n)) n)"),
            "the example": (ROOT / "examples/reverse.smt2").read_text().split("\n", 1)[1]})

    def test_integers(self):
        self.assert_inductions({
            "down": GAUSS,
            "up": LISTS + """(define-fun-rec upto ((a Int) (b Int)) List
                (ite (> a b) nil (cons a (upto (+ a 1) b))))""" + law(
                "(a Int) (b Int)", "(=> (<= a b) (= (length (upto a b)) (+ 1 (- b a))))"),
            "a predicate": FROM_FIVE.format(5)})

    def test_shapes_of_axioms(self):
        shapes = {"plain": f"![P: n > $o]: (((P @ z) & {STEP}) => (![X: n]: (P @ X)))",
                  "curried": f"![P: n > $o]: ({STEP} => ((P @ z) => (![X: n]: (P @ X))))",
                  "subject first": f"![Y: n, P: n > $o]: (((P @ z) & {STEP}) => (P @ Y))"}
        self.assert_inductions({name: f"{ADDITION}thf(peano, axiom, {shape}).{COMMUTES}"
                                for name, shape in shapes.items()})

    def test_a_case_with_two_conclusions(self):
        self.solution(ADDITION + """thf(t, type, t: n > n). thf(t, type, f: n > n).
            thf(both, axiom, ![P: n > $o]: (((P @ z)
                & (![X: n]: ((P @ X) => ((P @ (s @ X)) & (P @ (t @ X)))))) => (![X: n]: (P @ X)))).
            thf(f, axiom, ((f @ z) = z) & (![X: n]: (((f @ (s @ X)) = z) & ((f @ (t @ X)) = z)))).
            thf(goal, conjecture, ![X: n]: ((f @ X) = z)).""", PROVED, [PROVER])

    def test_test_values_stay_finite_where_a_type_branches_widely(self):
        problems = {
            "through a function": ADDITION + """thf(t, type, limit: ($i > n) > n).
                thf(ordinals, axiom, ![P: n > $o]: (((P @ z) & (![G: $i > n]:
                    ((![Y: $i]: (P @ (G @ Y))) => (P @ (limit @ G))))) => (![X: n]: (P @ X)))).
                thf(goal, conjecture, ![X: n]: ((add @ z @ X) = X)).""",
            "through another type": """(declare-datatypes ((A 0) (B 0))
                (((a0) (a (a1 A) (a2 B) (a3 B) (a4 B))) ((b0) (b (b1 B) (b2 A) (b3 A) (b4 A)))))"""
            + law("(x A) (y B)", "(= (a1 (a x y y y)) x)")}
        for name, text in problems.items():
            with self.subTest(name):
                self.solution(text, PROVED, [PROVER])

    def test_no_value_contains_itself(self):
        text = LISTS + law("(xs List)", "(distinct xs (cons 1 (cons 2 xs)))")
        self.assertIn("List_acyclic", self.solution(text, PROVED, [PROVER]))

    def test_an_unsat_core(self):
        done = self.solve("(set-option :produce-unsat-cores true)" + NATURALS + """
            (declare-const n Nat) (assert (! (even n) :named idle))
            (assert (! (distinct (add n zero) n) :named goal)) (check-sat) (get-unsat-core)""")
        self.assertIn("\n(goal)\n", done.stdout)

    def test_tip_forms(self):
        self.assert_inductions({"mutual, polymorphic and ordered": """(declare-datatype List
              (par (a) ((nil) (cons (head a) (tail (List a))))))
            (define-funs-rec ((odd (par (a) (((xs (List a))) Bool)))
                              (even (par (a) (((xs (List a))) Bool))))
              ((match xs ((nil false) ((cons x rest) (even rest))))
               (match xs ((nil true) ((cons x rest) (odd rest))))))
            (define-fun-rec clip (par (a) (((top a) (xs (List a))) (List a)))
              (match xs ((nil xs) ((cons x rest) (cons (ite (<= x top) x top) (clip top rest))))))
            (prove (forall ((xs (List Int))) (= (even (clip 3 xs)) (even xs))))"""})

    def test_near_misses_are_not_proved(self):
        problems = {
            "no axiom": ADDITION + COMMUTES,
            "a guard": ADDITION + COMMUTES + f"""thf(t, type, nat: n > $o). thf(peano, axiom,
                ![P: n > $o]: (((P @ z) & {STEP}) => (![X: n]: ((nat @ X) => (P @ X))))).""",
            "not known to be injective": ADDITION + PEANO + """thf(goal, conjecture,
                ![X: n, Y: n]: (((s @ X) = (s @ Y)) => (X = Y))).""",
            "not known to be acyclic": ADDITION + PEANO + """thf(goal, conjecture,
                ![X: n]: ((s @ X) != X)).""",
            "a constant of every type": ADDITION + f"""thf(t, type, k: !>[A: $tType]: A).
                thf(peano, axiom, ![P: n > $o]: (((P @ (k @ n)) & {STEP}) => (![X: n]: (P @ X)))).
                thf(goal, conjecture, ![X: n, Y: n]:
                    (((k @ (n > n) @ X) = (k @ (n > n) @ Y)) => (X = Y))).""",
            "below the base": FROM_FIVE.format(4),
            "negative numbers": TRIANGLE + law("(n Int)", "(= (* 2 (sum n)) (* n (+ n 1)))"),
            "too long for tests": LISTS + law("(xs List)", "(< (length xs) 1000)"),
            "one-way paths": PATHS,
            "no monotony": FIXED_POINT}
        for name, text in problems.items():
            with self.subTest(name):
                done = self.solve(text, agents=[PROVER, LEMMAS, EXPLORER, TABLEAU], work=4_000_000)
                self.assertIn(status_in(done), ("GaveUp", "ResourceOut"))


class SubgoalTest(InductionCase):
    def test_exploration_finds_the_law_of_an_accumulator(self):
        text = LISTS + law("(xs List)", "(= (onto (onto xs nil) nil) xs)")
        self.solution(text, PROVED, [PROVER, LEMMAS, EXPLORER])
        counts = self.solve(text, "--statistics", agents=[PROVER, LEMMAS, EXPLORER]).stdout
        self.assertRegex(counts, r"subgoals of explorer: [1-9]\d* posted")
        self.assertRegex(counts, r"subgoals of lemmas: 0 posted, [1-9]\d* proved")

    def test_other_agents_prove_cases(self):
        for name, text, agents in [("a step", DETOUR, [PROVER, SATURATION]),
                                   ("a closure", PATHS + SYMMETRY, [PROVER, EXPLORER, TABLEAU]),
                                   ("a fixed point", FIXED_POINT + MONOTONY, [])]:
            with self.subTest(name):
                self.assertIn("inference(discharge", self.solution(text, PROVED, agents))

    def test_a_subgoal_with_both_free_and_bound_variables(self):
        text = STAR + """thf(all, axiom, ![X: $i, Y: $i]: (r @ X @ Y)).
            thf(goal, conjecture, ![X: $i, Y: $i, Z: $i]: (((star @ X @ Y) & (star @ X @ Z))
                => (?[W: $i]: ((star @ Y @ W) & (star @ Z @ W)))))."""
        proof = self.solution(text, PROVED, [PROVER, EXPLORER, SATURATION])
        self.assertIn("inference(discharge", proof)

    def test_exploration_of_a_function_that_gives_functions(self):
        done = self.solve(ADDITION + PEANO + """thf(t, type, k: !>[A: $tType]: (n > A)).
            thf(k, axiom, ![A: $tType, X: n]: ((k @ A @ (s @ X)) = (k @ A @ X))).
            thf(goal, conjecture, ![X: n]: (k @ (n > $o) @ X @ X)).""", agents=[EXPLORER])
        self.assertEqual(status_in(done), "GaveUp")

    def test_exploration_of_a_function_with_fewer_arguments_than_its_equation(self):
        done = self.solve(ADDITION + PEANO + """thf(t, type, k: !>[A: $tType]: (n > A)).
            thf(k, axiom, ![X: n, Y: n]: ((k @ (n > n) @ (s @ X) @ Y) = (k @ (n > n) @ X @ Y))).
            thf(goal, conjecture, ![X: n]: ((k @ n @ X) = X)).""", agents=[EXPLORER])
        self.assertEqual(status_in(done), "GaveUp")

    def test_the_reports_agree_on_the_counts(self):
        agents = [PROVER, SATURATION, EVALUATOR]
        trace = self.folder / "trace.json"
        rows = json.loads(self.solve(DETOUR, "--json", "--trace", trace, agents=agents).stdout)
        counts = {row["name"]: row["subgoals"] for row in rows["agents"] if "subgoals" in row}
        self.assertGreater(counts["prover"]["posted"], 0)
        self.assertGreater(counts["helper"]["proved"], 0)
        statistics = self.solve(DETOUR, "--statistics", agents=agents).stdout
        events = json.loads(trace.read_text())["traceEvents"]
        last = {event["name"]: event.get("args") for event in events}
        for name, own in counts.items():
            self.assertIn(f"subgoals of {name}: {own['posted']} posted, {own['proved']} proved, "
                          f"{own['refuted']} refuted\n", statistics)
            self.assertEqual({key: last[name][key] for key in own}, own)


class CheckTest(InductionCase):
    def test_the_law_of_the_integers_admits_no_change(self):
        text = FROM_FIVE.format(5)
        proof = self.solution(text, PROVED, [PROVER])
        leaf = re.search(r".*(?=\n.*integer_induction)", proof)[0]
        for old, new in [("$less @", "$lesseq @"), ("$lesseq @ 0", "$lesseq @ (X1 @ Y1)"),
                         (") & (", ") | ("), ("=> (X0 @ Y1)", "=> (X0 @ Y0)"),
                         ("=> (X0 @ Y0)", "=> (X0 @ 0)"), ("(~ (", "(("), ("$int", "$rat")]:
            with self.subTest(new):
                self.assertIn(old, leaf)
                flaw = self.flaw(text, proof.replace(leaf, leaf.replace(old, new)))
                self.assertRegex(flaw, "not the law of induction on integers|ill-formed")

    def test_an_induction_needs_its_axiom(self):
        text = ADDITION + PEANO + COMMUTES
        proof = self.solution(text, PROVED, [PROVER])
        self.assertIn("peano", self.flaw(ADDITION + COMMUTES, proof))

    def test_a_schema_cannot_lose_its_base(self):
        text = NATURALS + law("(n Nat)", "(= (add n zero) n)")
        proof = self.solution(text, PROVED, [PROVER])
        leaf = re.search(r".*(?=\n.*Nat\|induction)", proof)[0]
        self.assertIn("zero", leaf)
        forged = proof.replace(leaf, leaf.replace("zero", "(succ @ zero)"))
        self.assertIn("Nat|induction", self.flaw(text, forged))


class CoqTest(InductionCase):
    def test_each_rule_is_exported(self):
        for rules, text, agents in [
                (["induction"], NATURALS + law("(n Nat)", "(= (half (add n n)) n)"), []),
                (["integer_induction", "cases"], GAUSS, []),
                (["discharge"], DETOUR, [SATURATION]),
                (["discharge", "propositional_refutation"], DETOUR, [TABLEAU])]:
            with self.subTest(rules):
                proof = self.solution(text, PROVED, [PROVER, *agents])
                for rule in rules:
                    self.assertRegex(proof, rf"[(\[]{rule}\b")
                file = self.solve(text, "--proof-format", "coq", agents=[PROVER, *agents]).stdout
                self.write("proof.v", re.sub(r"(?m)^(unsat|; SZS .*)$", "", file))
                done = subprocess.run(["coqc", "-q", "proof.v"], cwd=self.folder,
                                      capture_output=True, text=True)
                self.assertEqual((done.returncode, done.stderr), (0, ""))
                self.assertIn("Theorem ", file)

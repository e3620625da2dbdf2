"""Small programs, and runs of chosen agents on them whose solutions are checked."""

import json
import re

from test_command_line import pride
from test_external_provers import ExternalTest

NATURALS = """(declare-datatype Nat ((zero) (succ (pred Nat))))
(define-fun-rec add ((m Nat) (n Nat)) Nat (match m ((zero n) ((succ k) (succ (add k n))))))
(define-fun-rec even ((n Nat)) Bool
  (match n ((zero true) ((succ m) (match m ((zero false) ((succ k) (even k))))))))
(define-fun-rec half ((n Nat)) Nat
  (match n ((zero zero) ((succ m) (match m ((zero zero) ((succ k) (succ (half k)))))))))
"""
LISTS = """(declare-datatype List ((nil) (cons (head Int) (tail List))))
(define-fun-rec append ((xs List) (ys List)) List
  (match xs ((nil ys) ((cons x rest) (cons x (append rest ys))))))
(define-fun-rec reverse ((xs List)) List
  (match xs ((nil nil) ((cons x rest) (append (reverse rest) (cons x nil))))))
(define-fun-rec onto ((xs List) (ys List)) List
  (match xs ((nil ys) ((cons x rest) (onto rest (cons x ys))))))
(define-fun-rec length ((xs List)) Int (match xs ((nil 0) ((cons x rest) (+ 1 (length rest))))))
"""
ADDITION = """thf(t, type, n: $tType). thf(t, type, z: n). thf(t, type, s: n > n).
thf(t, type, add: n > n > n). thf(add_z, axiom, ![Y: n]: ((add @ z @ Y) = Y)).
thf(add_s, axiom, ![X: n, Y: n]: ((add @ (s @ X) @ Y) = (s @ (add @ X @ Y)))).
"""
STEP = "(![X: n]: ((P @ X) => (P @ (s @ X))))"
PEANO = f"thf(peano, axiom, ![P: n > $o]: (((P @ z) & {STEP}) => (![X: n]: (P @ X)))).\n"

PROVER = {"name": "prover", "kind": "induction"}
EVALUATOR = {"name": "evaluator", "kind": "evaluation"}
PROVED = ("Theorem", "Unsatisfiable")


def law(variables, claim):
    return f"(assert (not (forall ({variables}) {claim})))\n(check-sat)\n"


def status_in(done):
    return re.search(r"SZS status (\w+)", done.stdout)[1]


class InductionCase(ExternalTest):
    def problem(self, text):
        return self.write("problem.smt2" if text.startswith("(") else "problem.p", text)

    def solve(self, text, *options, agents=(), work=200_000_000):
        """Without agents, the default portfolio runs."""
        if agents:
            team = self.write("team.json", json.dumps({"version": 1, "agents": agents}))
            options += ("--portfolio", team)
        done = pride(self.problem(text), "--cores", "1", "--work-limit", str(work), *options)
        self.assertIn(done.returncode, (0, 1), done.stderr)
        self.assertNotIn("BUG", done.stderr)
        return done

    def flaw(self, text, solution):
        """Empty if the solution is verified."""
        done = pride("check", self.problem(text), "-", text=solution)
        self.assertEqual(status_in(done), "FailedVerified" if done.stderr else "Verified")
        return done.stderr

    def solution(self, text, statuses, agents=()):
        done = self.solve(text, "-p", agents=agents)
        self.assertIn(status_in(done), statuses)
        self.assertEqual(self.flaw(text, done.stdout), "")
        return done.stdout

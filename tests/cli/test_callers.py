"""Debian's Why3 and CoqHammer, each calling pride."""

import os
import shutil
import subprocess
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from test_command_line import ROOT
from test_external_provers import ExternalTest

BUILD = Path(os.environ["PRIDE"]).parent
PROGRAM = """
module Wrong
  type t
  goal wrong: forall x y: t. x = y
end

module Goals
  use int.Int use int.ComputerDivision use list.List use list.Length as L use array.Array

  goal polymorphic: forall x: 'a, l: list 'a. L.length (Cons x l) > 0
  goal division: div (-7) 2 = -3

  let sum_of_first (a: array int) : int
    requires { a.length > 1 /\\ forall i. 0 <= i < a.length -> a[i] > 0 }
    ensures { result >= 2 }
  = a[0] + a[1]

  axiom all_positive: forall x: int. x > 0
  goal anything: forall l: list int. l = Nil
end"""
HAMMERED = """
From Hammer Require Import Hammer.
Set Hammer SAutoLimit 0.
Set Hammer GSMode 0.
Set Hammer Predictions 16.
Parameters (person : Type) (parent ancestor : person -> person -> Prop) (old : person -> Prop).
Axiom parents_count : forall x y, parent x y -> ancestor x y.
Axiom ancestors_chain : forall x y z, ancestor x y -> ancestor y z -> ancestor x z.
Axiom parents_age : forall x y, parent x y -> old x.
Lemma grandparent : forall x y z, parent x y -> parent y z -> ancestor x z.
Proof. hammer. Qed."""


class CallerTest(ExternalTest):
    def output_of(self, *command, **environment):
        return subprocess.run(command, cwd=self.folder, env=os.environ | environment, text=True,
                              stdout=subprocess.PIPE, stderr=subprocess.STDOUT).stdout

    def test_why3_proves_what_is_true(self):
        self.write("goals.mlw", PROGRAM)
        self.output_of("sh", "-c", 'why3 config detect && cat "$0" >> ~/.why3.conf',
                       BUILD / "why3.conf", HOME=str(self.folder))
        output = self.output_of("why3", "prove", "-P", "pride", "-a", "split_vc", "goals.mlw",
                                "-t", "0", "-m", "0", HOME=str(self.folder))
        results = [line.split()[3] for line in output.splitlines() if "result is" in line]
        self.assertEqual(Counter(results), {"Valid": 6, "Unknown": 1}, output)
        self.assertRegex(output, r"wrong.*\n.*Unknown")

    def test_the_comparison_on_why3_runs_every_prover(self):
        self.write("goal.mlw", "predicate p int  goal g: (forall x. p x) -> p 1")
        output = self.output_of(ROOT / "scripts/compare-why3", "goal.mlw", "-t", "20",
                                "--executable", os.environ["PRIDE"])
        self.assertEqual(output.splitlines()[-1].split(), ["all", *"11111"], output)

    def hammer_with(self, prover):
        """The path has no other prover."""
        tools = self.folder / prover
        tools.mkdir()
        (tools / prover).symlink_to(BUILD / "stand-ins" / prover)
        for tool in "sh", "grep", "ocamlfind":
            (tools / tool).symlink_to(shutil.which(tool))
        self.write(f"by_{prover}.v", HAMMERED)
        return self.output_of(shutil.which("coqc"), f"by_{prover}.v",
                              PATH=f"{tools}:/usr/libexec/coq-hammer")

    def test_coqhammer_finds_and_reconstructs_a_proof(self):
        for output in ThreadPoolExecutor().map(self.hammer_with, ["eprover", "vampire"]):
            self.assertRegex(output, r"(?s)(EProver|Vampire) succeeded.*Replace the hammer tactic")
            self.assertIn("ancestors_chain", output)
            self.assertNotIn("parents_age", output)

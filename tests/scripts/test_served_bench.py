"""scripts/bench --serve."""

from sandbox import PRIDE, Sandbox


class ServedBenchTest(Sandbox):
    def test_runs_are_judged_and_checked_as_single_ones(self) -> None:
        (self.folder / "a.ax").write_text("fof(a, axiom, p).")
        self.add("true.p", "include('a.ax').\nfof(goal, conjecture, p).")
        self.add("false.p", "include('a.ax').\nfof(goal, conjecture, q).", "CounterSatisfiable")
        self.add("bad.p", "fof(", "SyntaxError")
        report = self.call("--executable", PRIDE, "--serve", "--verify-proofs", "-t", "60")
        for part in ["solved 3 of 3", "includes read once", "2 of 2"]:
            self.assertIn(part, report)

    def test_slurm_has_no_server(self) -> None:
        self.add("true.p", "fof(goal, conjecture, $true).")
        self.assertIn("exclude", self.call("--executable", PRIDE, "--serve", "--slurm",
                                           exit_status=2))

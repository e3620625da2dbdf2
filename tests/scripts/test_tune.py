"""scripts/tune from the outside. Each search runs out of things to try long before its budget."""

import json
import subprocess
import sys
from pathlib import Path
from typing import Any

from sandbox import PRIDE, Sandbox

TOY = f"#!{sys.executable} -IS\n" + Path(__file__).with_name("toy_pride.py").read_text()


class TuneSandbox(Sandbox):
    script = "tune"

    def start_from(self, *agents: dict[str, Any]) -> list[str]:
        start = self.folder / "start.json"
        start.write_text(json.dumps({"version": 1, "agents": agents}))
        return ["--from", str(start)]

    def agents(self, prefix: str = "") -> list[dict[str, Any]]:
        return [agent for agent in json.loads(self.output.read_text())["agents"]
                if agent["name"].startswith(prefix)]

    @property
    def journal(self) -> Path:
        return self.folder / "output.journal.jsonl"


class ToyTest(TuneSandbox):
    def setUp(self) -> None:
        super().setUp()
        self.toy = ["--executable", self.program("toy", TOY),
                    *self.start_from({"name": "old", "options": {"idle": True}},
                                     {"name": "finder", "kind": "model", "share": 0.5})]

    def pose(self, name: str, needs: list[str], **more: list[str]) -> None:
        self.add(name, json.dumps({"needs": needs, "work": 1000, **more}))

    def test_options_that_change_no_work_are_dropped(self) -> None:
        for number in range(4):
            self.pose(f"{number}.p", ["saturation"])
        self.call(*self.toy, "--agents", "1")
        [agent] = self.agents("fo-")
        self.assertNotIn("options", agent)

    def test_it_finds_new_kinds_and_gives_them_only_options_that_they_read(self) -> None:
        for number in range(5):
            self.pose(f"{number}.p", ["sharp", "novel"])
        self.assertIn("Cross-validated gain: +5 problems", self.call(*self.toy, "--agents", "1"))
        [agent] = self.agents("fo-")
        self.assertEqual((agent["kind"], agent["options"]), ("novel", {"sharp": True}))
        self.assertNotIn('"novel", "options": {"idle"', self.journal.read_text())
        self.assertEqual(self.agents("finder"), [{"name": "finder", "kind": "model", "share": 0.5}])
        self.assertIn({"polymorphic": False, "higher_order": True},
                      [agent["when"] for agent in self.agents("old")])

    def test_a_problem_that_only_its_own_strategy_solves_is_no_cross_validated_gain(self) -> None:
        self.pose("a.p", ["sharp"])
        self.assertIn("Cross-validated gain: +0 problems", self.call(*self.toy))
        self.assertIn("sharp", self.agents("fo-")[0]["options"])

    def test_a_frozen_option_stays(self) -> None:
        self.pose("a.p", ["sharp"])
        self.call(*self.toy, "--freeze", "sharp")
        self.assertNotIn("sharp", self.output.read_text())

    def test_a_wrong_answer_bars_a_strategy_until_it_is_mended(self) -> None:
        self.pose("a.p", ["sharp"])
        self.pose("b.p", ["sharp"], trap=["sharp"])
        self.assertRegex(self.call(*self.toy, exit_status=1),
                         "WRONG on b.p .*Satisfiable, expected Theorem\n +barred: .*sharp")
        self.assertNotIn("sharp", self.output.read_text())
        self.pose("b.p", ["sharp"])
        self.call(*self.toy)
        self.assertIn("sharp", self.output.read_text())

    def test_the_agent_that_crashes_the_starting_portfolio_is_found_and_barred(self) -> None:
        self.pose("a.p", [])
        self.pose("b.p", [], crash=["idle"])
        self.assertRegex(self.call(*self.toy, exit_status=3), "CRASHED on b.p .*\n +barred: .*idle")
        self.assertNotIn("idle", self.output.read_text())

    def test_the_journal_serves_another_horizon_another_build_and_a_resumption(self) -> None:
        self.pose("a.p", ["sharp"])
        self.call(*self.toy)
        whole = self.journal.read_text()
        self.program("toy", TOY + "# rebuilt")
        self.assertIn("another build", self.call(*self.toy, "--budget", "0", "--horizon", "100G"))
        self.assertEqual(self.journal.read_text(), whole)
        self.assertIn("sharp", self.output.read_text())

        self.journal.write_text(whole.removesuffix('nd"}\n'))
        self.assertIn("resuming", self.call(*self.toy))
        self.assertEqual(self.journal.read_text().count('"survey"'), whole.count('"survey"'))


class PrideTest(TuneSandbox):
    def setUp(self) -> None:
        super().setUp()
        self.add("a.p", "fof(a, axiom, ![X]: p(X)). fof(goal, conjecture, p(c)).")
        self.pride = ["--executable", PRIDE]

    def test_pride_runs_the_tuned_portfolio(self) -> None:
        self.add("bad.p", "fof(")
        self.assertIn("bad.p is left out: SyntaxError", self.call(*self.pride))
        answer = subprocess.run([PRIDE, self.folder / "a.p", "--portfolio", self.output],
                                capture_output=True, text=True)
        self.assertIn("SZS status Theorem", answer.stdout)

    def test_a_server_gives_the_same_runs(self) -> None:
        def runs(*options: str) -> list[dict[str, Any]]:
            self.call(*self.pride, *self.start_from({"name": "plain"}), *options)
            records = map(json.loads, self.journal.read_text().splitlines())
            self.journal.unlink()
            return [each | {"cpu_seconds": 0} for each in records if each.get("type") == "survey"]

        served = runs("--serve")
        self.assertEqual(served[0]["outcome"], "solved")
        self.assertEqual(served, runs())

    def test_scrambled_copies_have_runs_of_their_own(self) -> None:
        self.add("b.p", "% A remark.\nfof(goal, conjecture, p => p).")
        start = self.start_from({"name": "plain"})
        self.call(*self.pride, *start)
        self.call(*self.pride, *start, "--competition", "3")
        [copy] = self.folder.glob("output.journal.jsonl.scrambled/*/b.p")
        self.assertRegex(copy.read_text(), r"^fof\(\w{11}, conjecture, (\w{11}) => \1\)\.\n$")
        for name in ['"b.p"', '"b.p#3"']:
            self.assertIn(name, self.journal.read_text())

    def test_cooperating_and_kept_agents_are_carried_over(self) -> None:
        carried: list[dict[str, Any]] = [
            {"name": "mine", "share": 2, "when": {"large": True}, "options": {"order": "lpo"}},
            {"name": "sharing", "share": 1, "options": {"publish_size": 6}},
        ]
        self.call(*self.pride, *self.start_from(*carried, {"name": "plain"}), "--keep", "m*")
        self.assertEqual(self.agents()[:2], carried)

    def test_importers_are_copies_and_are_made_anew(self) -> None:
        stale = {"name": "old-importer-1", "options": {"import_size": 3}}
        self.call(*self.pride, *self.start_from({"name": "plain"}, stale), "--importers", "1")
        importers = [agent for agent in self.agents() if "import_size" in agent.get("options", {})]
        self.assertIn("publish_size", self.output.read_text())
        self.assertGreater(len(importers), 0)
        self.assertNotIn("old-importer-1", [agent["name"] for agent in importers])

    def test_bad_input_is_refused(self) -> None:
        for arguments, message in [
            (self.start_from({"name": "a", "options": {"spliting": True}}), "start.json"),
            (["--keep", "absent"], "no agent of the starting portfolio matches 'absent'"),
            (["--branch", "huge"], "--branch: 'huge' is none of"),
            (["--horizon", "5s"], "expected work units"),
            (["--journal", str(self.list_file)], "list.tsv:1: not a pride-tune journal"),
            (["--budget", "0"], "nothing to write"),
            (["--executable", "true"], "did not print pride's schema"),
        ]:
            with self.subTest(message):
                self.assertIn(message, self.call(*self.pride, *arguments, exit_status=2))

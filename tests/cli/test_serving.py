"""Many goals over one reading of a theory: pride serve and pride batch."""

import json
import os
import signal
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

from test_command_line import CASES, ENDLESS, ROOT, pride
from test_findings import statuses

MEN = "fof(all, axiom, ![X]: (man(X) => mortal(X))). fof('it is', axiom, man(plato))."


def children_of(process):
    return [int(child) for task in Path(f"/proc/{process}/task").iterdir()
            for child in (task / "children").read_text().split()]


class ServeTest(unittest.TestCase):
    def start(self, *options):
        self.server = self.enterContext(subprocess.Popen(
            [os.environ["PRIDE"], "serve", *options], stdin=subprocess.PIPE,
            stdout=subprocess.PIPE, encoding="utf-8"))
        self.addCleanup(self.server.kill)

    def send(self, command, **request):
        print(json.dumps({"command": command, **request}), file=self.server.stdin, flush=True)

    def receive(self):
        return json.loads(self.server.stdout.readline())

    def ask(self, command, **request):
        self.send(command, **request)
        return self.receive()

    def status(self, goal, theory="men", **request):
        reply = self.ask("prove", theory=theory, text=f"fof(goal, conjecture, {goal}).", **request)
        return reply["status"]

    def start_with_men(self, *options):
        self.start(*options)
        self.assertEqual(self.ask("load", theory="men", text=MEN)["status"], "Success")

    def start_endless_goal(self, **request):
        """Returns once it has its process."""
        self.send("prove", theory="men", file=str(ENDLESS), **request)
        while not (goals := children_of(children_of(self.server.pid)[0])):
            pass
        return goals[0]

    def test_a_reply_is_a_report_with_the_id(self):
        self.start_with_men("-p")
        reply = self.ask("prove", id={"any": ["json"]}, theory="men", options={"core": True},
                         text="fof(more, axiom, mortal(plato) => p). fof(goal, conjecture, p).")
        self.assertEqual([reply[key] for key in ["protocol", "id", "version", "status", "used"]],
                         [1, {"any": ["json"]}, 1, "Theorem", ["all", "'it is'", "more", "goal"]])
        self.assertIn("SZS output start Refutation", reply["output"])
        self.assertIsNone(self.ask("prove", text=MEN, options={"proof": False})["output"])

    def test_nothing_of_one_goal_reaches_the_next(self):
        self.start_with_men()
        for text, status in [("fof(lie, axiom, $false).", "Unsatisfiable"),
                             ("tff(t, type, c: $int). tff(goal, conjecture, c = c).", "Theorem"),
                             ("fof(goal, conjecture, ", "SyntaxError"),
                             ("fof(goal, conjecture, man(man)).", "TypeError"),
                             ("fof(goal, conjecture, " + "~" * 10**6 + "p).", "InputError")]:
            self.assertEqual(self.ask("prove", theory="men", text=text)["status"], status)
            self.assertEqual(self.status("mortal(c)"), "CounterSatisfiable")

    def test_an_axiom_that_is_not_chosen_says_nothing_by_what_it_mentions(self):
        self.start()
        self.ask("load", theory="objects",
                 text='fof(one, axiom, ![X,Y]: X = Y). fof(two, axiom, p("a") | p("b")).')
        self.assertEqual(self.status("q", "objects"), "ContradictoryAxioms")
        self.assertEqual(self.status("q", "objects", axioms=["one"]), "CounterSatisfiable")
        self.ask("load", theory="local", text="""tff(a, axiom, p(c)). tff(s, logic, $modal == [
            $domains == $varying, $designation == $rigid, $terms == $local,
            $modalities == $modal_system_K]).""")
        goal = {"theory": "local", "text": "tff(g, conjecture, ?[X]: [.] ?[Y]: X = Y)."}
        self.assertEqual(self.ask("prove", **goal)["status"], "Theorem")
        self.assertEqual(self.ask("prove", axioms=[], **goal)["status"], "CounterSatisfiable")

    def test_goals_with_different_libraries_share_nothing(self):
        folder = Path(self.enterContext(tempfile.TemporaryDirectory()))
        (folder / "x.ax").write_text("include('y.ax').")
        (folder / "goal.p").write_text("include('x.ax'). fof(goal, conjecture, p).")
        self.start()
        for name, status in ("p", "Theorem"), ("q", "CounterSatisfiable"):
            (folder / name).mkdir()
            (folder / name / "y.ax").write_text(f"fof(a, axiom, {name}).")
            reply = self.ask("prove", file=str(folder / "goal.p"), library=str(folder / name))
            self.assertEqual(reply["status"], status)

    def test_a_limit_ends_one_goal_only(self):
        self.start_with_men()
        for options, status in [({"timeout": 0.05}, "Timeout"), ({"memory-limit": 1}, "MemoryOut"),
                                ({"work-limit": 1000}, "ResourceOut")]:
            reply = self.ask("prove", theory="men", file=str(ENDLESS), options=options)
            self.assertEqual(reply["status"], status)
            self.assertEqual(self.status("mortal(plato)"), "Theorem")

    def test_so_does_the_death_of_its_process(self):
        self.start_with_men()
        os.kill(self.start_endless_goal(id=7), signal.SIGKILL)
        reply = self.receive()
        self.assertEqual((reply["id"], reply["status"]), (7, "Error"))
        self.assertEqual(self.status("mortal(plato)"), "Theorem")

    def test_running_and_waiting_goals_can_be_cancelled(self):
        self.start_with_men()
        self.start_endless_goal(id="running")
        self.send("prove", id="waiting", theory="men", file=str(ENDLESS))
        for name in ["waiting", "running"]:
            self.send("cancel", id="cancel", request=name)
            replies = {reply["id"]: reply for reply in [self.receive(), self.receive()]}
            self.assertEqual((replies["cancel"]["status"], replies[name]["status"],
                              replies[name]["stopped_by"]), ("Success", "Timeout", "cancel"))

    def test_jobs_run_side_by_side_and_a_signal_ends_them(self):
        self.start_with_men("--jobs", "2")
        self.start_endless_goal(id="slow")
        self.assertEqual(self.status("mortal(plato)"), "Theorem")
        self.server.terminate()
        self.assertEqual(self.receive()["id"], "slow")
        self.assertEqual(self.server.wait(), 1)

    def test_axioms_can_be_chosen(self):
        self.start_with_men()
        self.assertEqual(self.status("mortal(plato)", axioms=["all", "it is"]), "Theorem")
        self.assertEqual(self.status("mortal(plato)", axioms=["all"]), "CounterSatisfiable")
        self.assertEqual(self.status("man(c) => mortal(c)", axioms=["al"]), "InputError")

    def test_theories_come_and_go(self):
        self.start_with_men()
        self.ask("load", theory="modal", text="tff(a, hypothesis, {$box} @ (p)).",
                 options={"logic": "T"})
        self.assertEqual(self.status("p", "modal"), "Theorem")
        self.assertEqual(self.status("p", "modal", options={"logic": "K"}), "CounterSatisfiable")
        self.assertEqual(self.ask("unload", theory="men")["status"], "Success")
        self.assertEqual(self.status("mortal(plato)"), "UsageError")
        self.assertEqual(self.ask("load", theory="modal", text="fof(")["status"], "SyntaxError")
        self.assertEqual(self.status("p", "modal"), "InputError")

    def test_a_bad_request_is_refused_with_its_cause(self):
        lines = [('{"id": 1', "parse error"), ("[]", "an object"), ('{"id": 1}', '"command"'),
                 ('{"command": "proof"}', '"prove"'), ('{"protocol": 2}', "version 1"),
                 ('{"command": "prove", "file": "-"}', "standard input"),
                 ('{"command": "prove", "text": "", "options": {"timeout": -1}}', "--timeout"),
                 ('{"command": "prove", "text": "", "options": {"trace": "x"}}', "trace"),
                 ('{"command": "prove", "text": "", "arguments": ["--each"]}', "--each"),
                 ('{"command": "prove", "text": ""}', "no formulas"),
                 ('{"command": "cancel"}', '"request"')]
        for line, cause in lines:
            with self.subTest(line):
                done = pride("serve", text=line)
                self.assertEqual(done.returncode, 0)
                self.assertIn(json.loads(done.stdout)["status"], ["UsageError", "InputError"])
                self.assertIn(cause, json.loads(done.stdout)["message"])

    def test_a_client_may_write_all_before_it_reads(self):
        self.start_with_men()
        padding = "x" * 5000
        for number in range(100):
            self.send("prove", id=[number, padding], theory="men",
                      text="fof(c, conjecture, $true).")
        self.send("unload", theory="men")
        self.server.stdin.close()
        replies = [json.loads(line) for line in self.server.stdout]
        self.assertEqual([each["id"][0] for each in replies if each["status"] == "Theorem"],
                         list(range(100)))
        self.assertEqual(self.server.wait(), 0)

    def test_the_example_client_works(self):
        done = subprocess.run([sys.executable, ROOT / "examples" / "serve_client.py",
                               os.environ["PRIDE"]], capture_output=True, text=True)
        self.assertEqual(done.stdout.split(), ["Success", "Theorem", "CounterSatisfiable"])


class BatchTest(unittest.TestCase):
    def setUp(self):
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))

    def write(self, files):
        for name, text in files.items():
            (self.folder / name).parent.mkdir(exist_ok=True)
            (self.folder / name).write_text(text)

    def test_a_batch_goes_exactly_as_single_runs_do(self):
        self.write({"a.ax": "fof(a, axiom, ![X]: (p(X) => q(f(X)))). fof(d, axiom, r <=> p(c)).",
                    "b.ax": "fof(b, axiom, p(c)). fof(e, definition, c = g(k)).",
                    "box.ax": "tff(m, axiom, {$box} @ (s)).", "bad.ax": "fof("})
        logic = "tff(l, logic, $modal == [$domains == $constant, $designation == $rigid, " \
                "$modalities == $modal_system_T])."
        for number, (includes, rest) in enumerate([
            ("a b", "fof(g, conjecture, q(f(g(k))))."), ("a", "fof(g, conjecture, r)."),
            ("a b", "fof(g, question, ?[X]: q(X))."), ("a b box", logic + "tff(g, conjecture, s)."),
            ("a bad", "fof(g, conjecture, r)."), ("b a", "fof(g, conjecture, r)."),
            ("a", logic + "tff(g, conjecture, {$box} @ (r => p(c)))."), ("a b", ""), ("", ""),
        ]):
            text = "".join(f"include('{name}.ax').\n" for name in includes.split())
            self.write({f"{number}.p": text + rest})
        self.write({path.name: path.read_text() for path in CASES.glob("c*.p")})
        options = ["--cores", "1", "--work-limit", "2000000", "-p", "--statistics"]
        done = pride("batch", self.folder, "--jobs", "2", *options)
        singles = [pride(path, *options) for path in sorted(self.folder.glob("*.p"))]
        self.assertEqual(done.stdout, "".join(single.stdout for single in singles))
        self.assertCountEqual(done.stderr.splitlines(),
                              "".join(single.stderr for single in singles).splitlines())
        self.assertEqual(done.returncode, 2)

    def test_an_include_is_read_once(self):
        self.write({"a.ax": "fof(a, axiom, p).", "1.p": "include('a.ax'). fof(g, conjecture, p).",
                    "2.p": "include('a.ax'). fof(g, conjecture, q)."})
        done = pride("batch", self.folder, "-v", "3")
        self.assertEqual(done.stderr.count("loading"), 1)

    def test_a_list_names_its_problems_and_its_library(self):
        self.write({"axioms/a.ax": "fof(a, axiom, p).",
                    "goals/z.p": "include('axioms/a.ax'). fof(g, conjecture, p).",
                    "list.tsv": "\ufeffstatus\tproblem\r\n?\tgoals/z.p\r\n\r\n?\tgone.p\r\n",
                    "bad.tsv": "goals/z.p\n"})
        self.assertEqual(statuses(pride("batch", self.folder / "list.tsv").stdout),
                         [("Theorem", "z.p"), ("InputError", "gone.p")])
        done = pride("batch", self.folder / "bad.tsv")
        self.assertEqual(statuses(done.stdout), [("InputError", "bad.tsv")])
        self.assertIn("bad.tsv:1:1: expected", done.stderr)

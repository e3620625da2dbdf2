"""What a run tells besides its status: JSON, the trace, messages, the live line and the help."""

import contextlib
import fcntl
import json
import os
import re
import struct
import termios
from collections import Counter

from test_command_line import ENDLESS, THEOREM, ProgramTest, pride
from test_limits import FOR_EVER, RunningTest, report

ERASE = "\r\033[K"


class JsonTest(RunningTest):
    def test_a_proof_comes_with_its_statistics(self) -> None:
        result = report("-", "-p", "--statistics", text=THEOREM)
        self.assertEqual(list(result), [
            "version", "problem", "status", "stopped_by", "message", "output", "wall_seconds",
            "cpu_seconds", "peak_resident_bytes", "winner", "agents", "features"])
        self.assertEqual(list(result.values())[:5], [1, "-", "Theorem", None, None])
        [winner] = [agent for agent in result["agents"] if agent["name"] == result["winner"]]
        self.assertGreater(winner["work"], 0)
        self.assertIn("status Verified", self.check(THEOREM, result["output"]).stdout)

    def test_a_timeout_has_no_winner(self) -> None:
        result = report(ENDLESS, "-t", "0.05")
        self.assertEqual((result["status"], result["stopped_by"], result["winner"]),
                         ("Timeout", "wall-clock limit", None))

    def test_errors_are_json_too(self) -> None:
        for arguments, status, message in [(["-"], "SyntaxError", "<stdin>:1:"),
                                           (["--frobnicate"], "UsageError", "--frobnicate")]:
            with self.subTest(status):
                result = report(*arguments, text="fof(a")
                self.assertEqual(result["status"], status)
                self.assertIn(message, result["message"])

    def test_any_bytes_may_be_in_the_path(self) -> None:
        path = self.write(os.fsdecode(b'"\\\n\x01\xff\xc3\xa9.p'), THEOREM)
        result = report(path, "-p")
        self.assertEqual(result["status"], "Theorem")
        self.assertEqual(result["problem"], f'{self.folder}/"\\\n\x01\ufffd\u00e9.p')


class TraceTest(RunningTest):
    def test_the_slices_add_up_to_each_agents_work(self) -> None:
        agents = [{"name": name} for name in "abc"]
        portfolio = self.write("three.json", json.dumps({"version": 1, "agents": agents}))
        trace = self.folder / "trace.json"
        result = report(ENDLESS, "--portfolio", portfolio, "--cores", "2", "--trace", trace,
                        "--work-limit", "3000000")
        work: Counter[str] = Counter()
        busy_until = {0: 0, 1: 0}
        for event in json.loads(trace.read_text())["traceEvents"][1:]:
            work[event["name"]] += event["args"]["work"]
            self.assertGreaterEqual(event["ts"], busy_until[event["tid"]])
            busy_until[event["tid"]] = event["ts"] + event["dur"]
        self.assertEqual(work, {agent["name"]: agent["work"] for agent in result["agents"]})

    def test_it_is_whole_when_the_watchdog_ends_the_run(self) -> None:
        trace = self.folder / "trace.json"
        run = self.start("-", *FOR_EVER, "--trace", trace, "-v", "3")
        self.wait_for_phase(run, "reading")
        run.terminate()
        self.end_of(run)
        self.assertIn("traceEvents", json.loads(trace.read_text()))

    def test_a_bad_place_is_refused(self) -> None:
        problem = self.write("easy.p", THEOREM)
        for path, cause in [(self.folder, "Is a directory"), (problem, "would overwrite")]:
            answer = self.answer(problem, "--trace", path)
            self.assertEqual(answer.status, "UsageError")
            self.assertIn(cause, answer.complaint)
        self.assertEqual(problem.read_text(), THEOREM)


class StandardErrorTest(RunningTest):
    def on_terminal(self, *options: str, until: str | None = None, term: str = "xterm") -> str:
        """What an endless search writes to a terminal of 60 columns."""
        ours, theirs = os.openpty()
        self.addCleanup(os.close, ours)
        fcntl.ioctl(theirs, termios.TIOCSWINSZ, struct.pack("4H", 24, 60, 0, 0))
        run = self.start(ENDLESS, "--cores", "1", *options, stderr=theirs,
                         env=os.environ | {"TERM": term})
        os.close(theirs)
        screen = ""
        with contextlib.suppress(OSError):  # the end of a terminal's output
            while chunk := os.read(ours, 4096):
                screen += chunk.decode()
                if until is not None and until in screen:
                    run.terminate()
        self.assertEqual(self.end_of(run)[1], f"% SZS status Timeout for {ENDLESS.name}\n")
        return screen

    def test_a_terminal_gets_a_live_line_that_is_erased_at_the_end(self) -> None:
        screen = self.on_terminal(until="agents")
        self.assertRegex(screen, r"\d\.\d s  \d+ MB  searching  \d+ clauses  \d+ agents: \S")
        self.assertTrue(screen.endswith(ERASE))
        self.assertNotIn("\n", screen)
        self.assertLess(max(len(line.rstrip("\r")) for line in screen.split(ERASE)), 60)

    def test_nobody_else_gets_one(self) -> None:
        self.assertEqual(self.answer(ENDLESS, "--cores", "1", "-t", "0.3").complaint, "")
        self.assertEqual(self.on_terminal("-t", "0.3", "-v", "1"), "")
        self.assertEqual(self.on_terminal("-t", "0.3", term="dumb"), "")

    def test_each_level_of_verbosity_adds_its_messages(self) -> None:
        first_levels = {"is left out": 1, "s: searching": 3, " finished": 4, " started": 5,
                        " units on core 0": 6}
        for level in range(7):
            complaint = self.answer("-", "-v", str(level), "--cores", "1", "--atp", "e=",
                                    text=THEOREM).complaint
            for message, first in first_levels.items():
                with self.subTest(message, level=level):
                    self.assertEqual(message in complaint, level >= first)

    def test_errors_are_never_silent(self) -> None:
        self.assertIn("missing.p", self.answer("missing.p", "-v", "0").complaint)


class HelpTest(ProgramTest):
    def test_the_short_help_fits_a_screen(self) -> None:
        lines = pride("--help").stdout.splitlines()
        self.assertLess(len(lines), 24)
        self.assertLess(max(map(len, lines)), 80)

    def test_the_full_help_has_a_regular_layout(self) -> None:
        self.assertRegex(pride("--help-all").stdout,
                         r"\A(.+\n)+\n(.+\n)+(\n\S.*:\n(  \S.*\n(      \S.*\n)+)+)+\Z")

    def test_it_gives_every_strategy_option_with_a_default_that_can_be_set(self) -> None:
        text = pride("--help-all").stdout.partition("\nStrategy options")[2]
        defaults = re.findall(r"(?ms)^  (\w+)=.*?\(default:\s+(\S+)\)$", text)
        self.assertIn(("order", "kbo"), defaults)
        self.assertEqual(len(defaults), len(re.findall(r"(?m)^  \S", text)))
        settings = [f"--set={name}={value}" for name, value in defaults]
        self.assertEqual(self.answer("-", *settings, text=THEOREM).status, "Theorem")

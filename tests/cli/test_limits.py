"""Limits, signals and output that fails. Without the behaviour, most of these would never end."""

import fcntl
import json
import os
import resource
import signal
import subprocess
import sys
from pathlib import Path
from typing import Any

from test_command_line import CASES, ENDLESS, THEOREM, pride
from test_external_provers import FORKS, ExternalTest, eventually

FOR_EVER = ["-t", "100000"]
SIGNALS = [signal.SIGALRM, signal.SIGXCPU, signal.SIGTERM, signal.SIGINT]
MEGABYTE = 1 << 20


def report(*arguments: str | Path, text: str = "") -> Any:
    return json.loads(pride(*arguments, "--json", text=text).stdout)


class RunningTest(ExternalTest):
    def start(self, *arguments: str | Path, **streams: Any) -> subprocess.Popen[str]:
        """Its standard input stays open."""
        streams = dict.fromkeys(["stdin", "stdout", "stderr"], subprocess.PIPE) | streams
        run = self.enterContext(
            subprocess.Popen([os.environ["PRIDE"], *arguments], text=True, **streams))
        self.addCleanup(run.kill)
        return run

    def end_of(self, run: subprocess.Popen[str]) -> tuple[int, str, str]:
        run.wait(120)
        output, complaint = (pipe.read() if pipe else "" for pipe in (run.stdout, run.stderr))
        return run.returncode, output, complaint

    def wait_for_phase(self, run: subprocess.Popen[str], phase: str) -> None:
        """Needs `-v 3`."""
        assert run.stderr is not None
        self.assertTrue(any(line.endswith(f": {phase}\n") for line in run.stderr))

    def full_pipe(self) -> int:
        reading, writing = os.pipe()
        self.addCleanup(os.close, reading)
        self.addCleanup(os.close, writing)
        os.write(writing, bytes(fcntl.fcntl(writing, fcntl.F_GETPIPE_SZ)))
        return writing


class TimeTest(RunningTest):
    def test_the_limit_holds_while_input_is_blocked(self) -> None:
        os.mkfifo(self.folder / "pipe")
        for arguments in [["-"], ["check", str(ENDLESS), "-"],
                          [str(ENDLESS), "--trace", str(self.folder / "pipe")]]:
            with self.subTest(arguments):
                code, output, _ = self.end_of(self.start(*arguments, "-t", "0.05"))
                self.assertRegex(output, r"\A% SZS status Timeout for \S+\n\Z")
                self.assertEqual(code, 1)

    def test_the_limit_holds_while_output_is_blocked(self) -> None:
        run = self.start(self.write("easy.p", THEOREM), "-t", "0.2", stdout=self.full_pipe())
        code, _, complaint = self.end_of(run)
        self.assertIn("cannot write the output", complaint)
        self.assertEqual(code, 1)

    def test_the_limit_holds_while_standard_error_is_blocked(self) -> None:
        run = self.start(ENDLESS, "-v", "6", "-t", "0.05", stderr=self.full_pipe())
        self.assertEqual(self.end_of(run)[:2], (1, f"% SZS status Timeout for {ENDLESS.name}\n"))

    def test_the_cpu_limit_ends_an_endless_search(self) -> None:
        result = report(ENDLESS, *FOR_EVER, "--cpu-limit", "0.1")
        self.assertEqual((result["status"], result["stopped_by"]), ("Timeout", "CPU limit"))

    def test_waiting_costs_no_cpu_time(self) -> None:
        output = self.end_of(self.start("-", "-t", "0.4", "--cpu-limit", "0.3", "--json"))[1]
        self.assertEqual(json.loads(output)["stopped_by"], "wall-clock limit")

    def test_the_cpu_time_of_a_provers_descendants_counts(self) -> None:
        # Its own limit ends the prover, and so the run, long before pride itself has had as much.
        spins = self.stand_in("ulimit -t 2; (while :; do :; done); exit")
        result = report(ENDLESS, *FOR_EVER, "--cpu-limit", "0.4", "-e", "e=1000", spins,
                        "--portfolio", self.portfolio("e"))
        self.assertEqual(result["stopped_by"], "CPU limit")


class MemoryTest(RunningTest):
    def test_agents_are_retired_and_the_search_goes_on(self) -> None:
        options = [str(ENDLESS), *FOR_EVER, "--cores", "2", "--work-limit", "60000000"]
        limit = report(*options)["peak_resident_bytes"] * 3 // 4 // MEGABYTE
        result = report(*options, "--memory-limit", str(limit))
        self.assertEqual(result["status"], "ResourceOut")
        self.assertIn("retired", [agent["state"] for agent in result["agents"]])
        self.assertLess(result["peak_resident_bytes"], 1.1 * limit * MEGABYTE)

    def test_the_limit_holds_while_reading(self) -> None:
        run = self.start("-", *FOR_EVER, "--memory-limit", "20")
        assert run.stdin is not None
        os.write(run.stdin.fileno(), b" " * 40 * MEGABYTE)
        self.assertEqual(self.end_of(run)[:2], (1, "% SZS status MemoryOut for stdin\n"))

    def test_a_huge_normal_form_ends_cleanly(self) -> None:
        answer = self.answer(CASES / "huge_normal_form.p", "--memory-limit", "50", "-t", "1")
        self.assertIn(answer.status, {"ResourceOut", "MemoryOut", "Timeout"})

    def test_a_small_address_space_means_fewer_threads(self) -> None:
        run = self.start(ENDLESS, "--cores", "16", "--work-limit", "10000000",
                         preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_AS, (2**31, 2**31)))
        self.assertIn("status ResourceOut", self.end_of(run)[1])

    def test_the_memory_of_a_prover_counts(self) -> None:
        program = self.write("hoard.py", "import time\nheld = []\nfor _ in range(200):\n"
                                         " held.append(b'x' * 2**20); time.sleep(0.002)\n")
        hoards = self.stand_in(f"{sys.executable} {program}")
        answer = self.alone("e", THEOREM, hoards, "--memory-limit", "60")
        self.assertEqual(answer.status, "MemoryOut")


class SignalTest(RunningTest):
    def test_each_signal_gives_one_status_line(self) -> None:
        for number in SIGNALS:
            for problem, phase in [(str(ENDLESS), "searching"), ("-", "reading")]:
                with self.subTest(number.name, phase=phase):
                    run = self.start(problem, *FOR_EVER, "-v", "3")
                    self.wait_for_phase(run, phase)
                    run.send_signal(number)
                    run.send_signal(number)
                    code, output, _ = self.end_of(run)
                    self.assertRegex(output, r"\A% SZS status Timeout for \S+\n\Z")
                    self.assertEqual(code, 1)

    def test_json_names_the_signal(self) -> None:
        run = self.start(ENDLESS, *FOR_EVER, "-v", "3", "--json")
        self.wait_for_phase(run, "searching")
        run.send_signal(signal.SIGXCPU)
        result = json.loads(self.end_of(run)[1])
        self.assertEqual((result["status"], result["stopped_by"]), ("Timeout", "SIGXCPU"))

    def test_no_file_or_process_is_left(self) -> None:
        scratch = self.folder / "scratch"
        scratch.mkdir()

        def pids() -> list[str]:
            return [pid for path in self.folder.glob("*.pids") for pid in path.read_text().split()]

        run = self.start(ENDLESS, "--portfolio", self.portfolio("e"), self.stand_in(FORKS + "wait"),
                         env=os.environ | {"TMPDIR": str(scratch)})
        self.assertTrue(eventually(lambda: len(pids()) == 3))
        run.terminate()
        self.assertEqual(self.end_of(run), (1, f"% SZS status Timeout for {ENDLESS.name}\n", ""))
        self.assertFalse(list(scratch.iterdir()))
        self.assertFalse([pid for pid in pids() if Path("/proc", pid).exists()])


class FailedOutputTest(RunningTest):
    def test_lost_output_is_no_success(self) -> None:
        reading, closed_pipe = os.pipe()
        os.close(reading)
        self.addCleanup(os.close, closed_pipe)
        easy = str(self.write("easy.p", THEOREM))
        ways: dict[str, dict[str, Any]] = {
            "Broken pipe": {"stdout": closed_pipe},
            "No space left": {"stdout": self.enterContext(open("/dev/full", "w"))},
            "Bad file descriptor": {"preexec_fn": lambda: os.close(1)},
            "File too large": {
                "stdout": self.enterContext(open(self.folder / "out", "w")),
                "preexec_fn": lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (5, 5))},
        }
        for cause, streams in ways.items():
            for arguments in [[easy, "-p"], [easy, "--json", "--trace", os.devnull], ["--help"]]:
                with self.subTest(cause, arguments=arguments):
                    code, _, complaint = self.end_of(self.start(*arguments, **streams))
                    self.assertIn("cannot write the output: " + cause, complaint)
                    self.assertEqual(code, 1)

    def test_a_lost_trace_is_no_success(self) -> None:
        done = pride("-", "--trace", "/dev/full", text=THEOREM)
        self.assertEqual((done.returncode, done.stdout), (1, "% SZS status Theorem for stdin\n"))
        self.assertIn("cannot write the trace: No space left", done.stderr)

    def test_closed_input_is_not_mistaken_for_another_file(self) -> None:
        output = self.end_of(self.start("-", preexec_fn=lambda: os.close(0)))[1]
        self.assertEqual(output, "% SZS status InputError for stdin\n")

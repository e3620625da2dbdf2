"""Has `pride serve` do the runs, so that problems share the reading of what they include."""

import json
import re
import subprocess
import threading
import time
from pathlib import Path

from benchmarking import szs
from benchmarking.json_lines import Record
from benchmarking.processes import Execution, Supervisor

_INCLUDE = re.compile(rb"^include\(('[^']*')", re.MULTILINE)
_COUNTS = ["work", "generated", "processed", "lemmas_in", "lemmas_out"]
# A server loads the includes under the same limits, before the run itself.
_LOADING_FACTOR = 3


def includes_of(problem: Path) -> list[bytes]:
    """Runs that are sorted by this share the most."""
    return _INCLUDE.findall(problem.read_bytes())


class ServingSupervisor(Supervisor):
    """Each thread has a server of its own for each build of pride."""

    def __init__(self) -> None:
        super().__init__()
        self._servers: dict[tuple[int, str], subprocess.Popen[str]] = {}

    def prove(self, command: list[str], environment: dict[str, str], seconds: float,
              cpu_seconds: int | None = None) -> Execution:
        program, problem, *arguments = command
        request = {"protocol": 1, "command": "prove", "file": problem, "arguments": arguments,
                   "library": environment.get("TPTP", ""),
                   "options": {"cpu-limit": cpu_seconds} if cpu_seconds else {}}
        server = self._server(program)
        assert server.stdin and server.stdout
        start = time.monotonic()
        with self.watching(server.pid, _LOADING_FACTOR * seconds):
            print(json.dumps(request), file=server.stdin, flush=True)
            line = server.stdout.readline()
        if line:
            return _execution(json.loads(line), "--statistics" in arguments)
        waited = time.monotonic() - start
        return Execution("", "the server has ended", server.wait(), waited >= seconds, waited, 0, 0)

    def stop(self) -> None:
        super().stop()
        for server in list(self._servers.values()):
            server.kill()
            server.wait()

    def _server(self, program: str) -> subprocess.Popen[str]:
        key = threading.get_ident(), program
        if key not in self._servers or self._servers[key].poll() is not None:
            self._servers[key] = subprocess.Popen(
                [program, "serve"], stdin=subprocess.PIPE, stdout=subprocess.PIPE,
                stderr=subprocess.DEVNULL, encoding="utf-8", process_group=0)
        return self._servers[key]


def _execution(reply: Record, has_statistics: bool) -> Execution:
    """What a single run would have printed."""
    status = reply["status"]
    output = f"% SZS status {status} for {Path(reply['problem'] or '').name}\n"
    output += reply["output"] or ""
    if has_statistics:
        output += _statistics(reply)
    exit_status = 0 if status in szs.SETTLED else 2 if status in szs.FAILED else 1
    return Execution(output, reply["message"] or "", exit_status, False, reply["wall_seconds"],
                     reply["cpu_seconds"], reply["peak_resident_bytes"] >> 10)


def _statistics(reply: Record) -> str:
    lines = [" ".join(["% features:", *reply["features"]])] if "features" in reply else []
    lines += [" ".join(["%", agent["name"], *(str(agent[count]) for count in _COUNTS)])
              for agent in reply["agents"] if agent["work"]]
    return "\n".join([*lines, f"% winner: {reply['winner'] or 'none'}\n"])

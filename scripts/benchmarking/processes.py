"""Runs commands under a deadline, measures them, and leaves none of their processes behind."""

import contextlib
import os
import resource
import signal
import tempfile
import threading
import time
from collections.abc import Iterator
from dataclasses import dataclass
from typing import IO


@dataclass(frozen=True)
class Execution:
    output: str
    errors: str
    exit_status: int  # minus the number of the signal, if one ended it
    killed: bool  # at the deadline
    wall_seconds: float
    cpu_seconds: float
    peak_memory_kb: int

    @property
    def last_error(self) -> str:
        return self.errors.strip().rpartition("\n")[2]


class Supervisor:
    """Any number of threads may run commands through one supervisor."""

    def __init__(self) -> None:
        self._lock = threading.Lock()
        self._groups: set[int] = set()
        self._stopped = False

    def run(self, command: list[str], environment: dict[str, str], seconds: float,
            cpu_seconds: int | None = None) -> Execution:
        """SIGKILL comes after `seconds` of wall clock, and SIGXCPU after `cpu_seconds`."""
        # Files, unlike pipes, never fill up, and a stray child cannot keep their reader waiting.
        with tempfile.TemporaryFile() as output, tempfile.TemporaryFile() as errors:
            start = time.monotonic()
            leader = _spawn(command, environment, output, errors)
            with self.watching(leader, seconds):
                if cpu_seconds is not None:
                    _limit_cpu(leader, cpu_seconds)
                # Until the leader is reaped, no other group can take its id.
                os.waitid(os.P_PID, leader, os.WEXITED | os.WNOWAIT)
                wall_seconds = time.monotonic() - start
            _kill(leader)
            _, wait_status, usage = os.wait4(leader, 0)
            exit_status = os.waitstatus_to_exitcode(wait_status)
            return Execution(
                output=_text(output),
                errors=_text(errors),
                exit_status=exit_status,
                killed=exit_status == -signal.SIGKILL and wall_seconds >= seconds,
                wall_seconds=wall_seconds,
                cpu_seconds=usage.ru_utime + usage.ru_stime,
                peak_memory_kb=usage.ru_maxrss,
            )

    def prove(self, command: list[str], environment: dict[str, str], seconds: float,
              cpu_seconds: int | None = None) -> Execution:
        """The same for a command that is pride, a problem and options."""
        return self.run(command, environment, seconds, cpu_seconds)

    def stop(self) -> None:
        """Kills the commands that are running, and any that start later."""
        with self._lock:
            self._stopped = True
            for group in self._groups:
                _kill(group)

    @contextlib.contextmanager
    def watching(self, group: int, seconds: float) -> Iterator[None]:
        """Kills the process group at the deadline, or when the supervisor stops."""
        with self._lock:
            self._groups.add(group)
            deadline = threading.Timer(0 if self._stopped else seconds, _kill, [group])
        deadline.start()
        try:
            yield
        finally:
            deadline.cancel()
            deadline.join()
            with self._lock:
                self._groups.remove(group)


def _spawn(
    command: list[str], environment: dict[str, str], output: IO[bytes], errors: IO[bytes]
) -> int:
    streams = [
        (os.POSIX_SPAWN_OPEN, 0, os.devnull, os.O_RDONLY, 0),
        (os.POSIX_SPAWN_DUP2, output.fileno(), 1),
        (os.POSIX_SPAWN_DUP2, errors.fileno(), 2),
    ]
    ignored_by_python = [signal.SIGPIPE, signal.SIGXFSZ]
    return os.posix_spawn(command[0], command, environment, file_actions=streams, setpgroup=0,
                          setsigdef=ignored_by_python)


def _limit_cpu(process: int, seconds: int) -> None:
    # It is refused only where a tighter limit holds already.
    with contextlib.suppress(PermissionError):
        resource.prlimit(process, resource.RLIMIT_CPU, (seconds, seconds + 1))


def _kill(group: int) -> None:
    with contextlib.suppress(ProcessLookupError):
        os.killpg(group, signal.SIGKILL)


def _text(file: IO[bytes]) -> str:
    file.seek(0)
    return file.read().decode(errors="replace")

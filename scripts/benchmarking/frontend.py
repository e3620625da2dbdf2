"""What the command lines of scripts/bench, scripts/tune and scripts/train share."""

import argparse
import math
import re
import signal
import sys
import time
from collections.abc import Callable
from pathlib import Path

from benchmarking.backends import Backend, Local, TasksFailed
from benchmarking.slurm import Slurm

EXIT_WRONG = 1
EXIT_USAGE = 2
EXIT_CRASHED = 3
EXIT_UNFINISHED = 4
EXIT_INTERRUPTED = 130


def guarded(program: str, how_to_resume: str, body: Callable[[], int]) -> int:
    """Turns bad input, failed jobs and signals into a message and an exit status."""
    # The provers are in process groups of their own, which these signals do not reach.
    for ending in (signal.SIGTERM, signal.SIGHUP):
        if signal.getsignal(ending) is not signal.SIG_IGN:
            signal.signal(ending, signal.default_int_handler)
    try:
        return body()
    except (OSError, ValueError) as error:
        message, exit_status = str(error), EXIT_USAGE
    except TasksFailed as error:
        message, exit_status = f"{error}; {how_to_resume}", EXIT_UNFINISHED
    except KeyboardInterrupt:
        message, exit_status = f"interrupted; {how_to_resume}", EXIT_INTERRUPTED
    print(f"{program}: {message}", file=sys.stderr)
    return exit_status


def add_backend_options(parser: argparse.ArgumentParser, can_serve: bool = True) -> None:
    add = parser.add_argument_group("where to run").add_argument
    add("-j", "--jobs", type=count, default=1, metavar="N", help="runs at a time (default: 1)")
    parser.set_defaults(serve=False)
    if can_serve:
        add("--serve", action="store_true",
            help="run through 'pride serve', which reads includes once and leaves out their time")
    add("--slurm", action="store_true", help="run as Slurm job arrays")
    add("--sbatch", action="append", default=[], metavar="OPTION",
        help="pass this to sbatch, as in --sbatch=--partition=long; may be repeated")


def backend_for(options: argparse.Namespace, records: Path, cores: int) -> Backend:
    spool = records.with_name(records.name + ".slurm")
    if options.slurm and options.serve:
        raise ValueError("--serve and --slurm exclude each other")
    if options.slurm:
        return Slurm(spool, options.jobs, cores, options.sbatch)
    if options.sbatch:
        raise ValueError("--sbatch needs --slurm")
    if any(spool.glob("*")):
        raise ValueError(f"{spool} holds runs of Slurm jobs: add --slurm, or delete it")
    return Local(options.jobs, options.serve)


def duration(text: str) -> float:
    if not 0 < float(text) < math.inf:
        raise argparse.ArgumentTypeError("must be positive")
    return float(text)


def minutes(text: str) -> float:
    if not 0 <= float(text) < math.inf:
        raise argparse.ArgumentTypeError("must not be negative")
    return float(text)


def units(text: str) -> float:
    found = re.fullmatch(r"(\d+(?:\.\d+)?)([kMG]?)", text)
    amount = float(found[1]) * {"": 1, "k": 1e3, "M": 1e6, "G": 1e9}[found[2]] if found else 0
    if not 1e3 <= amount <= 1e15:
        raise argparse.ArgumentTypeError("expected work units from 1k up, as in 700M")
    return amount


def count(text: str) -> int:
    if int(text) < 1:
        raise argparse.ArgumentTypeError("must be at least 1")
    return int(text)


class Progress:
    """A line that a terminal rewrites in place, and that a log gets now and then."""

    def __init__(self) -> None:
        self._is_live = sys.stderr.isatty()
        self._pause = 0.2 if self._is_live else 30
        self._shown = time.monotonic()

    def show(self, text: str) -> None:
        if time.monotonic() - self._shown >= self._pause:
            self._shown = time.monotonic()
            print(f"\x1b[K{text}\r" if self._is_live else f"{text}\n", end="", file=sys.stderr)

    def clear(self) -> None:
        if self._is_live:
            print("\x1b[K", end="", file=sys.stderr, flush=True)

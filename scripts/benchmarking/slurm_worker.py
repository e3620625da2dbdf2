"""One element of a job array: performs the tasks in a file, and appends their records."""

import pickle
import signal
import sys
from pathlib import Path

from benchmarking import json_lines
from benchmarking.processes import Supervisor


def work(tasks: Path, records: Path) -> None:
    # To end a job, Slurm sends SIGCONT to all its processes and then SIGTERM. Leaving at the first
    # keeps a prover's answer to the second from being recorded as a timeout. A suspended job gets
    # SIGCONT too, and its clock is spoilt.
    for ending in (signal.SIGCONT, signal.SIGTERM):
        signal.signal(ending, lambda *_: sys.exit("the job was cancelled or suspended"))
    supervisor = Supervisor()
    with records.open("ab") as file:
        for number, task in pickle.loads(tasks.read_bytes()):
            json_lines.append(file, {"task": number, "record": task.perform(supervisor)})


if __name__ == "__main__":
    work(*map(Path, sys.argv[1:]))

"""Runs tasks as Slurm job arrays, through a folder that all nodes share.

Each array has a folder in the spool. Its element N performs the tasks in N.tasks and appends
their records to N.records. A task without a record has not run, whatever became of its job.
"""

import json
import math
import pickle
import shlex
import shutil
import subprocess
import sys
import tempfile
import time
from collections.abc import Sequence
from itertools import takewhile
from pathlib import Path

from benchmarking.backends import Receiver, Task, TasksFailed

ATTEMPTS = 3
# An element works this long at most, unless the array would grow past Slurm's default limit.
ELEMENT_SECONDS = 600
MOST_ELEMENTS = 1000
FIRST_PAUSE_SECONDS = 0.05
LONGEST_PAUSE_SECONDS = 5.0
# squeue fails while the controller restarts, and the jobs run on.
MOST_FAILED_QUERIES = 20


class Slurm:
    def __init__(self, spool: Path, jobs: int, cores: int, sbatch_options: list[str]) -> None:
        for program in ("sbatch", "squeue", "scancel"):
            if shutil.which(program) is None:
                raise ValueError(f"--slurm needs the program {program}")
        self._spool = spool.absolute()
        self._jobs = jobs
        self._sbatch_options = [f"--cpus-per-task={cores}", *sbatch_options]

    def recover(self, receive: Receiver) -> None:
        for folder in sorted(self._spool.glob("pride-*")):
            _Array(folder, receive).follow()
            shutil.rmtree(folder)
        self._remove_empty_spool()

    def run(self, tasks: Sequence[Task], receive: Receiver) -> None:
        waiting = dict(enumerate(tasks))
        for _ in range(ATTEMPTS):
            if not waiting:
                break
            self._spool.mkdir(parents=True, exist_ok=True)
            array = _Array(Path(tempfile.mkdtemp(prefix="pride-", dir=self._spool)), receive)
            array.submit(self._share_out(waiting), self._jobs, self._sbatch_options)
            array.follow()
            waiting = {number: waiting[number] for number in waiting.keys() - array.finished}
            complaint = array.complaint()
            shutil.rmtree(array.folder)
            if waiting:
                print(f"Slurm jobs ended with {len(waiting)} runs undone: {complaint}",
                      file=sys.stderr)
        self._remove_empty_spool()
        if waiting:
            raise TasksFailed(f"{len(waiting)} runs failed to finish in {ATTEMPTS} Slurm jobs each")

    def _share_out(self, tasks: dict[int, Task]) -> list[list[tuple[int, Task]]]:
        seconds = sum(task.most_seconds for task in tasks.values())
        wanted = max(self._jobs, math.ceil(seconds / ELEMENT_SECONDS))
        elements = min(wanted, len(tasks), MOST_ELEMENTS)
        numbered = sorted(tasks.items())
        return [numbered[element::elements] for element in range(elements)]

    def _remove_empty_spool(self) -> None:
        if self._spool.is_dir() and not any(self._spool.iterdir()):
            self._spool.rmdir()


class _Array:
    """The job has the name of its folder, so a later process can find it."""

    def __init__(self, folder: Path, receive: Receiver) -> None:
        self.folder = folder
        self.finished: set[int] = set()
        self._receive = receive
        self._selection = ["--me", f"--name={folder.name}"]

    def submit(self, elements: list[list[tuple[int, Task]]], jobs: int, options: list[str]) -> None:
        for element, tasks in enumerate(elements):
            (self.folder / f"{element}.tasks").write_bytes(pickle.dumps(tasks))
        seconds = max(sum(task.most_seconds for _, task in tasks) for tasks in elements)
        submission = _call([
            "sbatch", f"--time={math.ceil(seconds / 60) + 2}", *options, "--no-requeue",
            f"--job-name={self.folder.name}", f"--array=0-{len(elements) - 1}%{jobs}",
            "--output=/dev/null",
        ], self._batch_script())
        if submission.returncode != 0:
            shutil.rmtree(self.folder)
            raise TasksFailed(f"sbatch refused the job: {submission.stderr.strip()}")

    def follow(self) -> None:
        """Receives records until the job has left the queue. An interruption cancels it."""
        pause = FIRST_PAUSE_SECONDS
        failed_queries = 0
        try:
            while True:
                queue = _call(["squeue", "--noheader", "--format=%i", *self._selection])
                self._collect()
                if queue.returncode == 0 and not queue.stdout.strip():
                    return
                failed_queries = failed_queries + 1 if queue.returncode != 0 else 0
                if failed_queries == MOST_FAILED_QUERIES:
                    raise TasksFailed(f"squeue keeps failing: {queue.stderr.strip()}")
                time.sleep(pause)
                pause = min(1.2 * pause, LONGEST_PAUSE_SECONDS)
        except KeyboardInterrupt:
            _call(["scancel", *self._selection])
            raise

    def complaint(self) -> str:
        logs = (log.read_text(errors="replace").strip() for log in self.folder.glob("*.log"))
        return next(filter(None, logs), "they left no message").rpartition("\n")[2]

    def _batch_script(self) -> str:
        # Slurm would expand '%' and '\' in the path of --output, so the shell redirects.
        element = f'{shlex.quote(str(self.folder))}/"$SLURM_ARRAY_TASK_ID"'
        scripts = shlex.quote(str(Path(__file__).resolve().parents[1]))
        return (f"#!/bin/sh\nexport PYTHONPATH={scripts}\n"
                f"exec {shlex.quote(sys.executable)} -m benchmarking.slurm_worker"
                f" {element}.tasks {element}.records >{element}.log 2>&1\n")

    def _collect(self) -> None:
        for path in self.folder.glob("*.records"):
            # The size of the tally says how much has been received, to a later process too.
            with path.open("rb") as file, path.with_suffix(".tally").open("ab") as tally:
                file.seek(tally.tell())
                for line in takewhile(lambda line: line.endswith(b"\n"), file):
                    entry = json.loads(line)
                    self._receive(entry["record"])
                    self.finished.add(entry["task"])
                    tally.truncate(file.tell())


def _call(command: list[str], script: str = "") -> subprocess.CompletedProcess[str]:
    return subprocess.run(command, input=script, capture_output=True, text=True,
                          errors="surrogateescape")

"""Where tasks run. scripts/bench and scripts/tune see only this interface."""

from collections.abc import Callable, Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from queue import Empty, SimpleQueue
from typing import Protocol

from benchmarking.json_lines import Record
from benchmarking.problems import Problem
from benchmarking.processes import Supervisor
from benchmarking.serving import ServingSupervisor, includes_of

Receiver = Callable[[Record], None]


class Task(Protocol):
    """Must survive pickling, since it may run on another machine."""

    @property
    def problem(self) -> Problem:
        """The one that it runs a prover on."""

    @property
    def most_seconds(self) -> float:
        """The wall clock that it may need on an idle machine."""

    def perform(self, supervisor: Supervisor) -> Record:
        """The record must make sense without the task: a later process may receive it."""


class Backend(Protocol):
    def recover(self, receive: Receiver) -> None:
        """Hands over what tasks of an interrupted process have finished since."""

    def run(self, tasks: Sequence[Task], receive: Receiver) -> None:
        """Calls `receive`, on the caller's thread, once for each task as it ends."""


class TasksFailed(Exception):
    """Some tasks could not be run. That says nothing about their problems."""


class Local:
    def __init__(self, jobs: int, is_served: bool = False) -> None:
        self._jobs = jobs
        self._is_served = is_served

    def recover(self, receive: Receiver) -> None:
        """Local tasks end with the process that started them."""

    def run(self, tasks: Sequence[Task], receive: Receiver) -> None:
        supervisor = ServingSupervisor() if self._is_served else Supervisor()
        if self._is_served:
            includes = {path: includes_of(path) for path in {task.problem.path for task in tasks}}
            tasks = sorted(tasks, key=lambda task: includes[task.problem.path])
        pool = ThreadPoolExecutor(self._jobs)
        try:
            finished: SimpleQueue[Future[Record]] = SimpleQueue()
            for task in tasks:
                pool.submit(task.perform, supervisor).add_done_callback(finished.put)
            for _ in tasks:
                receive(_next_of(finished).result())
        finally:
            supervisor.stop()
            pool.shutdown(cancel_futures=True)


def _next_of(finished: SimpleQueue[Future[Record]]) -> Future[Record]:
    """A signal that lands on another thread is handled only once this one wakes up."""
    while True:
        try:
            return finished.get(timeout=0.2)
        except Empty:
            continue

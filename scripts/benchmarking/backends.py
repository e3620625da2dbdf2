"""Where tasks run. scripts/bench and scripts/tune see only this interface."""

from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor, as_completed
from typing import Protocol

from benchmarking.json_lines import Record
from benchmarking.processes import Supervisor

Receiver = Callable[[Record], None]


class Task(Protocol):
    """Must survive pickling, since it may run on another machine."""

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
    def __init__(self, jobs: int) -> None:
        self._jobs = jobs

    def recover(self, receive: Receiver) -> None:
        """Local tasks end with the process that started them."""

    def run(self, tasks: Sequence[Task], receive: Receiver) -> None:
        supervisor = Supervisor()
        pool = ThreadPoolExecutor(self._jobs)
        try:
            for done in as_completed([pool.submit(task.perform, supervisor) for task in tasks]):
                receive(done.result())
        finally:
            supervisor.stop()
            pool.shutdown(cancel_futures=True)

"""How each prover is called."""

import hashlib
import math
import re
import shutil
from dataclasses import dataclass
from pathlib import Path

PRIDE = str(Path(__file__).resolve().parents[2] / "build" / "pride")
_OPTIONS_OF_READING = ("--logic", "--consistency-only")


@dataclass(frozen=True)
class Limits:
    seconds: float
    cores: int


@dataclass(frozen=True)
class Prover:
    name: str
    command: list[str]
    # Whether it watches the wall clock itself, so that having to kill it is a fault.
    keeps_time: bool
    is_checked: bool = False  # whether its proofs and models go to `pride check`
    build: str = ""

    @property
    def is_pride(self) -> bool:
        arguments = BUILT_IN["pride"].command[1:]
        return self.command[1:1 + len(arguments)] == arguments

    @property
    def reads_smtlib(self) -> bool:
        return any("{smtlib}" in word for word in self.command)

    def command_for(self, problem: Path, limits: Limits) -> list[str]:
        values = {
            "{problem}": str(problem),
            "{smtlib}": str(problem),
            "{seconds}": f"{limits.seconds:g}",
            "{whole_seconds}": str(math.ceil(limits.seconds)),
            "{cores}": str(limits.cores),
        }
        placeholder = re.compile("|".join(map(re.escape, values)))
        program, *words = self.command
        return [program, *(placeholder.sub(lambda found: values[found[0]], word) for word in words)]

    def check_command_for(self, problem: Path, solution: Path) -> list[str]:
        """The check must read the problem as the run did."""
        program, *words = self.command
        shared = [word for before, word in zip(self.command, words)
                  if before == "--logic" or word.partition("=")[0] in _OPTIONS_OF_READING]
        return [program, "check", str(problem), str(solution), *shared]


BUILT_IN = {
    prover.name: prover for prover in [
        Prover("pride", [PRIDE, "{problem}", "-t", "{seconds}", "--cores", "{cores}"],
               keeps_time=True),
        # E's limit is on CPU time, and cvc5 aborts at its own. E's schedule comes in whole
        # seconds, and gives up early under a short limit.
        Prover("eprover",
               ["eprover", "--auto", "--silent", "--cpu-limit={whole_seconds}", "{problem}"],
               keeps_time=False),
        Prover("cvc5", ["cvc5", "--lang=tptp", "--ho-elim", "--full-saturate-quant", "{problem}"],
               keeps_time=False),
        Prover("cvc5-smtlib", ["cvc5", "--lang=smt2", "--full-saturate-quant", "{smtlib}"],
               keeps_time=False),
        Prover("z3", ["z3", "-smt2", "{smtlib}"], keeps_time=False),
    ]
}


def built_in(name: str, executable: str | None, extra_arguments: list[str]) -> Prover:
    prover = BUILT_IN[name]
    program, *arguments = prover.command
    command = [locate(executable or program), *arguments, *extra_arguments]
    return Prover(name, command, prover.keeps_time, build=build_of(command[0]))


def from_template(template: list[str]) -> Prover:
    if not any("{problem}" in word or "{smtlib}" in word for word in template):
        raise ValueError("a prover's command must mention {problem} or {smtlib}")
    program, *arguments = template
    keeps_time = any("{seconds}" in word for word in arguments)
    path = locate(program)
    return Prover(Path(program).name, [path, *arguments], keeps_time, build=build_of(path))


def build_of(program: str) -> str:
    """Tells one build of a program from another."""
    return hashlib.sha256(Path(program).read_bytes()).hexdigest()[:16]


def locate(program: str) -> str:
    path = shutil.which(program)
    if path is None:
        raise ValueError(f"no such program: {program}")
    return path

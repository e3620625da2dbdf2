"""Works out from the command line which provers take part, and under what limits."""

import argparse
import shlex
from dataclasses import replace
from pathlib import Path
from typing import NoReturn

from benchmarking import frontend, provers
from benchmarking.provers import Limits, Prover

Entrant = tuple[Prover, Limits]


class _VariantParser(argparse.ArgumentParser):
    """Picks out the arguments of a variant that bench must know too."""

    def __init__(self, options: argparse.Namespace) -> None:
        super().__init__(add_help=False, allow_abbrev=False)
        self.add_argument("-t", "--timeout", type=frontend.duration, default=options.seconds)
        self.add_argument("--cores", type=frontend.count, default=options.cores)
        self.add_argument("--executable", default=options.executable)

    def error(self, message: str) -> NoReturn:
        raise ValueError(f"--variant: {message}")


def entrants(options: argparse.Namespace, arguments: list[str]) -> list[Entrant]:
    """`arguments` followed '--'. They go to a lone --prover, or else to every pride."""
    limits = Limits(options.seconds, options.cores)
    names = options.prover or ([] if options.variant else ["pride"])
    has_pride = "pride" in names or bool(options.variant)
    if not has_pride:
        _check_rivals_only(options, arguments)
    prides = [_variant(text, options, arguments) for text in options.variant]
    if "pride" in names:
        prides.insert(0, (provers.built_in("pride", options.executable, arguments), limits))
    if options.verify_proofs or options.competition is not None:
        prides = [(_checked(pride), its_limits) for pride, its_limits in prides]
    if options.portfolio:
        prides = [(_with_portfolio(pride, portfolio), its_limits)
                  for pride, its_limits in prides for portfolio in options.portfolio]
    rivals = [_rival(name, None, []) if has_pride else _rival(name, options.executable, arguments)
              for name in names if name != "pride"]
    rivals += [_command(text) for text in options.command]
    everyone = prides + [(rival, limits) for rival in rivals]
    taken = [prover.name for prover, _ in everyone]
    for name in taken:
        if taken.count(name) > 1:
            raise ValueError(f"two provers are named '{name}'")
    return everyone


def converter_among(taking_part: list[Entrant]) -> str:
    """The pride that writes SMT-LIB for those that need it."""
    if not any(prover.reads_smtlib for prover, _ in taking_part):
        return provers.PRIDE
    prides = (prover.command[0] for prover, _ in taking_part if prover.is_pride)
    return provers.locate(next(prides, provers.PRIDE))


def _check_rivals_only(options: argparse.Namespace, arguments: list[str]) -> None:
    for flag, is_given in [("--verify-proofs", options.verify_proofs),
                           ("--portfolio", options.portfolio)]:
        if is_given:
            raise ValueError(f"{flag} is for pride")
    if len(options.prover) > 1 and (arguments or options.executable):
        raise ValueError("with several provers, --executable and what follows '--' are for pride")


def _variant(text: str, options: argparse.Namespace, arguments: list[str]) -> Entrant:
    name, words = _name_and_words("--variant", text)
    own, others = _VariantParser(options).parse_known_args(words)
    prover = provers.built_in("pride", own.executable, arguments + others)
    return replace(prover, name=name), Limits(own.timeout, own.cores)


def _rival(name: str, executable: str | None, arguments: list[str]) -> Prover:
    if name != "command":
        return provers.built_in(name, executable, arguments)
    if executable:
        raise ValueError("--executable is for built-in provers")
    return provers.from_template(arguments)


def _command(text: str) -> Prover:
    name, words = _name_and_words("--command", text)
    return replace(provers.from_template(words), name=name)


def _checked(pride: Prover) -> Prover:
    asks_already = {"-p", "--proof"}.intersection(pride.command)
    return replace(pride, command=pride.command + ([] if asks_already else ["--proof"]),
                   is_checked=True)


def _with_portfolio(pride: Prover, portfolio: str) -> Prover:
    return replace(pride, name=f"{pride.name}/{Path(portfolio).stem}",
                   command=[*pride.command, "--portfolio", portfolio])


def _name_and_words(flag: str, text: str) -> tuple[str, list[str]]:
    name, equals, rest = text.partition("=")
    try:
        if not name or not equals or name.startswith("-"):
            raise ValueError("expected NAME=ARGUMENTS")
        return name, shlex.split(rest)
    except ValueError as error:
        raise ValueError(f"{flag} {text}: {error}") from error

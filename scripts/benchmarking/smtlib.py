"""For solvers that read SMT-LIB, which `pride convert` writes for them."""

import re

_RESPONSE = re.compile(r"^(sat$|unsat$|unknown$|\(error)", re.MULTILINE)
_STATUSES = {"unsat": "Unsatisfiable", "sat": "Satisfiable", "unknown": "GaveUp", "(error": "Error"}


def conversion_command(pride: str, problem: str, seconds: float) -> list[str]:
    return [pride, "convert", problem, "--to", "smtlib", "-t", f"{seconds:g}"]


def statuses(script: str, output: str) -> list[str]:
    """Only the first response counts, since Z3 skips what it cannot read and goes on."""
    response = _RESPONSE.search(output)
    if response is None:
        return []
    is_incomplete = "\n; This encoding is sound but incomplete" in script
    return [_STATUSES["unknown" if response[1] == "sat" and is_incomplete else response[1]]]

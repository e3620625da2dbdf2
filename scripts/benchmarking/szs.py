"""The SZS statuses in which provers answer."""

import re

PROVED = frozenset({"Theorem", "ContradictoryAxioms", "Unsatisfiable"})
DISPROVED = frozenset({"CounterSatisfiable", "Satisfiable"})
SETTLED = PROVED | DISPROVED
BAD_INPUT = frozenset({"SyntaxError", "TypeError", "InputError", "Inappropriate", "UsageError"})
FAILED = BAD_INPUT | {"Error", "OSError"}
VERIFIED = "Verified"
OPEN = frozenset({"Unknown", "Open"})

# E starts its comments with '#'.
_STATUS_LINE = re.compile(r"^[%#] *SZS status +(\w+)", re.MULTILINE)


def statuses(output: str) -> list[str]:
    return _STATUS_LINE.findall(output)


def comments(output: str) -> list[str]:
    """The '%' lines other than SZS markers."""
    return [
        line for line in output.splitlines()
        if line.startswith("%") and not line.startswith("% SZS ")
    ]

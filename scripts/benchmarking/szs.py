"""The SZS statuses in which provers answer."""

import re

PROVED = frozenset({"Theorem", "ContradictoryAxioms", "Unsatisfiable"})
DISPROVED = frozenset({"CounterSatisfiable", "Satisfiable"})
SETTLED = PROVED | DISPROVED
BAD_INPUT = frozenset({"SyntaxError", "TypeError", "InputError", "Inappropriate", "UsageError"})
FAILED = BAD_INPUT | {"Error", "OSError"}
VERIFIED = "Verified"
# The checker found no fault, but could not confirm every step.
UNCONFIRMED = frozenset({"NotVerified", "Timeout"})
OPEN = frozenset({"Unknown", "Open"})

# E starts its comments with '#', and pride with ';' when it answers a script.
_STATUS_LINE = re.compile(r"^[%#;] *SZS status +(\w+)", re.MULTILINE)
_MODEL_START = re.compile(r"^[%;] SZS output start \w*(Model|Interpretation)\b", re.MULTILINE)


def has_model(output: str) -> bool:
    return _MODEL_START.search(output) is not None


def statuses(output: str) -> list[str]:
    return _STATUS_LINE.findall(output)


def comments(output: str) -> list[str]:
    """The '%' lines other than SZS markers."""
    return [
        line for line in output.splitlines()
        if line.startswith("%") and not line.startswith("% SZS ")
    ]


def contradicts(status: str, expected: str) -> bool:
    if status in PROVED:
        return expected in DISPROVED | BAD_INPUT
    if status in DISPROVED:
        return expected in PROVED | BAD_INPUT
    return False

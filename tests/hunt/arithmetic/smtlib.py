"""TPTP's arithmetic in SMT-LIB, and what z3 and cvc5 say of it. `$rat` becomes Real, so a problem
that has it must be linear. A division by zero is an unknown function of the dividend."""

import subprocess
from fractions import Fraction

from expressions import BOOL, DIVISIONS, INT, RAT, REAL, Expression, symbols_of

ORACLES = {
    "z3": ["z3", "-in", "rlimit=300000", "-T:3"],
    "cvc5": ["cvc5", "--lang=smt2", "--rlimit=20000", "--tlimit=3000"],
}

_SORTS = {INT: "Int", RAT: "Real", REAL: "Real", BOOL: "Bool"}
_NAMES = {
    "&": "and", "|": "or", "=>": "=>", "<=>": "=", "=": "=", "!=": "distinct", "~": "not",
    "$ite": "ite", "$less": "<", "$lesseq": "<=", "$greater": ">", "$greatereq": ">=",
    "$sum": "+", "$difference": "-", "$uminus": "-", "$product": "*",
}
# From Real to Int.
_ROUNDINGS = """
(define-fun as_floor ((x Real)) Int (to_int x))
(define-fun as_ceiling ((x Real)) Int (- (to_int (- x))))
(define-fun as_truncate ((x Real)) Int (ite (< x 0.0) (as_ceiling x) (as_floor x)))
(define-fun as_round ((x Real)) Int (let ((up (to_int (+ x 0.5))))
  (ite (and (is_int (+ x 0.5)) (= (mod up 2) 1)) (- up 1) up)))
"""
_QUOTIENTS = {
    ("Int", "e"): "(div x y)",
    ("Int", "f"): "(ite (> y 0) (div x y) (div (- x) (- y)))",
    ("Int", "t"): "(ite (>= x 0) (div x y) (- (div (- x) y)))",
    ("Real", "e"): "(to_real (ite (> y 0.0) (as_floor (/ x y)) (as_ceiling (/ x y))))",
    ("Real", "f"): "(to_real (as_floor (/ x y)))",
    ("Real", "t"): "(to_real (as_truncate (/ x y)))",
}


def _numeral(value: Fraction, sort: str) -> str:
    size = abs(value)
    text = str(size) if sort == "Int" else f"(/ {size.numerator}.0 {size.denominator}.0)"
    return f"(- {text})" if value < 0 else text


def _real(number: Expression) -> str:
    return f"(to_real {_spell(number)})" if number.type == INT else _spell(number)


def _by_zero(division: Expression) -> str:
    return f"{division.head[1:]}_{division.args[0].type[1:]}_by_zero"


def _is_division(term: Expression) -> bool:
    return term.head == "$quotient" or term.head in DIVISIONS


def _division(term: Expression) -> str:
    dividend, divisor = term.args
    sort = _SORTS[dividend.type]
    if term.head == "$quotient":
        value = "(/ (to_real x) (to_real y))" if sort == "Int" else "(/ x y)"
    else:
        value = _QUOTIENTS[sort, term.head[-1]]
        if term.head.startswith("$remainder"):
            value = f"(- x (* y {value}))"
    return (f"(let ((x {_spell(dividend)}) (y {_spell(divisor)})) "
            f"(ite (= y {_numeral(Fraction(0), sort)}) ({_by_zero(term)} x) {value}))")


def _spell(term: Expression) -> str:
    head, args = term.head, term.args
    if term.is_numeral():
        return _numeral(Fraction(head), _SORTS[term.type])
    if head in ("!", "?"):
        binder = "forall" if head == "!" else "exists"
        return f"({binder} (({args[0].head} {_SORTS[args[0].type]})) {_spell(args[1])})"
    if _is_division(term):
        return _division(term)
    if head in _NAMES or not head.startswith("$"):
        return f"({_NAMES.get(head, head)} {' '.join(map(_spell, args))})" if args else head
    if head in ("$to_real", "$to_rat"):
        return _real(args[0])
    if head in ("$is_int", "$to_int"):
        return f"({head[1:]} {_real(args[0])})"
    whole = f"(as_{head[1:]} {_real(args[0])})"
    return whole if term.type == INT else f"(to_real {whole})"


def as_smtlib(axioms: list[Expression]) -> str:
    signature = {use.head: (use.args, use.type) for use in symbols_of(axioms)}
    for part in (part for axiom in axioms for part in axiom.parts() if _is_division(part)):
        signature[_by_zero(part)] = (part.args[:1], part.type)
    lines = ["(set-logic ALL)", _ROUNDINGS]
    for name, (args, result) in signature.items():
        domain = " ".join(_SORTS[arg.type] for arg in args)
        lines.append(f"(declare-fun {name} ({domain}) {_SORTS[result]})")
    return "\n".join([*lines, *(f"(assert {_spell(axiom)})" for axiom in axioms), "(check-sat)\n"])


def ask(oracle: str, axioms: list[Expression]) -> str:
    """`sat`, `unsat` or `unknown`."""
    script = as_smtlib(axioms)
    output = subprocess.run(ORACLES[oracle], input=script, text=True, capture_output=True).stdout
    if "(error" in output and "resource" not in output and "canceled" not in output:
        raise RuntimeError(f"{oracle} says {output} of\n{script}")
    return output.strip() if output.strip() in ("sat", "unsat") else "unknown"

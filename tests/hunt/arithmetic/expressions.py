"""Formulas with numbers, and their spelling in TPTP."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

INT, RAT, REAL, BOOL = "$int", "$rat", "$real", "$o"
COMPARISONS = ["$less", "$lesseq", "$greater", "$greatereq"]
ROUNDINGS = ["$floor", "$ceiling", "$truncate", "$round"]
DIVISIONS = [f"${part}_{kind}" for part in ("quotient", "remainder") for kind in "eft"]
INFIXES = ["&", "|", "=>", "<=>", "=", "!="]


@dataclass(frozen=True)
class Expression:
    """A quantifier has its variable and its body as arguments."""

    head: str
    type: str
    args: tuple["Expression", ...] = ()

    def is_numeral(self) -> bool:
        return self.head.lstrip("-")[0].isdigit()

    def is_symbol(self) -> bool:
        return self.head[0].islower()

    def parts(self) -> Iterator["Expression"]:
        yield self
        for arg in self.args:
            yield from arg.parts()

    def __str__(self) -> str:
        if self.head in ("!", "?"):
            return f"({self.head}[{self.args[0]}: {self.args[0].type}]: {self.args[1]})"
        if self.head in INFIXES:
            return "(" + f" {self.head} ".join(map(str, self.args)) + ")"
        if self.head == "~":
            return f"(~ {self.args[0]})"
        return f"{self.head}({','.join(map(str, self.args))})" if self.args else self.head


def formula(head: str, *args: Expression) -> Expression:
    return Expression(head, BOOL, args)


def symbols_of(formulas: list[Expression]) -> list[Expression]:
    """One use of each."""
    uses = {part.head: part for whole in formulas for part in whole.parts() if part.is_symbol()}
    return list(uses.values())


def declarations(formulas: list[Expression]) -> str:
    def type_of(use: Expression) -> str:
        domain = " * ".join(arg.type for arg in use.args)
        return f"({domain}) > {use.type}" if domain else use.type

    return "".join(f"tff(t, type, {use.head}: {type_of(use)}).\n" for use in symbols_of(formulas))


def as_tptp(axioms: list[Expression]) -> str:
    return declarations(axioms) + "".join(
        f"tff(a{number}, axiom, {axiom}).\n" for number, axiom in enumerate(axioms))


class ClauseReader:
    """Reads a ground clause of a proof. `types` has the result type of each symbol."""

    def __init__(self, text: str, types: dict[str, str]) -> None:
        self._tokens = re.findall(r"-?\d[\d./E-]*|\$?\w+|!=|\S", text)[::-1]
        self._types = types

    def clause(self) -> Expression:
        literals = [self._literal()]
        while self._accept("|"):
            literals.append(self._literal())
        return literals[0] if len(literals) == 1 else formula("|", *literals)

    def _accept(self, token: str) -> bool:
        if self._tokens[-1:] != [token]:
            return False
        self._tokens.pop()
        return True

    def _literal(self) -> Expression:
        if self._accept("~"):
            return formula("~", self._literal())
        if self._accept("("):
            inner = self.clause()
            self._accept(")")
            return inner
        left = self._term()
        for relation in ("=", "!="):
            if self._accept(relation):
                return formula(relation, left, self._term())
        return left

    def _term(self) -> Expression:
        head = self._tokens.pop()
        args = []
        if self._accept("("):
            args.append(self._term())
            while self._accept(","):
                args.append(self._term())
            self._accept(")")
        return Expression(head, self._type_of(head, args), tuple(args))

    def _type_of(self, head: str, args: list[Expression]) -> str:
        if head in self._types:
            return self._types[head]
        if not args:
            return RAT if "/" in head else REAL if "." in head else INT
        if head in COMPARISONS or head.startswith("$is_"):
            return BOOL
        if head.startswith("$to_"):
            return "$" + head.removeprefix("$to_")
        return RAT if head == "$quotient" and args[0].type == INT else args[0].type

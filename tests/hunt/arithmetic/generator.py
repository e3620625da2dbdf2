"""Small sets of formulas with numbers, of which about half are contradictory."""

import random

from expressions import (BOOL, COMPARISONS, DIVISIONS, INT, RAT, REAL, ROUNDINGS, Expression,
                         formula)


class Generator:
    """Each problem uses a few kinds of term, so that its formulas have to do with each other."""

    def __init__(self, seed: int) -> None:
        self._random = dice = random.Random(seed)
        self._types = dice.choice([[INT], [INT], [INT], [REAL], [REAL], [RAT], [INT, REAL],
                                   [INT, RAT]])
        self._is_linear = RAT in self._types or dice.random() < 0.6
        self._constants = dice.randint(1, 3)
        self._quantifies = dice.random() < 0.35
        self._heads = ["$sum", "$difference", "$uminus", "$product", "$product"]
        for heads in (["f", "f", "g"], ["$ite"], ["$quotient"], dice.sample(DIVISIONS, 2),
                      dice.sample(ROUNDINGS, 2)):
            if dice.random() < 0.3:
                self._heads += heads * 2
        self._variables: list[Expression] = []
        self._terms: list[Expression] = []

    def problem(self) -> list[Expression]:
        return [self._formula(self._random.choice([0, 0, 0, 1, 2]))
                for _ in range(self._random.randint(2, 4 + self._constants))]

    def _formula(self, depth: int) -> Expression:
        dice = self._random
        if self._quantifies and len(self._variables) < 2 and dice.random() < 0.3:
            variable = Expression(f"X{len(self._variables)}", dice.choice(self._types))
            self._variables.append(variable)
            body = self._formula(max(depth, 1))
            self._variables.pop()
            return formula(dice.choice("!!?"), variable, body)
        if depth == 0:
            atom = self._atom()
            return formula("~", atom) if dice.random() < 0.3 else atom
        return formula(dice.choice(["&", "|", "|", "=>", "<=>"]),
                       self._formula(depth - 1), self._formula(depth - 1))

    def _atom(self) -> Expression:
        dice = self._random
        type = dice.choice(self._types)
        left = self._term(type, dice.randint(1, 2))
        if "f" in self._heads and dice.random() < 0.2:
            return Expression(f"p_{type[1:]}", BOOL, (left,))
        if dice.random() < 0.05:
            return formula("$is_int", left)
        return formula(dice.choice([*COMPARISONS, "=", "="]), left,
                       self._term(type, dice.randint(0, 1)))

    def _numeral(self, type: str) -> Expression:
        value = self._random.choice([0, 1, 1, -1, 2, 2, -2, 3, -3, 4, 5, 6, 7, 2**63 - 1])
        is_half = self._random.random() < 0.3
        endings = {INT: "", RAT: "/2" if is_half else "/1", REAL: ".5" if is_half else ".0"}
        return Expression(f"{value}{endings[type]}", type)

    def _leaf(self, type: str) -> Expression:
        dice = self._random
        variables = [variable for variable in self._variables if variable.type == type]
        if variables and dice.random() < 0.6:
            return dice.choice(variables)
        if dice.random() < 0.25:
            return self._numeral(type)
        return Expression(f"c{dice.randrange(self._constants)}_{type[1:]}", type)

    def _term(self, type: str, depth: int) -> Expression:
        known = [term for term in self._terms if term.type == type]
        if depth == 0:
            return self._leaf(type)
        if known and self._random.random() < 0.3:
            return self._random.choice(known)
        term = self._calculation(type, depth - 1)
        if not self._variables:
            self._terms.append(term)
        return term

    def _calculation(self, type: str, depth: int) -> Expression:
        dice = self._random
        source = dice.choice(self._types)
        if source != type:
            return Expression(f"$to_{type[1:]}", type, (self._term(source, depth),))
        head = dice.choice(self._heads)
        first, second = self._term(type, depth), self._term(type, dice.randint(0, depth))
        if head == "$ite":
            return Expression(head, type,
                              (formula("$less", first, second), second, self._leaf(type)))
        if head in ("f", "g"):
            return Expression(f"{head}_{type[1:]}", type, (first, second)[:"fg".index(head) + 1])
        if head == "$uminus" or head in ROUNDINGS:
            return Expression(head, type, (first,))
        if head == "$quotient" and type == INT:
            head = "$quotient_e"
        if head not in ("$sum", "$difference") and (self._is_linear or dice.random() < 0.3):
            second = self._numeral(type)
        return Expression(head, type, (first, second))

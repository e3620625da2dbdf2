"""Small random problems with dependent types. Most are well-typed, and some may not be."""
import itertools
import random
from typing import NamedTuple

from language import (ALWAYS, INDEX, POLYMORPHIC, SOMETIMES, TRUTH, UNIVERSE, app, arrow, const,
                      head_of, replace, var, vector)


class Stuck(Exception):
    pass


class Scope(NamedTuple):
    variables: tuple = ()  # each a term with its type
    equations: tuple = ()  # of indices, which are assumed

    def bind(self, name, kind):
        return self._replace(variables=(*self.variables, (var(name), kind)))

    def of_type(self, kind):
        return [term for term, its in self.variables if its == kind]


def match(pattern, target, bindings):
    """`bindings` has None for each variable of the pattern that is still free."""
    if pattern in bindings:
        bindings[pattern] = bindings[pattern] or target
        return bindings[pattern] == target
    if not isinstance(pattern, tuple) or not isinstance(target, tuple):
        return pattern == target
    return len(pattern) == len(target) and all(
        match(*parts, bindings) for parts in zip(pattern, target))


class Generator:
    def __init__(self, seed):
        self.dice = random.Random(seed)
        self.names = (f"V{number}" for number in itertools.count())
        self.is_polymorphic = seed % 4 == 0
        self.signature = {**ALWAYS, **dict(self.dice.sample(list(SOMETIMES.items()), 3)),
                          **(POLYMORPHIC if self.is_polymorphic else {})}
        self.takes_risks = self.chance(0.4)

    def chance(self, probability):
        return self.dice.random() < probability

    def problem(self):
        """The axioms and the conjecture."""
        axioms = [self.some_formula(Scope()) for _ in range(self.dice.choice([0, 0, 1, 2]))]
        if self.takes_risks and self.chance(0.3):
            fixed_point = ("=", app(const("s"), const("z")), const("z"))
            axioms.insert(self.dice.randrange(len(axioms) + 1), fixed_point)
        if self.is_polymorphic:
            return axioms, self.for_all_types()
        return axioms, self.congruence() if self.chance(0.3) else self.some_formula(Scope())

    def congruence(self):
        """That two functions are alike to a formula, if they are equal or related otherwise."""
        base = vector(var("I"))
        kind = self.dice.choice([arrow(base, base), arrow(base, TRUTH)])
        one, other = var("F"), var("G")
        scope = Scope().bind("I", INDEX).bind("F", kind).bind("H", arrow(kind, TRUTH))
        claim = self.some_formula(scope, self.formula)
        premise = ("=", one, other)
        if self.chance(0.4):
            premise = self.some_formula(scope.bind("G", kind), self.formula)
        formula = ("=>", premise, ("<=>", claim, replace(claim, one, other)))
        for (_, name), its in reversed(scope.bind("G", kind).variables):
            formula = ("!", name, its, formula)
        return formula

    def for_all_types(self):
        return ("!", "T", UNIVERSE, self.some_formula(Scope().bind("T", UNIVERSE)))

    def some_formula(self, scope, make=None):
        while True:
            try:
                return make(scope, 1) if make else self.quantified(scope, self.dice.randint(2, 4))
            except Stuck:
                pass

    def base_type(self, scope):
        options = [INDEX, *(vector(self.index(scope)) for _ in range(3))]
        options += [app(const("w"), kind[2], term) for term, kind in scope.variables
                    if head_of(kind) == const("v")][:1]
        options += 3 * scope.of_type(UNIVERSE)
        kind = self.dice.choice(options)
        is_list = self.is_polymorphic and self.chance(0.2)
        return app(const("l"), kind, self.index(scope)) if is_list else kind

    def any_type(self, scope):
        if self.chance(0.7):
            return self.base_type(scope)
        name, base = next(self.names), self.base_type(scope)
        return self.dice.choice([arrow(base, TRUTH), arrow(base, base), arrow(base, INDEX),
                                 arrow(base, self.base_type(scope)),
                                 arrow(arrow(base, TRUTH), TRUTH),
                                 ("!>", name, INDEX, vector(var(name))),
                                 ("!>", name, INDEX, arrow(vector(var(name)), TRUTH))])

    def index(self, scope):
        term = self.dice.choice([const("z"), *(3 * scope.of_type(INDEX))])
        return app(const("s"), term) if self.chance(0.2) else term

    def quantified(self, scope, depth):
        name, kind = next(self.names), self.any_type(scope)
        body = self.formula(scope.bind(name, kind), depth - 1)
        return (self.dice.choice("!!?"), name, kind, body)

    def formula(self, scope, depth):
        roll = self.dice.random() if depth > 0 else 1
        if roll < 0.3:
            return self.quantified(scope, depth)
        if roll < 0.45:
            return self.under_equation(scope, depth)
        if roll < 0.7:
            return (self.dice.choice(["&", "|", "=>", "=>", "<=", "<=>"]),
                    self.formula(scope, depth - 1), self.formula(scope, depth - 1))
        if roll < 0.78:
            return ("~", self.formula(scope, depth - 1))
        if self.chance(0.5):
            return self.application(TRUTH, scope, max(depth, 1))
        kinds = [kind for _, kind in scope.variables if kind != UNIVERSE]
        kind = self.dice.choice([self.any_type(scope), *kinds, *kinds])
        return ("=", self.term(kind, scope, depth, False), self.term(kind, scope, depth))

    def under_equation(self, scope, depth):
        sides = self.index(scope), self.index(scope)
        equation = ("=", *sides)
        scope = scope._replace(equations=(*scope.equations, sides))
        variables = [(next(self.names), vector(side)) for side in sides]
        body = self.formula(scope.bind(*variables[0]).bind(*variables[1]), depth - 1)
        for name, kind in reversed(variables):
            body = (self.dice.choice("!?"), name, kind, body)
        forms = [("=>", equation, body), ("<=", body, equation), ("&", equation, body),
                 ("|", ("~", equation), body)]
        if self.takes_risks:
            forms += [("|", equation, body), ("&", body, equation), ("<=>", equation, body)]
        return self.dice.choice(forms)

    def term(self, kind, scope, depth, may_cast=True):
        if kind == UNIVERSE:
            return self.base_type(scope)
        if kind == TRUTH:
            return self.formula(scope, depth - 1)
        if kind[0] == "!>":
            return self.function(kind, scope, depth, may_cast)
        other = self.equal_type(kind, scope)
        if may_cast and other != kind:
            return ("cast", self.term(other, scope, depth, False), other, kind)
        if (self.takes_risks or scope.of_type(kind)) and depth > 0 and self.chance(0.15):
            name = next(self.names)
            return ("@+", name, kind, self.formula(scope.bind(name, kind), depth - 1))
        return self.application(kind, scope, depth)

    def equal_type(self, kind, scope):
        """One that is equal by an assumption, or perhaps not at all."""
        if head_of(kind) not in (const("v"), const("l")):
            return kind
        indices = [other for sides in scope.equations for one, other in (sides, sides[::-1])
                   if one == kind[2]]
        if self.takes_risks and self.chance(0.3):
            indices = [self.index(scope)]
        return ("@", kind[1], self.dice.choice([kind[2], *indices, *indices]))

    def function(self, kind, scope, depth, may_cast):
        if scope.of_type(kind) and self.chance(0.7):
            return self.dice.choice(scope.of_type(kind))
        _, parameter, domain, result = kind
        name = next(self.names)
        result = replace(result, var(parameter), var(name))
        return ("^", name, domain, self.term(result, scope.bind(name, domain), depth, may_cast))

    def application(self, kind, scope, depth):
        heads = [*(3 * scope.variables), *((const(n), its) for n, its in self.signature.items())]
        for head, result in self.dice.sample(heads, len(heads)):
            parameters = []
            while result[0] == "!>":
                parameters.append((var(result[1]), result[2]))
                result = result[3]
            bindings = {parameter: None for parameter, _ in parameters}
            if (depth >= 0 or not parameters) and match(result, kind, bindings):
                try:
                    return self.with_arguments(head, parameters, bindings, scope, depth - 1)
                except Stuck:
                    pass
        raise Stuck

    def with_arguments(self, term, parameters, bindings, scope, depth):
        known = []
        for parameter, kind in parameters:
            for earlier, argument in known:
                kind = replace(kind, earlier, argument)
            known.append((parameter, bindings[parameter] or self.term(kind, scope, depth)))
            term = app(term, known[-1][1])
        return term

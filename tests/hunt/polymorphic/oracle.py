"""Evaluates polymorphic formulas in a printed model, by brute force and at many types.

It knows nothing of the prover's cases and cutoffs. A type variable takes $o, each sort of the
model, lists of those, and fresh sorts of all small sizes.
"""
import contextlib
import itertools

from tptp import operands, parse

LARGEST_FRESH_SORT = 5
MOST_FUNCTIONS = 300
BOOLEAN = ("$o",)
TYPE_OF_TYPES = ("call", "$tType", ())


class TooLarge(Exception):
    """A function space that brute force cannot go through."""


class Model:
    def __init__(self, problem, text):
        self.type_arities, self.domains, self.tables, self.definitions = {}, {}, {}, {}
        self.defaults = {}
        own = {formula[0] for role, formula in problem if role == "type"}
        self.witness_types = []
        for role, formula in problem + parse(text):
            if role == "type":
                name, kind = formula
                self.type_arities[name] = len(kind[1]) if kind[0] == "!>" else 0
                if kind == TYPE_OF_TYPES and name not in own:
                    self.witness_types.append((name,))
            elif role.startswith("interpretation"):
                for part in operands("&", formula):
                    self.read(part)

    def read(self, part):
        variables = {}
        if part[0] == "!":
            variables, part = dict(part[1]), part[2]
        cases = [case for case in operands("|", part)
                 if operands("&", case)[0][1] not in ("has_tables", "$distinct")]
        if not cases:
            return
        first = cases[0]
        if first[0] == "~":
            left, right = first[1], ("call", "$false", ())
        else:
            left, right = (first, ("call", "$true", ())) if first[0] == "call" else first[1:]
        name, arguments = left[1:]
        if name in variables:
            self.domains[variables[name][1]] = [case[2][1] for case in cases]
        elif len(cases) > 1:
            self.defaults[name, self.split(name, arguments, {})[0]] = self.value(right, {})
        elif variables or right[0] == "^":
            self.definitions[name] = ([argument[1] for argument in arguments], right)
        else:
            types, rest = self.split(name, arguments, {})
            key = (name, types, tuple(self.value(argument, {}) for argument in rest))
            self.tables[key] = self.value(right, {})

    def split(self, name, arguments, scope):
        count = self.type_arities.get(name, 0)
        return tuple(self.type(node, scope) for node in arguments[:count]), arguments[count:]

    def type(self, node, scope):
        if node[0] == "tuple":
            return ("tuple", *(self.type(part, scope) for part in node[1]))
        if node[0] == ">":
            return (">", self.type(node[1], scope), self.type(node[2], scope))
        return scope.get(node[1]) or (node[1], *(self.type(part, scope) for part in node[2]))

    def elements(self, kind):
        if kind == BOOLEAN:
            return [False, True]
        if kind[0] == "fresh":
            return list(range(kind[1]))
        if kind[0] == "tuple":
            return list(itertools.product(*map(self.elements, kind[1:])))
        if kind[0] != ">":
            return self.domains.get(kind[0], ["only"])
        domain, results = map(self.elements, kind[1:])
        if len(results) ** len(domain) > MOST_FUNCTIONS:
            raise TooLarge
        return [dict(zip(domain, row)) for row in itertools.product(results, repeat=len(domain))]

    def value(self, node, scope):
        operator = node[0]
        if operator == "call":
            return self.call(node[1], node[2], scope)
        if operator == "tuple":
            return tuple(self.value(part, scope) for part in node[1])
        if operator == "~":
            return not self.value(node[1], scope)
        if operator in ("!", "?", "@+"):
            return self.bind(node, scope)
        left = self.value(node[1], scope)
        if operator in ("&", "=>"):
            return self.value(node[2], scope) if left else operator == "=>"
        if operator == "|":
            return left or self.value(node[2], scope)
        return (left == self.value(node[2], scope)) != (operator == "!=")

    def bind(self, node, scope):
        binder, variables, body = node
        names = [name for name, _ in variables]
        rows = list(itertools.product(*(self.elements(self.type(kind, scope))
                                        for _, kind in variables)))
        results = (self.value(body, {**scope, **dict(zip(names, row))}) for row in rows)
        if binder == "@+":
            return next(itertools.compress(rows, results), rows[0])[0]
        return all(results) if binder == "!" else any(results)

    def call(self, name, arguments, scope):
        if name in ("$true", "$false"):
            return name == "$true"
        if name == "$ite":
            return self.value(arguments[1 if self.value(arguments[0], scope) else 2], scope)
        types, rest = self.split(name, arguments, scope)
        values = tuple(self.value(argument, scope) for argument in rest)
        if name in scope:
            return scope[name][values[0]] if values else scope[name]
        if any(name in domain for domain in self.domains.values()):
            return name
        if not any(isinstance(value, dict) for value in values):
            entry = self.tables.get((name, types, values), self.defaults.get((name, types)))
            if entry is not None:
                return entry
        parameters, body = self.definitions[name]
        if body[0] == "^":
            parameters, body = parameters + [variable for variable, _ in body[1]], body[2]
        if body[0] == "call" and len(parameters) < len(types + values):
            extra = [f"#{index}" for index in range(len(types + values) - len(parameters))]
            parameters = parameters + extra
            body = ("call", body[1], body[2] + tuple(("call", one, ()) for one in extra))
        return self.value(body, dict(zip(parameters, types + values)))

    def some_types(self):
        sorts = [BOOLEAN] + [(name,) for name in self.domains if name != "list"]
        fresh = [("fresh", size) for size in range(1, LARGEST_FRESH_SORT + 1)]
        return sorts + [("list", sort) for sort in sorts] + fresh

    def truths(self, formula, types, skipped):
        """The formula's value for each way to pick its type variables from `types`."""
        names = []
        if formula[0] == "!" and formula[1][0][1] == TYPE_OF_TYPES:
            names, formula = [name for name, _ in formula[1]], formula[2]
        for picked in itertools.product(types, repeat=len(names)):
            with contextlib.suppress(*skipped):
                yield self.value(formula, dict(zip(names, picked)))


def satisfies(problem_text, model_text):
    problem = parse(problem_text)
    model = Model(problem, model_text)
    for role, formula in problem:
        if role == "axiom" and not all(model.truths(formula, model.some_types(), [TooLarge])):
            return False
        # The symbols of a conjecture need a meaning only at the types that make it false.
        if role == "conjecture" and all(model.truths(formula, model.witness_types + [BOOLEAN],
                                                     [KeyError])):
            return False
    return True

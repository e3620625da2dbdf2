"""Datatypes and recursive functions, and the oracle that runs them.

A term is a number, the name of a variable, or a tuple of a symbol and its arguments.
"""
import dataclasses
import functools
import operator

INT, BOOL = "Int", "Bool"
OPERATORS = {"+": operator.add, "-": operator.sub, "<": operator.lt, "<=": operator.le,
             "=": operator.eq, "not": operator.not_, "and": operator.and_, "or": operator.or_}
FUEL = 3000


class OutOfFuel(Exception):
    pass


@dataclasses.dataclass(frozen=True, eq=False)
class Construction:
    name: str
    fields: tuple


@functools.cache
def construct(name, *fields):
    """Equal values are one object, so that large ones are quick to compare."""
    return Construction(name, fields)


@dataclasses.dataclass
class Function:
    parameters: dict  # sorts by name
    result: str
    # By the constructor of the first argument, whose fields are `f0`, `f1`, ...; or just by None.
    bodies: dict


def field_names(fields):
    return {f"f{i}": sort for i, sort in enumerate(fields)}


@dataclasses.dataclass
class Program:
    datatypes: dict = dataclasses.field(default_factory=dict)  # the fields of each constructor
    functions: dict = dataclasses.field(default_factory=dict)
    fuel: int = 0

    def constructors(self):
        return {name: fields for cases in self.datatypes.values() for name, fields in cases.items()}

    def run(self, term, values):
        """None if it takes too long."""
        self.fuel = FUEL
        try:
            return self.value(term, values)
        except (OutOfFuel, RecursionError):
            return None

    def value(self, term, values):
        self.fuel -= 1
        if self.fuel < 0:
            raise OutOfFuel
        if not isinstance(term, tuple):
            return values[term] if isinstance(term, str) else term
        symbol, *arguments = term
        if symbol == "ite":
            return self.value(arguments[1 if self.value(arguments[0], values) else 2], values)
        arguments = [self.value(argument, values) for argument in arguments]
        if symbol in OPERATORS:
            return OPERATORS[symbol](*arguments)
        if symbol in self.functions:
            return self.value(*self.entered(symbol, arguments))
        return construct(symbol, *arguments)

    def entered(self, name, arguments):
        """The body that a call leads to, and the values of its variables."""
        function = self.functions[name]
        values = dict(zip(function.parameters, arguments))
        if None in function.bodies:
            return function.bodies[None], values
        return function.bodies[arguments[0].name], values | field_names(arguments[0].fields)

    def exceeds_itself(self, name, arguments):
        """For a function that adds 1 with each call: whether this call comes back to itself."""
        seen = set()
        while len(seen) < 40 and tuple(arguments) not in seen:
            seen.add(tuple(arguments))
            body, values = self.entered(name, arguments)
            while body != 0 and body[0] == "ite":
                body = body[2 if self.run(body[1], values) else 3]
            if body == 0:
                return False
            arguments = [self.run(argument, values) for argument in body[2][1:]]
        return tuple(arguments) in seen

"""Small TF1 and TH1 problems, some with an axiom that no interpretation of all types satisfies."""
import random

# A type is a name, ("list", element), ("tuple", first, second) or (">", domain, range).
LIST = ("list", "A")
SYMBOLS = {
    "p": (["A"], "$o"), "r": (["A", "A"], "$o"), "q": ([], "$o"), "k": ([LIST], "$o"),
    "c": ([], "A"), "f": (["A"], "A"), "g": (["A", "A"], "A"), "head": ([LIST], "A"),
    "nil": ([], LIST), "cons": (["A", LIST], LIST), "join": ([LIST, LIST], LIST),
    "size": ([LIST], "s"),
}


def instance(kind, value):
    if isinstance(kind, tuple):
        return (kind[0], *(instance(part, value) for part in kind[1:]))
    return value if kind == "A" else kind


class Generator:
    def __init__(self, seed):
        self.dice = random.Random(seed)
        self.is_curried = self.dice.random() < 0.5
        self.symbols = self.dice.sample(sorted(SYMBOLS), self.dice.randint(0, 7))
        self.types, self.variables = [], []

    def call(self, head, *arguments):
        if not arguments:
            return head
        if self.is_curried:
            return "(" + " @ ".join([head, *arguments]) + ")"
        return f"{head}({','.join(arguments)})"

    def type(self, kind):
        if isinstance(kind, str):
            return kind
        parts = [self.type(part) for part in kind[1:]]
        if kind[0] == "list":
            return self.call("list", *parts)
        return f"[{','.join(parts)}]" if kind[0] == "tuple" else f"({' > '.join(parts)})"

    def declaration(self, name):
        domains, result = SYMBOLS[name]
        parts = [self.type(kind) for kind in domains]
        if len(parts) > 1 and not self.is_curried:
            parts = [f"({' * '.join(parts)})"]
        return f"{name}: !>[A: $tType]: ({' > '.join(parts + [self.type(result)])})"

    def sort(self):
        base = self.dice.choice(self.types)
        return self.dice.choices([base, ("list", base), ("tuple", base, "$o")], [10, 4, 1])[0]

    def term(self, kind, depth):
        """None if there is none at hand."""
        ways = [(name, []) for name, own in self.variables if own == kind] * 3
        ways += [(name, [own[1]]) for name, own in self.variables
                 if own[0] == ">" and own[2] == kind] * 3
        ways += [("a", []), ("b", [])] if kind == "s" else []
        for name in self.symbols:
            domains, result = SYMBOLS[name]
            ways += [((name, value), [instance(domain, value) for domain in domains])
                     for value in self.types if instance(result, value) == kind]
        if kind[0] == "tuple":
            ways.append(("tuple", kind[1:]))
        ways = [way for way in ways if depth > 0 or not way[1]]
        if not ways:
            return "$true" if kind == "$o" else None
        head, domains = self.dice.choice(ways)
        arguments = [self.term(domain, depth - 1) for domain in domains]
        if None in arguments:
            return None
        if isinstance(head, tuple):
            return self.call(head[0], self.type(head[1]), *arguments)
        return f"[{','.join(arguments)}]" if head == "tuple" else self.call(head, *arguments)

    def atom(self):
        for _ in range(10):
            kind = self.dice.choice([self.sort(), self.sort(), "$o"])
            left, right = self.term(kind, 2), self.term(kind, self.dice.randint(0, 2))
            if left and kind == "$o" and left != "$true":
                return left
            if left and right and left != right:
                return f"({left} = {right})"
        return "$true"

    def formula(self, depth):
        roll = self.dice.random()
        if depth > 0 and len(self.variables) < 4 and roll < 0.9 - 0.25 * len(self.variables):
            kind = self.sort()
            if self.is_curried and self.dice.random() < 0.15:
                kind = (">", self.dice.choice(self.types), self.dice.choice(self.types + ["$o"]))
            self.variables.append((f"X{len(self.variables)}", kind))
            body = self.formula(depth)
            name, _ = self.variables.pop()
            return f"({self.dice.choice('!!!?')}[{name}: {self.type(kind)}]: {body})"
        if depth == 0 or self.dice.random() < 0.25:
            return self.dice.choice(["{}", "{}", "(~ {})"]).format(self.atom())
        connective = self.dice.choice(["|", "|", "=>", "=>", "&", "<=>"])
        return f"({self.formula(depth - 1)} {connective} {self.formula(depth - 1)})"

    def closed_formula(self):
        variables = self.dice.choices([[], ["A"], ["A", "B"]], [2, 6, 1])[0]
        self.types = variables or [self.dice.choice(["s", "s", "$o"])]
        body = self.formula(2)
        return f"![{', '.join(v + ': $tType' for v in variables)}]: {body}" if variables else body

    def impossible_axiom(self):
        """Each fails at some type, whatever the symbols mean."""
        count = self.dice.randint(2, 5)
        names = [f"X{index}" for index in range(count)]
        bound = ", ".join(name + ": A" for name in names)
        clash = " | ".join(f"({one} = {other})" for one in names for other in names if one < other)
        axioms = [f"![{bound}]: ({clash})", f"?[{bound}]: (~ ({clash}))",
                  f"((![{bound}]: ({clash})) => (![X: A, Y: A]: (X = Y)))"
                  if count > 2 else "$false"]
        injective = "(![X: A, Y: A]: (({0} = {1}) => (X = Y)))"
        if self.is_curried:
            axioms.append("![F: A > A]: (" + injective.format("(F @ X)", "(F @ Y)") +
                          " => (![Y: A]: (?[X: A]: ((F @ X) = Y))))")
            axioms.append("?[F: A > s]: " + injective.format("(F @ X)", "(F @ Y)"))
        return "![A: $tType]: (" + self.dice.choice(axioms) + ")"

    def problem(self):
        """The text, and whether it is known to have no finite model."""
        lines = [("type", text) for text in
                 ["s: $tType", "list: $tType > $tType", "a: s", "b: s"]]
        lines += [("type", self.declaration(name)) for name in self.symbols]
        lines += [("axiom", self.closed_formula()) for _ in range(self.dice.randint(1, 3))]
        is_impossible = self.dice.random() < 0.1
        if is_impossible:
            lines.append(("axiom", self.impossible_axiom()))
        if self.dice.random() < 0.7:
            lines.append(("conjecture", self.closed_formula()))
        dialect = "thf" if self.is_curried else "tff"
        text = "".join(f"{dialect}(f{index}, {role}, {formula}).\n"
                       for index, (role, formula) in enumerate(lines))
        return text, is_impossible

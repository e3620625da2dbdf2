"""Random SMT-LIB scripts. Few names are in use, so that binders often hide them."""

import random

LIST = "(L Int)"
ARRAY = "(Array Int Int)"
THEORIES = [["U"], ["Int"], ["Int", "Real"], ["U", "Int"], ["Int", ARRAY], ["Int", LIST, "Color"]]
SORTS = {
    "U": "(declare-sort U 0)",
    LIST: "(declare-datatypes ((L 1)) ((par (T) ((nil) (cons (hd T) (tl (L T)))))))",
    "Color": "(declare-datatype Color ((red) (green) (mix (shade Bool))))",
}
NAMES = ["x", "y", "X", "|$true|", "$sum", "|a b|", "|'x'|", "x_2", "||"]
LEAVES = {
    "Bool": ["true", "false"],
    "Int": ["0", "1", "2", "7", "(- 1)", "(- 3)"],
    "Real": ["0.0", "0.5", "2.0", "(- 1.5)"],
    LIST: [f"(as nil {LIST})"],
    "Color": ["red", "green"],
    ARRAY: [f"((as const {ARRAY}) 1)"],
}
# An argument that is no sort is a choice of numerals.
OPERATIONS: list[tuple[str, list[str], str]] = [
    *((name, ["Bool"] * n, "Bool") for name in ["and", "or", "=>", "xor"] for n in (2, 3)),
    *((name, [sort] * n, "Bool") for name in ["<", ">="] for sort in ["Int", "Real"]
      for n in (2, 3)),
    *((name, [sort] * n, sort) for name, n in [("+", 2), ("+", 3), ("-", 1), ("-", 2), ("-", 3)]
      for sort in ["Int", "Real"]),
    *((name, ["Int", "0;2;3;(- 2)"], "Int") for name in ["div", "mod", "*"]),
    ("not", ["Bool"], "Bool"), ("abs", ["Int"], "Int"), ("div", ["Int", "2", "(- 3)"], "Int"),
    ("/", ["Real", "0.0;2.0;(- 0.5)"], "Real"), ("+", ["Real", "Int"], "Real"),
    ("<=", ["Int", "Real"], "Bool"), ("to_real", ["Int"], "Real"), ("to_int", ["Real"], "Int"),
    ("is_int", ["Real"], "Bool"),
    ("select", [ARRAY, "Int"], "Int"), ("store", [ARRAY, "Int", "Int"], ARRAY),
    ("cons", ["Int", LIST], LIST), ("hd", [LIST], "Int"), ("tl", [LIST], LIST),
    ("mix", ["Bool"], "Color"), ("shade", ["Color"], "Bool"), ("(_ is mix)", ["Color"], "Bool"),
]
ALL_SORTS = {"Bool", "Int", "Real", *SORTS, ARRAY}


class Generator:
    def __init__(self, seed: int) -> None:
        self.dice = random.Random(seed)
        self.sorts = ["Bool", *THEORIES[seed % len(THEORIES)]]
        self.operations = [(name, args, result) for name, args, result in OPERATIONS
                           if {result, *args} & ALL_SORTS <= set(self.sorts)]
        self.constants = {f"c{i}": sort for i, sort in enumerate(self.sorts * 2)}
        self.has_quantifiers = self.dice.random() < 0.3

    def script(self) -> str:
        """The second check comes after a pop, and has another `g`."""
        lines = ["(set-logic ALL)", *(SORTS[sort] for sort in self.sorts if sort in SORTS)]
        lines += [f"(declare-const {name} {sort})" for name, sort in self.constants.items()]
        domain, result = self.dice.choices(self.sorts, k=2)
        lines.append(f"(declare-fun f ({domain}) {result})")
        self.operations.append(("f", [domain], result))
        lines.append(self.assertion())
        for _ in range(2):
            parameters = self.variables()
            result = self.dice.choice(self.sorts)
            body = self.term(result, 2, self.constants | parameters)
            lines += ["(push 1)", f"(define-fun g {self.listed(parameters)} {result} {body})"]
            self.operations.append(("g", list(parameters.values()), result))
            lines += [self.assertion(), self.assertion(), "(check-sat)", "(pop 1)"]
            self.operations.pop()
        return "\n".join(lines)

    def assertion(self) -> str:
        return f"(assert {self.term('Bool', 3, self.constants)})"

    def variables(self) -> dict[str, str]:
        return {name: self.dice.choice(self.sorts) for name in self.dice.sample(NAMES, 2)}

    def listed(self, pairs: dict[str, str]) -> str:
        return "(" + " ".join(f"({name} {value})" for name, value in pairs.items()) + ")"

    def term(self, sort: str, depth: int, scope: dict[str, str]) -> str:
        def below(wanted: str, more: dict[str, str] | None = None) -> str:
            if wanted not in ALL_SORTS:
                return self.dice.choice(wanted.split(";"))
            return self.term(wanted, depth - 1, scope | (more or {}))

        operations = [each for each in self.operations if each[2] == sort]
        roll = self.dice.random()
        if depth <= 0 or (roll > 0.9 and sort != "Bool"):
            names = [name for name in scope if scope[name] == sort]
            return self.dice.choice(names + names[2:] * 2 + LEAVES.get(sort, []))
        bound = self.variables()
        if roll < 0.1:
            values = {name: below(bound[name]) for name in bound}
            return f"(let {self.listed(values)} {below(sort, bound)})"
        if roll < 0.17 and LIST in self.sorts:
            fields = dict(zip(bound, ["Int", LIST]))
            other = self.dice.choice([f"(nil {below(sort)})", f"(y {below(sort, {'y': LIST})})"])
            first = f"((cons {' '.join(fields)}) {below(sort, fields)})"
            return f"(match {below(LIST)} ({first} {other}))"
        if roll < 0.25 or not operations:
            return f"(ite {below('Bool')} {below(sort)} {below(sort)})"
        if sort == "Bool" and roll < 0.35 and self.has_quantifiers:
            binder = self.dice.choice(["forall", "exists"])
            return f"({binder} {self.listed(bound)} {below(sort, bound)})"
        name, args, _ = self.dice.choice(operations)
        if sort == "Bool" and roll < 0.6:
            name = self.dice.choice(["=", "distinct"])
            args = [self.dice.choice(self.sorts)] * self.dice.choice([2, 2, 3])
        return f"({name} {' '.join(map(below, args))})"

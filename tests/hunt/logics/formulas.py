"""Random formulas as nested tuples, with an operator or a symbol first, and their text."""

INFIX = {"&", "|", "=>", "<=", "<=>", "<~>", "~|", "~&", "=", "!="}
BINARY = ["&", "|", "=>", "=>", "=>", "&", "|", "<=>", "<=", "<~>", "~|", "~&"]
ARITIES = {"p": 0, "q": 0, "r": 1}


class Generator:
    """The logic supplies formulas with its own connectives, and says if there are individuals."""

    def __init__(self, dice, logic):
        self.dice, self.logic = dice, logic
        self.made = []

    def term(self, scope):
        individuals = [name for name in scope if name.startswith("X")]
        term = (self.dice.choice(2 * individuals + ["c", "d"]),)
        return ("f", term) if self.dice.random() < 0.15 else term

    def atom(self, scope):
        roll = self.dice.random()
        if roll < 0.04:
            return (self.dice.choice(["$true", "$false"]),)
        if not self.logic.has_individuals or roll < 0.25:
            return (self.dice.choice("pq"),)
        if roll < 0.8:
            return ("r", self.term(scope))
        return (self.dice.choice(["=", "=", "!="]), self.term(scope), self.term(scope))

    def formula(self, depth, scope=()):
        """A part often comes again, or hardly any problem would be a theorem."""
        fitting = [formula for height, bound, formula in self.made
                   if 0 < height <= depth and bound == scope[:len(bound)]]
        if fitting and self.dice.random() < 0.3:
            return self.dice.choice(fitting)
        self.made.append((depth, scope, formula := self.new_formula(depth, scope)))
        return formula

    def new_formula(self, depth, scope):
        if depth == 0 or self.dice.random() < 0.1:
            return self.atom(scope)
        roll = self.dice.random()
        if roll < 0.45 and (own := self.logic.own_formula(self, depth - 1, scope)):
            return own
        if roll < 0.6 and self.logic.has_individuals:
            variable = f"X{len(scope)}"
            return (self.dice.choice("!?"), variable, self.formula(depth - 1, (*scope, variable)))
        if self.dice.random() < 0.25:
            return ("~", self.formula(depth - 1, scope))
        return (self.dice.choice(BINARY), *(self.formula(depth - 1, scope) for _ in range(2)))


def text(formula):
    head, *parts = formula
    if head in INFIX:
        return f"({text(parts[0])} {head} {text(parts[1])})"
    if head in "!?":
        return f"({head}[{parts[0]}]: {text(parts[1])})"
    if head == "~":
        return f"(~ {text(parts[0])})"
    if head == "$$announce":
        return f"({{$$announce($$formula := {text(parts[0])})}} @ ({text(parts[1])}))"
    operands = ", ".join(map(text, parts))
    if head.startswith("$") and parts:
        return f"({{{head}}} @ ({operands}))"
    return f"{head}({operands})" if parts else head

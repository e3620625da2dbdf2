"""Reads the TFF and THF of generated problems and of their models, into nested tuples."""
import re

TOKEN = re.compile(r"<=>|=>|!=|!>|@\+|[$\w-]+|\S")
INFIXES = ("<=>", "=>", "!=", "=", "&", "|", ">", "*")
BINDERS = ("!", "?", "^", "@+", "!>")


class Parser:
    """A node is (operator, operands...), ("call", head, arguments) or (binder, variables, body)."""

    def __init__(self, text):
        self.tokens = TOKEN.findall(re.sub(r"%.*", "", text))[::-1]

    def take(self, token):
        return bool(self.tokens) and self.tokens[-1] == token and bool(self.tokens.pop())

    def expect(self, token):
        if not self.take(token):
            raise SyntaxError(f"expected {token} before {self.tokens[:-8:-1]}")

    def statements(self):
        """Each is (role, formula), and for a declaration ("type", (name, type))."""
        while self.tokens:
            role = [self.tokens.pop() for _ in range(6)][4]
            yield role, self.variable() if role == "type" else self.formula()
            self.expect(")")
            self.expect(".")

    def variable(self):
        name = self.tokens.pop()
        self.expect(":")
        return name, self.formula()

    def separated(self, item, end):
        items = [item()]
        while self.take(","):
            items.append(item())
        self.expect(end)
        return tuple(items)

    def formula(self):
        left = self.equation()
        while self.tokens[-1] in INFIXES:
            operator = self.tokens.pop()
            left = (operator, left, self.formula() if operator == ">" else self.equation())
        return left

    def equation(self):
        left = self.application()
        if self.tokens[-1] in ("=", "!="):
            return (self.tokens.pop(), left, self.application())
        return left

    def application(self):
        node = self.unit()
        while self.take("@"):
            node = ("call", node[1], node[2] + (self.unit(),))
        return node

    def unit(self):
        token = self.tokens.pop()
        if token == "(":
            return self.separated(self.formula, ")")[0]
        if token == "[":
            return ("tuple", self.separated(self.formula, "]"))
        if token == "~":
            return ("~", self.unit())
        if token in BINDERS:
            self.expect("[")
            variables = self.separated(self.variable, "]")
            self.expect(":")
            return (token, variables, self.unit())
        return ("call", token, self.separated(self.formula, ")") if self.take("(") else ())


def parse(text):
    return list(Parser(text).statements())


def operands(operator, node):
    if node[0] != operator:
        return [node]
    return operands(operator, node[1]) + operands(operator, node[2])

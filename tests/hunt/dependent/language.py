"""Dependently typed terms and types as nested tuples, and their TPTP text.

A type is an application, as a term is, or ("!>", variable, domain, range). A binder is
(symbol, variable, type, body). ("cast", term, found, expected) marks where two types are taken
for equal. No variable hides another.
"""
import functools

BINDERS = ("!", "?", "^", "@+", "!>")


def const(name):
    return ("const", name)


def var(name):
    return ("var", name)


def app(head, *arguments):
    return functools.reduce(lambda function, argument: ("@", function, argument), arguments, head)


def arrow(domain, result):
    return ("!>", None, domain, result)


def head_of(node):
    return head_of(node[1]) if node[0] == "@" else node


def replace(node, old, new):
    if node == old:
        return new
    return tuple(replace(part, old, new) for part in node) if isinstance(node, tuple) else node


def text(node):
    kind = node[0]
    if kind in ("const", "var"):
        return node[1]
    if kind == "cast":
        return text(node[1])
    if kind == "~":
        return f"(~ {text(node[1])})"
    if kind in BINDERS and node[1] is not None:
        return f"({kind}[{node[1]}: {text(node[2])}]: {text(node[3])})"
    return f"({text(node[-2])} {'>' if kind == '!>' else kind} {text(node[-1])})"


UNIVERSE, TRUTH, INDEX = const("$tType"), const("$o"), const("n")
N, X, A = var("N"), var("X"), var("A")


def vector(index):
    return app(const("v"), index)


def for_index(result):
    return ("!>", "N", INDEX, result)


def for_type(result):
    return ("!>", "A", UNIVERSE, result)


ALWAYS = {"n": UNIVERSE, "z": INDEX, "s": arrow(INDEX, INDEX), "q": arrow(INDEX, TRUTH),
          "v": arrow(INDEX, UNIVERSE), "p": for_index(arrow(vector(N), TRUTH)),
          "w": for_index(arrow(vector(N), UNIVERSE))}
SOMETIMES = {
    "e": vector(const("z")),
    "up": for_index(arrow(vector(N), vector(app(const("s"), N)))),
    "f": for_index(arrow(vector(N), vector(N))),
    "rank": for_index(arrow(vector(N), INDEX)),
    "of_map": for_index(arrow(arrow(vector(N), vector(N)), TRUTH)),
    "of_set": for_index(arrow(arrow(vector(N), TRUTH), TRUTH)),
    "of_section": arrow(for_index(vector(N)), TRUTH),
    "r": for_index(("!>", "X", vector(N), arrow(app(const("w"), N, X), TRUTH))),
}
# Each of these has a value at every type, so a structure need fix only those that a formula meets.
POLYMORPHIC = {
    "l": arrow(UNIVERSE, arrow(INDEX, UNIVERSE)),
    "size": for_type(INDEX),
    "good": for_type(arrow(A, TRUTH)),
    "turn": for_type(arrow(A, A)),
    "holds": for_type(for_index(arrow(app(const("l"), A, N), TRUTH))),
}


def problem_text(signature, axioms, conjecture):
    lines = [f"thf({name}_type, type, {name}: {text(kind)})." for name, kind in signature.items()]
    lines += [f"thf(a{i}, axiom, {text(axiom)})." for i, axiom in enumerate(axioms)]
    return "\n".join([*lines, f"thf(goal, conjecture, {text(conjecture)}).\n"])

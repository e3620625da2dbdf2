"""Writes a problem as SMT-LIB or as THF, and reads the values of a counterexample."""
import re

from programs import BOOL, INT, construct, field_names

THF_SORTS = {INT: "$int", BOOL: "$o"}
THF_PREFIXES = {"+": "$sum", "-": "$difference", "<": "$less", "<=": "$lesseq"}
THF_INFIXES = {"=": "=", "and": "&", "or": "|", "=>": "=>"}


def smt(term):
    if isinstance(term, int):
        return str(term) if term >= 0 else f"(- {-term})"
    if isinstance(term, str):
        return term
    return f"({' '.join(map(smt, term))})" if len(term) > 1 else term[0]


def listed(items):
    return f"({' '.join(map(smt, items))})"


def smt_body(program, function, uses_match):
    if None in function.bodies:
        return smt(function.bodies[None])
    constructors = program.constructors()
    cases = [(name, field_names(constructors[name]), body)
             for name, body in function.bodies.items()]
    if uses_match:
        return smt(("match", "a", listed(((name, *fields), body) for name, fields, body in cases)))
    chain = None
    for name, fields, body in cases:
        if fields:
            body = ("let", listed((field, (name + field, "a")) for field in fields), body)
        chain = body if chain is None else ("ite", (("_", "is", name), "a"), body, chain)
    return smt(chain)


def as_smtlib(program, variables, conjecture, dice):
    datatypes = (listed(listed([name, *((name + field, sort)
                                        for field, sort in field_names(fields).items())])
                        for name, fields in cases.items()) for cases in program.datatypes.values())
    lines = [("declare-datatypes", listed((name, 0) for name in program.datatypes),
              listed(datatypes))]
    lines += [("define-fun-rec", name, listed(function.parameters.items()), function.result,
               smt_body(program, function, dice.random() < 0.6))
              for name, function in program.functions.items()]
    if dice.random() < 0.5:
        conjecture = ("forall", listed(variables.items()), conjecture)
    else:
        lines += [("declare-const", *variable) for variable in variables.items()]
    return "\n".join(map(smt, [*lines, ("assert", ("not", conjecture)), "(check-sat)\n"]))


def thf(term):
    if not isinstance(term, tuple):
        return str(term).upper()
    if term[0] == "forall":
        typed = ", ".join(f"{name.upper()}: {thf_type([sort])}" for name, sort in term[1].items())
        return f"(![{typed}]: {thf(term[2])})" if typed else thf(term[2])
    symbol, arguments = term[0], list(map(thf, term[1:]))
    if symbol == "ite":
        return f"$ite({', '.join(arguments)})"
    if symbol == "not":
        return f"(~ {arguments[0]})"
    if symbol in THF_INFIXES:
        return f"({f' {THF_INFIXES[symbol]} '.join(arguments)})"
    return f"({' @ '.join([THF_PREFIXES.get(symbol, symbol), *arguments])})"


def thf_type(sorts):
    return " > ".join(THF_SORTS.get(sort, sort) for sort in sorts)


def induction_axiom(sort, cases, dice):
    """Curried or not. One that lacks a hypothesis is weaker, and still true."""
    premises = []
    for name, fields in cases.items():
        case = ("P", (name, *field_names(fields)))
        for field, own in field_names(fields).items():
            if own == sort and dice.random() < 0.95:
                case = ("=>", ("P", field), case)
        premises.append(("forall", field_names(fields), case))
    dice.shuffle(premises)
    axiom = ("forall", {"x": sort}, ("P", "x"))
    for premise in premises if dice.random() < 0.5 else [("and", *premises)]:
        axiom = ("=>", premise, axiom)
    return ("forall", {"p": f"{sort} > $o"}, axiom)


def freeness_axioms(cases):
    for name, fields in cases.items():
        own = field_names(fields)
        for other, other_fields in cases.items():
            theirs = {field + "o": sort for field, sort in field_names(other_fields).items()}
            same = ("=", (name, *own), (other, *theirs))
            if name < other:
                yield ("forall", own | theirs, ("not", same))
            elif name == other and fields:
                equal_fields = ("and", *(("=", *pair) for pair in zip(own, theirs)))
                yield ("forall", own | theirs, ("=>", same, equal_fields))


def substituted(term, variable, value):
    if isinstance(term, tuple):
        return (term[0], *(substituted(argument, variable, value) for argument in term[1:]))
    return value if term == variable else term


def equations(program, name, function, dice):
    for constructor, body in function.bodies.items():
        variables, call = function.parameters, (name, *function.parameters)
        if constructor is not None:
            fields = field_names(program.constructors()[constructor])
            variables = fields | dict(list(variables.items())[1:])
            _, call, body = substituted(("=", call, body), "a", (constructor, *fields))
        if isinstance(body, tuple) and body[0] == "ite" and dice.random() < 0.5:
            yield ("forall", variables, ("=>", body[1], ("=", call, body[2])))
            yield ("forall", variables, ("=>", ("not", body[1]), ("=", call, body[3])))
        else:
            yield ("forall", variables, ("=", *dice.choice([(call, body)] * 4 + [(body, call)])))


def as_thf(program, variables, conjecture, dice):
    types = {sort: "$tType" for sort in program.datatypes}
    axioms = []
    for sort, cases in program.datatypes.items():
        types |= {name: thf_type([*fields, sort]) for name, fields in cases.items()}
        axioms.append(induction_axiom(sort, cases, dice))
        axioms += (axiom for axiom in freeness_axioms(cases) if dice.random() < 0.9)
    for name, function in program.functions.items():
        types[name] = thf_type([*function.parameters.values(), function.result])
        axioms += equations(program, name, function, dice)
    dice.shuffle(axioms)
    return "".join([*(f"thf({name}_type, type, {name}: {own}).\n" for name, own in types.items()),
                    *(f"thf(a{i}, axiom, {thf(axiom)}).\n" for i, axiom in enumerate(axioms)),
                    f"thf(goal, conjecture, {thf(('forall', variables, conjecture))}).\n"])


def values_in(model, program, variables):
    """Witnesses come in the order of the variables. Arities make brackets needless."""
    constructors = program.constructors()

    def read(words):
        word = next(words)
        if word not in constructors:
            return int(word)
        return construct(word, *[read(words) for _ in constructors[word]])

    names = {f"witness_{i}": name for i, name in enumerate(variables, 1)}
    return {names.get(name, name): read(iter(re.findall(r"-?\w+", value)))
            for name, value in re.findall(r"herbrand, (\w+) = (.*)\)\.", model)}

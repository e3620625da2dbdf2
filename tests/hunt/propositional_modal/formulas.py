"""Random propositional modal problems. A formula is an atom, or a tuple that starts with its
connective. A problem has a system for each index, global axioms, and a conjecture."""
import collections
import random

Problem = collections.namedtuple("Problem", "systems axioms conjecture")

# The conditions on the frame, by the names of their schemes. U is the universal relation.
SYSTEMS = {"K": "", "KB": "B", "K4": "4", "K5": "5", "K45": "45", "KB5": "B5", "D": "D", "DB": "DB",
           "D4": "D4", "D5": "D5", "D45": "D45", "T": "T", "B": "TB", "S4": "T4", "S5": "T5",
           "S5U": "U"}
ALL_ATOMS = "pqrstuvw"
ATOMS = ALL_ATOMS[:3]


def formula(dice, indices, size):
    if size <= 1:
        return dice.choice(("$true", "$false") if dice.random() < 0.05 else ATOMS)
    connective = dice.choice(["~", "box", "box", "dia", "dia", "&", "|", "=>", "<=>"])
    if connective == "~":
        return connective, formula(dice, indices, size - 1)
    if connective in ("box", "dia"):
        return connective, dice.choice(indices), formula(dice, indices, size - 1)
    left = dice.randint(1, size - 1)
    return connective, formula(dice, indices, left), formula(dice, indices, size - left)


def modal_literal(dice, indices, depth):
    if depth > 0 and dice.random() < 0.7:
        return dice.choice(["box", "dia"]), dice.choice(indices), clause(dice, indices, depth - 1)
    return ("~", dice.choice(ATOMS)) if dice.random() < 0.5 else dice.choice(ATOMS)


def clause(dice, indices, depth):
    first = modal_literal(dice, indices, depth)
    return ("|", first, modal_literal(dice, indices, depth)) if dice.random() < 0.45 else first


def dense_clause(dice, indices, depth):
    """Three literals leave a choice, so that many such clauses make the solver learn."""
    def literal():
        atom = dice.choice(ALL_ATOMS)
        if depth > 0 and dice.random() < 0.3:
            atom = "box", dice.choice(indices), dense_clause(dice, indices, depth - 1)
        return ("~", atom) if dice.random() < 0.5 else atom
    return "|", literal(), ("|", literal(), literal())


def problem(seed):
    dice = random.Random(seed)
    systems = {index: dice.choice(list(SYSTEMS)) for index in "abc"[:dice.choice([1, 1, 2, 3])]}
    indices = list(systems)
    axioms = [formula(dice, indices, dice.randint(3, 7)) for _ in range(dice.choice([0, 0, 1]))]
    conjecture = formula(dice, indices, dice.randint(2, 14))
    for _ in range(dice.randint(0, 9)):
        conjecture = "=>", clause(dice, indices, dice.randint(2, 4)), conjecture
    for _ in range(dice.choice([0, 0, dice.randint(20, 70)])):
        conjecture = "=>", dense_clause(dice, indices, dice.randint(1, 2)), conjecture
    return Problem(systems, axioms, conjecture)


def text(formula):
    match formula:
        case ("~", operand):
            return f"(~ {text(operand)})"
        case ("box" | "dia" as modality, index, operand):
            return f"({{${modality}(#{index})}} @ ({text(operand)}))"
        case (connective, left, right):
            return f"({text(left)} {connective} {text(right)})"
    return formula


def tptp(problem):
    systems = "".join(f", {{$box(#{index})}} == $modal_system_{system}"
                      for index, system in problem.systems.items())
    lines = [f"tff(spec, logic, $modal == [$modalities == [$modal_system_K{systems}]])."]
    lines += [f"tff(axiom, axiom, {text(axiom)})." for axiom in problem.axioms]
    return "\n".join([*lines, f"tff(goal, conjecture, {text(problem.conjecture)}).\n"])

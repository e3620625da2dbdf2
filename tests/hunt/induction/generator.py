"""Random programs, with conjectures about them that are true or nearly so."""
import collections
import random

from programs import BOOL, INT, Function, Program, construct, field_names

COUNTER = "steps"


def subterms(term):
    yield term
    for argument in term[1:] if isinstance(term, tuple) else ():
        yield from subterms(argument)


class Generator:
    def __init__(self, seed):
        self.dice = random.Random(seed)
        self.program = Program()
        self.add_datatypes()
        for number in range(self.dice.randint(1, 3)):
            self.add_function(f"g{number}")
        if self.dice.random() < 0.25:
            self.add_counter()
        first = next(iter(self.program.functions["g0"].parameters.values()))
        self.variables = {"x": first, "y": first, "w": self.any_sort()}
        self.conjecture = self.guess()

    def any_sort(self):
        return self.dice.choice([INT, *self.program.datatypes, *self.program.datatypes])

    def add_datatypes(self):
        """Two may recur through each other. The first constructor always ends a value."""
        names = ["d0", "d1"][:self.dice.choice([1, 1, 2])]
        for name in names:
            cases = {f"{name}a": self.dice.choice([(), (), (), (INT,)])}
            for letter in "bc"[:self.dice.choice([1, 1, 2])]:
                fields = self.dice.choices([INT, *names], k=self.dice.choice([0, 1, 1]))
                fields.insert(self.dice.randint(0, len(fields)), name)
                cases[name + letter] = tuple(fields)
            self.program.datatypes[name] = cases

    def add_function(self, name):
        subject = self.any_sort()
        result = self.dice.choice([subject, subject, INT, BOOL, self.any_sort()])
        parameters = {"a": subject}
        if self.dice.random() < 0.6:
            parameters["b"] = subject if result == BOOL else result

        def body(scope, smaller):
            calls = [((name, part, *(self.term(sort, scope, self.dice.choice([0, 0, 1]))
                                     for sort in list(parameters.values())[1:])), result)
                     for part in smaller]
            for _ in range(20):
                term = self.term(result, scope + 3 * calls, 2 if calls else 0)
                if all(call in subterms(term) for call, _ in calls):
                    break
            return term

        others = list(parameters.items())[1:]
        if subject == INT:
            bound, step = self.dice.randint(-1, 2), self.dice.choice([1, 1, 2])
            stops, closer = self.dice.choice([(("<=", "a", bound), ("-", "a", step)),
                                              (("<", bound, "a"), ("+", "a", step))])
            bodies = {None: ("ite", stops, body(others, []), body([("a", INT), *others], [closer]))}
        else:
            bodies = {}
            for constructor, fields in self.program.datatypes[subject].items():
                scope = list(field_names(fields).items())
                smaller = [field for field, sort in scope if sort == subject]
                bodies[constructor] = body(scope + others, smaller)
        self.program.functions[name] = Function(parameters, result, bodies)

    def add_counter(self):
        """Counts its own calls, which nothing makes end. Any cycle of them is a contradiction."""
        parameters = {"a": self.any_sort(), "b": self.any_sort()}
        functions, self.program.functions = self.program.functions, {}

        def body(fields):
            scope = list((parameters | field_names(fields)).items())
            arguments = (self.term(sort, scope, self.dice.choice([0, 1]))
                         for sort in parameters.values())
            goes_on = ("+", 1, (COUNTER, *arguments))
            guarded = ("ite", self.term(BOOL, scope, 1), *self.dice.sample([0, goes_on], 2))
            return self.dice.choice([0, goes_on, guarded, guarded])

        cases = self.program.datatypes.get(parameters["a"], {None: ()})
        bodies = {constructor: body(fields) for constructor, fields in cases.items()}
        self.program.functions = functions | {COUNTER: Function(parameters, INT, bodies)}

    def term(self, sort, scope, depth):
        """The scope has terms with their sorts."""
        leaves = [term for term, own in scope if own == sort]
        if leaves and self.dice.random() < (0.9 if depth <= 0 else 0.15):
            return self.dice.choice(leaves)
        compared = self.dice.choice([own for _, own in scope if own != BOOL] or [INT])
        if sort == INT:
            if depth <= 0:
                return self.dice.randint(-1, 2)
            symbols = [("+", (INT, INT)), ("+", (INT, INT)), ("-", (INT, INT))]
        elif sort == BOOL:
            symbols = [("=", (compared, compared)), ("<=", (INT, INT)), ("<", (INT, INT)),
                       ("not", (BOOL,)), ("and", (BOOL, BOOL)), ("or", (BOOL, BOOL))]
        else:
            symbols = list(self.program.datatypes[sort].items())
        if depth <= 0:
            symbols = symbols[:1]
        else:
            symbols += 3 * [(name, function.parameters.values())
                            for name, function in self.program.functions.items()
                            if function.result == sort]
            if self.dice.random() < 0.1:
                symbols = [("ite", (BOOL, sort, sort))]
        symbol, sorts = self.dice.choice(symbols)
        return (symbol, *(self.term(own, scope, depth - 1) for own in sorts))

    def value(self, sort, size):
        if sort == INT:
            return self.dice.randint(-size - 1, size + 2)
        cases = list(self.program.datatypes[sort].items())
        name, fields = self.dice.choice(cases[:1] if size <= 0 else cases + 2 * cases[1:])
        return construct(name, *(self.value(field, size - 1) for field in fields))

    def samples(self, variables, count):
        for _ in range(count):
            yield {name: self.value(sort, self.dice.randint(0, 4))
                   for name, sort in variables.items()}

    def guess(self):
        """An equation or a clause that a few tests bear out, at times with a change."""
        tests = list(self.samples(self.variables, self.dice.choice([3, 10, 10])))
        scope = list(self.variables.items())
        alike = collections.defaultdict(list)
        for _ in range(120):
            sort = self.dice.choice([BOOL, *(f.result for f in self.program.functions.values())])
            term = self.term(sort, scope, self.dice.randint(0, 3))
            results = tuple(self.program.run(term, test) for test in tests)
            if None not in results and term not in alike[sort, results]:
                alike[sort, results].append(term)
        laws = [("=", *self.dice.sample(terms, 2)) for (sort, _), terms in alike.items()
                if sort != BOOL and len(terms) > 1 for _ in range(3)]
        laws += alike[BOOL, (True,) * len(tests)][:3]
        law = self.dice.choice([law for law in laws if self.may_need_induction(law)]
                               or [self.term(BOOL, scope, 3)])
        return self.changed(law) if self.dice.random() < 0.25 else law

    def may_need_induction(self, law):
        return any(isinstance(term, tuple) and term[0] in self.program.functions
                   and isinstance(term[1], str) for term in subterms(law))

    def changed(self, term):
        if isinstance(term, int):
            return term + 1
        if isinstance(term, str):
            return self.term(self.variables[term], list(self.variables.items()), 1)
        if len(term) == 1:
            return term
        place = self.dice.randrange(1, len(term))
        return (*term[:place], self.changed(term[place]), *term[place + 1:])

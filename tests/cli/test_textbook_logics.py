"""The theorems and non-theorems of each logic, with solutions that verify."""

import tempfile
from functools import reduce
from pathlib import Path

from test_command_line import ProgramTest, pride

LIMITS = ["--cores", "1", "--work-limit", "100000000"]


class TextbookTest(ProgramTest):
    def setUp(self):
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))

    def settle(self, logic, text, status):
        with self.subTest(logic=logic, problem=text):
            problem = self.folder / "problem.p"
            problem.write_text(text)
            answer = self.answer(problem, "--logic", logic, "-p", *LIMITS)
            self.assertEqual(answer.status.replace("ContradictoryAxioms", "Theorem"), status)
            verdict = pride("check", problem, "-", "--logic", logic, text=answer.output)
            self.assertIn("status Verified", verdict.stdout, verdict.stderr)

    def holds(self, logic, *formulas, given="", language="tff"):
        for formula in formulas:
            self.settle(logic, f"{given} {language}(goal, conjecture, {formula}).", "Theorem")

    def fails(self, logic, *formulas, given="", language="tff"):
        for formula in formulas:
            self.settle(logic, f"{given} {language}(goal, conjecture, {formula}).",
                        "CounterSatisfiable")


def axioms(*formulas):
    return " ".join(f"tff(a{place}, axiom, {text})." for place, text in enumerate(formulas))


def system_k(domains, designation):
    return (f"$modal == [$modalities == $modal_system_K, $domains == {domains},"
            f" $designation == {designation}]")


def unary(name):
    return lambda operand: f"({{{name}}} @ ({operand}))"


def binary(name):
    return lambda first, second: f"({{{name}}} @ ({first}, {second}))"


class IntuitionisticTest(TextbookTest):
    def test_propositions(self):
        self.holds("intuitionistic", "~ ~ (p | ~ p)", "~ ~ ~ p <=> ~ p", "p => (q => p)",
                   "(p ~| q) <=> (~ p & ~ q)", "(p <~> ~ p)", "$false => p")
        self.fails("intuitionistic", "p | ~ p", "~ ~ p => p", "((p => q) => p) => p",
                   "(p => q) | (p <= q)", "(p ~& q) => (~ p | ~ q)", "~ p | ~ ~ p")

    def test_quantifiers(self):
        self.holds("intuitionistic", "(~ ?[X]: p(X)) <=> ![X]: ~ p(X)", "(![X]: p(X)) => p(f(c))",
                   "(![X]: p(X)) => ?[X]: p(X)")
        self.fails("intuitionistic", "(![X]: (p(X) | q)) => ((![X]: p(X)) | q)",
                   "(~ ![X]: p(X)) => ?[X]: ~ p(X)", "?[X]: (p(X) => ![Y]: p(Y))")

    def test_equality_is_a_congruence_and_need_not_be_decidable(self):
        self.holds("intuitionistic", "(a = b & p(f(a))) => p(f(b))", "![X]: X = X")
        self.fails("intuitionistic", "a = b | a != b", "~ (a != b) => a = b")

    def test_the_suffix_of_a_role_changes_nothing(self):
        self.settle("intuitionistic", "tff(a, axiom, p). tff(goal, conjecture-global, p).",
                    "Theorem")


class HybridTest(TextbookTest):
    K = "$$hybrid == [$modalities == $modal_system_K, $domains == $constant]"
    S5 = "$$hybrid == [$modalities == $modal_system_S5]"

    def test_a_nominal_names_one_world(self):
        n, at_n, at_m = unary("$$nominal")("n"), unary("$$shift(#n)"), unary("$$shift(#m)")
        self.holds(self.K, at_n("n"), f"(<.> ({n} & p) & <.> ({n} & q)) => <.> (p & q)",
                   f"{at_n('m')} => {at_m('n')}", f"{at_n('~ p')} <=> ~ {at_n('p')}",
                   f"<.> {at_n('p')} => {at_n('p')}")
        self.fails(self.K, n, f"{at_n('p')} => p", f"~ {at_n('m')}", f"<.> {n}")

    def test_a_shift_leaves_the_class_of_the_current_world(self):
        self.fails(self.S5, "[.] p => " + unary("$$shift(#n)")("p"))

    def test_a_binder_names_the_world_where_it_stands(self):
        bind, at_x = unary("$$bind(#X)"), unary("$$shift(#X)")
        self.holds(self.K, bind("X"), "p => " + bind("[.] " + at_x("p")))
        self.holds(self.S5, bind("[.] <.> X"))
        self.fails(self.K, bind("<.> X"), bind("[.] ~ X"))


class KnowledgeTest(TextbookTest):
    a, b = staticmethod(unary("$$knows(#a)")), staticmethod(unary("$$knows(#b)"))
    common = staticmethod(unary("$$common($$group := [a,b])"))

    @staticmethod
    def after(news, formula):
        return unary(f"$$announce($$formula := ({news}))")(formula)

    def test_common_knowledge_is_the_greatest_fixed_point(self):
        a, b, common = self.a, self.b, self.common
        everybody = f"{a('p')} & {b('p')}"
        self.holds("$$pal", f"{common('p')} => {a(b(a('p')))}",
                   f"{common('p')} => {common(common('p'))}",
                   f"~ {common('p')} => {a('~ ' + common('p'))}",
                   f"(p & {common(f'p => ({everybody})')}) => {common('p')}")
        self.fails("$$pal", f"({everybody}) => {common('p')}",
                   f"({a(b('p'))} & {b(a('p'))}) => {common('p')}",
                   f"{common('p')} => " + unary("$$knows(#c)")("p"))

    def test_common_belief_need_not_be_true(self):
        logic = "$epistemic_modal == [$modalities == $modal_system_K]"
        common = unary("$common($agents := [a,b])")
        self.holds(logic, f"{common('p')} => [#b] [#a] p")
        self.fails(logic, f"{common('p')} => p")

    def test_announcements(self):
        a, after = self.a, self.after
        moore = f"p & ~ {a('p')}"
        self.holds("$$pal", after("p", a("p")), after("p", self.common("p")),
                   after(moore, f"~ ({moore})"), f"{after('p', 'q')} <=> (p => q)",
                   f"{after('p', a('q'))} <=> (p => {a(after('p', 'q'))})",
                   f"{after('p', after('q', a('r')))} <=> {after('p & q', a('r'))}")
        self.fails("$$pal", after(moore, moore), f"{after('p', a('q'))} => (p => {a('q')})",
                   f"{after('p', self.common('q'))} => (p => {self.common(after('p', 'q'))})")


class TemporalTest(TextbookTest):
    def test_each_property_of_time_has_its_theorem(self):
        g, f, h, p = map(unary, ["$henceforth", "$future", "$hitherto", "$past"])
        bare = "$temporal_instant == []"
        self.holds(bare, f"q => {g(p('q'))}", f"q => {h(f('q'))}")
        for time, formula in {
                "$reflexivity": f"{g('q')} => q",
                "$transitivity": f"{h('q')} => {h(h('q'))}",
                "$linearity": f"{p(f('q'))} => ({p('q')} | q | {f('q')})",
                "$forward_linearity": f"{p(f('q'))} => ({p('q')} | q | {f('q')})",
                "$backward_linearity": f"{f(p('q'))} => ({p('q')} | q | {f('q')})",
                "$no_end": f("$true"),
                "$no_beginning": p("$true"),
                "$density": f"{f('q')} => {f(f('q'))}",
                "[$linearity, $end]": f"{g('$false')} | {f(g('$false'))}",
                "[$linearity, $beginning]": f"{h('$false')} | {p(h('$false'))}",
                "[$linearity, $forward_discreteness]": f"({f('q')} & {h('q')} & q) => {f(h('q'))}",
                "[$linearity, $backward_discreteness]": f"({p('q')} & {g('q')} & q) => {p(g('q'))}",
        }.items():
            self.holds(f"$temporal_instant == [$time == {time}]", formula)
            self.fails(bare, formula)

    def test_domains_change_with_time(self):
        f, p = unary("$future"), unary("$past")
        logic = "$temporal_instant == [$domains == $cumulative]"
        self.holds(logic, f"{p('?[X]: q(X)')} => ?[X]: {p('q(X)')}")
        self.fails(logic, f"{f('?[X]: q(X)')} => ?[X]: {f('q(X)')}")


class NormativeTest(TextbookTest):
    def test_the_target_decides_what_follows(self):
        ought, may, banned, counts = map(binary, ["$$obligation", "$$permission", "$$prohibition",
                                                  "$$constitutive"])
        detachment = f"(p & {ought('p', 'q')}) => " + unary("$$obligation")("q")
        strengthening = f"{ought('p', 'q')} => {ought('p & r', 'q')}"
        self.holds("$$normative == [$$logic == $$sdl]", detachment, strengthening,
                   f"{ought('p', 'q')} => {may('p', 'q')}")
        for system in ["$sdl", "$$aqvistE", "$$carmoJones"]:
            logic = f"$$normative == [$$logic == {system}]"
            self.holds(logic, f"{banned('p', 'q')} <=> {ought('p', '~ q')}",
                       f"(p & {counts('p', 'q')}) => q")
            self.fails(logic, f"{ought('$true', 'q')} => q")
            if "sdl" not in system:
                self.fails(logic, detachment, strengthening)


class ConditionalTest(TextbookTest):
    would, might = staticmethod(binary("$$would")), staticmethod(binary("$$might"))

    def test_what_holds_without_axioms(self):
        would = self.would
        self.holds("$$conditional",
                   f"({would('p', 'q')} & {would('p', 'r')}) => {would('p', 'q & r')}",
                   f"{would('p & q', 'r')} => {would('q & p', 'r')}",
                   f"{self.might('p', 'q')} <=> ~ {would('p', '~ q')}")

    def test_each_axiom_comes_with_its_condition(self):
        would = self.would
        for axiom, formula in {
                "ID": would("p", "p"),
                "MP": f"{would('p', 'q')} => (p => q)",
                "CS": f"(p & q) => {would('p', 'q')}",
                "CEM": f"{would('p', 'q')} | {would('p', '~ q')}",
                "AC": f"({would('p', 'q')} & {would('p', 'r')}) => {would('p & r', 'q')}",
                "RT": f"({would('p & q', 'r')} & {would('p', 'q')}) => {would('p', 'r')}",
                "CV": f"({would('p', 'q')} & {self.might('p', 'r')}) => {would('p & r', 'q')}",
                "CA": f"({would('p', 'r')} & {would('q', 'r')}) => {would('p | q', 'r')}"}.items():
            self.holds(f"$$conditional == [$$axioms == $${axiom}]", formula)
            self.fails("$$conditional", formula)

    def test_what_several_axioms_give_together(self):
        would = self.would
        for names, formula in {
                "$$AC, $$RT": f"({would('p', 'q')} & {would('q', 'p')} & {would('p', 'r')})"
                              f" => {would('q', 'r')}",
                "$$ID, $$CA": f"{would('p & q', 'r')} => {would('p', 'q => r')}",
                "$$ID, $$CA, $$AC": f"{would('~ p', 'p')} => {would('q', 'p')}"}.items():
            self.holds(f"$$conditional == [$$axioms == [{names}]]", formula)
            self.fails(f"$$conditional == [$$axioms == [{names.rpartition(',')[0]}]]", formula)

    def test_the_fallacies_of_lewis(self):
        would = self.would
        self.fails("$$conditional == [$$axioms == [$$ID, $$MP, $$CS, $$AC, $$RT, $$CV, $$CA]]",
                   f"{would('p', 'q')} => {would('p & r', 'q')}",
                   f"{would('p', 'q')} => {would('~ q', '~ p')}",
                   f"({would('p', 'q')} & {would('q', 'r')}) => {would('p', 'r')}")


class FreeTest(TextbookTest):
    POSITIVE, NEGATIVE = (f"$$free == [$$variant == $${name}]" for name in ["positive", "negative"])

    def test_quantifiers_range_over_what_exists(self):
        exists = unary("$$exists")
        for logic in [self.POSITIVE, self.NEGATIVE]:
            self.holds(logic, f"((![X]: p(X)) & {exists('c')}) => p(c)", f"![X]: {exists('X')}",
                       f"{exists('c')} <=> ?[X]: X = c")
            self.fails(logic, "(![X]: p(X)) => p(c)", "?[X]: X = X", f"![X]: {exists('f(X)')}")

    def test_the_variants_differ_on_what_does_not(self):
        exists = unary("$$exists")
        strict = ["p(c) => ?[X]: p(X)", f"{exists('f(c)')} => {exists('c')}",
                  f"c = c => {exists('c')}"]
        self.holds(self.NEGATIVE, *strict)
        self.fails(self.POSITIVE, *strict)
        self.holds(self.POSITIVE, "c = c")
        self.fails(self.NEGATIVE, "c = c")


class ManyValuedTest(TextbookTest):
    def test_the_systems_differ_as_their_tables_do(self):
        for given, formula, systems in [
                ("", "p | ~ p", "LP"), ("", "p => p", "LP L3"), (axioms("p & ~ p"), "q", "K3 L3"),
                (axioms("p", "p => q"), "q", "K3 L3"),
                (axioms("~ (p & q)"), "~ p | ~ q", "K3 LP L3 FDE"),
                ("", "(p => (p => q)) => (p => q)", "LP"),
                ("", "(p => q) <=> (~ q => ~ p)", "LP L3"),
                (axioms("~ ![X]: p(X)"), "?[X]: ~ p(X)", "K3 LP L3 FDE"),
                (axioms("p & ~ p"), "q | ~ q", "K3 LP L3"), ("", "a = b | a != b", "K3 LP L3 FDE")]:
            for system in ["K3", "LP", "L3", "FDE"]:
                (self.holds if system in systems else self.fails)(system, formula, given=given)

    def test_a_long_chain_of_equivalences_does_not_blow_up(self):
        def chain(atoms):
            return reduce(lambda left, right: f"({left} <=> {right})", atoms)

        atoms = [f"p{number}(X)" for number in range(10)]
        formula = f"![X]: ({chain(atoms)} <=> {chain(reversed(atoms))})"
        self.holds("LP", formula)
        self.fails("L3", formula)


class ModalSyntaxTest(TextbookTest):
    VARYING = system_k("$varying", "$rigid")
    FLEXIBLE = system_k("$constant", "$flexible")
    SYMBOLS = """thf(p, type, p: $i > $o). thf(c, type, c: $i).
                 thf(q, type, q: $o). thf(r, type, r: $o)."""

    def test_an_index_may_follow_a_colon(self):
        self.holds("T", "{$knows:#a}(p) => p")
        self.fails("T", "{$knows:#a}(p) => {$knows(#b)} @ (p)")

    def test_the_variables_of_a_clause_range_over_what_exists(self):
        self.holds(self.VARYING, "[.] ![X]: p(X)", given="cnf(a, axiom, p(X)).")
        self.fails(self.VARYING, "p(c)", given="cnf(a, axiom, p(X)).")

    def test_a_name_may_have_several_arities(self):
        given = "tff(one, type, p: $i > $o). tff(two, type, p: ($i * $i) > $o)."
        self.holds("T", "[.] (p(a) & p(a,a)) => p(a,a)", given=given)
        self.fails("T", "[.] p(a) => p(a,a)", given=given)

    def test_the_names_of_a_tuple_are_de_dicto(self):
        let = "$let([x: $i, y: $o], [x,y] := [c, q], {})".format
        self.holds(self.FLEXIBLE, let("[.] (x = c & (y <=> q))"))
        self.fails(self.FLEXIBLE, let("y => [.] y"), let("?[X]: [.] (X = x)"))

    def test_binders_and_equality_may_stand_as_terms(self):
        options = {"given": self.SYMBOLS, "language": "thf"}
        self.holds(self.VARYING, "(!! @ p) <=> ![X: $i]: (p @ X)",
                   "(?? @ $i @ p) => (p @ (@@+ @ p))", "(=) @ c @ c", "~ ((!=) @ q @ q)",
                   "(@= @ $o @ q @ r) => [.] (q <=> r)", "(=) = (^[X: $i, Y: $i]: (Y = X))",
                   "(^[R: $i > $i > $o]: [.] (R @ c @ c)) @ (=)", **options)
        self.fails(self.VARYING, "(!! @ p) => (p @ c)", "(q <=> r) => ((=) @ q @ r)",
                   "(?? @ $i @ p) => [.] (p @ (@@- @ $i @ p))",
                   "(^[R: $i > $i > $o]: ![X: $i]: (R @ c @ X)) @ (=)", **options)

    def test_polymorphism(self):
        lists = """thf(list, type, list: $tType > $tType).
                   thf(one, type, one: !>[A: $tType]: (A > (list @ A))).
                   thf(head, type, head: !>[A: $tType]: ((list @ A) > A)).
                   thf(in, type, in: !>[A: $tType]: (A > (list @ A) > $o)).
                   thf(a, axiom, ![A: $tType, X: A]: ((head @ A @ (one @ A @ X)) = X)).
                   thf(b, axiom, ![A: $tType, X: A]: (in @ A @ X @ (one @ A @ X)))."""
        self.holds("K", "[.] (in @ $i @ c @ (one @ $i @ c))",
                   "[.] (in @ $o @ q @ (one @ $o @ q))",
                   "([.] q) => [.] (head @ $o @ (one @ $o @ q))",
                   "(p @ c) => (head @ ($i > $o) @ (one @ ($i > $o) @ p) @ c)",
                   "q => ![B: $tType, X: B]: [.] ?[L: list @ B]: (in @ B @ X @ L)",
                   given=self.SYMBOLS + lists, language="thf")
        for formula in ["(q <=> r) => ((one @ $o @ q) = (one @ $o @ r))",
                        "(head @ $o @ (one @ $o @ q)) => [.] q"]:
            text = f"{self.SYMBOLS} {lists} thf(goal, conjecture, {formula})."
            answer = self.answer("-", "--logic", "K", "--cores", "1", "--work-limit", "10000000",
                                 text=text)
            self.assertIn(answer.status, ["ResourceOut", "CounterSatisfiable"])

    def test_a_lifted_predicate_is_not_taken_for_another_function_type(self):
        given = """thf(big, type, big: !>[A: $tType]: $o). thf(list, type, list: $tType > $tType).
                   thf(nil, type, nil: !>[A: $tType]: (list @ A))."""
        for axiom, goal in [
                ("![A: $tType, B: $tType]: (big @ (A > B))", "big @ $o"),
                ("![B: $tType]: (big @ ($i > B))", "big @ ($i > $o)"),
                ("![A: $tType, B: $tType, X: list @ (A > B), Y: list @ (A > B)]: (X = Y)",
                 "![X: list @ $o, Y: list @ $o]: (X = Y)")]:
            text = f"{given} thf(a, axiom, {axiom}). thf(goal, conjecture, {goal})."
            self.assertEqual(self.answer("-", "--logic", "K", *LIMITS, text=text).status,
                             "Inappropriate")
        self.holds("K", "[.] (big @ ($i > $i))", language="thf",
                   given=given + "thf(a, axiom, ![B: $tType]: (big @ ($i > B))).")

    def test_a_polymorphic_countermodel_is_checked_against_the_embedding(self):
        self.fails("K", "![A: $tType, X: A, Y: A]: (X = Y | <.> $true)")
        self.fails("K", "![A: $tType, X: A]: (([.] p(A,X)) => p(A,X))",
                   given="tff(p, type, p: !>[A: $tType]: (A > $o)).")
        problem = self.folder / "problem.p"
        model = self.answer(problem, "--logic", "K", "-p", *LIMITS).output
        verdict = pride("check", problem, "-", "--logic", "T", text=model)
        self.assertIn("status FailedVerified", verdict.stdout)

    def test_a_definition_can_abstract_over_types(self):
        self.holds("K", "[.] (in @ $i @ c @ (^[X: $i]: (X = c)))", language="thf",
                   given=self.SYMBOLS + """thf(in, type, in: !>[A: $tType]: (A > (A > $o) > $o)).
                       thf(d, definition, in = (^[A: $tType, X: A, S: A > $o]: (S @ X))).""")

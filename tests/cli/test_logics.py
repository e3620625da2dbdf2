"""Non-classical problems from the outside. PRIDE says where the program is."""

import contextlib
import re
import tempfile
from pathlib import Path

from test_command_line import ROOT, ProgramTest, pride

EXAMPLES = ROOT / "examples"
BARCAN = EXAMPLES / "barcan.p"
LIMITS = ["--cores", "1", "--work-limit", "5000000"]


def logic(domains: str, system: str) -> list[str]:
    return ["--logic", f"$modal == [$domains == ${domains}, $modalities == $modal_system_{system}]"]


class LogicsTest(ProgramTest):
    def test_the_option_replaces_the_specification(self) -> None:
        self.assertEqual(self.answer(BARCAN, *LIMITS).status, "Theorem")
        self.assertEqual(self.answer(BARCAN, *logic("varying", "K"), *LIMITS).status,
                         "CounterSatisfiable")

    def test_a_numeric_index_goes_by_its_value(self) -> None:
        text = ("tff(s, logic, $modal == [$modalities =="
                " [$modal_system_K, {$box(#2/4)} == $modal_system_T]])."
                "tff(goal, conjecture, ({$box(#1/2)} @ (p)) => p).")
        self.assertEqual(self.answer("-", *LIMITS, text=text).status, "Theorem")

    def test_a_proof_shows_the_embedding_and_holds_in_its_own_logic_only(self) -> None:
        proof = self.answer(BARCAN, *logic("cumulative", "KB"), *LIMITS, "-p").output
        for name in ["converse_barcan", "box_definition", "symmetric"]:
            self.assertIn(f",{name}))", proof)
        for system, status in [("KB", "Verified"), ("K", "FailedVerified")]:
            done = pride("check", BARCAN, "-", *logic("cumulative", system), text=proof)
            self.assertIn(f"status {status} ", done.stdout)

    def test_a_model_is_held_to_the_conditions_of_the_logic(self) -> None:
        model = self.answer(BARCAN, *logic("cumulative", "K"), *LIMITS, "-p").output
        for domains, status, cause in [("cumulative", "Verified", ""), ("varying", "Verified", ""),
                                       ("decreasing", "FailedVerified", "is not decreasing")]:
            done = pride("check", BARCAN, "-", *logic(domains, "K"), text=model)
            self.assertIn(f"status {status} ", done.stdout)
            self.assertIn(cause, done.stderr)

    def test_an_index_that_no_connective_has_gets_one_warning(self) -> None:
        text = ("tff(s, logic, $modal == [$modalities ==\n"
                "[$modal_system_K, {$box(#alcie)} == $modal_system_T]]).\n"
                "tff(goal, conjecture, [#alice] p => [#bob] p).")
        done = pride("-", *LIMITS, text=text)
        self.assertIn("status CounterSatisfiable ", done.stdout)
        self.assertEqual(done.stderr.count("warning"), 1)
        self.assertRegex(done.stderr, ":2:25: .*`#alcie`.*the nearest is `#alice`")
        self.assertNotIn("warning", pride("-", *LIMITS, text=text.replace("alcie", "alice")).stderr)

    def test_convert_prints_a_classical_problem(self) -> None:
        for dialect in ["th0", "tf0"]:
            embedded = pride("convert", BARCAN, "--to", dialect).stdout
            self.assertNotIn("[.]", embedded)
            self.assertEqual(self.answer("-", *LIMITS, text=embedded).status, "Theorem")


class ConditionsTest(ProgramTest):
    def test_a_model_of_a_weaker_logic_is_rejected_for_the_condition_that_it_breaks(self) -> None:
        for example, stronger, cause in [
                ("sea_battle", "$temporal_instant == [$time == $forward_linearity]",
                 "time does not have `$forward_linearity`"),
                ("pegasus", "$$free == [$$variant == $$negative]", "is not strict"),
                ("conflicting_reports", "K3", "is both true and false")]:
            with self.subTest(example):
                problem = EXAMPLES / f"{example}.p"
                model = self.answer(problem, *LIMITS, "-p").output
                done = pride("check", problem, "-", "--logic", stronger, text=model)
                self.assertIn("status FailedVerified", done.stdout)
                self.assertIn(cause, done.stderr)

    def verdict(self, logic: str, formula: str, declarations: str, facts: str) -> str:
        """On a model of two worlds and two individuals."""
        problem = Path(self.enterContext(tempfile.TemporaryDirectory())) / "problem.p"
        problem.write_text(f"tff(spec, logic, {logic}). tff(a, hypothesis, {formula}).")
        typings = ["world: $tType", "u: world", "v: world", "i: $i", "j: $i",
                   *declarations.split(";")]
        model = "".join(f"thf(t{n}, type, {typing})." for n, typing in enumerate(typings)) + f"""
            thf(w, interpretation-domains, (![W: world]: (W = u | W = v)) & $distinct(u,v)).
            thf(i, interpretation-domains, (![X: $i]: (X = i | X = j)) & $distinct(i,j)).
            thf(m, interpretation-mappings, {facts})."""
        done = pride("check", problem, "-", text=model)
        return done.stderr + done.stdout

    def test_a_nominal_names_exactly_one_world(self) -> None:
        for facts, verdict in [("(n @ u) & ~ (n @ v)", "status Verified"),
                               ("(n @ u) & (n @ v)", "does not hold at exactly one world")]:
            self.assertIn(verdict, self.verdict("$$hybrid == [$modalities == $modal_system_K]",
                                                "{$$nominal} @ (n)", "n: world > $o", facts))

    def test_intuitionistic_equality_is_a_congruence(self) -> None:
        for equal, verdict in [("X = Y", "status Verified"), ("$true", "does not respect equality"),
                               ("$false", "no equivalence")]:
            self.assertIn(verdict, self.verdict(
                "$$intuitionistic", "?[X]: p(X)",
                "p: world > $i > $o; equal_i: world > $i > $i > $o",
                f"(p = (^[W: world, X: $i]: (X = i)))"
                f" & (equal_i = (^[W: world, X: $i, Y: $i]: ({equal})))"))

    def test_a_selection_meets_its_axioms(self) -> None:
        for axiom, verdict in [("$$MP", "status Verified"), ("$$CEM", "does not meet `$$CEM`")]:
            self.assertIn(verdict, self.verdict(
                f"$$conditional == [$$axioms == {axiom}]", "{$$would} @ ($false, $false)",
                "selected: world > (world > $o) > world > $o",
                "selected = (^[W: world, A: world > $o, V: world]: (A @ V))"))


class OtherLogicsTest(ProgramTest):
    def test_each_example_has_its_status_and_a_good_solution_in_both_formats(self) -> None:
        for name in ["conflicting_reports", "double_negation", "muddy_children", "named_days",
                     "pegasus", "personal_data", "sea_battle", "two_generals", "wet_match"]:
            problem = EXAMPLES / f"{name}.p"
            for style in ["tstp", "plain"]:
                with self.subTest(name, style=style):
                    answer = self.answer(problem, "--cores", "1", "--work-limit", "100000000",
                                         "--proof-format", style)
                    self.assertIn(f"% Status   : {answer.status}\n", problem.read_text())
                    verdict = self.answer("check", problem, "-", text=answer.output)
                    self.assertEqual(verdict.status, "Verified")

    def test_a_countermodel_is_told_in_the_terms_of_its_logic(self) -> None:
        for name, row in [("conflicting_reports", "both: open(i_"), ("pegasus", "exists: "),
                          ("wet_match", "selects: {world_")]:
            self.assertIn(row, self.answer(EXAMPLES / f"{name}.p", *LIMITS, "-p").output)

    def test_a_question_gets_an_answer_that_holds_in_its_logic(self) -> None:
        text = ("fof(a, axiom, ~ ~ (a = b) & p(b) & ?[X]: X = b)."
                "fof(q, question, ?[X]: p(X)).")
        for system in ["intuitionistic", "$$free == [$$variant == $$negative]", "FDE"]:
            output = pride("-", "--logic", system, *LIMITS, "--answers", "3", text=text).stdout
            self.assertRegex(output, r"answers Tuple .*\[[ab]\]")
            if system == "intuitionistic":
                self.assertNotRegex(output, r"answers Tuple .*\[a\]")

    def test_what_a_logic_lacks_is_refused_at_its_place(self) -> None:
        hybrid = "$$hybrid == [$modalities == $modal_system_K, $domains == $constant]"
        for system, formula, status, cause in [
                ("intuitionistic", "[.] p", "InputError", "only the usual connectives"),
                ("intuitionistic", "![P: $o]: P", "Inappropriate", "first-order formulas only"),
                ("K3", "$less(1,2)", "Inappropriate", "without numbers"),
                ("$$pal == [$domains == $constant]", "p", "InputError", "has no keys"),
                ("$$pal", "{$$announce(#a)} @ (p)", "InputError", "`$$formula := ...`"),
                ("$$pal", "{$$common($$group := a)} @ (p)", "InputError", "a list of agents"),
                (hybrid, "![X: $o]: {$$shift(#X)} @ (p)", "InputError", "only if `$$bind`"),
                (hybrid, "{$$bind(#x)} @ (p)", "InputError", "binds a variable"),
                (hybrid, "{$$nominal} @ (p & q)", "InputError", "the name of a nominal"),
                (hybrid, "$let(n: $o, n := p, {$$shift(#n)} @ (p))", "InputError", "cannot define"),
                ("$temporal_instant == [$time == [$end, $no_end]]", "p", "InputError", "both"),
                ("$temporal_instant", "{$past(#a)} @ (p)", "InputError", "takes no index"),
                ("$$normative == [$$logic == $$sdl]", "{$$obligation} @ (p,q,r)", "InputError",
                 "a body and a head"),
                ("$$conditional", "{$$would} @ (p)", "TypeError", "1 more argument"),
                ("$$free", "p", "InputError", "needs `$$variant`")]:
            with self.subTest(formula, logic=system):
                answer = self.answer("-", "--logic", system, text=f"tff(g, conjecture, {formula}).")
                self.assertEqual(answer.status, status)
                self.assertRegex(answer.complaint, r":1:\d+: ")
                self.assertIn(cause, answer.complaint)


class ListTest(ProgramTest):
    def test_each_listed_connective_is_read_as_it_is_shown(self) -> None:
        required = {"$modalities", "$$system", "$$logic", "$$variant"}
        entries = re.sub(r"\n {6}", " ", pride("logics").stdout).split("\n\n")
        self.assertGreaterEqual(len(entries), 15)
        for entry in entries:
            name = entry.split(":")[0]
            rows = dict(line.strip().split(": ", 1) for line in entry.splitlines()[1:])
            keys = [f"{key} == {values.split(', ')[-1].replace('as in $modal', '$modal_system_K')}"
                    for key, values in rows.items() if key in required]
            for usage in re.findall(r"\{.*?\} @ \(.*?\)", rows.get("connectives", "")) or ["$true"]:
                formula = re.sub(r"(?<![#$\w])[A-Z]+\b", lambda word: word[0].lower(), usage)
                with self.subTest(name, formula=formula):
                    text = (f"tff(s, logic, {name} == [{', '.join(keys)}])."
                            f"tff(a, axiom, {formula}).")
                    self.assertEqual(self.answer("-", "--typecheck", text=text).status, "Success")

    def test_a_file_of_that_name_is_proved_by_its_path(self) -> None:
        folder = Path(self.enterContext(tempfile.TemporaryDirectory()))
        (folder / "logics").write_text("fof(goal, conjecture, p | ~ p).")
        self.enterContext(contextlib.chdir(folder))
        self.assertEqual(self.answer("./logics").status, "Theorem")
        self.assertIn("$$dhol: ", pride("logics").stdout)
        self.assertEqual(self.answer("logics", "./logics").status, "UsageError")

"""Non-classical problems from the outside. PRIDE says where the program is."""

from test_command_line import ROOT, ProgramTest, pride

BARCAN = ROOT / "examples" / "barcan.p"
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

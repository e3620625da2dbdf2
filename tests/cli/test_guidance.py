"""Models: what they may see, what they cannot do, and how a bad file is met."""

import json
import random
import struct
import tempfile
import zlib
from pathlib import Path

from test_command_line import ROOT, ProgramTest

BUILT_IN = (ROOT / "portfolio-configs" / "built-in.model").read_bytes()
MAGIC = b"pride model\n"
INPUTS = (79, 54, 27, 169)
GUIDED = {"filter": "learned", "pick_learned": 4, "learned_share": True}


def model_with(body: bytes, version: int = 1) -> bytes:
    return MAGIC + struct.pack("<2I", version, zlib.crc32(body)) + body


def random_model(chance: random.Random, scale: float) -> bytes:
    body = b""
    for inputs in INPUTS:
        weights = [scale * chance.uniform(-1, 1) for _ in range(32 * (inputs + 35))]
        body += struct.pack(f"<2I{len(weights)}f", inputs, 32, *weights)
    return model_with(body + struct.pack("<I", 0))


def library(chance: random.Random) -> str:
    """The same problem each time, but for its names, its order and the sides of its equations."""
    names = chance.sample(range(10**6), 40)
    structure = random.Random(0)

    def term(depth: int) -> str:
        if depth == 0:
            return structure.choice(["X", "Y", f"c{names[structure.randrange(5)]}"])
        return f"f{names[structure.randrange(5, 40)]}({term(depth - 1)}, {term(0)})"

    def equation() -> str:
        return " = ".join(chance.sample([term(2), term(1)], 2))

    formulas = [f"fof(a{chance.random()!s:.12}, axiom, ![X, Y]: ({equation()} => {equation()}))."
                .replace("0.", "") for _ in range(150)]
    formulas.append(f"fof(goal, conjecture, ![X, Y]: ({equation()} | {equation()})).")
    return "\n".join(chance.sample(formulas, len(formulas)))


class GuidanceTest(ProgramTest):
    def setUp(self) -> None:
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))
        self.problem = self.folder / "goal.p"
        self.problem.write_text("fof(a, axiom, ![X]: (p(X) => q(X))). fof(b, axiom, p(c)).\n"
                                "fof(idle, axiom, r). fof(goal, conjecture, q(c)).")

    def portfolio_with(self, model: bytes | None, **options: object) -> list[str]:
        if model is not None:
            (self.folder / "mine.model").write_bytes(model)
        path = self.folder / "mine.json"
        path.write_text(json.dumps({
            "version": 1, "model": "mine.model", "defaults": GUIDED | options,
            "agents": [{"name": "one"}, {"name": "other", "kind": "instantiation"}]}))
        return ["--portfolio", str(path)]

    def lessons(self, flag: str, *arguments: str) -> tuple[dict, list[tuple[float, ...]]]:
        self.answer(self.problem, flag, str(self.folder / "lessons"), "--cores", "1", *arguments)
        line, _, cells = (self.folder / "lessons").read_bytes().partition(b"\n")
        header = json.loads(line)
        columns = header["tables"]["axioms"][1]
        rows = struct.iter_unpack(f"<{columns}f", cells) if flag == "--axiom-lessons" else []
        return header, list(rows)

    def test_the_built_in_model_is_small_and_passes_the_checks_of_any_other(self) -> None:
        self.assertLess(len(BUILT_IN), 2_000_000)
        answer = self.answer(self.problem, *self.portfolio_with(BUILT_IN))
        self.assertEqual(answer.status, "Theorem")

    def test_a_bad_file_is_refused_with_its_cause(self) -> None:
        blank = struct.pack("<8I", *[0] * 8)
        infinite = struct.pack("<2I", 79, 32) + struct.pack("<f", float("inf")) * (32 * 114)
        for model, cause in [
            (None, "cannot read a model"),
            (b"\x89PNG\r\n" * 9, "no model of pride's"),
            (MAGIC + b"\1", "cut short"),
            (model_with(blank + bytes(4), version=2), "version 2"),
            (BUILT_IN[:-1], "checksum"),
            (BUILT_IN[:25] + b"?" + BUILT_IN[26:], "checksum"),
            (model_with(struct.pack("<2I", 78, 32)), "axioms has the wrong size"),
            (model_with(struct.pack("<2I", 79, 2**31)), "axioms has the wrong size"),
            (model_with(infinite + blank[8:] + bytes(4)), "no finite number"),
            (model_with(blank + struct.pack("<3I", 2, 7, 1)), "last precedent"),
            (model_with(blank + bytes(8)), "after its end"),
        ]:
            answer = self.answer(self.problem, *self.portfolio_with(model))
            self.assertEqual(answer.status, "UsageError", cause)
            self.assertRegex(answer.complaint, f"mine.model: .*{cause}")

    def test_no_model_changes_an_answer(self) -> None:
        false = self.folder / "false.p"
        false.write_text("fof(a, axiom, ![X]: (p(X) => q(X))). fof(goal, conjecture, q(c)).")
        for seed, scale in enumerate([0.1, 10, 3e38]):
            portfolio = self.portfolio_with(random_model(random.Random(seed), scale))
            self.assertEqual(self.answer(self.problem, *portfolio, "--verify").status, "Theorem")
            self.assertEqual(self.answer(false, *portfolio).status, "CounterSatisfiable")

    def test_axioms_that_the_model_leaves_out_forbid_a_claim_of_satisfiability(self) -> None:
        chain = (f"fof(a{n}, axiom, p{n} => p{n + 1})." for n in range(30))
        self.problem.write_text("".join(chain) + "fof(goal, conjecture, p0 => p30).")
        for limit in [{"filter_size": 5}, {"filter_depth": 1}, {"filter_mass": 0}]:
            portfolio = self.portfolio_with(BUILT_IN, **limit)
            self.assertEqual(self.answer(self.problem, *portfolio).status, "GaveUp", limit)

    def test_names_and_order_do_not_reach_the_model(self) -> None:
        def description(seed: int) -> tuple[int, list[tuple[int, tuple[float, ...]]]]:
            self.problem.write_text(library(random.Random(seed)))
            header, rows = self.lessons("--axiom-lessons", "--work-limit", "1")
            shapes = (shape for _, shape in header["formulas"])
            return header["goal"], list(zip(shapes, rows))

        (goal, axioms), (other_goal, others) = description(1), description(2)
        self.assertEqual((goal, len(axioms)), (other_goal, 150))
        for shape, row in axioms:
            # Sums in another order round differently, which can swap two ranks.
            gaps = (max(abs(a - b) for a, b in zip(row, other))
                    for other_shape, other in others if other_shape == shape)
            self.assertLess(min(gaps), 0.05)

    def test_lessons_name_the_premises_and_change_no_search(self) -> None:
        header, _ = self.lessons("--lessons")
        keys = {key for key, _ in header["formulas"]}
        self.assertEqual(keys, {zlib.crc32(b"a"), zlib.crc32(b"b")})
        cantor = [ROOT / "examples" / "cantor.p", "-p", "--cores", "1"]
        self.assertEqual(self.answer(*cantor).output,
                         self.answer(*cantor, "--lessons", str(self.folder / "lessons")).output)

    def test_lessons_that_cannot_be_written_are_an_error(self) -> None:
        for path, cause in [(self.problem, "overwrite the problem"), (self.folder, "cannot write")]:
            answer = self.answer(self.problem, "--lessons", str(path))
            self.assertEqual(answer.status, "UsageError")
            self.assertIn(cause, answer.complaint)

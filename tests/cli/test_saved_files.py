"""Problems and portfolios as people name and save them."""

import json
import os
import subprocess
import tempfile
from pathlib import Path

from test_command_line import ROOT, THEOREM, ProgramTest

PROBLEM = "% Gödel, café\ninclude('facts.ax').\n/* ± */ fof(goal, conjecture,\n  p(a)). % né"
PORTFOLIO = '{\n"version": 1,\n"description": "Gödel\'s café",\n"agents": [{"name": "mine"}]\n}'


def as_saved(text: str) -> dict[str, bytes]:
    return {
        "UTF-8": text.encode(),
        "UTF-8 with a mark": text.encode("utf-8-sig"),
        "CRLF": text.replace("\n", "\r\n").encode(),
        "CR": text.replace("\n", "\r").encode(),
        "UTF-16 with a mark": text.replace("\n", "\r\n").encode("utf-16"),
        "UTF-16 without a mark": text.encode("utf-16-be"),
        "Latin-1": text.encode("latin-1"),
    }


class SavedFilesTest(ProgramTest):
    def setUp(self) -> None:
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name)

    def run_here(self, *arguments: str | Path) -> subprocess.CompletedProcess[bytes]:
        return subprocess.run([os.environ["PRIDE"], *arguments], cwd=self.folder,
                              capture_output=True)

    def test_a_problem_has_the_same_proof_in_every_encoding(self) -> None:
        proofs = set()
        facts = as_saved("% à\nfof(fact, axiom, ![X]: p(X)).")
        for encoding, saved in as_saved(PROBLEM).items():
            (self.folder / "goal.p").write_bytes(saved)
            (self.folder / "facts.ax").write_bytes(facts[encoding])
            answer = self.answer(self.folder / "goal.p", "-p", "--cores", "1")
            self.assertEqual(answer.status, "Theorem", encoding)
            proofs.add(answer.output)
        self.assertEqual(len(proofs), 1)

    def test_a_portfolio_reads_in_every_encoding(self) -> None:
        path = self.folder / "mine.json"
        for encoding, saved in as_saved(PORTFOLIO).items():
            path.write_bytes(saved)
            answer = self.answer("-", "--portfolio", path, "--strategy", "mine", text=THEOREM)
            self.assertEqual(answer.status, "Theorem", encoding)

    def test_a_code_page_is_not_guessed_where_it_matters(self) -> None:
        path = self.folder / "provers.json"
        prover = {"name": "mine", "command": ["run", "café"], "dialects": {"tf0": {}}}
        path.write_text(json.dumps({"version": 1, "provers": [prover]}, ensure_ascii=False),
                        encoding="latin-1")
        answer = self.answer("-", "--atp-file", path, text=THEOREM)
        self.assertEqual(answer.status, "UsageError")
        self.assertIn("$.provers[0].command[1]: this text is not Unicode", answer.complaint)

    def test_an_odd_path_is_quoted_in_a_proof_that_checks(self) -> None:
        for name, quoted in {"it's a \\ \"b\").p": "it\\'s a \\\\ \"b\").p",
                             "Gödel % $(x).p": "Gödel % $(x).p",
                             "two\nlines.p": "two?lines.p",
                             os.fsdecode(b"caf\xe9.p"): "caf?.p"}.items():
            with self.subTest(quoted):
                (self.folder / name).write_text(THEOREM)
                proof = self.run_here(name, "-p").stdout
                self.assertIn(f"file('{quoted}',goal)".encode(), proof)
                (self.folder / "proof").write_bytes(proof)
                self.assertIn(b"status Verified", self.run_here("check", name, "proof").stdout)

    def test_a_portfolio_that_cannot_be_read_is_refused_with_the_cause(self) -> None:
        (self.folder / "empty").touch()
        with (self.folder / "huge").open("w") as huge:
            huge.truncate(1 << 30)
        for name, cause in {"/dev/zero": "a device", "empty": "it is empty", ".": "directory",
                            "huge": "larger than 64 MiB", "nothing": "legacy, like-e"}.items():
            answer = self.answer("-", "--portfolio", self.folder / name, text=THEOREM)
            self.assertEqual(answer.status, "UsageError")
            self.assertIn(cause, answer.complaint)

    def test_every_shipped_portfolio_is_known_by_name(self) -> None:
        (self.folder / "goal.p").write_text(THEOREM)
        for path in (ROOT / "portfolio-configs").glob("*.json"):
            if path.stem != "schema":
                agent = json.loads(path.read_text())["agents"][0]["name"]
                done = self.run_here("goal.p", "--portfolio", path.stem, "--strategy", agent)
                self.assertIn(b"status Theorem", done.stdout, path.stem)

    def test_an_agent_of_an_earlier_default_is_still_known(self) -> None:
        (self.folder / "goal.p").write_text(THEOREM)
        done = self.run_here("goal.p", "--strategy", "library-1", "--statistics")
        self.assertIn(b"winner: library-1", done.stdout)

    def test_a_file_hides_a_built_in_portfolio(self) -> None:
        (self.folder / "goal.p").write_text(THEOREM)
        (self.folder / "like-e").write_text(PORTFOLIO, encoding="utf-8")
        done = self.run_here("goal.p", "--portfolio", "like-e", "--strategy", "mine")
        self.assertIn(b"status Theorem", done.stdout)

"""scripts/plot."""

import subprocess
import sys
from xml.etree import ElementTree

from sandbox import PROVE, SCRIPTS, SHELL, Sandbox


class PlotTest(Sandbox):
    def setUp(self):
        super().setUp()
        self.add("easy.p", PROVE)
        self.add("hard.p", "echo '% SZS status GaveUp'")
        self.image = self.folder / "plot.svg"

    def plot(self, *arguments):
        return subprocess.run([sys.executable, SCRIPTS / "plot", *arguments, "-o", self.image],
                              capture_output=True, text=True)

    def legend(self, *arguments):
        done = self.plot(*arguments)
        self.assertEqual((done.returncode, done.stderr), (0, ""))
        return {each.text for each in ElementTree.parse(self.image).findall("*[@class='legend']")}

    def test_lists_and_files_are_pooled_by_prover(self):
        self.call("--command", "<other>=sh {problem}", *SHELL)
        first = self.output.rename(self.folder / "first.jsonl")
        self.list_file = self.list_file.rename(self.folder / "second.tsv")
        self.call(*SHELL)
        self.assertEqual(self.legend(first, self.output), {"sh: 2 of 4", "<other>: 1 of 2"})

    def test_a_record_counts_only_for_these_problems(self):
        self.call(*SHELL)
        reference = self.folder / "reference.tsv"
        reference.write_text("problem\told\neasy.p\t0.00\nhard.p\t-\nelsewhere.p\t1\n")
        self.assertEqual(self.legend(self.output, "--reference", reference),
                         {"sh: 1 of 2", "old (recorded): 1 of 2"})

    def test_the_image_needs_no_page_around_it(self):
        self.call(*SHELL)
        self.plot(self.output)
        image = ElementTree.parse(self.image).getroot()
        self.assertEqual(image.tag, "{http://www.w3.org/2000/svg}svg")
        styles = image.findtext("{*}style")
        self.assertNotIn("var(", styles)
        for name in {name for each in image for name in each.get("class", "").split()}:
            self.assertIn(f".{name}", styles)

    def test_what_is_no_results_file_is_refused(self):
        done = self.plot(self.list_file)
        self.assertEqual(done.returncode, 2)
        self.assertRegex(done.stderr, r"^plot: .*list\.tsv")
        self.assertFalse(self.image.exists())

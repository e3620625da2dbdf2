"""`cmake --install` and the Debian package. Neither touches the system."""

import json
import re
import shutil
import subprocess
import unittest
from pathlib import Path

from elsewhere import BUILD, ElsewhereTest

COMPLETE = r"""
source "$1"; shift
compopt() { :; }
COMP_WORDS=(pride "$@") COMP_CWORD=$#
_pride pride "${COMP_WORDS[-1]#=}" "${COMP_WORDS[-2]}"
printf '%s\n' "${COMPREPLY[@]}"
"""


class PrefixTest(ElsewhereTest):
    def assert_complete(self, prefix: Path) -> None:
        pride = prefix / "bin/pride"
        problem = prefix / "share/doc/pride/examples/cantor.p"
        portfolios = prefix / "share/pride/portfolio-configs"
        for portfolio in ["default", "casc", str(portfolios / "casc.json")]:
            proof = self.output_of(pride, problem, "-p", "--portfolio", portfolio)
            self.assertIn("SZS status Theorem", proof)
        (self.folder / "proof").write_text(proof)
        self.assertIn("SZS status Verified", self.output_of(pride, "check", problem, "proof"))
        self.assertEqual(json.loads((portfolios / "schema.json").read_text()),
                         json.loads(self.output_of(pride, "--schema")))
        self.assertIn("# SZS status Theorem",
                      self.output_of(prefix / "libexec/pride/stand-ins/eprover", problem))
        for name in ["man/man1/pride.1", "bash-completion/completions/pride"]:
            self.assertIn("timeout", (prefix / "share" / name).read_text())
        self.assertIn("# Tutorial", (prefix / "share/doc/pride/docs/tutorial.md").read_text())


class InstallationTest(PrefixTest):
    prefix: Path
    flags: set[str]

    @classmethod
    def setUpClass(cls) -> None:
        super().setUpClass()
        cls.prefix = cls.folder / "prefix"
        cls.output_of("cmake", "--install", BUILD, "--prefix", cls.prefix)
        text = cls.output_of(cls.prefix / "bin/pride", "--help-all")
        cls.flags = set(re.findall(r"(?m)^  (?:-\w, )?(--[\w-]+)", text))

    def completions(self, *words: str) -> set[str]:
        script = self.prefix / "share/bash-completion/completions/pride"
        return set(self.output_of("bash", "-c", COMPLETE, "bash", script, *words).splitlines())

    def test_the_program_works_there(self) -> None:
        self.assert_complete(self.prefix)

    def test_the_entry_for_why3_names_the_installed_files(self) -> None:
        entry = (self.prefix / "share/pride/why3/why3.conf").read_text()
        for path in "bin/pride", "share/pride/why3/pride.drv":
            self.assertIn(str(self.prefix / path), entry)
            self.assertTrue((self.prefix / path).exists())

    def test_the_man_page_has_every_option_and_no_warning(self) -> None:
        page = self.prefix / "share/man/man1/pride.1"
        done = subprocess.run(["groff", "-man", "-ww", "-Tascii", "-P-cbou", page],
                              capture_output=True, text=True)
        self.assertEqual(done.stderr, "")
        self.assertIn("--timeout", self.flags)
        self.assertLessEqual(self.flags, set(re.findall(r"--[\w-]+", done.stdout)))
        self.assertIn("miniscope=false|true", done.stdout)

    def test_options_and_their_values_are_completed(self) -> None:
        self.assertEqual(self.completions("--"), self.flags)
        self.assertEqual(self.completions("goal.p", "--to", "th"), {"th0", "th1"})
        self.assertEqual(self.completions("--to", "=", "tf"), {"tf0", "tf1"})
        self.assertEqual(self.completions("--portfolio", "li"), {"like-e"})
        self.assertEqual(self.completions("--set", "minisc"), {"miniscope="})
        self.assertEqual(self.completions("--set", "miniscope", "="), {"false", "true"})
        self.assertEqual(self.completions("--timeout", ""), {""})

    def test_commands_and_files_are_completed(self) -> None:
        (self.folder / "chess $(board).p").touch()
        self.assertEqual(self.completions("che"), {"check", "chess $(board).p"})
        self.assertEqual(self.completions("check", "che"), {"chess $(board).p"})


@unittest.skipUnless(shutil.which("dpkg-shlibdeps"), "needs Debian's packaging tools")
class DebianPackageTest(PrefixTest):
    def test_the_package_works_once_extracted(self) -> None:
        self.output_of("cpack", "--config", BUILD / "CPackConfig.cmake", "-B", self.folder)
        [package] = self.folder.glob("pride_*.deb")
        self.assertIn("libtbb", self.output_of("dpkg-deb", "--field", package, "Depends"))
        self.output_of("dpkg-deb", "--extract", package, "root")
        self.assert_complete(self.folder / "root/usr")

"""The linker silently merges the templates of two types with one name, in the builds that do not
inline them."""

import re
import unittest
from collections import defaultdict
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
FOLDERS = ["agents", "benchmarks", "blackboard", "cli", "core", "engine", "strategies", "tests"]
OPENING = re.compile(r"namespace ?([\w:]*) \{$")
DEFINITION = re.compile(r"(?:struct|class|enum class|enum|union) (\w+)(?: final)?(?: : | \{)")


def linked_types(source):
    namespaces = []
    for line in source.splitlines():
        if opening := OPENING.match(line):
            namespaces.append(opening[1])
        elif line.startswith("}  // namespace"):
            namespaces.pop()
        elif (definition := DEFINITION.match(line)) and all(namespaces):
            yield "::".join([*namespaces, definition[1]])


class OneDefinitionTest(unittest.TestCase):
    def test_no_two_files_define_a_type_of_one_name(self):
        homes = defaultdict(list)
        for folder in FOLDERS:
            for file in (ROOT / folder).rglob("*.[ch]pp"):
                for name in linked_types(file.read_text()):
                    homes[name].append(str(file.relative_to(ROOT)))
        self.assertIn("pride::TermBank", homes)
        self.assertEqual({name: files for name, files in homes.items() if len(files) > 1}, {})

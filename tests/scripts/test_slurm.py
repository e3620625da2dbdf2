"""The Slurm back end against a mock, whose sbatch runs the whole array before it returns."""

import os
from unittest import mock

import slurm_cases
from sandbox import PRIDE

SBATCH = """#!/bin/sh
script=$(cat)
for option; do
  case $option in
    --partition=*) echo "invalid partition" >&2; exit 1 ;;
    --array=0-*) last=${option#*=0-} ;;
  esac
done
for element in $(seq 0 "${last%\\%*}"); do
  SLURM_ARRAY_TASK_ID=$element flock "$0" sh -c "$script" >/dev/null 2>&1
done
exit 0
"""
SQUEUE = """#!/bin/sh
flock --nonblock "${0%/*}/sbatch" true || echo 1_0
"""


class MockSlurmTest(slurm_cases.SlurmCases):
    def setUp(self) -> None:
        super().setUp()
        self.program("sbatch", SBATCH)
        self.program("squeue", SQUEUE)
        self.program("scancel", "#!/bin/sh\n")
        self.enterContext(mock.patch.dict(os.environ, PATH=f"{self.folder}:{os.environ['PATH']}"))

    def test_jobs_share_scrambled_includes(self) -> None:
        (self.folder / "facts.ax").write_text("fof(fact, axiom, p).")
        for name in ("a.p", "b.p"):
            self.add(name, "include('facts.ax'). fof(goal, conjecture, p).")
        report = self.call("--slurm", "-j", "2", "--executable", PRIDE, "--competition", "1")
        self.assertIn("solved 2 of 2", report)
        self.assertNotIn("not scrambled", report)

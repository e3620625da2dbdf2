"""The Slurm back end against Slurm itself. docs/benchmarking.md has the command."""

import subprocess

import slurm_cases
from sandbox import PROVE, SHELL
from slurm_cases import ON_SLURM

# Like pride, it answers Timeout to SIGTERM. The second time, it has a proof at once.
ENDLESS_AT_FIRST = f"""
mkdir "$TPTP/once" || {{ {PROVE} exit; }}
trap 'echo "% SZS status Timeout"; exit 1' TERM
exec 3>"$TPTP/fifo"
echo "$SLURM_JOB_ID" >&3
sleep 1000 & wait
"""


class RealSlurmTest(slurm_cases.SlurmCases):
    def test_a_cancelled_job_is_not_a_timeout(self) -> None:
        fifo = self.fifo()
        self.add("a.p", ENDLESS_AT_FIRST)
        with subprocess.Popen(self.command(*ON_SLURM, *SHELL)), fifo.open() as held:
            subprocess.run(["scancel", held.readline().strip()], check=True)
        self.assertEqual(self.answers(), [("a.p", ["Theorem"], [])])

    def test_an_interruption_cancels_the_jobs_and_can_be_resumed(self) -> None:
        fifo = self.fifo()
        self.add("a.p", ENDLESS_AT_FIRST)
        with subprocess.Popen(self.command(*ON_SLURM, *SHELL)) as bench, fifo.open() as held:
            bench.terminate()
            held.read()
        self.assertEqual((bench.returncode, self.answers()), (130, []))
        self.assertIn("solved 1 of 1", self.call(*ON_SLURM, *SHELL))

    def test_the_daemons_can_be_reached_through_loopback_only(self) -> None:
        links = subprocess.check_output(["ip", "-brief", "link", "show", "up"], text=True)
        self.assertEqual([line.split()[0] for line in links.splitlines()], ["lo"])

"""What the tuner asks of pride besides runs."""

import json
import subprocess
from pathlib import Path

from benchmarking import szs
from benchmarking.provers import build_of, locate
from tuning.options import OptionTable


class Pride:
    def __init__(self, program: str) -> None:
        self.path = Path(locate(program)).absolute()
        self.build = build_of(str(self.path))
        try:
            self.table = OptionTable(json.loads(self._call("--schema").stdout))
        except (KeyError, TypeError, ValueError) as error:
            raise ValueError(f"{program} --schema did not print pride's schema") from error

    def check_portfolio(self, path: Path) -> None:
        """pride knows best what is wrong with a portfolio, and where."""
        answer = self._call("-", "--work-limit", "1", "--portfolio", str(path.absolute()))
        if szs.FAILED.intersection(szs.statuses(answer.stdout)):
            raise ValueError(answer.stderr.strip().removeprefix("pride: "))

    def _call(self, *arguments: str) -> subprocess.CompletedProcess[str]:
        return subprocess.run([self.path, *arguments], input="fof(goal, conjecture, $true).\n",
                              capture_output=True, text=True, errors="replace")

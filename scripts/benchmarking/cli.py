"""The command line of scripts/bench."""

import argparse
import math
import signal
import sys
from datetime import datetime, timezone
from functools import partial
from pathlib import Path

from benchmarking import hardware, provers, results
from benchmarking.problems import read_list
from benchmarking.report import report
from benchmarking.runner import Extras, run_all
from benchmarking.verdicts import Outcome, judge

EXIT_WRONG = 1
EXIT_USAGE = 2
EXIT_CRASHED = 3
EXIT_INTERRUPTED = 130


def main(arguments: list[str]) -> int:
    split = arguments.index("--") if "--" in arguments else len(arguments)
    options = _parser().parse_intermixed_args(arguments[:split])
    # The provers are in process groups of their own, which these signals do not reach.
    for ending in (signal.SIGTERM, signal.SIGHUP):
        if signal.getsignal(ending) is not signal.SIG_IGN:
            signal.signal(ending, signal.default_int_handler)
    try:
        if options.report:
            return _report(options.files)
        return _report([_benchmark(options, _prover(options, arguments[split + 1:]))])
    except (OSError, ValueError) as error:
        print(f"bench: {error}", file=sys.stderr)
        return EXIT_USAGE
    except KeyboardInterrupt:
        print("bench: interrupted; the finished runs are saved", file=sys.stderr)
        return EXIT_INTERRUPTED


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        usage="bench [OPTIONS] LIST... [-- PROVER ARGUMENTS]\n       bench --report RESULTS...",
        description="Runs a prover over lists of problems and judges its answers.",
        epilog=f"Exits with {EXIT_WRONG} on a wrong answer, else with {EXIT_CRASHED} on a crash.",
    )
    add = parser.add_argument
    add("files", nargs="+", type=Path, metavar="FILE", help="a problem list, or saved results")
    add("--report", action="store_true", help="report saved results and run nothing")
    add("--prover", choices=[*provers.BUILT_IN, "command"], default="pride",
        help="with 'command', what follows '--' is the whole command (default: pride)")
    add("--executable", metavar="PATH", help="another build of a built-in prover")
    add("-t", "--seconds", type=duration, default=5.0,
        help="wall clock for each problem (default: 5)")
    add("--cores", type=count, default=2, help="cores for each problem (default: 2)")
    add("-j", "--jobs", type=count, default=1, help="problems at a time (default: 1)")
    add("--comments", action="store_true", help="save the prover's %% comment lines")
    add("--verify-proofs", action="store_true", help="run 'pride check' on each proof")
    add("-o", "--output", type=Path, metavar="FILE",
        help="where to save the results (default: results/PROVER-TIME.jsonl)")
    return parser


def duration(text: str) -> float:
    if not 0 < float(text) < math.inf:
        raise argparse.ArgumentTypeError("must be positive")
    return float(text)


def count(text: str) -> int:
    if int(text) < 1:
        raise argparse.ArgumentTypeError("must be at least 1")
    return int(text)


def _prover(options: argparse.Namespace, arguments: list[str]) -> provers.Prover:
    if options.verify_proofs:
        if options.prover != "pride":
            raise ValueError("--verify-proofs is for pride")
        arguments = [*arguments, "--proof"]
    if options.prover != "command":
        return provers.built_in(options.prover, options.executable, arguments)
    if options.executable:
        raise ValueError("--executable is for built-in provers")
    return provers.from_template(arguments)


def _benchmark(options: argparse.Namespace, prover: provers.Prover) -> Path:
    """Returns the file that holds the results."""
    lists = {str(path): read_list(path) for path in options.files}
    now = datetime.now(timezone.utc)
    setup = results.Setup(
        prover=prover,
        limits=provers.Limits(options.seconds, options.cores),
        jobs=options.jobs,
        lists={name: len(problems) for name, problems in lists.items()},
        date=now.isoformat(timespec="seconds"),
        hardware=hardware.this_machine(),
    )
    output: Path = options.output or Path("results", f"{prover.name}-{now:%Y%m%d-%H%M%S-%f}.jsonl")
    output.parent.mkdir(parents=True, exist_ok=True)
    with output.open("w", encoding="utf-8") as file:
        print(f"Saving results to {output}", file=sys.stderr)
        results.write_setup(file, setup)
        problems = [problem for listed in lists.values() for problem in listed]
        extras = Extras(options.comments, options.verify_proofs)
        run_all(setup, problems, extras, partial(results.write_run, file))
    return output


def _report(files: list[Path]) -> int:
    outcomes: set[Outcome] = set()
    for saved in map(results.load, files):
        print(report(saved))
        outcomes.update(judge(run, saved.setup).outcome for run in saved.runs)
    if Outcome.WRONG in outcomes:
        return EXIT_WRONG
    return EXIT_CRASHED if Outcome.CRASHED in outcomes else 0

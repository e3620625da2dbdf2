"""The command line of scripts/bench."""

import argparse
import shlex
from datetime import datetime, timezone
from pathlib import Path

from benchmarking import frontend, hardware, provers, results
from benchmarking.benchmark import run_benchmark
from benchmarking.comparison import compare, read_reference
from benchmarking.entrants import converter_among, entrants
from benchmarking.export import write_csv
from benchmarking.page import page
from benchmarking.problems import read_list
from benchmarking.report import report
from benchmarking.verdicts import Outcome, judge


def main(arguments: list[str]) -> int:
    split = arguments.index("--") if "--" in arguments else len(arguments)
    options = _parser().parse_intermixed_args(arguments[:split])
    now = datetime.now(timezone.utc)
    first = options.prover[0] if options.prover else "pride"
    output = options.output or Path("results", f"{first}-{now:%Y%m%d-%H%M%S-%f}.jsonl")
    resumption = "" if options.output else f" with -o {shlex.quote(str(output))}"

    def body() -> int:
        # A fault in these should show before the runs, not after them.
        references = [column for path in options.reference for column in read_reference(path)]
        if references and not options.html:
            raise ValueError("--reference needs --html")
        if not options.report:
            _benchmark(options, arguments[split + 1:], output, now)
        files = options.files if options.report else [output]
        saved = {path: results.load(path) for path in files}
        everyone = [each for provers_in_file in saved.values() for each in provers_in_file]
        print("\n".join(map(report, everyone)))
        if options.csv:
            write_csv(options.csv, everyone)
        if options.html:
            options.html.write_text(page(compare(saved, references), everyone), encoding="utf-8",
                                    errors="replace")
        return _exit_status(everyone)

    return frontend.guarded(
        "bench", f"the finished runs are saved, and the same command{resumption} resumes", body)


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="bench",
        usage="bench [OPTIONS] LIST... [-- PROVER ARGUMENTS]\n       bench --report RESULTS...",
        description="Runs provers over lists of problems and judges their answers.",
        epilog=f"Exits with {frontend.EXIT_WRONG} on a wrong answer, else with "
               f"{frontend.EXIT_CRASHED} on a crash.",
    )
    parser.add_argument("files", nargs="+", type=Path, metavar="FILE",
                        help="a problem list, a folder of problems, or saved results")

    add = parser.add_argument_group("what to run (the first four may be repeated)").add_argument
    add("--prover", action="append", default=[], choices=[*provers.BUILT_IN, "command"],
        help="with 'command', what follows '--' is the whole command (default: pride)")
    add("--variant", action="append", default=[], metavar="NAME=ARGUMENTS",
        help="pride with arguments of its own, as in 'single=--cores 1'")
    add("--portfolio", action="append", default=[], metavar="FILE|NAME",
        help="run each pride with this portfolio")
    add("--command", action="append", default=[], metavar="NAME=COMMAND",
        help="another prover as well, as in 'vampire=vampire -t {seconds} {problem}'")
    add("--executable", metavar="PATH", help="another build of a built-in prover")

    add = parser.add_argument_group("how to run it").add_argument
    add("-t", "--seconds", type=frontend.duration, default=5.0,
        help="wall clock for each problem (default: 5)")
    add("--cores", type=frontend.count, default=2, help="cores for each problem (default: 2)")
    add("--comments", action="store_true", help="save the prover's %% comment lines")
    add("--verify-proofs", action="store_true", help="run 'pride check' on each proof and model")
    add("--competition", type=int, metavar="SEED",
        help="scramble the problems, and count only proofs that check")
    frontend.add_backend_options(parser)

    add = parser.add_argument_group("what to write").add_argument
    add("-o", "--output", type=Path, metavar="FILE",
        help="where to save the results, or resume them (default: results/PROVER-TIME.jsonl)")
    add("--report", action="store_true", help="report saved results and run nothing")
    add("--html", type=Path, metavar="FILE", help="write the report as a page with plots")
    add("--reference", action="append", default=[], type=Path, metavar="FILE",
        help="show these recorded times on the page; may be repeated")
    add("--csv", type=Path, metavar="FILE", help="write a row for each run")
    return parser


def _benchmark(options: argparse.Namespace, arguments: list[str], output: Path,
               now: datetime) -> None:
    taking_part = entrants(options, arguments)
    lists = {str(path): read_list(path) for path in options.files}
    setups = [
        results.Setup(
            prover=prover,
            limits=limits,
            jobs=options.jobs,
            lists={name: len(problems) for name, problems in lists.items()},
            date=now.isoformat(timespec="seconds"),
            hardware=hardware.this_machine(),
            keeps_comments=options.comments,
            competition_seed=options.competition,
            is_served=options.serve,
            is_renamed=options.competition is not None,
        )
        for prover, limits in taking_part
    ]
    backend = frontend.backend_for(options, output, max(setup.limits.cores for setup in setups))
    run_benchmark(setups, [problem for listed in lists.values() for problem in listed], backend,
                  output, converter_among(taking_part))


def _exit_status(everyone: list[results.Results]) -> int:
    outcomes = {judge(run, each.setup).outcome for each in everyone for run in each.runs}
    if Outcome.WRONG in outcomes:
        return frontend.EXIT_WRONG
    return frontend.EXIT_CRASHED if Outcome.CRASHED in outcomes else 0

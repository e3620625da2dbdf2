"""The command line of scripts/train."""

import argparse
import json
import sys
from pathlib import Path

from benchmarking import frontend, json_lines
from benchmarking.json_lines import Record
from benchmarking.problems import Problem, read_list
from benchmarking.provers import PRIDE
from training.course import Course, Plan
from training.journal import Journal, Stint
from training.models import Model, read_model, write_model
from tuning import probes
from tuning.portfolios import BUILT_IN, read_document
from tuning.prover import Pride

# A job takes seconds to start, and a run a tenth of one.
_RUNS_FOR_EACH_SLURM_JOB = 200
_RUNS_FOR_EACH_LOCAL_JOB = 16


def main(arguments: list[str]) -> int:
    options = _parser().parse_intermixed_args(arguments)
    return frontend.guarded("train", "the same command resumes", lambda: _train(options))


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="train", description="Trains a model on pride's proofs of your problems.",
        epilog=f"Exits with {frontend.EXIT_WRONG} if a run gave a wrong answer, else with "
               f"{frontend.EXIT_CRASHED} if one crashed.")
    add = parser.add_argument
    add("lists", nargs="+", type=Path, metavar="LIST", help="a folder of problems, or a list")
    add("-o", "--output", type=Path, default=Path("trained.model"), metavar="FILE",
        help="the model to write; a portfolio that names it goes beside it, ending in .json, and "
             "the journal in a folder ending in .training (default: trained.model)")
    add("--budget", type=frontend.minutes, default=10.0, metavar="MINUTES",
        help="CPU time to spend; with 0, only the journal's proofs are used (default: 10)")
    add("--rounds", type=frontend.count, default=2, metavar="N",
        help="rounds of proving and fitting (default: 2)")
    add("--effort", type=frontend.units, default=20e6, metavar="UNITS",
        help="the work limit of a run (default: 20M)")
    add("--keep-back", type=int, choices=range(100), default=10, metavar="PERCENT",
        help="problems to measure the gain on, and not to train on (default: 10)")
    add("--from", dest="start", type=Path, default=BUILT_IN / "default.json", metavar="FILE",
        help="the portfolio to prove with, whose model is the start (default: pride's own)")
    add("--blank", action="store_true", help="start from a model that knows nothing")
    add("--executable", default=PRIDE, metavar="PATH", help="another build of pride")
    frontend.add_backend_options(parser, can_serve=False)
    return parser


def _train(options: argparse.Namespace) -> int:
    pride = Pride(options.executable)
    pride.check_portfolio(options.start)
    portfolio = read_document(options.start)
    problems = _problems(options.lists)
    output: Path = options.output
    companion, folder = output.with_suffix(".json"), output.with_suffix(".training")
    if output.is_dir() or output in (companion, folder):
        raise ValueError(f"{output}: the output must be a file, as in mine.model")
    if companion.exists() and read_document(companion).get("model") != output.name:
        raise ValueError(f"{companion} would be overwritten: choose another output")
    path = folder / "journal.jsonl"
    with json_lines.locked(path) as file:
        backend = frontend.backend_for(options, path, cores=1)
        journal = Journal(path, file)
        if journal.stint.seconds:
            _warn(f"resuming with {journal.stint.seconds / 60:.1f} minutes of the budget spent")
        start = folder / "start.model"
        if journal.records == 0 or not start.exists():
            write_model(start, _first_model(options, portfolio))
        batch = _RUNS_FOR_EACH_SLURM_JOB if options.slurm else _RUNS_FOR_EACH_LOCAL_JOB
        plan = Plan(pride.path, portfolio, problems, options.keep_back, start, output, folder,
                    60 * options.budget, options.rounds, int(options.effort), batch * options.jobs)
        Course(plan, journal, backend).conduct()
        companion.write_text(json.dumps(portfolio | {"model": output.name}, indent=1) + "\n")
        print(f"Wrote {output} from {len(journal.proofs)} proofs. "
              f"Use it with --portfolio {companion}")
        stint = journal.stint
        journal.add({"type": "end"})
    print(_gain(stint, int(options.effort)))
    return _exit_status(stint.faults)


def _problems(lists: list[Path]) -> dict[str, Problem]:
    problems: dict[str, Problem] = {}
    for path in lists:
        for problem in read_list(path):
            name = f"{path.resolve().stem}/{problem.name}"
            if not problems.setdefault(name, problem).path.samefile(problem.path):
                raise ValueError(f"{path}: another list of this name has another {problem.name}")
    return problems


def _first_model(options: argparse.Namespace, portfolio: Record) -> Model:
    if options.blank:
        return Model()
    own = portfolio.get("model")
    return read_model(options.start.parent / own if own else BUILT_IN / "built-in.model")


def _gain(stint: Stint, effort: int) -> str:
    pairs = [(stint.trials["start", name], after) for (model, name), after in stint.trials.items()
             if model == "trained" and ("start", name) in stint.trials]
    if not pairs:
        return "No problem that was kept back has been run, so the gain is not known."
    return (f"Of {len(pairs)} problems kept back, in {effort / 1e6:g} million work units, the "
            f"starting model solves {sum(before for before, _ in pairs)} and the new one "
            f"{sum(after for _, after in pairs)}: {pairs.count((False, True))} gained, "
            f"{pairs.count((True, False))} lost.")


def _exit_status(faults: list[str]) -> int:
    for fault in dict.fromkeys(faults):
        _warn(fault)
    for outcome, status in ((probes.WRONG, frontend.EXIT_WRONG),
                            (probes.CRASHED, frontend.EXIT_CRASHED)):
        if any(fault.startswith(outcome.upper()) for fault in faults):
            return status
    return 0


def _warn(message: str) -> None:
    print(f"train: {message}", file=sys.stderr)

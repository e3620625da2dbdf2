"""The command line of scripts/tune."""

import argparse
import random
import sys
from dataclasses import replace
from hashlib import sha256
from pathlib import Path

from benchmarking import frontend, json_lines
from benchmarking.problems import Problem, read_list
from benchmarking.provers import PRIDE
from benchmarking.scrambling import scrambled
from tuning import probes
from tuning.assessment import assess, fault_report
from tuning.campaign import Campaign
from tuning.importers import without_importers
from tuning.journal import Journal
from tuning.lab import Lab, survey_key
from tuning.portfolios import BUILT_IN, Portfolio, portfolio_text, read_portfolio
from tuning.prover import Pride
from tuning.study import Aim
from tuning.tuner import Tuner

# A job takes seconds to start, and a probe a tenth of one.
_EXPERIMENTS_FOR_EACH_SLURM_JOB = 100


def main(arguments: list[str]) -> int:
    options = _parser().parse_intermixed_args(arguments)
    return frontend.guarded("tune", "the same command resumes", lambda: _tune(options))


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="tune", description="Tunes a portfolio to lists of problems.",
        epilog=f"Exits with {frontend.EXIT_WRONG} if a strategy gave a wrong answer, else with "
               f"{frontend.EXIT_CRASHED} if one crashed.")
    add = parser.add_argument
    add("lists", nargs="+", type=Path, metavar="LIST", help="a problem list, or a folder")
    add("-o", "--output", type=Path, required=True, metavar="FILE", help="the portfolio to write")
    add("--budget", type=frontend.minutes, default=10.0, metavar="MINUTES",
        help="CPU time to spend; with 0, only the journal is used (default: 10)")
    add("--journal", type=Path, metavar="FILE",
        help="the record of all runs (default: the output, ending in .journal.jsonl)")
    add("--from", dest="start", type=Path, default=BUILT_IN / "default.json", metavar="FILE",
        help="the starting portfolio (default: pride's own)")
    add("--keep", action="append", default=[], metavar="PATTERN",
        help="carry these starting agents over unchanged; may be repeated")
    add("--seeds", action="append", default=[], type=Path, metavar="FILE",
        help="a portfolio with more strategies to try; may be repeated")
    add("--freeze", action="append", default=[], metavar="OPTION",
        help="do not vary this option; may be repeated")
    add("--horizon", type=frontend.units, default=700e6, metavar="UNITS",
        help="the work of a whole run, on all cores, as in 100G (default: 700M)")
    add("--cores", type=frontend.count, default=2, metavar="N",
        help="the cores that share the horizon, for the projection (default: 2)")
    add("--agents", type=frontend.count, default=24, metavar="N",
        help="strategies to choose for each branch (default: 24)")
    add("--importers", type=int, choices=range(9), default=0, metavar="N",
        help="copies of each branch's strongest agents that import lemmas (default: 0)")
    add("--branch", default="unit_equality,large", metavar="FEATURES",
        help="features that may divide the problems of a logic (default: unit_equality,large)")
    add("--competition", type=int, metavar="SEED", help="tune on scrambled copies of the problems")
    add("--seed", type=int, default=0, metavar="N", help="varies the search (default: 0)")
    add("--executable", default=PRIDE, metavar="PATH", help="another build of pride")
    frontend.add_backend_options(parser)
    return parser


def _tune(options: argparse.Namespace) -> int:
    pride = Pride(options.executable)
    problems = _problems(options.lists)
    if options.competition is not None:
        # The journal must not take runs on one copy for runs on another.
        renamed = (replace(each, name=f"{each.name}#{options.competition}")
                   for each in problems.values())
        problems = {each.name: each for each in renamed}
    start = without_importers(_portfolio(options.start, pride)).carrying(options.keep)
    seeds = [_portfolio(path, pride) for path in options.seeds]
    dividers = [feature for feature in options.branch.split(",") if feature]
    _require_known("--branch", dividers, pride.table.features)
    _require_known("--freeze", options.freeze, list(pride.table.options))
    aim = Aim(start, survey_key(start, pride.table), options.horizon, options.agents)
    path: Path = options.journal or options.output.with_suffix(".journal.jsonl")
    if options.output.is_dir() or options.output.resolve() == path.resolve():
        raise ValueError(f"{options.output}: the output must be a file, and not the journal")
    options.output.parent.mkdir(parents=True, exist_ok=True)

    def load() -> tuple[Journal, Tuner]:
        journal = Journal(path, pride.table)
        _warn_of_other_builds(journal, pride)
        return journal, Tuner(problems, aim, dividers, pride.table, journal.evidence)

    if options.budget == 0:
        return _conclude(load()[1], options)
    backend = frontend.backend_for(options, path, cores=1)
    with json_lines.locked(path) as file:
        if options.competition is not None:
            problems |= _copies(problems, options.competition, Path(f"{path}.scrambled"))
        journal, tuner = load()
        if journal.seconds_spent:
            _warn(f"resuming with {journal.seconds_spent / 60:.1f} minutes of the budget spent")
        journal.begin(file, pride.build)
        backend.recover(journal.add)
        width = options.jobs * (_EXPERIMENTS_FOR_EACH_SLURM_JOB if options.slurm else 2) - 1
        lab = Lab(pride, problems, journal, backend, width, 60 * options.budget, start.model)
        chance = random.Random(f"{options.seed} {journal.runs}")
        Campaign(tuner, lab, seeds, options.freeze, chance).conduct()
        exit_status = _conclude(tuner, options)
        journal.add({"type": "end"})
    return exit_status


def _problems(lists: list[Path]) -> dict[str, Problem]:
    problems: dict[str, Problem] = {}
    for problem in (problem for path in lists for problem in read_list(path)):
        other = problems.setdefault(problem.name, problem)
        if not other.path.samefile(problem.path):
            raise ValueError(f"{problem.list_file}: {problem.name} is another file than the "
                             f"problem of that name in {other.list_file}")
    return problems


def _copies(problems: dict[str, Problem], seed: int, root: Path) -> dict[str, Problem]:
    copies = {}
    for name, problem in problems.items():
        folder = root.absolute() / sha256(ascii(name).encode()).hexdigest()[:16]
        folder.mkdir(parents=True, exist_ok=True)
        copies[name] = scrambled(problem, seed, folder, root.absolute() / "includes")
    return copies


def _portfolio(path: Path, pride: Pride) -> Portfolio:
    pride.check_portfolio(path)
    return read_portfolio(path, pride.table)


def _require_known(flag: str, names: list[str], known: list[str]) -> None:
    for name in names:
        if name not in known:
            raise ValueError(f"{flag}: '{name}' is none of {', '.join(known)}")


def _warn_of_other_builds(journal: Journal, pride: Pride) -> None:
    if journal.builds - {pride.build}:
        _warn("the journal has runs of another build of pride. They are used, though this build "
              "may need other work; a new run replaces an old one.")
    if journal.strategies_lost:
        _warn(f"this build cannot run {journal.strategies_lost} strategies of the journal")


def _warn_of_problems_left_out(tuner: Tuner) -> None:
    surveys = tuner.evidence.surveys[tuner.aim.start_key]
    left_out = [name for name in tuner.problems if name not in tuner.evidence.features]
    for name in left_out:
        if name in surveys:
            _warn(f"{name} is left out: {surveys[name].cause or 'pride printed no features'}")
    if unseen := sum(name not in surveys for name in left_out):
        _warn(f"{unseen} problems are left out, because no budget has sufficed to run them")


def _conclude(tuner: Tuner, options: argparse.Namespace) -> int:
    _warn_of_problems_left_out(tuner)
    evidence = tuner.evidence
    schedules = {study: study.plan() for study in tuner.studies()}
    portfolio = tuner.portfolio(schedules, options.importers)
    is_written = bool(schedules and portfolio.agents)
    if is_written:
        description = (f"Tuned on {', '.join(path.name for path in options.lists)} "
                       f"for {options.horizon / 1e6:g} million work units.")
        options.output.write_text(portfolio_text(portfolio, tuner.table, description))
        print(f"Wrote {len(portfolio.agents)} agents to {options.output}\n")
        print(assess(schedules, options.cores))
    faults = fault_report(evidence, tuner.aim.start_key)
    for fault in faults:
        _warn(fault)
    if any(fault.startswith(probes.WRONG.upper()) for fault in faults):
        return frontend.EXIT_WRONG
    if not faults and not is_written:
        raise ValueError("no problem has been measured, so there is nothing to write")
    return frontend.EXIT_CRASHED if faults else 0


def _warn(message: str) -> None:
    print(f"tune: {message}", file=sys.stderr)

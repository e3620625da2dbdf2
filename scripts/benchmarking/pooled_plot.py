"""The command line of scripts/plot: one cactus plot of all lists together."""

import argparse
from pathlib import Path
from xml.etree.ElementTree import tostring

from benchmarking import frontend, plots, results
from benchmarking.comparison import Comparison, Series, compare, read_reference


def main(arguments: list[str]) -> int:
    options = _parser().parse_intermixed_args(arguments)

    def body() -> int:
        references = [column for path in options.reference for column in read_reference(path)]
        comparisons = compare({path: results.load(path) for path in options.files}, references)
        plot = plots.standalone_cactus(_pooled(comparisons))
        options.output.write_text(tostring(plot, encoding="unicode") + "\n", encoding="utf-8",
                                  errors="replace")
        return 0

    return frontend.guarded("plot", "run it again", body)


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="plot", description="Draws the problems solved against time, over all lists together.")
    add = parser.add_argument
    add("files", nargs="+", type=Path, metavar="RESULTS", help="results that scripts/bench saved")
    add("-o", "--output", required=True, type=Path, metavar="FILE", help="the SVG file to write")
    add("--reference", action="append", default=[], type=Path, metavar="FILE",
        help="draw these recorded times too; may be repeated")
    return parser


def _pooled(comparisons: list[Comparison]) -> Comparison:
    pools: dict[str, Series] = {}
    for place, comparison in enumerate(comparisons):
        for series in comparison.series:
            pool = pools.get(series.name, Series(series.name, frozenset(), {}))
            # Two lists may have different problems of one name.
            tried = {f"{place}/{problem}" for problem in series.tried}
            times = {f"{place}/{problem}": seconds for problem, seconds in series.times.items()}
            pools[series.name] = Series(series.name, pool.tried | tried, pool.times | times,
                                        series.is_recorded)
    return Comparison(title=", ".join(each.title for each in comparisons),
                      size=sum(each.size for each in comparisons),
                      seconds=max(each.seconds for each in comparisons),
                      series=list(pools.values()))

"""The report as one HTML page, with no script and nothing to fetch."""

import itertools
import shlex
import statistics
from collections import Counter
from collections.abc import Iterable, Sequence
from pathlib import Path, PurePath
from xml.etree.ElementTree import Element, tostring

from benchmarking import plots
from benchmarking.comparison import Comparison, Series, domain_of
from benchmarking.markup import element
from benchmarking.report import conditions
from benchmarking.results import Results
from benchmarking.verdicts import Outcome

Cell = Element | str | int

_TITLE = "Benchmark report"


def page(comparisons: list[Comparison], everyone: list[Results]) -> str:
    names = dict.fromkeys(each.name for comparison in comparisons for each in comparison.series)
    colours = {name: plots.colour(place) for place, name in enumerate(names)}
    head = element(
        "head", element("meta", charset="utf-8"),
        element("meta", name="viewport", content="width=device-width, initial-scale=1"),
        element("title", _TITLE),
        element("style", plots.style_sheet(), Path(__file__).with_suffix(".css").read_text()))
    body = element("body", element("h1", _TITLE))
    if any(each.is_recorded for comparison in comparisons for each in comparison.series):
        body.append(_note("Results marked as recorded were not measured in these runs. Their "
                          "machine, limits and rules may differ."))
    if len(comparisons) > 1:
        body.append(_overview(comparisons, list(names)))
    body.extend(_Section(comparison, colours).build(f"list-{place}")
                for place, comparison in enumerate(comparisons))
    body.append(_setups(everyone))
    return "<!DOCTYPE html>\n" + tostring(element("html", head, body, lang="en"),
                                          encoding="unicode", method="html") + "\n"


class _Section:
    def __init__(self, comparison: Comparison, colours: dict[str, str]) -> None:
        self._comparison = comparison
        self._provers = [(each, plots.style_of(each, colours[each.name]))
                         for each in comparison.series]
        self._bests = [(each, plots.style_of(each, "best")) for each in comparison.virtual_bests()]

    def build(self, anchor: str) -> Element:
        comparison = self._comparison
        section = element(
            "section",
            element("h2", comparison.title, element("small", f" {comparison.size} problems")),
            element("div", self._totals(), plots.cactus(comparison, self._provers + self._bests),
                    class_="summary"),
            *self._faults(), id=anchor)
        if len(self._provers) > 1:
            section.extend([*self._pairs(), *self._unique_solutions()])
        section.extend([element("h3", "Solved by domain"),
                        _note("Where the provers differ, the best are marked."), self._domains()])
        return section

    def _totals(self) -> Element:
        rows: list[list[Cell]] = []
        for series, style in self._provers + self._bests:
            median = f"{statistics.median(series.times.values()):.3f}" if series.times else ""
            rows.append([_labelled(series, style), len(series.times), median])
        columns = ["", "solved", "median s"]
        counts = {
            "unique": [len(self._comparison.unique(each)) for each, _ in self._provers],
            **{outcome.value: [sum(fault.outcome is outcome for fault in each.faults.values())
                               for each, _ in self._provers]
               for outcome in (Outcome.WRONG, Outcome.CRASHED)},
            "not run": [self._comparison.size - len(each.tried) for each, _ in self._provers],
        }
        if len(self._provers) == 1:
            del counts["unique"]
        for column, values in counts.items():
            if any(values):
                columns.append(column)
                cells: list[Cell] = [*values, *("" for _ in self._bests)]
                for row, value in zip(rows, cells):
                    row.append(value)
        return _table(columns, rows)

    def _faults(self) -> list[Element]:
        items = [element("li", element("b", f"{series.name}, {verdict.outcome.value}: "),
                         f"{problem}: {verdict.reason}")
                 for series, _ in self._provers
                 for problem, verdict in sorted(series.faults.items())]
        return [element("ul", *items, class_="faults")] if items else []

    def _pairs(self) -> list[Element]:
        figures = []
        for first, second in itertools.combinations(self._provers, 2):
            (one, _), (other, _) = first, second
            caption = " · ".join(
                f"only {winner.name}: {len((winner.times.keys() & loser.tried) - set(loser.times))}"
                for winner, loser in [(one, other), (other, one)])
            figures.append(element("figure", plots.scatter(self._comparison, first, second),
                                   element("figcaption", caption)))
        with_first = len(self._provers) - 1
        parts = [element("h3", "Pair by pair"),
                 _note("Each point is a problem, in the colour of the faster prover. Point at it "
                       "for its name."),
                 element("div", *figures[:with_first], class_="pairs")]
        if others := figures[with_first:]:
            parts.append(element("details", element("summary", f"Other pairs ({len(others)})"),
                                 element("div", *others, class_="pairs")))
        return parts

    def _unique_solutions(self) -> list[Element]:
        entries = []
        for series, style in self._provers:
            if unique := self._comparison.unique(series):
                problems = (element("span", PurePath(name).name,
                                    element("small", f" {series.times[name]:.2f} s"), title=name)
                            for name in unique)
                entries += [element("dt", _labelled(series, style)), element("dd", *problems)]
        return [element("h3", "Unique solutions"),
                element("dl", *entries) if entries else _note("No prover is alone on a problem.")]

    def _domains(self) -> Element:
        everyone = [series for series, _ in self._provers + self._bests]
        solved = [Counter(map(domain_of, series.times)) for series in everyone]
        rows: list[list[Cell]] = []
        for domain, size in sorted(Counter(map(domain_of, self._comparison.problems)).items()):
            counts = [each[domain] for each in solved]
            contenders = counts[:len(self._provers)]
            cells: list[Cell] = [
                element("mark", str(count)) if count == max(contenders) > min(contenders) else count
                for count in contenders]
            rows.append([domain, size, *cells, *counts[len(contenders):]])
        return _table(["domain", "problems", *(series.name for series in everyone)], rows)


def _overview(comparisons: list[Comparison], names: list[str]) -> Element:
    rows: list[list[Cell]] = []
    for place, comparison in enumerate(comparisons):
        solved = {each.name: len(each.times) for each in comparison.series}
        rows.append([element("a", comparison.title, href=f"#list-{place}"), comparison.size,
                     *(solved.get(name, "") for name in names)])
    return _table(["solved", "problems", *names], rows)


def _setups(everyone: list[Results]) -> Element:
    entries = []
    for results in everyone:
        command = element("code", shlex.join(results.setup.prover.command))
        entries += [element("dt", results.setup.prover.name),
                    element("dd", conditions(results), element("br"), command)]
    return element("section", element("h2", "Set-up"), element("dl", *entries))


def _labelled(series: Series, style: str) -> Element:
    return element("span", element("i", class_=f"swatch {style}"), series.name)


def _note(text: str) -> Element:
    return element("p", text, class_="note")


def _table(columns: list[str], rows: Iterable[Sequence[Cell]]) -> Element:
    def line(tag: str, cells: Sequence[Cell]) -> Element:
        return element("tr", *(element(tag, str(cell) if isinstance(cell, int) else cell)
                               for cell in cells))

    return element("div", element("table", element("thead", line("th", columns)),
                                  element("tbody", *(line("td", row) for row in rows))),
                   class_="table")

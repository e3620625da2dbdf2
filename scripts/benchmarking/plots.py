"""The cactus and scatter plots, in SVG. Their looks are in plots.css, and some in page.css."""

import math
from dataclasses import dataclass
from pathlib import Path
from xml.etree.ElementTree import Element

from benchmarking.comparison import Comparison, Series
from benchmarking.markup import element

_COLOURS = 8  # in plots.css
_SHORTEST_SECONDS = 0.001
_LEFT, _TOP, _RIGHT, _BOTTOM = 62, 12, 22, 44
# Unsolved problems lie on a rim this far beyond the longest time.
_RIM = 18
_CACTUS_WIDTH, _CACTUS_HEIGHT = 760, 380
_LEGEND_ROW = 22


@dataclass(frozen=True)
class _Axis:
    title: str
    least: float
    most: float
    start: float  # in pixels
    end: float
    is_logarithmic: bool = True

    def place(self, value: float) -> float:
        def scale(number: float) -> float:
            return math.log(number) if self.is_logarithmic else number

        part = ((scale(max(value, self.least)) - scale(self.least))
                / (scale(self.most) - scale(self.least)))
        return self.start + part * (self.end - self.start)

    def ticks(self) -> list[float]:
        if self.is_logarithmic:
            powers = range(round(math.log10(self.least)), math.ceil(math.log10(self.most / 2)))
            # A recorded time may pass the limit by a little, which should not show in the label.
            return [*(10.0 ** power for power in powers), float(f"{self.most:.2g}")]
        step = next(digit * 10 ** power for power in range(12) for digit in (1, 2, 5)
                    if self.most / (digit * 10 ** power) <= 10)
        return list(range(0, int(self.most) + 1, step))


def style_sheet() -> str:
    return Path(__file__).with_suffix(".css").read_text()


def colour(place: int) -> str:
    return f"colour-{place % _COLOURS}"


def style_of(series: Series, colour: str) -> str:
    return f"{colour} recorded" if series.is_recorded else colour


def cactus(comparison: Comparison, styles: list[tuple[Series, str]]) -> Element:
    width, height = _CACTUS_WIDTH, _CACTUS_HEIGHT
    across = _Axis("seconds", *_time_range(comparison), _LEFT, width - _RIGHT)
    up = _Axis("problems solved within that time", 0, max(comparison.size, 1), height - _BOTTOM,
               _TOP, is_logarithmic=False)
    plot = _frame(across, up, width, height, f"Cactus plot of {comparison.title}")
    for series, style in reversed(styles):
        steps = "".join(f"H{across.place(seconds):.1f}V{up.place(solved):.1f}"
                        for solved, seconds in enumerate(sorted(series.times.values()), start=1))
        plot.append(element("path", element("title", f"{series.name}: {len(series.times)}"),
                            d=f"M{across.start} {up.start}{steps}H{across.end}",
                            class_=f"curve {style}"))
    return plot


def standalone_cactus(comparison: Comparison) -> Element:
    """With its own styles and a legend, which the report has around the plot."""
    styles = [(each, style_of(each, colour(place))) for place, each in enumerate(comparison.series)]
    plot = cactus(comparison, styles)
    plot.attrib.update(xmlns="http://www.w3.org/2000/svg", width=str(_CACTUS_WIDTH),
                       height=str(_CACTUS_HEIGHT))
    plot.insert(0, element("style", style_sheet()))
    # The curves rise, so they leave the upper left corner free.
    for row, (series, style) in enumerate(styles, start=1):
        x, y = _LEFT + 14, _TOP + row * _LEGEND_ROW
        plot.extend([
            element("path", d=f"M{x} {y}h25", class_=f"curve {style}"),
            element("text", f"{series.name}: {len(series.times)} of {len(series.tried)}",
                    x=x + 33, y=y + 5, class_="legend")])
    return plot


def scatter(comparison: Comparison, first: tuple[Series, str],
            second: tuple[Series, str]) -> Element:
    """A problem has the colour of the prover that is faster on it."""
    (one, one_style), (other, other_style) = first, second
    width, height = 370, 350
    times = _time_range(comparison)
    across = _Axis(f"{one.name}, seconds", *times, _LEFT, width - _RIGHT - _RIM)
    up = _Axis(f"{other.name}, seconds", *times, height - _BOTTOM, _TOP + _RIM)
    rim_x, rim_y = across.end + _RIM, up.end - _RIM
    plot = _frame(across, up, width, height, f"{one.name} against {other.name}")
    plot.extend([
        element("path", d=f"M{across.start} {rim_y}H{rim_x}V{up.start}", class_="rim"),
        element("path", d=f"M{across.start} {up.start}L{across.end} {up.end}", class_="axis"),
        element("text", "unsolved", x=across.start - 6, y=rim_y + 4, text_anchor="end"),
    ])
    for name in sorted(one.tried & other.tried & (one.times.keys() | other.times.keys())):
        x, y = one.times.get(name, math.inf), other.times.get(name, math.inf)
        plot.append(element(
            "circle", element("title", f"{name}: {_time_text(x)} against {_time_text(y)}"),
            cx=min(across.place(x), rim_x), cy=max(up.place(y), rim_y), r=3,
            class_=one_style if x <= y else other_style))
    return plot


def _time_text(seconds: float) -> str:
    return "unsolved" if seconds == math.inf else f"{seconds:g} s"


def _time_range(comparison: Comparison) -> tuple[float, float]:
    times = [comparison.seconds, *(time for each in comparison.series
                                   for time in each.times.values())]
    most = max(*times, 10 * _SHORTEST_SECONDS)
    least = max(min(*times, most / 10), _SHORTEST_SECONDS)
    return 10.0 ** math.floor(math.log10(least)), most


def _frame(across: _Axis, up: _Axis, width: int, height: int, description: str) -> Element:
    plot = element("svg", viewBox=f"0 0 {width} {height}", role="img", aria_label=description)
    for tick in across.ticks():
        x = across.place(tick)
        plot.extend([element("path", d=f"M{x:.1f} {up.start}V{up.end}", class_="grid"),
                     element("text", f"{tick:g}", x=x, y=up.start + 16, text_anchor="middle")])
    for tick in up.ticks():
        y = up.place(tick)
        plot.extend([element("path", d=f"M{across.start} {y:.1f}H{across.end}", class_="grid"),
                     element("text", f"{tick:g}", x=across.start - 6, y=y + 4, text_anchor="end")])
    plot.extend([
        element("path", d=f"M{across.start} {up.end}V{up.start}H{across.end}", class_="axis"),
        element("text", across.title, x=(across.start + across.end) / 2, y=height - 8,
                class_="label"),
        element("text", up.title, x=-(up.start + up.end) / 2, y=15, transform="rotate(-90)",
                class_="label"),
    ])
    return plot

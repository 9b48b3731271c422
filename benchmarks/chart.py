"""Draws accuracy against speed as SVG, from measured figures. Usage: chart.py RESULTS.json"""

import json
import math
import sys
from html import escape
from pathlib import Path
from typing import NamedTuple

from report import Results, characters_a_second

NAMES = {
    "Matchers.Lattice": "lattice",
    "Matchers.DmmBigram": "dmm-bigram",
    "Matchers.Dmm": "dmm",
    "Matchers.Fmm": "fmm",
    "MeCab.Unigram": "MeCab",
    "Analyzers.Persian": "PersianAnalyzer",
    "Analyzers.Standard": "StandardAnalyzer",
}
TITLE = "Segmenting Urdu without spaces: accuracy against speed"
WIDTH, HEIGHT = 760, 440
LEFT, RIGHT, TOP, BOTTOM = 64, 736, 64, 384
OURS, PEERS, INK, GRID = "#0b6b57", "#b4530a", "#24292f", "#e3e1da"
F1_TICKS = [0, 50, 80, 90, 95, 98, 99, 99.5, 99.9]
LETTER_WIDTH, LINE_HEIGHT = 7, 16


class Box(NamedTuple):
    left: float
    top: float
    right: float
    bottom: float


def overlap(one: Box, other: Box) -> bool:
    return one.left < other.right and other.left < one.right and one.top < other.bottom and other.top < one.bottom


def text(x: float, y: float, content: str, anchor: str = "middle", colour: str = INK, more: str = "") -> str:
    return f'<text x="{x:.1f}" y="{y:.1f}" text-anchor="{anchor}" fill="{colour}"{more}>{escape(content)}</text>'


def marker(x: float, y: float, is_ours: bool) -> str:
    if is_ours:
        return f'<circle cx="{x:.1f}" cy="{y:.1f}" r="5.5" fill="{OURS}"/>'
    return f'<rect x="{x - 5:.1f}" y="{y - 5:.1f}" width="10" height="10" fill="{PEERS}"/>'


def place_label(x: float, y: float, width: float, taken: list[Box]) -> Box:
    """The first place around a point that is inside the plot and covers nothing."""
    beside = [(x + 10, y - LINE_HEIGHT / 2), (x - 10 - width, y - LINE_HEIGHT / 2)]
    stacked = [(left, top) for top in (y - 8 - LINE_HEIGHT, y + 8) for left in (x - width / 2, x, x - width)]
    boxes = [Box(left, top, left + width, top + LINE_HEIGHT) for left, top in beside + stacked]

    def is_free(box: Box) -> bool:
        inside = LEFT <= box.left and box.right <= RIGHT and box.bottom <= BOTTOM
        return inside and not any(overlap(box, other) for other in taken)

    return next(filter(is_free, boxes), boxes[0])


def label_point(x: float, y: float, label: str, colour: str, taken: list[Box]) -> str:
    """Writes a label near a point, and marks its place as taken."""
    box = place_label(x, y, len(label) * LETTER_WIDTH, taken)
    taken.append(box)
    if box.left >= x:
        return text(box.left, box.bottom - 4, label, "start", colour)
    if box.right <= x:
        return text(box.right, box.bottom - 4, label, "end", colour)
    return text(x, box.bottom - 4, label, "middle", colour)


def draw(results: Results) -> list[str]:
    speeds = results["speed"]
    points = [(name, characters_a_second(speeds[name]) / 1e6, f1) for name, f1 in results["parts-f1"].items()]
    fastest = max(speed for _, speed, _ in points)
    step = next(step for step in (1, 2, 5, 10, 20, 50, 100) if fastest / step <= 8)
    most_speed = step * math.ceil(fastest * 1.05 / step)
    most_f1 = next(tick for tick in F1_TICKS if tick > max(f1 for _, _, f1 in points))

    def x_of(speed: float) -> float:
        return LEFT + (RIGHT - LEFT) * speed / most_speed

    # Halving the errors is the same step anywhere, so that 97 and 92 can be told apart on an axis that starts at 0.
    def y_of(f1: float) -> float:
        return BOTTOM - (BOTTOM - TOP) * math.log(1 - f1 / 100) / math.log(1 - most_f1 / 100)

    shapes = [
        f'<rect width="{WIDTH}" height="{HEIGHT}" fill="#fff"/>',
        text(LEFT, 26, TITLE, "start", more=' font-size="16" font-weight="600"'),
        marker(LEFT + 5, 44, True),
        text(LEFT + 16, 48, "UrduSegmenter", "start"),
        marker(LEFT + 135, 44, False),
        text(LEFT + 146, 48, "Peers (Lucene's analyzers are timed on typed text)", "start"),
        text((LEFT + RIGHT) / 2, HEIGHT - 14, "Million characters a second, one thread"),
        text(-(TOP + BOTTOM) / 2, 20, "Parts F1 on zia-test (errors on a log scale)", more=' transform="rotate(-90)"'),
    ]
    for tick in F1_TICKS[: F1_TICKS.index(most_f1) + 1]:
        shapes.append(f'<path d="M{LEFT} {y_of(tick):.1f}H{RIGHT}" stroke="{GRID}"/>')
        shapes.append(text(LEFT - 8, y_of(tick) + 4, str(tick), "end"))
    for tick in range(0, most_speed + 1, step):
        shapes.append(f'<path d="M{x_of(tick):.1f} {TOP}V{BOTTOM}" stroke="{GRID}"/>')
        shapes.append(text(x_of(tick), BOTTOM + 20, str(tick)))

    taken = [Box(x_of(speed) - 6, y_of(f1) - 6, x_of(speed) + 6, y_of(f1) + 6) for _, speed, f1 in points]
    for name, speed, f1 in points:
        is_ours, label = name.startswith("Matchers."), f"{NAMES[name]} {f1:.2f}"
        shapes.append(marker(x_of(speed), y_of(f1), is_ours))
        shapes.append(label_point(x_of(speed), y_of(f1), label, OURS if is_ours else PEERS, taken))
    return shapes


if __name__ == "__main__":
    print(f'<svg xmlns="http://www.w3.org/2000/svg" width="{WIDTH}" height="{HEIGHT}" '
          f'viewBox="0 0 {WIDTH} {HEIGHT}" role="img" font-family="system-ui, sans-serif" font-size="13">')
    print("<title>Accuracy against speed, for each matcher and its peers</title>")
    print(*draw(json.loads(Path(sys.argv[1]).read_text("utf-8"))), "</svg>", sep="\n")

"""Labelled arcs over a sentence: a chart's, between words, or dependencies, from word to word."""

from collections.abc import Callable, Sequence
from itertools import accumulate, pairwise
from typing import NamedTuple, TypeAlias

from logicnlp.errors import text_width
from logicnlp.show.canvas import LINE_HEIGHT, Canvas, Svg, pixel_width, printable

Rows: TypeAlias = Sequence[Sequence[str]]  # each with a cell for every word


class Arc(NamedTuple):
    label: str
    start: int
    end: int
    is_active: bool = False


def _place(
    arcs: Sequence[Arc], least: list[float], needs: Callable[[str], float]
) -> tuple[list[float], list[int]]:
    """Positions far enough apart for each label, and for each arc a level above those inside it."""
    gaps, levels = list(least), [0] * len(arcs)
    heights = [0] * len(gaps)
    for number in sorted(range(len(arcs)), key=lambda n: abs(arcs[n].end - arcs[n].start)):
        label, start, end, _ = arcs[number]
        covered = range(min(start, end), max(start, end, min(start, end) + 1))
        missing = needs(printable(label)) - sum(gaps[i] for i in covered)
        levels[number] = 1 + max(heights[i] for i in covered)
        for i in covered:
            gaps[i] += max(0, -(-missing // len(covered)))
            heights[i] = levels[number]
    return [0, *accumulate(gaps)], levels


def _named(arcs: Sequence[Arc]) -> list[Arc]:
    return [
        arc._replace(label=printable(arc.label) + " (ε)" * (arc.start == arc.end)) for arc in arcs
    ]


def chart_text(words: Sequence[str], arcs: Sequence[Arc]) -> str:
    """Active arcs are dotted, and end in an arrow."""
    words, arcs = [printable(word) for word in words], _named(arcs)
    least: list[float] = [text_width(word) + len(str(i + 1)) + 3 for i, word in enumerate(words)]
    places, levels = _place(arcs, [*least, 0], lambda label: text_width(label) + 6)
    canvas, bottom = Canvas(), max(levels, default=0)
    for (label, start, end, is_active), level in zip(arcs, levels, strict=True):
        room = int(places[max(end, start + 1)] - places[start]) - text_width(label) - 5
        line, tip = "┄>" if is_active else "─┤"
        canvas.put(
            bottom - level,
            int(places[start]) + 1,
            f"├{line * (room // 2)} {label} {line * (room - room // 2)}{tip}",
        )
    for i in range(len(words) + 1):
        canvas.put(bottom, int(places[i]), str(i + 1))
        if i < len(words):
            canvas.put(
                bottom,
                int(places[i] + places[i + 1] + len(str(i + 1)) - text_width(words[i])) // 2,
                words[i],
            )
    return str(canvas)


def chart_svg(words: Sequence[str], arcs: Sequence[Arc]) -> Svg:
    arcs = _named(arcs)
    places, levels = _place(
        arcs, [*(pixel_width(w) + 44 for w in words), 0], lambda label: pixel_width(label) + 26
    )
    svg, step = Svg(), LINE_HEIGHT + 8
    bottom = max(levels, default=0) * step
    for (label, start, end, is_active), level in zip(arcs, levels, strict=True):
        left, right, top = places[start] + 3, places[max(end, start + 1)] - 3, bottom - level * step
        if is_active:
            svg.path(
                "M", left, top + LINE_HEIGHT + 1, "L", right, top + LINE_HEIGHT + 1, dashed=True
            )
            svg.arrow_head(right, top + LINE_HEIGHT + 1, 1, 0)
        else:
            svg.box(left, top, right - left, LINE_HEIGHT + 2, "#eef3f8", "#14508c", 4)
        svg.text((left + right) / 2, top, label, colour="#666" if is_active else "#14508c")
    for i in range(len(words) + 1):
        svg.text(places[i], bottom + 4, str(i + 1), colour="#999")
        if i < len(words):
            svg.text((places[i] + places[i + 1]) / 2, bottom + 4, words[i], bold=True)
    return svg


def _centres(
    rows: Rows, arcs: Sequence[Arc], measure: Callable[[str], float], gap: float
) -> tuple[list[float], list[int]]:
    widths = [max(measure(printable(cell)) for cell in cells) for cells in zip(*rows, strict=True)]
    least = [(a + b) // 2 + gap for a, b in pairwise(widths)]
    ends = [sorted((arc.start, arc.end)) for arc in arcs]
    for arc, (left, right) in zip(arcs, ends, strict=True):
        if any(a < left < b < right or left < a < right < b for a, b in ends):
            # Another arc crosses this one, so its label must fit between two words.
            least[left] = max(least[left], measure(printable(arc.label)) + 2 * gap)
    places, levels = _place(arcs, least, lambda label: measure(label) + 2 * gap)
    return [place + widths[0] // 2 + 1 for place in places], levels


def dependency_text(words: Sequence[str], arcs: Sequence[Arc], labels: Rows = ()) -> str:
    """Each arc goes from a head (`start`) to its dependent (`end`). `labels` go under the words."""
    places, levels = _centres([words, *labels], arcs, text_width, 2)
    canvas, bottom = Canvas(), max(levels, default=0)
    for (label, head, dependent, _), level in sorted(
        zip(arcs, levels, strict=True), key=lambda pair: -pair[1]
    ):
        left, right = sorted(int(places[i]) for i in (head, dependent))
        _put_line(canvas, bottom - level, left + 1, right, printable(label))
        for column, joints in (
            (left, {None: "┌", "│": "├", "┐": "┬", "┤": "┼"}),
            (right, {None: "┐", "│": "┤", "┌": "┬", "├": "┼"}),
        ):
            canvas.put(bottom - level, column, joints.get(canvas.at(bottom - level, column), "┼"))
            for row in range(bottom - level + 1, bottom + 1):
                canvas.put(row, column, canvas.at(row, column) or "│")
    for arc in arcs:
        canvas.put(bottom, int(places[arc.end]), "▼")
    for row, cells in enumerate([words, *labels], bottom + bool(arcs)):
        for cell, place in zip(map(printable, cells), places, strict=False):
            canvas.put(row, int(place) - text_width(cell) // 2, cell)
    return str(canvas)


def _put_line(canvas: Canvas, row: int, start: int, end: int, label: str) -> None:
    """A labelled line. It passes behind the stems of higher arcs, and its label keeps clear of
    them if there is room."""
    stems = [column for column in range(start, end) if canvas.at(row, column) == "│"]
    left, right = max(pairwise([start - 1, *stems, end]), key=lambda gap: gap[1] - gap[0])
    width = text_width(label)
    if right - left - 1 < width:
        left, right = start - 1, end
    place = left + 1 + (right - left - 1 - width) // 2
    for column in range(start, end):
        is_under_label = place <= column < place + width
        canvas.put(row, column, "" if is_under_label else "│" if column in stems else "─")
    if label:
        canvas.put(row, place, label)


def dependency_svg(words: Sequence[str], arcs: Sequence[Arc], labels: Rows = ()) -> Svg:
    places, levels = _centres([words, *labels], arcs, pixel_width, 22)
    svg, step = Svg(), LINE_HEIGHT + 10
    bottom = max(levels, default=0) * step + LINE_HEIGHT
    for (label, head, dependent, _), level in zip(arcs, levels, strict=True):
        way = 1 if dependent > head else -1
        start, end, top = (
            places[head] + way * (4 + 10 / level),
            places[dependent],
            bottom - level * step,
        )
        svg.path(
            "M",
            start,
            bottom,
            "L",
            start,
            top + 8,
            "Q",
            start,
            top,
            start + 8 * way,
            top,
            "L",
            end - 8 * way,
            top,
            "Q",
            end,
            top,
            end,
            top + 8,
            "L",
            end,
            bottom,
        )
        svg.arrow_head(end, bottom, 0, 1)
        svg.text((start + end) / 2, top - LINE_HEIGHT, label, colour="#14508c")
    for word, place in zip(words, places, strict=False):
        svg.text(place, bottom + 3, word, bold=True)
    for row, cells in enumerate(labels, 1):
        for cell, place in zip(cells, places, strict=False):
            svg.text(place, bottom + 3 + row * LINE_HEIGHT, cell, colour="#666")
    return svg

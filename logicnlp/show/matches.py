"""The matches of a search: in context, as JSON or as CSV."""

import csv
import io
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence

from logicnlp.show.canvas import printable
from logicnlp.show.figures import json_line
from logicnlp.text.matches import Match, Stretch

STYLES = ("pretty", "json", "csv")

_CONTEXT = 6  # words on each side of a mark
_BOLD, _PLAIN = "\x1b[1m", "\x1b[22m"
_FORMULA_STARTS = tuple("=+-@＝＋－＠")


def written(
    matches: Iterable[Match], variables: Sequence[str], style: str, *, bold: bool = False
) -> Iterator[str]:
    """A line for each match; in CSV, after a header."""
    if style == "csv":
        yield csv_line(["file", "line", *variables, "sentence"])
    for match in matches:
        place, text = match.location, " ".join(match.words)
        if style == "csv":
            yield csv_line([place.file, place.line, *match.values.values(), text])
        elif style == "json":
            values = {
                n: v._asdict() if isinstance(v, Stretch) else v for n, v in match.values.items()
            }
            fields = {"file": place.file, "line": place.line, "words": match.words}
            yield json_line({**fields, "values": values})
        else:
            others = [f"{n} = {v}" for n, v in match.values.items() if not isinstance(v, Stretch)]
            line = f"{printable(str(place))}: {_in_context(match, bold)}"
            yield line + f"  ({printable(', '.join(others))})" * bool(others)


def _in_context(match: Match, bold: bool) -> str:
    """`… the [V saw] [O the man] with …`"""
    marked = [(name, v) for name, v in match.values.items() if isinstance(v, Stretch) and v.text]
    opening, closing = defaultdict[int, str](str), defaultdict[int, str](str)
    for name, (_, start, end) in sorted(marked, key=lambda pair: -pair[1].end):
        opening[start] += f"[{name} "
        closing[end - 1] += "]"
    near = {n + step for n in (*opening, *closing) for step in range(-_CONTEXT, _CONTEXT + 1)}
    pieces: list[str] = []
    for place, word in enumerate(match.words):
        if place in near or not marked:
            piece = f"{opening[place]}{printable(word)}{closing[place]}"
            is_inside = bold and any(start <= place < end for _, (_, start, end) in marked)
            pieces.append(f"{_BOLD}{piece}{_PLAIN}" if is_inside else piece)
        elif not place or place - 1 in near:
            pieces.append("…")
    return " ".join(pieces)


def csv_line(cells: Iterable[object]) -> str:
    line = io.StringIO()
    csv.writer(line, lineterminator="").writerow(map(_cell, cells))
    return line.getvalue()


def _cell(value: object) -> object:
    """An apostrophe keeps a spreadsheet from running the text as a formula."""
    if isinstance(value, int | float):
        return value
    text = printable(str(value))
    return f"'{text}" if text.lstrip().startswith(_FORMULA_STARTS) else text

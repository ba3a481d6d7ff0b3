"""Small tables as people type or export them: with tabs, bars, semicolons, commas or spaces."""

import csv
import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from logicnlp.errors import LimitError, Location, ReadError
from logicnlp.text.files import Path, display_name, read_text

MAX_CELLS = 5_000_000

_NUMBER = re.compile(r"(?a)((?:\d+(?:[.,]\d*)?|\.\d+)(?:[eE][-+]?\d{1,3})?)(?:/(\d*[1-9]\d*)|(%))?")
_RULE = re.compile(r"[\s|:+]*[-=─]{3}[-=─\s|:+]*|```\w*")
# A cell's quote opens on one line, and closes on the next. A quote alone is a word.
_OPENS = re.compile(r'(?:^|[\t,;])"[^"\t,;]+$')
_CLOSES = re.compile(r'[^"\t,;]+"(?:[\t,;]|$)')
_LONGEST_NUMBER = 40  # characters


class Row(NamedTuple):
    location: Location
    cells: list[str]
    is_after_gap: bool  # a blank line, or the start of the file


def number_in(cell: str) -> float | None:
    """`0.25`, `.25`, `0,25`, `1/4` or `25%`."""
    found = _NUMBER.fullmatch(cell) if len(cell) < _LONGEST_NUMBER else None
    if found is None:
        return None
    return float(found[1].replace(",", ".")) / (100 if found[3] else int(found[2] or 1))


def read_rows(path: Path, encoding: str | None = None) -> Iterator[Row]:
    """The rows that hold anything. One that begins with `# ` and ends in no number is a comment."""
    name, lines = display_name(path), read_text(path, encoding).split("\n")
    separator, is_after_gap, size = _separator(lines), True, 0
    for number, line in enumerate(lines, 1):
        if _RULE.fullmatch(line) or (line.startswith("# ") and number_in(line.split()[-1]) is None):
            continue
        if _OPENS.search(line) and _CLOSES.match("".join(lines[number : number + 1])):
            raise ReadError("a quoted cell has a line break in it", Location(name, number))
        cells = _cells(line, separator)
        if (size := size + len(cells)) > MAX_CELLS:
            limit = f"the tables are over the limit of {MAX_CELLS:,} cells"
            raise LimitError(limit, Location(name, number))
        if cells:
            yield Row(Location(name, number), cells, is_after_gap)
        is_after_gap = not cells


def _separator(lines: list[str]) -> str | None:
    """What stands before the last number in most of the lines that end in one."""
    ends = [line.rstrip("\t ,;|")[-200:] for line in lines[:2000]]
    ends = [line for line in ends if line.rstrip('"%')[-1:].isdigit()]
    for mark in "\t|;":
        if 2 * sum(mark in line for line in ends) > len(ends):
            return mark
    has_decimal_commas = any(re.search(r"\s\d+,\d+\s+\d", line) for line in ends)
    with_commas = sum(bool(re.search(r', *"?[\d.,]*\d\S*$', line)) for line in ends)
    return "," if 2 * with_commas > len(ends) and not has_decimal_commas else None


def _cells(line: str, separator: str | None) -> list[str]:
    if separator is None or separator not in line:
        return line.split()
    if separator in ",;" and len(line) < csv.field_size_limit():
        cells = next(csv.reader([line], delimiter=separator, skipinitialspace=True))
    else:
        cells = (line.strip().removeprefix("|") if separator == "|" else line).split(separator)
    cells = [_unquoted(cell.strip()) for cell in cells]
    while cells and not cells[-1]:
        cells.pop()
    return cells


def _unquoted(cell: str) -> str:
    return cell[1:-1].replace('""', '"') if cell[2:] and cell[0] == cell[-1] == '"' else cell


def column_names(header: Row, rows: Iterable[Row]) -> list[str]:
    """Without the corner cell, which a header may or may not have."""
    names = [cell for cell in header.cells if cell]
    width = max(sum(map(bool, row.cells[1:])) for row in rows)
    return names if len(names) == width or not header.cells[0] else names[1:]


def cells_under(row: Row, width: int) -> list[str]:
    """A row's cells after its name. If they are too many, the empty ones only set them in line."""
    cells = row.cells[1:]
    return [cell for cell in cells if cell] if len(cells) > width else cells

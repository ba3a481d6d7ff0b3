"""Feature structures as attribute-value matrices. A structure that is shared gets a tag."""

from collections import Counter
from collections.abc import Mapping
from typing import Any, NamedTuple

from logicnlp.errors import text_width
from logicnlp.show.canvas import LINE_HEIGHT, Svg, pad, pixel_width, printable
from logicnlp.show.latex import latex_text
from logicnlp.trees.features import CATEGORY, Members, value_text

_BRACKETS = ("⎡⎤", "⎢⎥", "⎣⎦", "[]")
_BRACES = ("⎧⎫", "⎪⎪", "⎩⎭", "{}")


class _Matrix(NamedTuple):
    """`rows` is None where only the tag is shown. Features nest to a limited depth."""

    tag: str
    category: str
    rows: "list[tuple[str, _Matrix | str]] | None"
    is_set: bool = False  # then its rows have no names


def _tagged(category: str, features: Mapping[str, Any]) -> _Matrix:
    uses: Counter[int] = Counter()
    pending = list(features.values())
    while pending:
        value = pending.pop()
        if isinstance(value, Members):
            pending += value
        elif isinstance(value, Mapping):
            uses[id(value)] += 1
            pending += value.values() if uses[id(value)] == 1 else ()
    tags: dict[int, str] = {}

    def convert(value: Any, name: str = "") -> _Matrix | str:
        if isinstance(value, Members):
            return _Matrix("", "", [("", convert(member)) for member in value], is_set=True)
        if not isinstance(value, Mapping):
            return printable(value_text(value))
        if id(value) in tags:
            return _Matrix(tags[id(value)], "", None)
        tag = tags.setdefault(id(value), str(len(tags) + 1)) if uses[id(value)] > 1 else ""
        rows = [(printable(str(n)), convert(v)) for n, v in value.items() if n != CATEGORY]
        return _Matrix(tag, printable(value.get(CATEGORY, name)), rows)

    matrix = convert(features, category)
    assert isinstance(matrix, _Matrix)
    return matrix


def matrix_text(category: str, features: Mapping[str, Any]) -> str:
    return "\n".join(_lines(_tagged(category, features)))


def _lines(matrix: _Matrix | str) -> list[str]:
    if isinstance(matrix, str):
        return [matrix]
    tag = f"({matrix.tag})" if matrix.tag else ""
    if matrix.rows is None:
        return [tag]
    indent = max((text_width(name) for name, _ in matrix.rows), default=0) + 2 * (not matrix.is_set)
    lines = [matrix.category] * bool(matrix.category)
    for name, value in matrix.rows:
        lines += [pad("" if row else name, indent) + line for row, line in enumerate(_lines(value))]
    width = max(map(text_width, lines), default=0)
    top, middle, bottom, only = _BRACES if matrix.is_set else _BRACKETS
    sides = [top, *[middle] * (len(lines) - 2), bottom] if len(lines) > 1 else [only]
    return [
        pad("" if row else tag, len(tag)) + f"{left} {pad(line, width)} {right}"
        for row, (line, (left, right)) in enumerate(
            zip(lines or [""], map(tuple, sides), strict=True)
        )
    ]


def matrix_svg(category: str, features: Mapping[str, Any]) -> Svg:
    svg = Svg()
    _draw(svg, _tagged(category, features), 0, 0)
    return svg


def _draw(svg: Svg, matrix: _Matrix | str, x: float, y: float) -> tuple[float, float]:
    """Draw at a corner, and give the opposite one."""
    if isinstance(matrix, str):
        svg.text(x, y, matrix, centred=False)
        return x + pixel_width(matrix), y + LINE_HEIGHT
    if matrix.tag:
        width = pixel_width(matrix.tag) + 8
        svg.box(x, y + 1, width, LINE_HEIGHT - 2)
        svg.text(x + width / 2, y, matrix.tag)
        x += width + 5
    if matrix.rows is None:
        return x, y + LINE_HEIGHT
    right, bottom = x + 8 + pixel_width(matrix.category), y + 3
    if matrix.category or not matrix.rows:
        svg.text(x + 8, bottom, matrix.category, centred=False, colour="#14508c", bold=True)
        bottom += LINE_HEIGHT + 3
    indent = max((pixel_width(name) for name, _ in matrix.rows), default=0) + 22
    indent = 12 if matrix.is_set else indent
    for name, value in matrix.rows:
        svg.text(x + 8, bottom, name, centred=False, colour="#666")
        reached, bottom = _draw(svg, value, x + indent, bottom)
        right, bottom = max(right, reached), bottom + 3
    right += 12 if matrix.is_set else 8
    for edge, inward in ((x, 5), (right, -5)):
        if matrix.is_set:
            _brace(svg, edge, inward, y, bottom)
        else:
            svg.path("M", edge + inward, y, "L", edge, y, edge, bottom, edge + inward, bottom)
    return right, bottom


def _brace(svg: Svg, edge: float, inward: float, top: float, bottom: float) -> None:
    stem, middle = edge + 0.8 * inward, (top + bottom) / 2
    for end, way in ((top, 5), (bottom, -5)):
        curl = ("M", stem + 0.8 * inward, end, "Q", stem, end, stem, end + way)
        svg.path(*curl, "L", stem, middle - way, "Q", stem, middle, edge, middle)


def matrix_latex(category: str, features: Mapping[str, Any]) -> str:
    return f"\\[{_latex(_tagged(category, features))}\\]"


def _latex(matrix: _Matrix | str) -> str:
    if isinstance(matrix, str):
        return f"\\mbox{{{latex_text(matrix)}}}"
    tag = f"\\fbox{{{matrix.tag}}}" if matrix.tag else ""
    if matrix.rows is None:
        return tag
    if matrix.is_set:
        members = " \\\\\n".join(_latex(member) for _, member in matrix.rows)
        return f"\\left\\{{\\begin{{array}}{{l}}\n{members}\n\\end{{array}}\\right\\}}"
    heading = f"\\multicolumn{{2}}{{l}}{{\\textit{{{latex_text(matrix.category)}}}}}"
    rows = [heading] if matrix.category else []
    rows += [f"{_latex(name)} & {_latex(value)}" for name, value in matrix.rows]
    body = " \\\\\n".join(rows) or "{}"  # a blank line may not stand in a formula
    return f"{tag}\\left[\\begin{{array}}{{ll}}\n{body}\n\\end{{array}}\\right]"

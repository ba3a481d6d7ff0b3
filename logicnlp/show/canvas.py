"""The two surfaces that pictures are drawn on. Whatever a user wrote stays text on both."""

import re
from html import escape

from logicnlp.errors import text_width

_CONTROL = re.compile("[\x00-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")

LINE_HEIGHT = 18
_COLUMN_WIDTH = 8.5  # of a 14-pixel monospaced font
_MARGIN = 12


def printable(text: str) -> str:
    """Text that cannot move a cursor or break a document."""
    return _CONTROL.sub(lambda match: repr(match[0])[1:-1], text)


def pad(text: str, width: int) -> str:
    return text + " " * (width - text_width(text))


class Canvas:
    """Terminal text. What is put on a row must not overlap what is there, but for single marks."""

    def __init__(self) -> None:
        self._rows: list[dict[int, str]] = []

    def put(self, row: int, column: int, text: str) -> None:
        self._rows += [{} for _ in range(row + 1 - len(self._rows))]
        self._rows[row][column] = text

    def at(self, row: int, column: int) -> str | None:
        return self._rows[row].get(column) if row < len(self._rows) else None

    def __str__(self) -> str:
        lines = []
        for row in self._rows:
            pieces, width = [], 0
            for column, text in sorted(row.items()):
                pieces.append(" " * (column - width) + text)
                width = max(width, column) + text_width(text)
            lines.append("".join(pieces).rstrip())
        return "\n".join(lines)


def pixel_width(text: str) -> float:
    """Generous for scripts that a monospaced font leaves to another."""
    return _COLUMN_WIDTH * (text_width(text) + 0.35 * sum(char > "\u052f" for char in text))


def _place(x: float, y: float, width: float, height: float) -> str:
    return f'x="{x:.1f}" y="{y:.1f}" width="{width:.1f}" height="{height:.1f}"'


class Svg:
    """Grows to hold what is drawn. Styles are attributes, so that a page may hold many."""

    def __init__(self) -> None:
        self.parts: list[str] = []
        self.width = self.height = 0.0

    def _reach(self, x: float, y: float) -> None:
        self.width, self.height = max(self.width, x), max(self.height, y)

    def text(
        self,
        x: float,
        y: float,
        text: str,
        *,
        centred: bool = True,
        colour: str = "#111",
        bold: bool = False,
    ) -> None:
        """`y` is the top of the line."""
        text = printable(text)
        self._reach(x + pixel_width(text) / (2 if centred else 1), y + LINE_HEIGHT)
        style = ' text-anchor="middle"' * centred + ' font-weight="bold"' * bold
        self.parts.append(
            f'<text x="{x:.1f}" y="{y + 13.5:.1f}" fill="{colour}"{style}>{escape(text)}</text>'
        )

    def path(
        self, *steps: str | float, colour: str = "#555", fill: str = "none", dashed: bool = False
    ) -> None:
        """Absolute commands, each followed by its x, y pairs."""
        numbers = [step for step in steps if not isinstance(step, str)]
        self._reach(max(numbers[::2]), max(numbers[1::2]))
        data = " ".join(step if isinstance(step, str) else f"{step:.1f}" for step in steps)
        dashes = ' stroke-dasharray="4 3"' * dashed
        self.parts.append(f'<path d="{data}" fill="{fill}" stroke="{colour}"{dashes}/>')

    def box(
        self,
        x: float,
        y: float,
        width: float,
        height: float,
        fill: str = "none",
        colour: str = "#555",
        radius: float = 0,
    ) -> None:
        self._reach(x + width, y + height)
        place = _place(x, y, width, height)
        self.parts.append(f'<rect {place} rx="{radius}" fill="{fill}" stroke="{colour}"/>')

    def target(self, x: float, y: float, width: float, height: float, number: int) -> None:
        """An unseen box, which a page's script can find by its number."""
        place = _place(x, y, width, height)
        self.parts.append(f'<rect {place} rx="5" fill="none" data-node="{number}"/>')

    def arrow_head(self, x: float, y: float, dx: float, dy: float, colour: str = "#555") -> None:
        """With its tip at (x, y), pointing along a unit vector."""
        back = x - 8 * dx, y - 8 * dy
        wings = back[0] + 3 * dy, back[1] - 3 * dx, back[0] - 3 * dy, back[1] + 3 * dx
        self.path("M", x, y, "L", *wings, "Z", colour=colour, fill=colour)

    def place(self, other: "Svg", x: float, y: float) -> None:
        """Add another picture, with its top left corner here."""
        self.parts += [f'<g transform="translate({x:.0f} {y:.1f})">', *other.parts, "</g>"]
        self._reach(x + other.width, y + other.height)

    def below(self, other: "Svg") -> None:
        """Add another picture under this one."""
        self.place(other, 0, self.height + (2 * LINE_HEIGHT if self.parts else 0))

    def __str__(self) -> str:
        width, height = round(self.width) + 2 * _MARGIN, round(self.height) + 2 * _MARGIN
        return "\n".join(
            [
                f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}"'
                f' viewBox="{-_MARGIN} {-_MARGIN} {width} {height}" font-size="14"'
                ' font-family="DejaVu Sans Mono, Menlo, Consolas, monospace">',
                f'<rect x="{-_MARGIN}" y="{-_MARGIN}" width="100%" height="100%" fill="#fff"/>',
                *self.parts,
                "</svg>",
            ]
        )

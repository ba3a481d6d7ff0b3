"""Finds the rules, entries and directives in a file, each of which may run over several lines."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from logicnlp.errors import Location
from logicnlp.grammar.notations.arrow.scanner import ARROW, QUOTED

_ARROW = re.compile(ARROW)
# Treebanks have a tag `#`, and its rule is no comment.
_COMMENT = re.compile(r"""\s*(?:#(?! -> ['"]#['"])|//|;+(?! ->)|[-=*_]{3,}\s*$|```)""")
_HEADING = re.compile(
    r"\s*(?:\w+ ){0,2}(?:grammar|lexicon|rules|productions)\b(?: [\d.]+\b[\w\s:-]*)?\s*:?\s*$",
    re.IGNORECASE,
)
_SURELY_A_RULE = re.compile(r" *[A-Za-z]\w*+(?:\[.*?\])? +->")
_IN_PYTHON = re.compile(r"""(?s)(.*?\.fromstring\(\s*r?("{3}|'{3})\\?)(.*?)\2""")
DIRECTIVE = re.compile(r"\s*%\s*(?:(start|default)\s+|cluster\s+(\w+)\s*|head\s+([^:]+):(.*))")
_BEGINS_DIRECTIVE = re.compile(r"\s*%(?! ->)")
HEAD_FEATURES = re.compile(r"\s*Head features? for ([^:]+):(.*)", re.IGNORECASE)
_BEFORE_COMMENT = re.compile(rf"(?>{QUOTED}|.)*?(?= (?:#|//)|$)")
ENTRY = re.compile(r"""\s*("[^"]*"|[^\s:(%]+)\s*:(?!:?=)""")


class Line(NamedTuple):
    text: str
    location: Location

    @property
    def is_directive(self) -> bool:
        return "%" in self.text and bool(_BEGINS_DIRECTIVE.match(self.text))


def logical_lines(text: str, name: str) -> Iterator[Line]:
    return (line for line, _ in placed_lines(text, name))


def placed_lines(text: str, name: str) -> Iterator[tuple[Line, list[tuple[int, int]]]]:
    """Each line, and where each of its pieces begins: in the line, and in the text."""
    if ".fromstring(" in text and (script := _IN_PYTHON.match(text)):
        text = re.sub(".", " ", script[1]) + script[3]
    number, joined, pieces, end = 0, "", list[tuple[int, int]](), -1
    for count, line in enumerate(re.sub(r"[^\S\n ]", " ", text).split("\n"), 1):
        start, end = end + 1, end + 1 + len(line)
        is_rule = _SURELY_A_RULE.match(line)
        if not is_rule and (not line.strip() or _COMMENT.match(line) or _HEADING.match(line)):
            continue
        if joined and (joined[-1] == "\\" if is_rule else _goes_on(joined, line.lstrip())):
            more, shift = _without_arrow(joined, line.strip()), start + len(line.rstrip())
            joined = _without_comment(joined).removesuffix("\\") + " "
            pieces.append((len(joined), shift - len(more)))
            joined += more
            continue
        if joined:
            yield Line(joined, Location(name, number)), pieces
        number, joined, pieces = count, line.rstrip(), [(0, start)]
    if joined:
        yield Line(joined.removesuffix("\\"), Location(name, number)), pieces


def _without_comment(line: str) -> str:
    found = _BEFORE_COMMENT.match(line) if "#" in line or "//" in line else None
    return found[0] if found else line


def _goes_on(before: str, line: str) -> bool:
    if before.endswith("\\") or line[0] == "|":
        return True
    if _ARROW.search(line):
        return bool(_ARROW.match(line))
    if line[0] == "%" or ENTRY.match(line) or before.lstrip()[0] == "%":
        return False
    bare = re.sub(f"{QUOTED}|#.*", "''", _without_comment(before).rstrip())
    is_open = sum(map(bare.count, "([{")) > sum(map(bare.count, ")]}"))
    return is_open or line[0] in "([" or bool(re.search(rf"(?:{ARROW}|[|:])$", bare))


def _without_arrow(before: str, line: str) -> str:
    """An arrow under an arrow begins another alternative."""
    arrow = _ARROW.match(line)
    is_alternative = arrow and _ARROW.search(before) and not before.endswith("\\")
    return f"|{line[arrow.end() :]}" if arrow and is_alternative else line

"""Test suites: a sentence a line, as `N : sentence`, `*sentence`, or plain."""

import os
import re
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple, Protocol

from logicnlp.engine.loading.sources import PROGRAMS, find_file
from logicnlp.errors import LimitError, Location, ReadError, warn
from logicnlp.grammar.reasons import Explanation
from logicnlp.text.files import Path, display_name, read_lines


class Parses(Protocol):
    def count(self) -> int | float: ...

    def explain(self) -> list[Explanation]: ...

    def unknown_words(self) -> list[str]: ...


class Case(NamedTuple):
    sentence: str
    expected: int | None  # None for any number but 0
    location: Location
    comment: str = ""  # the last one above it, since a blank line

    def run(self, parse: Callable[[str], Parses]) -> "Outcome":
        try:
            parses = parse(self.sentence)
            found = parses.count()
            fault = self._fault(found)
            reasons = parses.explain() if fault else []
            tests_rules = self.expected == 0 and "unknown" not in self.comment.lower()
            unknown = parses.unknown_words() if tests_rules else []
        except LimitError as error:
            return Outcome(self, None, "over a limit", str(error))
        return Outcome(self, found, fault, reasons[0].message if reasons else "", unknown)

    def _fault(self, found: int | float) -> str | None:
        if self.expected is None:
            return None if found else "undergeneration"
        if found == self.expected:
            return None
        return "overgeneration" if found > self.expected else "undergeneration"


class Outcome(NamedTuple):
    case: Case
    found: int | float | None  # the number of parses, unless a limit was passed
    fault: str | None
    reason: str
    unknown_words: Sequence[str] = ()  # in a starred sentence, which then tests no rule


def read_suite(path: Path, encoding: str | None = None) -> Iterator[Case]:
    """The cases in a file, or in the shipped suite of that name."""
    path = find_file(os.fspath(path), ["", PROGRAMS], []) or path
    comment, is_empty = "", True
    for number, line in enumerate(map(str.strip, read_lines(path, encoding)), 1):
        location = Location(display_name(path), number)
        if not line or line[0] in "#%;":
            comment = line[1:].strip()
            continue
        is_empty = False
        mark = re.match(r"([0-9]{1,500})\s*:(?!\d)\s*|[*∗]\s*", line)
        if mark and not mark[1] and not line[mark.end() :]:
            raise ReadError("there is no sentence after the star", location)
        yield (
            Case(line[mark.end() :], int(mark[1] or 0), location, comment)
            if mark
            else Case(line, None, location, comment)
        )
    if is_empty:
        warn("there are no sentences in this suite", Location(display_name(path)))

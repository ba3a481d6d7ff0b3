"""Test suites: a sentence a line, as `N : sentence`, `*sentence`, or plain.

A starred sentence may say why it is bad: `*a men cry  # because agr`.
"""

import os
import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import NamedTuple, Protocol

from logicnlp.engine.loading.sources import PROGRAMS, find_file
from logicnlp.errors import LimitError, Location, ReadError, warn
from logicnlp.grammar.reasons import Explanation
from logicnlp.text.files import Path, display_name, read_lines

_BECAUSE = re.compile(r"\s#\s*because\b:?(.*)")


class Parses(Protocol):
    def __bool__(self) -> bool: ...

    def count(self) -> int | float: ...

    def explain(self) -> list[Explanation]: ...

    def unknown_words(self) -> list[str]: ...


class Case(NamedTuple):
    sentence: str
    expected: int | None  # None for any number but 0
    location: Location
    comment: str = ""  # the last one above it, since a blank line
    because: str = ""  # the principle, feature or kind of explanation that must reject it

    def run(self, parse: Callable[[str], Parses]) -> "Outcome":
        try:
            parses = parse(self.sentence)
            found = parses.count()
            fault = self._fault(found)
            reasons = parses.explain() if fault or self.because else []
            is_meant = "unknown" in (self.comment + self.because).lower()
            unknown = parses.unknown_words() if self.expected == 0 and not is_meant else []
        except LimitError as error:
            return Outcome(self, None, "over a limit", str(error))
        if self.because and not fault and not any(map(self._is_stated, reasons)):
            given = f"not {self.because}, but {_names(reasons[0])[0]} ({reasons[0].message})"
            return Outcome(self, found, "wrong reason", given)
        return Outcome(self, found, fault, reasons[0].message if reasons else "", unknown)

    def _is_stated(self, why: Explanation) -> bool:
        return _plain(self.because) in map(_plain, _names(why))

    def _fault(self, found: int | float) -> str | None:
        if self.expected is None:
            return None if found else "undergeneration"
        if found == self.expected:
            return None
        return "overgeneration" if found > self.expected else "undergeneration"


def _names(why: Explanation) -> list[str]:
    """What a suite may call a reason, the most exact name first."""
    feature = [str(why.details["feature"])] if "feature" in why.details else []
    return [*why.details.get("principles", ()), *feature, why.kind]


def _plain(name: str) -> str:
    return re.sub(r"[\s_-]+", " ", name.lower())


class Outcome(NamedTuple):
    case: Case
    found: int | float | None  # the number of parses, unless a limit was passed
    fault: str | None
    reason: str
    unknown_words: Sequence[str] = ()  # in a starred sentence, which then tests no rule


def read_suite(path: Path, encoding: str | None = None) -> Iterator[Case]:
    """The cases in a file, or in the shipped suite of that name."""
    path = find_file(os.fspath(path), ["", PROGRAMS], []) or path
    return cases_in(read_lines(path, encoding), display_name(path))


def cases_in(lines: Iterable[str], name: str) -> Iterator[Case]:
    comment, is_empty = "", True
    for number, line in enumerate(map(str.strip, lines), 1):
        location = Location(name, number)
        if not line or line[0] in "#%;":
            comment = line[1:].strip()
            continue
        is_empty = False
        yield _case(line, location, comment)
    if is_empty:
        warn("there are no sentences in this suite", Location(name))


def _case(line: str, location: Location, comment: str) -> Case:
    mark = re.match(r"([0-9]{1,500})\s*:(?!\d)\s*|[*∗]\s*", line)
    expected = int(mark[1] or 0) if mark else None
    start, stated = mark.end() if mark else 0, _BECAUSE.search(line)
    sentence = line[start : stated.start()].rstrip() if stated else line[start:]
    if mark and not mark[1] and not sentence:
        raise ReadError("there is no sentence after the star", location)
    if stated and expected != 0:
        raise ReadError("`# because` says why a sentence is bad, but this has no star", location)
    if stated and not stated[1].strip():
        raise ReadError("there is no reason after `# because`", location)
    return Case(sentence, expected, location, comment, stated[1].strip() if stated else "")

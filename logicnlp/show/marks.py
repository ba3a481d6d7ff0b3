"""Marks: as a table, as CSV or JSON, and as a page of feedback for each student."""

import math
import os
import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import takewhile

from logicnlp.errors import Location, LogicNLPError, cut_short
from logicnlp.grammar.marking.marks import Mark
from logicnlp.grammar.reasons import quoted
from logicnlp.grammar.workbench.suite import Outcome
from logicnlp.show.canvas import printable
from logicnlp.show.checks import suite_json
from logicnlp.show.figures import json_line
from logicnlp.show.matches import csv_line
from logicnlp.show.tables import table_text
from logicnlp.text.files import Path
from logicnlp.text.outputs import replacing, start_of

STYLES = ("pretty", "csv", "json")

_HEADING = "Feedback on "
_LONGEST_NAME = 150  # bytes
_DEVICE = re.compile(r"(con|prn|aux|nul|com\d|lpt\d)(\.|$)", re.IGNORECASE)  # on Windows


def written(marks: Iterable[Mark], style: str) -> Iterator[str]:
    """The lines of one of `STYLES`. Only the table has to wait for the last mark."""
    if style == "json":
        yield from map(_json, marks)
    elif style == "csv":
        yield csv_line(["grammar", "passed", "failed", "error", "untested", "unknown_words"])
        for mark in marks:
            row = [mark.grammar, mark.passed, mark.failed, _first_line(mark.error or "")]
            yield csv_line([*row, len(mark.untested), " ".join(_unknown_words(mark))])
    else:
        rows = [[printable(m.grammar), str(m.passed), str(m.failed), _note(m)] for m in marks]
        yield table_text([["Grammar", "Passed", "Failed", "Note"], *rows])


def _first_line(text: str) -> str:
    return text.partition("\n")[0]


def _unknown_words(mark: Mark) -> list[str]:
    return list(dict.fromkeys(word for case in mark.untested for word in case.unknown_words))


def _note(mark: Mark) -> str:
    notes = [cut_short(_first_line(mark.error), 120)] if mark.error else []
    if mark.parts:
        notes.append(printable(cut_short(f"with {', '.join(mark.parts)}", 60)))
    if mark.remarks and mark.failed and not mark.error:
        notes.append(printable(cut_short(_first_line(mark.remarks[0]), 120)))
    if number := len(mark.untested):
        words = cut_short(", ".join(map(quoted, _unknown_words(mark))), 60)
        sentences = (
            "1 starred sentence fails" if number == 1 else f"{number} starred sentences fail"
        )
        notes.append(f"{sentences} only on an unknown word: {words}")
    return "; ".join(notes)


def _json(mark: Mark) -> str:
    untested = [
        {"line": case.location.line, "sentence": case.sentence, "unknown_words": words}
        for case, *_, words in mark.untested
    ]
    fields = {"grammar": mark.grammar, "error": mark.error, **suite_json(mark.outcomes)}
    return json_line(fields | {"untested": untested, "parts": mark.parts})


def verdict(outcome: Outcome) -> str:
    """What went wrong with a sentence, in a student's words; nothing if all is well."""
    expected, found = outcome.case.expected, outcome.found
    if outcome.unknown_words:
        word = quoted(outcome.unknown_words[0])
        return f"it is rejected only because the word {word} is unknown, so it tests no rule"
    if not outcome.fault:
        return ""
    if found is None:
        return f"it could not be marked{': ' * bool(outcome.reason)}{outcome.reason}"
    if expected == found == 0:
        return f"it is rejected for the wrong reason: {outcome.reason}"
    if expected == 0:
        return "it should be rejected, but it parses"
    if not found:
        return f"it should parse, but does not: {outcome.reason}"
    number = "infinitely many" if found == math.inf else f"{found:,}"
    return f"it should have {expected} parse{'s' * (expected != 1)}, but has {number}"


def feedback_text(mark: Mark) -> str:
    lines = [_HEADING + printable(mark.grammar), ""]
    lines.append(f"{mark.passed} of {len(mark.outcomes)} sentences pass.")
    if mark.error:
        lines += ["", f"The grammar could not be marked in full: {mark.error}"]
    lines += [f"\nwarning: {remark}" for remark in mark.remarks]
    is_any_marked = any(outcome.fault != "not marked" for outcome in mark.outcomes)
    for outcome in filter(verdict, mark.outcomes) if is_any_marked else ():
        star = "*" * (outcome.case.expected == 0)
        lines += ["", f"line {outcome.case.location.line}: {star}{outcome.case.sentence}"]
        lines.append(f"  {verdict(outcome)}")
    return "".join(f"{printable(line)}\n" for line in "\n".join(lines).split("\n"))


def feedback_files(folder: Path, names: Sequence[str]) -> list[str]:
    """A file in the folder for each grammar. The folder is made, and only feedback is replaced."""
    try:
        os.makedirs(folder, exist_ok=True)
    except OSError as error:
        cause = f"cannot make this folder: {error.strerror}"
        raise LogicNLPError(cause, Location(os.fspath(folder))) from None
    paths = [os.path.join(folder, name) for name in _file_names(names)]
    for path in filter(os.path.lexists, paths):
        if os.path.islink(path) or not start_of(path).startswith(_HEADING):
            cause = "will not write it: it exists, and is not feedback; name another folder"
            raise LogicNLPError(cause, Location(path))
    return paths


def _file_names(names: Sequence[str]) -> Iterator[str]:
    """`class/ann/hw.cfg` is `ann_hw.cfg.txt`: one plain name, whatever a zip called the file."""
    split = [re.split(r"[/\\]", name) for name in names]
    folders = zip(*(parts[:-1] for parts in split), strict=False)
    shared = len(list(takewhile(lambda level: len(set(level)) == 1, folders)))
    taken: set[str] = set()
    for parts in split:
        plain = re.sub(r'[<>:"|?*\s]', "_", printable("_".join(parts[shared:])).replace("\\", "_"))
        stem = plain.encode()[-_LONGEST_NAME:].decode(errors="ignore").lstrip("._-") or "grammar"
        name = stem = "_" * bool(_DEVICE.match(stem)) + stem
        copies = 1
        while name.casefold() in taken:
            copies += 1
            name = f"{stem}-{copies}"
        taken.add(name.casefold())
        yield f"{name}.txt"


def write_feedback(mark: Mark, path: Path) -> None:
    with replacing(path) as file:
        file.write(feedback_text(mark).encode())

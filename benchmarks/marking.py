"""Marking a class, by the clock: a teacher waits for it."""

import time
from collections.abc import Iterator
from pathlib import Path
from tempfile import TemporaryDirectory

from benchmarks.harness import Part, Row
from logicnlp import mark
from tests.grammar.marking import classroom


def run() -> Iterator[Row]:
    with TemporaryDirectory() as folder:
        suite, handed_in = Path(folder, "suite.txt"), Path(folder, "class")
        suite.write_text(classroom.SUITE, encoding="utf-8")
        expected = classroom.hand_in(handed_in, 90)
        began = time.monotonic()
        marks = [(Path(m.grammar).name, m.passed, m.error) for m in mark(suite, handed_in)]
        seconds = time.monotonic() - began
    if wrong := classroom.wrong_rows(marks, expected):
        raise SystemExit(f"these rows are wrong: {wrong}")
    yield Part("marking 100 grammars, ten of them faulty, by the clock", seconds, "a minute", 60)

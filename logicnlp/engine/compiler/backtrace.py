"""Finds the clauses that were running when an error was raised. Until then, nothing is recorded.

    main :- report(otter), nl.          % found by the frame that would go on with `nl`
    report(X) :- Y is X + 1, print(Y).  % found by the line of compiled code in Python's traceback

Each function that the compiler makes for a part of a clause has that `clause` as an attribute. A
clause that has made its last call has no frame left, unless it kept one with `clauses.under`.
"""

from collections.abc import Iterator
from itertools import groupby, islice

from logicnlp.engine.base.errors import PrologError
from logicnlp.engine.base.messages import Call
from logicnlp.engine.base.registry import Frame
from logicnlp.engine.clauses import Clause, returning
from logicnlp.engine.compiler.source import compiled_lines
from logicnlp.terms import key_of

_CLAUSES_SEARCHED = 10_000


def calls_above(error: BaseException, frame: Frame | None) -> list[Call]:
    """The program's own clauses, innermost first; a recursion counts once."""
    clauses = islice(_clauses(error, frame), _CLAUSES_SEARCHED)
    return [
        Call(key_of(clause.head), clause.location, clause.rule and clause.rule.term)
        for clause, _ in groupby(clauses)
    ]


def blame(error: PrologError, raised: BaseException, frame: Frame | None) -> None:
    """Name the built-in or predicate that was running, in an error that names none."""
    key = frame[0].indicator[1:] if frame and hasattr(frame[0], "indicator") else None
    for origin, line, _ in compiled_lines(raised):
        key = line.builtin or origin.predicate.key
    if key is not None and key != ("throw", 1):
        error.blame(*key)


def _clauses(error: BaseException, frame: Frame | None) -> Iterator[Clause]:
    for _, line, _ in reversed(list(compiled_lines(error))):
        if line.clause:
            yield line.clause
    while frame is not None:
        if clause := frame[1] if frame[0] is returning else getattr(frame[0], "clause", None):
            yield clause
        frame = frame[-1]

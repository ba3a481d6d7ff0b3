"""Runs a suite on one grammar, inside the process that the grammar has to itself.

A sentence that takes more than its share of the time is put off until the others are done. So a
grammar that loops on one sentence is still marked on the rest.
"""

import base64
import math
import time
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from logicnlp.engine.base.limits import Aborted
from logicnlp.engine.embedding.capture import Capture
from logicnlp.errors import Location, LogicNLPError, cut_short, warn
from logicnlp.grammar.grammar import Grammar
from logicnlp.grammar.loading import fitting_name
from logicnlp.grammar.workbench.suite import Case, Outcome
from logicnlp.text.files import decode_text

MAX_OUTPUT = 100_000  # characters, in loading and for each sentence

_MAX_SHARES = 10  # so a sentence may take a tenth of the time that is left
_LONGEST_REASON = 2_000
_MAX_REMARKS = 20
_MOST_PARSES = 1e300  # a far longer number could not be sent as JSON


def examine(request: dict[str, Any]) -> Iterator[dict[str, Any]]:
    """The replies are `remarks`, an `outcome` for each sentence that is reached, and an `end`."""
    deadline = time.monotonic() + request["seconds"]
    capture = Capture(MAX_OUTPUT)
    try:
        with capture.in_place():
            grammar = _load(request)
    except (LogicNLPError, MemoryError) as error:
        yield {"remarks": _remarks(capture), "end": f"it does not load: {_text(error)}"}
        return
    yield {"remarks": _remarks(capture)}
    waiting = list(enumerate(request["cases"]))
    for _ in ("every sentence", "those put off"):
        cases, waiting = waiting, []
        for place, (number, fields) in enumerate(cases):
            share = (deadline - time.monotonic()) / min(len(cases) - place, _MAX_SHARES)
            case = Case(**fields | {"location": Location(*fields["location"])})
            if (outcome := _outcome(grammar, case, share, request)) is None:
                waiting.append(cases[place])
                continue
            _, found, fault, reason, unknown = outcome
            if found is not None and found > _MOST_PARSES:
                found = math.inf
            yield {"outcome": [number, found, fault, reason[:_LONGEST_REASON], list(unknown)]}
    yield {"end": f"time limit exceeded ({request['seconds']:g} s)" if waiting else None}


def _load(request: dict[str, Any]) -> Grammar:
    given = request["name"]
    text = decode_text(base64.b64decode(request["data"]), given, request["encoding"])
    if (name := fitting_name(given, text)) != given:
        warn(f"its suffix is that of another notation, so it is read as {name}", Location(given))
    grammar = Grammar.from_text(
        text,
        name=name,
        sandbox=True,
        time_limit=request["seconds"],
        memory_limit=request["memory"],
        may_load=[_copy_of(part, data, request["encoding"]) for part, data in request["parts"]],
    )
    grammar.inner.parser(request["start"])
    return grammar


def _copy_of(name: str, data: str, encoding: str | None) -> Path:
    """One of the grammar's other files, in the empty folder that this process works in."""
    text, copy = decode_text(base64.b64decode(data), name, encoding), Path(name)
    try:
        copy.parent.mkdir(parents=True, exist_ok=True)
        copy.write_text(text, encoding="utf-8")
    except OSError as error:
        raise LogicNLPError(f"cannot copy it: {error.strerror}", Location(name)) from None
    return copy


def _outcome(grammar: Grammar, case: Case, share: float, request: dict[str, Any]) -> Outcome | None:
    """None if the sentence needs more than its share of the time."""
    if share <= 0:
        return None
    late = Aborted("put off")
    try:
        with (
            Capture(MAX_OUTPUT).in_place(),
            grammar.inner.program.machine.governor.alarm(late, seconds=share),
        ):
            [outcome] = grammar.test([case], start=request["start"], exact=request["exact"])
    except (LogicNLPError, MemoryError) as error:
        return Outcome(case, None, "error", _text(error))
    return None if outcome.found is None and outcome.reason == late.message else outcome


def _remarks(capture: Capture) -> list[str]:
    return [str(warning)[:_LONGEST_REASON] for warning in capture.warnings[:_MAX_REMARKS]]


def _text(error: Exception) -> str:
    return (
        "out of memory"
        if isinstance(error, MemoryError)
        else cut_short(str(error), _LONGEST_REASON)
    )

"""The view of a program: the first answers to each query, and what it printed."""

from collections.abc import Iterator
from contextlib import closing
from typing import Any

from logicnlp.engine.base.errors import PrologError
from logicnlp.engine.embedding.capture import Capture
from logicnlp.engine.loading.advice import call_lines
from logicnlp.engine.machine import Machine
from logicnlp.errors import LogicNLPError
from logicnlp.show.answers import answer_text
from logicnlp.show.playground.work import MAX_OUTPUT, Work
from logicnlp.syntax import PrologSyntaxError, Reader, Sentence
from logicnlp.terms import is_compound

MAX_QUERIES = 30
MAX_ANSWERS = 1_000

_USUAL_ANSWERS = 10
_LONGEST_ANSWER = 10_000


def query(work: Work, request: dict[str, Any]) -> dict[str, Any]:
    """The queries run in order on one engine, so each sees what those above it asserted."""
    machine, cards = work.new_machine(), []
    with machine.governor.limited(work.seconds):
        for text, read in _queries(machine, request["queries"]):
            wanted = min(dict(request.get("wanted", ())).get(text, _USUAL_ANSWERS), MAX_ANSWERS)
            card: dict[str, Any] = {"query": text, "answers": [], "has_more": False}
            capture = Capture(MAX_OUTPUT)
            try:
                if isinstance(read, LogicNLPError):
                    raise read
                with capture.in_place():
                    card["has_more"] = _solve(machine, read, wanted, card["answers"])
            except LogicNLPError as error:
                calls = call_lines(error.calls) if isinstance(error, PrologError) else []
                card["error"] = "\n".join([str(error), *calls])
                card["line"] = work.line_of(error.location)
            warnings = "".join(f"warning: {warning}\n" for warning in capture.warnings)
            cards.append(card | {"output": capture.text + warnings})
    return {"cards": cards}


def _queries(machine: Machine, text: str) -> Iterator[tuple[str, Sentence | LogicNLPError]]:
    """Each with its own text. The last needs no full stop."""
    reader = Reader(text, "query", machine.operators, machine.flags)
    for _ in range(MAX_QUERIES):
        start = reader.lexer.position
        read: Sentence | LogicNLPError | None
        try:
            read = reader.read(needs_stop=False)
        except PrologSyntaxError as error:
            read = error
        if read is None:
            return
        start = read.start if isinstance(read, Sentence) else start
        yield text[start : reader.lexer.position].strip().removeprefix("?-").strip(), read


def _solve(machine: Machine, sentence: Sentence, wanted: int, answers: list[str]) -> bool:
    """Add answers to the list, and say whether there may be more."""
    goal: Any = sentence.term
    with closing(machine.solve(goal[1] if is_compound(goal, "?-", 1) else goal)) as solutions:
        for may_have_more in solutions:
            answer = answer_text(machine, sentence.variable_names)
            answers.append(answer[:_LONGEST_ANSWER] + "..." * (len(answer) > _LONGEST_ANSWER))
            if len(answers) == wanted:
                return may_have_more and wanted < MAX_ANSWERS
    return False

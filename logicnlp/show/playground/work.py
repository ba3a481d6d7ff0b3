"""The text in the editor, loaded in a sandbox, with its faults at their lines."""

from collections.abc import Iterable
from typing import Any, NamedTuple

from logicnlp.engine.embedding.capture import Capture
from logicnlp.engine.loading.loader import Loader
from logicnlp.engine.loading.undefined import undefined_calls
from logicnlp.engine.machine import Machine
from logicnlp.errors import GrammarError, Location, LogicNLPError, cut_short
from logicnlp.grammar.grammar import Grammar
from logicnlp.grammar.loading import fitting_name
from logicnlp.text.files import normalise

MEMORY_LIMIT = 512 << 20
MAX_OUTPUT = 100_000  # characters
MAX_PROBLEMS = 100


class Problem(NamedTuple):
    """`line` is 0 if the fault is not in the editor's text."""

    severity: str
    line: int
    column: int
    message: str


class Work:
    """`grammar` is None if the text does not load, or has no grammar rule."""

    def __init__(self, name: str, text: str, seconds: float) -> None:
        self.name, self.text, self.seconds = fitting_name(name, text), normalise(text), seconds
        self.grammar: Grammar | None = None
        self.remembered: dict[Any, Any] = {}  # by the views, for as long as the text is the same
        self._problems: dict[Problem, None] = {}
        capture = Capture(MAX_OUTPUT)
        with capture.in_place():
            try:
                self._load()
            except LogicNLPError as error:
                self._note("error", getattr(error, "errors", [error]))
        self._note("warning", (w for w in capture.warnings if "`logicnlp check`" not in w.message))
        self.output = capture.text

    @property
    def problems(self) -> list[Problem]:
        return sorted(self._problems, key=lambda p: (p.severity, p.line))[:MAX_PROBLEMS]

    @property
    def has_errors(self) -> bool:
        return any(problem.severity == "error" for problem in self._problems)

    def line_of(self, location: Location | None) -> int:
        """The line in the editor; 0 for a place elsewhere."""
        return location.line if location and location.file == self.name else 0

    def new_machine(self) -> Machine:
        """With as much of the text as loads. Each run of queries starts from the same program."""
        machine = Machine(sandbox=True, memory_limit=MEMORY_LIMIT)
        try:
            with Capture(MAX_OUTPUT).in_place(), machine.governor.limited(self.seconds):
                machine.state(Loader).load_text(self.text, self.name)
        except LogicNLPError:
            pass  # the first load has reported it
        return machine

    def _load(self) -> None:
        try:
            self.grammar = Grammar.from_text(
                self.text,
                name=self.name,
                sandbox=True,
                time_limit=self.seconds,
                memory_limit=MEMORY_LIMIT,
            )
        except GrammarError as error:
            if "no grammar rule" not in error.message:
                raise
            found = undefined_calls(self.new_machine())
            self._note("warning", (LogicNLPError(*finding) for finding in found))
        else:
            self._note("warning", self.grammar.check())

    def _note(self, severity: str, faults: Iterable[Any]) -> None:
        """Each fault has a `message` and a `location`."""
        for fault in faults:
            where, line = fault.location, self.line_of(fault.location)
            elsewhere = f"{where}: " if where and where.file != self.name else ""
            message = cut_short(elsewhere + fault.message, 1000)
            if "the sandbox cannot load" in message:
                message += "; the playground holds one file, so paste its text in here"
            self._problems[Problem(severity, line, where.column if line else 0, message)] = None

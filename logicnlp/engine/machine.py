"""The machine: a trampoline over frames, with an explicit trail and stack of choice points.

A frame is `(function, value, ..., parent frame)`. `function(frame)` returns the next frame, or
None to fail. A choice point is `(trail mark, retry, frame, state)`: backtracking undoes the trail
and goes on with `retry(frame, state)`, or with `frame` itself if `retry` is None.
"""

from collections.abc import Callable, Generator
from traceback import clear_frames
from typing import Any, NoReturn, TypeVar

from logicnlp.engine.base.errors import as_prolog_error
from logicnlp.engine.base.flags import default_flags
from logicnlp.engine.base.limits import (
    DEFAULT_MEMORY_LIMIT,
    Aborted,
    Governor,
    RelaxedCollector,
    tidy_trail,
)
from logicnlp.engine.base.messages import ABORT
from logicnlp.engine.base.registry import Choice, Frame, Retry, fail
from logicnlp.engine.base.streams import Console
from logicnlp.engine.builtins import standard_builtins
from logicnlp.engine.compiler.backtrace import blame, calls_above
from logicnlp.engine.compiler.foreign import builtin_code
from logicnlp.engine.compiler.runtime import UNTIDY_TRAIL, Runtime, Suspend
from logicnlp.engine.database import Code, Database, Module, Predicate
from logicnlp.engine.interpreter import Interpreter
from logicnlp.engine.loading.advice import Advice
from logicnlp.engine.loading.loader import Loader
from logicnlp.errors import LogicNLPError
from logicnlp.syntax import Operators
from logicnlp.terms import Term, Unifier

_State = TypeVar("_State")


class _Solved(Exception):
    pass


def _report_solution(_frame: Frame) -> NoReturn:
    raise _Solved


_TOP: Frame = (_report_solution, None)


class _Run:
    """The stacks of one query. Queries share nothing else, so they nest and interleave."""

    __slots__ = ("choices", "cleanups", "tidy_at", "unifier")

    def __init__(self, occurs_check: bool) -> None:
        self.unifier = Unifier(occurs_check=occurs_check)
        self.choices: list[Choice] = []
        # What to do once the choice point at each of these heights is gone.
        self.cleanups: list[tuple[int, Callable[[], object]]] = []
        self.tidy_at = UNTIDY_TRAIL


class Machine:
    """One Prolog engine."""

    # The stacks of the query that is running.
    unifier: Unifier
    unify: Callable[[Any, Any], bool]
    trail: list[Any]
    choices: list[Choice]
    cleanups: list[tuple[int, Callable[[], object]]]

    def __init__(
        self,
        *,
        sandbox: bool = False,
        memory_limit: int | None = DEFAULT_MEMORY_LIMIT,
        console: Console | None = None,
    ) -> None:
        self.sandbox = sandbox
        self.console = console or Console()
        self.flags = default_flags()
        self.governor = Governor(memory_limit)
        self.reserve: Callable[[int], None] = self.governor.reserve
        self._states: dict[Callable[..., Any], Any] = {}
        self._as_data: dict[Predicate, Code] = {}
        self.database = Database(
            standard_builtins(),
            link=self._link,
            autoload=lambda key: self.state(Loader).autoload(key),
            load_library=lambda name: self.state(Loader).load_library(name),
        )
        self.user = self.source_module = self.database.user
        self.interpreter = Interpreter(self)
        self._runtime = self.state(Runtime)
        self._idle = _Run(occurs_check=False)
        self._enter(self._idle)

    @property
    def operators(self) -> Operators:
        return self.source_module.operators

    @property
    def inferences(self) -> int:
        return self.governor.inferences

    @property
    def adviser(self) -> Advice:
        return self.state(Advice)

    def state(self, kind: Callable[["Machine"], _State]) -> _State:
        """This engine's one `kind(machine)`, made on first use."""
        if kind not in self._states:
            self._states[kind] = kind(self)
        state: _State = self._states[kind]
        return state

    def strip_module(self, term: Term) -> tuple[Module, Term]:
        return self.database.strip_module(term, self.user)

    def solve(self, goal: Term, module: Module | None = None) -> Generator[bool, None, None]:
        """Yield at each solution, with its bindings in place, whether more may follow."""
        run = _Run(self.flags["occurs_check"] != "false")
        frame: Frame | None = self._start(goal, module)
        try:
            while self._advance(run, frame):
                yield bool(run.choices)
                frame = None
        finally:
            self._close(run)
            run.unifier.undo(0)

    def prove(self, goal: Term, module: Module | None = None) -> bool:
        """Solve a goal once. Its bindings stay, until the calling query backtracks."""
        run = _Run(self.flags["occurs_check"] != "false")
        proved = False
        try:
            proved = self._advance(run, self._start(goal, module))
        finally:
            self._close(run)
            if not proved:
                run.unifier.undo(0)
            elif self._run is not self._idle:
                self.trail += run.unifier.trail
        return proved

    def push(self, retry: Retry | None, frame: Frame, state: object = None) -> int:
        """Add a choice point, and return its height: cutting to that height removes it."""
        self.choices.append((len(self.trail), retry, frame, state))
        return len(self.choices) - 1

    def cut(self, height: int) -> None:
        """Drop the choice points from this height up, and run the cleanups that wait on them."""
        del self.choices[height:]
        cleanups = self.cleanups
        while cleanups and cleanups[-1][0] >= height:
            cleanups.pop()[1]()

    def catch(self, catcher: Term, recovery: Term, then: Frame) -> Frame:
        """A frame that goes on to `then`. An error below it that matches runs `recovery`."""
        token = object()
        return (self._leave_catch, self.push(fail, then, token), token, catcher, recovery, then)

    def reattach(self, saved: Frame, then: Frame) -> Frame:
        """A frame that was saved without its parent, under a new one."""
        if saved[0] == self._leave_catch:
            return self.catch(saved[3], saved[4], then)
        return (*saved, then)

    def as_data(self, predicate: Predicate) -> Code:
        """The code for a call that is observed: each goal of its clauses is observed too."""
        if predicate not in self._as_data:
            from logicnlp.engine.compiler.linker import link_as_data

            self._as_data[predicate] = link_as_data(self, predicate)
            predicate.on_change.add(lambda: self._as_data.pop(predicate))
        return self._as_data[predicate]

    def _link(self, predicate: Predicate) -> Code:
        if predicate.builtin is not None:
            return builtin_code(self, predicate.builtin)
        from logicnlp.engine.compiler.linker import link  # a query may need no compiler

        return link(self, predicate)

    def _leave_catch(self, frame: Frame) -> Frame:
        if self.choices and self.choices[-1][3] is frame[2]:
            self.choices.pop()
        then: Frame = frame[-1]
        return then

    def _start(self, goal: Term, module: Module | None, then: Frame = _TOP) -> Frame:
        return (self.interpreter.call_step, goal, module or self.user, then)

    def _enter(self, run: _Run) -> None:
        self._run: _Run = run
        self.unifier, self.choices, self.cleanups = run.unifier, run.choices, run.cleanups
        self.unify, self.trail = run.unifier.unify, run.unifier.trail
        self._runtime.refresh()

    def _close(self, run: _Run) -> None:
        outer = self._run
        try:
            if run.cleanups:
                self._enter(run)
                self.cut(0)
        finally:
            run.choices.clear()
            if self._run is not outer:
                self._enter(outer)
            if outer is self._idle:
                self.governor.rest()

    def _advance(self, run: _Run, frame: Frame | None) -> bool:
        """Run until the next solution, or until no choice is left."""
        outer = self._run
        self._enter(run)
        try:
            with RelaxedCollector():
                return self._trampoline(frame)
        finally:
            self._enter(outer)

    def _trampoline(self, frame: Frame | None) -> bool:
        trail, choices = self.trail, self.choices
        while True:
            try:
                for _ in self.governor.ticks:
                    if frame is not None:
                        frame = frame[0](frame)
                    elif choices:
                        mark, retry, frame, state = choices.pop()
                        bound = len(trail) - mark
                        if bound > 3:  # past a few, one slice is quicker than a pop for each
                            for cell in reversed(trail[mark:]):
                                cell.ref = None
                            del trail[mark:]
                        else:
                            while bound > 0:
                                trail.pop().ref = None
                                bound -= 1
                        if retry is not None:
                            frame = retry(frame, state)
                    else:
                        return False
                self._keep_house(self._where(frame))
            except _Solved:
                return True
            except Suspend as suspension:
                from logicnlp.engine.compiler.suspension import resume

                frame = resume(self, suspension)
            except Aborted:
                raise
            except (LogicNLPError, RecursionError, MemoryError) as error:
                clear_frames(error.__traceback__)  # or it would keep the whole stack alive
                # Handed over through a list, so that no name here holds the frames that unwind.
                failed, frame = [self._where(frame)], None
                frame = self._recover(error, failed.pop())

    def _where(self, frame: Frame | None) -> Frame:
        """The frame that is running, or else the one that backtracking is about to reach."""
        return frame or (self.choices[-1][2] if self.choices else _TOP)

    def _keep_house(self, frame: Frame) -> None:
        run, mark = self._run, self.choices[-1][0] if self.choices else 0
        if len(self.trail) - mark > run.tidy_at:
            tidy_trail(self.trail, mark)
            run.tidy_at = max(UNTIDY_TRAIL, 4 * (len(self.trail) - mark))
        self.governor.refill(self.interpreter.owner(frame))
        self._runtime.refresh()

    def _recover(self, raised: Exception, frame: Frame | None) -> Frame:
        """Unwind to the nearest `catch/3` that wants an error, or raise it to the host."""
        error = as_prolog_error(raised)
        error.machine = self
        blame(error, raised, frame)
        leave_catch, failed = self._leave_catch, frame
        while frame is not None:
            if frame[0] == leave_catch:
                _, height, token, catcher, recovery, then = frame
                if height < len(self.choices) and self.choices[height][3] is token:
                    mark = self.choices[height][0]
                    self.cut(height)
                    self.unifier.undo(mark)
                    if self.unify(catcher, error.term):
                        if error.term == ABORT:  # it goes on once the recovery has run
                            recovery = (",", ("ignore", recovery), ("throw", ABORT))
                        return self.interpreter.after_wake_ups(self._start(recovery, None, then))
            frame = frame[-1]
        error.add_calls(calls_above(raised, failed))
        if not isinstance(raised, LogicNLPError):
            raise error from None
        raised.location = raised.location or error.location
        raise raised

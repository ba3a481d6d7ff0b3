"""The Python source of one predicate, and what the compiler knows at a point in it."""

from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from itertools import count
from traceback import walk_tb
from types import FrameType
from typing import TYPE_CHECKING, Any, NamedTuple

from logicnlp.engine.base.registry import Frame, needs_every_answer
from logicnlp.engine.clauses import Clause
from logicnlp.engine.database import Predicate
from logicnlp.terms import Cell, Key, Term, Var

if TYPE_CHECKING:
    from logicnlp.engine.compiler.functions import Function

_ORIGIN = "__origin__"  # among the globals of compiled code
RETURN: Any = object()  # the term of the goal that ends each clause of a function

_SMALL_INTEGERS = range(-(2**62), 2**62)


class Goal(NamedTuple):
    """A goal, the variable that holds the barrier for its cuts, and the rest of the body."""

    term: Any
    barrier: Var
    rest: "Goal | None"
    needs: frozenset[Cell]  # the cells of this goal and the rest, barriers among them


class Alternative(NamedTuple):
    """A choice point that has not been pushed: an else branch, or else the `wanted` clauses."""

    mark: str
    commit: Var | None = None  # the barrier of the cut that drops the else branch
    otherwise: Goal | None = None
    names: dict[Cell, str] | None = None


class Site(NamedTuple):
    """A line at which the code may be suspended, and what is then left to do."""

    goal: Goal | None
    names: dict[Cell, str]
    alternatives: tuple[Alternative, ...]
    results: tuple[Term, ...]
    then: str
    callee: "Function | None" = None  # that the line calls


class Line(NamedTuple):
    """What a line of code was compiled from. It is read when the line raises an exception."""

    clause: Clause | None  # that an error is to name
    builtin: Key | None = None  # that the line calls
    site: Site | None = None


class Origin(NamedTuple):
    """What a piece of code was compiled from."""

    predicate: Predicate
    function: "Function | None"
    clauses: list[Clause]
    lines: dict[str, list[Line]]  # of each Python function


def compiled_lines(error: BaseException) -> Iterator[tuple[Origin, Line, FrameType]]:
    """The compiled code that an exception has come through, outermost first."""
    (trampoline, _), *inside = walk_tb(error.__traceback__)
    for frame, number in inside:
        if frame.f_code is trampoline.f_code:  # a query inside this one has told its own
            break
        if origin := frame.f_globals.get(_ORIGIN):
            yield origin, origin.lines[frame.f_code.co_name][number - 1], frame


class Source:
    """Nothing that a user wrote becomes text here: it is all held by name, in `constant`."""

    def __init__(self, origin: Origin, runtime: dict[str, Any]) -> None:
        self.origin = origin
        self.clause: Clause | None = None  # that errors in the next lines are to name
        self.depth = 0
        self.bindings = 0  # the places so far that may add to the trail
        self.jumps = self.calls = 0  # to this code's own start, and to functions
        # Each clause numbers its locals afresh: a call pays for every local that a function has.
        self.local_numbers = count()
        self.texts: list[str] = []  # of the function that is being written
        self._lines: list[Line] = []
        self._plain = Line(None)
        self._namespace: dict[str, Any] = {"__builtins__": runtime, _ORIGIN: origin}
        self._constant_names: dict[object, str] = {}
        self._numbers = count()

    def emit(self, text: str, line: Line | None = None) -> int:
        """Add a line, and return its place in `texts`."""
        if self._plain.clause is not self.clause:
            self._plain = Line(self.clause)
        self.texts.append(" " * self.depth + text)
        self._lines.append(line or self._plain)
        return len(self.texts) - 1

    def rewrite(self, place: int, text: str) -> None:
        old = self.texts[place]
        self.texts[place] = old[: len(old) - len(old.lstrip())] + text

    @contextmanager
    def block(self, header: str) -> Iterator[int]:
        start = self.emit(f"{header}:")
        self.depth += 1
        yield start
        if len(self.texts) == start + 1:
            self.emit("pass")
        self.depth -= 1

    def new_name(self, prefix: str) -> str:
        return f"{prefix}{next(self.local_numbers)}"

    def constant(self, value: object) -> str:
        if type(value) is int and value in _SMALL_INTEGERS:
            return f"({value})"
        identity = value if type(value) is str else id(value)
        if identity not in self._constant_names:
            name = self._constant_names[identity] = f"c{next(self._numbers)}"
            self._namespace[name] = value
        return self._constant_names[identity]

    def define(self, name: str, parameters: str, write: Callable[[], None]) -> Callable[..., Any]:
        """Compile the Python function whose body `write` emits."""
        # Writing may load a library, which may run this predicate, and so come here again.
        outer = self.texts, self._lines, self.depth, self.clause, self.local_numbers
        self.texts, self._lines, self.depth = [], [], 0
        self.origin.lines[name] = self._lines
        try:
            with self.block(f"def {name}({parameters})"):
                write()
            exec(compile("\n".join(self.texts), "<compiled predicate>", "exec"), self._namespace)
        finally:
            self.texts, self._lines, self.depth, self.clause, self.local_numbers = outer
        function: Callable[..., Any] = self._namespace[name]
        vars(function).update(indicator=self.origin.predicate.indicator)
        return function

    def define_later(self, write: Callable[[], None], is_chooser: bool = False) -> str:
        """The name of a function of `frame`, compiled when it first runs, as many never do."""
        name, context = f"f{next(self._numbers)}", (self.clause, self.local_numbers)

        def write_in_context() -> None:
            self.clause, self.local_numbers = context
            write()

        def first_call(frame: Frame) -> Any:
            if self._namespace[name] is first_call:
                vars(self.define(name, "frame", write_in_context)).update(vars(first_call))
            return self._namespace[name](frame)

        vars(first_call).update(indicator=self.origin.predicate.indicator, clause=self.clause)
        self._namespace[name] = needs_every_answer(first_call) if is_chooser else first_call
        return name


def tuple_of(parts: Iterable[str]) -> str:
    return "(" + "".join(f"{part}, " for part in parts) + ")"


class Scope:
    def __init__(self) -> None:
        self.names: dict[Cell, str] = {}  # the cells that have a value so far
        self.types: dict[str, str] = {}  # of the names that hold no cell: int, number, str, tuple
        self.followed: set[str] = set()  # the names dereferenced since the last binding
        self.voids: frozenset[Cell] = frozenset()  # the variables that occur once in the clause
        self.results: tuple[Term, ...] = ()  # what the clause returns, in a function
        self.fail = "return None"
        self.then = "k"
        self.alternatives: tuple[Alternative, ...] = ()  # outermost first
        # Whether a binding may have been made since an alternative was put off. If so, a name must
        # not be dereferenced in place: the guard may fail, and the binding be undone.
        self.has_bound = False
        self.may_have_woken = False
        self.may_jump = False  # whether a last call to the same code may be a `continue`

    def branch(self) -> "Scope":
        twin = Scope()
        vars(twin).update(vars(self))
        twin.names, twin.types, twin.followed = {**self.names}, {**self.types}, {*self.followed}
        return twin

    def commit(self) -> None:
        """From here on there is no alternative."""
        self.alternatives, self.fail, self.has_bound = (), "return None", False

    def live(self, goal: Goal | None) -> dict[Cell, str]:
        """The names that the goals from here on will need."""
        needs = goal.needs if goal else ()
        return {cell: name for cell, name in self.names.items() if cell in needs}

    def site(self, goal: Goal | None) -> Site:
        return Site(goal, self.live(goal), self.alternatives, self.results, self.then)

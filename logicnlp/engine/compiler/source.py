"""The Python source of one predicate, and what the compiler knows at a point in it."""

from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from itertools import count
from typing import Any, NamedTuple

from logicnlp.engine.base.registry import needs_every_answer
from logicnlp.engine.clauses import Clause
from logicnlp.engine.compiler.functions import Function
from logicnlp.engine.database import Predicate
from logicnlp.terms import Cell, Key, Term, Var

ORIGIN = "__origin__"  # among the globals of compiled code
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
    callee: Function | None = None  # that the line calls


class Origin:
    """What a piece of code was compiled from. It is read when the code raises an exception."""

    def __init__(
        self, predicate: Predicate, function: Function | None, clauses: list[Clause]
    ) -> None:
        self.predicate = predicate
        self.function = function
        self.clauses = clauses
        # By line number.
        self.clause_at: dict[int, Clause | None] = {}
        self.builtin_at: dict[int, Key] = {}
        self.site_at: dict[int, Site] = {}


class Source:
    """Nothing that a user wrote becomes text here: it is all held by name, in `constant`."""

    def __init__(self, origin: Origin) -> None:
        self.origin = origin
        self.lines: list[str] = []
        self.depth = 0
        self.clause: Clause | None = None  # that errors in the next lines are to name
        self.deferred: list[Callable[[], None]] = []
        self.choosers: list[str] = []  # the functions that cut away an else branch
        self.bindings = 0  # the places so far that may add to the trail
        self.jumps = self.calls = 0  # to this code's own start, and to functions
        self._constants: dict[str, Any] = {}
        self._constant_names: dict[object, str] = {}
        self._functions: dict[str, Clause | None] = {}
        self._numbers = count()
        # Each clause numbers its locals afresh: a call pays for every local that a function has.
        self.local_numbers = count()

    def emit(self, line: str) -> int:
        """Add a line, and return its number."""
        self.lines.append(" " * self.depth + line)
        self.origin.clause_at[len(self.lines)] = self.clause
        return len(self.lines)

    def rewrite(self, number: int, line: str) -> None:
        old = self.lines[number - 1]
        self.lines[number - 1] = old[: len(old) - len(old.lstrip())] + line

    @contextmanager
    def block(self, header: str) -> Iterator[int]:
        start = self.emit(f"{header}:")
        self.depth += 1
        yield start
        if len(self.lines) == start:
            self.emit("pass")
        self.depth -= 1

    def new_name(self, prefix: str) -> str:
        return f"{prefix}{next(self.local_numbers)}"

    def new_function(self) -> str:
        name = f"f{next(self._numbers)}"
        self._functions[name] = self.clause
        return name

    def constant(self, value: object) -> str:
        if type(value) is int and value in _SMALL_INTEGERS:
            return f"({value})"
        identity = value if type(value) is str else id(value)
        if identity not in self._constant_names:
            name = self._constant_names[identity] = f"c{next(self._numbers)}"
            self._constants[name] = value
        return self._constant_names[identity]

    def load(self, runtime: dict[str, Any]) -> Callable[..., Any]:
        """Write the deferred functions, compile them all, and return the first."""
        while self.deferred:
            self.deferred.pop()()
        namespace: dict[str, Any] = {"__builtins__": runtime, ORIGIN: self.origin}
        namespace.update(self._constants)
        exec(compile("\n".join(self.lines), "<compiled predicate>", "exec"), namespace)
        indicator = self.origin.predicate.indicator
        for name, clause in self._functions.items():
            namespace[name].indicator, namespace[name].clause = indicator, clause
        for name in self.choosers:
            needs_every_answer(namespace[name])
        entry: Callable[..., Any] = namespace[next(iter(self._functions))]
        return entry


def tuple_of(parts: Iterable[str]) -> str:
    return "(" + "".join(f"{part}, " for part in parts) + ")"


class Scope:
    def __init__(self) -> None:
        self.names: dict[Cell, str] = {}  # the cells that have a value so far
        self.numbers: set[str] = set()  # names known to hold a number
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
        vars(twin).update(vars(self), names=dict(self.names), numbers=set(self.numbers))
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

"""The names that compiled code can use. They take the place of Python's built-in names."""

import sys
from collections.abc import Sequence
from itertools import islice
from operator import length_hint
from typing import Any, NoReturn

from logicnlp.engine.base.registry import Frame
from logicnlp.engine.clauses import Clause, under
from logicnlp.engine.database import Code, Module
from logicnlp.engine.protocol import Prover
from logicnlp.terms import (
    BIRTHS,
    CELLS,
    Attributed,
    Cell,
    FeatureStructure,
    Key,
    Term,
    Var,
    compare,
    copy,
    deref,
    is_identical,
    list_length,
    make_list,
    most_general,
)

# A trail that has grown by this much is worth tidying.
UNTIDY_TRAIL = 20_000
_CALLS_BETWEEN_CHECKS = 128


class Suspend(Exception):
    """Compiled code cannot go on by itself; `suspension` makes frames of what is left to do."""


class TooDeep(Suspend):
    """Functions have used their share of Python's stack."""


class NoFunction(Suspend):
    """A predicate that was called as a function no longer is one."""


class Untidy(Suspend):
    """The trail is to be tidied, which needs every mark on it to be in a choice point."""


def _instantiate(term: Term, cells: Sequence[Cell], values: Sequence[Term]) -> Term:
    return copy(term, dict(zip(cells, values, strict=True)))


def _suspend() -> NoReturn:
    raise Suspend


def _try_from(frame: Frame) -> Frame | None:
    """The step `(try_from, code, call, wanted clauses, then)`."""
    following: Frame | None = frame[1](frame[2], frame[3])
    return following


def _is_stack_deep() -> bool:
    """Whether one more batch of calls could take Python's stack past half of its limit."""
    try:
        sys._getframe(sys.getrecursionlimit() // 2 - _CALLS_BETWEEN_CHECKS)  # noqa: SLF001
    except ValueError:
        return False
    return True


class Runtime:
    def __init__(self, machine: Prover) -> None:
        self._machine = machine
        self._shortest_trail = 0
        kinds = (int, float, str, tuple, Var, Attributed, FeatureStructure, Cell, Suspend)
        on_terms = (compare, copy, deref, is_identical, list_length, make_list, most_general)
        self.names: dict[str, Any] = {
            **{thing.__name__: thing for thing in (*kinds, *on_terms, type, len, next, under)},
            "VARIABLES": frozenset({Var, Attributed}),
            "CELLS": CELLS,
            "BIRTHS": BIRTHS,
            "machine": machine,
            "instantiate": _instantiate,
            "suspend": _suspend,
            "try_from": _try_from,
            "shaped": self._shaped,
            "more_calls": self._more_calls,
            "call_closure": self._call_closure,
            "cut": machine.cut,
            "interpret": machine.interpreter.run,
        }

    def refresh(self) -> None:
        """Point compiled code at the stacks of the query that is now running."""
        machine, names = self._machine, self.names
        names["trail"], names["choices"] = machine.trail, machine.choices
        names["unify"] = machine.unify
        names["woken"], names["cleanups"] = machine.unifier.woken, machine.cleanups
        names["ticks"], names["calls"] = machine.governor.ticks, ()

    def _more_calls(self, caller: Term) -> None:
        """Check the stack and the limits, and allow functions another batch of calls."""
        if _is_stack_deep():
            raise TooDeep
        governor = self._machine.governor
        if not length_hint(governor.ticks):
            length = len(self._machine.trail)
            if length > self._shortest_trail + UNTIDY_TRAIL:
                self._shortest_trail = length
                raise Untidy
            self._shortest_trail = min(self._shortest_trail, length)
            governor.refill(caller)
            self.names["ticks"] = governor.ticks
        self.names["calls"] = islice(governor.ticks, _CALLS_BETWEEN_CHECKS)

    def _shaped(self, variable: Attributed, name: str, arity: int) -> Term | None:
        """Unify a constrained variable with the most general compound of a name, and give that."""
        shape = most_general(name, arity) if arity else (name,)
        return shape if self._machine.unify(variable, shape) else None

    def look_up_at_call(self, module: Module, key: Key) -> Code:
        """The code for a predicate that is not defined: it looks the name up at each call."""

        def call(frame: Frame) -> Frame | None:
            return self._machine.interpreter.dispatch((key[0], *frame[1:-1]), module, frame[-1])

        return call

    def _call_closure(
        self, closure: Term, module: Module, rest: Frame, caller: Clause | None
    ) -> Frame:
        """`call/N`, with a short way to a plain predicate. `rest` ends with the continuation.

        `caller` is the program's clause, if this is its last call.
        """
        machine = self._machine
        home, goal = module, closure
        if type(goal) is not tuple or goal[0] == ":":
            home, goal = machine.database.strip_module(closure, module)
        parts = goal if type(goal) is tuple else (goal,)
        if type(parts[0]) is str and machine.interpreter.observer is None:
            key = (parts[0], len(parts) + len(rest) - 2)
            callee = home.meanings.get(key) or machine.database.meaning(home, key)
            if callee is not None and not callee.meta:
                if caller is not None and callee.is_system:
                    rest = (*rest[:-1], under(caller, rest[-1]))
                return (callee.code, *parts[1:], *rest)
        if caller is not None:
            rest = (*rest[:-1], under(caller, rest[-1]))
        general = machine.database.find(machine.database.system, ("call", len(rest)))
        assert general is not None
        return (general.code, (":", home.name, goal), *rest)

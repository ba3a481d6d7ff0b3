"""Turns a predicate written in Python into code that the machine can run."""

from collections.abc import Callable, Iterator
from typing import Any

from logicnlp.engine.base.errors import PrologError, permission_error
from logicnlp.engine.base.registry import Builtin, Frame
from logicnlp.engine.database import Code
from logicnlp.engine.protocol import Prover
from logicnlp.terms import Term, deref

_Solution = tuple[Term | None, ...]


def function_of(machine: Prover, builtin: Builtin) -> Callable[..., Any]:
    """The built-in's function, or in a sandbox one that refuses."""

    def refuse(*_arguments: object) -> None:
        raise permission_error("call", "sandboxed_procedure", ("/", builtin.name, builtin.arity))

    return refuse if builtin.unsafe and machine.sandbox else builtin.function


def direct_call(machine: Prover, builtin: Builtin) -> Callable[..., Any]:
    """The built-in as a function of its arguments, which dereferences them and signs its errors."""
    name, arity, function = builtin.name, builtin.arity, function_of(machine, builtin)

    def call(*arguments: Term) -> Any:
        try:
            if len(arguments) == 1:
                return function(machine, deref(arguments[0]))
            if len(arguments) == 2:
                return function(machine, deref(arguments[0]), deref(arguments[1]))
            if len(arguments) == 3:
                first, second, third = arguments
                return function(machine, deref(first), deref(second), deref(third))
            return function(machine, *map(deref, arguments))
        except PrologError as error:
            if name != "throw":
                error.blame(name, arity)
            raise

    return call


def builtin_code(machine: Prover, builtin: Builtin) -> Code:
    call, after_wake_ups = direct_call(machine, builtin), machine.interpreter.after_wake_ups

    def det(frame: Frame) -> Frame | None:
        if not call(*frame[1:-1]):
            return None
        then: Frame = frame[-1]
        return after_wake_ups(then) if machine.unifier.woken else then

    def control(frame: Frame) -> Frame | None:
        then: Frame | None = call(*frame[1:])
        return after_wake_ups(then) if then is not None and machine.unifier.woken else then

    def nondet(frame: Frame) -> Frame | None:
        solutions = iter(call(*frame[1:-1]))
        first = advance(solutions)
        return None if first is None else retry(frame, (first, solutions))

    def advance(solutions: Iterator[_Solution]) -> _Solution | None:
        try:
            return next(solutions, None)
        except PrologError as error:
            error.blame(builtin.name, builtin.arity)
            raise

    def retry(frame: Frame, state: tuple[_Solution, Iterator[_Solution]]) -> Frame | None:
        solution, rest = state
        following = advance(rest)
        if following is not None:
            machine.choices.append((len(machine.trail), retry, frame, (following, rest)))
        for place, value in enumerate(solution, 1):
            if value is not None and not machine.unify(frame[place], value):
                return None
        return after_wake_ups(frame[-1])

    return {"det": det, "nondet": nondet, "control": control}[builtin.kind]

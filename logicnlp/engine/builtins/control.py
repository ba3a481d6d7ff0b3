"""Control: calls, negation, exceptions, cleanup, collecting solutions, and limits."""

import sys
import time
from typing import Any

from logicnlp.engine.base.arguments import (
    need_bound,
    need_callable,
    need_integer,
    need_natural,
    need_partial_list,
)
from logicnlp.engine.base.arithmetic import Arithmetic
from logicnlp.engine.base.bodies import add_arguments
from logicnlp.engine.base.errors import Halt, PrologError
from logicnlp.engine.base.messages import ABORT
from logicnlp.engine.base.registry import Builtin, Builtins, Frame, fail, needs_every_answer
from logicnlp.engine.base.streams import Streams
from logicnlp.engine.protocol import Prover
from logicnlp.errors import warn
from logicnlp.terms import BIRTHS, NIL, Cell, Term, Var, copy, make_list

builtins = Builtins()

_SECONDS_PER_NAP = 0.02


def _call(machine: Prover, goal: Term, then: Frame) -> Frame:
    return (machine.interpreter.call_step, goal, machine.user, then)


@builtins.det("true", "otherwise")
def true(machine: Prover) -> bool:
    """true is det.

    Succeeds.
    """
    return True


@builtins.det("fail", "false")
def false(machine: Prover) -> bool:
    """fail is failure.

    Fails.
    """
    return False


@builtins.control("repeat")
def repeat(machine: Prover, then: Frame) -> Frame:
    """repeat is multi.

    Succeeds again on each backtracking.
    """

    def again(frame: Frame, _state: object) -> Frame:
        machine.push(again, frame)
        return frame

    return again(then, None)


def call(machine: Prover, goal: Any, *rest: Any) -> Frame | None:
    """call(:Goal, ?Extra...) is nondet.

    Calls Goal with the extra arguments added. A cut in Goal is local to it.
    """
    module, goal = machine.strip_module(goal)
    if len(rest) > 1:
        goal = add_arguments(need_callable(goal), *rest[:-1])
    return machine.interpreter.call(goal, module, rest[-1])


builtins.extend(Builtin("call", n + 1, "control", call, str(n) + "?" * n) for n in range(10))


@builtins.control("\\+", "not", "tnot", meta="0")
def negation(machine: Prover, goal: Term, then: Frame) -> Frame:
    """\\+(:Goal) is semidet.

    Succeeds if Goal has no solution.
    """
    height = machine.push(None, then)
    return _call(machine, goal, (machine.interpreter.choose, height, (fail, then)))


@builtins.control("\\=")
def not_unifiable(machine: Prover, left: Term, right: Term, then: Frame) -> Frame:
    """\\=(?Left, ?Right) is semidet.

    Succeeds if the terms do not unify.
    """
    return negation(machine, ("=", left, right), then)


@builtins.control("once", meta="0")
def once(machine: Prover, goal: Term, then: Frame) -> Frame:
    """once(:Goal) is semidet.

    The first solution of Goal.
    """
    return _call(machine, goal, (machine.interpreter.commit, len(machine.choices), then))


@builtins.control("ignore", meta="0")
def ignore(machine: Prover, goal: Term, then: Frame) -> Frame:
    """ignore(:Goal) is det.

    The first solution of Goal, or success if it has none.
    """
    return _call(machine, goal, (machine.interpreter.choose, machine.push(None, then), then))


@builtins.control("forall", meta="00")
def forall(machine: Prover, condition: Term, action: Term, then: Frame) -> Frame:
    """forall(:Condition, :Action) is semidet.

    Action holds for every solution of Condition.
    """
    return negation(machine, (",", ("call", condition), (":", "system", ("\\+", action))), then)


@builtins.control("catch", "catch_with_backtrace", meta="0?0")
def catch(machine: Prover, goal: Term, catcher: Term, recovery: Term, then: Frame) -> Frame:
    """catch(:Goal, ?Catcher, :Recovery) is nondet.

    Calls Goal; if it throws a term that unifies with Catcher, undoes it and calls Recovery.
    """
    return _call(machine, goal, machine.catch(catcher, recovery, then))


@builtins.det("throw")
def throw(machine: Prover, ball: Term) -> bool:
    """throw(+Ball) is det.

    Leaves for the nearest catch/3 that matches Ball.
    """
    raise PrologError(need_bound(ball))


@builtins.det("abort")
def abort(machine: Prover) -> bool:
    """abort is det.

    Ends the query. It throws '$aborted', which goes on after any catch/3 has seen it.
    """
    raise PrologError(ABORT)


@builtins.control("setup_call_cleanup", meta="000")
def setup_call_cleanup(
    machine: Prover, setup: Term, goal: Term, cleanup: Term, then: Frame
) -> Frame | None:
    """setup_call_cleanup(:Setup, :Goal, :Cleanup) is nondet.

    Runs Setup once, then Goal, and Cleanup as soon as Goal has ended in any way.
    """
    if not machine.prove(setup):
        return None
    need_callable(machine.strip_module(cleanup)[1])
    height = len(machine.choices)

    def leave(frame: Frame) -> Frame:
        if len(machine.choices) == height + 1:
            machine.cut(height)
        parent: Frame = frame[-1]
        return parent

    machine.push(lambda _frame, _state: machine.cut(height), then)
    machine.cleanups.append((height, lambda: machine.prove(cleanup)))
    return _call(machine, goal, (leave, then))


@builtins.control("call_cleanup", meta="00")
def call_cleanup(machine: Prover, goal: Term, cleanup: Term, then: Frame) -> Frame | None:
    """call_cleanup(:Goal, :Cleanup) is nondet.

    Calls Goal, and Cleanup as soon as Goal has ended in any way.
    """
    return setup_call_cleanup(machine, "true", goal, cleanup, then)


@needs_every_answer
def _collect(frame: Frame) -> None:
    _, found, cells_of_found, template, _ = frame
    copies: dict[Cell, Term] = {}
    found.append(copy(template, copies))
    if copies:
        cells_of_found.append([*copies.values()])


def _age_in_reverse(cells_of_found: list[list[Term]]) -> None:
    """In SWI-Prolog a later solution has older variables, which shows in the order of setof/3."""
    for cells in reversed(cells_of_found[:-1]):
        for cell in cells:
            if isinstance(cell, Var):
                cell.birth = next(BIRTHS)


@builtins.control("findall", meta="?0??")
def findall_with_tail(
    machine: Prover, template: Term, goal: Term, bag: Term, tail: Term, then: Frame
) -> Frame:
    """findall(?Template, :Goal, -Bag, ?Tail) is det.

    As findall/3, with Tail after the last element.
    """
    found: list[Term] = []
    cells_of_found: list[list[Term]] = []

    def finish(frame: Frame, _state: object) -> Frame | None:
        if cells_of_found:
            _age_in_reverse(cells_of_found)
        unified = machine.unify(bag, make_list(found, tail))
        return machine.interpreter.after_wake_ups(frame) if unified else None

    machine.push(finish, then)
    return _call(machine, goal, (_collect, found, cells_of_found, template, then))


@builtins.control("findall", meta="?0?")
def findall(machine: Prover, template: Term, goal: Term, bag: Term, then: Frame) -> Frame:
    """findall(?Template, :Goal, -Bag) is det.

    Bag holds a copy of Template for each solution of Goal.
    """
    need_partial_list(bag)
    return findall_with_tail(machine, template, goal, bag, NIL, then)


@builtins.det("halt", unsafe=True)
def halt(machine: Prover) -> bool:
    """halt is det.

    Ends the program with status 0.
    """
    return halt_with(machine, 0)


@builtins.det("halt", unsafe=True)
def halt_with(machine: Prover, status: Term) -> bool:
    """halt(+Status) is det.

    Ends the program with this status.
    """
    code = need_integer(status) % 256
    machine.state(HaltHooks).run()
    raise Halt(code)


class HaltHooks:
    def __init__(self, machine: Prover) -> None:
        self._machine = machine
        self.goals: list[Term] = []

    def run(self) -> None:
        while self.goals:
            try:
                self._machine.prove(self.goals.pop())
            except PrologError as error:
                warn(f"in a goal of at_halt/1: {error}")


@builtins.det("at_halt", meta="0")
def at_halt(machine: Prover, goal: Term) -> bool:
    """at_halt(:Goal) is det.

    Runs Goal at halt/1, or when `logicnlp run` has proved its goals.
    """
    machine.state(HaltHooks).goals.append(copy(goal))
    return True


@builtins.det("sleep")
def sleep(machine: Prover, seconds: Term) -> bool:
    """sleep(+Seconds) is det.
    Waits; a time limit still holds.
    """
    end = time.monotonic() + machine.state(Arithmetic).evaluate(("float", seconds))
    machine.state(Streams).user_output.flush()
    while (left := end - time.monotonic()) > 0:
        time.sleep(min(left, _SECONDS_PER_NAP))
        machine.governor.refill(None)
    return True


@builtins.det("call_with_time_limit", meta="?0")
def call_with_time_limit(machine: Prover, seconds: Term, goal: Term) -> bool:
    """call_with_time_limit(+Seconds, :Goal) is semidet.

    As once/1, but throws time_limit_exceeded if Goal takes longer.
    """
    allowed = machine.state(Arithmetic).evaluate(("float", seconds))
    with machine.governor.alarm(PrologError("time_limit_exceeded"), seconds=allowed):
        return machine.prove(goal)


@builtins.det("call_with_inference_limit", meta="0??")
def call_with_inference_limit(machine: Prover, goal: Term, limit: Term, result: Term) -> bool:
    """call_with_inference_limit(:Goal, +Limit, -Result) is semidet.

    As once/1. Result is `!`, or inference_limit_exceeded if Goal takes more than Limit steps.
    """
    exceeded = PrologError("inference_limit_exceeded")
    try:
        with machine.governor.alarm(exceeded, inferences=min(need_natural(limit), sys.maxsize)):
            proved = machine.prove(goal)
    except PrologError as error:
        if error is not exceeded:
            raise
        return machine.unify(result, exceeded.term)
    return proved and machine.unify(result, "!")

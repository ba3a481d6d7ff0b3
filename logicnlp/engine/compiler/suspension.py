"""Turns compiled code that has raised `Suspend` into frames and choice points.

Python's traceback holds each function that was running, its line and its local variables. The
line's `Site` says which goals were left, what their variables were called, and which choice points
had been put off. The interpreter then finishes each clause. So the rare cases, such as a delayed
goal waking, cost nothing until they happen.
"""

from collections import Counter
from typing import Any

from logicnlp.engine.base.registry import Frame
from logicnlp.engine.clauses import under
from logicnlp.engine.compiler.functions import Function
from logicnlp.engine.compiler.linker import LinkedFunctions, clause_runner
from logicnlp.engine.compiler.runtime import NoFunction, Suspend, TooDeep, Untidy
from logicnlp.engine.compiler.source import RETURN, Goal, Line, Origin, compiled_lines
from logicnlp.engine.protocol import Prover
from logicnlp.terms import Cell, Term, Var, copy

# A function is given up when it is suspended this often, with so few steps between.
SUSPENSIONS_BORNE = 4
_STEPS_TO_FORGIVE = 5_000
_DEEP = 20  # calls of one function that are on the stack at once


class _Stop:
    """One suspended piece of code."""

    def __init__(self, machine: Prover, origin: Origin, line: Line, values: dict[str, Any]) -> None:
        self.machine = machine
        self.origin = origin
        assert line.site is not None
        self.site, self.clause = line.site, line.clause
        self.values = values

    def frames(
        self, outputs: list[Term], then: Frame, is_calling: bool
    ) -> tuple[list[Term], Frame]:
        """Push the choice points. Returns the callee's outputs, and the frame for what is left."""
        choices, site = self.machine.choices, self.site
        self.outputs, self.height = outputs, len(choices)
        barriers: dict[Cell, Term] = {}
        for mark, commit, otherwise, names in site.alternatives:
            if commit is None:
                self._push_later_clauses(self.values[mark], then)
            else:
                barriers[commit] = len(choices)
                frame = self._steps(otherwise, self._copies(names, barriers), then)
                choices.append((self.values[mark], None, frame, None))
        copies = self._copies(site.names, barriers)
        if not is_calling:
            return [], self._steps(site.goal, copies, then)
        assert site.goal is not None and site.callee is not None
        _, call = self.machine.database.strip_module(site.goal.term, self.machine.user)
        passed = [copy(call[place], copies) for place in site.callee.outputs]  # type: ignore[index]
        return passed, self._steps(site.goal.rest, copies, then)

    def _push_later_clauses(self, mark: int, then: Frame) -> None:
        origin, wanted = self.origin, self.values["wanted"]
        if wanted:
            last = len(origin.clauses) - 1
            later = (c for number, c in enumerate(origin.clauses) if wanted >> (last - number) & 1)
            places = origin.function.outputs if origin.function else ()
            outputs = dict(zip(places, self.outputs, strict=True))
            arguments = (
                outputs[place] if place in outputs else self.values[f"a{place}"]
                for place in range(1, origin.predicate.key[1] + 1)
            )
            retry = clause_runner(self.machine, origin.predicate)
            call = (origin.predicate.code, *arguments, then)
            self.machine.choices.append((mark, retry, call, (next(later), later)))

    def _copies(self, names: Any, barriers: dict[Cell, Term]) -> dict[Cell, Term]:
        """What each cell of the clause stands for."""
        copies = {cell: self.values[name] for cell, name in names.items()} | barriers
        for result, output in zip(self.site.results, self.outputs, strict=True):
            if type(result) is Var:
                copies.setdefault(result, output)
        return copies

    def _steps(self, goal: Goal | None, copies: dict[Cell, Term], then: Frame) -> Frame:
        step, system = self.machine.interpreter.step, self.machine.database.system
        for result, output in zip(self.site.results, self.outputs, strict=True):
            if (value := copy(result, copies)) is not output:
                then = (step, ("=", output, value), system, 0, then)
        goals = []
        while goal is not None and goal.term is not RETURN:
            goals.append(goal)
            goal = goal.rest
        if self.clause:
            then = under(self.clause, then)
        for goal in reversed(goals):
            barrier = copies.get(goal.barrier, self.height)
            then = (step, copy(goal.term, copies), self.origin.predicate.module, barrier, then)
        return then


def resume(machine: Prover, suspension: Suspend) -> Frame:
    """The frame with which the machine goes on."""
    stops = [
        _Stop(machine, origin, line, frame.f_locals)
        for origin, line, frame in compiled_lines(suspension)
    ]
    then: Frame = stops[0].values[stops[0].site.then]
    outputs: list[Term] = []
    for stop in stops:
        outputs, then = stop.frames(outputs, then, is_calling=stop is not stops[-1])
    _learn(machine, suspension, stops)
    return machine.interpreter.after_wake_ups(then)


def _learn(machine: Prover, suspension: Suspend, stops: list[_Stop]) -> None:
    """See to it that the same does not happen time and again."""
    functions = machine.state(LinkedFunctions)
    running = Counter(stop.origin.function for stop in stops if stop.origin.function)
    culprit = stops[-1].site.callee or stops[-1].origin.function
    if isinstance(suspension, TooDeep):
        deep = [function for function, calls in running.items() if calls >= _DEEP]
        if not deep and culprit is not None:
            _note_suspension(machine, culprit)
        for function in deep:
            if function.outputs:
                functions.too_deep.add(function.predicate)
                functions.forget(function)
            else:
                functions.give_up(function)
    elif isinstance(suspension, NoFunction):
        stops[0].origin.predicate.compile_again()
        for function in running:
            functions.forget(function)
    elif culprit is not None and not isinstance(suspension, Untidy):
        _note_suspension(machine, culprit)


def _note_suspension(machine: Prover, function: Function) -> None:
    now = machine.governor.inferences
    forgiven = (now - function.last_suspended) // _STEPS_TO_FORGIVE
    function.suspensions, function.last_suspended = max(function.suspensions - forgiven, 0) + 1, now
    if function.suspensions >= SUSPENSIONS_BORNE:
        machine.state(LinkedFunctions).give_up(function)

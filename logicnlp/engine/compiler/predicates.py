"""Lays out the code for a predicate: its clauses in order, and when each leaves a choice."""

from collections.abc import Callable
from typing import Any

from logicnlp.engine.base.bodies import leaves
from logicnlp.engine.base.registry import Frame
from logicnlp.engine.clauses import Clause
from logicnlp.engine.compiler.bodies import BodyCompiler
from logicnlp.engine.compiler.functions import Function, Functions
from logicnlp.engine.compiler.goals import GoalCompiler
from logicnlp.engine.compiler.guards import GuardCompiler
from logicnlp.engine.compiler.runtime import Runtime
from logicnlp.engine.compiler.selection import Selection, Switch, has_cut
from logicnlp.engine.compiler.source import (
    RETURN,
    Alternative,
    Goal,
    Line,
    Origin,
    Scope,
    Site,
    Source,
    tuple_of,
)
from logicnlp.engine.compiler.switches import SwitchCompiler
from logicnlp.engine.compiler.terms import is_within
from logicnlp.engine.database import Code, Predicate
from logicnlp.terms import Var, cells, fresh, key_of, most_general

# A larger clause stays data: compiling it would cost more than it could save.
_MAX_CLAUSE_SIZE = 20_000
_NAME = "code"
_FEW = 5


def can_compile(clause: Clause) -> bool:
    return is_within((":-", clause.head, clause.body), _MAX_CLAUSE_SIZE, _MAX_CLAUSE_SIZE)


def compile_predicate(functions: Functions, predicate: Predicate) -> Code:
    """`code(frame, wanted=0)` tries the wanted clauses; by default, those that may match."""
    origin = Origin(predicate, None, list(predicate.clauses), {})
    compiler = _PredicateCompiler(functions, origin)
    return compiler.source.define(_NAME, "frame, wanted=0", compiler.whole)


def compile_clause(
    functions: Functions, predicate: Predicate, clause: Clause
) -> Callable[[Frame, int], Frame | None]:
    """`code(frame, barrier)` runs one clause, whose caller has pushed the choice point."""
    compiler = _PredicateCompiler(functions, Origin(predicate, None, [clause], {}))
    return compiler.source.define(_NAME, "frame, barrier", compiler.single)


def compile_function(
    functions: Functions, function: Function, clauses: list[Clause]
) -> Callable[..., Any]:
    compiler = _PredicateCompiler(functions, Origin(function.predicate, function, clauses, {}))
    parameters = ", ".join(compiler.parameters)
    return compiler.source.define(_NAME, parameters, lambda: compiler.as_function(function))


class _PredicateCompiler:
    def __init__(self, functions: Functions, origin: Origin) -> None:
        machine, (predicate, function, clauses, _) = functions.machine, origin
        self.predicate, self.function, self.clauses = predicate, function, clauses
        self.inputs = function.inputs if function else list(range(1, predicate.key[1] + 1))
        self.parameters = [f"a{place}" for place in self.inputs] + ([] if function else ["k"])
        self.source = Source(origin, machine.state(Runtime).names)
        self.emit = self.source.emit
        self.guards = GuardCompiler(GoalCompiler(machine, predicate, self.source), functions)
        self.bodies = BodyCompiler(self.guards, self.parameters)
        self.terms = self.guards.terms
        self.selection = Selection(machine, predicate, clauses, self.inputs)
        self.switches = SwitchCompiler(self.terms, self.selection)
        self._bound = self._switch_to_need(function) if function else None

    def _switch_to_need(self, function: Function) -> Switch | None:
        """The switch on a function's first input, if that is as good as sure to be bound: if a
        variable would leave a choice at once, or the first clause ends a recursion on it."""
        switch, first = next(iter(self.selection.switches), None), self.clauses[0]
        if switch is None or switch.place != self.inputs[0] or switch.keys[0] is None:
            return None
        goals: Any = (goal for clause in self.clauses for goal in leaves(clause.body))
        is_recursive = self.predicate.key in map(key_of, goals)
        return switch if is_recursive or not (function.is_once or has_cut(first)) else None

    def single(self) -> None:
        self.emit(f"_, {', '.join(self.parameters)} = frame")
        barrier, scope = fresh(), Scope()
        scope.names[barrier] = "barrier"
        self.bodies.body(self._head(self.clauses[0], barrier, scope), scope)

    def whole(self) -> None:
        self.emit(f"_, {', '.join(self.parameters)} = frame")
        with self.source.block("for _ in ticks") as loop:
            if len(self.clauses) > 1:
                with self.source.block("if not wanted"):
                    self.switches.compile()
            self._clauses()
        if self.source.jumps:
            self.emit(f"return (try_from, {_NAME}, {self._call()}, wanted, k)")
        else:
            self.source.rewrite(loop, "if True:")

    def as_function(self, function: Function) -> None:
        start = Line(None, site=self._start(function))
        with self.source.block("while True"):
            with self.source.block("for _ in calls") as loop:
                if len(self.clauses) > 1:
                    self.switches.compile(start if self._bound else None)
                self._clauses()
            if self.source.jumps or self.source.calls:
                indicator = self.source.constant(self.predicate.indicator)
                self.emit(f"more_calls({indicator})", start)
            else:
                self.source.rewrite(loop, "if True:")

    def _start(self, function: Function) -> Site:
        """The site at which a call of the function has yet to begin."""
        call: Any = most_general(*self.predicate.key)
        scope = Scope()
        scope.names = {call[place]: f"a{place}" for place in function.inputs}
        scope.results = tuple(call[place] for place in function.outputs)
        return scope.site(Goal(call, fresh(), None, frozenset(cells(call))))

    def _call(self) -> str:
        return tuple_of([_NAME, *self.parameters])

    def _clauses(self) -> None:
        self._some_clauses(range(len(self.clauses)))
        self.source.clause = None
        self.emit("return None")

    def _some_clauses(self, numbers: range) -> None:
        """Emit clauses in halves, so that a few tests skip many."""
        while len(numbers) > _FEW and self.selection.switches:
            half, numbers = numbers[: len(numbers) // 2], numbers[len(numbers) // 2 :]
            with self.source.block(f"if wanted >= {self.switches.bit(half[-1])}"):
                self._some_clauses(half)
        for number in numbers:
            self._clause(number)

    def _clause(self, number: int) -> None:
        predicate, barrier, scope = self.predicate, fresh(), Scope()
        # A self-call may jump, unless something has to see each call, or the clauses may change.
        scope.may_jump = not (predicate.wrapper or predicate.meta or predicate.dynamic)
        scope.followed = {*self.switches.followed}
        bit = self.switches.bit(number)
        is_alone = bit == 1 or (self._bound is not None and self._bound.sets_apart(number))
        with self.source.block(f"if wanted >= {bit}" if len(self.clauses) > 1 else "if True"):
            if is_alone:
                goal = self._head(self.clauses[number], barrier, scope)
                self._rest(self.guards.guard(goal, scope), barrier, scope)
            else:
                self.emit(f"wanted -= {bit}")
                self._attempt(number, barrier, scope)

    def _attempt(self, number: int, barrier: Var, scope: Scope) -> None:
        """A clause that has others after it."""
        clause, is_once = self.clauses[number], self.function is not None and self.function.is_once
        may_be_last = self.selection.may_tell_from_later(number)
        is_all_guard = is_once and not (may_be_last or has_cut(clause))
        scope.may_jump &= not is_all_guard
        bindings, jumps = self.source.bindings, self.source.jumps
        with self.guards.attempt(scope, Alternative("mark")) as scope:
            loop = len(self.source.texts) - 1
            # A function that is called before the choice is settled could leave a needless one.
            may_call = has_cut(clause) or not may_be_last
            goal = self.guards.guard(self._head(clause, barrier, scope), scope, may_call=may_call)
            if is_all_guard:
                self.bodies.body(goal, scope)
            is_cut = goal is not None and (goal.term == "!" or (is_once and goal.term is RETURN))
            if not (is_cut or is_all_guard):
                if self.function is not None:
                    self.guards.suspend_if("wanted", goal, scope)
                self.source.bindings += 1  # so that the mark is set
        must_undo, end = self.source.bindings > bindings, len(self.source.texts) - 1
        if not is_all_guard:
            with self.source.block("else"):
                self._rest(goal, barrier, scope, leaves_choice=not is_cut and not self.function)
            if self.source.jumps == jumps:  # with no `continue`, the rest can be inside the loop
                for line, text in (loop - 1, ""), (loop, "while True:"), (end, ""), (end + 1, ""):
                    self.source.rewrite(line, text)
        if must_undo:
            if may_be_last:
                self.emit("if not wanted: return None")
            self.guards.undo("mark")

    def _head(self, clause: Clause, barrier: Var, scope: Scope) -> Goal | None:
        """Emit the unification of the inputs, and return the body."""
        self.source.clause = None if self.predicate.module.is_library else clause
        self.terms.begin_clause((":-", clause.head, clause.body), scope)
        for place in self.inputs:
            if self._bound is not None and place == self._bound.place:
                self.terms.match_selected(f"a{place}", clause.head[place], scope)
            else:
                self.terms.match(f"a{place}", clause.head[place], scope)
        end = None
        if self.function is not None:
            scope.results = tuple(clause.head[place] for place in self.function.outputs)
            end = Goal(RETURN, barrier, None, frozenset(cells(("results", *scope.results))))
        return self.guards.sequence(clause.body, barrier, end)

    def _rest(
        self, goal: Goal | None, barrier: Var, scope: Scope, leaves_choice: bool = False
    ) -> None:
        """What follows the guard."""
        if goal is not None and goal.term == "!":
            goal = goal.rest
        if goal is not None and barrier in goal.needs and self.function is None:
            self.emit(f"{self.terms.introduce(barrier, scope)} = len(choices)")
        if leaves_choice:
            self.emit(f"if wanted: choices.append((mark, {_NAME}, {self._call()}, wanted))")
        scope.commit()
        self.bodies.body(goal, scope)

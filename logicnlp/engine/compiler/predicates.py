"""Lays out the code for a predicate: its clauses in order, and when each leaves a choice."""

from collections.abc import Callable
from typing import Any

from logicnlp.engine.base.registry import Frame
from logicnlp.engine.clauses import Clause
from logicnlp.engine.compiler.bodies import BodyCompiler
from logicnlp.engine.compiler.functions import Function
from logicnlp.engine.compiler.goals import GoalCompiler
from logicnlp.engine.compiler.guards import GuardCompiler
from logicnlp.engine.compiler.runtime import Runtime
from logicnlp.engine.compiler.selection import Selection, has_cut
from logicnlp.engine.compiler.source import (
    RETURN,
    Alternative,
    Goal,
    Origin,
    Scope,
    Source,
    tuple_of,
)
from logicnlp.engine.compiler.switches import SwitchCompiler
from logicnlp.engine.compiler.terms import is_within
from logicnlp.engine.database import Code, Predicate
from logicnlp.engine.protocol import Prover
from logicnlp.terms import Var, cells, fresh, most_general

# A larger clause stays data: compiling it would cost more than it could save.
_MAX_CLAUSE_SIZE = 20_000
_GROUP = 5  # clauses that one test skips


def can_compile(clause: Clause) -> bool:
    return is_within((":-", clause.head, clause.body), _MAX_CLAUSE_SIZE, _MAX_CLAUSE_SIZE)


def compile_predicate(machine: Prover, predicate: Predicate) -> Code:
    """`code(frame, wanted=0)` tries the wanted clauses; by default, those that may match."""
    compiler = _PredicateCompiler(machine, predicate, list(predicate.clauses))
    compiler.whole()
    return compiler.source.load(machine.state(Runtime).names)


def compile_clause(
    machine: Prover, predicate: Predicate, clause: Clause
) -> Callable[[Frame, int], Frame | None]:
    """`code(frame, barrier)` runs one clause, whose caller has pushed the choice point."""
    compiler = _PredicateCompiler(machine, predicate, [clause])
    compiler.single()
    return compiler.source.load(machine.state(Runtime).names)


def compile_function(
    machine: Prover, function: Function, clauses: list[Clause]
) -> Callable[..., Any]:
    compiler = _PredicateCompiler(machine, function.predicate, clauses, function)
    compiler.as_function(function)
    return compiler.source.load(machine.state(Runtime).names)


class _PredicateCompiler:
    def __init__(
        self,
        machine: Prover,
        predicate: Predicate,
        clauses: list[Clause],
        function: Function | None = None,
    ) -> None:
        self.predicate = predicate
        self.clauses = clauses
        self.function = function
        self.inputs = function.inputs if function else list(range(1, predicate.key[1] + 1))
        self.parameters = [f"a{place}" for place in self.inputs] + ([] if function else ["k"])
        self.source = Source(Origin(predicate, function, clauses))
        self.emit = self.source.emit
        self.guards = GuardCompiler(GoalCompiler(machine, predicate, self.source))
        self.bodies = BodyCompiler(self.guards, self.parameters)
        self.terms = self.guards.terms
        self.selection = Selection(machine, predicate, clauses, self.inputs)
        self.switches = SwitchCompiler(self.terms, self.selection)
        self.name = self.source.new_function()

    def single(self) -> None:
        with self.source.block(f"def {self.name}(frame, barrier)"):
            self.emit(f"_, {', '.join(self.parameters)} = frame")
            barrier, scope = fresh(), Scope()
            scope.names[barrier] = "barrier"
            self.bodies.body(self._head(self.clauses[0], barrier, scope), scope)

    def whole(self) -> None:
        with self.source.block(f"def {self.name}(frame, wanted=0)"):
            self.emit(f"_, {', '.join(self.parameters)} = frame")
            with self.source.block("for _ in ticks") as loop:
                if len(self.clauses) > 1:
                    with self.source.block("if not wanted"):
                        self.switches.compile()
                self._clauses()
            if self.source.jumps:
                self.emit(f"return (try_from, {self.name}, {self._call()}, wanted, k)")
            else:
                self.source.rewrite(loop, "if True:")

    def as_function(self, function: Function) -> None:
        with (
            self.source.block(f"def {self.name}({', '.join(self.parameters)})"),
            self.source.block("while True"),
        ):
            with self.source.block("for _ in calls") as loop:
                if len(self.clauses) > 1:
                    self.switches.compile()
                self._clauses()
            if self.source.jumps or self.source.calls:
                line = self.emit(f"more_calls({self.source.constant(self.predicate.indicator)})")
                self.source.origin.site_at[line] = self._start(function)
            else:
                self.source.rewrite(loop, "if True:")

    def _start(self, function: Function) -> Any:
        """The site at which a call of the function has yet to begin."""
        call: Any = most_general(*self.predicate.key)
        scope = Scope()
        scope.names = {call[place]: f"a{place}" for place in function.inputs}
        scope.results = tuple(call[place] for place in function.outputs)
        return scope.site(Goal(call, fresh(), None, frozenset(cells(call))))

    def _call(self) -> str:
        return tuple_of([self.name, *self.parameters])

    def _clauses(self) -> None:
        count = len(self.clauses)
        for first in range(0, count, _GROUP):
            group = range(first, min(first + _GROUP, count))
            is_worth_a_test = group.stop < count and self.selection.switches
            test = f"wanted >= {self.switches.bit(group[-1])}" if is_worth_a_test else "True"
            with self.source.block(f"if {test}"):
                for number in group:
                    self._clause(number)
        self.source.clause = None
        self.emit("return None")

    def _clause(self, number: int) -> None:
        clause, barrier, scope = self.clauses[number], fresh(), Scope()
        # A self-call may jump, unless something has to see each call, or the clauses may change.
        scope.may_jump = not (
            self.predicate.wrapper or self.predicate.meta or self.predicate.dynamic
        )
        if number == len(self.clauses) - 1:
            with self.source.block("if wanted" if number else "if True"):
                self._rest(
                    self.guards.guard(self._head(clause, barrier, scope), scope), barrier, scope
                )
            return
        bit = self.switches.bit(number)
        with self.source.block(f"if wanted >= {bit}"):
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
            loop = len(self.source.lines)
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
        must_undo, end = self.source.bindings > bindings, len(self.source.lines)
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
            self.emit(f"if wanted: choices.append((mark, {self.name}, {self._call()}, wanted))")
        scope.commit()
        self.bodies.body(goal, scope)

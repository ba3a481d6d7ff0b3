"""Compiles a guard: a run of goals that need no frame, and so are tried in place.

Those are built-ins, calls of functions, and conditionals made of them. The choice point that a
guard would need is not pushed: failure just falls through to the code of the alternative.
"""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from logicnlp.engine.base.arguments import need_callable
from logicnlp.engine.base.bodies import is_connective, leaves
from logicnlp.engine.compiler.functions import (
    Conditional,
    Function,
    Functions,
    Place,
    as_conditional,
    is_control,
    is_in_line_builtin,
)
from logicnlp.engine.compiler.goals import GoalCompiler, hides_caller
from logicnlp.engine.compiler.searches import Searches
from logicnlp.engine.compiler.source import RETURN, Alternative, Goal, Line, Scope, tuple_of
from logicnlp.terms import Term, Var, cells, fresh, key_of, operands


def is_last(goal: Goal) -> bool:
    return goal.rest is None or goal.rest.term is RETURN


def _flag(scope: Scope) -> str:
    return f"go{len(scope.alternatives)}"


class GuardCompiler:
    def __init__(self, goals: GoalCompiler, functions: Functions) -> None:
        self.goals = goals
        self.terms = goals.terms
        self.source = goals.source
        self.emit = goals.emit
        self.function = goals.source.origin.function  # that is being compiled
        self._functions = functions

    def sequence(self, body: Term, barrier: Var, rest: Goal | None = None) -> Goal | None:
        """The goals of a conjunction, linked in front of `rest`."""
        owner = self.goals.owner
        for term in reversed(operands(body)):
            if term != "true":
                needs = set(cells(term))
                if any(map(is_control, leaves(term))):
                    needs.add(barrier)
                needs.update(rest.needs if rest else ())
                self.goals.machine.database.note_call(owner, key_of(goal := need_callable(term)))
                goal = self._functions.expand(goal, owner.module)
                rest = Goal(goal, barrier, rest, frozenset(needs))
        return rest

    def is_once(self, goal: Goal) -> bool:
        """Whether only the first answer of a goal matters."""
        if goal.rest is not None and goal.rest.term is RETURN:
            return self.function is not None and self.function.is_once
        return goal.rest is not None and goal.rest.term == "!"

    def runs_in_line(self, body: Term, scope: Scope, is_once: bool) -> bool:
        place = Place(self.goals.owner.module, is_once, is_in_function=self.function is not None)
        return self._functions.runs_in_line(body, set(scope.names), place)

    def guard(
        self, goal: Goal | None, scope: Scope, until: Goal | None = None, *, may_call: bool = True
    ) -> Goal | None:
        """Emit the goals that need no frame, and return the first that does."""
        while True:
            if scope.may_have_woken:
                scope.may_have_woken = False
                self.suspend_if("woken", goal, scope)
            self.terms.begin_statement()
            if goal is None or goal is until:
                return goal
            goal = self._as_search(goal, scope)
            if not self._emit(goal, scope, may_call):
                return goal
            goal = goal.rest

    def _as_search(self, goal: Goal, scope: Scope) -> Goal:
        if type(goal.term) is not tuple or is_control(goal.term):
            return goal
        home, term = self.goals.in_its_module(goal.term)
        searches = self.goals.machine.state(Searches)
        search = searches.for_call(self.goals.callee(term, home), term, scope.voids)
        return goal if search is term else goal._replace(term=search)

    def _emit(self, goal: Goal, scope: Scope, may_call: bool) -> bool:
        """Emit one goal, if it needs no frame."""
        if is_connective(goal.term):
            if not may_call or is_last(goal):
                return False
            return self._conditional(goal, scope)
        if goal.term is RETURN or is_control(goal.term):
            return False
        home, term = self.goals.in_its_module(goal.term)
        callee = self.goals.callee(term, home)
        if is_in_line_builtin(callee):
            if precondition := self.goals.precondition(term, scope):
                self.suspend_if(f"not ({precondition})", goal, scope)
            self.goals.compile(term, scope, home)
            return True
        if not may_call or self.is_jump(goal, scope):
            return False
        function = self._functions.for_call(callee, term, scope.names, self.is_once(goal))
        if function is not None:
            self._call(function, goal, term, scope)
        return function is not None

    def is_jump(self, goal: Goal, scope: Scope) -> bool:
        """Whether a goal is a last call of the very code that is being compiled."""
        home, term = self.goals.in_its_module(goal.term)
        callee, own = self.goals.callee(term, home), self.function
        if not (scope.may_jump and is_last(goal) and callee is self.goals.owner):
            return False
        if own is None:
            return True
        passed_on = zip(own.outputs, scope.results, strict=True)
        return all(term[place] is result for place, result in passed_on) and (
            self._functions.for_call(callee, term, scope.names, own.is_once) is own
        )

    def suspend_if(self, test: str, goal: Goal | None, scope: Scope) -> None:
        """Hand the rest of the clause to the interpreter, in a case that is too rare to compile."""
        self.emit(f"if {test}: raise Suspend", Line(self.source.clause, site=scope.site(goal)))
        self.source.bindings += 1

    def _call(self, function: Function, goal: Goal, term: Any, scope: Scope) -> None:
        inputs = ", ".join([self.terms.build(term[place], scope) for place in function.inputs])
        site = scope.site(goal)
        outputs = [self.terms.introduce(term[place], scope) for place in function.outputs]
        result = outputs[0] if len(outputs) == 1 else "results"
        callee = function.predicate
        has_left = is_last(goal) and not (callee.builtin or hides_caller(callee))  # as with frames
        line = Line(None if has_left else self.source.clause, site=site._replace(callee=function))
        self.emit(f"{result} = {self.source.constant(function.code)}[0]({inputs})", line)
        self.emit(f"if {result} is None: {scope.fail}")
        if len(outputs) > 1:
            self.emit(f"{tuple_of(outputs)} = results")
        self.source.calls += 1
        self.terms.note_binding(scope, may_wake=False)

    @contextmanager
    def attempt(self, scope: Scope, alternative: Alternative) -> Iterator[Scope]:
        """A block for a guard. Its flag stays true if it fails, and an `else:` is for success."""
        marking, bindings = self.emit("pass"), self.source.bindings
        self.emit(f"{_flag(scope)} = True")
        inner = scope.branch()
        inner.fail, inner.alternatives = "break", (*scope.alternatives, alternative)
        with self.source.block(f"while {_flag(scope)}"):
            yield inner
            self.emit(f"{_flag(scope)} = False")
        if self.source.bindings > bindings:
            self.source.rewrite(marking, f"{alternative.mark} = len(trail)")

    def undo(self, mark: str) -> None:
        self.emit(f"while len(trail) > {mark}: trail.pop().ref = None")

    def condition(
        self, parts: Conditional, goal: Goal, rest: Goal | None, scope: Scope
    ) -> tuple[Scope, Goal | None, Goal | None, str | None]:
        """Emit an attempt at a condition. Returns the scope and goals for success, the goals for
        failure, and the mark to undo to first, if any."""
        commit, mark, bindings = fresh(), self.source.new_name("m"), self.source.bindings
        success = self.sequence(parts.success, goal.barrier, rest)
        otherwise = self.sequence(parts.otherwise, goal.barrier, rest)
        committed = self.sequence("!", commit, success)
        alternative = Alternative(mark, commit, otherwise, scope.live(otherwise))
        with self.attempt(scope, alternative) as inner:
            self._all(self.sequence(parts.condition, fresh(), committed), committed, inner)
        inner.fail, inner.alternatives = scope.fail, scope.alternatives
        inner.has_bound = inner.has_bound and bool(scope.alternatives)
        return inner, success, otherwise, mark if self.source.bindings > bindings else None

    def _all(self, goal: Goal | None, until: Goal | None, scope: Scope) -> None:
        """Emit goals that were found to need no frame."""
        goal = self.guard(goal, scope, until)
        if goal is not until:
            self.suspend_if("True", goal, scope)

    def _conditional(self, goal: Goal, scope: Scope) -> bool:
        """Emit a conditional whose branches join again, if none of its goals needs a frame."""
        is_once, rest = self.is_once(goal), goal.rest
        parts = as_conditional(goal.term, is_once)
        if parts is None or rest is None or not self.runs_in_line(goal.term, scope, is_once):
            return False
        new = [cell for cell in cells(goal.term) if cell in rest.needs and cell not in scope.names]
        succeeded, success, otherwise, mark = self.condition(parts, goal, rest, scope)
        failed = scope.branch()
        for header, goals, branch in (
            (f"if {_flag(scope)}", otherwise, failed),
            ("else", success, succeeded),
        ):
            with self.source.block(header):
                if branch is failed and mark:
                    self.undo(mark)
                self._all(goals, rest, branch)
                self._bring_home(new, branch, scope)
        scope.has_bound = failed.has_bound or succeeded.has_bound
        scope.followed.clear()
        return True

    def _bring_home(self, new: list[Any], branch: Scope, joined: Scope) -> None:
        """Give each new cell the name by which the code after the branches knows it."""
        for cell in new:
            value, home = self.terms.build(cell, branch), self.terms.introduce(cell, joined)
            if value != home:
                self.emit(f"{home} = {value}")

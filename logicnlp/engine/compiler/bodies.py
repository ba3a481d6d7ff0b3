"""Compiles the control of a body: calls and their continuations, cuts and branches.

Every path through the emitted code ends in `return`, `continue`, or the failure of an attempt.
"""

from logicnlp.engine.base.bodies import is_connective
from logicnlp.engine.compiler.functions import as_conditional, is_control
from logicnlp.engine.compiler.goals import hides_caller
from logicnlp.engine.compiler.guards import GuardCompiler, is_last
from logicnlp.engine.compiler.source import RETURN, Goal, Scope, tuple_of
from logicnlp.terms import Cell, Var, cells, fresh, is_compound

# CPython allows 100 levels of indentation; deeper branches become functions of their own.
_MAX_NESTING = 24


class BodyCompiler:
    def __init__(self, guards: GuardCompiler, parameters: list[str]) -> None:
        self.guards = guards
        self.goals = guards.goals
        self.terms = guards.terms
        self.source = guards.source
        self.emit = guards.emit
        self.sequence = guards.sequence
        self._parameters = parameters
        self._else_barriers: set[Cell] = set()

    def body(self, goal: Goal | None, scope: Scope) -> None:
        """Emit the goals from here to the end of the clause."""
        in_function = self.guards.function is not None
        while True:
            goal = self.guards.guard(goal, scope)
            if goal is None or goal.term is RETURN:
                return self._return(scope)
            if self.source.depth > _MAX_NESTING and not in_function:
                self.emit(f"return {self._continuation(goal, scope)}")
                return None
            if goal.term == "!":
                self._cut(goal, scope)
                goal = goal.rest
            elif not is_control(goal.term):
                return self._call(goal, scope)
            elif goal.term[0] in (":", "*->") or is_compound(goal.term[1], "*->", 2):
                return self._interpret(goal, scope)
            elif in_function and not (is_last(goal) and self._is_decided_in_line(goal, scope)):
                return self.guards.suspend_if("True", goal, scope)
            else:
                goal = self._branch(goal, scope)

    def _return(self, scope: Scope) -> None:
        if self.guards.function is None:
            self.emit(f"return {scope.then}")
            return
        results = [self.terms.build(result, scope) for result in scope.results] or ["True"]
        self.emit(f"return {results[0] if len(results) == 1 else tuple_of(results)}")

    def _cut(self, goal: Goal, scope: Scope) -> None:
        if self.guards.function is None:
            self.emit(f"if cleanups: cut({scope.names[goal.barrier]})")
            self.emit(f"else: del choices[{scope.names[goal.barrier]}:]")
        scope.commit()

    def _call(self, goal: Goal, scope: Scope) -> None:
        home, term = self.goals.in_its_module(goal.term)
        callee, function = self.goals.callee(term, home), self.guards.function
        is_jump = self.guards.is_jump(goal, scope)
        if function is not None:
            if not is_jump:
                return self.guards.suspend_if("True", goal, scope)
            return self._jump([self.terms.build(term[place], scope) for place in function.inputs])
        if callee.builtin is not None and callee.builtin.name == "call":
            closure, *rest = (self.terms.build(argument, scope) for argument in term[1:])
            rest.append(self._continuation(goal.rest, scope))
            module = self.source.constant(home)
            caller = self.source.constant(None if goal.rest else self.source.clause)
            self.emit(f"return call_closure({closure}, {module}, {tuple_of(rest)}, {caller})")
            return None
        arguments = self.goals.arguments(term, callee, scope, home)
        then = self._continuation(goal.rest, scope)
        arguments.append(
            self._under_clause(then) if not goal.rest and hides_caller(callee) else then
        )
        if scope.may_jump and callee is self.goals.owner:
            return self._jump(arguments)
        self.emit(f"return {tuple_of([self.goals.code_of(callee), *arguments])}")
        return None

    def _jump(self, arguments: list[str]) -> None:
        changed = [
            pair for pair in zip(self._parameters, arguments, strict=True) if len({*pair}) > 1
        ]
        if changed:
            targets, values = zip(*changed, strict=True)
            self.emit(f"{tuple_of(targets)} = {tuple_of(values)}")
        self.emit("continue" if self.guards.function else "wanted = 0; continue")
        self.source.jumps += 1

    def _under_clause(self, then: str) -> str:
        """For a last call, a frame by which an error can still name this clause."""
        clause = self.source.clause
        return f"under({self.source.constant(clause)}, {then})" if clause else then

    def _interpret(self, goal: Goal, scope: Scope) -> None:
        if self.guards.function is not None:
            return self.guards.suspend_if("True", goal, scope)
        term = self.terms.build(goal.term, scope)
        module = self.source.constant(self.goals.owner.module)
        barrier = scope.names.get(goal.barrier, "0")
        then = self._continuation(goal.rest, scope)
        then = then if goal.rest else self._under_clause(then)
        self.emit(f"return interpret({term}, {module}, {barrier}, {then})")
        return None

    def _continuation(self, goal: Goal | None, scope: Scope) -> str:
        """A frame that holds the live variables, and runs the goals from `goal` on."""
        if goal is None:
            return scope.then
        live = scope.live(goal)
        types = {cell: scope.types[name] for cell, name in live.items() if name in scope.types}
        voids = scope.voids

        def write() -> None:
            inner = Scope()
            inner.voids = voids
            names = [self.terms.introduce(cell, inner) for cell in live]
            inner.types = {inner.names[cell]: kind for cell, kind in types.items()}
            self.emit(f"{', '.join(['_', *names, 'k'])} = frame")
            self.body(goal, inner)

        function = self.source.define_later(write, not self._else_barriers.isdisjoint(live))
        return tuple_of([function, *live.values(), scope.then])

    def _is_decided_in_line(self, goal: Goal, scope: Scope) -> bool:
        parts = as_conditional(goal.term, self.guards.is_once(goal))
        return parts is not None and self.guards.runs_in_line(parts.condition, scope, is_once=True)

    def _branch(self, goal: Goal, scope: Scope) -> Goal | None:
        """Emit a disjunction or conditional but for its last path, which is returned."""
        rest = self._share(goal, scope)
        parts = as_conditional(goal.term, self.guards.is_once(goal))
        if parts is not None and self.guards.runs_in_line(parts.condition, scope, is_once=True):
            succeeded, success, otherwise, mark = self.guards.condition(parts, goal, rest, scope)
            with self.source.block("else"):
                self.body(success, succeeded)
            if mark:
                self.guards.undo(mark)
            return otherwise
        first, second = goal.term[1:] if goal.term[0] == ";" else (goal.term, "fail")
        otherwise = self.sequence(second, goal.barrier, rest)
        if not is_compound(first, "->", 2):
            self._push(otherwise, scope)
            return self.sequence(first, goal.barrier, rest)
        commit, local = fresh(), fresh()
        committed = self.sequence("!", commit, self.sequence(first[2], goal.barrier, rest))
        condition = self.sequence(first[1], local, committed)
        self.emit(f"{self.terms.introduce(commit, scope)} = len(choices)")
        if second != "fail":
            self._else_barriers.add(commit)
            self._push(otherwise, scope)
        if condition is not None and local in condition.needs:
            self.emit(f"{self.terms.introduce(local, scope)} = len(choices)")
        return condition

    def _share(self, goal: Goal, scope: Scope) -> Goal | None:
        """The goals after a branch: to be repeated in each path if short, else made a frame."""
        rest = goal.rest
        if rest is None or (rest.rest is None and not is_connective(rest.term)):
            return rest
        for cell in cells(goal.term):
            if type(cell) is Var and cell in rest.needs:
                self.terms.build(cell, scope)
        then = self.source.new_name("k")
        self.emit(f"{then} = {self._continuation(rest, scope)}")
        scope.then = then
        return None

    def _push(self, otherwise: Goal | None, scope: Scope) -> None:
        frame = self._continuation(otherwise, scope)
        self.emit(f"choices.append((len(trail), None, {frame}, None))")

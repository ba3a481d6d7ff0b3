"""Runs a rule's `{Goal}`s bottom-up, and refuses where the answer could differ from top-down."""

from collections.abc import Iterator, Sequence
from contextlib import closing
from functools import cached_property
from typing import Literal, TypeAlias

from logicnlp.engine.base.bodies import conjunction
from logicnlp.engine.base.errors import PrologError
from logicnlp.engine.base.limits import Aborted
from logicnlp.grammar.chart.goal_safety import Sensitivity, inherited_parts
from logicnlp.grammar.lambda_terms import compute
from logicnlp.grammar.program import Program
from logicnlp.grammar.refusals import refusal
from logicnlp.grammar.rules import COMPUTE, Part, Rule, slots
from logicnlp.terms import NIL, Cell, String, Term, Unifier, cells, deref, is_compound

MAX_GOAL_STEPS = 2_000_000
MAX_GOAL_SOLUTIONS = 20_000
_NEEDS_CALLER = "a goal that needs its caller's bindings"
ENDLESS = "a goal that does not end without its caller's bindings"

_Risk: TypeAlias = Literal["none", "exposed", "spelling", "needs caller"]


class Goals:
    def __init__(self, program: Program, rules: Sequence[Rule], start: Term) -> None:
        self._program = program
        self._rules = rules
        goals = (p for rule in rules if rule.has_goals for p in rule.body if p.kind == "goal")
        self._inherited = (
            {} if all(map(self.is_computation, goals)) else inherited_parts(rules, start)
        )
        self._risks: dict[tuple[Rule, int, int], _Risk] = {}
        self.errors: dict[Rule, PrologError] = {}  # raised where top-down might never have looked

    @staticmethod
    def is_computation(part: Part) -> bool:
        return part.kind == "goal" and is_compound(part.term, COMPUTE, 2)

    @cached_property
    def _sensitivity(self) -> Sensitivity:
        return Sensitivity(self._program.machine.database, trusts_text=True)

    @cached_property
    def _sensitivity_to_text(self) -> Sensitivity:
        return Sensitivity(self._program.machine.database, trusts_text=False)

    def run(self, rule: Rule, start: int, end: int) -> Iterator[None]:
        """The solutions of the goals `rule.body[start:end]`, with their bindings in place."""
        parts = rule.body[start:end]
        if all(map(self.is_computation, parts)):
            return self._compute(parts)
        if self._program.is_of_another_class(parts[0].term):
            return iter(())
        goal = conjunction([part.term for part in parts])
        risk = self._risk(rule, start, end, goal)
        if risk == "needs caller":
            raise refusal(rule, _NEEDS_CALLER)
        if risk == "spelling":
            solutions = self.solutions(rule, goal, is_exposed=True)
            return self._in_one_spelling(solutions, rule, self._exposed(rule, goal))
        return self.solutions(rule, goal, is_exposed=risk == "exposed")

    def _exposed(self, rule: Rule, goal: Term) -> set[Cell]:
        """The cells of a goal that a caller might have bound."""
        return set(cells(self._inherited.get(rule, "nothing"))).intersection(cells(goal))

    def _risk(self, rule: Rule, start: int, end: int, goal: Term) -> _Risk:
        """For the look-up of an atom, in a rule with nothing else bound, it is found only once."""
        bound = [cell for cell in rule.carried if cell.ref is not None]
        word = rule.children[0].term if rule.is_lexical else None
        is_look_up = len(bound) == 1 and bound[0] is word and type(deref(word)) is str
        if is_look_up and (rule, start, end) in self._risks:
            return self._risks[rule, start, end]
        exposed, module = self._exposed(rule, goal), self._program.module
        risk: _Risk = "exposed" if exposed else "none"
        if exposed and self._sensitivity.is_sensitive(goal, exposed, module):
            risk = "needs caller"
        elif exposed and self._sensitivity_to_text.is_sensitive(goal, exposed, module):
            risk = "spelling"
        if is_look_up:
            self._risks[rule, start, end] = risk
        return risk

    def _in_one_spelling(
        self, solutions: Iterator[None], rule: Rule, exposed: set[Cell]
    ) -> Iterator[None]:
        """Refuse an answer that is a text which a caller might have spelt another way."""
        for _ in solutions:
            if self._has_strings or any(map(_has_other_spellings, exposed)):
                raise refusal(rule, _NEEDS_CALLER)
            yield

    @cached_property
    def _has_strings(self) -> bool:
        categories = (p.term for r in self._rules for p in r.children if p.kind == "category")
        return any(type(value) is String for term in categories for value in slots(term).values())

    @staticmethod
    def _compute(parts: Sequence[Part]) -> Iterator[None]:
        unifier = Unifier()
        try:
            if all(unifier.unify(part.term[2], compute(part.term[1])) for part in parts):
                yield
        finally:
            unifier.undo(0)

    def solutions(self, rule: Rule, goal: Term, *, is_exposed: bool = False) -> Iterator[None]:
        endless = Aborted(ENDLESS)
        try:
            with (
                self._program.machine.governor.alarm(endless, inferences=MAX_GOAL_STEPS),
                closing(self._program.solve(goal)) as found,
            ):
                for number, _ in enumerate(found):
                    if number == MAX_GOAL_SOLUTIONS:
                        raise endless
                    yield
        except Aborted as error:
            raise refusal(rule, endless.message) if error is endless else error from None
        except PrologError as error:
            error.location = rule.location
            if error.kind == "instantiation_error" and is_exposed:
                raise refusal(rule, _NEEDS_CALLER) from None
            if not error.is_about_a_value:
                raise
            self.errors[rule] = error


def _has_other_spellings(cell: Cell) -> bool:
    value = deref(cell)
    if type(value) is str:
        return value.lstrip("+-")[:1].isdigit() or value == NIL
    return type(value) is String or is_compound(value, ".", 2)

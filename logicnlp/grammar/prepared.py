"""A grammar's rules, made ready to run from one start category. Every strategy is given this."""

from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import NamedTuple

from logicnlp.engine.clauses import GrammarRule
from logicnlp.engine.database import Predicate
from logicnlp.errors import Location
from logicnlp.grammar.backbone import Backbone
from logicnlp.grammar.chart.automaton import Automaton
from logicnlp.grammar.chart.effects import is_volatile, side_effect
from logicnlp.grammar.chart.filters import Filters
from logicnlp.grammar.chart.goals import Goals
from logicnlp.grammar.flattening import flatten
from logicnlp.grammar.notations.networks import Networks
from logicnlp.grammar.program import Program
from logicnlp.grammar.refusals import refusal
from logicnlp.grammar.rules import Rule, Symbol, category_part, name_of
from logicnlp.terms import Term

_MAX_REMEMBERED = 150_000  # states and categories that are kept from one sentence to the next


class Obstacle(NamedTuple):
    """A rule that only top-down can run, and what it has that makes it so."""

    rule: Rule
    cause: str


class Prepared:
    """`is_start_chosen` is false if the start is merely the first rule's head."""

    def __init__(
        self,
        backbone: Backbone,
        start: Term,
        program: Program,
        networks: Networks | None,
        *,
        is_start_chosen: bool,
    ) -> None:
        self.backbone = backbone
        self.start = start
        self.program = program
        self.networks = networks
        self.is_start_chosen = is_start_chosen
        source = GrammarRule("start", Location("<start>"), {})
        self.goal = Rule("$start", [category_part(start)], source)  # the rule above every tree
        self.goal.number = -1
        self.symbol = self.goal.body[0].symbol
        self.reachable = backbone.reachable(self.symbol)
        self.bottom_up_rules: Sequence[Rule] = [r for r in backbone.rules if not r.obstacle]
        self.goals = Goals(program, self.bottom_up_rules, start)

    def rules_in_reach(self) -> Iterator[Rule]:
        return (rule for rule in self.backbone.rules if rule.symbol in self.reachable)

    @property
    def starts_at_network(self) -> bool:
        return self.networks is not None and self.networks.has(self.start)

    @cached_property
    def _automaton(self) -> Automaton:
        # A rule out of reach still shows in traces, unless it could run a goal for nothing.
        rules = [r for r in self.bottom_up_rules if r.symbol in self.reachable or not r.has_goals]
        return Automaton(rules, self.goals, Filters(self.backbone))

    @property
    def automaton(self) -> Automaton:
        if self._automaton.size > _MAX_REMEMBERED:
            self._forget_steps()
        return self._automaton

    def _forget_steps(self) -> None:
        self._automaton = Automaton(self._automaton.rules, self.goals, self._automaton.filters)

    @cached_property
    def is_volatile(self) -> bool:
        """Whether what its goals answer for one sentence may not hold for the next."""
        return self.program.is_own and is_volatile(self.program)

    def forget_answers(self) -> None:
        self.program.forget_lexicon()
        self._forget_steps()
        if self.outline is not self:
            self.outline.forget_answers()

    @cached_property
    def left_recursions(self) -> list[list[Symbol]]:
        return [cycle for cycle in self.backbone.left_recursions if cycle[0] in self.reachable]

    @cached_property
    def obstacle(self) -> Obstacle | None:
        """The first rule in reach that can be seen, without running it, to need top-down."""
        for rule in self.rules_in_reach():
            if rule.obstacle:
                return Obstacle(rule, rule.obstacle)
            if self.program.is_own and (name := self._clause_called_by(rule)):
                return Obstacle(rule, f"a non-terminal, {name}, that clauses define")
        return self._side_effect() if self.program.is_own else None

    def _clause_called_by(self, rule: Rule) -> str:
        for kind, term, symbol in rule.children:
            has_no_rule = kind == "category" and symbol not in self.backbone.rules_for
            if has_no_rule and self.program.defines(term):
                return name_of(symbol)
        return ""

    def _side_effect(self) -> Obstacle | None:
        seen = set[Predicate]()
        for rule in self.rules_in_reach():
            for part in (part for part in rule.body if part.kind == "goal"):
                if effect := side_effect(part.term, self.program, seen):
                    return Obstacle(rule, f"a goal with a side effect ({effect})")
        return None

    def require_bottom_up(self) -> None:
        if self.obstacle is not None:
            raise refusal(*self.obstacle)

    @cached_property
    def outline(self) -> "Prepared":
        """The grammar without its cuts and negations, if it can then run bottom-up; else itself.

        That accepts no less, so it can tell which words are unknown and why a sentence fails.
        """
        if self.obstacle is None:
            return self
        sources = {id(rule.source): rule.source for rule in self.backbone.rules}.values()
        backbone = Backbone(flatten(sources, without_control=True))
        outline = Prepared(
            backbone, self.start, self.program, self.networks, is_start_chosen=self.is_start_chosen
        )
        return self if outline.obstacle else outline

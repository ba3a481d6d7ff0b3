"""The table of a sentence: each fact and each arc once, with every way that it was derived.

So the table is the packed forest. A way is a pair: for an arc, a shorter arc and the fact after
it; for a fact, the arc that covers its children and the item that was completed.
"""

from collections.abc import Sequence
from typing import Any

from logicnlp.algorithms.watching import check_limits
from logicnlp.errors import LimitError
from logicnlp.grammar.chart.automaton import Automaton
from logicnlp.grammar.chart.states import Category, Item, State
from logicnlp.grammar.labels import rule_text
from logicnlp.grammar.rules import Rule
from logicnlp.terms import Term

MAX_CHART_SIZE = 1_000_000  # facts and arcs
MAX_CHART_WAYS = 5_000_000
MAX_CHART_WORK = 200_000  # unifications
MAX_CHAIN = 300  # rules in a row that cover the same words, past the number of symbols
_GROWTH_BETWEEN_CHECKS = 128


class ChartLimitError(LimitError):
    """A chart has outgrown a limit, though a search from the top might not."""


class EndlessCategoriesError(ChartLimitError):
    pass


class Node:
    """Positions count from 0. A node with no ways is a word, or an arc that has matched nothing."""

    __slots__ = ("chain", "end", "start", "ways")

    def __init__(self, start: int, end: int, chain: int = 0) -> None:
        self.start = start
        self.end = end
        self.chain = chain
        self.ways: list[tuple[Any, Any]] = []


class Fact(Node):
    __slots__ = ("category",)

    def __init__(self, category: Category, start: int, end: int, chain: int = 0) -> None:
        self.category = category  # a call to `Node.__init__` would double the cost of a node
        self.start = start
        self.end = end
        self.chain = chain
        self.ways = []


class Arc(Node):
    __slots__ = ("state",)

    def __init__(self, state: State, start: int, end: int, chain: int = 0) -> None:
        self.state = state
        self.start = start
        self.end = end
        self.chain = chain
        self.ways = []


class Table:
    """`goal` is a rule with the start category as its body; its facts are the forest's roots."""

    def __init__(self, automaton: Automaton, words: Sequence[Term], goal: Rule) -> None:
        self.automaton = automaton
        self.goal = goal
        self.words = [Fact(automaton.word(word), i, i + 1) for i, word in enumerate(words)]
        self.facts: dict[tuple[Any, int, int], Fact] = {}
        self.arcs: dict[tuple[State, int, int], Arc] = {}
        self.max_work = automaton.work + MAX_CHART_WORK
        self.max_size = MAX_CHART_SIZE
        self.ways = 0
        self.next_check = 0  # the number of ways at which the limits are looked at again
        self._max_chain = MAX_CHAIN + min(len(automaton.rules), MAX_CHAIN)
        self._links: set[tuple[Arc, Fact]] = set()

    def add_arc(self, state: State, start: int, end: int, chain: int = 0) -> Arc:
        """Make an arc, and the facts that it completes."""
        arc = self.arcs[state, start, end] = Arc(state, start, end, chain)
        if self.ways >= self.next_check or self.automaton.work > self.max_work:
            self.check_growth()
        for item in state.complete:
            fact = self.facts.get((item.head, start, end)) or self.add_fact(item, arc)
            fact.ways.append((arc, item))
        return arc

    def check_growth(self) -> None:
        self.next_check = self.ways + _GROWTH_BETWEEN_CHECKS
        check_limits()
        if len(self.arcs) + len(self.facts) > self.max_size or self.automaton.work > self.max_work:
            hint = "arguments that build a tree make each parse a category of its own"
            raise ChartLimitError(f"the chart has outgrown its limit ({hint})")
        if self.ways > MAX_CHART_WAYS:
            raise LimitError("the chart has outgrown its limit: the sentence is too ambiguous")

    def add_fact(self, item: Item, arc: Arc) -> Fact:
        """Make the fact that an item of an arc is the first to complete."""
        if arc.chain > self._max_chain:
            cause = f"`{rule_text(item.rule)}` makes new categories over the same words without"
            cause += " end; the top-down strategy may end, if its callers bound them"
            raise EndlessCategoriesError(cause, item.rule.location)
        assert item.head is not None
        fact = Fact(item.head, arc.start, arc.end, arc.chain + 1)
        self.facts[item.head, arc.start, arc.end] = fact
        return fact

    def link(self, arc: Arc, fact: Fact) -> Arc | None:
        """The arc that goes on over a fact. A search may ask for the same link many times."""
        state = self.automaton.step(arc.state, fact.category)
        if state is None:
            return None
        longer = self.arcs.get((state, arc.start, fact.end)) or self.add_arc(
            state, arc.start, fact.end, chain_of(arc, fact)
        )
        if (arc, fact) not in self._links:
            self._links.add((arc, fact))
            longer.ways.append((arc, fact))
            self.ways += 1
        return longer

    def origin(self, position: int) -> Arc:
        """The arc in which every rule is about to begin here."""
        root = self.automaton.root
        return self.arcs.get((root, position, position)) or self.add_arc(root, position, position)

    def facts_of(self, arc: Arc) -> list[Fact]:
        heads = dict.fromkeys(item.head for item in arc.state.complete if item.head)
        return [self.facts[head, arc.start, arc.end] for head in heads]

    def derive(self, start: int, children: Sequence[Fact]) -> list[Fact]:
        """Record that these children stand together, and give the facts that follow."""
        arc: Arc | None = self.origin(start)
        for child in children:
            arc = arc and self.link(arc, child)
        return self.facts_of(arc) if arc else []

    def root(self, start: int = 0, end: int | None = None) -> Node:
        """A node whose ways are those of the whole sentence, or of a part of it."""
        root, automaton = Node(start, len(self.words) if end is None else end), self.automaton
        begun = Arc(automaton.start(self.goal, [self.goal]), start, start)
        for fact in (f for f in self.facts.values() if f.start == start and f.end == root.end):
            if (state := automaton.step(begun.state, fact.category)) is not None:
                whole = Arc(state, start, root.end)
                whole.ways.append((begun, fact))
                root.ways += [(whole, item) for item in state.complete]
        return root


def chain_of(arc: Arc, fact: Fact) -> int:
    """How many rules in a row have covered just the words that these two cover."""
    if fact.start < fact.end:
        return fact.chain if arc.start == arc.end else 0
    return max(fact.chain, arc.chain) if arc.start == arc.end else arc.chain

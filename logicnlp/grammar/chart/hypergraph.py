"""Questions about a packed forest: one fold, with a semiring for each, and its derivations."""

import math
from collections.abc import Callable, Iterator
from functools import cached_property
from itertools import chain
from typing import Any, Generic, NamedTuple, TypeAlias, TypeVar

from logicnlp.algorithms.graphs import components
from logicnlp.algorithms.kbest import Ranking, Way
from logicnlp.algorithms.recursion import Recursive, recurse
from logicnlp.algorithms.watching import check_limits, watched
from logicnlp.errors import LimitError
from logicnlp.grammar.chart.states import Item
from logicnlp.grammar.chart.table import Arc, Fact, Node

_Value = TypeVar("_Value")

MAX_UNFOLDED = 300_000
_MAX_ROUNDS = 20_000
_CONVERGED = 1e-14


class Semiring(NamedTuple, Generic[_Value]):
    zero: _Value
    one: _Value
    total: Callable[[list[_Value]], _Value]
    times: Callable[[_Value, _Value], _Value]
    of_item: Callable[[Item], _Value]


BEST: Semiring[float] = Semiring(-math.inf, 0.0, max, float.__add__, lambda item: item.log_weight)


class Derivation(NamedTuple):
    item: Item
    children: "list[Derivation | Fact]"  # a fact here is a word
    start: int
    end: int


# Given a node and a rank: the way that its derivation of that rank takes, and the two ranks below.
Choose: TypeAlias = Callable[[Node, int], tuple[tuple[Any, Any], int, int]]


def below(node: Node) -> Iterator[Node]:
    return chain.from_iterable(node.ways) if type(node) is Arc else (arc for arc, _ in node.ways)


def _counts_if_finite(root: Node) -> dict[Node, int] | None:
    """The derivations of each node, children first; None if a node stands above itself.

    Every parse asks this, so it is one walk, and not a search for cycles and then a fold.
    """
    counts: dict[Node, int] = {}
    begun: set[Node] = set()
    pending = [root]
    while pending:
        node = pending[-1]
        if node in counts:
            pending.pop()
            continue
        size, total = len(pending), 0
        if type(node) is Arc:
            for left, right in node.ways:
                if left not in counts:
                    pending.append(left)
                if right not in counts:
                    pending.append(right)
                elif len(pending) == size:
                    total += counts[left] * counts[right]
        else:
            for left, _ in node.ways:
                if left in counts:
                    total += counts[left]
                else:
                    pending.append(left)
        if len(pending) == size:
            counts[pending.pop()] = total if node.ways or node is root else 1
        elif node in begun:
            return None
        else:
            begun.add(node)
            check_limits()
    return counts


class Hypergraph:
    def __init__(self, root: Node) -> None:
        self.root = root
        self._sorted: set[Node] = set()
        self._counts = _counts_if_finite(root)

    @cached_property
    def components(self) -> list[list[Node]]:
        """Each comes after those that it is made of."""
        if self._counts is not None:
            return [[node] for node in self._counts]
        return list(components([self.root], watched(below)))

    @cached_property
    def cyclic(self) -> list[list[Node]]:
        if self._counts is not None:
            return []
        return [c for c in self.components if len(c) > 1 or (c[0].chain and c[0] in below(c[0]))]

    def fold(
        self, semiring: Semiring[_Value], of_fact: Callable[[Node, Item], _Value] | None = None
    ) -> dict[Node, _Value]:
        """The value of each node. A cycle is gone round until its values settle.

        `of_fact` replaces the semiring's `of_item`, if a rule's value depends on its span.
        """
        zero, one, total, times, of_item = semiring
        values: dict[Node, Any] = {}

        @watched
        def value(node: Node) -> _Value:
            if not node.ways:
                return zero if node is self.root else one
            if type(node) is Arc:
                return total([times(values[left], values[right]) for left, right in node.ways])
            if of_fact is not None:
                return total([times(values[arc], of_fact(node, item)) for arc, item in node.ways])
            return total([times(values[arc], of_item(item)) for arc, item in node.ways])

        cyclic = {component[0] for component in self.cyclic}
        for component in self.components:
            if component[0] not in cyclic:
                values[component[0]] = value(component[0])
                continue
            values.update(dict.fromkeys(component, zero))
            for _ in range(_MAX_ROUNDS):
                before = [values[node] for node in component]
                values.update((node, value(node)) for node in reversed(component))
                changes = (
                    abs(values[n] - old)
                    for n, old in zip(component, before, strict=True)
                    if values[n] != old
                )
                if max(changes, default=0) < _CONVERGED:
                    break
        return values

    @property
    def counts(self) -> dict[Node, int]:
        """The number of derivations of each node. Ask only if there is no cycle."""
        assert self._counts is not None
        return self._counts

    def without_cycles(self) -> "Hypergraph":
        """The forest of the derivations in which no fact stands above itself."""
        if not self.cyclic:
            return self
        home = {node: place for place, component in enumerate(self.cyclic) for node in component}
        made: dict[tuple[Node, frozenset[Node]], Node | None] = {}

        @watched
        def unfold(node: Any, above: frozenset[Node]) -> Recursive:
            if not isinstance(node, Node) or not node.ways:
                return node
            above = frozenset(fact for fact in above if home[fact] == home.get(node))
            if node in above:
                return None
            if (node, above) not in made:
                if len(made) > MAX_UNFOLDED + len(self.components):
                    raise LimitError("the grammar's cycles are too tangled to list the trees")
                twin = _without_ways(node)
                inner = above | {node} if type(node) is Fact and node in home else above
                for left, right in node.ways:
                    way = (yield unfold(left, inner)), (yield unfold(right, inner))
                    if None not in way:
                        twin.ways.append(way)
                made[node, above] = twin if twin.ways else None
            return made[node, above]

        return Hypergraph(recurse(unfold(self.root, frozenset())))

    def _ways(self, node: Node) -> list[tuple[Any, Any]]:
        """By rule, then by where the last child begins."""
        if node not in self._sorted:
            self._sorted.add(node)
            node.ways.sort(
                key=lambda way: way[1].start if type(node) is Arc else way[1].rule.number
            )
        return node.ways

    def in_order(self) -> Iterator[Derivation]:
        """Each derivation, found from its number by the counts, so none is held back."""
        counts = self.counts

        def choose(node: Node, rank: int) -> tuple[tuple[Any, Any], int, int]:
            for way in self._ways(node):
                right = counts[way[1]] if type(node) is Arc else 1
                if rank < counts[way[0]] * right:
                    break
                rank -= counts[way[0]] * right
            return (way, *divmod(rank, right))

        return (_derivation(self.root, rank, choose) for rank in range(counts[self.root]))

    def best_first(
        self, semiring: Semiring[float] = BEST, of_fact: Callable[[Node, Item], float] | None = None
    ) -> Iterator[tuple[float, Derivation]]:
        """The derivations by falling score, each found on demand."""
        best = self.fold(semiring, of_fact)
        own = of_fact or (lambda _, item: semiring.of_item(item))

        @watched
        def ways(node: Node) -> list[Way[Node]]:
            if not node.ways:
                return [] if node is self.root else [(0.0, ())]
            if type(node) is Arc:
                return [(best[arc] + best[fact], (arc, fact)) for arc, fact in self._ways(node)]
            return [(best[arc] + own(node, item), (arc,)) for arc, item in self._ways(node)]

        ranking = Ranking(ways)

        def choose(node: Node, rank: int) -> tuple[tuple[Any, Any], int, int]:
            choice = ranking.choice(node, rank)
            assert choice is not None
            return node.ways[choice.way], choice.ranks[0], choice.ranks[-1]

        for rank, score in ranking.scores(self.root):
            yield score, _derivation(self.root, rank, choose)


def _without_ways(node: Node) -> Node:
    if type(node) is Fact:
        return Fact(node.category, node.start, node.end)
    if type(node) is Arc:
        return Arc(node.state, node.start, node.end)
    return Node(node.start, node.end)


def _derivation(root: Node, rank: int, choose: Choose) -> Derivation:
    top: list[Any] = [(root, rank)]
    pending = [top]
    while pending:
        siblings = pending.pop()
        for place, (fact, rank) in enumerate(siblings):
            if not fact.ways:
                siblings[place] = fact
                continue
            (arc, item), rank, _ = choose(fact, rank)
            children: list[Any] = []
            while arc.ways:
                (arc, child), rank, child_rank = choose(arc, rank)
                children.append((child, child_rank))
            children.reverse()
            siblings[place] = Derivation(item, children, fact.start, fact.end)
            pending.append(children)
    derivation: Derivation = top[0]
    return derivation

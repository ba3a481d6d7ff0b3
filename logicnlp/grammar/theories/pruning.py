"""The trees of a forest in which few nodes are at fault, found without listing the others."""

from collections.abc import Callable, Iterator, Sequence
from typing import Any

from logicnlp.algorithms.watching import checked
from logicnlp.errors import LimitError
from logicnlp.grammar.chart.hypergraph import Derivation
from logicnlp.grammar.chart.states import Category
from logicnlp.grammar.chart.table import Arc, Fact, Node
from logicnlp.grammar.packed import PackedForest

MAX_PARTS = 200_000

LocalFaults = Callable[[Category, tuple[Category, ...]], int]  # of a mother and her daughters


class PrunedForest(PackedForest):
    def __init__(self, whole: PackedForest, faults_of: LocalFaults, most: int) -> None:
        super().__init__(whole.parser, whole.words, whole.root)
        self._finite = whole.finite_graph
        self._faults_of = faults_of
        self._most = most
        # Each has its faults; and a fact's its derivation, an arc's its children and categories.
        self._parts: dict[Node, list[Any]] = {}

    def derivations(self) -> Iterator[tuple[float | None, Derivation]]:
        room = MAX_PARTS
        for [node] in checked(self._finite.components):
            parts = self._parts[node] = []
            for part in self._of_arc(node) if type(node) is Arc else self._of_fact(node):
                if part[0] <= self._most:
                    parts.append(part)
                if (room := room - 1) < 0:
                    raise LimitError(f"the sentence has over {MAX_PARTS:,} subtrees, the limit")
        return ((None, derivation) for _, derivation in self._parts[self._finite.root])

    def _of_arc(self, arc: Arc) -> Iterator[tuple[int, Sequence[Any], tuple[Category, ...]]]:
        if not arc.ways:
            yield 0, (), ()
        for shorter, fact in sorted(arc.ways, key=lambda way: way[1].start):
            own = (fact.category,) if fact.ways else ()
            for before, children, categories in self._parts[shorter]:
                for faults, child in self._parts[fact]:
                    yield before + faults, (*children, child), (*categories, *own)

    def _of_fact(self, fact: Node) -> Iterator[tuple[int, Derivation | Node]]:
        if not fact.ways:
            yield 0, fact
        for arc, item in sorted(fact.ways, key=lambda way: way[1].rule.number):
            for faults, children, categories in self._parts[arc]:
                own = self._faults_of(fact.category, categories) if type(fact) is Fact else 0
                yield faults + own, Derivation(item, list(children), fact.start, fact.end)

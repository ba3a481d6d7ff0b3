"""A forest's nodes as the ways that `Sums` adds up."""

from collections.abc import Callable, Iterator

from logicnlp.algorithms.inside_outside import Way
from logicnlp.grammar.chart.states import Item
from logicnlp.grammar.chart.table import Arc, Fact, Node

Weigh = Callable[[Item], tuple[int | None, float]]  # a label, and a weight


def as_written(item: Item) -> tuple[None, float]:
    return None, item.log_weight


def ways_of(node: Node, weigh: Weigh = as_written) -> Iterator[Way[Node]]:
    if not node.ways and isinstance(node, Arc | Fact):
        return iter([(None, 0.0, ())])
    if type(node) is Arc:
        return ((None, 0.0, way) for way in node.ways)
    return ((*weigh(item), (arc,)) for arc, item in node.ways)

"""The total weight of a graph's derivations, and the part of it that uses each label.

A node's inside weight is that of all its derivations; its outside weight, that of all that a whole
derivation can put around it. So the derivations that take one way at a node weigh the node's
outside, times the way's own weight, times the insides of the nodes below. All are logarithms.
"""

import math
from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable, Mapping
from functools import cache
from typing import TypeAlias, TypeVar

from logicnlp.algorithms.equations import Equations, least_solution
from logicnlp.algorithms.graphs import components
from logicnlp.algorithms.logspace import log_sum
from logicnlp.algorithms.watching import checked

_Node = TypeVar("_Node", bound=Hashable)

# A label or None; a weight, by which that of the label is multiplied; and the nodes below.
Way: TypeAlias = tuple[int | None, float, tuple[_Node, ...]]

_ZERO = -math.inf


class Sums:
    """The nodes under a root, by number and children first, so that they can go to any process."""

    def __init__(self, root: _Node, ways: Callable[[_Node], Iterable[Way[_Node]]]) -> None:
        listed = cache(lambda node: list(ways(node)))
        groups = [
            group[::-1]
            for group in components([root], lambda n: (c for way in listed(n) for c in way[2]))
        ]
        numbers = {node: n for n, node in enumerate(node for group in groups for node in group)}
        self._ways: list[list[Way[int]]] = [
            [(label, own, tuple([numbers[c] for c in below])) for label, own, below in listed(node)]
            for node in checked(numbers)
        ]
        self._groups = [range(numbers[group[0]], numbers[group[-1]] + 1) for group in groups]
        self._cyclic = {group for group in self._groups if self._is_cyclic(group)}
        self.size = sum(map(len, self._ways))

    def _is_cyclic(self, group: range) -> bool:
        return len(group) > 1 or any(group[0] in way[2] for way in self._ways[group[0]])

    def total(self, weights: Mapping[int, float] | None = None) -> float:
        """Given no `weights`, each label has the weight 1."""
        return self._inside(defaultdict(float) if weights is None else weights)[-1]

    def uses(self, weights: Mapping[int, float]) -> tuple[float, dict[int, float]]:
        """The total; and for each label, the sum of the derivations, each once for every use."""
        inside, leads_to_label = self._inside(weights), self._leading_to_labels()
        arriving, uses = defaultdict[int, list[float]](list), defaultdict[int, list[float]](list)
        arriving[len(inside) - 1].append(0.0)
        for group in checked(self._groups[::-1]) if math.isfinite(inside[-1]) else ():
            if not leads_to_label[group[0]] or not any(node in arriving for node in group):
                continue
            for node, outside in self._outside(group, arriving, inside, weights).items():
                for label, whole, below in self._whole_ways(node, inside, weights):
                    if label is not None:
                        uses[label].append(outside + whole)
                    for child in below:
                        arriving[child].append(outside + whole - inside[child])
        return inside[-1], {label: log_sum(parts) for label, parts in uses.items()}

    def _whole_ways(
        self, node: int, inside: list[float], weights: Mapping[int, float]
    ) -> list[Way[int]]:
        """The ways that have any weight, with that of the nodes below."""
        ways = []
        for label, weight, below in self._ways[node]:
            whole = weight if label is None else weight + weights[label]
            for child in below:
                whole += inside[child]
            if whole > _ZERO:  # which 0 times infinity is not, either
                ways.append((label, whole, below))
        return ways

    def _inside(self, weights: Mapping[int, float]) -> list[float]:
        inside = [0.0] * len(self._ways)  # a cycle's own nodes count as 1 in its coefficients
        for group in checked(self._groups):
            if group not in self._cyclic:
                ways = self._whole_ways(group[0], inside, weights)
                inside[group[0]] = log_sum([way[1] for way in ways]) if ways else _ZERO
                continue
            equations = {
                node: [
                    (whole, tuple(child for child in below if child in group))
                    for _, whole, below in self._whole_ways(node, inside, weights)
                ]
                for node in checked(group)
            }
            for node, value in least_solution(equations).items():
                inside[node] = value
        return inside

    def _outside(
        self,
        group: range,
        arriving: dict[int, list[float]],
        inside: list[float],
        weights: Mapping[int, float],
    ) -> dict[int, float]:
        if group not in self._cyclic:
            return {group[0]: log_sum(arriving[group[0]])}
        equations: Equations = {
            node: [(part, ()) for part in arriving[node]] for node in reversed(group)
        }
        for node in checked(group):
            for _, whole, below in self._whole_ways(node, inside, weights):
                for child in (child for child in below if child in group):
                    equations[child].append((whole - inside[child], (node,)))
        return least_solution(equations)

    def _leading_to_labels(self) -> list[bool]:
        """Only these need an outside weight, which for others may be infinite."""
        leads = [False] * len(self._ways)
        for group in checked(self._groups):
            ways = (way for node in group for way in self._ways[node])
            if any(label is not None or any(leads[c] for c in below) for label, _, below in ways):
                leads[group.start : group.stop] = [True] * len(group)
        return leads
